import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Span } from "../../document.js";
import { hasQuotedTitleField } from "../../text/fields.js";
import { PYTHON_PROMPT } from "../../text/line-marks.js";
import { expandTabs } from "../lines.js";
import { isEndMatter } from "./signature.js";

/**
 * The text with as many lines as before, and the numbers of those that were not quoted with the
 * document.
 */
export interface Unwrapped {
  text: string;
  unquoted: Set<number>;
}

const QUOTE_MARKS = /^ {0,8}>(?: ?>)*/;
const FLUSH_WORD = /^\w/;
const TOUCHES_MARKS = /^[^\s>]/;
const LEADING_SPACE = /^[ \t]*/;
/** If more of the lines than this are not quoted, the others are a quotation within the text. */
const MOST_UNQUOTED_SHARE = 0.3;

const isBlankRow = (row: string | undefined): boolean => !row?.trim();
const depthOf = (row: string): number => (QUOTE_MARKS.exec(row)?.[0].split(">").length ?? 1) - 1;
const spaceOf = (row: string): string => LEADING_SPACE.exec(row)?.[0] ?? "";
const indentOf = (row: string): number => expandTabs(`${spaceOf(row)}.`).trimEnd().length - 1;

/**
 * The depth of the header's quoting, unless that is a small excerpt; else the depth that nearly all
 * lines have.
 */
function quotingDepth(rows: string[], isMail: boolean): number {
  const depths = rows.filter((row) => !isBlankRow(row)).map(depthOf);
  const title = depthOf(rows.find(hasQuotedTitleField) ?? "");
  const isExcerpt = !isMail && depths.filter((depth) => depth >= title).length * 2 <= depths.length;
  if (rows.some(hasQuotedTitleField) && !isExcerpt) return title;
  const isSession = rows.some((row) => PYTHON_PROMPT.test(row.trim())) && depths.includes(0);
  if (isSession) return 0;
  return depths.sort((a, b) => a - b)[Math.floor(depths.length * MOST_UNQUOTED_SHARE)] ?? 0;
}

function unquote(rows: string[], depth: number, unquoted: Set<number>): string[] {
  const marks = new RegExp(`^ {0,8}>(?: ?>){${depth - 1}}`);
  const inside = rows.map((row) => (marks.test(row) ? row.replace(marks, "") : undefined));
  // Most clients put a space after the marks, and some do not.
  const isSpaced = !inside.some((row) => row !== undefined && TOUCHES_MARKS.test(row));
  const kept = inside.map((row, at) =>
    row === undefined ? (rows[at] ?? "") : row.slice(Number(isSpaced && row[0] === " ")),
  );
  rows.forEach((row, at) => {
    if (inside[at] !== undefined || isBlankRow(row)) return;
    const above = inside[at - 1];
    // A client that wraps a long quoted line leaves its last words unquoted.
    if (!isBlankRow(above) && inside[at + 1] !== undefined && depthOf(row) === 0)
      kept[at] = spaceOf(kept[at - 1] ?? "") + row;
    else unquoted.add(at);
  });
  return kept;
}

/**
 * The space before the header, if the first title has it too; or, with no header, that before all
 * the text.
 */
function commonMargin(rows: string[]): string {
  const title = rows.findIndex(hasQuotedTitleField);
  const end = rows.findIndex(isEndMatter);
  const firstBelow = rows.find(
    (row, at) => at > title && !isBlankRow(row) && isBlankRow(rows[at - 1]),
  );
  const isHeader =
    title >= 0 && !rows.slice(title, end < 0 ? undefined : end).some((row) => FLUSH_WORD.test(row));
  const telling = isHeader ? [rows[title], firstBelow] : rows.slice(0, end < 0 ? undefined : end);
  const texts = telling.filter((row) => row !== undefined).filter((row) => !isBlankRow(row));
  return spaceOf(
    texts.reduce((least, row) => (indentOf(row) < indentOf(least) ? row : least), texts[0] ?? ""),
  );
}

/** Tabs were typed before the margin was added, unless an editor has since made tabs of it. */
function dedent(row: string, margin: string): string {
  if (row.startsWith(margin)) return row.slice(margin.length);
  return expandTabs(row).slice(Math.min(indentOf(row), indentOf(margin)));
}

/**
 * Takes off what stands before every line of the document: the marks of quoted mail, and an indent.
 */
export function takeOffMargin(
  text: string,
  within: Span | undefined,
  diagnostics: Diagnostic[],
): Unwrapped {
  const all = text.split("\n");
  const [from, to] = within ? [within.first - 1, within.last] : [0, all.length];
  const apart = new Set<number>();
  let rows = all.slice(from, to);
  const depth = quotingDepth(rows, within !== undefined);
  if (depth > 0) rows = unquote(rows, depth, apart);
  const margin = commonMargin(rows.map((row, at) => (apart.has(at) ? "" : row)));
  if (margin) rows = rows.map((row, at) => (apart.has(at) ? row : dedent(row, margin)));
  const line = from + 1 + rows.findIndex((row, at) => !isBlankRow(row) && !apart.has(at));
  if (depth > 0)
    diagnostics.push(
      diagnostic(
        "undone",
        line,
        `the document was quoted with "${">".repeat(depth)}", which was taken off`,
      ),
    );
  if (margin)
    diagnostics.push(
      diagnostic(
        "undone",
        line,
        `the whole document was indented by ${indentOf(margin)}, which was taken off`,
      ),
    );
  const unquoted = new Set([...apart].map((at) => from + at + 1));
  return { text: [all.slice(0, from), rows, all.slice(to)].flat().join("\n"), unquoted };
}
