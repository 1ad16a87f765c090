import { existsSync, lstatSync, mkdirSync, renameSync } from "node:fs";
import { basename, dirname } from "node:path";
import { diagnostic } from "../../diagnostics.js";
import { FORMAT_SUFFIXES } from "../../read/converted.js";
import { brokenLinks } from "../files/broken-links.js";
import { sweep } from "../files/leftovers.js";
import { withExtension } from "../files/paths.js";
import { isFolder } from "../files/patterns.js";
import { STANDARD_INPUT } from "../files/read-file.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import { LinkUpdate, type RenameFlags, type RenameStatus } from "./rename-links.js";
import { type Plan, plan } from "./rename-plan.js";
import { isOwnRepository, surroundingsOf } from "./rename-search.js";
import { Run } from "./run.js";

/** `taken` has the names that this run gives out, so that a dry run foresees a clash too. */
function carryOut(
  report: FileReport<RenameStatus>,
  taken: Set<string>,
  { dryRun }: RenameFlags,
): FileReport<RenameStatus> {
  const { path, output } = report;
  if (output === undefined) return report;
  try {
    if (taken.has(output) || lstatSync(output, { throwIfNoEntry: false })) {
      const refusal = diagnostic(
        "output-exists",
        1,
        `${output} exists, so this file keeps its name`,
      );
      return { ...report, status: "failed", diagnostics: [refusal] };
    }
    taken.add(output);
    if (dryRun) return report;
    mkdirSync(dirname(output), { recursive: true });
    renameSync(path, output);
    return report;
  } catch (error) {
    return {
      ...report,
      status: "failed",
      diagnostics: [asDiagnostic(error, `rename it to ${output}`)],
    };
  }
}

/** A file that was named is always told why it is skipped. */
function announce(
  { reporter }: Run<RenameStatus>,
  plan: Plan,
  isNamed: boolean,
  flags: RenameFlags,
): void {
  const listsAll = flags.dryRun || flags.verbose;
  const [rename, skip] = flags.dryRun ? ["would rename", "would skip"] : ["renamed", "skipped"];
  if (plan.status === "renamed" && listsAll)
    reporter.say(`${rename} ${plan.path} -> ${plan.output}`);
  if (plan.reason && (listsAll || isNamed)) reporter.say(`${skip} ${plan.path}: ${plan.reason}`);
}

/** The files that were renamed, from their old paths to their new. */
type Renamed = Map<string, string>;

async function renameAll(
  paths: string[],
  run: Run<RenameStatus>,
  flags: RenameFlags,
): Promise<void> {
  const inputs = await run.find(paths, [".txt"], { skipsFolder: isOwnRepository });
  const named = new Set(inputs.flatMap(({ path, foundBy }) => (foundBy === undefined ? path : [])));
  const taken = new Set<string>();
  const renamed: Renamed = new Map();
  for (const { format: _, ...planned } of run.sift(inputs, (input) => plan(input, flags))) {
    if (!flags.dryRun) sweep(dirname(planned.path));
    const report = carryOut(planned, taken, flags);
    if (report.status === "renamed" && report.output) renamed.set(report.path, report.output);
    announce(run, report, named.has(report.path), flags);
    run.reporter.file(report);
  }
  const surroundings = surroundingsOf(paths, inputs, flags.dryRun ? new Map() : renamed);
  await new LinkUpdate(run, flags, surroundings, renamed).carryOut();
}

/** The paths after the first are where to look for mentions: by default, the working folder. */
async function renameOne(
  paths: string[],
  run: Run<RenameStatus>,
  flags: RenameFlags,
): Promise<void> {
  const [path = "", ...others] = paths;
  if (isFolder(path)) throw new Failure("usage", "--to takes one file, and this is a folder", path);
  const input = { path, relative: basename(path) };
  const { format, ...planned } = plan(input, flags);
  const report = carryOut(planned, new Set(), flags);
  announce(run, report, true, flags);
  run.reporter.file(report);
  const { status, output } = report;
  if (status !== "renamed" || !output || !format) return;
  const searched = others.length > 0 ? others : ["."];
  const inputs = await run.find(
    searched.filter((each) => !isFolder(each)),
    [],
  );
  for (const other of inputs.filter(({ foundBy }) => foundBy === undefined))
    run.reporter.say(`--to moves only the first file; ${other.path} is searched for mentions`);
  const moved: Renamed = new Map(flags.dryRun ? [] : [[path, output]]);
  const surroundings = surroundingsOf(searched, [input, ...inputs], moved);
  // Other pages link to a file that was converted in place by the name that it was to have.
  const foreseen = withExtension(path, FORMAT_SUFFIXES[format]);
  const oldPaths = existsSync(foreseen) ? [path] : [path, foreseen];
  const renamed: Renamed = new Map(oldPaths.map((old) => [old, output]));
  await new LinkUpdate(run, flags, surroundings, renamed).carryOut();
  const move = { oldPaths, output, format, path: flags.dryRun ? path : output };
  for (const [page, found] of await brokenLinks(move, surroundings.files, flags.encoding))
    run.reporter.note(found, page);
}

export async function renameCommand(paths: string[], flags: RenameFlags): Promise<number> {
  if (paths.includes(STANDARD_INPUT))
    throw new Failure("usage", "standard input has no name to change");
  if (flags.to === "") throw new Failure("usage", "--to needs a name");
  const statuses: RenameStatus[] = ["renamed", "skipped"];
  if (flags.updateLinks) statuses.push("updated");
  const run = await Run.start({ ...flags, mayFindNothing: true }, statuses);
  await (flags.to === undefined ? renameAll : renameOne)(paths, run, flags);
  const labels = flags.dryRun ? { renamed: "would rename", updated: "would update" } : {};
  return run.reporter.finish({ labels });
}
