import type { Item, List } from "../../document.js";
import { ENGLISH } from "../../measure/codeness.js";
import { isCutOff, type Measured } from "../../measure/line.js";
import { BARE, follows, type Marker } from "../../measure/markers.js";
import { endOf, passageAt, share } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { type Run, SLACK } from "../runs.js";
import { isSetIn, opensContainer, type Parsed, type Place, type Proposal, placeAt, type Scope } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const RST_BULLETS = "-*+";
/** These are words or dashes at least as often as they are bullets. */
const WEAK_BULLETS = ["o", "--"];
const MOST_HEADS = 40;

export function listOf(items: Item[]): List {
  return { kind: "list", items, first: items[0]?.first ?? 0, last: items.at(-1)?.last ?? 0 };
}

function hangingEndAt(scope: Scope, at: number): number {
  return hangingEnd(placeAt(scope, at), { length: scope.lines[at]?.marker?.text.length ?? 0 });
}

/**
 * Some authors set the text of their items at the indent of the markers. If most of a run does, this is the
 * greatest number of such passages under one item, which bounds the last.
 */
function flushPassages(scope: Scope, { members, indent }: Run): number {
  const heads = members.slice(0, MOST_HEADS);
  const counts = heads.slice(1).map((next, index) => {
    const at = heads[index] ?? 0;
    const [head, between] = [scope.lines[at], scope.lines.slice(hangingEndAt(scope, at), next)];
    const hasText = between.some(({ wordCount }) => wordCount > 1);
    const isHead = head?.marker?.count !== undefined || (head?.ending === "open" && isCutOff(head));
    const leadsIn = between.at(-1)?.ending === "colon" || !follows(head?.marker, scope.lines[next]?.marker);
    if (!hasText || !isHead || leadsIn || between.some((line) => line.indent < indent)) return 0;
    return between.filter((line, offset) => (offset === 0 || line.gap > 0) && line.indent <= indent + SLACK).length;
  });
  return share(counts, (count) => count > 0) > 1 / 2 ? Math.max(...counts) : 0;
}

function flushEnd({ scope, at, line: head, run }: Place, from: number, mostPassages: number): number {
  const isLast = run?.members.at(-1) === at;
  let passages = 0;
  return endOf(scope.lines, from, (line, index) => {
    if (line.indent > head.indent + SLACK) return true;
    if (line.gap > 0 || index === from) passages++;
    const isSibling = scope.runs[index]?.style === run?.style;
    return !isSibling && line.indent >= head.indent && (!isLast || passages <= mostPassages);
  });
}

function written({ text, family, count }: Marker): string {
  if (family === BARE) return `${text}.`;
  return count !== undefined || RST_BULLETS.includes(text) ? text : "-";
}

function readList({ scope, at: from, line: first, run }: Place): Parsed {
  const { lines, context } = scope;
  const items: Item[] = [];
  if (run) run.flushPassages ??= flushPassages(scope, run);
  const mostFlush = run?.flushPassages ?? 0;
  // An item further left belongs to this list too, unless it is outside the text altogether.
  const isNext = (line: Measured): boolean =>
    line.marker?.family === first.marker?.family &&
    line.indent >= Math.min(first.indent, scope.margin) - SLACK &&
    !context.isAnswered(line);
  let at = from;
  for (let line = lines[at]; line?.marker && (at === from || isNext(line)); line = lines[at]) {
    const place = placeAt(scope, at);
    const hung = hangingEndAt(scope, at);
    const end = mostFlush > 0 ? flushEnd(place, hung, mostFlush) : hung;
    const children = readHanging(place, "item", line.marker.text.length, hung);
    if (end > hung) children.push(...context.parseWithin(scope, "continuation", lines.slice(hung, end), line.indent));
    const span = { first: line.number, last: lines[end - 1]?.number ?? line.number };
    items.push({ marker: written(line.marker), tight: line.gap === 0, children, ...span });
    at = end;
  }
  return { blocks: [listOf(items)], end: at };
}

export function proposeList(place: Place): Proposal | undefined {
  const { scope, at, line, below, run, forced } = place;
  const { marker } = line;
  if (!marker || (!run && !forced)) return undefined;
  const [opening, second] = run?.members.slice(0, 2).map((member) => scope.lines[member]?.marker) ?? [];
  const isLetter = marker.count !== undefined && marker.count >= "A";
  const isWeak = isLetter || WEAK_BULLETS.includes(marker.text) || marker.family === BARE;
  const rows = passageAt(scope.lines, at).filter((other) => other.marker);
  const weight = weigh(-0.5, [
    [3, "it begins with a list marker", !isWeak],
    [2, "another item follows", follows(opening, second)],
    [1, "its text hangs from the marker", below?.gap === 0 && below.indent > line.indent],
    [1.5, "its letter has a bracket", isLetter && marker.text.endsWith(")")],
    [1, "it is indented", isWeak && isSetIn(place)],
    [
      -6,
      "its items are rows of columns",
      rows.length > 1 && rows.every((row) => row.hasColumnGap && row.codeness > ENGLISH),
    ],
    [scope.container === "item" ? -1.5 : -4, "it stands beside another marker", opensContainer(place)],
  ]);
  return { reading: "list", ...weight, build: () => readList(place) };
}
