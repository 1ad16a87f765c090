// Where several cells of a row wrap, plain text has their words line by line, and a page has
// them cell by cell. That is no change of order.
import { PAGE_SIGN } from "../pages/shown.js";
import type { Match } from "../patch/align.js";
import { eachMatch } from "../text/matches.js";
import { alignWords } from "./align.js";
import { type Pairing, saysTheSame, type WordsOfBoth } from "./changes.js";
import { countUpTo, type Stretch } from "./lined-text.js";
import { RULE_MARK } from "./typed-markup.js";
import type { Sides } from "./walk.js";

const ROW = new RegExp(`${PAGE_SIGN.row}[^${PAGE_SIGN.row}]*${PAGE_SIGN.row}`, "g");
/** What one line has of one cell. */
const PIECE_OF_CELL = /[^\s|│](?: ?[^\s|│])*/g;
const RULE = new RegExp(`^${RULE_MARK}*$`);

interface Column extends Stretch {
  pieces: string[];
}

/** The text of some lines, column by column. Pieces that overlap are in one column. */
function inCellOrder(lines: string): string {
  const pieces = lines
    .split("\n")
    .filter((line) => !RULE.test(line))
    .flatMap((line) => [...line.matchAll(PIECE_OF_CELL)]);
  const columns: Column[] = [];
  for (const { index, 0: piece } of pieces.toSorted((a, b) => a.index - b.index)) {
    const open = columns.at(-1);
    if (open && index < open.end) open.end = Math.max(open.end, index + piece.length);
    else columns.push({ start: index, end: index + piece.length, pieces: [] });
  }
  for (const { index, 0: piece } of pieces)
    columns.findLast(({ start }) => start <= index)?.pieces.push(piece);
  return columns.flatMap((column) => column.pieces).join("\n");
}

function wholeLines(text: string, start: number, end: number): Stretch {
  const lineEnd = text.indexOf("\n", end);
  return { start: text.lastIndexOf("\n", start) + 1, end: lineEnd < 0 ? text.length : lineEnd };
}

/** The rows of the page that say just what some lines of the source do, when read down their columns. */
export function wrappedRowsIn(sides: Sides, words: WordsOfBoth): Pairing[] {
  const { source, page } = sides;
  if (!page.text.includes(PAGE_SIGN.row)) return [];
  const matches = alignWords(words.source.ids, words.page.ids);
  const matchedOnPage = matches.map(([, shown]) => shown);
  const rows: Pairing[] = [];
  /** The row begins on the line of one of its matched words, or a little above. */
  const sourceOf = (row: Stretch, count: number, [anchor]: Match): Stretch | undefined => {
    for (let first = anchor; first >= Math.max(anchor - count + 1, 0); first--) {
      const start = words.source.starts[first] ?? 0;
      const lines = wholeLines(source, start, words.source.ends[first + count - 1] ?? start);
      const opensLine = (words.source.ends[first - 1] ?? -1) < lines.start;
      if (!opensLine) continue;
      const text = inCellOrder(source.slice(lines.start, lines.end));
      const whole = { source: { start: 0, end: text.length }, page: row };
      if (saysTheSame({ ...sides, source: text }, whole)) return lines;
    }
    return undefined;
  };
  eachMatch(ROW, page.text, ({ index, 0: text }) => {
    const row = { start: index, end: index + text.length };
    const first = countUpTo(words.page.starts, row.start);
    const end = countUpTo(words.page.starts, row.end);
    const own = matches.slice(
      countUpTo(matchedOnPage, first - 1),
      countUpTo(matchedOnPage, end - 1),
    );
    const lines = own[0] && own.length < end - first && sourceOf(row, end - first, own[0]);
    if (lines) rows.push({ source: lines, page: row });
  });
  return rows;
}
