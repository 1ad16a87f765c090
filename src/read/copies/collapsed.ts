import type { Line } from "../../document.js";
import { WEB_SCHEME } from "../../text/addresses.js";
import { looksLikeField } from "../../text/fields.js";
import { opensLikeItem, PYTHON_PROMPT, SHELL_PROMPT } from "../../text/line-marks.js";
import { anyOf } from "../../text/matches.js";
import { COLUMNS } from "../title-block.js";

const BODY_INDENT = 4;
const DISPLAY_INDENT = 8;
const FEWEST_LINES = 12;
/** A document with its layout has a blank line above far more of its lines than this. */
const MOST_BLANKS = 0.05;
/**
 * With a smaller share of prose, the text is a drawing, a listing or a table, and always was so.
 */
const LEAST_PROSE = 0.4;
const PROSE = /^(?:\S+ +){3}\S*\p{L}|[\u3040-\u9fff]{10}/u;
/** The edge of a box or of a C comment, or a line with no word at all. */
const DRAWN_ROW = /^(?:\* )?[|+].*[|+]|^\/\*|\*\/$|[-=]{3}[|+>]|^[^\p{L}\p{N}]+$/u;
/** A line of words within a box or a comment. */
const BOXED = /^[*|]/;
const FEWEST_DRAWN = 3;
const WIDTH_QUANTILE = 0.9;
const LONGEST_TITLE_SHARE = 0.6;
const SENTENCE_END = /[.!?]["')\]]*$|\.\[\d+\]$/;
const SENTENCE_START = /^["(]?[A-Z]/;
const SET_APART = anyOf(SHELL_PROMPT, PYTHON_PROMPT, new RegExp(`^${WEB_SCHEME}\\S+$`));
const LIKE_TITLE = /^[A-Z][^:]*[^.:,;)]$/;
const STAR_BEFORE_FIELD = /^\* ?/;
/** Authors wrap by hand, so a line may stop this far short and still be full. */
const RAGGEDNESS = 3;

/** A line of a drawing, a table or a boxed comment: such text has no blank lines to lose. */
function isDrawn({ text }: Line): boolean {
  return COLUMNS.test(text) || DRAWN_ROW.test(text);
}

function isRunningText(line: Line): boolean {
  return PROSE.test(line.text) && !isDrawn(line);
}

/** Whether a web page or a mail client has squeezed out the blank lines and the indentation. */
export function isCollapsed(body: Line[]): boolean {
  if (body.length < FEWEST_LINES || body.some((line) => line.indent > 1)) return false;
  if (body.filter((line) => line.gap > 0).length > body.length * MOST_BLANKS) return false;
  return body.filter(isRunningText).length >= body.length * LEAST_PROSE;
}

/** The lines that stand in a drawing. */
function drawingsOf(body: Line[]): Set<Line> {
  const runs: Line[][] = [[]];
  for (const line of body) {
    const open = runs.at(-1) ?? [];
    const goesOn = open.length > 0 && BOXED.test(line.text);
    if (goesOn || isDrawn(line)) open.push(line);
    else if (open.length > 0) runs.push([]);
  }
  return new Set(runs.filter((run) => run.filter(isDrawn).length >= FEWEST_DRAWN).flat());
}

function wrapWidth(body: Line[]): number {
  const lengths = body.map((line) => line.text.length).sort((a, b) => a - b);
  return lengths[Math.floor(lengths.length * WIDTH_QUANTILE)] ?? 0;
}

function firstWord(text: string): string {
  return text.split(" ", 1)[0] ?? "";
}

/**
 * With no indentation left at all, a title is a short capitalised line after a finished sentence.
 */
function looksLikeTitle(line: Line, previous: Line | undefined, width: number): boolean {
  const isClosed = !previous || SENTENCE_END.test(previous.text) || previous.text.includes("://");
  return isClosed && line.text.length < width * LONGEST_TITLE_SHARE && LIKE_TITLE.test(line.text);
}

function startsBlock(line: Line, previous: Line, width: number): boolean {
  if (opensLikeItem(line.text) || previous.text.endsWith(":"))
    return !looksLikeField(previous.text.replace(STAR_BEFORE_FIELD, ""));
  if (SET_APART.test(previous.text) || SHELL_PROMPT.test(line.text)) return true;
  const stopsShort = previous.text.length + 1 + firstWord(line.text).length <= width - RAGGEDNESS;
  return stopsShort && SENTENCE_END.test(previous.text) && SENTENCE_START.test(line.text);
}

/** Puts back the blank lines and indentation that the text still implies. */
export function restoreLayout(body: Line[]): Line[] {
  const width = wrapWidth(body);
  const keepsIndent = body.filter((line) => line.indent === 1).length > body.length / 2;
  const drawings = drawingsOf(body);
  let standsApart = true;
  return body.map((line, index) => {
    const previous = body[index - 1];
    if (drawings.has(line)) {
      standsApart = true;
      const gap = previous && drawings.has(previous) ? line.gap : 1;
      return { ...line, indent: DISPLAY_INDENT + line.indent, gap };
    }
    const isTitle = keepsIndent ? line.indent === 0 : looksLikeTitle(line, previous, width);
    const opens =
      isTitle || standsApart || (previous !== undefined && startsBlock(line, previous, width));
    standsApart = isTitle;
    return { ...line, indent: isTitle ? 0 : BODY_INDENT, gap: opens ? 1 : line.gap };
  });
}
