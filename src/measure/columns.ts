import { leastIndent } from "../document.js";
import { displayWidth, toColumns } from "../text/width.js";
import { type Measured, measureLine } from "./line.js";
import { SLACK } from "./passage.js";

/** A long cell may come within one space of the next, but most must not. */
const WIDE_SHARE = 0.6;
export const BORDER = /^(?=.*(?:--|==))[-=+| ]+$/;
/** The dash of `name -- meaning` is a gutter as much as spaces are. */
const DASH = "-- ";

const isBlank = (character: string | undefined): boolean =>
  character === undefined || character === " ";

/** Whether text resumes at `column` after a gap that a space between words does not explain. */
function resumesAt(row: string[], from: number, column: number): boolean | undefined {
  const before = row.findLastIndex((character, index) => index < from && !isBlank(character));
  const after = row.findIndex((character, index) => index >= column && !isBlank(character));
  if (before < 0 || after < 0) return after === column || undefined;
  return after - before > (row[before] === "." ? 3 : 2);
}

/** The columns at which cells begin: after gutters that run down the whole block. */
function cellStarts(grid: string[][], left: number): number[] {
  const starts = [left];
  let gutter = left;
  for (let column = left; grid.some((row) => column < row.length); column++) {
    if (grid.every((row) => isBlank(row[column]))) continue;
    const crossing =
      gutter < column ? grid.flatMap((row) => resumesAt(row, gutter, column) ?? []) : [];
    const opensCell = (row: string[]): unknown =>
      !isBlank(row[column]) && resumesAt(row, gutter, column);
    const wide = crossing.filter(Boolean).length;
    if (wide >= 2 && wide >= crossing.length * WIDE_SHARE && grid.some(opensCell))
      starts.push(column);
    gutter = column + 1;
  }
  return starts;
}

function cellOf({ number, gap }: Measured, start: number, cell: string): Measured {
  return measureLine({
    number,
    gap,
    indent: start + cell.length - cell.trimStart().length,
    text: cell.trim(),
  });
}

function cutAtBars(lines: Measured[], isRuled: boolean): Measured[][] | undefined {
  const bars = new Set(
    lines.map(({ indent, text }) => indent + displayWidth(text.slice(0, text.indexOf("|")))),
  );
  if (!isRuled && (bars.size > 1 || lines[0]?.text.startsWith("|"))) return undefined;
  const cells = (line: Measured): string[] => line.text.replace(/^\||\|$/g, "").split("|");
  const rows = lines.map((line) => cells(line).map((cell) => cellOf(line, 0, cell.trim())));
  return rows.every((row) => row.length > 1 && row.length === rows[0]?.length) ? rows : undefined;
}

/** Cuts lines into the same number of cells each, at bars or at gutters, if that gives two or more. */
export function cutIntoCells(lines: Measured[], isRuled: boolean): Measured[][] | undefined {
  if (lines.every((line) => line.text.includes("|"))) return cutAtBars(lines, isRuled);
  const left = leastIndent(lines);
  const heads = lines.filter(({ indent }) => indent <= left + SLACK);
  const dashes = new Set(
    heads.map(({ indent, text }) => (text.includes(DASH) ? indent + text.indexOf(DASH) : 0)),
  );
  const isDashed = dashes.size === 1 && !dashes.has(0);
  const grid = lines.map(({ indent, text }) =>
    toColumns(
      " ".repeat(indent) + (isDashed && indent <= left + SLACK ? text.replace(DASH, "   ") : text),
    ),
  );
  const starts = cellStarts(grid, left);
  const cut = (line: Measured, row: number): Measured[] =>
    starts.map((start, index) =>
      cellOf(line, start, grid[row]?.slice(start, starts[index + 1]).join("") ?? ""),
    );
  return starts.length > 1 ? lines.map(cut) : undefined;
}
