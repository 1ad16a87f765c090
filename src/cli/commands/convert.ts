import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { diagnostic } from "../../diagnostics.js";
import type { Input } from "../files/inputs.js";
import { sweep } from "../files/leftovers.js";
import { distinctFiles, refuseCollisions } from "../files/outputs.js";
import { withExtension } from "../files/paths.js";
import { readIfPresent, STANDARD_INPUT } from "../files/read-file.js";
import { writeSafely } from "../files/write-file.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import { type CommonFlags, type Loaded, Run } from "./run.js";

export interface ConvertFlags extends CommonFlags {
  outDir?: string;
  inPlace?: boolean;
  stdout?: boolean;
  dryRun?: boolean;
  check?: boolean;
  force?: boolean;
}

type Status = "converted" | "skipped";

function outputOf({ path, relative }: Input, { inPlace, outDir }: ConvertFlags): string {
  return inPlace
    ? path
    : withExtension(outDir === undefined ? path : join(outDir, relative), ".rst");
}

function save(
  { input, name: path, status, text, diagnostics }: Loaded,
  flags: ConvertFlags,
): FileReport<Status> {
  if (status !== "converted") return { path, status, diagnostics };
  const output = outputOf(input, flags);
  try {
    const content = Buffer.from(text);
    const existing = flags.inPlace ? undefined : readIfPresent(output);
    const isThere = existing?.equals(content) ?? false;
    if (flags.check) return { path, status: isThere ? "skipped" : status, output, diagnostics };
    if (existing && !isThere && !flags.force) {
      const refusal = diagnostic(
        "output-exists",
        1,
        `${output} exists and differs; --force replaces it`,
      );
      return { path, status: "failed", output, diagnostics: [refusal] };
    }
    if (!isThere && !flags.dryRun) writeSafely(output, content, statSync(input.path).mode);
    return { path, status, output, diagnostics };
  } catch (error) {
    return {
      path,
      status: "failed",
      output,
      diagnostics: [asDiagnostic(error, `write ${output}`)],
    };
  }
}

function print(run: Run<Status>, inputs: Input[]): number {
  const results: Loaded[] = [];
  for (const loaded of run.proposals(inputs)) {
    if (results.push(loaded) > 1)
      throw new Failure("usage", "standard output takes one file, and these paths give more");
  }
  for (const { name: path, status, text, diagnostics } of results) {
    run.reporter.file({ path, status, diagnostics, ...(status !== "failed" && { text }) });
  }
  return run.reporter.finish({ isQuiet: true });
}

export async function convertCommand(paths: string[], flags: ConvertFlags): Promise<number> {
  const readsPipe = paths.includes(STANDARD_INPUT);
  const isDry = flags.dryRun || flags.check;
  if (readsPipe && (paths.length > 1 || flags.inPlace || flags.outDir !== undefined || isDry)) {
    throw new Failure(
      "usage",
      '"-" goes to standard output, and takes no other path, --in-place, --out-dir, --dry-run or --check',
    );
  }
  const carriesContent = readsPipe || flags.stdout;
  const run = await Run.start<Status>(
    { ...flags, carriesContent, mayFindNothing: flags.check, failsOnSuspects: flags.check },
    ["converted", "skipped"],
  );
  const found = await run.find(paths, [".txt"]);
  if (carriesContent) return print(run, found);
  const inputs = flags.inPlace ? distinctFiles(found) : found;
  refuseCollisions(
    inputs,
    (input) => outputOf(input, flags),
    (input) => run.load(input).status === "converted",
  );
  const [convert, skip] = isDry ? ["would convert", "would skip"] : ["converted", "skipped"];
  for (const loaded of run.proposals(inputs)) {
    if (!isDry) sweep(dirname(outputOf(loaded.input, flags)));
    const report = save(loaded, flags);
    const { path, status, output } = report;
    if (status === "converted" && flags.check) run.reporter.found();
    if (status === "converted" && (isDry || flags.verbose))
      run.reporter.say(`${convert} ${path} -> ${output}`, flags.check);
    if (status === "skipped" && (flags.dryRun || flags.verbose))
      run.reporter.say(
        `${skip} ${path}: ${output ? `${output} is up to date` : "it is reST already"}`,
      );
    run.reporter.file(report);
  }
  return run.reporter.finish({ labels: { converted: convert } });
}
