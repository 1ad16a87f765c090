import { type Line, leastIndent } from "../document.js";
import { displayWidth, toColumns } from "../width.js";

/** A line cut at the gutters. A cell that is empty has empty text. */
export type CutLine = Line[];

/** A long cell may come within one space of the next, but most must not. */
const WIDE_SHARE = 0.6;
const BORDER = /^[-=+| ]+$/;
const BORDER_RUN = /--|==/;
/** The dash of `name -- meaning` is a gutter as much as spaces are. */
const DASH = "-- ";

export function isBorder(text: string): boolean {
  return BORDER.test(text) && BORDER_RUN.test(text);
}

function isBlank(character: string | undefined): boolean {
  return character === undefined || character === " ";
}

/** Whether text resumes at `column` after a gap that a space between words does not explain. */
function resumesAt(row: string[], from: number, column: number): boolean | undefined {
  const before = row.findLastIndex((character, index) => index < from && !isBlank(character));
  const after = row.findIndex((character, index) => index >= column && !isBlank(character));
  if (before < 0 && after === column) return true;
  if (before < 0 || after < 0) return undefined;
  return after - before > (row[before] === "." ? 3 : 2);
}

/** The columns at which cells begin: after gutters that run down the whole block. */
function cellStarts(grid: string[][], left: number): number[] {
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const starts = [left];
  let gutter: number | undefined;
  for (let column = left; column < width; column++) {
    if (grid.every((row) => isBlank(row[column]))) {
      gutter ??= column;
      continue;
    }
    if (gutter === undefined) continue;
    const from = gutter;
    const crossing = grid.map((row) => resumesAt(row, from, column)).filter((wide) => wide !== undefined);
    const wide = crossing.filter(Boolean).length;
    if (wide >= 2 && wide >= crossing.length * WIDE_SHARE) starts.push(column);
    gutter = undefined;
  }
  return starts;
}

function cutAt(line: Line, row: string[], starts: number[]): CutLine {
  return starts.map((start, index) => {
    const cell = row.slice(start, starts[index + 1]).join("");
    const text = cell.trim();
    return { number: line.number, gap: line.gap, indent: start + cell.length - cell.trimStart().length, text };
  });
}

function cutAtBars(lines: Line[]): CutLine[] | undefined {
  const rows = lines.map((line) => {
    const cells = line.text.replace(/^\||\|$/g, "").split("|");
    return cells.map((cell) => ({ number: line.number, gap: line.gap, indent: 0, text: cell.trim() }));
  });
  return rows.every((row) => row.length > 1 && row.length === rows[0]?.length) ? rows : undefined;
}

/** Cuts lines into the same number of cells each, at bars or at gutters, if that gives two or more. */
export function cutIntoCells(lines: Line[], isRuled: boolean): CutLine[] | undefined {
  if (lines.every((line) => line.text.includes("|"))) {
    const barColumns = new Set(
      lines.map((line) => line.indent + displayWidth(line.text.slice(0, line.text.indexOf("|")))),
    );
    const isAligned = barColumns.size === 1 && !lines[0]?.text.startsWith("|");
    return isRuled || isAligned ? cutAtBars(lines) : undefined;
  }
  const left = leastIndent(lines);
  const opensRow = (line: Line): boolean => line.indent <= left + 1;
  const dashes = lines
    .filter(opensRow)
    .map(({ indent, text }) => (text.includes(DASH) ? indent + text.indexOf(DASH) : -1));
  const isDashed = dashes.every((column) => column > 0 && column === dashes[0]);
  const textOf = (line: Line): string => (isDashed && opensRow(line) ? line.text.replace(DASH, "   ") : line.text);
  const grid = lines.map((line) => toColumns(" ".repeat(line.indent) + textOf(line)));
  const starts = cellStarts(grid, left);
  return starts.length > 1 ? lines.map((line, index) => cutAt(line, grid[index] ?? [], starts)) : undefined;
}
