import { type Line, leastIndent } from "../document.js";
import { displayWidth, toColumns } from "../text/width.js";
import { count, SLACK } from "./passage.js";

/** A line cut into its cells, each standing in its own column. An empty cell has empty text. */
export type Cells = Line[];

/** A line with one string for each column of the screen. */
type Row = string[];

/** A long cell may come within one space of the next, but this share of them must not. */
const WIDE_SHARE = 0.6;
export const BORDER = /^(?=.*(?:--|==))[-=+| ]+$/;
/** The dash of "name -- meaning" is a gutter as much as spaces are. */
const DASH_BETWEEN_CELLS = "-- ";
const CLOSING_BAR = /\|$/;
const OUTER_BARS = /^\||\|$/g;

const isBlankColumn = (character: string | undefined): boolean =>
  character === undefined || character === " ";

/** How a row crosses a gutter: by a wide gap, by a mere space between words, or not at all. */
function crossingOf(row: Row, gutter: number, column: number): "wide" | "narrow" | "none" {
  let before = Math.min(gutter, row.length) - 1;
  while (before >= 0 && isBlankColumn(row[before])) before--;
  let after = column;
  while (after < row.length && isBlankColumn(row[after])) after++;
  if (after >= row.length) return "none";
  if (before < 0) return after === column ? "wide" : "none";
  const usualSpaces = row[before] === "." ? 2 : 1;
  return after - before - 1 > usualSpaces ? "wide" : "narrow";
}

/** Whether cells begin at `column`, after the columns from `gutter` on, which no row uses. */
function opensCells(grid: Row[], gutter: number, column: number): boolean {
  const crossings = grid.map((row) => crossingOf(row, gutter, column));
  const wide = count(crossings, (crossing) => crossing === "wide");
  const narrow = count(crossings, (crossing) => crossing === "narrow");
  if (wide < 2 || wide < (wide + narrow) * WIDE_SHARE) return false;
  return grid.some((row, index) => !isBlankColumn(row[column]) && crossings[index] === "wide");
}

/** The columns at which cells begin: after gutters that run down the whole block. */
function cellStarts(grid: Row[], left: number): number[] {
  const width = Math.max(...grid.map((row) => row.length));
  const starts = [left];
  let gutter = left;
  for (let column = left; column < width; column++) {
    if (grid.every((row) => isBlankColumn(row[column]))) continue;
    if (gutter < column && opensCells(grid, gutter, column)) starts.push(column);
    gutter = column + 1;
  }
  return starts;
}

function cellOf({ number, gap }: Line, start: number, typed: string): Line {
  const indent = start + typed.length - typed.trimStart().length;
  return { number, gap, indent, text: typed.trim() };
}

function cutAtBars(lines: Line[], isRuled: boolean): Cells[] | undefined {
  const firstBars = new Set(
    lines.map(({ indent, text }) => indent + displayWidth(text.slice(0, text.indexOf("|")))),
  );
  // Where only some rows open with a bar, their first cell is empty.
  const isBoxed = lines.every(({ text }) => text.startsWith("|"));
  const isAligned = firstBars.size === 1 && !isBoxed;
  if (!isRuled && !isAligned) return undefined;
  const rows = lines.map((line) => {
    const typed = line.text.replace(isBoxed ? OUTER_BARS : CLOSING_BAR, "").split("|");
    return typed.map((cell) => cellOf(line, 0, cell.trim()));
  });
  const isEven = rows.every((row) => row.length > 1 && row.length === rows[0]?.length);
  return isEven ? rows : undefined;
}

/** The lines as a grid. Where every row has a dash in one column, spaces take its place. */
function gridOf(lines: Line[], left: number): Row[] {
  const opensRow = ({ indent }: Line): boolean => indent <= left + SLACK;
  const rows = lines.filter(opensRow);
  const dashColumns = new Set(
    rows.map(({ indent, text }) => indent + text.indexOf(DASH_BETWEEN_CELLS)),
  );
  const isDashed =
    dashColumns.size === 1 && rows.every(({ text }) => text.includes(DASH_BETWEEN_CELLS));
  return lines.map((line) => {
    const text =
      isDashed && opensRow(line) ? line.text.replace(DASH_BETWEEN_CELLS, "   ") : line.text;
    return toColumns(" ".repeat(line.indent) + text);
  });
}

function cutAtGutters(lines: Line[]): Cells[] | undefined {
  const left = leastIndent(lines);
  const grid = gridOf(lines, left);
  const starts = cellStarts(grid, left);
  if (starts.length < 2) return undefined;
  return lines.map((line, index) => {
    const row = grid[index] ?? [];
    return starts.map((start, nth) =>
      cellOf(line, start, row.slice(start, starts[nth + 1]).join("")),
    );
  });
}

/** Cuts lines into the same number of cells each, at bars or at gutters, if that is two or more. */
export function cutIntoCells(lines: Line[], isRuled: boolean): Cells[] | undefined {
  const hasBars = lines.every(({ text }) => text.includes("|"));
  return hasBars ? cutAtBars(lines, isRuled) : cutAtGutters(lines);
}
