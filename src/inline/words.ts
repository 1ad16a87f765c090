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
/** These start at the kind and look back, since a search for rare words is quick. */
const NAME_BEFORE_KIND = "(?:module|package|function|method|attribute)\\b(?<=\\b[Tt]he\\s([A-Za-z]\\w{1,30})\\s\\w+)";
const KEYWORD_BEFORE_KIND = `(?:statement|clause|keyword|block)s?\\b(?<=(?<![\\w/-])(${STATEMENT_WORDS})\\s\\w+)`;
const WORD_BEFORE_KIND = new RegExp(`\\b(?:${NAME_BEFORE_KIND}|${KEYWORD_BEFORE_KIND})`, "g");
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
  eachMatch(WORD_BEFORE_KIND, text, (match) => {
    const { 1: name, 2: keyword, index } = match;
    const word = keyword ?? name ?? "";
    const isCode = keyword !== undefined || (vocabulary.defined.has(word) && !isKeyword(word));
    if (isCode && !vocabulary.never.has(word)) marks.addCode(index - word.length - 1, index - 1);
  });
  if (vocabulary.plainNames) eachMatch(vocabulary.plainNames, text, markMatch);
}
