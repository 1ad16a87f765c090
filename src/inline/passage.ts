import { readAuthored } from "./authored.js";
import { codeInCompound } from "./compounds.js";
import { isCodeInContext, isEnglishConstant, STATEMENTS } from "./context.js";
import { type Joined, joinBrackets, joinOperators, operandAt } from "./expressions.js";
import { PHRASE_OPENERS, readPhrase } from "./phrases.js";
import { readQuoted } from "./quoted.js";
import { markSeries, seriesIn } from "./series.js";
import { isCodeWord } from "./shapes.js";
import { asCode, isCode, type Unit } from "./units.js";
import { isLetter, type Passage, type Word } from "./words.js";

const CONSTANTS = "None|True|False|Ellipsis";
const ORDINARY = new RegExp(`^(?:[a-z]+|(?!${CONSTANTS})[A-Z][a-z]*)$`);
const MAY_BE_AUTHORED = /[`*_]/;
/** No name is longer, and the bound keeps every test of a word's shape quick. */
const LONGEST_WORD = 400;

const TELLING_WORDS = new Set([...PHRASE_OPENERS, ...STATEMENTS]);

/** Most words are English, with no mark before them and no sign after, so that nothing more need be asked. */
function isPlainAt({ text, vocabulary }: Passage, word: Word, next: Word | undefined): boolean {
  if (
    word.from < word.start ||
    !ORDINARY.test(word.text) ||
    TELLING_WORDS.has(word.text) ||
    word.end - word.start >= LONGEST_WORD
  )
    return false;
  if (vocabulary.plainNames.size > 0 && vocabulary.plainNames.has(word.text)) return false;
  if (word.to > word.end)
    return word.to === word.end + 1 && (text[word.end] === "," || text[word.end] === ".");
  return !next || isLetter(text.charCodeAt(next.from));
}

/** The expression that opens with `first`. The bracket or the quote before the word may be its own. */
function expressionAt(passage: Passage, at: number, word: Word, first: Joined): Unit | undefined {
  const enclosed = word.from < word.start ? operandAt(passage, at) : undefined;
  return ((enclosed && joinOperators(passage, enclosed)) ?? joinOperators(passage, first))?.unit;
}

/** A word that is neither plain letters nor a piece of anything longer. `whole` has its brackets closed. */
function readShaped(passage: Passage, at: number, whole: Unit, alone: Unit): Unit[] {
  if (isEnglishConstant(passage, at)) return [];
  if (isCodeWord(whole.text, passage.vocabulary) || isCodeInContext(passage, at, whole))
    return [asCode(whole)];
  return codeInCompound(passage, whole) ?? [alone];
}

/** The units that open in a word which the author did not mark. */
function readUnmarked(passage: Passage, at: number, word: Word, from: number): Unit[] {
  const alone = { start: word.start, end: word.end, text: word.text };
  const isOrdinary = ORDINARY.test(word.text);
  const isBare = isOrdinary && word.from === word.start;
  const first = isOrdinary ? { unit: alone, last: at } : joinBrackets(passage, at);
  const quoted = isBare ? undefined : readQuoted(passage, word, from);
  const expression = expressionAt(passage, at, word, first);
  if (expression && expression.end > (quoted?.end ?? 0)) return [expression];
  const phrase = quoted ?? readPhrase(passage, word);
  if (phrase) return [phrase];
  if (!isOrdinary) return readShaped(passage, at, first.unit, alone);
  return [isCodeInContext(passage, at, alone) ? asCode(alone) : alone];
}

/** The units that open in the word at `at`, which has been read as far as `from`. */
function readUnits(passage: Passage, at: number, word: Word, from: number): Unit[] {
  if (word.to - word.from > LONGEST_WORD) return [];
  const mayBeAuthored = MAY_BE_AUTHORED.test(passage.text.slice(from, word.to));
  const authored = mayBeAuthored ? readAuthored(passage, word, from) : undefined;
  if (authored) return [authored];
  return from > word.start ? [] : readUnmarked(passage, at, word, from);
}

/** Adds the units of a word to those before it. */
function readWord(passage: Passage, at: number, word: Word, units: Unit[]): void {
  let reached = units.at(-1)?.end ?? 0;
  if (reached <= word.from && isPlainAt(passage, word, passage.words[at + 1])) {
    units.push({ start: word.start, end: word.end, text: word.text });
    return;
  }
  while (reached < word.to) {
    const read = readUnits(passage, at, word, Math.max(word.from, reached));
    for (const unit of read) if (unit.start >= reached) units.push(unit);
    reached = units.at(-1)?.end ?? 0;
    // One word may hold more of the author's markup, as in `a`-`b`.
    if (!read[0]?.isAuthored) break;
  }
}

/** Reads a text word by word into units, and decides on each. */
export function readPassage(passage: Passage): Unit[] {
  const units: Unit[] = [];
  passage.words.forEach((word, at) => {
    readWord(passage, at, word, units);
  });
  const mayDiffer = units.some((unit) => unit.isQuoted || isCode(unit));
  for (const series of mayDiffer ? seriesIn(passage.text, units) : [])
    markSeries(series, passage.vocabulary);
  return units;
}
