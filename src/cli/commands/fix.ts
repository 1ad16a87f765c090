import { isUtf8 } from "node:buffer";
import { wordsForRst } from "../../config/files.js";
import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import { fix } from "../../edit/fix/index.js";
import { alignByOrigin, identical } from "../../patch/align.js";
import { convertedFormat } from "../../read/converted.js";
import { inclusionTest } from "../files/includers.js";
import { distinctFiles } from "../files/outputs.js";
import { STANDARD_INPUT } from "../files/read-file.js";
import type { Settings } from "../files/settings.js";
import { writeSafely } from "../files/write-file.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import { patchFor } from "../report/patches.js";
import type { FileReport } from "../report/reporter.js";
import { isOwnMarkdown, isSphinxPage, loadAsItIs } from "./finished-files.js";
import { type CommonFlags, type Loaded, Run } from "./run.js";

export interface FixFlags extends CommonFlags {
  diff?: boolean;
  check?: boolean;
}

type Status = "changed" | "unchanged" | "skipped";

const ONLY_RST = '"fix" repairs only reST; "check" tests the links of Markdown';

/** The rules write only ASCII, so any single-byte encoding survives a trip through Latin-1. */
function losslessEncoding(bytes: Buffer): "utf8" | "latin1" {
  if (bytes.includes(0))
    throw new Refusal(
      "bad-encoding",
      1,
      "reST in UTF-16 cannot be repaired byte for byte; save it as UTF-8",
    );
  return isUtf8(bytes) ? "utf8" : "latin1";
}

/** What the repair of each file needs to know of the run. */
interface Context {
  settings: Settings;
  flags: FixFlags;
  isIncluded(path: string): boolean;
}

const isDry = ({ diff, check }: FixFlags): boolean => diff === true || check === true;

/** A run that writes nothing must not say that it has mended anything. */
function asForeseen(found: Diagnostic): Diagnostic {
  return found.code === "mended" ? { ...found, message: `would mend: ${found.message}` } : found;
}

function repair(
  { input, name: path, bytes }: Loaded,
  { settings, flags, isIncluded }: Context,
): FileReport<Status> {
  const encoding = losslessEncoding(bytes);
  const { text, origins, ...result } = fix(bytes.toString(encoding), settings.style, {
    directLinkPeps: settings.directLinkPeps,
    words: wordsForRst(settings.config, settings.keyOf(input.path)),
    isIncluded: isIncluded(input.path),
  });
  const fixed = Buffer.from(text, encoding);
  const status = fixed.equals(bytes) ? "unchanged" : "changed";
  const isDryRun = isDry(flags);
  const diagnostics = isDryRun ? result.diagnostics.map(asForeseen) : result.diagnostics;
  if (input.path === STANDARD_INPUT && !isDryRun) return { path, status, diagnostics, text };
  if (status === "unchanged") return { path, status, diagnostics };
  if (!isDryRun) writeSafely(input.path, fixed);
  const patch = flags.diff
    ? patchFor(input.path, bytes, fixed, (old, fresh) =>
        alignByOrigin(old, fresh, origins, identical),
      )
    : undefined;
  return { path, status, diagnostics, patch };
}

/** A page in the sphinx style has its uncited and named notes as plain paragraphs on purpose. */
function hasSettledNotes({ text }: Loaded, { settings }: Context): boolean {
  return settings.style === "sphinx" ? convertedFormat(text) === "rst" : isSphinxPage(text);
}

function fixFile(loaded: Loaded, context: Context): FileReport<Status> {
  const { input, name: path, status, diagnostics } = loaded;
  if (status === "failed") return { path, status, diagnostics };
  if (loaded.format === "markdown") {
    const refusal = diagnostic("not-rst", 1, `this is Markdown, and ${ONLY_RST}`);
    return { path, status: "failed", diagnostics: [refusal] };
  }
  if (status === "converted") {
    const advice = diagnostic(
      "not-rst",
      1,
      'this is plain text, not reST; "convert" is the command for it',
    );
    return input.foundBy === undefined
      ? { path, status: "failed", diagnostics: [advice] }
      : { path, status: "skipped", diagnostics: [] };
  }
  if (hasSettledNotes(loaded, context)) {
    const text = input.path === STANDARD_INPUT && !isDry(context.flags) ? loaded.text : undefined;
    return { path, status: "skipped", diagnostics: [], text };
  }
  try {
    return repair(loaded, context);
  } catch (error) {
    return { path, status: "failed", diagnostics: [asDiagnostic(error, "repair it")] };
  }
}

export async function fixCommand(paths: string[], flags: FixFlags): Promise<number> {
  const carriesContent = flags.diff || paths.includes(STANDARD_INPUT);
  const run = await Run.start<Status>({ ...flags, carriesContent }, [
    "changed",
    "unchanged",
    "skipped",
  ]);
  if (run.settings.style === "markdown")
    throw new Failure("usage", `the style is markdown, and ${ONLY_RST}`);
  const inputs = distinctFiles(
    await run.find(paths, [".rst", ".txt"], { alsoTakes: isOwnMarkdown }),
  );
  const isIncluded = inclusionTest(inputs.map(({ path }) => path));
  let hasChanges = false;
  for (const loaded of run.sift(inputs, (input) => loadAsItIs(run, input))) {
    const report = fixFile(loaded, { settings: run.settings, flags, isIncluded });
    run.reporter.file(report);
    hasChanges ||= report.status === "changed";
    if (report.status !== "changed" || !flags.check) continue;
    run.reporter.found();
    if (!carriesContent) run.reporter.say(`would mend ${report.path}`, true);
  }
  const isForeseen = hasChanges && isDry(flags);
  return run.reporter.finish({ labels: isForeseen ? { changed: "would mend" } : {} });
}
