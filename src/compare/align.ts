// Which word of the source is which word of the page. A general diff is quadratic in the number of
// changes, and every list marker is one. So phrases that can only be each other come first, and
// `diff` has the short stretches between them.

import type { Match } from "../patch/align.js";
import { alignAny } from "../patch/align-any.js";
import { countUpTo } from "./lined-text.js";

/** In words. */
export const PHRASE = 4;
/** Past this many changes between two phrases, all of that stretch counts as replaced. */
const MOST_CHANGED_WORDS = 300;
const HASH_FACTOR = 0x01000193;
/** A phrase is one number, its hash times this plus its place, so that a large text needs no map. */
const PLACES = 2 ** 24;
const SPARE_BITS = 3;

/** Sorted, so that the same phrases stand together, in the order of their places. */
function phrasesOf(ids: number[]): Float64Array {
  return Float64Array.from({ length: Math.max(ids.length - PHRASE + 1, 0) }, (_, at) => {
    let hash = 0;
    for (let step = 0; step < PHRASE; step++)
      hash = Math.imul(hash ^ ((ids[at + step] ?? 0) + 1), HASH_FACTOR) ^ (hash >>> 15);
    return (hash >>> SPARE_BITS) * PLACES + at;
  }).sort();
}

/** Visits the places in each text of every phrase that both have. */
function eachShared(
  source: number[],
  page: number[],
  visit: (typed: Float64Array, shown: Float64Array) => void,
): void {
  const [typed, shown] = [phrasesOf(source), phrasesOf(page)];
  for (let at = 0; at < typed.length; ) {
    const least = Math.floor((typed[at] ?? 0) / PLACES) * PLACES;
    const end = countUpTo(typed, least + PLACES - 1);
    const onPage = shown.subarray(
      countUpTo(shown, least - 1),
      countUpTo(shown, least + PLACES - 1),
    );
    if (onPage.length > 0) visit(typed.subarray(at, end), onPage);
    at = end;
  }
}

/** The first words of the phrases that both texts have equally often, in the source's order. */
export function sharedPhrases(source: number[], page: number[]): Match[] {
  const shared: Match[] = [];
  eachShared(source, page, (typed, shown) => {
    if (typed.length !== shown.length) return;
    typed.forEach((phrase, nth) => {
      shared.push([phrase % PLACES, (shown[nth] ?? 0) % PLACES]);
    });
  });
  const isSame = ([typed, shown]: Match): boolean =>
    source.slice(typed, typed + PHRASE).every((id, step) => id === page[shown + step]);
  return shared.filter(isSame).sort(([a], [b]) => a - b);
}

/** How much of one text, from 0 to 1, is in phrases that the other has too. */
export function shareOfPhrases(ids: number[], other: number[]): number {
  let shared = 0;
  eachShared(ids, other, (own) => {
    shared += own.length;
  });
  return shared / ids.length;
}

/** The most of these that rise on the page too: their longest increasing subsequence. */
export function inBothOrders(matches: Match[]): Match[] {
  const lowestEnds: number[] = [];
  const lasts: number[] = [];
  const before = matches.map(([, shown], index) => {
    const length = countUpTo(lowestEnds, shown - 1);
    lowestEnds[length] = shown;
    lasts[length] = index;
    return lasts[length - 1] ?? -1;
  });
  const kept: Match[] = [];
  for (let index = lasts.at(-1) ?? -1; index >= 0; index = before[index] ?? -1)
    kept.push(matches[index] ?? [0, 0]);
  return kept.reverse();
}

/** Adds the words that are the same from the last match up to `to`. */
function addMatchesBetween(source: number[], page: number[], to: Match, matches: Match[]): void {
  const [lastTyped, lastShown] = matches.at(-1) ?? [-1, -1];
  const [typed, shown] = [source.slice(lastTyped + 1, to[0]), page.slice(lastShown + 1, to[1])];
  if (typed.length === 0 || shown.length === 0) return;
  for (const [old, fresh] of alignAny(typed, shown, MOST_CHANGED_WORDS))
    matches.push([lastTyped + 1 + old, lastShown + 1 + fresh]);
}

/** The indexes of the words that are the same, rising in both texts. */
export function alignWords(source: number[], page: number[]): Match[] {
  const matches: Match[] = [];
  for (const anchor of inBothOrders(sharedPhrases(source, page))) {
    addMatchesBetween(source, page, anchor, matches);
    matches.push(anchor);
  }
  addMatchesBetween(source, page, [source.length, page.length], matches);
  return matches;
}
