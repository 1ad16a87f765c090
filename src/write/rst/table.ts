import type { Block, Row, Table } from "../../document.js";
import { widthRange } from "../../text/width.js";
import { Page } from "./page.js";

const GUTTER = "  ";
/** With nothing in its first column a line would continue the row above, so an empty comment stands there. */
const EMPTY_FIRST_CELL = "..";
const LIKE_A_BORDER = /^[-= ]+$/;

type WriteBlocks = (blocks: Block[], page: Page) => void;

function writeCells({ cells, first }: Row, { links }: Page, writeBlocks: WriteBlocks): Page[] {
  return cells.map((blocks, column) => {
    const cell = new Page(links);
    writeBlocks(blocks, cell);
    if (column === 0 && blocks.length === 0) cell.add(EMPTY_FIRST_CELL, first);
    if (column === 0 && LIKE_A_BORDER.test(cell.lines[0] ?? ""))
      cell.lines[0] = `\\${cell.lines[0]}`;
    return cell;
  });
}

function pad(text: string, width: number): string {
  return text + " ".repeat(width - widthRange(text).least);
}

/** How far right a reader that takes doubtful characters for wide ones would find the text after these cells. */
function driftOf(cells: Page[]): number {
  return cells
    .map(({ lines }) => widthRange(lines[0] ?? ""))
    .reduce((sum, { least, most }) => sum + most - least, 0);
}

/** Room for the cell wherever it is found. */
function widthOf(cells: Page[], column: number): number {
  const widest = (cells[column]?.lines ?? []).reduce(
    (most, line) => Math.max(most, widthRange(line).most),
    0,
  );
  return widest + driftOf(cells.slice(0, column));
}

/** A simple table. */
export function writeTable(table: Table, page: Page, writeBlocks: WriteBlocks): void {
  const rows = table.rows.map((row) => writeCells(row, page, writeBlocks));
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(EMPTY_FIRST_CELL.length, ...rows.map((cells) => widthOf(cells, column))),
  );
  const border = widths.map((width) => "=".repeat(width)).join(GUTTER);
  page.add(border, table.first);
  rows.forEach((cells, index) => {
    const origin = table.rows[index]?.first ?? table.first;
    const last = cells.at(-1);
    // Only its first line would drift, so a cell of several lines starts below the others.
    if (last && last.lines.length > 1 && driftOf(cells.slice(0, -1)) > 0) {
      last.lines.unshift("");
      last.origins.unshift(origin);
    }
    const height = Math.max(...cells.map((cell) => cell.lines.length));
    for (let line = 0; line < height; line++) {
      const padded = cells.map((cell, column) => pad(cell.lines[line] ?? "", widths[column] ?? 0));
      page.add(padded.join(GUTTER).trimEnd(), cells.at(-1)?.origins[line] ?? origin);
    }
    if (index === 0 && table.hasHead) page.add(border, origin);
  });
  page.add(border, table.last);
}
