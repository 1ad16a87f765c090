import type { Field, Line } from "../document.js";
import { Draft } from "../rst/draft.js";
import { countFaults } from "../rst/faults.js";
import { opensLikeItem } from "../text/line-marks.js";
import { fieldValue } from "./header.js";

const UNDERLINE = /^([=\-~^'"+*#])\1+$/;
/** What nobody types but in reST. */
const RST_MARKUP = new RegExp(
  [
    /``[^`]+``/, // a literal
    /:[a-z]+:`/, // a role
    /`__?(?!\w)|\]_(?!\w)/, // a link or a citation
    /^\.\.(?: |$)/, // a directive, a note or a comment
    /::$/, // a lead-in
    /\\[*`|_]/, // an escape
  ]
    .map(({ source }) => source)
    .join("|"),
);
const BARRED = /^\| [^|]*$/;
const LONGEST_BARE_TITLE = 60;
/** A long line, or one that ends as a sentence does, is no title. */
const OPENS_AS_TEXT = /^.{50}|[.`]$|::$/;
const UNPUNCTUATED_TITLE = /^[A-Z\d].*[^:.,]$/;

function headsIndent(line: Line, next: Line | undefined): boolean {
  if (line.gap === 0 || !next || next.gap === 0 || next.indent === 0) return false;
  return line.text.length <= LONGEST_BARE_TITLE && UNPUNCTUATED_TITLE.test(line.text);
}

/** A title in the old convention: alone in column 0, with no underline, over an indented body. */
function isLegacyTitle(line: Line, next: Line | undefined): boolean {
  return headsIndent(line, next) && !opensLikeItem(line.text);
}

/** How many titles a text has of each kind. */
interface Titles {
  /** Underlined, over text in column 0, as in reST. */
  flush: number;
  /** Underlined, over indented text. */
  overIndent: number;
  legacy: number;
}

function countTitles(body: Line[]): Titles {
  const titles = { flush: 0, overIndent: 0, legacy: 0 };
  body.forEach((line, at) => {
    const next = body[at + 1];
    if (line.indent > 0) return;
    const isUnderline = at > 0 && line.gap === 0 && UNDERLINE.test(line.text);
    const isOverIndent = next !== undefined && next.indent > 0 && !opensLikeItem(next.text);
    if (isUnderline) titles[isOverIndent ? "overIndent" : "flush"]++;
    else if (isLegacyTitle(line, next)) titles.legacy++;
  });
  return titles;
}

/** Whether any text is indented, other than within an item. */
function hasIndentedBlock(body: Line[]): boolean {
  let isInItem = false;
  for (const { indent, text } of body) {
    if (indent > 0 && !isInItem) return true;
    if (indent === 0) isInItem = opensLikeItem(text);
  }
  return false;
}

/** Text in column 0, under underlined titles or none. */
function hasRstLayout(body: Line[]): boolean {
  const [first, second] = body;
  if (first?.indent !== 0 || isLegacyTitle({ ...first, gap: 1 }, second)) return false;
  const { flush, overIndent, legacy } = countTitles(body);
  if (overIndent > flush) return false;
  if (flush > 0) return flush > legacy;
  const hasLeadIn = body.some(({ text }) => text.endsWith("::"));
  return legacy === 0 && OPENS_AS_TEXT.test(first.text) && (hasLeadIn || !hasIndentedBlock(body));
}

function faultsAsRst(body: Line[]): number {
  const rows = body.map(({ gap, indent, text }) => "\n".repeat(gap) + " ".repeat(indent) + text);
  // The blank line keeps a first line such as "Note: …" from being read as a header.
  return countFaults(new Draft(`\n${rows.join("\n")}`, []));
}

/**
 * Underlines alone do not make reST. But a PEP, or a text whose title is overlined, may need no
 * markup at all, if it has nothing indented and no fault.
 */
function needsNoMarkup(header: Field[], body: Line[]): boolean {
  const isFramed = header.length > 0 || UNDERLINE.test(body[0]?.text ?? "");
  if (!isFramed || countTitles(body).flush === 0 || hasIndentedBlock(body)) return false;
  // "1. Overview" over indented text is a section, though reST would read a list.
  const hasSection = body.some((line, at) => line.indent === 0 && headsIndent(line, body[at + 1]));
  return !hasSection && faultsAsRst(body) === 0;
}

/** A line block opens after a blank line, unlike the bar of a drawing. */
function hasMarkup({ text, gap }: Line): boolean {
  return RST_MARKUP.test(text) || (gap > 0 && BARRED.test(text));
}

/** The header's word is final. Without it, reST has its layout, and no more faults than markup. */
export function isRst(header: Field[], body: Line[]): boolean {
  const type = fieldValue(header, "Content-Type")?.toLowerCase();
  if (type) return type.includes("rst");
  if (!hasRstLayout(body)) return false;
  const markedLines = body.filter(hasMarkup).length;
  return markedLines === 0 ? needsNoMarkup(header, body) : faultsAsRst(body) <= markedLines;
}
