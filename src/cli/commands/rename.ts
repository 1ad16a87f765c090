import { lstatSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { diagnostic } from "../../diagnostics.js";
import { convertTraced } from "../../pipeline.js";
import { convertedFormat } from "../../read/converted.js";
import { open } from "../../read/copies/mail.js";
import { read } from "../../read/index.js";
import type { Input } from "../files/inputs.js";
import { sweep } from "../files/leftovers.js";
import { sourceEncoding } from "../files/own-pages.js";
import { hasExtension, withExtension } from "../files/paths.js";
import { readLimited, STANDARD_INPUT } from "../files/read-file.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import { LinkUpdate, type RenameFlags, type RenameStatus } from "./rename-links.js";
import { isOwnRepository, surroundingsOf } from "./rename-search.js";
import { Run } from "./run.js";

/** A file that is to be renamed has an `output`. One that is not has a `reason`. */
type Plan = FileReport<RenameStatus> & { reason?: string };

/** How a converted document with no header shows its title. A README seldom does. */
const OVERLINED_TITLE = /^(={3,})\n.+\n\1\n/m;

function plan(input: Input, flags: RenameFlags): Plan {
  const { path } = input;
  const skipped = (reason: string): Plan => ({ path, status: "skipped", diagnostics: [], reason });
  try {
    // Its target may have been renamed a moment ago.
    if (lstatSync(path).isSymbolicLink()) return skipped("it is a symbolic link");
    const bytes = readLimited(path);
    const opened = open(bytes, sourceEncoding(bytes, flags.encoding));
    if (!hasExtension(path, [".txt"])) return skipped("its name does not end in .txt");
    const format = convertedFormat(opened.text);
    const output = withExtension(path, format === "markdown" ? ".md" : ".rst");
    if (format) return { path, status: "renamed", output, diagnostics: [] };
    const isWanted = input.foundBy === undefined || flags.all;
    const allowHeaderless = isWanted || OVERLINED_TITLE.test(opened.text);
    const { isRst, header } = read(opened, { allowHeaderless }, []);
    // A stub in the modern style has no markup to show, and converts to itself.
    const isStub = (): boolean =>
      header.length > 0 && convertTraced(opened.text, { style: "modern" }).status === "skipped";
    if (opened.mail || !(isRst || isStub())) return skipped("it is not reST or Markdown yet");
    return { path, status: "renamed", output, diagnostics: [] };
  } catch (error) {
    return { path, status: "failed", diagnostics: [asDiagnostic(error, "read it")] };
  }
}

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
    if (!dryRun) renameSync(path, output);
    return report;
  } catch (error) {
    return {
      ...report,
      status: "failed",
      diagnostics: [asDiagnostic(error, `rename it to ${output}`)],
    };
  }
}

function announce({ reporter }: Run<RenameStatus>, plan: Plan, flags: RenameFlags): void {
  if (!flags.dryRun && !flags.verbose) return;
  const [rename, skip] = flags.dryRun ? ["would rename", "would skip"] : ["renamed", "skipped"];
  if (plan.status === "renamed") reporter.say(`${rename} ${plan.path} -> ${plan.output}`);
  if (plan.reason) reporter.say(`${skip} ${plan.path}: ${plan.reason}`);
}

export async function renameCommand(paths: string[], flags: RenameFlags): Promise<number> {
  if (paths.includes(STANDARD_INPUT))
    throw new Failure("usage", "standard input has no name to change");
  const statuses: RenameStatus[] = ["renamed", "skipped"];
  if (flags.updateLinks) statuses.push("updated");
  const run = await Run.start({ ...flags, mayFindNothing: true }, statuses);
  const inputs = await run.find(paths, [".txt"], { skipsFolder: isOwnRepository });
  const taken = new Set<string>();
  const renamed = new Map<string, string>();
  for (const { reason, ...planned } of run.sift(inputs, (input) => plan(input, flags))) {
    if (!flags.dryRun) sweep(dirname(planned.path));
    const report = carryOut(planned, taken, flags);
    if (report.status === "renamed" && report.output) renamed.set(report.path, report.output);
    announce(run, { ...report, reason }, flags);
    run.reporter.file(report);
  }
  const surroundings = surroundingsOf(paths, inputs, flags.dryRun ? new Map() : renamed);
  await new LinkUpdate(run, flags, surroundings, renamed).carryOut();
  const labels = flags.dryRun ? { renamed: "would rename", updated: "would update" } : {};
  return run.reporter.finish({ labels });
}
