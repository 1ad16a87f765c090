import type { Item, List } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { follows } from "../../measure/markers.js";
import { endOf, isDeeper, SLACK, share, WINDOW } from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Run } from "../runs.js";
import { type Place, placeAt, type Scope } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

/** These are words or dashes at least as often as they are markers. */
const WEAK_MARKER = /^(?:--|\(?[A-Za-z]|\d+$)/;

export function listOf(items: Item[]): List {
  return { kind: "list", items, first: items[0]?.first ?? 0, last: items.at(-1)?.last ?? 0 };
}

/** How many passages stand between one item and the next at the indent of their markers, as the first one's text. */
function flushPassages(place: Place, next: number): number {
  const { scope, line: head } = place;
  const between = scope.lines.slice(hangingEnd(place, head.marker?.text.length ?? 0), next);
  const isHead =
    head.marker?.count !== undefined ||
    (["open", "question"].includes(head.ending) && head.isCutOff);
  if (
    !isHead ||
    !follows(head.marker, scope.lines[next]?.marker) ||
    between.at(-1)?.ending === "colon"
  )
    return 0;
  if (
    between.every(({ wordCount }) => wordCount === 1) ||
    between.some(({ indent }) => indent < head.indent)
  )
    return 0;
  return between.filter((line, index) => (index === 0 || line.gap > 0) && !isDeeper(line, head))
    .length;
}

/** That number for each item. Where most have such text the last has too; else only a count shows whose it is. */
function countFlushText(scope: Scope, { members }: Run): Run["flushText"] {
  const counts = members
    .slice(1)
    .map((next, index) => flushPassages(placeAt(scope, members[index] ?? next), next));
  const isHabit = share(counts, (count) => count > 0) > 1 / 2;
  counts.push(isHabit ? counts.reduce((most, count) => Math.max(most, count)) : 0);
  return new Map(
    members.map((at, nth) => [at, isHabit || scope.lines[at]?.marker?.count ? counts[nth] : 0]),
  );
}

function readItem(place: Place): [item: Item, end: number] {
  const { scope, at, line: head, run } = place;
  const { text = "", family } = head.marker ?? {};
  if (run) run.flushText ??= countFlushText(scope, run);
  let passages = run?.flushText?.get(at) ?? 0;
  const hung = hangingEnd(place, text.length);
  const end = endOf(scope.lines, hung, (line, index) => {
    if (scope.context.answerAt(line) === "title") return false;
    if (index === hung || (line.gap > 0 && !isDeeper(line, head))) passages--;
    return (
      passages >= 0 &&
      line.indent >= head.indent &&
      (isDeeper(line, head) || line.marker?.family !== family)
    );
  });
  const hanging = readHanging(place, "item", text.length, hung);
  const children =
    end > hung
      ? hanging.concat(
          scope.context.parseWithin(scope, "flush", scope.lines.slice(hung, end), head.indent),
        )
      : hanging;
  const last = scope.lines[end - 1]?.number ?? head.number;
  return [{ marker: text, tight: head.gap === 0, children, first: head.number, last }, end];
}

export function proposeList(place: Place): Proposal | undefined {
  const { scope, line, below, run } = place;
  const { marker } = line;
  if (!marker || (!run && !place.forced)) return undefined;
  const build = (): Parsed => {
    // An item further left belongs to this list too, unless it is outside the text altogether.
    const leftmost = Math.min(line.indent, scope.margin) - SLACK;
    const isNext = (next: Measured | undefined): boolean =>
      next?.marker?.family === marker.family &&
      next.indent >= leftmost &&
      !scope.context.answerAt(next);
    const items: Item[] = [];
    let at = place.at;
    while (at === place.at || isNext(scope.lines[at])) {
      const [item, end] = readItem(placeAt(scope, at));
      items.push(item);
      at = end;
    }
    return [[listOf(items)], at];
  };
  const items = run?.members.slice(0, WINDOW).map((member) => scope.lines[member]) ?? [];
  return propose("list", build, -0.5, [
    [3, "it begins with a list marker", !WEAK_MARKER.test(marker.text)],
    [2, "another item follows", follows(items[0]?.marker, items[1]?.marker)],
    [1, "its text hangs from the marker", below?.gap === 0 && below.indent > line.indent],
    [1.5, "it has a bracket, or is indented", marker.text.endsWith(")") || place.isSetIn],
    [
      -6,
      "its items are rows",
      !!marker.count && place.hasSiblings && items.every((item) => item?.hasColumnGap),
    ],
    [
      -4,
      "it closes a bracket from above",
      line.gap === 0 && line.closesBracket && !marker.count && !place.hasSiblings,
    ],
    [scope.container === "item" ? -3 : -5, "it stands beside another marker", place.opensContainer],
  ]);
}
