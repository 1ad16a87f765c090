// Lists whose items the author typed with no markers.
import { type Item, spanOf } from "../../document.js";
import { asText, type Measured } from "../../measure/line.js";
import { isDeeper } from "../../measure/passage.js";
import type { Built } from "../construct.js";
import { type Place, readWithin } from "../place.js";
import { canTake, reachAround } from "../reach.js";
import { listOf } from "./list.js";

/** The lines of one item. */
export type Entry = [first: Measured, ...others: Measured[]];

const GAP_AFTER_DATE = /^([^:]+?) {2,}(?![ -])/;

function opensOwnBlock({ scope, line: first }: Place, at: number, line: Measured): boolean {
  if (scope.runs[at]?.kind === "item" || line.form === "rule") return true;
  return line.note !== undefined && first.note === undefined;
}

/**
 * The lines that stand one under another from here, up to `mostLines` of them, each as an entry.
 * A deeper line goes with the one above, and so does one that opens no entry.
 */
export function linesAsEntries(
  place: Place,
  mostLines: number,
  opensEntry: (line: Measured) => boolean,
): Entry[] {
  const first = place.line;
  const isInner = (line: Measured): boolean => isDeeper(line, first) && line.key?.kind !== "date";
  const end = reachAround(place, place.at + 1, (line, at) => {
    if (line.isLaidOut && !first.isLaidOut && !isInner(line)) return false;
    if (line.gap > 0 || isDeeper(first, line) || at >= place.at + mostLines) return false;
    return isInner(line) || (canTake(place, at) && !opensOwnBlock(place, at, line));
  });
  const entries: Entry[] = [[first]];
  for (const line of place.lines.slice(place.at + 1, end)) {
    const goesOn = isInner(line) || !opensEntry(line);
    if (goesOn) entries.at(-1)?.push(line);
    else entries.push([line]);
  }
  return entries;
}

/** A page would close the gap after a bare date, so a colon takes its place. */
function openingOf(first: Measured): Measured {
  const isPadded = first.key?.kind === "date" && first.text.startsWith("  ", first.key.name.length);
  const text = isPadded ? first.text.replace(GAP_AFTER_DATE, "$1: ") : first.text;
  // The list has won over any display that opens here.
  return { ...asText(first), gap: 0, text };
}

export function buildUnmarkedList(place: Place, entries: Entry[], isSchedule = false): Built {
  const items = entries.map((entry, index): Item => {
    const [first, ...others] = entry;
    const children = readWithin(place, "entry", [openingOf(first), ...others], first.indent);
    return { marker: "", tight: index === 0 || first.gap === 0, children, ...spanOf(entry) };
  });
  return { blocks: [{ ...listOf(items), isSchedule }], end: place.at + entries.flat().length };
}
