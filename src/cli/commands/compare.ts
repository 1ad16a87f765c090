import { basename } from "node:path";
import type { Difference } from "../../compare/difference.js";
import { compare } from "../../compare/index.js";
import { diagnostic } from "../../diagnostics.js";
import { checkComparedSize, checkLines } from "../../limits.js";
import type { NumberedText } from "../../pages/shown.js";
import { convertedFormat, type FormatName } from "../../read/converted.js";
import { open } from "../../read/copies/mail.js";
import { read, type Source } from "../../read/index.js";
import { STYLE_RULES } from "../../styles.js";
import { type Input, searchVisible } from "../files/inputs.js";
import { pageText } from "../files/own-pages.js";
import { pageFormat } from "../files/page-formats.js";
import { type Partners, partnersAmong } from "../files/partners.js";
import { formatByName, hasExtension, isNamedAsPage } from "../files/paths.js";
import { isFolder } from "../files/patterns.js";
import { readLimited, STANDARD_INPUT } from "../files/read-file.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import { verdictOf, wordDiff } from "../report/word-diff.js";
import { type CommonFlags, nameOf, Run } from "./run.js";

type Status = "same" | "different" | "unpaired";

function partnersOf(source: string, page: string, run: Run<Status>): Partners[] {
  if (page === STANDARD_INPUT) throw new Failure("usage", 'only the source may be "-"');
  const [isSourceFolder, isPageFolder] = [isFolder(source), isFolder(page)];
  if (!isSourceFolder && !isPageFolder) {
    const isSwapped = isNamedAsPage(source) && hasExtension(page, [".txt"]);
    if (isSwapped) throw new Failure("usage", "name the plain source first, and then its page");
    return [{ source, page }];
  }
  const other = isSourceFolder ? page : source;
  if (isFolder(other) === undefined && other !== STANDARD_INPUT)
    throw new Failure("file-error", "there is no such folder", other);
  if (!isFolder(other)) throw new Failure("usage", "name two files, or two folders");
  const isIgnored = (path?: string): boolean => path !== undefined && run.settings.isIgnored(path);
  const filesBelow = (folder: string): Input[] =>
    searchVisible(folder, { report: (found, path) => run.reporter.note(found, path) });
  const partners = partnersAmong(filesBelow(source), filesBelow(page)).filter(
    (each) => !isIgnored(each.source) && !isIgnored(each.page),
  );
  if (partners.length > 0) return partners;
  throw new Failure("no-match", "these folders have no plain text and no page", source);
}

/** A page that was converted in place may still be named `.txt`. */
function formatOf(path: string, text: string, run: Run<Status>): FormatName {
  if (hasExtension(path, [".markdown"])) return "markdown";
  return formatByName(path) ?? convertedFormat(text) ?? STYLE_RULES[run.settings.style].format;
}

async function shownAt(
  path: string,
  run: Run<Status>,
  flags: CommonFlags,
): Promise<NumberedText[]> {
  const text = pageText(readLimited(path), flags.encoding);
  checkComparedSize(text);
  checkLines(text);
  return (await pageFormat(formatOf(path, text, run))).shownOf(text);
}

function sourceAt(path: string, { encoding }: CommonFlags): Source {
  const opened = open(readLimited(path), encoding);
  checkComparedSize(opened.text);
  return read(opened, { allowHeaderless: true, from: "text" }, []);
}

function reportOf(differences: Difference[], source: string, page: string): FileReport<Status> {
  const diagnostics = differences.map((difference) => {
    const { kind, pageLine, pageEndLine, sourceLine, parts } = difference;
    const message = `${verdictOf(difference)}, against ${source}:${sourceLine}`;
    const words = parts.length > 0 ? `: ${wordDiff(parts)}` : "";
    return {
      ...diagnostic(`text-${kind}`, pageLine, message + words),
      endLine: pageEndLine,
      difference,
    };
  });
  return { path: page, source, status: differences.length > 0 ? "different" : "same", diagnostics };
}

async function comparePair(
  source: string,
  page: string,
  run: Run<Status>,
  flags: CommonFlags,
): Promise<FileReport<Status>> {
  const sourceName = nameOf({ path: source });
  let reading = sourceName;
  try {
    const typed = sourceAt(source, flags);
    reading = page;
    const shown = await shownAt(page, run, flags);
    const { title } = run.settings.optionsFor(source);
    const names = { files: [source, page].map((path) => basename(path)), title };
    return reportOf(compare(typed, shown, names), sourceName, page);
  } catch (error) {
    return { path: reading, status: "failed", diagnostics: [asDiagnostic(error, "read it")] };
  }
}

function unpaired(path: string, message: string): FileReport<Status> {
  return { path, status: "unpaired", diagnostics: [diagnostic("unpaired", 1, message)] };
}

function reportOn(
  { source, page }: Partners,
  run: Run<Status>,
  flags: CommonFlags,
): FileReport<Status> | Promise<FileReport<Status>> {
  if (source === undefined) return unpaired(page, "this page has no source of its name");
  if (page === undefined) return unpaired(source, "this source has no page of its name");
  return comparePair(source, page, run, flags);
}

export async function compareCommand(
  source: string,
  page: string,
  flags: CommonFlags,
): Promise<number> {
  const run = await Run.start<Status>(flags, ["same", "different", "unpaired"]);
  const partners = partnersOf(source, page, run);
  for (const [index, each] of partners.entries()) {
    run.reporter.progress(index, partners.length);
    const report = await reportOn(each, run, flags);
    if (report.status !== "same") run.reporter.found();
    else if (flags.verbose) run.reporter.say(`${report.path} has the text of ${report.source}`);
    run.reporter.file(report);
  }
  return run.reporter.finish();
}
