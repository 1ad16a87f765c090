// Some authors do not indent an item's later paragraphs. They stand flush with its marker:
//
//     1. Warm the pot
//
//     A cold pot takes the heat from the water.
//
//     2. Add the leaves
import type { Measured } from "../../measure/line.js";
import { follows } from "../../measure/markers.js";
import { count, isDeeper, most } from "../../measure/passage.js";
import { moveTo, type Place } from "../place.js";
import { reachAround } from "../reach.js";
import type { Run } from "../runs.js";
import { hangingEnd } from "./hanging.js";

/** For each item of a run, by its index, how many flush passages are its own. */
const counted = new WeakMap<Run, Map<number, number>>();

/** An item that could have text under it: it has a number, or is a headline. */
function headsText({ marker, ending, isVeryShort }: Measured): boolean {
  const isHeadline = isVeryShort && (ending === "open" || ending === "question");
  return marker?.count !== undefined || isHeadline;
}

/** How many flush passages stand between this item and the next, as this one's text. */
function passagesBefore(place: Place, next: number): number {
  const { lines, line: head } = place;
  if (!headsText(head) || !follows(head.marker, lines[next]?.marker)) return 0;
  const between = lines.slice(hangingEnd(place, head.marker?.text.length ?? 0), next);
  const leadsIntoNext = between.at(-1)?.ending === "colon";
  // An "or" between two items belongs to neither.
  const isConnective = between.every(({ wordCount }) => wordCount === 1);
  if (leadsIntoNext || isConnective || between.some(({ indent }) => indent < head.indent)) return 0;
  return count(between, (line, index) => (index === 0 || line.gap > 0) && !isDeeper(line, head));
}

/** Where most items have such text the last has too. Otherwise only a count shows whose it is. */
function countPassages(place: Place, { members }: Run): Map<number, number> {
  const counts = members
    .slice(1)
    .map((next, nth) => passagesBefore(moveTo(place, members[nth] ?? next), next));
  const isHabit = most(counts, (passages) => passages > 0);
  counts.push(isHabit ? counts.reduce((a, b) => Math.max(a, b)) : 0);
  const owned = new Map<number, number>();
  members.forEach((at, nth) => {
    if (isHabit || place.lines[at]?.marker?.count) owned.set(at, counts[nth] ?? 0);
  });
  return owned;
}

function ownPassages(place: Place): number {
  if (!place.run || !place.hasSiblings) return 0;
  const counts = counted.get(place.run) ?? countPassages(place, place.run);
  counted.set(place.run, counts);
  return counts.get(place.at) ?? 0;
}

/** The end of this item's flush text, which would begin at `from`. */
export function flushEnd(place: Place, from: number): number {
  const head = place.line;
  let passagesLeft = ownPassages(place);
  return reachAround(place, from, (line, at) => {
    const isFlush = !isDeeper(line, head);
    if (at === from || (isFlush && line.gap > 0)) passagesLeft--;
    const isNextItem = isFlush && line.marker?.family === head.marker?.family;
    return passagesLeft >= 0 && line.indent >= head.indent && !isNextItem;
  });
}
