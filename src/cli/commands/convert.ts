import { statSync } from "node:fs";
import { join } from "node:path";
import { diagnostic } from "../../diagnostics.js";
import { asDiagnostic, Failure } from "../failure.js";
import type { Input } from "../inputs.js";
import { distinctFiles, refuseCollisions } from "../outputs.js";
import { withExtension } from "../paths.js";
import { readIfPresent, STANDARD_INPUT } from "../read-file.js";
import type { FileReport } from "../reporter.js";
import { type CommonFlags, type Loaded, Run } from "../run.js";
import { writeSafely } from "../write-file.js";

export interface ConvertFlags extends CommonFlags {
  outDir?: string;
  inPlace?: boolean;
  stdout?: boolean;
  dryRun?: boolean;
  force?: boolean;
}

type Status = "converted" | "skipped";

function outputOf({ path, relative }: Input, { inPlace, outDir }: ConvertFlags): string {
  return inPlace ? path : withExtension(outDir === undefined ? path : join(outDir, relative), ".rst");
}

function save({ input, name: path, status, text, diagnostics }: Loaded, flags: ConvertFlags): FileReport<Status> {
  if (status !== "converted") return { path, status, diagnostics };
  const output = outputOf(input, flags);
  try {
    const content = Buffer.from(text);
    const existing = flags.inPlace ? undefined : readIfPresent(output);
    const isThere = existing?.equals(content) ?? false;
    if (existing && !isThere && !flags.force) {
      const refusal = diagnostic("output-exists", 1, `${output} exists and differs; --force replaces it`);
      return { path, status: "failed", output, diagnostics: [refusal] };
    }
    if (!isThere && !flags.dryRun) writeSafely(output, content, statSync(input.path).mode);
    return { path, status, output, diagnostics };
  } catch (error) {
    return { path, status: "failed", output, diagnostics: [asDiagnostic(error, `write ${output}`)] };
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
  if (readsPipe && (paths.length > 1 || flags.inPlace || flags.outDir !== undefined || flags.dryRun)) {
    throw new Failure(
      "usage",
      '"-" goes to standard output, and takes no other path, --in-place, --out-dir or --dry-run',
    );
  }
  const carriesContent = readsPipe || flags.stdout;
  const run = await Run.start<Status>({ ...flags, carriesContent }, ["converted", "skipped"]);
  const found = await run.find(paths, [".txt"]);
  if (carriesContent) return print(run, found);
  const inputs = flags.inPlace ? distinctFiles(found) : found;
  refuseCollisions(
    inputs,
    (input) => outputOf(input, flags),
    (input) => run.load(input).status === "converted",
  );
  for (const loaded of run.proposals(inputs)) {
    const report = save(loaded, flags);
    if (flags.dryRun || flags.verbose) {
      const [convert, skip] = flags.dryRun ? ["would convert", "would skip"] : ["converted", "skipped"];
      if (report.status === "converted") run.reporter.say(`${convert} ${report.path} -> ${report.output}`);
      if (report.status === "skipped") run.reporter.say(`${skip} ${report.path}: it is reST already`);
    }
    run.reporter.file(report);
  }
  return run.reporter.finish();
}
