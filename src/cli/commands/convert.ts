import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { diagnostic } from "../../diagnostics.js";
import type { Style } from "../../options.js";
import { FORMAT_TITLES } from "../../read/converted.js";
import { isForSite, STYLE_RULES } from "../../styles.js";
import type { Input } from "../files/inputs.js";
import { sweep } from "../files/leftovers.js";
import { distinctFiles, realOrPlain, refuseCollisions } from "../files/outputs.js";
import { isConvertedPage } from "../files/own-pages.js";
import { isNamedAsPage, isWithin, withExtension } from "../files/paths.js";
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

/** The flags, with the style that the configuration may have given. */
type Plan = ConvertFlags & { style: Style };

function outputOf({ path, relative }: Input, { inPlace, outDir, style }: Plan): string {
  if (inPlace) return path;
  const source = outDir === undefined ? path : join(outDir, relative);
  return withExtension(source, STYLE_RULES[style].suffix);
}

/** A site in another folder needs the finished pages too, since others link to them. */
function gathersSite({ outDir, style }: Plan): boolean {
  return outDir !== undefined && isForSite(style);
}

function hasOutput({ status, format }: Loaded, plan: Plan): boolean {
  const isFinishedPage = status === "skipped" && format === STYLE_RULES[plan.style].format;
  return status === "converted" || (isFinishedPage && gathersSite(plan));
}

function withoutOutput(loaded: Loaded, { style }: Plan): FileReport<Status> {
  const { name: path, status, format, diagnostics } = loaded;
  const wanted = STYLE_RULES[style].format;
  if (!format || format === wanted || !isForSite(style)) return { path, status, diagnostics };
  const [found, own] = [FORMAT_TITLES[format], FORMAT_TITLES[wanted]];
  const advice = isNamedAsPage(path) ? "" : "; if it is plain text, use --from text";
  const message = `this is ${found} already, and cannot be made ${own}; the site will lack it${advice}`;
  return { path, status, diagnostics: [diagnostic("other-format", 1, message)] };
}

function save(loaded: Loaded, flags: Plan): FileReport<Status> {
  const { input, name: path, text, diagnostics } = loaded;
  if (!hasOutput(loaded, flags)) return withoutOutput(loaded, flags);
  const status = loaded.status === "converted" ? "converted" : "skipped";
  const output = outputOf(input, flags);
  if (flags.from && realOrPlain(output) === realOrPlain(input.path)) {
    const refusal = diagnostic(
      "output-exists",
      1,
      "the result would replace this file; use --out-dir",
    );
    return { path, status: "failed", output, diagnostics: [refusal] };
  }
  try {
    const content = Buffer.from(text);
    const existing = flags.inPlace ? undefined : readIfPresent(output);
    const isThere = existing?.equals(content) ?? false;
    if (flags.check)
      return { path, status: isThere ? "skipped" : "converted", output, diagnostics };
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

function whySkipped(
  { format = "rst" }: Loaded,
  output: string | undefined,
  flags: ConvertFlags,
): string {
  if (output && flags.check) return `${output} is up to date`;
  const copy = output ? `, and is copied to ${output}` : "";
  return `it is ${FORMAT_TITLES[format]} already${copy}`;
}

/** Says what became of a file, in a run that lists them. */
function announce(
  { reporter }: Run<Status>,
  loaded: Loaded,
  { path, status, output }: FileReport<Status>,
  flags: ConvertFlags,
): void {
  const isDry = flags.dryRun || flags.check;
  const [convert, skip] = isDry ? ["would convert", "would skip"] : ["converted", "skipped"];
  if (status === "converted" && (isDry || flags.verbose))
    reporter.say(`${convert} ${path} -> ${output}`, flags.check);
  if (status === "skipped" && (flags.dryRun || flags.verbose))
    reporter.say(`${skip} ${path}: ${whySkipped(loaded, output, flags)}`);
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

async function inputsOf(paths: string[], plan: Plan, run: Run<Status>): Promise<Input[]> {
  const { outDir, inPlace, style } = plan;
  if (outDir === undefined || !gathersSite(plan)) {
    const found = await run.find(paths, [".txt"]);
    return inPlace ? distinctFiles(found) : found;
  }
  const found = await run.find(paths, [".txt"], {
    alsoTakes: (path) => path.endsWith(STYLE_RULES[style].suffix) && isConvertedPage(path),
    skipsFolder: (path) => resolve(path) === resolve(outDir),
  });
  // A glob may reach into the site, which is not to be copied into itself.
  const isInSite = ({ path, foundBy }: Input): boolean =>
    foundBy !== undefined && !isWithin(outDir, foundBy) && isWithin(outDir, path);
  return run.siblings.withFinishedPages(
    found.filter((input) => !isInSite(input)),
    style,
  );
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
  if (flags.from && flags.inPlace) {
    const why = "a second run would convert each file again";
    throw new Failure("usage", `--from cannot go with --in-place, since ${why}; use --out-dir`);
  }
  const carriesContent = readsPipe || flags.stdout;
  const run = await Run.start<Status>(
    { ...flags, carriesContent, mayFindNothing: flags.check, failsOnSuspects: flags.check },
    ["converted", "skipped"],
  );
  if (carriesContent) return print(run, await run.find(paths, [".txt"]));
  const plan = { ...flags, style: run.settings.style };
  const inputs = await inputsOf(paths, plan, run);
  refuseCollisions(
    inputs,
    (input) => outputOf(input, plan),
    (input) => hasOutput(run.load(input), plan),
  );
  for (const loaded of run.proposals(inputs)) {
    if (!isDry) sweep(dirname(outputOf(loaded.input, plan)));
    const report = save(loaded, plan);
    if (report.status === "converted" && flags.check) run.reporter.found();
    announce(run, loaded, report, flags);
    run.reporter.file(report);
  }
  return run.reporter.finish({ labels: { converted: isDry ? "would convert" : "converted" } });
}
