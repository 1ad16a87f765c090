import { Refusal } from "../diagnostics.js";
import { type Line, spanOf } from "../document.js";
import type { Opened } from "../read/copies/mail.js";
import type { Source } from "../read/index.js";
import { isStanza, wronglyHidden } from "./asides.js";

const LINE_END = /\r+\n|\r|\n/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: white space to docutils
const SPACE = /[\s\x1c-\x1f\x85]+/g;
/** One such character, or a byte-order mark. */
const UNSEEN = new RegExp(SPACE.source);
const BYTE_ORDER_MARK = /\ufeff/g;
const DOS_END_OF_FILE = "\x1a";
const CONTENT_TYPE = /^content[- ]type(?: ?:| |$)/i;
const TYPE_PARAMETER = /; *[\w-]+=[^\s;]+/g;
const NO_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;
const QUOTE_MARKS = /^[> ]*$/;
/** A stanza that was a reST comment already loses its dots, and it comes to name UTF-8. */
const STANZA_CHANGES = /^\.\.(?: |$)|(?<=coding: ?)[^ ]+$/gi;

const wordsOf = (text: string): string =>
  text.replace(BYTE_ORDER_MARK, "").replace(SPACE, " ").trim();

function refuse(line: number, fault: string): never {
  throw new Refusal("text-lost", line, `this line would be ${fault}, so nothing was written`);
}

function rowsOf(text: string): string[] {
  const { length } = text.trimEnd();
  let end = length;
  while (text[end - 1] === DOS_END_OF_FILE) end--;
  return (text.slice(0, end) + text.slice(length)).split(LINE_END);
}

/** By line number, the text that was kept. A line that was folded has several pieces. */
function piecesOf(parts: Line[][]): Map<number, string[]> {
  const pieces = new Map<number, string[]>();
  for (const { number, text } of parts.flat()) {
    const earlier = pieces.get(number);
    if (earlier) earlier.push(text);
    else pieces.set(number, [text]);
  }
  return pieces;
}

/** What stands before `kept` in a row that ends with it, by the words of both. */
function marginBefore(row: string, kept: string): string | undefined {
  const typed = wordsOf(row);
  const words = wordsOf(kept);
  return typed.endsWith(words) ? typed.slice(0, typed.length - words.length) : undefined;
}

/** The same for a folded line. A fold may fall within a word, and a copy would be megabytes long. */
function marginBeforeFolded(row: string, kept: string): string | undefined {
  let end = row.length;
  for (let at = kept.length - 1; at >= 0; at--) {
    if (UNSEEN.test(kept.charAt(at))) continue;
    while (UNSEEN.test(row.charAt(end - 1))) end--;
    if (row[end - 1] !== kept[at]) return undefined;
    end--;
  }
  return wordsOf(row.slice(0, end));
}

/** How many marks of quoting were taken off the row; nothing, if it changed in any other way. */
function marksTakenOff(row: string, pieces: string[]): number | undefined {
  if (pieces.length <= 1 && row.trim() === (pieces[0] ?? "")) return 0;
  const kept = pieces.join("");
  const margin = pieces.length > 1 ? marginBeforeFolded(row, kept) : marginBefore(row, kept);
  if (margin === undefined || !QUOTE_MARKS.test(margin)) return undefined;
  return margin.replaceAll(" ", "").length;
}

function asInStanza(text: string): string {
  const words = wordsOf(text);
  const start = words.search(/[^> ]|$/);
  return words.slice(0, start) + words.slice(start).replace(STANZA_CHANGES, "");
}

/**
 * Checks that each row was kept whole, and returns the numbers of those that lost marks of quoting.
 */
function checkRows(rows: string[], source: Source): Set<number> {
  const kept = piecesOf([
    source.headerLines,
    source.body,
    source.preamble,
    ...source.endMatter,
    source.licenceTag?.lines ?? [],
  ]);
  const { last } = spanOf(source.stanza);
  const aboveStanza = source.body.findLast(({ number }) => number < last)?.number ?? 0;
  const quoted = new Set<number>();
  let depth: number | undefined;
  rows.forEach((row, index) => {
    const number = index + 1;
    const pieces = kept.get(number) ?? [];
    kept.delete(number);
    const isInStanza = number > aboveStanza && number <= last;
    const marks = isInStanza
      ? marksTakenOff(asInStanza(row), pieces.map(asInStanza))
      : marksTakenOff(row, pieces);
    if (marks === undefined) refuse(number, "lost or changed");
    if (marks === 0) return;
    depth ??= marks;
    if (marks !== depth) refuse(number, "changed");
    quoted.add(number);
  });
  for (const number of kept.keys()) refuse(number, "added");
  return quoted;
}

/** Marks on only a few lines are the author's own, as in a console session or a quotation. */
function checkQuoting(document: Line[], quoted: Set<number>): void {
  const [first] = quoted;
  const unquoted = document.filter(({ number }) => !quoted.has(number));
  if (first !== undefined && unquoted.length > quoted.size) refuse(first, "changed");
}

/**
 * The output declares its own type, and `guard` lets it, so the old field must say nothing else.
 */
function checkContentType(header: Line[]): void {
  const margin = header[0]?.indent ?? 0;
  header.forEach(({ indent, number, text }, at) => {
    if (indent > margin || !CONTENT_TYPE.test(text)) return;
    let value = text.replace(CONTENT_TYPE, "");
    for (let next = at + 1; (header[next]?.indent ?? margin) > margin; next++)
      value += ` ${header[next]?.text}`;
    if (value.replace(TYPE_PARAMETER, "").trim().includes(" ")) refuse(number, "lost");
  });
}

/** The comment that takes the place of these lines must have all their words. */
function checkLicenceTag({ licenceTag }: Source): void {
  const [first] = licenceTag?.lines ?? [];
  if (!licenceTag || !first) return;
  const typed = licenceTag.lines.map(({ text }) => text).join("");
  const isWhole =
    typed.replace(NO_LETTER_OR_DIGIT, "") === licenceTag.text.replace(NO_LETTER_OR_DIGIT, "");
  if (!isWhole || !licenceTag.text.startsWith("SPDX-")) refuse(first.number, "hidden");
}

function checkOrder(lines: Line[]): void {
  const moved = lines.find((line, at) => line.number < (lines[at - 1]?.number ?? 0));
  if (moved) refuse(moved.number, "moved");
}

/**
 * Refuses a source unless each character of the decoded text is in its header or body, or was
 * quoting or margin, or is set aside for a reason that holds. It uses none of the reader's rules.
 * `guard` takes over from here: it holds the output to these same lines.
 */
export function accountFor({ text, mail }: Opened, source: Source): void {
  const rows = rowsOf(text);
  const quoted = checkRows(rows, source);
  checkContentType(source.headerLines);
  checkOrder(source.headerLines);
  checkOrder(source.body);
  const { first = 1, last = rows.length } = mail?.document ?? {};
  const document = source.headerLines
    .concat(source.body)
    .filter(({ number }) => number >= first && number <= last);
  checkQuoting(document, quoted);
  const [opening] = source.stanza;
  if (opening && !isStanza(source.stanza)) refuse(opening.number, "hidden");
  checkLicenceTag(source);
  const hidden = wronglyHidden(source, { rows, mail, document, quoted });
  if (hidden) refuse(hidden.number, "hidden");
}
