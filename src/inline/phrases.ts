import { matchAt } from "../matches.js";
import { enclosureEnd } from "./brackets.js";
import { asCode, type Unit, unitOf } from "./units.js";
import type { Word } from "./words.js";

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

function bracketed(text: string, at: number): string | undefined {
  if (text[at] === "(") return matchAt(TUPLE, text, at);
  const list = text[at] === "[" ? text.slice(at, enclosureEnd(text, at) ?? at) : "";
  return COMPREHENSION.test(list) ? list : undefined;
}

/** Code of several words that no operator joins: a tuple, a comprehension, an import, `name (arguments) -> result`. */
export function readPhrase(text: string, word: Word): Unit | undefined {
  for (let start = word.from; start < word.start; start++) {
    const phrase = bracketed(text, start);
    if (phrase) return asCode(unitOf(text, start, start + phrase.length));
  }
  const isImport = word.text === "from" || word.text === "import";
  const pattern = isImport ? IMPORT : text[word.end + 1] === "(" && SPACED_SIGNATURE;
  const phrase = pattern && matchAt(pattern, text, word.start);
  return phrase ? asCode(unitOf(text, word.start, word.start + phrase.length)) : undefined;
}
