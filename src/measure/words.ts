/** The words of a line, by class. */
export interface Words {
  wordCount: number;
  /** The little words that hold English together. */
  glue: number;
  /** It has a verb or a pronoun, as a clause does and a heading does not. */
  isClause: boolean;
  /** It has a long word in lower case, as a heading in title case does not. */
  hasLowerCaseWord: boolean;
  /** From -1, all English, to 1, all symbols. */
  balance: number;
}

type WordClass =
  "verb" | "glue" | "weakGlue" | "word" | "capitals" | "letter" | "neutral" | "placeholder" | "symbol" | "tangle";

/** What each class of word adds to English, if it is negative, or to code. */
const WEIGHTS: Record<WordClass, number> = {
  verb: -2,
  glue: -2,
  weakGlue: -0.8,
  word: -0.5,
  capitals: -0.15,
  neutral: 0,
  letter: 0.24,
  placeholder: 0.6,
  symbol: 1.2,
  tangle: 2,
};

function classed(wordClass: WordClass, words: string): [string, WordClass][] {
  const spellings = words.split(/\s+/).flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]);
  return spellings.map((word) => [word, wordClass]);
}

const LITTLE_WORDS = new Map([
  ...classed("verb", "are was were can could will would should must may might has have had does we you they I"),
  ...classed(
    "glue",
    `the an to that this these those be been it its by on at which there their but so than because such also only
    some any into about how what when where our your other more no of each e.g i.e`,
  ),
  // These are keywords or variables too, and so tell less.
  ...classed("weakGlue", "a is in for and or not with as if from all then do"),
]);
/** A word of any script within the punctuation of a sentence, which may include a citation. */
const WORD =
  /^([("'“‘«*_[]{0,2})([\p{L}\p{M}]+(?:[-'’/]+[\p{L}\p{M}]+)*|[ei]\.[ge])[)"'”’»*_\]-]{0,2}[.,;:!?]{0,3}[)"'\]]?(?:\[\d+\][.,;:]?)?$/u;
const HUMP = /[a-z][A-Z]/;
const CAPITALS = /^[A-Z]{2,}$/;
const QUOTE = /["']/;
const NUMBER_OR_DASH = /^[([]?(?:[\d.,%]+|--?|[–—])[)\].,;:]*$/;
const PLACEHOLDER = /^(?:<[\w-]+>?s?|[\w-]+>s?)[).,;:]*$/;
const SYMBOL = /[=(){}[\]<>*+|\\_$%&^~@;]|\w[./:]\w|[\da-f]{16}|^--?[a-z]/;
const TANGLE = /(?:[=({[<*+|][^=({[<*+|]*){3}/;
/** Nobody writes programs in these scripts, and some of them put no space between words. */
const OTHER_SCRIPT = /[\u0370-\u1dff\u3040-\ud7ff]/g;
const OTHER_LETTERS_PER_WORD = 3;
const SHORTEST_LONG_WORD = 4;
const SMALL_IN_TITLES = new Set(["with", "from", "into", "over", "versus"]);

function classOf(token: string): WordClass {
  const [, opening = "", word] = WORD.exec(token) ?? [];
  if (word === undefined || HUMP.test(word)) {
    if (!SYMBOL.test(token) || NUMBER_OR_DASH.test(token)) return "neutral";
    return PLACEHOLDER.test(token) ? "placeholder" : TANGLE.test(token) ? "tangle" : "symbol";
  }
  const little = QUOTE.test(opening) ? undefined : LITTLE_WORDS.get(word);
  return little ?? (word.length === 1 ? "letter" : CAPITALS.test(word) ? "capitals" : "word");
}

export function isLittleWord(word: string): boolean {
  return LITTLE_WORDS.has(word);
}

export function measureWords(text: string): Words {
  const words: Words = { wordCount: 0, glue: 0, isClause: false, hasLowerCaseWord: false, balance: 0 };
  words.glue = Math.floor((text.match(OTHER_SCRIPT)?.length ?? 0) / OTHER_LETTERS_PER_WORD);
  let sum = words.glue * WEIGHTS.weakGlue;
  let total = 1 - sum;
  for (const token of text.split(" ")) {
    if (token === "") continue;
    const wordClass = LITTLE_WORDS.get(token) ?? classOf(token);
    words.wordCount++;
    if (wordClass === "glue" || wordClass === "verb") words.glue++;
    words.isClause ||= wordClass === "verb" || token === "is";
    words.hasLowerCaseWord ||=
      token.length >= SHORTEST_LONG_WORD && token >= "a" && WEIGHTS[wordClass] < 0 && !SMALL_IN_TITLES.has(token);
    sum += WEIGHTS[wordClass];
    total += Math.abs(WEIGHTS[wordClass]);
  }
  words.balance = sum / total;
  return words;
}
