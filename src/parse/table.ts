import { type Block, type Line, paragraphOf, type Row, spanOf } from "../document.js";
import { isEnglish } from "./codeness.js";
import { type CutLine, cutIntoCells, isBorder } from "./columns.js";
import { endOf, opensContainer } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, type Scope, weigh } from "./scope.js";
import { hasColumnGap } from "./shapes.js";

/** A longer table is read as several, and a wider one is no table; both keep parsing linear. */
const MOST_LINES = 200;
const WIDEST_LINE = 200;
/** A heading may be centred over its column, and a number aligned to the right. */
const LEFT_EDGE_SLACK = 4;
const LONGEST_HEADING = 25;
const HEADING = /^[\p{Lu}\p{Lo}][^.,;=_]*$/u;
const CODE_CELL = /^(?:#|\/|;|%|=|:=|::=|->|=>|\|)|[;{]$/;

interface Grid {
  lines: Line[];
  cut: CutLine[];
}

function looksLikeRow(text: string): boolean {
  return hasColumnGap(text) || text.includes(" | ") || text.includes("-- ") || isBorder(text);
}

/** Past a blank line, a table goes on with another row or with more of its last cell. */
function tableEnd({ scope, at, line: first }: Place, crossesBlanks: boolean): number {
  const { lines } = scope;
  return endOf(lines, at + 1, (line, index) => {
    const isOutside = line.indent < Math.min(first.indent, scope.margin) || scope.context.isAnswered(line);
    if (isOutside || index >= at + MOST_LINES || line.indent + line.text.length > WIDEST_LINE) return false;
    // A rule inside the last cell is part of a drawing, and no border of the table.
    if (isBorder(line.text) && (line.gap > 0 || line.indent > first.indent + LEFT_EDGE_SLACK)) return false;
    if (line.gap === 0) return line.indent >= first.indent - LEFT_EDGE_SLACK;
    const next = lines[index + 1];
    const opensAnother = next?.gap === 0 && isBorder(next.text) && index > at + 2;
    if (!crossesBlanks || opensAnother || markerOf(line) || noteLabelOf(line)) return false;
    const offset = line.indent - first.indent;
    return offset > LEFT_EDGE_SLACK || (offset >= -LEFT_EDGE_SLACK && hasColumnGap(line.text));
  });
}

function findGrid(place: Place): Grid | undefined {
  for (const crossesBlanks of [true, false]) {
    const lines = place.scope.lines.slice(place.at, tableEnd(place, crossesBlanks));
    const filled = lines.filter((line) => !isBorder(line.text));
    const cut = filled.length > 1 ? cutIntoCells(filled, filled.length < lines.length) : undefined;
    if (cut) return { lines, cut };
  }
  return undefined;
}

/** A line with text in its last cell alone goes on with the row above. */
function groupRows(cut: CutLine[]): CutLine[][] {
  const rows: CutLine[][] = [];
  for (const cells of cut) {
    const open = rows.at(-1);
    if (open && cells.slice(0, -1).every((cell) => !cell.text)) open.push(cells);
    else rows.push([cells]);
  }
  return rows;
}

function readRow(scope: Scope, group: CutLine[]): Row {
  const [cells = []] = group;
  const leading = cells.slice(0, -1).map((cell): Block[] => (cell.text ? [paragraphOf([cell])] : []));
  const last = group.flatMap((line) => line.slice(-1));
  const filled = last.filter((line) => line.text);
  const blocks = scope.context.parseWithin(scope, "cell", filled, filled[0]?.indent ?? 0);
  return { cells: [...leading, blocks], ...spanOf(last) };
}

function hasHeadRow({ lines, cut }: Grid): boolean {
  const [head = [], ...body] = cut;
  const headLines = groupRows(cut)[0]?.length ?? 1;
  const below = lines[lines.findIndex((line) => !isBorder(line.text)) + headLines];
  if (below && isBorder(below.text)) return true;
  const isHeading = (cells: CutLine): boolean =>
    cells.every((cell) => HEADING.test(cell.text) && cell.text.length < LONGEST_HEADING);
  return isHeading(head) && body.filter(isHeading).length < body.length / 2;
}

export function proposeTable(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  if (scope.container === "cell" || opensContainer(place) || line.indent + line.text.length > WIDEST_LINE)
    return undefined;
  if (!forced && (!looksLikeRow(line.text) || markerOf(line) || noteLabelOf(line))) return undefined;
  const grid = findGrid(place);
  const groups = groupRows(grid?.cut ?? []);
  if (!grid || groups.length < 2) return undefined;
  const hasHead = hasHeadRow(grid);
  const cells = grid.cut.flat().filter((cell) => cell.text);
  const lastCells = grid.cut.flatMap((cut) => cut.slice(-1)).filter((cell) => cell.text);
  const isRuled = grid.cut.length < grid.lines.length;
  const weight = weigh(-0.5, [
    [true, 0, "its words are aligned in columns"],
    [hasHead, 3, "it has a heading row"],
    [hasHead && (isRuled || line.text.includes(" | ")), 8.5],
    [groups.length > 2, 0.8],
    [isEnglish(lastCells), 2.3, "its last column reads like English"],
    [cells.filter((cell) => CODE_CELL.test(cell.text)).length >= groups.length / 2, -5],
    [cells.some((cell) => hasColumnGap(cell.text)), -2],
    [groups.every((group) => group[0]?.[0]?.text.endsWith(":")), -3],
  ]);
  const build = (): Parsed => {
    const rows = groups.map((group) => readRow(scope, group));
    return { blocks: [{ kind: "table", hasHead, rows, ...spanOf(grid.lines) }], end: at + grid.lines.length };
  };
  return { reading: "table", ...weight, build };
}
