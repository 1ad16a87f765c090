import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import { checkLines, MAX_RST_LINE } from "../limits.js";
import { displayWidth } from "../text/width.js";

const TAB_STOP = 8;
/** Escaping can double a line, and nesting indents it. */
const LONGEST_LINE = MAX_RST_LINE / 2 - 500;
const CARRIAGE_RETURN = /\r+\n|\r/g;
const DOS_END_OF_FILE = "\x1a";
/**
 * Spaces other than U+0020, and the separators at which Python, and so docutils, would break a
 * line.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: white space to docutils
const ODD_SPACE = /[\v\f\x1c-\x1f\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]/g;
const HALF_A_PAIR = /[\ud800-\udbff]$/;
const WORD_CHARACTER = /\S/;

function plainSpace(space: string, offset: number, text: string): string {
  if (space === "\ufeff") return "";
  // A form feed takes no column, but still parts two words.
  if (space === "\f") return WORD_CHARACTER.test(text.charAt(offset - 1)) ? " " : "";
  return space === "\u3000" ? "  " : " ";
}

function withoutEndMark(text: string): string {
  let end = text.trimEnd().length;
  while (text[end - 1] === DOS_END_OF_FILE) end--;
  return text.slice(0, end);
}

export function expandTabs(line: string): string {
  let column = 0;
  const pieces = line.split("\t").map((piece) => {
    const width = displayWidth(piece);
    const padding = TAB_STOP - ((column + width) % TAB_STOP);
    column += width + padding;
    return piece + " ".repeat(padding);
  });
  return pieces.join("");
}

/** Breaks a line that docutils would refuse, at spaces where it has any. */
function fold(line: Line): Line[] {
  const pieces: Line[] = [];
  for (let start = 0; start < line.text.length; ) {
    let piece = line.text.slice(start, start + LONGEST_LINE);
    if (start + piece.length < line.text.length) {
      const space = piece.lastIndexOf(" ");
      const splitsPair = HALF_A_PAIR.test(piece);
      piece = piece.slice(0, space > 0 ? space : piece.length - Number(splitsPair));
    }
    start += piece.length;
    if (piece.trim())
      pieces.push({ ...line, text: piece.trim(), gap: pieces.length ? 0 : line.gap });
  }
  return pieces;
}

/** Refuses a text of too many lines, before anything is made of each. */
export function unifyLineEnds(text: string): string {
  const unified = text.includes("\r") ? text.replace(CARRIAGE_RETURN, "\n") : text;
  checkLines(unified);
  return unified;
}

/**
 * The lines that hold text, the same however the file was saved. Its line ends have been unified.
 */
export function splitLines(unified: string, diagnostics: Diagnostic[]): Line[] {
  const text = withoutEndMark(unified).replace(ODD_SPACE, plainSpace);
  const hasTabs = text.includes("\t");
  const lines: Line[] = [];
  let gap = 0;
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    let raw = text.slice(start, end);
    start = end + 1;
    if (hasTabs && raw.includes("\t")) raw = expandTabs(raw);
    const body = raw.trimStart();
    if (body === "") {
      gap++;
      continue;
    }
    const line = { number, indent: raw.length - body.length, text: body.trimEnd(), gap };
    gap = 0;
    if (line.text.length <= LONGEST_LINE) {
      lines.push(line);
    } else {
      for (const piece of fold(line)) lines.push(piece);
      diagnostics.push(
        diagnostic("line-folded", number, "this line is too long for docutils, and was folded"),
      );
    }
  }
  return lines;
}
