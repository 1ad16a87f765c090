import { matchAt } from "../text/matches.js";
import { enclosureEnd, isUnopened } from "./enclosures.js";
import type { Vocabulary } from "./vocabulary.js";

/**
 * A word as the author typed it, from `from` to `to`. Less the sentence's punctuation it is
 * `text`, from `start` to `end`.
 */
export interface Word {
  from: number;
  to: number;
  start: number;
  end: number;
  text: string;
}

/** One running text. Its words are cut out only where they are asked for. */
export interface Passage {
  text: string;
  /** The text with space in the place of its citations, which are no part of any word. */
  uncited: string;
  vocabulary: Vocabulary;
}

/** These scripts put no space between their own words and a name. */
const EAST_ASIAN = "\\u2e80-\\ud7ff\\uf900-\\ufaff\\uff00-\\uffef";
/** The characters that part words. */
export const GAP = `\\s—–…${EAST_ASIAN}`;
/** No name is longer, and the bound keeps every test of a word's shape quick. */
export const LONGEST_WORD = 400;

/** Words also part after a dash or an ellipsis typed with no space, and between two quotations. */
const AFTER_DASH = /(?<=[\w)\]"'`](?:--|\.\.\.(?!except|finally|catch)))(?=[\w("'`])/;
const BETWEEN_QUOTATIONS = /(?<=[^(\s]["'`][/,])(?=["'`])/;
const BOUNDARY = `[${GAP}]|${AFTER_DASH.source}|${BETWEEN_QUOTATIONS.source}`;
const NEXT_WORD = new RegExp(`[^${GAP}]+?(?=$|${BOUNDARY})`, "g");
const PREVIOUS_WORD = new RegExp(
  `(?<=(?:^|${BOUNDARY})([^${GAP}]{1,${LONGEST_WORD}}?)([${GAP}]*))`,
  "y",
);

const OPENING_MARKS = "([\"'`“‘«¿¡";
const CLOSING_MARKS = ".,;:!?\"'`”’»";
const CLOSING_BRACKETS = ")]";
const FINAL_DASH = /[\w)\]"'`]--$/;
/** A string or an empty pair with a member, as in `', '.join`, opens with no punctuation. */
const HAS_MEMBER = /(?:"[^"\n]{0,40}"|'[^'\n]{0,40}'|\(\)|\[\]|\{\})\.[a-z_]/y;
/** The semicolon of an entity of HTML is its own. */
export const ENTITY = /^&(?:[A-Za-z]{2,8}|#x?[\dA-Fa-f]+);$/;
/** No sentence has more marks than this on one side of a word. */
const MOST_MARKS = 8;
const LONGEST_STRING_PREFIX = "ur".length;

function isOpeningMark(text: string, at: number): boolean {
  return OPENING_MARKS.includes(text.charAt(at)) && !matchAt(HAS_MEMBER, text, at);
}

function isClosingMark(text: string, start: number, at: number): boolean {
  const mark = text.charAt(at);
  if (CLOSING_BRACKETS.includes(mark)) return isUnopened(text, start, at);
  return CLOSING_MARKS.includes(mark);
}

function wordAt(text: string, from: number, to: number): Word {
  let start = from;
  while (start < to && isOpeningMark(text, start)) start++;
  const endsInDash = text[to - 1] === "-" && FINAL_DASH.test(text.slice(start, to));
  let end = endsInDash ? to - "--".length : to;
  const leastEnd = Math.max(start, to - MOST_MARKS);
  while (end > leastEnd && isClosingMark(text, start, end - 1)) end--;
  if (text[start] === "&" && ENTITY.test(text.slice(start, end + 1))) end++;
  // The quotes of `b""` are its own.
  const mayBePrefix = start < end && end < to && end - start <= LONGEST_STRING_PREFIX;
  if (mayBePrefix) end = Math.min(enclosureEnd(text, start) ?? end, to);
  return { from, to, start, end, text: text.slice(start, end) };
}

/** The first word from this offset on. */
export function wordAfter(text: string, offset: number): Word | undefined {
  NEXT_WORD.lastIndex = offset;
  const match = NEXT_WORD.exec(text);
  return match ? wordAt(text, match.index, NEXT_WORD.lastIndex) : undefined;
}

/** The last word before this offset. */
export function wordBefore(text: string, offset: number): Word | undefined {
  PREVIOUS_WORD.lastIndex = offset;
  const match = PREVIOUS_WORD.exec(text);
  if (!match) return undefined;
  const { 1: typed = "", 2: gap = "" } = match;
  const to = offset - gap.length;
  return wordAt(text, to - typed.length, to);
}

export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  for (let word = wordAfter(text, 0); word; word = wordAfter(text, word.to)) words.push(word);
  return words;
}

/** The text of the next word, if only space parts the two. */
export function nextText({ uncited }: Passage, word: Word): string {
  const next = word.end === word.to ? wordAfter(uncited, word.to) : undefined;
  return next && next.from === next.start ? next.text : "";
}
