import { WEB_SCHEME } from "../text/addresses.js";
import { isNumber, LABEL } from "../text/labels.js";
import { TYPED_BULLET, TYPED_COUNT } from "../text/line-marks.js";

/** What opens an item of a list: "-", "3." or "(b)". */
export interface Marker {
  text: string;
  /** Equal for the markers of one list: a bullet itself, or the first of a count, as "(a)". */
  family: string;
  /** An enumerator without its punctuation. */
  count?: string;
}

/** The "[1]" that opens a line, whether or not it proves to open a note. */
export interface NoteLabel {
  label: string;
  /** With the brackets, and the space after them. */
  length: number;
}

const UNPUNCTUATED_COUNT = /\d{1,2}(?= {1,2}[A-Z])/.source;
const MARKER = new RegExp(
  `^(?:(${TYPED_BULLET})|(\\(?)(${TYPED_COUNT})([.)])|(${UNPUNCTUATED_COUNT})) +(?=\\S)`,
);
const ROMAN_COUNTS =
  "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
const FIRST_COUNTS = new Set(["0", "1", "a", "A", "i", "I"]);
/** The family of numbers that have no punctuation. */
export const BARE = "1";

const OPENING_LABEL = new RegExp(`^(?:\\.\\. +)?\\[(${LABEL})\\][:.]?(?: +|$|(?=${WEB_SCHEME}))`);

function firstOfAlphabet(count: string): string {
  if (isNumber(count)) return "1";
  return count === count.toUpperCase() ? "A" : "a";
}

export function markerOf(text: string): Marker | undefined {
  const match = MARKER.exec(text);
  if (!match) return undefined;
  const [, bullet, open, count = "", close, bare] = match;
  if (bullet) return { text: bullet, family: bullet };
  if (bare) return { text: bare, family: BARE, count: bare };
  const isUnbalanced = open === "(" && close === ".";
  const isCount =
    count.length === 1 || isNumber(count) || ROMAN_COUNTS.includes(count.toLowerCase());
  if (isUnbalanced || !isCount) return undefined;
  const family = `${open}${firstOfAlphabet(count)}${close}`;
  return { text: `${open}${count}${close}`, family, count };
}

export function isFirstCount(marker: Marker | undefined): boolean {
  return FIRST_COUNTS.has(marker?.count ?? "");
}

/** Whether `next` could be the marker after `marker` in one list. */
export function follows(marker: Marker | undefined, next: Marker | undefined): boolean {
  if (!marker || next?.family !== marker.family) return false;
  if (marker.count === undefined || next.count === undefined) return true;
  const from = marker.count.toLowerCase();
  const to = next.count.toLowerCase();
  if (isNumber(from)) return Number(to) === Number(from) + 1;
  const isNextLetter = to === String.fromCharCode(from.charCodeAt(0) + 1);
  const isNextRoman =
    ROMAN_COUNTS.includes(from) && to === ROMAN_COUNTS[ROMAN_COUNTS.indexOf(from) + 1];
  return isNextLetter || isNextRoman;
}

export function noteLabelOf(text: string): NoteLabel | undefined {
  const match = OPENING_LABEL.exec(text);
  return match?.[1] ? { label: match[1], length: match[0].length } : undefined;
}
