import { type Block, type Line, paragraphOf, type Row, spanOf } from "../../document.js";
import { BORDER, type Cells, cutIntoCells } from "../../measure/cells-in-columns.js";
import { ENGLISH, measureCode } from "../../measure/codeness.js";
import { hasColumnGap, type Measured, measureLine } from "../../measure/line.js";
import { count, endOf, isDeeper, most, passageAt, share, WINDOW } from "../../measure/passage.js";
import {
  type Built,
  type Construct,
  DECISIVE,
  type Evidence,
  FAIR,
  STRONG,
  WEAK,
} from "../construct.js";
import { type Place, readWithin } from "../place.js";
import { reach } from "../reach.js";
import { sureness } from "./literal.js";

interface Grid {
  /** With any borders. */
  lines: Measured[];
  /** The other lines, cut into cells. */
  cut: Cells[];
  /** The same, row by row: a line with text in its last cell alone goes on with the row above. */
  rows: Cells[][];
  hasHead: boolean;
}

/** A longer table is read as several, and a wider one is no table. Both keep parsing linear. */
const MOST_LINES = 200;
const WIDEST_LINE = 200;
/** A heading may be centred over its column, and a number aligned to the right. */
const LEFT_EDGE_SLACK = 4;
const HEADING = /^[\p{Lu}\p{Lo}][^.,;=_]{0,23}$/u;
/** A comment, an operator, an arrow, the end of a statement, or a size such as "[2 bytes]". */
const CODE_CELL = /^(?:#|>|\/|;|%|=|:=|::=|-+>|=>|\||\[\d+ )|[;{]$/;
const BAR_OR_DASH = / \| |-- /;
const OPENS_AS_CELL = /^[\p{L}_[<]/u;
const WIDE_GAP = /\S {3,}\S/;
/** A heading and two rows. */
const LINES_OF_INNER_TABLE = 3;

const isBorder = (line: Measured | undefined): boolean =>
  line !== undefined && BORDER.test(line.text);

function isRow(line: Measured | undefined): boolean {
  return line !== undefined && (line.hasColumnGap || BAR_OR_DASH.test(line.text) || isBorder(line));
}

/** A first row may be too full to show a gap, and then those below it must. */
function couldStand({ scope, lines, at, line, below, isBesideMarker }: Place): boolean {
  if (!below || line.note || isBesideMarker || scope.container === "cell") return false;
  if (line.form === "prompt") return false;
  if (isRow(line)) return true;
  if (line.ending === "colon" || below.gap > 0) return false;
  return (isRow(below) || isDeeper(below, line)) && count(passageAt(lines, at), isRow) > 1;
}

/** Under a heading row with an empty corner, the other rows begin further left. */
function leftEdgeOf({ lines, at, line }: Place): number {
  const row = passageAt(lines, at, 0).find((other) => other !== line && !isBorder(other));
  const isLeft = row !== undefined && isRow(row) && row.indent + LEFT_EDGE_SLACK < line.indent;
  const mayHead = line.hasColumnGap || line.text.startsWith("|") || HEADING.test(line.text);
  return isLeft && mayHead ? row.indent : line.indent;
}

/** Past a blank line, a table goes on with another row or with more of its last cell. */
function resumesTable(place: Place, left: number, at: number, line: Measured): boolean {
  const next = place.lines[at + 1];
  const headsAnother = next?.gap === 0 && isBorder(next) && at > place.at + 2;
  if (headsAnother || isBorder(line) || line.marker || line.note) return false;
  const offset = line.indent - left;
  return offset > LEFT_EDGE_SLACK || (offset >= -LEFT_EDGE_SLACK && line.hasColumnGap);
}

function isInTable(place: Place, left: number, at: number, line: Measured): boolean {
  if (at >= place.at + MOST_LINES || line.indent + line.text.length > WIDEST_LINE) return false;
  if (line.indent < Math.min(left, place.margin)) return false;
  if (line.gap > 0) return resumesTable(place, left, at, line);
  const offset = line.indent - left;
  const isUnderHead = at === place.at + 1 && left < place.line.indent;
  // A rule inside the last cell is part of a drawing, and no border of the table.
  const isDrawing = offset > LEFT_EDGE_SLACK && isBorder(line) && !isUnderHead;
  return offset >= -LEFT_EDGE_SLACK && !isDrawing;
}

function rowsOf(cut: Cells[]): Cells[][] {
  const rows: Cells[][] = [];
  for (const cells of cut) {
    const open = rows.at(-1);
    const hasOnlyLastCell = cells.slice(0, -1).every(({ text }) => text === "");
    if (open && hasOnlyLastCell) open.push(cells);
    else rows.push([cells]);
  }
  return rows;
}

const isHeadRow = (cells: Cells): boolean =>
  cells.every(({ text }, nth) => HEADING.test(text) || (nth === 0 && text === ""));

function gridOf(lines: Measured[]): Grid | undefined {
  const filled = lines.filter((line) => !isBorder(line));
  const cut = filled.length > 1 ? cutIntoCells(filled, filled.length < lines.length) : undefined;
  if (!cut) return undefined;
  const rows = rowsOf(cut);
  const firstRowEnd = lines.findIndex((line) => !isBorder(line)) + (rows[0]?.length ?? 1);
  const [first = [], ...others] = cut;
  const standsOut = isHeadRow(first) && share(others, isHeadRow) < 1 / 2;
  return { lines, cut, rows, hasHead: standsOut || isBorder(lines[firstRowEnd]) };
}

/** The longest table that the lines allow: across blank lines, or else up to the first. */
function findGrid(place: Place): Grid | undefined {
  const { lines, at, line } = place;
  if (line.indent + line.text.length > WIDEST_LINE) return undefined;
  const left = leftEdgeOf(place);
  const end = endOf(lines, at + 1, (other, index) => isInTable(place, left, index, other));
  const firstGap = endOf(lines, at + 1, ({ gap }, index) => gap === 0 && index < end);
  let grid = gridOf(lines.slice(at, end));
  if (!grid && firstGap < end) grid = gridOf(lines.slice(at, firstGap));
  // Only a block that begins within the table cuts it short. One further down must not alter it.
  const length = grid?.lines.length ?? 0;
  const free = reach(place, at + 1, (_, index) => index < at + length);
  if (free < at + length) grid = gridOf(lines.slice(at, free));
  return grid && grid.rows.length > 1 ? grid : undefined;
}

export function endOfTable(place: Place): number | undefined {
  const grid = findGrid(place);
  return grid && place.at + grid.lines.length;
}

const lastCells = (cut: Cells[]): Line[] => cut.flatMap((cells) => cells.slice(-1));
const isFilled = ({ text }: Line): boolean => text !== "";

function readRow(place: Place, row: Cells[]): Row {
  const asBlocks = (cell: Line): Block[] => (isFilled(cell) ? [paragraphOf([cell])] : []);
  const leading = (row[0] ?? []).slice(0, -1).map(asBlocks);
  const last = lastCells(row);
  const lines = last.filter(isFilled).map((cell) => measureLine(cell));
  const blocks = readWithin(place, "cell", lines, lines[0]?.indent ?? 0);
  return { cells: [...leading, blocks], ...spanOf(last) };
}

function buildTable(place: Place, { lines, rows, hasHead }: Grid): Built {
  const read = rows.map((row) => readRow(place, row));
  const end = place.at + lines.length;
  return { blocks: [{ kind: "table", hasHead, rows: read, ...spanOf(lines) }], end };
}

const hasSeveralRows = (_: Place, { rows }: Grid): boolean => rows.length > 2;

function isRuled({ line }: Place, { lines, cut, hasHead }: Grid): boolean {
  return hasHead && (cut.length < lines.length || line.text.includes(" | "));
}

/** From 0, for words that are no more English than code, to 1, for English. */
function englishInLastColumn(_: Place, { cut }: Grid): number {
  const cells = lastCells(cut).filter(isFilled).slice(0, WINDOW);
  const mean =
    cells.reduce((sum, { text }) => sum + measureCode(text).codeness, 0) /
    Math.max(cells.length, 1);
  return Math.max(0, Math.min(1, mean / ENGLISH));
}

const hasCodeCells = (_: Place, { cut, rows }: Grid): boolean =>
  count(cut.flat(), ({ text }) => CODE_CELL.test(text)) >= rows.length / 2;

const hasGapInCell = (_: Place, { cut }: Grid): boolean =>
  cut.flat().some(({ text }) => hasColumnGap(text));

const hasLabelledRows = (_: Place, { rows }: Grid): boolean =>
  most(rows, (row) => row[0]?.[0]?.text.endsWith(":") === true);

function hasItemsAsRows(place: Place, { lines, cut, hasHead }: Grid): boolean {
  // A deeper number may merely be aligned to the right.
  const isNested = ([cell]: Cells): boolean =>
    isDeeper(cell, place.line) && OPENS_AS_CELL.test(cell?.text ?? "");
  return !hasHead && (cut.some(isNested) || lines.some(({ marker }) => marker !== undefined));
}

function wrapsBeforeLastColumn(_: Place, { cut }: Grid): boolean {
  const hasWords = ({ text }: Line): boolean => measureCode(text).hasLowerCaseWord;
  return cut.some((cells) => cells[0]?.text === "" && cells.slice(1, -1).some(hasWords));
}

function holdsTable(_: Place, { rows }: Grid): boolean {
  const hasColumns = ({ text }: Line): boolean => WIDE_GAP.test(text);
  return rows.some((row) => count(lastCells(row), hasColumns) >= LINES_OF_INNER_TABLE);
}

const EVIDENCE: Evidence<Grid>[] = [
  // Any rows. It is then as likely to be a table as a literal block.
  { because: "it is laid out", weight: DECISIVE, holds: ({ line }) => Math.max(sureness(line), 0) },
  // Rows with long explanations, which a literal block would leave out
  {
    because: "only some rows are laid out",
    weight: STRONG,
    holds: ({ line }, { lines }) => line.isLaidOut && lines.some((row) => !row.isLaidOut),
  },
  // "Green    80" over "Black    100"
  { because: "its words are aligned in columns", weight: WEAK, holds: () => true },
  // The same, with "White    70" below
  { because: "it has several rows", weight: WEAK, holds: hasSeveralRows },
  // "Tea    Heat" over "green  80"
  { because: "it has a heading row", weight: STRONG, holds: (_, grid) => grid.hasHead },
  // "Tea    Heat" over "-----  ----"
  { because: "its cells are ruled off", weight: DECISIVE, holds: isRuled },
  // "lid    keeps the heat in"
  { because: "its last column reads like English", weight: STRONG, holds: englishInLastColumn },
  // "heat = 80    # for green tea"
  { because: "its cells read like code", weight: -STRONG, holds: hasCodeCells },
  // "green    80  or  90", where other rows fill those columns
  { because: "its cells have gaps of their own", weight: -FAIR, holds: hasGapInCell },
  // "Tea:    green" over "Heat:   80"
  { because: "its rows are labelled lines", weight: -DECISIVE, holds: hasLabelledRows },
  // "lid     It keeps the heat in", among terms whose explanations stand below them
  {
    because: "it goes on from terms",
    weight: -STRONG,
    holds: ({ previous, run, at }) =>
      previous === "definition" && run !== undefined && run.members[0] !== at,
  },
  // "- green    80" over "- black    100"
  { because: "its rows are list items, or nested", weight: -DECISIVE, holds: hasItemsAsRows },
  // "green   steeps for   80" over "        two minutes"
  {
    because: "a cell wraps before the last column",
    weight: -DECISIVE,
    holds: wrapsBeforeLastColumn,
  },
  // "Bits    Meaning" and its rows, all in the last cell of "0    Control word"
  { because: "a cell holds a table of its own", weight: -DECISIVE, holds: holdsTable },
];

/** Aligned columns, ruled or not. */
export const table: Construct<Grid> = {
  name: "table",
  reading: "table",
  couldStand,
  find: findGrid,
  prior: -WEAK,
  evidence: EVIDENCE,
  build: buildTable,
};
