import { readAuthored } from "./authored.js";
import { codeInCompound } from "./compounds.js";
import { isCodeInContext, isEnglishHere, NAMED_WORD } from "./context.js";
import { type Joined, joinBrackets, joinOperators, operandAt } from "./expressions.js";
import { PHRASE_OPENING, readPhrase, readVersions } from "./phrases.js";
import { readQuoted } from "./quoted.js";
import { isCodeWord } from "./shapes.js";
import { asCode, type Unit } from "./units.js";
import { LONGEST_WORD, type Passage, type Word, wordAfter } from "./words.js";

const CONSTANTS = "None|True|False|Ellipsis";
const LETTERS = `(?!${CONSTANTS})[A-Za-z][a-z]*`;
const ORDINARY = new RegExp(`^${LETTERS}$`);

/** "kettle", "isn't", "well-known", "and/or", "e.g", "2.1", a dash, or an address. */
const PLAIN = [
  `${LETTERS}(?:'[a-z]+|-[a-z]{2,})*`,
  "and/or|e\\.g|i\\.e|--",
  "\\d+(?:[.-]\\d+)*",
  "https?://[^\\s`]+",
].join("|");
/** A bracket before a word and its comma may open a tuple. */
const OPENING = "(?:\\((?!\\w+,))?";
const CLOSING = '[.,;:!?)]*(?:"[.,;:!?)]*)?(?!\\S)';
/** Before an operator or a signature's brackets, even a plain word may be code. */
const TELLING_SEQUEL = "\\s+(?:-(?!-\\s)|[=+*%<>&^|/!:]|\\([^()]{0,200}\\) ->)";
const PLAIN_WORD = `${OPENING}(?!${PHRASE_OPENING}|${NAMED_WORD})(?:${PLAIN})${CLOSING}`;
/** Most of a text is passed over in such runs, with nothing built for their words. */
const PLAIN_RUN = new RegExp(`(?:\\s*${PLAIN_WORD}(?!${TELLING_SEQUEL})){0,500}`, "y");
/** The underscore of "pot_size" opens nothing. */
const MAY_BE_AUTHORED = /(?<!\w)[`*_]/;

/** The next word that may be more than English. */
function tellingWordAfter({ uncited }: Passage, offset: number): Word | undefined {
  PLAIN_RUN.lastIndex = offset;
  PLAIN_RUN.test(uncited);
  return wordAfter(uncited, PLAIN_RUN.lastIndex);
}

/** The expression that opens with `first`. A bracket or a quote before the word may be its own. */
function expressionAt(passage: Passage, word: Word, first: Joined): Unit | undefined {
  const enclosed = word.from < word.start ? operandAt(passage, word) : undefined;
  const fromBracket = enclosed && joinOperators(passage, enclosed);
  return (fromBracket ?? joinOperators(passage, first))?.unit;
}

/** The code in a word that is no piece of anything longer. `whole` has its brackets closed. */
function readAlone(passage: Passage, word: Word, whole: Unit): Unit[] {
  if (isEnglishHere(passage, word)) return [];
  const isOrdinary = ORDINARY.test(word.text);
  const hasCodeShape = !isOrdinary && isCodeWord(whole.text, passage.vocabulary);
  if (hasCodeShape || isCodeInContext(passage, word)) return [asCode(whole)];
  return isOrdinary ? [] : codeInCompound(passage, whole);
}

/** The units that open in a word which the author did not mark. */
function readUnmarked(passage: Passage, word: Word, from: number): Unit[] {
  const versions = readVersions(passage, word);
  if (versions) return [versions];
  const first = joinBrackets(passage, word);
  const quoted = readQuoted(passage, word, from);
  const expression = expressionAt(passage, word, first);
  if (expression && expression.end > (quoted?.end ?? 0)) return [expression];
  const phrase = quoted ?? readPhrase(passage, word);
  return phrase ? [phrase] : readAlone(passage, word, first.unit);
}

/** The units that open in a word, which has been read as far as `from`. */
function readUnits(passage: Passage, word: Word, from: number): Unit[] {
  if (word.to - word.from > LONGEST_WORD) return [];
  const mayBeAuthored = MAY_BE_AUTHORED.test(passage.text.slice(from, word.to));
  const authored = mayBeAuthored ? readAuthored(passage, word, from) : undefined;
  if (authored) return [authored];
  return from > word.start ? [] : readUnmarked(passage, word, from);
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
