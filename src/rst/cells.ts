import { toColumns } from "../text/width.js";
import type { Region } from "./regions.js";
import { SIMPLE_TABLE_BORDER } from "./syntax.js";

const COLUMN = /=+/g;

/** The lines of each cell of a simple table, row by row; or nothing, if text strays into a gutter. */
export function cellsOf(table: Region): string[][] | undefined {
  const [border = "", ...rest] = table.text.split("\n");
  const columns = [...border.matchAll(COLUMN)].map((match) => [
    match.index,
    match.index + match[0].length,
  ]);
  const cells: string[][] = [];
  for (const line of rest.map((whole) => whole.slice(table.column))) {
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
    if (pieces[0]) cells.push(...pieces.map((): string[] => []));
    for (const [index, piece] of pieces.entries())
      cells[cells.length - pieces.length + index]?.push(piece);
  }
  return cells;
}
