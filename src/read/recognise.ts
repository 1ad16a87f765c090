import { Refusal } from "../diagnostics.js";
import type { Field, Line } from "../document.js";
import { fieldValue } from "./header.js";

const HTML =
  /^\s*(?:<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|pre|div|meta)\b/i;
const DIFF = /^(?:diff --git |Index: \S+\r?\n={10}|--- \S.*\r?\n\+\+\+ \S|@@ -\d+(?:,\d+)? \+\d)/m;
const SNIFFED_LINES = 100;
const SNIFFED_LENGTH = 4096;

/** Refuses what cannot be a proposal, even if a header stands somewhere inside it. */
export function refuseOtherFormats(text: string): void {
  if (text.includes("\0")) throw new Refusal("binary-file", 1, "this is a binary file, not text");
  if (text.trim() === "") throw new Refusal("empty-file", 1, "the file is empty");
  if (HTML.test(text.slice(0, SNIFFED_LENGTH))) {
    throw new Refusal(
      "html-page",
      1,
      "this is an HTML page; convert the plain text that it was made from",
    );
  }
}

/** `lines` are those above any header: a proposal may well quote a diff in its body. */
export function refuseDiff(lines: Line[]): void {
  const opening = lines.slice(0, SNIFFED_LINES).map((line) => " ".repeat(line.indent) + line.text);
  if (DIFF.test(opening.join("\n"))) {
    throw new Refusal(
      "diff-file",
      1,
      "this is a diff; apply it, and convert the file that it gives",
    );
  }
}

const UNDERLINE = /^([=\-~^'"+*#])\1+$/;
const RST_MARKUP =
  /``[^`]+``|:[a-z]+:`|`__?(?!\w)|\]_(?!\w)|^\.\.(?: |$)|^\| [^|]*$|::$|\\[*`|_\\]/;
const ITEM = /^(?:[-*+]|\(?\w{1,3}[.)]) /;
const LONGEST_BARE_TITLE = 60;
const OPENS_AS_TEXT = /^.{50}|[.`]$|::$/;
const TITLE_WORDS = /^[A-Z\d].*[^:.,]$/;

/** A title in the old convention: alone in column 0, with no underline, over an indented body. */
function isLegacyTitle(line: Line, next: Line | undefined): boolean {
  return headsIndent(line, next) && !ITEM.test(line.text);
}

function headsIndent(line: Line, next: Line | undefined): boolean {
  if (line.gap === 0 || !next || next.gap === 0 || next.indent === 0) return false;
  return line.text.length <= LONGEST_BARE_TITLE && TITLE_WORDS.test(line.text);
}

/** Text in column 0 under underlined titles, with either reST's markup or nothing that would need any. */
function hasRstLayout(body: Line[]): boolean {
  if (body[0]?.indent !== 0 || isLegacyTitle({ ...body[0], gap: 1 }, body[1])) return false;
  let underlined = 0;
  let overIndented = 0;
  let legacy = 0;
  let hasMarkup = false;
  let hasIndentedBlock = false;
  let hasLeadIn = false;
  let inItem = false;
  for (const [index, line] of body.entries()) {
    const next = body[index + 1];
    hasLeadIn ||= line.text.endsWith("::");
    hasMarkup ||= RST_MARKUP.test(line.text);
    if (line.indent > 0) {
      hasIndentedBlock ||= !inItem;
      continue;
    }
    inItem = ITEM.test(line.text);
    if (UNDERLINE.test(line.text) && line.gap === 0 && index > 0) {
      if (next?.indent && !ITEM.test(next.text)) overIndented++;
      else underlined++;
    } else if (isLegacyTitle(line, next)) {
      legacy++;
    }
  }
  if (overIndented > underlined) return false;
  if (underlined === 0)
    return (
      legacy === 0 &&
      hasMarkup &&
      OPENS_AS_TEXT.test(body[0].text) &&
      (!hasIndentedBlock || hasLeadIn)
    );
  // Under the document's own title, "1. Overview" over indented text is a section, though reST would read a list.
  if (
    underlined === 1 &&
    !hasMarkup &&
    body.some((line, at) => line.indent === 0 && headsIndent(line, body[at + 1]))
  )
    return false;
  return underlined > legacy && (hasMarkup || !hasIndentedBlock);
}

/** The header's word is final; without it, the markup decides. */
export function isRst(header: Field[], body: Line[]): boolean {
  const type = fieldValue(header, "Content-Type")?.toLowerCase();
  return type ? type.includes("rst") : hasRstLayout(body);
}
