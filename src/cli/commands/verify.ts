import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkGoldenSettings, FORMAT_VERSION, GOLDEN_NAME } from "../../config/formats.js";
import { type Diagnostic, diagnostic, isDoubt } from "../../diagnostics.js";
import type { Style } from "../../options.js";
import { alignAny } from "../../patch/align-any.js";
import { STYLE_RULES } from "../../styles.js";
import { stemOf } from "../../text/file-names.js";
import { type Input, requireFolder, type Search, searchFolder } from "../files/inputs.js";
import { refuseCollisions } from "../files/outputs.js";
import { isConvertedPage, isGeneratedIndex } from "../files/own-pages.js";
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

/** A file that would not be converted and has no expected file is no case, and gives nothing. */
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

/** The sources of a golden folder, and where their results are expected. */
class Suite {
  readonly expectedFolder: string;
  readonly sources: Input[];

  constructor(
    private readonly folder: string,
    private readonly flags: VerifyFlags,
    private readonly run: Run<Status>,
  ) {
    this.expectedFolder = flags.expected ?? folder;
    this.sources = this.search(folder, { extensions: [".txt"] });
  }

  styleOf({ relative }: Input): Style {
    const below = dirname(relative);
    return (
      this.flags.style ??
      declaredStyle(this.expectedFolder, below) ??
      declaredStyle(this.folder, below) ??
      this.run.settings.style
    );
  }

  outputOf(input: Input): string {
    const { suffix } = STYLE_RULES[this.styleOf(input)];
    return join(this.expectedFolder, withExtension(input.relative, suffix));
  }

  /** A README in Markdown is no expected file, and nor is the index of a site. */
  orphans(): Input[] {
    const stems = new Set(this.sources.map(({ relative }) => stemOf(relative)));
    const alsoTakes = (path: string): boolean => path.endsWith(".md") && isConvertedPage(path);
    return this.search(this.expectedFolder, { extensions: [".rst"], alsoTakes })
      .filter(({ relative }) => !stems.has(stemOf(relative)))
      .filter(({ path }) => !this.run.settings.isIgnored(path) && !isGeneratedIndex(path));
  }

  private search(root: string, rules: Omit<Search, "report">): Input[] {
    const report: Search["report"] = (found, path) => this.run.reporter.note(found, path);
    return existsSync(root) ? searchFolder(root, { ...rules, report }) : [];
  }
}

function reportOrphans(run: Run<Status>, orphans: Input[]): void {
  for (const { path } of orphans) {
    const diagnostics = [
      diagnostic("golden-orphan", 1, "this expected file has no .txt to come from"),
    ];
    run.reporter.file({ path, status: "mismatched", diagnostics });
    run.reporter.found();
  }
}

function verdictOn(
  loaded: Loaded,
  output: string,
  flags: VerifyFlags,
): FileReport<Status> | undefined {
  try {
    return compare(loaded, output, flags);
  } catch (error) {
    const diagnostics = [asDiagnostic(error, `use ${output}`)];
    return { path: loaded.input.path, status: "failed", diagnostics };
  }
}

/** Writes golden.json, unless a later run would come to the same style without it. */
function declareStyle(style: Style, folder: string, { settings }: Run<Status>): void {
  if (style === (declaredStyle(folder, ".") ?? settings.config.style ?? "classic")) return;
  const declaration = JSON.stringify({ version: FORMAT_VERSION, style }, null, 2);
  writeSafely(join(folder, GOLDEN_NAME), `${declaration}\n`);
}

export async function verifyCommand(folder: string, flags: VerifyFlags): Promise<number> {
  requireFolder(folder);
  if (!flags.update) requireFolder(flags.expected ?? folder);
  const run = await Run.start<Status>(
    { ...flags, mayFindNothing: true },
    flags.update ? ["passed", "updated", "mismatched"] : ["passed", "mismatched"],
  );
  const suite = new Suite(folder, flags, run);
  const outputOf = (input: Input): string => suite.outputOf(input);
  refuseCollisions(suite.sources, outputOf, () => true);
  // A source that has an expected file is a case, as if it had been named.
  const inputs = suite.sources
    .filter((source) => !run.settings.isIgnored(source.path))
    .map((source) => (existsSync(outputOf(source)) ? { ...source, foundBy: undefined } : source));
  for (const style of new Set(inputs.map((input) => suite.styleOf(input))))
    await run.prepareFor(style);
  const load = (input: Input): Loaded => run.load(input, { style: suite.styleOf(input) });
  let cases = 0;
  for (const loaded of run.sift(inputs, load)) {
    const report = verdictOn(loaded, outputOf(loaded.input), flags);
    if (!report) continue;
    cases++;
    if (report.status === "mismatched") run.reporter.found();
    run.reporter.file(report);
  }
  reportOrphans(run, suite.orphans());
  if (cases === 0)
    run.reporter.note(diagnostic("no-match", 1, "this folder has no golden case"), folder);
  else if (flags.update && flags.style) declareStyle(flags.style, suite.expectedFolder, run);
  return run.reporter.finish();
}
