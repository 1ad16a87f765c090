// How far a block reaches. Every construct finds its end through these, so that none runs over a
// line at which another block is known to begin: a patch, or a passage that the user has settled.
import type { Item } from "../document.js";
import { endOf, type LineTest } from "../measure/passage.js";
import { moveTo, type Place } from "./place.js";

/** The end of a block that holds only text: the first line from `from` on that fails the test. */
export function reach({ scope, lines }: Place, from: number, holds: LineTest): number {
  return endOf(lines, from, (line, at) => !scope.reader.knownStart(line) && holds(line, at));
}

/** The same for a block that holds other blocks. They may be anything but titles. */
export function reachAround({ scope, lines }: Place, from: number, holds: LineTest): number {
  const isTitle: LineTest = (line) => scope.reader.knownStart(line) === "title";
  return endOf(lines, from, (line, at) => !isTitle(line, at) && holds(line, at));
}

/** Whether the block at `place` may take the line at `at` as one more of its items or rows. */
export function canTake({ scope, lines }: Place, at: number): boolean {
  const line = lines[at];
  return line !== undefined && !scope.reader.knownStart(line);
}

export interface ReadItem {
  item: Item;
  end: number;
}

/** Reads the item here, and those that follow it directly. */
export function readItems(
  first: Place,
  readItem: (place: Place) => ReadItem,
  isNext: (place: Place) => boolean,
): { items: Item[]; end: number } {
  const items: Item[] = [];
  for (let place = first; ; ) {
    const { item, end } = readItem(place);
    items.push(item);
    if (!canTake(first, end)) return { items, end };
    place = moveTo(first, end);
    if (!isNext(place)) return { items, end };
  }
}
