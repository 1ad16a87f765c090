import { matchAt } from "../text/matches.js";
import { enclosureEnd, isUnopened } from "./brackets.js";
import type { Vocabulary } from "./vocabulary.js";

/** A word as the author typed it, from `from` to `to`. Less the sentence's punctuation it is `text`, from `start`. */
export interface Word {
  from: number;
  to: number;
  start: number;
  end: number;
  text: string;
}

/** One running text, split once. */
export interface Passage {
  text: string;
  words: Word[];
  vocabulary: Vocabulary;
}

/** These scripts put no space between their own words and a name. */
export const EAST_ASIAN = "\\u2e80-\\ud7ff\\uf900-\\ufaff\\uff00-\\uffef";
const WORD_START = new RegExp(`[^\\s—–…${EAST_ASIAN}]`, "g");
const UNSPACED = new RegExp(`${WORD_START.source}+`, "y");
/** Words also part after a dash or an ellipsis typed with no space, and between two quotations. */
const TIGHT_BREAK =
  /(?<=[\w)\]"'`](?:--|\.\.\.(?!except|finally|catch)))(?=[\w("'`])|(?<=[^(]["'`][/,])(?=["'`])/;
const MAY_BREAK = /--|\.\.\.|["'`][/,]/;
const OPENING_MARKS = "([\"'`“‘«¿¡";
const CLOSING_MARKS = ".,;:!?\"'`”’»";
const CLOSING_BRACKETS = ")]";
const FINAL_DASH = /[\w)\]"'`]--$/;
/** A string or an empty pair with a member, as in `', '.join`, opens with no punctuation. */
const HAS_MEMBER = /(?:"[^"\n]{0,40}"|'[^'\n]{0,40}'|\(\)|\[\]|\{\})\.[a-z_]/y;
/** No sentence has more marks than this on one side of a word. */
const MOST_MARKS = 8;

const LOWER_CASE_BIT = 32;
export const isLetter = (code: number): boolean =>
  (code | LOWER_CASE_BIT) >= 0x61 && (code | LOWER_CASE_BIT) <= 0x7a;

function wordAt(text: string, from: number, to: number): Word {
  const isBare = isLetter(text.charCodeAt(from)) && isLetter(text.charCodeAt(to - 1));
  if (isBare) return { from, to, start: from, end: to, text: text.slice(from, to) };
  let start = from;
  let end = to;
  while (
    start < to &&
    OPENING_MARKS.includes(text.charAt(start)) &&
    !matchAt(HAS_MEMBER, text, start)
  )
    start++;
  if (text[end - 1] === "-" && FINAL_DASH.test(text.slice(Math.max(end - 3, start), end))) end -= 2;
  for (; end > start && end > to - MOST_MARKS; end--) {
    const mark = text.charAt(end - 1);
    if (
      !CLOSING_MARKS.includes(mark) &&
      !(CLOSING_BRACKETS.includes(mark) && isUnopened(text, start, end - 1))
    )
      break;
  }
  // The quotes of `b""` are its own.
  if (end < to && end - start <= "ur".length && end > start)
    end = Math.min(enclosureEnd(text, start) ?? end, to);
  return { from, to, start, end, text: text.slice(start, end) };
}

export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  const mayBreak = MAY_BREAK.test(text);
  // Testing makes no match object for each word.
  for (WORD_START.lastIndex = 0; WORD_START.test(text); ) {
    let from = WORD_START.lastIndex - 1;
    UNSPACED.lastIndex = from;
    UNSPACED.test(text);
    const to = UNSPACED.lastIndex;
    WORD_START.lastIndex = to;
    if (mayBreak && MAY_BREAK.test(text.slice(from, to))) {
      for (const { length } of text.slice(from, to).split(TIGHT_BREAK)) {
        words.push(wordAt(text, from, from + length));
        from += length;
      }
    } else {
      words.push(wordAt(text, from, to));
    }
  }
  return words;
}

/** The word before or after the one at `at`, if only space parts them. */
export function neighbour({ words }: Passage, at: number, step: 1 | -1): string {
  const [left, right] = step > 0 ? [words[at], words[at + 1]] : [words[at - 1], words[at]];
  const isParted = !left || !right || left.end < left.to || right.from < right.start;
  return isParted ? "" : (step > 0 ? right : left).text;
}
