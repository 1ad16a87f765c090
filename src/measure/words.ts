import { WordTable } from "../text/word-table.js";

/** The words of a line, by class. */
export interface Words {
  wordCount: number;
  /** How many of the little words that hold English together it has. */
  glue: number;
  /** It has a verb or a pronoun, as a clause does and a heading does not. */
  isClause: boolean;
  /** It has a long word in lower case, as a heading in title case does not. */
  hasLowerCaseWord: boolean;
  /** From -1, plainly English, to 1, plainly code. */
  codeness: number;
}

/** What each class of word adds to English, if it is negative, or to code. */
const ENGLISH_WEIGHTS = { verb: -2, glue: -2, keyword: -0.8, word: -0.5, capitals: -0.15 };
const WEIGHTS = {
  ...ENGLISH_WEIGHTS,
  neutral: 0,
  letter: 0.24,
  placeholder: 0.6,
  symbol: 1.2,
  tangle: 2,
};
type WordClass = keyof typeof WEIGHTS;

function classed(wordClass: WordClass, words: string): [string, WordClass][] {
  const spellings = words
    .split(/\s+/)
    .flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]);
  return spellings.map((word) => [word, wordClass]);
}

const AUXILIARIES = "are was were can could will would should must may might has have had does";
const GLUE = `the an to that this these those be been it its by on at which there their but so than because such
  also only some any into about how what when where our your other more no of each e.g i.e`;
export const LITTLE_WORDS = new Map([
  ...classed("verb", `${AUXILIARIES} says said wrote shows gives we you they I`),
  ...classed("glue", GLUE),
  ...classed("keyword", "a is in for and or not with as if from all then do"),
]);
/** A word of any script within the punctuation of a sentence, which may include a citation. */
const WORD =
  /^([("'“‘«*_[]{0,2})([\p{L}\p{M}]+(?:[-'’/]+[\p{L}\p{M}]+)*|[ei]\.[ge])[)"'”’»*_\]-]{0,2}[.,;:!?]{0,3}[)"'\]]?(?:\[\d+\][.,;:]?)?$/u;
const HUMP = /[a-z][A-Z]/;
const CAPITALS = /^[A-Z]{2,}$/;
const NUMBER_OR_DASH = /^[([]?(?:[\d.,%]+|--?|[–—])[)\].,;:]*$/;
const PLACEHOLDER = /^(?:<[\w-]+>?s?|[\w-]+>s?)[).,;:]*$/;
const SYMBOL = /[=(){}[\]<>*+|\\_$%&^~@;]|\w[./:]\w|[\da-f]{16}|^--?[a-z]/;
const TANGLE = /(?:[=({[<*+|][^=({[<*+|]*){3}/;
/** Nobody writes programs in these scripts. Some put no space between words, so three letters count as one. */
const OTHER_SCRIPT = /[\u0370-\u1dff\u3040-\ud7ff]{2,3}/g;
/** These stay in lower case even in a title. */
const TITLE_CASE_EXEMPT = "with|from|into|over|versus";
const LONG_LOWER_CASE = new RegExp(
  `^(?!(?:${TITLE_CASE_EXEMPT})\\b)\\p{Ll}[\\p{Ll}'-]{3,}[.,;:?)]?$`,
  "u",
);

function classOf(token: string): WordClass {
  const { 1: opening = "", 2: word } = WORD.exec(token) ?? [];
  if (word === undefined || HUMP.test(word)) {
    if (!SYMBOL.test(token) || NUMBER_OR_DASH.test(token)) return "neutral";
    return PLACEHOLDER.test(token) ? "placeholder" : TANGLE.test(token) ? "tangle" : "symbol";
  }
  const little =
    opening.includes('"') || opening.includes("'") ? undefined : LITTLE_WORDS.get(word);
  return little ?? (word.length === 1 ? "letter" : CAPITALS.test(word) ? "capitals" : "word");
}

interface Token {
  weight: number;
  isGlue: boolean;
  isVerb: boolean;
  isLongLowerCase: boolean;
}

function measureToken(token: string): Token {
  const wordClass = LITTLE_WORDS.get(token) ?? classOf(token);
  return {
    weight: WEIGHTS[wordClass],
    isGlue: wordClass === "glue" || wordClass === "verb",
    isVerb: wordClass === "verb" || token === "is",
    isLongLowerCase: LONG_LOWER_CASE.test(token),
  };
}

const LISTED = [...LITTLE_WORDS.keys(), ...TITLE_CASE_EXEMPT.split("|")].map(
  (word): [string, Token] => [word, measureToken(word)],
);
const [SHORT_OR_CAPITAL, LONG_WORD] = [measureToken("Tea"), measureToken("kettle")];
const PLAIN_TOKENS = new WordTable(LISTED, SHORT_OR_CAPITAL);
const SHORTEST_LONG_WORD = 4;

/** Most tokens are plain words, and all but the little ones measure alike. */
function tokenAt(text: string, start: number, end: number): Token {
  const found = PLAIN_TOKENS.at(text, start, end);
  if (!found || (found === SHORT_OR_CAPITAL && end - start === 1))
    return measureToken(text.slice(start, end));
  return found === SHORT_OR_CAPITAL &&
    end - start >= SHORTEST_LONG_WORD &&
    text.charAt(start) >= "a"
    ? LONG_WORD
    : found;
}

export function measureWords(text: string): Words {
  let glue = text.match(OTHER_SCRIPT)?.length ?? 0;
  let sum = glue * WEIGHTS.keyword;
  let total = 1 - sum;
  let wordCount = 0;
  let isClause = false;
  let hasLowerCaseWord = false;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf(" ", start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    const { weight, isGlue, isVerb, isLongLowerCase } = tokenAt(text, start, end);
    wordCount++;
    if (isGlue) glue++;
    isClause ||= isVerb;
    hasLowerCaseWord ||= isLongLowerCase;
    sum += weight;
    total += weight < 0 ? -weight : weight;
  }
  return { wordCount, glue, isClause, hasLowerCaseWord, codeness: sum / total };
}
