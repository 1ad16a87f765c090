import { type Block, paragraphOf, type Row, spanOf } from "../../document.js";
import { ENGLISH } from "../../measure/codeness.js";
import { BORDER, cutIntoCells } from "../../measure/columns.js";
import type { Measured } from "../../measure/line.js";
import { codeness, endOf, isDeeper, passageAt, share } from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place, Scope } from "../scope.js";

/** A line cut at the gutters. A cell that is empty has empty text. */
type Cells = Measured[];

/** A longer table is read as several, and a wider one is no table; both keep parsing linear. */
const [MOST_LINES, WIDEST_LINE] = [200, 200];
/** A heading may be centred over its column, and a number aligned to the right. */
const LEFT_EDGE_SLACK = 4;
const HEADING = /^[\p{Lu}\p{Lo}][^.,;=_]{0,23}$/u;
const ARROW = /^<?[-=]{3,}>$|^<[-=]{3,}$/;
const CODE_CELL = /^(?:#|\/|;|%|=|:=|::=|->|=>|\|)|[;{]$/;

const isBorder = (line: Measured | undefined): boolean =>
  line !== undefined && BORDER.test(line.text);
const isRow = (line: Measured): boolean =>
  line.hasColumnGap || / \| |-- /.test(line.text) || isBorder(line);

/** Past a blank line, a table goes on with another row or with more of its last cell. */
function findGrid(
  { scope, at, line: first }: Place,
  crossesBlanks: boolean,
): [Measured[], Cells[]] | undefined {
  const end = endOf(scope.lines, at, (line, index) => {
    if (line.indent < Math.min(first.indent, scope.margin) || index >= at + MOST_LINES)
      return false;
    if (
      line.indent + line.text.length > WIDEST_LINE ||
      (index > at && scope.context.answerAt(line))
    )
      return false;
    const offset = line.indent - first.indent;
    const next = scope.lines[index + 1];
    // A rule inside the last cell is part of a drawing, and no border of the table.
    if (line.gap === 0 || index === at)
      return offset >= -LEFT_EDGE_SLACK && !(isBorder(line) && offset > LEFT_EDGE_SLACK);
    const opensAnother = isBorder(line) || (next?.gap === 0 && isBorder(next) && index > at + 2);
    if (!crossesBlanks || opensAnother || line.marker || line.note) return false;
    return offset > LEFT_EDGE_SLACK || (offset >= -LEFT_EDGE_SLACK && line.hasColumnGap);
  });
  const lines = scope.lines.slice(at, end);
  const filled = lines.filter((line) => !isBorder(line));
  const cut = filled.length > 1 ? cutIntoCells(filled, filled.length < lines.length) : undefined;
  return cut && [lines, cut];
}

function readRow(scope: Scope, group: Cells[]): Row {
  const leading =
    group[0]?.slice(0, -1).map((cell): Block[] => (cell.text ? [paragraphOf([cell])] : [])) ?? [];
  const last = group.flatMap((cells) => cells.slice(-1));
  const filled = last.filter(({ text }) => text);
  const blocks = scope.context.parseWithin(scope, "cell", filled, filled[0]?.indent ?? 0);
  return { cells: [...leading, blocks], ...spanOf(last) };
}

export function proposeTable(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  if (scope.container === "cell" || place.opensContainer) return undefined;
  const hasRows =
    isRow(line) || (line.ending !== "colon" && passageAt(scope.lines, at).filter(isRow).length > 1);
  if (!place.forced && (line.note || !hasRows)) return undefined;
  const [lines = [], cut = []] = findGrid(place, true) ?? findGrid(place, false) ?? [];
  const groups: Cells[][] = [];
  // A line with text in its last cell alone goes on with the row above.
  for (const cells of cut)
    if (cells.slice(0, -1).some(({ text }) => text) || !groups.at(-1)?.push(cells))
      groups.push([cells]);
  if (groups.length < 2) return undefined;
  const isHeading = (cells: Cells | undefined): boolean =>
    !!cells?.every(({ text }) => HEADING.test(text));
  const isRuledOff = isBorder(
    lines[lines.findIndex((other) => !isBorder(other)) + (groups[0]?.length ?? 1)],
  );
  const hasHead = isRuledOff || (isHeading(cut[0]) && share(cut.slice(1), isHeading) < 1 / 2);
  const cells = cut.flat();
  const lastWords = codeness(cut.flatMap((each) => each.slice(-1)).filter(({ text }) => text));
  const wrapsEarly = (row: Cells): boolean =>
    !row[0]?.text && row.slice(1, -1).some((cell) => cell.hasLowerCaseWord);
  const isNested = cut.some(([first]) => first && first.text > "9" && isDeeper(first, line));
  const build = (): Parsed => {
    const rows = groups.map((group) => readRow(scope, group));
    return [[{ kind: "table", hasHead, rows, ...spanOf(lines) }], at + lines.length];
  };
  return propose("table", build, -1, [
    [groups.length > 2 ? 1.3 : 0.5, "its words are aligned in columns", true],
    [3, "it has a heading row", hasHead],
    [
      8.5,
      "its cells are ruled off",
      hasHead && (cut.length < lines.length || line.text.includes(" | ")),
    ],
    [4, "its last column reads like English", Math.min(Math.max(lastWords / ENGLISH, 0), 1)],
    [
      -5,
      "its cells read like code",
      cells.filter(({ text }) => CODE_CELL.test(text)).length >= groups.length / 2,
    ],
    [-2, "its cells have gaps of their own", cells.some((cell) => cell.hasColumnGap)],
    [
      -5,
      "its rows are labelled lines",
      share(groups, (group) => group[0]?.[0]?.ending === "colon") > 1 / 2,
    ],
    [
      -6,
      "its rows are list items, or nested",
      !hasHead && (isNested || lines.some(({ marker }) => marker)),
    ],
    [-12, "a cell wraps before the last column", cut.some(wrapsEarly)],
    [
      -16,
      "a cell holds a table of its own",
      groups.some(
        (group) => group.filter((row) => /\S {3,}\S/.test(row.at(-1)?.text ?? "")).length > 2,
      ),
    ],
    [-12, "a cell is an arrow", cells.some(({ text }) => ARROW.test(text))],
  ]);
}
