import { lstatSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { convert } from "../../convert.js";
import { diagnostic } from "../../diagnostics.js";
import { convertedFormat } from "../../read/converted.js";
import { open } from "../../read/copies/mail.js";
import { read } from "../../read/index.js";
import type { Input } from "../files/inputs.js";
import { sweep } from "../files/leftovers.js";
import { hasExtension, withExtension } from "../files/paths.js";
import { readLimited, STANDARD_INPUT } from "../files/read-file.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import { type CommonFlags, Run } from "./run.js";

export interface RenameFlags extends CommonFlags {
  dryRun?: boolean;
}

type Status = "renamed" | "skipped";

/** A file that is to be renamed has an `output`. One that is not has a `reason`. */
type Plan = FileReport<Status> & { reason?: string };

/** How a converted document with no header shows its title. A README seldom does. */
const OVERLINED_TITLE = /^(={3,})\n.+\n\1\n/m;

function plan(input: Input, flags: RenameFlags): Plan {
  const { path } = input;
  const skipped = (reason: string): Plan => ({ path, status: "skipped", diagnostics: [], reason });
  try {
    const opened = open(readLimited(path), flags.encoding);
    if (!hasExtension(path, [".txt"])) return skipped("its name does not end in .txt");
    if (lstatSync(path).isSymbolicLink()) return skipped("it is a symbolic link");
    const format = convertedFormat(opened.text);
    const output = withExtension(path, format === "markdown" ? ".md" : ".rst");
    if (format) return { path, status: "renamed", output, diagnostics: [] };
    const isWanted = input.foundBy === undefined || flags.all;
    const { isRst, header } = read(opened, isWanted || OVERLINED_TITLE.test(opened.text), []);
    // A stub in the modern style has no markup to show, and converts to itself.
    const isStub = (): boolean =>
      header.length > 0 && convert(opened.text, { style: "modern" }).status === "skipped";
    if (opened.mail || !(isRst || isStub())) return skipped("it is not reST yet");
    return { path, status: "renamed", output, diagnostics: [] };
  } catch (error) {
    return { path, status: "failed", diagnostics: [asDiagnostic(error, "read it")] };
  }
}

/** `taken` has the names that this run gives out, so that a dry run foresees a clash too. */
function carryOut(
  report: FileReport<Status>,
  taken: Set<string>,
  { dryRun }: RenameFlags,
): FileReport<Status> {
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

export async function renameCommand(paths: string[], flags: RenameFlags): Promise<number> {
  if (paths.includes(STANDARD_INPUT))
    throw new Failure("usage", "standard input has no name to change");
  const run = await Run.start<Status>({ ...flags, mayFindNothing: true }, ["renamed", "skipped"]);
  const [rename, skip] = flags.dryRun ? ["would rename", "would skip"] : ["renamed", "skipped"];
  const taken = new Set<string>();
  for (const { reason, ...planned } of run.sift(await run.find(paths, [".txt"]), (input) =>
    plan(input, flags),
  )) {
    if (!flags.dryRun) sweep(dirname(planned.path));
    const report = carryOut(planned, taken, flags);
    if (flags.dryRun || flags.verbose) {
      if (report.status === "renamed")
        run.reporter.say(`${rename} ${report.path} -> ${report.output}`);
      if (reason) run.reporter.say(`${skip} ${report.path}: ${reason}`);
    }
    run.reporter.file(report);
  }
  return run.reporter.finish({ labels: { renamed: rename } });
}
