import { alignWords } from "./align.js";
import type { Stretch } from "./lined-text.js";
import { firstDifference, type Point, type Sides } from "./walk.js";
import { Words } from "./words.js";

/** A stretch of the source, and what the page has for it. */
export interface Pairing {
  source: Stretch;
  page: Stretch;
}

export interface WordsOfBoth {
  source: Words;
  page: Words;
}

export function wordsOfBoth({ source, page }: Sides, within: Pairing): WordsOfBoth {
  const dictionary = new Map<string, number>();
  return {
    source: new Words(source, within.source, dictionary),
    page: new Words(page.text, within.page, dictionary),
  };
}

export const startOf = ({ source, page }: Pairing): Point => ({
  source: source.start,
  page: page.start,
});
export const endOf = ({ source, page }: Pairing): Point => ({ source: source.end, page: page.end });

export function between(from: Point, to: Point): Pairing {
  return {
    source: { start: from.source, end: to.source },
    page: { start: from.page, end: to.page },
  };
}

export function saysTheSame(sides: Sides, within: Pairing): boolean {
  return firstDifference(sides, startOf(within), endOf(within)) === undefined;
}

/**
 * The stretches that differ, each between two words that both texts have. Only the walk decides
 * what differs. The matched words tell it where to go on.
 */
export function changesIn(sides: Sides, within: Pairing): Pairing[] {
  const { source, page } = wordsOfBoth(sides, within);
  const matches = alignWords(source.ids, page.ids);
  const last = endOf(within);
  const pointAt = (index: number, edge: "starts" | "ends"): Point => {
    const match = matches[index];
    if (!match) return index < 0 ? startOf(within) : last;
    return { source: source[edge][match[0]] ?? 0, page: page[edge][match[1]] ?? 0 };
  };
  const isPassed = (index: number, stuck: Point): boolean => {
    const end = pointAt(index, "ends");
    return index < matches.length && end.source <= stuck.source && end.page <= stuck.page;
  };
  const changes: Pairing[] = [];
  for (let passed = -1; passed < matches.length; passed++) {
    const stuck = firstDifference(sides, pointAt(passed, "ends"), last);
    if (!stuck) break;
    while (isPassed(passed + 1, stuck)) passed++;
    changes.push(between(pointAt(passed, "ends"), pointAt(passed + 1, "starts")));
  }
  return changes;
}
