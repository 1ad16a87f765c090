import {
  type Definition,
  type Lines,
  leastIndent,
  type Paragraph,
  type Title,
  type Verbatim,
} from "../../document.js";
import { widthRange } from "../../text/width.js";
import { escapeEnding, escapeLines, escapeOpening, type Surroundings } from "./escape.js";
import { writable, writeInlines } from "./inline.js";
import type { Page } from "./page.js";

const UNDERLINES = "=-'~^\"+*#";
const LITERAL_INDENT = "    ";
const COMMENT_INDENT = "  ";
/** A lead-in ends in a colon, or breaks off in mid-sentence. */
const ENDS_IN_COLON = /[^\s:]::?$/;
const BREAKS_OFF = /[\p{L}\p{N}]$|\b(?:e\.g|i\.e)\.$/u;
const ENDS_SENTENCE = /[.!?]["'”’)\]*]*$/;
const ENDING_LENGTH = 6;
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
  const text = escapeOpening(writeInlines(title.prose.inlines, page.links), { below: "" });
  const rule = UNDERLINES.charAt(Math.max(level - 1, 0)).repeat(Math.max(widthRange(text).most, 1));
  writeLabel(page.links?.labelOfTitle(title), title.first, page);
  if (level === 0) page.add(rule, title.first);
  page.add(text, title.first);
  page.add(rule, title.last);
}

/** Whether the page shows one colon at the end of a paragraph that leads into a literal block. */
export function showsColon({ prose }: Paragraph): boolean {
  const ending = prose.text.slice(-ENDING_LENGTH);
  const [last] = prose.inlines.slice(-1).map(writable);
  if (ending.endsWith(":")) return ENDS_IN_COLON.test(ending) && last?.kind === "text";
  return BREAKS_OFF.test(ending) || last?.kind === "code";
}

/** Whether the `::` of a literal block joins the paragraph. After a full sentence it stands alone. */
export function canLeadIn(paragraph: Paragraph): boolean {
  const ending = paragraph.prose.text.slice(-ENDING_LENGTH);
  return showsColon(paragraph) || !ENDS_SENTENCE.test(ending);
}

/** The paragraph with the `::` of a lead-in. After a space the colons do not show: "Thus, ::". */
function asLeadIn(paragraph: Paragraph, { links }: Page): string {
  const { text, inlines } = paragraph.prose;
  if (text === "::") return text;
  if (!showsColon(paragraph)) return `${writeInlines(inlines, links)} ::`;
  if (text.endsWith("::")) return writeInlines(inlines, links);
  return writeInlines(inlines, links, text.endsWith(":") ? ":" : "::");
}

export function writeParagraph(
  paragraph: Paragraph,
  around: Surroundings & { leadsIn?: boolean },
  page: Page,
): void {
  const { inlines } = paragraph.prose;
  const written = around.leadsIn
    ? asLeadIn(paragraph, page)
    : escapeEnding(writeInlines(inlines, page.links));
  page.addAll(escapeLines(written.split("\n"), around), paragraph.first, paragraph.last);
}

export function writeLineBlock({ children }: Lines, page: Page): void {
  for (const { prose, first } of children)
    page.add(`| ${writeInlines(prose.inlines, page.links)}`, first);
}

export function writeTerm({ prose, first }: Definition, around: Surroundings, page: Page): void {
  const text = writeInlines(prose.inlines, page.links).replace(CLASSIFIER, (match) =>
    match === " :" ? " \\:" : match,
  );
  page.add(escapeOpening(text, { ...around, isOverIndent: true }), first);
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
