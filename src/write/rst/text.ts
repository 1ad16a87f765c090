import {
  type Definition,
  type Lines,
  leastIndent,
  type Paragraph,
  type Title,
  type Verbatim,
} from "../../document.js";
import { widthRange } from "../../text/width.js";
import { escapeEnding, escapeLines, escapeOpening } from "./escape.js";
import { writable, writeInlines } from "./inline.js";
import type { Page } from "./page.js";

const UNDERLINES = "=-'~^\"+*#";
const LITERAL_INDENT = "    ";
const COMMENT_INDENT = "  ";
/** A lead-in ends in a colon, or breaks off in mid-sentence. */
const ENDS_IN_COLON = /[^\s:]::?$/;
const BREAKS_OFF = /[\p{L}\p{N}]$|\b(?:e\.g|i\.e)\.$/u;
/** In a term this would start a classifier. Literals are matched so as to be passed over. */
const CLASSIFIER = /``.*?``| :(?= )/g;

export const DEEPEST_TITLE = UNDERLINES.length;

/** Names the block below it, for links. */
export function writeLabel(label: string | undefined, origin: number, page: Page): void {
  if (label === undefined) return;
  page.add(`.. _${label}:`, origin);
  page.skip();
}

export function writeTitle(title: Title, level: number, page: Page): void {
  const text = escapeOpening(writeInlines(title.prose.inlines, page.links), "");
  const rule = UNDERLINES.charAt(Math.max(level - 1, 0)).repeat(Math.max(widthRange(text).most, 1));
  writeLabel(page.links?.labelOfTitle(title), title.first, page);
  if (level === 0) page.add(rule, title.first);
  page.add(text, title.first);
  page.add(rule, title.last);
}

/** Whether the paragraph can end in the `::` of a literal block that follows it. */
export function canLeadIn({ prose }: Paragraph): boolean {
  const ending = prose.text.slice(-6);
  const [last] = prose.inlines.slice(-1).map(writable);
  return ending.endsWith(":")
    ? ENDS_IN_COLON.test(ending) && last?.kind === "text"
    : BREAKS_OFF.test(ending) || last?.kind === "code";
}

export function writeParagraph(paragraph: Paragraph, leadsIn: boolean, page: Page): void {
  const { text, inlines } = paragraph.prose;
  const colons = text.endsWith("::") ? "" : text.endsWith(":") ? ":" : "::";
  const written = leadsIn
    ? writeInlines(inlines, page.links, colons)
    : escapeEnding(writeInlines(inlines, page.links));
  page.addAll(escapeLines(written.split("\n")), paragraph.first, paragraph.last);
}

export function writeLineBlock({ children }: Lines, page: Page): void {
  for (const { prose, first } of children)
    page.add(`| ${writeInlines(prose.inlines, page.links)}`, first);
}

export function writeTerm({ prose, first }: Definition, page: Page): void {
  const text = writeInlines(prose.inlines, page.links).replace(CLASSIFIER, (match) =>
    match === " :" ? " \\:" : match,
  );
  page.add(escapeOpening(text, undefined), first);
}

function writeLines({ lines }: Verbatim, indent: string, page: Page): void {
  const left = leastIndent(lines);
  lines.forEach((line, index) => {
    if (index > 0) page.skip(line.gap);
    page.add(indent + " ".repeat(line.indent - left) + line.text, line.number);
  });
}

export function writeLiteral(literal: Verbatim, hasLeadIn: boolean, page: Page): void {
  if (!hasLeadIn) {
    page.add("::", literal.first);
    page.skip();
  }
  writeLines(literal, LITERAL_INDENT, page);
}

export function writeComment(comment: Verbatim, page: Page): void {
  page.add("..", comment.first);
  writeLines(comment, COMMENT_INDENT, page);
}
