import { WEB_SCHEME } from "../text/addresses.js";
import { anyWord } from "../text/matches.js";
import { TRUTH_VALUES } from "./lexicon.js";
import { readAuthored } from "./rules/authored.js";
import { NAMED_WORD } from "./rules/in-sentence.js";
import { applyRules, sightingOf } from "./rules/index.js";
import { PHRASE_OPENING } from "./rules/phrases.js";
import type { Unit } from "./units.js";
import { LONGEST_WORD, type Passage, type Word, wordAfter } from "./words.js";

const PLAIN_LETTERS = `(?!${anyWord(TRUTH_VALUES)}|Ellipsis)[A-Za-z][a-z]*`;

/** "kettle", "isn't", "well-known", "and/or", "e.g", "2.1", a dash, or an address. */
const PLAIN_FORMS = [
  `${PLAIN_LETTERS}(?:'[a-z]+|-[a-z]{2,})*`,
  "and/or|e\\.g|i\\.e|--",
  "\\d+(?:[.-]\\d+)*",
  `${WEB_SCHEME}[^\\s\`]+`,
].join("|");
/** A bracket before a word and its comma may open a tuple. */
const OPENING_BRACKET = "(?:\\((?!\\w+,))?";
const CLOSING_PUNCTUATION = '[.,;:!?)]*(?:"[.,;:!?)]*)?(?!\\S)';
/** Before an operator even a plain word may be code. */
const TELLING_SEQUEL = "\\s+(?:-(?!-\\s)|[=+*%<>&^|/!:])";
const PLAIN_WORD = `${OPENING_BRACKET}(?!${PHRASE_OPENING}|${NAMED_WORD})(?:${PLAIN_FORMS})${CLOSING_PUNCTUATION}`;
/** Most of a text is passed over in such runs, with nothing built for their words. */
const PLAIN_RUN = new RegExp(`(?:\\s*${PLAIN_WORD}(?!${TELLING_SEQUEL})){0,500}`, "y");
/** The underscore of "pot_size" opens nothing. */
const MAY_BE_AUTHORED = /(?<!\w)[`*_]/;

/** The next word that may be more than English. */
export function tellingWordAfter({ uncited }: Passage, offset: number): Word | undefined {
  PLAIN_RUN.lastIndex = offset;
  PLAIN_RUN.test(uncited);
  return wordAfter(uncited, PLAIN_RUN.lastIndex);
}

/** The units that open in a word, which has been read as far as `from`. */
function readUnits(passage: Passage, word: Word, from: number): Unit[] {
  if (word.to - word.from > LONGEST_WORD) return [];
  const mayBeAuthored = MAY_BE_AUTHORED.test(passage.text.slice(from, word.to));
  const authored = mayBeAuthored ? readAuthored(passage, word, from) : undefined;
  if (authored) return [authored];
  return from > word.start ? [] : applyRules(sightingOf(passage, word, from));
}

/** Adds the units of a word to those before it. */
function readWord(passage: Passage, word: Word, units: Unit[]): void {
  let reached = units.at(-1)?.end ?? 0;
  while (reached < word.to) {
    const read = readUnits(passage, word, Math.max(word.from, reached));
    for (const unit of read) if (unit.start >= reached) units.push(unit);
    reached = units.at(-1)?.end ?? 0;
    // One word may hold more of the author's markup, as in `a`-`b`.
    if (!read[0]?.isAuthored) break;
  }
}

/** The units of a text that its own sentences mark, and its quoted words, in order. */
export function readPassage(passage: Passage): Unit[] {
  const units: Unit[] = [];
  let word = tellingWordAfter(passage, 0);
  while (word) {
    readWord(passage, word, units);
    word = tellingWordAfter(passage, word.to);
  }
  return units;
}
