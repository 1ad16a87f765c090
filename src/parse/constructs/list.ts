import type { Item, List } from "../../document.js";
import { ENGLISH } from "../../measure/codeness.js";
import { isCutOff, type Measured } from "../../measure/line.js";
import { BARE, follows, type Marker } from "../../measure/markers.js";
import { endOf, isDeeper, passageAt, share } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { type Run, SLACK } from "../runs.js";
import { isSetIn, opensContainer, type Parsed, type Place, type Proposal, placeAt, type Scope } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const RST_BULLETS = "-*+";
/** These are words or dashes at least as often as they are bullets. */
const WEAK_BULLETS = ["o", "--"];
const COUNT = /[1Aa]/;

export function listOf(items: Item[]): List {
  return { kind: "list", items, first: items[0]?.first ?? 0, last: items.at(-1)?.last ?? 0 };
}

function hangingEndAt(scope: Scope, at: number): number {
  return hangingEnd(placeAt(scope, at), { length: scope.lines[at]?.marker?.text.length ?? 0 });
}

/** How many passages stand between one item and the next at the indent of their markers, as the first one's text. */
function flushPassages(scope: Scope, at: number, next: number): number {
  const [head, between] = [scope.lines[at], scope.lines.slice(hangingEndAt(scope, at), next)];
  if (!head || !follows(head.marker, scope.lines[next]?.marker) || between.at(-1)?.ending === "colon") return 0;
  if (between.every(({ wordCount }) => wordCount === 1) || between.some(({ indent }) => indent < head.indent)) return 0;
  const isHead = head.marker?.count !== undefined || (head.ending === "open" && isCutOff(head));
  const opensPassage = (line: Measured, index: number): boolean =>
    (index === 0 || line.gap > 0) && !isDeeper(line, head);
  return isHead ? between.filter(opensPassage).length : 0;
}

/** For each item of a run, how many such passages it has. Where most have some, the last has as many as any. */
function countFlushText(scope: Scope, { members, style }: Run): Map<number, number> {
  const counts = members.slice(1).map((next, index) => flushPassages(scope, members[index] ?? next, next));
  const isHabit = share(counts, (count) => count > 0) > 1 / 2;
  counts.push(isHabit ? counts.reduce((most, count) => Math.max(most, count)) : 0);
  // Only a count shows that what stands between two items interrupts no list.
  const isCounted = COUNT.test(style);
  return new Map(isHabit || isCounted ? members.map((at, index) => [at, counts[index] ?? 0]) : []);
}

function flushEnd({ scope, at, line: head, run }: Place, from: number): number {
  if (run) run.flushText ??= countFlushText(scope, run);
  let passages = run?.flushText?.get(at) ?? 0;
  if (passages === 0) return from;
  return endOf(scope.lines, from, (line, index) => {
    if (isDeeper(line, head)) return true;
    if (line.gap > 0 || index === from) passages--;
    return passages >= 0 && line.indent >= head.indent && scope.runs[index]?.style !== run?.style;
  });
}

function written({ text, family, count }: Marker): string {
  if (family === BARE) return `${text}.`;
  return count !== undefined || RST_BULLETS.includes(text) ? text : "-";
}

function readList({ scope, at: from, line: first }: Place): Parsed {
  const { lines, context } = scope;
  const items: Item[] = [];
  // An item further left belongs to this list too, unless it is outside the text altogether.
  const isNext = (line: Measured): boolean =>
    line.marker?.family === first.marker?.family &&
    line.indent >= Math.min(first.indent, scope.margin) - SLACK &&
    !context.isAnswered(line);
  let at = from;
  for (let line = lines[at]; line?.marker && (at === from || isNext(line)); line = lines[at]) {
    const place = placeAt(scope, at);
    const hung = hangingEndAt(scope, at);
    const end = flushEnd(place, hung);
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
