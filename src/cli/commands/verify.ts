import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkGoldenSettings, FORMAT_VERSION, GOLDEN_NAME } from "../../config/formats.js";
import { type Diagnostic, diagnostic, isDoubt } from "../../diagnostics.js";
import type { Style } from "../../options.js";
import { alignAny } from "../../patch/align-any.js";
import { type Input, requireFolder, searchFolder } from "../files/inputs.js";
import { refuseCollisions } from "../files/outputs.js";
import { withExtension } from "../files/paths.js";
import { readIfPresent } from "../files/read-file.js";
import { readChecked } from "../files/settings.js";
import { writeSafely } from "../files/write-file.js";
import { asDiagnostic } from "../report/failure.js";
import { patchFor } from "../report/patches.js";
import type { FileReport } from "../report/reporter.js";
import { type CommonFlags, type Loaded, Run } from "./run.js";

export interface VerifyFlags extends CommonFlags {
  update?: boolean;
  expected?: string;
}

type Status = "passed" | "updated" | "mismatched";

/** The style that the nearest golden.json names, from a case's folder up to the top one. */
function declaredStyle(root: string, below: string): Style | undefined {
  const path = join(root, below, GOLDEN_NAME);
  if (existsSync(path)) return readChecked(path, checkGoldenSettings).style;
  return below === "." ? undefined : declaredStyle(root, dirname(below));
}

function firstDifferentLine(expected: Buffer, actual: Buffer): number {
  const at = expected.findIndex((byte, index) => byte !== actual[index]);
  return expected.toString("latin1", 0, at < 0 ? expected.length : at).split("\n").length;
}

/** Gives nothing for a file that is no case: one that would not be converted, and has no expected file. */
function compare(
  loaded: Loaded,
  output: string,
  flags: VerifyFlags,
): FileReport<Status> | undefined {
  const { name: path, status, text } = loaded;
  const expected = readIfPresent(output);
  if (!expected && status === "skipped") return undefined;
  // A golden case may provoke a warning on purpose.
  const isWanted = (found: Diagnostic): boolean =>
    flags.verbose ||
    found.severity === "error" ||
    found.code === "stale-answer" ||
    (isDoubt(found) && flags.strict === true);
  const diagnostics = loaded.diagnostics.filter(isWanted);
  if (status === "failed") return { path, status, diagnostics };
  const actual = Buffer.from(text);
  if (expected?.equals(actual)) return { path, status: "passed", output, diagnostics };
  if (flags.update) {
    writeSafely(output, actual);
    return { path, status: "updated", output, diagnostics };
  }
  const finding = expected
    ? diagnostic(
        "golden-mismatch",
        1,
        `the result differs from ${output}, first at its line ${firstDifferentLine(expected, actual)}`,
      )
    : diagnostic("golden-missing", 1, `${output} is missing; --update writes it`);
  const patch = expected && patchFor(output, expected, actual, alignAny);
  return { path, status: "mismatched", output, diagnostics: [finding, ...diagnostics], patch };
}

function reportOrphans(run: Run<Status>, orphans: Input[]): void {
  for (const { path } of orphans.filter((orphan) => !run.settings.isIgnored(orphan.path))) {
    const diagnostics = [
      diagnostic("golden-orphan", 1, "this expected file has no .txt to come from"),
    ];
    run.reporter.file({ path, status: "mismatched", diagnostics });
    run.reporter.found();
  }
}

export async function verifyCommand(folder: string, flags: VerifyFlags): Promise<number> {
  const expectedFolder = flags.expected ?? folder;
  requireFolder(folder);
  if (!flags.update) requireFolder(expectedFolder);
  const run = await Run.start<Status>(
    { ...flags, mayFindNothing: true },
    flags.update ? ["passed", "updated", "mismatched"] : ["passed", "mismatched"],
  );
  const search = (root: string, extension: string): Input[] =>
    existsSync(root)
      ? searchFolder(root, {
          extensions: [extension],
          report: (found, path) => run.reporter.note(found, path),
        })
      : [];
  const outputOf = (input: Input): string =>
    join(expectedFolder, withExtension(input.relative, ".rst"));
  const sources = search(folder, ".txt");
  refuseCollisions(sources, outputOf, () => true);
  let cases = 0;
  const load = (input: Input): Loaded => {
    const below = dirname(input.relative);
    const style =
      flags.style ??
      declaredStyle(expectedFolder, below) ??
      declaredStyle(folder, below) ??
      run.settings.style;
    return run.load(input, { style });
  };
  // A source that has an expected file is a case, as if it had been named.
  const inputs = sources
    .filter((source) => !run.settings.isIgnored(source.path))
    .map((source) => (existsSync(outputOf(source)) ? { ...source, foundBy: undefined } : source));
  for (const loaded of run.sift(inputs, load)) {
    const { input } = loaded;
    let report: FileReport<Status> | undefined;
    try {
      report = compare(loaded, outputOf(input), flags);
    } catch (error) {
      report = {
        path: input.path,
        status: "failed",
        diagnostics: [asDiagnostic(error, `use ${outputOf(input)}`)],
      };
    }
    if (!report) continue;
    cases++;
    if (report.status === "mismatched") run.reporter.found();
    run.reporter.file(report);
  }
  const outputs = new Set(sources.map(outputOf));
  reportOrphans(
    run,
    search(expectedFolder, ".rst").filter((file) => !outputs.has(file.path)),
  );
  if (cases === 0)
    run.reporter.note(diagnostic("no-match", 1, "this folder has no golden case"), folder);
  if (
    cases > 0 &&
    flags.update &&
    flags.style &&
    flags.style !== (declaredStyle(expectedFolder, ".") ?? run.settings.config.style ?? "classic")
  ) {
    writeSafely(
      join(expectedFolder, GOLDEN_NAME),
      `${JSON.stringify({ version: FORMAT_VERSION, style: flags.style }, null, 2)}\n`,
    );
  }
  return run.reporter.finish();
}
