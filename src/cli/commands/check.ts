import { byLine, type Diagnostic } from "../../diagnostics.js";
import { draftOf } from "../../edit/fix/index.js";
import { reportDirectLinks } from "../../edit/modern/direct-links.js";
import { checkHeader } from "../../edit/modern/header.js";
import { isForSite, STYLE_RULES } from "../../styles.js";
import { LinkChecker } from "../files/dead-links.js";
import type { Input } from "../files/inputs.js";
import { hasExtension, withExtension } from "../files/paths.js";
import { runDocutils } from "../python/index.js";
import { isOwnMarkdown, isSphinxPage, loadAsItIs } from "./finished-files.js";
import { type CommonFlags, type Loaded, Run } from "./run.js";

export interface CheckFlags extends CommonFlags {
  sphinx?: boolean;
  python?: string;
}

const STYLE_CODES = new Set(["header-rule", "direct-link"]);

/** Only reST is judged: a conversion mends its header, and reports what it could not. */
function withStyleRules(
  { status, text, diagnostics }: Loaded,
  directLinkPeps: number[],
): Diagnostic[] {
  if (status !== "skipped") return diagnostics;
  const found: Diagnostic[] = [];
  const draft = draftOf(text);
  checkHeader(draft, found);
  reportDirectLinks(draft, directLinkPeps, found);
  return found;
}

type Status = "passed" | "faulty";

/** In the styles for the PEP tools, a search takes only the Markdown that pep2rst wrote. */
function findFiles(paths: string[], run: Run<Status>): Promise<Input[]> {
  const { style } = run.settings;
  const extensions = [STYLE_RULES[style].suffix, ".txt"];
  return run.find(paths, extensions, { alsoTakes: isOwnMarkdown });
}

/** A source is built apart from the page that was made of it, or their labels would clash. */
function docutilsFindings(files: Loaded[], flags: CheckFlags): Map<Loaded, Diagnostic[]> {
  const paths = new Set(files.map(({ input }) => input.path));
  const isTwin = ({ input: { path } }: Loaded): boolean =>
    flags.sphinx === true && hasExtension(path, [".txt"]) && paths.has(withExtension(path, ".rst"));
  const findings = new Map<Loaded, Diagnostic[]>();
  for (const batch of [files.filter((file) => !isTwin(file)), files.filter(isTwin)]) {
    const verdicts = batch.length > 0 ? runDocutils(batch, flags) : [];
    for (const [at, file] of batch.entries()) findings.set(file, verdicts[at] ?? []);
  }
  return findings;
}

/** A PEP's `:doc:` leads to Python's manual, so only the links of a site are tested. */
async function linkFindings(files: Loaded[], run: Run<Status>): Promise<Map<Loaded, Diagnostic[]>> {
  const pages = files.map((file) => {
    const { input, format = "rst" } = file;
    const style = format === "markdown" ? "markdown" : "sphinx";
    const hasSibling = (stem: string): boolean =>
      run.siblings.archiveOf(input.path, style).has(stem);
    return { ...file, format, hasSibling, file };
  });
  const checker = new LinkChecker(pages);
  const findings = new Map<Loaded, Diagnostic[]>();
  for (const page of pages) {
    const isOfSite = isForSite(run.settings.style) || page.format === "markdown";
    if (isOfSite || isSphinxPage(page.text)) findings.set(page.file, await checker.deadLinks(page));
  }
  return findings;
}

export async function checkCommand(paths: string[], flags: CheckFlags): Promise<number> {
  const run = await Run.start<Status>(flags, ["passed", "faulty"]);
  const { style, directLinkPeps } = run.settings;
  const files = [...run.sift(await findFiles(paths, run), (input) => loadAsItIs(run, input))];
  const readable = files.filter((file) => file.status !== "failed");
  const isRst = ({ format }: Loaded): boolean => format !== "markdown";
  const verdicts = docutilsFindings(readable.filter(isRst), flags);
  const deadLinks = await linkFindings(readable, run);
  for (const file of files) {
    if (file.status === "failed") {
      run.reporter.file({ path: file.name, status: "failed", diagnostics: file.diagnostics });
      continue;
    }
    const findings = [verdicts, deadLinks].flatMap((byFile) => byFile.get(file) ?? []);
    const hasStyleRules = style === "modern" && isRst(file);
    const own = hasStyleRules ? withStyleRules(file, directLinkPeps) : file.diagnostics;
    const isFaulty = findings.length > 0 || own.some(({ code }) => STYLE_CODES.has(code));
    if (isFaulty) run.reporter.found();
    run.reporter.file({
      path: file.name,
      status: isFaulty ? "faulty" : "passed",
      diagnostics: [...own, ...findings].sort(byLine),
    });
  }
  return run.reporter.finish();
}
