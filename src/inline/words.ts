import { eachMatch, matchAt } from "../matches.js";
import type { Marks } from "./marks.js";
import type { Vocabulary } from "./vocabulary.js";

const KEYWORDS = new Set(
  `and as assert break case catch class continue def del elif else except exec finally for from global if
  import in is lambda not or pass print raise receive return self switch try while with yield`.split(/\s+/),
);
/** Keywords that English never puts before "statement" or "clause" in their plain sense. */
const STATEMENT_WORDS =
  "assert|break|continue|def|del|elif|else|except|exec|finally|global|import|print|raise|return|try|while|with|yield";
const KIND =
  "(?:module|package|function|method|attribute|argument|parameter|keyword|statement|clause|variable|builtin|built-in|flag|field)s?\\b";
const KIND_AFTER = new RegExp(`\\s${KIND}`, "y");
/** This starts at the kind and looks back, since a search for rare words is quick. */
const KEYWORD_BEFORE_KIND = new RegExp(
  `(?:statement|clause|keyword|block)s?\\b(?<=(?<![\\w/-])(${STATEMENT_WORDS})\\s\\w+)`,
  "g",
);
const KEYWORD_PAIR = /\btry(?:\/|\.\.\.)(?:except|finally|catch)(?:\/(?:finally|else))*\b/g;

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

/** Whether the next word says that this one names code: "the 'mode' argument". */
export function namesCodeAfter(text: string, offset: number): boolean {
  return matchAt(KIND_AFTER, text, offset) !== undefined;
}

/** Ordinary words that are code because of the word after them, or because the user says so. */
export function markWords(marks: Marks, vocabulary: Vocabulary): void {
  const { text } = marks;
  const markMatch = ({ 0: code, index }: RegExpExecArray): void => {
    if (!vocabulary.never.has(code)) marks.addCode(index, index + code.length);
  };
  if (text.includes("try")) eachMatch(KEYWORD_PAIR, text, markMatch);
  eachMatch(KEYWORD_BEFORE_KIND, text, ({ 1: keyword = "", index }) => {
    if (!vocabulary.never.has(keyword)) marks.addCode(index - keyword.length - 1, index - 1);
  });
  if (vocabulary.plainNames) eachMatch(vocabulary.plainNames, text, markMatch);
}
