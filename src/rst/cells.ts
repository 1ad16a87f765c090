import { toColumns } from "../text/width.js";
import type { Region } from "./regions.js";
import { GRID_TABLE_TOP, SIMPLE_TABLE_BORDER } from "./syntax.js";

export interface TableRow {
  /** How many lines below the top of the table it starts. */
  below: number;
  /** The lines of each cell. */
  cells: string[][];
}

const COLUMN = /=+/g;
const GRID_BORDER = /^\+[-=+]+\+$/;
/** The part of a border that stands beside a cell of several rows. */
const PIECE_OF_BORDER = /^[-=]{3,}$/;

function linesOf({ text, column }: Region): string[] {
  return text.split("\n").map((line, at) => (at === 0 ? line : line.slice(column)).trimEnd());
}

/** It gives nothing if text strays into a gutter. */
export function simpleRowsOf(table: Region): TableRow[] | undefined {
  const lines = linesOf(table);
  const columns = [...(lines[0] ?? "").matchAll(COLUMN)].map((match) => [
    match.index,
    match.index + match[0].length,
  ]);
  const rows: TableRow[] = [];
  for (const [below, line] of lines.entries()) {
    if (SIMPLE_TABLE_BORDER.test(line)) continue;
    const characters = toColumns(line);
    const pieces = columns.map(([start], index) =>
      characters
        .slice(start, columns[index + 1]?.[0])
        .join("")
        .trimEnd(),
    );
    const strays = columns.slice(0, -1).some(([, end = 0]) => (characters[end] ?? " ") !== " ");
    if (strays) return undefined;
    const isUnderBorder = SIMPLE_TABLE_BORDER.test(lines[below - 1] ?? "");
    if (pieces[0] || isUnderBorder) rows.push({ below, cells: pieces.map(() => []) });
    for (const [index, piece] of pieces.entries()) rows.at(-1)?.cells[index]?.push(piece);
  }
  return rows;
}

/** A bar parts two cells only in a column where some border has a corner. */
function gridRowsOf(table: Region): TableRow[] {
  const lines = linesOf(table);
  const borders = lines.filter((line) => GRID_BORDER.test(line));
  const corners = new Set(borders.flatMap((line) => [...line.matchAll(/\+/g)].map((m) => m.index)));
  const rows: TableRow[] = [];
  for (const [at, line] of lines.entries()) {
    if (GRID_BORDER.test(line)) {
      rows.push({ below: at + 1, cells: [] });
      continue;
    }
    const characters = toColumns(line);
    const walls = characters.flatMap((each, column) =>
      corners.has(column) && "|+".includes(each) ? column : [],
    );
    const cells = rows.at(-1)?.cells ?? [];
    for (const [nth, wall] of walls.entries()) {
      const piece = characters.slice(wall + 1, walls[nth + 1]).join("");
      cells[wall] ??= [];
      cells[wall].push(PIECE_OF_BORDER.test(piece) ? "" : piece.trimEnd());
    }
  }
  // Until here, a cell's index is the column of its left wall.
  return rows.map(({ below, cells }) => ({ below, cells: Object.values(cells) }));
}

export function rowsOf(table: Region): TableRow[] | undefined {
  const [top = ""] = table.text.split("\n", 1);
  return GRID_TABLE_TOP.test(top.trimEnd()) ? gridRowsOf(table) : simpleRowsOf(table);
}
