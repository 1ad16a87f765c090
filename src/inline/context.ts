import { isCommonWord, isEnglishWord } from "../text/english.js";
import { matchAt } from "../text/matches.js";
import type { Unit } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import { neighbour, type Passage } from "./words.js";

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Keywords that are also the little words of any sentence. */
const LITTLE_KEYWORDS = setOf("and as for from if in is not or while with except case");
const UNUSUAL_KEYWORDS = setOf("def del elif exec lambda");
const OTHER_KEYWORDS =
  setOf(`assert break catch class continue else finally global import pass print raise receive
  return self switch try yield`);
/** Keywords that can stand before "statement" or "clause" as its name. */
export const STATEMENTS =
  setOf(`assert break continue def del elif else except exec finally global import print raise return
  try while with yield`);
const CONNECTIVES = setOf("with while");
const DETERMINERS = setOf("the The a A an An each Each every one this This new no nested");
const STATEMENT_KIND = /^(?:statement|clause|(keyword|block))s?$/;
export const KIND =
  "(?:module|package|function|method|attribute|argument|parameter|keyword|statement|clause|variable|builtin|built-in|flag|field|operator)s?";
const KIND_AFTER = new RegExp(`\\s(?:${KIND}|loops?|blocks?|expressions?)\\b`, "iy");
const KIND_BEFORE = new RegExp(`(?<=\\b${KIND}(?:\\s|(?<=s)[,:]\\s))`, "y");

const CONSTANT = /^(?:None|True|False)$/;
const OPENS_SENTENCE = /(?<=(?:^|[.!?:]["')]?\s+)["([]?)/y;
const FOLLOWS_VALUE = setOf("is and or means will was if should may can must has indicates would");
const FOLLOWS_PRONOUN = setOf("of but yet so known");

const FLAG = /^(?:--[a-z][\w-]+|-[A-Za-z]{1,2}|-[A-Z][a-z]+(?::+\w+)*)$/;
const PERSON = /^[A-Z][a-z]{2,}$/;
const ARTICLE = /^(?:[Tt]he|[Aa]n?)$/;
const SPEAKS_OF_FLAGS =
  /\b(?:option|flag|switch|argument|command|pass|run|invok|specif|given|us(?:e|ing)\b)/i;
const DASH_AFTER_WORD = /[a-z]--\s/;
const SIGNS_OFF =
  /(?<=^|[.!?)"]\s+)-[A-Z]{2,3}[.)\]]*$|(?<=[.!?]\s+)-[A-Z]\w+[.)\]]*$|-[A-Za-z]{2,3}\]/my;
/** How far from a word its sentence is searched. */
const REACH = 80;

export function isKeyword(word: string): boolean {
  return LITTLE_KEYWORDS.has(word) || OTHER_KEYWORDS.has(word) || UNUSUAL_KEYWORDS.has(word);
}

/** Whether a keyword is likelier to be meant as English in this document. */
export function isPlainKeyword(word: string, { used }: Vocabulary): boolean {
  return LITTLE_KEYWORDS.has(word) || (OTHER_KEYWORDS.has(word) && !used.has(word));
}

/** Whether the word beside a quotation says that it names code: "the 'mode' argument", "the keyword 'in'". */
export function isNamedAsCode(text: string, start: number, end: number): boolean {
  return (
    matchAt(KIND_AFTER, text, end) !== undefined || matchAt(KIND_BEFORE, text, start) !== undefined
  );
}

/** "None of them", "True division": a constant that has its capital only because it opens a sentence. */
export function isEnglishConstant(passage: Passage, at: number): boolean {
  const word = passage.words[at];
  if (!word || !CONSTANT.test(word.text)) return false;
  const next = neighbour(passage, at, 1);
  if (word.text === "None" && next === "of") return true;
  if (matchAt(OPENS_SENTENCE, passage.text, word.start) === undefined) return false;
  if (word.text !== "None") return !FOLLOWS_VALUE.has(next) && word.to < passage.text.length;
  return FOLLOWS_PRONOUN.has(next) || (word.start === 0 && passage.text[word.end] === ".");
}

/** A dash before a word makes a flag, unless it is the sentence's own dash or a signature. */
function isFlag(passage: Passage, at: number, { start, end, text: flag }: Unit): boolean {
  const { text, vocabulary } = passage;
  if (!FLAG.test(flag) || matchAt(SIGNS_OFF, text, start) !== undefined) return false;
  const name = flag.slice(flag.lastIndexOf("-", 1) + 1);
  // A capital opens a person's name, unless it is an option with its value attached, as in `-Wall`.
  const isWord = PERSON.test(name)
    ? !isEnglishWord(name.slice(1))
    : name === name.toLowerCase() && isCommonWord(name);
  if (!isWord || vocabulary.flags.has(flag) || ARTICLE.test(neighbour(passage, at, -1)))
    return true;
  const around = text.slice(Math.max(start - REACH, 0), end + REACH);
  return SPEAKS_OF_FLAGS.test(around) && !DASH_AFTER_WORD.test(around);
}

/** "the with statement", but not "messages with keywords". */
function namesStatement(passage: Passage, at: number, word: string): boolean {
  const kind = STATEMENTS.has(word) ? STATEMENT_KIND.exec(neighbour(passage, at, 1)) : null;
  if (!kind || DETERMINERS.has(neighbour(passage, at, -1))) return kind !== null;
  return (
    UNUSUAL_KEYWORDS.has(word) ||
    (!kind[1] && (!CONNECTIVES.has(word) || passage.vocabulary.named.has(word)))
  );
}

/** Whether a word that its shape does not mark is code by its neighbours, or by what the document does with it. */
export function isCodeInContext(passage: Passage, at: number, word: Unit): boolean {
  if (word.text[0] === "-") return isFlag(passage, at, word);
  return passage.vocabulary.plainNames.has(word.text) || namesStatement(passage, at, word.text);
}
