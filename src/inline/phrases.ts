import { isCommonWord } from "../text/english.js";
import { matchAt } from "../text/matches.js";
import { enclosureEnd } from "./brackets.js";
import { isCodeName } from "./names.js";
import { asCode, type Unit, unitOf } from "./units.js";
import type { Passage, Word } from "./words.js";

const NAMES = "[A-Za-z_]\\w{0,40}(?:,\\s[A-Za-z_]\\w{0,40})";
const TUPLE_KIND = "(?:[Tt]uple|pair|triple)s?\\b";
/** Names in brackets are an aside, unless the sentence calls them a tuple. */
const TUPLE = new RegExp(
  `\\((?<=\\b${TUPLE_KIND}[^.(]{0,60}\\()${NAMES}{1,8}\\)|\\(${NAMES}{1,8}\\)(?=\\s${TUPLE_KIND})`,
  "y",
);
const COMPREHENSION = /^.(?:\S+\s){1,3}for\s(?:(?:\S+\s){1,2}in\s(?!the\s|an?\s)|\S*\.\.\.)/;
const IMPORT = /from\s[\w.]+\simport(?:\s(?:\*|\w+_\w+|\.\.\.))?|import\s\*/y;
const SPACED_SIGNATURE = new RegExp(`[\\w.]+ \\((?:${NAMES}{0,8})?\\) -> \\w+`, "y");
const TAG_WITH_ATTRIBUTES = /<\w+(?:\s[\w:-]+=(?:"[^"\n]{0,80}"|\w+)){1,8}\s?\/?>/y;
const CAST = /\((?:[a-z]+ )?\w+ ?\*+\)[A-Za-z_]\w*(?![\w(]|\.\w|->)/y;
const C_TYPES = new Set(["const", "unsigned", "char", "void", "int"]);
const POINTER = /(?:const\s)?(?:unsigned\s)?\w+ \*+(?=[\s.,;:)]|$)/y;

function bracketed(text: string, at: number): string | undefined {
  if (text[at] === "(") return matchAt(TUPLE, text, at) ?? matchAt(CAST, text, at);
  const list = text[at] === "[" ? text.slice(at, enclosureEnd(text, at) ?? at) : "";
  return COMPREHENSION.test(list) ? list : undefined;
}

export const PHRASE_OPENERS = ["from", "import", ...C_TYPES];

function patternFor({ text, vocabulary }: Passage, word: Word): RegExp | undefined {
  if (word.text === "from" || word.text === "import") return IMPORT;
  if (word.text[0] === "<") return TAG_WITH_ATTRIBUTES;
  const next = text[word.end + 1];
  if (C_TYPES.has(word.text) || (next === "*" && isCodeName(word.text, vocabulary))) return POINTER;
  return next === "(" && (word.start === 0 || !isCommonWord(word.text))
    ? SPACED_SIGNATURE
    : undefined;
}

/** Code of several words that no operator joins: a tuple, a comprehension, an import, a tag, a C type, a signature. */
export function readPhrase(passage: Passage, word: Word): Unit | undefined {
  const { text } = passage;
  for (let start = word.from; start < word.start; start++) {
    const phrase = bracketed(text, start);
    if (phrase) return asCode(unitOf(text, start, start + phrase.length));
  }
  const pattern = patternFor(passage, word);
  const phrase = pattern && matchAt(pattern, text, word.start);
  return phrase ? asCode(unitOf(text, word.start, word.start + phrase.length)) : undefined;
}
