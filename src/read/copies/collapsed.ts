import type { Line } from "../../document.js";

const BODY_INDENT = 4;
const FEWEST_LINES = 12;
/** A document with its layout has a blank line above far more of its lines than this. */
const MOST_BLANKS = 0.05;
const WIDTH_QUANTILE = 0.9;
const LONGEST_TITLE_SHARE = 0.6;
const SENTENCE_END = /[.!?]["')\]]*$|\.\[\d+\]$/;
const SENTENCE_START = /^["(]?[A-Z]/;
const ITEM_OR_NOTE = /^(?:[-*+]|\d{1,2}[.)]|\[\w+\]) /;
const SET_APART = /^(?:[$%] |>>> |https?:\S+$)/;
const TITLE_WORDS = /^[A-Z][^:]*[^.:,;)]$/;
const COMMAND = /^[$%] /;
const FIELD_LIKE = /^\*? ?[A-Z][\w-]*: /;
/** Authors wrap by hand, so a line may stop this far short and still be full. */
const RAGGEDNESS = 3;

/** Whether a web page or a mail client has squeezed out the blank lines and the indentation. */
export function isCollapsed(body: Line[]): boolean {
  if (body.length < FEWEST_LINES || body.some((line) => line.indent > 1)) return false;
  return body.filter((line) => line.gap > 0).length <= body.length * MOST_BLANKS;
}

function wrapWidth(body: Line[]): number {
  const lengths = body.map((line) => line.text.length).sort((a, b) => a - b);
  return lengths[Math.floor(lengths.length * WIDTH_QUANTILE)] ?? 0;
}

function firstWord(text: string): string {
  return text.split(" ", 1)[0] ?? "";
}

/** With no indentation left at all, a title is a short capitalised line after a finished sentence. */
function looksLikeTitle(line: Line, previous: Line | undefined, width: number): boolean {
  const isClosed = !previous || SENTENCE_END.test(previous.text) || previous.text.includes("://");
  return isClosed && line.text.length < width * LONGEST_TITLE_SHARE && TITLE_WORDS.test(line.text);
}

function startsBlock(line: Line, previous: Line, width: number): boolean {
  if (ITEM_OR_NOTE.test(line.text) || previous.text.endsWith(":"))
    return !FIELD_LIKE.test(previous.text);
  if (SET_APART.test(previous.text) || COMMAND.test(line.text)) return true;
  const stopsShort = previous.text.length + 1 + firstWord(line.text).length <= width - RAGGEDNESS;
  return stopsShort && SENTENCE_END.test(previous.text) && SENTENCE_START.test(line.text);
}

/** Puts back the blank lines and indentation that the text still implies. */
export function restoreLayout(body: Line[]): Line[] {
  const width = wrapWidth(body);
  const keepsIndent = body.filter((line) => line.indent === 1).length > body.length / 2;
  let afterTitle = true;
  return body.map((line, index) => {
    const previous = body[index - 1];
    const isTitle = keepsIndent ? line.indent === 0 : looksLikeTitle(line, previous, width);
    const opens =
      isTitle || afterTitle || (previous !== undefined && startsBlock(line, previous, width));
    afterTitle = isTitle;
    return { ...line, indent: isTitle ? 0 : BODY_INDENT, gap: opens ? 1 : line.gap };
  });
}
