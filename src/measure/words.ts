/** The words of a line, by class. */
export interface Words {
  wordCount: number;
  /** How many it has of the little words that hold English together: "the", "of", "were". */
  littleWords: number;
  /** It has a verb or a pronoun, as a clause does and a heading does not. */
  isClause: boolean;
  /** It has a long word in lower case, as a heading in title case does not. */
  hasLowerCaseWord: boolean;
  /** From -1, plainly English, to 1, plainly code. */
  codeness: number;
}

/** What each class of word adds to English, if it is negative, or to code. */
const WEIGHTS = {
  verb: -2, // were
  little: -2, // the
  keyword: -0.8, // if, which programs have too
  word: -0.5, // kettle
  capitals: -0.15, // TEA
  neutral: 0, // 100
  letter: 0.24, // x
  placeholder: 0.6, // <cups>
  symbol: 1.2, // pot.lid
  tangle: 2, // pour(cups[0]*2)
};
type WordClass = keyof typeof WEIGHTS;

function classed(wordClass: WordClass, words: string): [string, WordClass][] {
  const spellings = words
    .split(/\s+/)
    .flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]);
  return spellings.map((word) => [word, wordClass]);
}

const AUXILIARIES = "are was were can could will would should must may might has have had does";
const CONNECTIVES = `the an to that this these those be been it its by on at which there their but
  so than because such also only some any into about how what when where our your other more no of
  each e.g i.e`;
export const LITTLE_WORDS = new Map([
  ...classed("verb", `${AUXILIARIES} says said wrote shows gives we you they I`),
  ...classed("little", CONNECTIVES),
  ...classed("keyword", "a is in for and or not with as if from all then do"),
]);

/** A word of any script within the punctuation of a sentence, which may include a citation. */
const WORD = new RegExp(
  [
    /^([("'“‘«*_[]{0,2})/u.source,
    /([\p{L}\p{M}]+(?:[-'’/]+[\p{L}\p{M}]+)*|[ei]\.[ge])/u.source,
    /[)"'”’»*_\]-]{0,2}[.,;:!?]{0,3}[)"'\]]?(?:\[\d+\][.,;:]?)?$/u.source,
  ].join(""),
  "u",
);
const HUMP = /[a-z][A-Z]/;
const CAPITALS = /^[A-Z]{2,}$/;
const NUMBER_OR_DASH = /^[([]?(?:[\d.,%]+|--?|[–—])[)\].,;:]*$/;
const PLACEHOLDER = /^(?:<[\w-]+>?s?|[\w-]+>s?)[).,;:]*$/;
const SYMBOL = /[=(){}[\]<>*+|\\_$%&^~@;]|\w[./:]\w|[\da-f]{16}|^--?[a-z]/;
const TANGLE = /(?:[=({[<*+|][^=({[<*+|]*){3}/;
/** Nobody writes programs in these scripts. Some have no spaces, so three letters are a word. */
const OTHER_SCRIPT = /[\u0370-\u1dff\u3040-\ud7ff]{2,3}/g;
/** These stay in lower case even in a title. */
const TITLE_CASE_EXEMPT = ["with", "from", "into", "over", "versus"];
const LONG_LOWER_CASE = new RegExp(
  `^(?!(?:${TITLE_CASE_EXEMPT.join("|")})\\b)\\p{Ll}[\\p{Ll}'-]{3,}[.,;:?)]?$`,
  "u",
);

function classOfSigns(token: string): WordClass {
  if (!SYMBOL.test(token) || NUMBER_OR_DASH.test(token)) return "neutral";
  if (PLACEHOLDER.test(token)) return "placeholder";
  return TANGLE.test(token) ? "tangle" : "symbol";
}

function classOf(token: string): WordClass {
  const { 1: opening = "", 2: word } = WORD.exec(token) ?? [];
  if (word === undefined || HUMP.test(word)) return classOfSigns(token);
  const isQuoted = opening.includes('"') || opening.includes("'");
  const little = isQuoted ? undefined : LITTLE_WORDS.get(word);
  if (little) return little;
  if (word.length === 1) return "letter";
  return CAPITALS.test(word) ? "capitals" : "word";
}

/** What stands between two spaces. */
interface Token {
  weight: number;
  isLittle: boolean;
  isVerb: boolean;
  isLongLowerCase: boolean;
}

function measureToken(token: string): Token {
  const wordClass = LITTLE_WORDS.get(token) ?? classOf(token);
  return {
    weight: WEIGHTS[wordClass],
    isLittle: wordClass === "little" || wordClass === "verb",
    isVerb: wordClass === "verb" || token === "is",
    isLongLowerCase: LONG_LOWER_CASE.test(token),
  };
}

/** Most tokens recur, so the first so many short ones are remembered. */
const MOST_KNOWN = 20_000;
const LONGEST_KNOWN = 12;
const known = new Map<string, Token>();
const PLAIN_LONG_WORD = /^[a-z]{7,}$/;
const LIKE_KITCHEN = measureToken("kitchen");

function tokenOf(text: string): Token {
  const remembered = known.get(text);
  if (remembered) return remembered;
  const isPlain = PLAIN_LONG_WORD.test(text) && !LITTLE_WORDS.has(text);
  const token = isPlain ? LIKE_KITCHEN : measureToken(text);
  if (known.size < MOST_KNOWN && text.length <= LONGEST_KNOWN) known.set(text, token);
  return token;
}

export function measureWords(text: string): Words {
  let littleWords = text.match(OTHER_SCRIPT)?.length ?? 0;
  let sum = littleWords * WEIGHTS.keyword;
  // The 1 keeps a line of few words away from the ends of the scale.
  let total = 1 + Math.abs(sum);
  let wordCount = 0;
  let isClause = false;
  let hasLowerCaseWord = false;
  for (const piece of text.split(" ")) {
    if (piece === "") continue;
    const token = tokenOf(piece);
    wordCount++;
    if (token.isLittle) littleWords++;
    if (token.isVerb) isClause = true;
    if (token.isLongLowerCase) hasLowerCaseWord = true;
    sum += token.weight;
    total += Math.abs(token.weight);
  }
  return { wordCount, littleWords, isClause, hasLowerCaseWord, codeness: sum / total };
}
