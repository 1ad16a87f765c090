import type { Item, Line, List } from "../document.js";
import { parseHanging } from "./hanging.js";
import { endOf, isSetIn, opensContainer } from "./layout.js";
import { follows, type Marker, markerOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, type Scope, weigh } from "./scope.js";

const RST_BULLETS = "-*+";
/** A short blank to tick is not one of the usual markers, so it stays in the text of its item. */
const TICK_BOX = "__";
const SIBLING_LOOKAHEAD = 80;

/** Whether the next line that is not part of this item opens the item after it. */
export function hasSibling(lines: Line[], at: number, marker: Marker): boolean {
  const indent = lines[at]?.indent ?? 0;
  const end = endOf(lines, at + 1, (line, index) => {
    if (index > at + SIBLING_LOOKAHEAD) return false;
    if (Math.abs(line.indent - indent) <= 1 && markerOf(line)) return false;
    return line.indent > indent || line.gap === 0;
  });
  return follows(marker, markerOf(lines[end]));
}

export function listOf(items: Item[]): List {
  return { kind: "list", items, first: items[0]?.first ?? 0, last: items.at(-1)?.last ?? 0 };
}

function readList(scope: Scope, from: number, first: Marker): Parsed {
  const items: Item[] = [];
  const isSibling = (line: Line): boolean => markerOf(line)?.family === first.family;
  let at = from;
  let previous = first;
  for (let line = scope.lines[at], indent = line?.indent ?? 0; line; line = scope.lines[at]) {
    const marker = markerOf(line);
    if (marker?.family !== first.family) break;
    // An item further left belongs to this list too, unless it is outside the text altogether.
    const isOutside = line.indent < Math.min(indent, scope.margin) - 1 || (line.indent === 0 && indent > 0);
    if (at > from && (isOutside || scope.context.isAnswered(line))) break;
    // In column 0, a number out of sequence may well be the next section's title.
    if (at > from && line.indent === 0 && !follows(previous, marker)) break;
    indent = line.indent;
    previous = marker;
    const { children, end } = parseHanging(scope, "item", {
      at,
      line,
      length: marker.text === TICK_BOX ? 0 : marker.text.length,
      isSibling,
    });
    const isKept = marker.count !== undefined || RST_BULLETS.includes(marker.text);
    const span = { first: line.number, last: scope.lines[end - 1]?.number ?? line.number };
    items.push({ marker: isKept ? marker.text : "-", tight: line.gap === 0, children, ...span });
    at = end;
  }
  return { blocks: [listOf(items)], end: at };
}

export function proposeList(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  const marker = markerOf(line);
  if (!marker || (marker.text === TICK_BOX && opensContainer(place))) return undefined;
  const next = scope.lines[at + 1];
  const isLetter = marker.count !== undefined && marker.count >= "A";
  const isPlain = marker.count === undefined ? marker.text !== "o" && marker.text !== "--" : !isLetter;
  const hangs = next?.gap === 0 && next.indent > line.indent;
  const resumes = scope.blocks
    .slice(-8)
    .some((block) => block.kind === "list" && block.items.at(-1)?.marker.length === marker.text.length);
  const weight = weigh(0, [
    [true, isPlain ? 2.5 : -0.5, "it begins with a list marker"],
    [hasSibling(scope.lines, at, marker), 2, "another item follows"],
    [hangs, 1, "its text hangs from the marker"],
    [isLetter && (marker.text.endsWith(")") || resumes), 1.5],
    [marker.text === "o" && isSetIn(place), 1],
    [opensContainer(place), scope.container === "item" ? -1.5 : -4],
  ]);
  return { reading: "list", ...weight, build: () => readList(scope, at, marker) };
}
