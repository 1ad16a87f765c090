// Walks a source and its page side by side, one visible character at a time. Markup allows
// several ways on, so the walk keeps every place in the source that it may have reached.
import { matchAt } from "../text/matches.js";
import type { TypedAddresses } from "./addresses.js";
import { skipSpace } from "./lined-text.js";
import type { ShownPage } from "./page.js";
import { Seam } from "./seam.js";
import { endsOfTypography, mayBeAdded } from "./shown-marks.js";
import { isSpacedAlike } from "./spacing.js";
import { endsOfMarkup } from "./typed-markup.js";

/** The two texts. */
export interface Sides {
  source: string;
  page: ShownPage;
  addresses: TypedAddresses;
}

/** An offset in each. */
export interface Point {
  source: number;
  page: number;
}

const REST_OF_WORD = /(?<=[A-Za-z\d])[A-Za-z\d]+/y;
/** No real text leaves more ways open. */
const MOST_WAYS = 32;

/** These places, and all that lie beyond typed markup. */
function withMarkupPassed({ source, addresses }: Sides, places: number[], seam: Seam): Set<number> {
  const reached = new Set(places.map((place) => skipSpace(source, place)));
  // A set visits what is added on the way.
  for (const place of reached)
    for (const end of endsOfMarkup(source, place, seam, addresses))
      reached.add(skipSpace(source, end));
  return reached;
}

/** The places in the source that lie beyond the page's next character. */
function placesBeyond(source: string, reached: Set<number>, seam: Seam, end: number): number[] {
  const beyond = new Set<number>();
  for (const place of reached) {
    const isSame = source[place] === seam.page.text[seam.at];
    if (isSame && isSpacedAlike(source, place, seam)) beyond.add(place + 1);
    if (!isSame) for (const after of endsOfTypography(source, place, seam)) beyond.add(after);
    if (mayBeAdded(source, place, seam)) beyond.add(place);
  }
  return [...beyond].filter((place) => place <= end).slice(0, MOST_WAYS);
}

/** The rest of a word that is the same in both texts. Most of a text is that, and needs no questions. */
function restOfWord({ source, page }: Sides, from: Point, to: Point): number {
  const rest = matchAt(REST_OF_WORD, source, from.source) ?? "";
  const fits = from.source + rest.length <= to.source && from.page + rest.length <= to.page;
  return fits && page.text.startsWith(rest, from.page) ? rest.length : 0;
}

/** The furthest point up to which the texts say the same; or nothing, if they do up to `to`. */
export function firstDifference(sides: Sides, from: Point, to: Point): Point | undefined {
  const { source, page } = sides;
  let places = [from.source];
  let passed = from.page;
  const last = skipSpace(source, to.source);
  for (;;) {
    const seam = new Seam(page, skipSpace(page.text, passed));
    const reached = withMarkupPassed(sides, places, seam);
    const isAtEnd = seam.at >= to.page;
    if (isAtEnd && reached.has(last)) return undefined;
    const beyond = isAtEnd ? [] : placesBeyond(source, reached, seam, last);
    const [first, second] = beyond;
    if (first === undefined) return { source: Math.max(...places), page: passed };
    const next = { source: first, page: seam.at + 1 };
    const rest = second === undefined ? restOfWord(sides, next, to) : 0;
    places = beyond.map((place) => place + rest);
    passed = next.page + rest;
  }
}
