import { type Block, paragraphOf, type Row, spanOf } from "../../document.js";
import { ENGLISH } from "../../measure/codeness.js";
import { type CutLine, cutIntoCells, isBorder } from "../../measure/columns.js";
import { type Measured, measureLine } from "../../measure/line.js";
import { BARE } from "../../measure/markers.js";
import { codeness, endOf, INDENT_STEP, passageAt, share } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { opensContainer, type Parsed, type Place, type Proposal, type Scope } from "../scope.js";

/** A longer table is read as several, and a wider one is no table; both keep parsing linear. */
const MOST_LINES = 200;
const WIDEST_LINE = 200;
/** A heading may be centred over its column, and a number aligned to the right. */
const LEFT_EDGE_SLACK = 4;
const LONGEST_HEADING = 25;
const HEADING = /^[\p{Lu}\p{Lo}][^.,;=_]*$/u;
const RUNS_ON = /^[a-z]+ [a-z]/;
const CODE_CELL = /^(?:#|\/|;|%|=|:=|::=|->|=>|\|)|[;{]$/;

interface Grid {
  lines: Measured[];
  cut: CutLine[];
}

function looksLikeRow({ text, hasColumnGap }: Measured): boolean {
  return hasColumnGap || text.includes(" | ") || text.includes("-- ") || isBorder(text);
}

function opensRows({ scope, at, line }: Place): boolean {
  return looksLikeRow(line) || (passageAt(scope.lines, at).filter(looksLikeRow).length > 1 && line.ending !== "colon");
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
    if (!crossesBlanks || opensAnother || line.marker || line.note) return false;
    const offset = line.indent - first.indent;
    return offset > LEFT_EDGE_SLACK || (offset >= -LEFT_EDGE_SLACK && line.hasColumnGap);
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
  const filled = last.filter((line) => line.text).map(measureLine);
  const blocks = scope.context.parseWithin(scope, "cell", filled, filled[0]?.indent ?? 0);
  return { cells: [...leading, blocks], ...spanOf(last) };
}

/** Only the last column can wrap, so this line would pass for a row. */
function wrapsEarly([first, ...others]: CutLine): boolean {
  return !first?.text && others.slice(0, -1).some(({ text }) => RUNS_ON.test(text));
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
  if (!forced && (line.note || !opensRows(place))) return undefined;
  const grid = findGrid(place);
  const groups = groupRows(grid?.cut ?? []);
  if (!grid || groups.length < 2) return undefined;
  const hasHead = hasHeadRow(grid);
  const cells = grid.cut
    .flat()
    .filter((cell) => cell.text)
    .map(measureLine);
  const lastCells = grid.cut
    .flatMap((cut) => cut.slice(-1))
    .filter((cell) => cell.text)
    .map(measureLine);
  const isRuled = grid.cut.length < grid.lines.length;
  const weight = weigh(-1, [
    [0.5, "its words are aligned in columns", true],
    [3, "it has a heading row", hasHead],
    [8.5, "its cells are ruled off", hasHead && (isRuled || line.text.includes(" | "))],
    [0.8, "it has several rows", groups.length > 2],
    [4, "its last column reads like English", Math.min(Math.max(codeness(lastCells) / ENGLISH, 0), 1)],
    [-5, "its cells read like code", cells.filter((cell) => CODE_CELL.test(cell.text)).length >= groups.length / 2],
    [-2, "its cells have gaps of their own", cells.some((cell) => cell.hasColumnGap)],
    [-5, "its rows are labelled lines", share(groups, (group) => group[0]?.[0]?.text.endsWith(":") === true) > 1 / 2],
    [
      -4,
      "its rows are nested",
      !hasHead && grid.cut.some(([cell]) => cell && cell.text > "9" && cell.indent >= line.indent + INDENT_STEP),
    ],
    [-12, "a cell wraps before the last column", grid.cut.some(wrapsEarly)],
    [-6, "its rows are list items", grid.lines.some(({ marker }) => marker && marker.family !== BARE)],
  ]);
  const build = (): Parsed => {
    const rows = groups.map((group) => readRow(scope, group));
    return { blocks: [{ kind: "table", hasHead, rows, ...spanOf(grid.lines) }], end: at + grid.lines.length };
  };
  return { reading: "table", ...weight, build };
}
