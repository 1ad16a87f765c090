// Walks a source and its page side by side, one visible character at a time. Markup allows
// several ways on, so the walk keeps every place in the source that it may have reached.
import { withoutInlineSigns } from "../pages/shown.js";
import { expandTabs } from "../read/lines.js";
import { indentOf } from "../rst/regions.js";
import { hasAddress, LOOSE_ADDRESS } from "../text/addresses.js";
import { isAt, matchAt } from "../text/matches.js";
import type { TypedAddresses } from "./addresses.js";
import { skipSpace, skipSpaceBack } from "./lined-text.js";
import type { ShownPage } from "./page.js";
import { Seam } from "./seam.js";
import { endsOfMarkup, QUOTES } from "./typed-markup.js";
import { isInWord } from "./words.js";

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

const TWO_QUOTES = new RegExp(`^[${QUOTES}]{2}$`);
/** Marks that a label brings with it. */
const LABEL_MARKS = "[],";
const BRACKET_OF_ADDRESS = new RegExp(
  `[(<](?=${LOOSE_ADDRESS.source})|[)>](?<=[(<](?:${LOOSE_ADDRESS.source})[)>])`,
  "y",
);
const REST_OF_WORD = /(?<=[A-Za-z\d])[A-Za-z\d]+/y;
const ONE_LINE_BREAK = /^[^\n]*\n[^\n]*$/;
const COLUMN_GAP = /(?<= {2}|\n *)/y;
/** No real text leaves more ways open. */
const MOST_WAYS = 32;
const SIGN = /[^\S \t]/g;
const LONGEST_ADDRESS = 200;

/** Whether the line at this offset is deeper than the one above (1), level with it, or shallower. */
function stepAt(text: string, at: number): number {
  const indentAt = (offset: number): number => {
    const start = text.lastIndexOf("\n", offset) + 1;
    return indentOf(expandTabs(text.slice(start, offset + 1).replace(SIGN, "")));
  };
  return Math.sign(indentAt(at) - indentAt(skipSpaceBack(text, at) - 1));
}

/** In code, a space is text; and so is the step from one line to the next. */
function isCodeSpacedAlike(source: string, at: number, seam: Seam): boolean {
  const typed = source.slice(skipSpaceBack(source, at), at);
  const [breaksInSource, breaksOnPage] = [typed.includes("\n"), seam.space.includes("\n")];
  if (!breaksInSource && !breaksOnPage) return (typed === "") === (seam.space === "");
  const isNextLine = ONE_LINE_BREAK.test(typed) && breaksOnPage && seam.isWithinLiteral;
  return !isNextLine || stepAt(source, at) === stepAt(seam.page.text, seam.at);
}

/** Space may come and go between marks, but not within a word or between two. */
function isWordPartedAlike(source: string, at: number, seam: Seam): boolean {
  const { text } = seam.page;
  if (isInWord(source, at))
    return withoutInlineSigns(seam.space) === "" || seam.has("link", "label");
  if (!isInWord(text, seam.at)) return true;
  const end = skipSpaceBack(source, at);
  const isWrapped = source.slice(end, at).includes("\n");
  const above = text
    .slice(Math.max(seam.at - LONGEST_ADDRESS, 0), seam.at)
    .split(/\s/)
    .at(-1);
  return isWrapped && (source[end - 1] === "-" || hasAddress(above ?? ""));
}

function showsAsTyped(source: string, at: number, seam: Seam): boolean {
  const [typed, shown] = [source.charAt(at), seam.page.text.charAt(seam.at)];
  if (typed !== shown) return !seam.isBeforeCode && TWO_QUOTES.test(typed + shown);
  if (seam.isWithinCode) return isCodeSpacedAlike(source, at, seam);
  return isWordPartedAlike(source, at, seam);
}

/** Whether the page's next character is markup too, which the source need not have. */
function mayBeAdded(source: string, at: number, seam: Seam): boolean {
  const { page } = seam;
  const shown = page.text.charAt(seam.at);
  if (seam.isBeforeCode) return false;
  if (!`${LABEL_MARKS}:`.includes(shown)) return isAt(BRACKET_OF_ADDRESS, page.text, seam.at);
  const next = new Seam(page, skipSpace(page.text, seam.at + 1));
  if (shown === ":") return next.has("edge") || isAt(COLUMN_GAP, source, at);
  return seam.has("label", "link") || next.has("label", "link");
}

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
    if (place < end && showsAsTyped(source, place, seam)) beyond.add(place + 1);
    if (mayBeAdded(source, place, seam)) beyond.add(place);
  }
  return [...beyond].slice(0, MOST_WAYS);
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
  for (;;) {
    const seam = new Seam(page, skipSpace(page.text, passed));
    const reached = withMarkupPassed(sides, places, seam);
    const isAtEnd = seam.at >= to.page;
    if (isAtEnd && reached.has(skipSpace(source, to.source))) return undefined;
    const beyond = isAtEnd ? [] : placesBeyond(source, reached, seam, to.source);
    const [first, second] = beyond;
    if (first === undefined) return { source: Math.max(...places), page: passed };
    const next = { source: first, page: seam.at + 1 };
    const rest = second === undefined ? restOfWord(sides, next, to) : 0;
    places = beyond.map((place) => place + rest);
    passed = next.page + rest;
  }
}
