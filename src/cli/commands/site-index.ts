import { lstatSync, readlinkSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { Clashes } from "../../pages/clashes.js";
import type { IndexFile, LeftOut, PageFormat } from "../../pages/format.js";
import { type Entry, entryOf } from "../../publish/index-page/entry.js";
import { INDEX_MARK, inOrder } from "../../publish/index-page/listing.js";
import { convertedFormat, FORMAT_TITLES, type FormatName } from "../../read/converted.js";
import { STYLE_RULES } from "../../styles.js";
import { DOCUMENT_SUFFIXES, stemOf } from "../../text/file-names.js";
import { SIGNS_OF_BUILD, TOOLS_FOLDERS } from "../files/build-folders.js";
import { isReadme } from "../files/documents.js";
import { type Input, requireFolder, searchVisible } from "../files/inputs.js";
import { sphinxRoot } from "../files/link-targets.js";
import { pageText } from "../files/own-pages.js";
import { pageFormat } from "../files/page-formats.js";
import { hasExtension, isHidden, withSlashes } from "../files/paths.js";
import { readIfPresent, readLimited } from "../files/read-file.js";
import { type Content, contentOf } from "../files/siblings.js";
import { writeSafely } from "../files/write-file.js";
import { asDiagnostic } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import { type CommonFlags, Run } from "./run.js";

export interface IndexFlags extends CommonFlags {
  check?: boolean;
  force?: boolean;
}

type Status = "listed" | "written" | "unchanged";

/** A file below the folder. It has no content if it is no proposal, as a page by hand may be. */
type Found = Input & { content: Content | undefined };

/** The topmost folder of an ignored file that is ignored as a whole; or else the file. */
function ignoredPart(folder: string, { relative: path }: Input, run: Run<Status>): string {
  const names = withSlashes(path).split("/");
  const parts = names.map((_, at) => names.slice(0, at + 1).join("/"));
  return parts.find((part) => run.settings.isIgnored(join(folder, part))) ?? withSlashes(path);
}

function filesBelow(
  folder: string,
  run: Run<Status>,
  { encoding }: IndexFlags,
): { files: Found[]; leftOut: LeftOut } {
  const inputs = searchVisible(folder, {
    extensions: DOCUMENT_SUFFIXES,
    report: (found, path) => run.reporter.note(found, path),
  });
  const isIgnored = ({ path }: Input): boolean => run.settings.isIgnored(path);
  const paths = new Set(inputs.filter(isIgnored).map((input) => ignoredPart(folder, input, run)));
  return {
    files: inputs
      .filter((input) => !isIgnored(input))
      .map((input) => ({ ...input, content: contentOf(input.path, { encoding, all: false }) })),
    leftOut: {
      folderNames: ["node_modules", ...TOOLS_FOLDERS.filter((name) => !isHidden(name))],
      signsOfBuild: SIGNS_OF_BUILD,
      paths: [...paths],
    },
  };
}

/** The format of most of the proposals; failing that, of most of the files. */
function prevailingFormat(files: Found[]): FormatName {
  const lead = (isMarkdown: (file: Found) => boolean, isRst: (file: Found) => boolean): number =>
    files.filter(isMarkdown).length - files.filter(isRst).length;
  const byContent = lead(
    ({ content }) => content === "markdown",
    ({ content }) => content === "rst",
  );
  const byName = lead(
    ({ path }) => path.endsWith(".md"),
    ({ path }) => path.endsWith(".rst"),
  );
  return (byContent || byName) > 0 ? "markdown" : "rst";
}

function whyLeftOut(content: Content): Diagnostic {
  if (content === "text")
    return diagnostic("passed-over", 1, "this is still plain text, so the index lacks it");
  return diagnostic("other-format", 1, `this is ${FORMAT_TITLES[content]}, so the index lacks it`);
}

/** The pages: the files that have the format's suffix, and those that `rename` will give it. */
function pagesAmong(
  files: Found[],
  name: FormatName,
  format: PageFormat,
  run: Run<Status>,
): Found[] {
  const hasSuffix = ({ path }: Found): boolean => path.endsWith(format.suffix);
  const stems = new Set(files.filter(hasSuffix).map(({ path }) => stemOf(path)));
  return files.filter((file) => {
    const { path, content } = file;
    if (hasSuffix(file)) return !format.indexNames.includes(file.relative);
    if (content === undefined || stems.has(stemOf(path))) return false;
    if (content === name) return hasExtension(path, [".txt"]);
    run.reporter.note(whyLeftOut(content), path);
    return false;
  });
}

/** Pages by hand make a site too, but not a README alone, nor beside proposals in plain text. */
function awaitsConversion(pages: Found[], files: Found[]): boolean {
  const isPlainText = ({ content }: Found): boolean => content === "text";
  const isConverted = (page: Found): boolean => page.content !== undefined && !isPlainText(page);
  if (pages.some(isConverted)) return false;
  return files.some(isPlainText) || pages.every(({ path }) => isReadme(path));
}

/** A page that cannot be read is listed all the same, by its name. */
function list(
  page: Found,
  format: PageFormat,
  clashes: Clashes,
  run: Run<Status>,
  flags: IndexFlags,
): Entry {
  const { path } = page;
  const name = stemOf(withSlashes(page.relative)) + format.suffix;
  try {
    const text = pageText(readLimited(path), flags.encoding);
    const entry = entryOf(name, format.headOf(text));
    const diagnostics = clashes.of(name, text);
    const lack = entry.hasHeading
      ? 'the title of this page is only the name of its file; "review" can give it another'
      : "this page has no title, so it is listed by name";
    if (entry.title === undefined) diagnostics.push(diagnostic("no-title", 1, lack));
    if (!path.endsWith(format.suffix)) {
      const message = `this page is listed as ${name}, which "rename" has yet to call it`;
      diagnostics.push(diagnostic("not-renamed", 1, message));
    }
    run.reporter.file({ path, status: "listed", diagnostics });
    return entry;
  } catch (error) {
    run.reporter.file({ path, status: "failed", diagnostics: [asDiagnostic(error, "read it")] });
    return entryOf(name, { heading: undefined, fields: [] });
  }
}

function save(path: string, { text, isStarter }: IndexFile, flags: IndexFlags): FileReport<Status> {
  try {
    const existing = readIfPresent(path)?.toString();
    // git may have given the file other line ends.
    const isCurrent = existing?.replaceAll("\r\n", "\n") === text;
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (isCurrent || (isStarter && entry)) return { path, status: "unchanged", diagnostics: [] };
    const isForeign = entry !== undefined && !existing?.includes(INDEX_MARK);
    if (isForeign && !flags.check && entry.isSymbolicLink()) {
      const message = `this is a symbolic link to ${readlinkSync(path)}, which pep2rst did not write; remove the link first`;
      return { path, status: "failed", diagnostics: [diagnostic("output-exists", 1, message)] };
    }
    if (isForeign && !flags.force && !flags.check) {
      const message = convertedFormat(existing ?? "")
        ? "this is a converted document; give it another name, since --force would replace it"
        : "pep2rst did not write this file; --force replaces it";
      return { path, status: "failed", diagnostics: [diagnostic("output-exists", 1, message)] };
    }
    if (!flags.check) writeSafely(path, text);
    return { path, status: "written", diagnostics: [] };
  } catch (error) {
    return { path, status: "failed", diagnostics: [asDiagnostic(error, "write it")] };
  }
}

/** A second `conf.py` within a Sphinx project would hide where that begins. */
function projectAround(folder: string): string | undefined {
  const root = sphinxRoot(resolve(folder));
  return root === resolve(folder) ? undefined : root;
}

function toctreeAdvice(index: string, project: string): string {
  const name = `/${stemOf(withSlashes(relative(project, index)))}`;
  return `it belongs to the Sphinx project of ${relative(".", join(project, "conf.py"))}: a toctree there must list ${name}`;
}

function tell(
  report: FileReport<Status>,
  project: string | undefined,
  { reporter }: Run<Status>,
  { check }: IndexFlags,
): void {
  reporter.file(report);
  if (report.status !== "written") return;
  if (check) reporter.found();
  reporter.say(`${check ? "would write" : "wrote"} ${report.path}`, check);
  if (project && !check) reporter.say(toctreeAdvice(report.path, project));
}

export async function indexCommand(folder: string, flags: IndexFlags): Promise<number> {
  requireFolder(folder);
  const run = await Run.start<Status>(flags, ["listed", "written", "unchanged"]);
  const { files, leftOut } = filesBelow(folder, run, flags);
  const style = flags.style ?? run.settings.config.style;
  const name = style ? STYLE_RULES[style].format : prevailingFormat(files);
  const format = await pageFormat(name);
  const pages = pagesAmong(files, name, format, run);
  if (awaitsConversion(pages, files)) {
    const message = `this folder has no converted ${format.suffix} page; run "convert" first`;
    run.reporter.note(diagnostic("no-match", 1, message), folder);
    return run.reporter.finish({ isQuiet: true });
  }
  const clashes = new Clashes(format);
  const entries = inOrder(pages.map((page) => list(page, format, clashes, run, flags)));
  const project = name === "rst" ? projectAround(folder) : undefined;
  const needsStarter = !flags.check && project === undefined;
  const wanted = format
    .indexFiles(entries, leftOut)
    .filter(({ isStarter }) => needsStarter || !isStarter);
  for (const file of wanted) tell(save(join(folder, file.name), file, flags), project, run, flags);
  return run.reporter.finish({ labels: flags.check ? { written: "would write" } : {} });
}
