import { isCommonWord, isEnglishWord } from "../text/english.js";
import { matchAt } from "../text/matches.js";
import { isGluedConstant, kindsNaming, mayBeConstant, mayBeNamed } from "./names.js";
import type { Vocabulary } from "./vocabulary.js";
import { nextText, type Passage, previousText, type Word } from "./words.js";

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Keywords that are also the little words of any sentence. */
const LITTLE_KEYWORDS = setOf("and as for from if in is not or while with except case");
const UNUSUAL_KEYWORDS = setOf("def del elif exec lambda");
const OTHER_KEYWORDS =
  setOf(`assert break catch class continue else finally global import pass print raise receive
  return self switch try yield`);
/** Keywords that can stand before "statement" or "clause" as its name. */
const STATEMENTS =
  setOf(`assert break continue def del elif else except exec finally global import print raise return
  try while with yield`);
const CONNECTIVES = setOf("with while");
const DETERMINERS = setOf("the The a A an An each Each every one this This new no nested");
const STATEMENT_KIND = /^(?:statement|clause|(keyword|block))s?$/;
const KIND =
  "(?:module|package|function|method|attribute|argument|parameter|keyword|statement|clause|variable|builtin|built-in|flag|field|operator)s?";
const KIND_AFTER = new RegExp(`\\s(?:${KIND}|loops?|blocks?|expressions?)\\b`, "iy");
const KIND_BEFORE = new RegExp(`(?<=\\b${KIND}(?:\\s|(?<=s)[,:]\\s))`, "y");

/** An ordinary word that the next may show to be a name, as a pattern. */
export const NAMED_WORD =
  "[a-z]+\\s+(?:statement|clause|keyword|block)|[A-Z][a-z]+\\s+(?:flag|field)";
const FLAG_OR_FIELD = /^(?:flag|field)s?$/;
const AFTER_LOWER_CASE = /(?<=\b(?:[a-z]+|The|An?)\s+)/y;
const CAPITALISED = /^[A-Z][a-z]+$/;
/** These stand before a flag or a field, and do not name it. */
const LANGUAGES = setOf("Python Erlang Tor Unicode Boolean");

const CONSTANT = /^(?:None|True|False)$/;
const OPENS_SENTENCE = /(?<=(?:^|(?<!e\.g|i\.e|vs)[.!?:]["')]?\s+)["([]?)/y;
const AFTER_COLON = /(?<=:\s+)/y;
const FOLLOWS_VALUE = setOf("is and or means will was if should may can must has indicates would");
/** "None yet", "None, since…", "None -- we…" */
const PRONOUN_SEQUEL =
  /[,;:]?\s+(?:-+\s+)?(?:but|yet|so|known|since|because|as|that|at|beyond|other|needed|really)\b/y;
/** "None, True and False" */
const CONSTANTS_GO_ON = /,\s+(?:None|True|False|[A-Z]\w+[A-Z]|\d)/y;
const IN_CAPITALS = /^[A-Z]+$/;
/** "DO NOT BEGIN YET", and the label in "WARNING: hot". */
const SHOUTED = /(?<=\b[A-Z]+\s[A-Z]+\s)|(?<=\b[A-Z]+\s)[A-Z]+\s[A-Z]+\b|(?:[A-Z]+\s){2}[A-Z]+\b/y;
const BESIDE_CAPITALS = /(?<=\b[A-Z]{2,}\s)|\w+\s[A-Z]{2,}\b/y;
const AFTER_KIND_OF_VALUE = /(?<=(?:\(|\b(?:with|error)\s)(?:code|reason|status)\s)/y;
const IN_SENTENCE = /[a-z]{2}/;
const ALARM = /(?:WARNING|CAUTION|IMPORTANT|NOTICE|UPDATE|EXAMPLE)[:!]/y;

const FLAG = /^--?[A-Za-z][\w-]*(?::+\w+)*$/;
const LONG_FLAG = /^--[a-z]+-[a-z]/;
const DASHES = /^-+/;
const LOGIN_NAME = /^-[a-z]{4,}$/;
const PERSON = /^[A-Z][a-z]{2,}$/;
const ARTICLE = /^(?:[Tt]he|[Aa]n?)$/;
const SPEAKS_OF_FLAGS =
  /\b(?:option|flag|switch|argument|command|pass|run|invok|specif|given|us(?:e|ing)\b)/i;
const DASH_AFTER_WORD = /[a-z]--\s/;
/** Initials or a name after the last sentence, or at the end of a remark in brackets. */
const SIGNS_OFF =
  /(?<=^|[.!?)"]\s+)-[A-Z]{2,3}[.)\]]*$|(?<=[.!?]\s+)--?\w{3,}[.)\]]*$|--?[A-Za-z]{2,8}\]/my;
/** How far from a word its sentence is searched. */
const REACH = 80;

const isAt = (pattern: RegExp, text: string, at: number): boolean =>
  matchAt(pattern, text, at) !== undefined;

export function isKeyword(word: string): boolean {
  return LITTLE_KEYWORDS.has(word) || OTHER_KEYWORDS.has(word) || UNUSUAL_KEYWORDS.has(word);
}

/** Whether a keyword is likelier to be meant as English in this document. */
export function isPlainKeyword(word: string, { used }: Vocabulary): boolean {
  return LITTLE_KEYWORDS.has(word) || (OTHER_KEYWORDS.has(word) && !used.has(word));
}

/** Whether the next word says that this stretch names code: "the 'mode' argument". */
export function isFollowedByKind(text: string, end: number): boolean {
  return isAt(KIND_AFTER, text, end);
}

/** The same for the word on either side of a quotation: "the keyword 'in'". */
export function isNamedAsCode(text: string, start: number, end: number): boolean {
  return isFollowedByKind(text, end) || isAt(KIND_BEFORE, text, start);
}

/** "None of them", "True division": a constant whose capital only opens a sentence. */
function isEnglishConstant(passage: Passage, word: Word): boolean {
  const { text } = passage;
  const next = nextText(passage, word);
  if (word.text === "None" && next === "of") return true;
  if (!isAt(OPENS_SENTENCE, text, word.start) || FOLLOWS_VALUE.has(next)) return false;
  if (isAt(CONSTANTS_GO_ON, text, word.end)) return false;
  if (word.text !== "None") return word.to < text.length;
  if (isAt(PRONOUN_SEQUEL, text, word.end)) return true;
  // In "Default: None." it is a value.
  return !isAt(AFTER_COLON, text, word.start);
}

/** Whether an English word in capitals has them for stress, and not as a name. */
export function isShouted(text: string, start: number, word: string): boolean {
  if (!IN_CAPITALS.test(word)) return false;
  const isLoud = isAt(SHOUTED, text, start) || isAt(ALARM, text, start);
  return isLoud && isEnglishWord(word.toLowerCase());
}

/** Whether a word that may be a name elsewhere is English in this sentence. */
export function isEnglishHere(passage: Passage, word: Word): boolean {
  if (CONSTANT.test(word.text)) return isEnglishConstant(passage, word);
  return isShouted(passage.text, word.start, word.text);
}

/** Whether what follows the dashes may be English, or a person's name. */
function mayBeWord(flag: string): boolean {
  if (LONG_FLAG.test(flag)) return false;
  const name = flag.replace(DASHES, "");
  // A capital opens a person's name, unless it is an option with its value attached: `-Wall`.
  if (PERSON.test(name)) return !isEnglishWord(name.slice(1));
  return LOGIN_NAME.test(flag) || name.split("-").every(isCommonWord);
}

/** A dash before a word makes a flag, unless it is the sentence's own dash or a signature. */
function isFlag(passage: Passage, word: Word): boolean {
  const { text, vocabulary } = passage;
  const { start, end, text: flag } = word;
  if (!FLAG.test(flag) || isAt(SIGNS_OFF, text, start)) return false;
  if (!mayBeWord(flag) || vocabulary.flags.has(flag)) return true;
  if (ARTICLE.test(previousText(passage, word))) return true;
  if (start === 0 && !flag.startsWith("--")) return false;
  const around = text.slice(Math.max(start - REACH, 0), end + REACH);
  return SPEAKS_OF_FLAGS.test(around) && !DASH_AFTER_WORD.test(around);
}

/** "the with statement", but not "messages with keywords". */
function namesStatement(passage: Passage, word: Word): boolean {
  const kind = STATEMENT_KIND.exec(nextText(passage, word));
  if (!kind) return false;
  if (DETERMINERS.has(previousText(passage, word)) || UNUSUAL_KEYWORDS.has(word.text)) return true;
  const isVagueKind = kind[1] !== undefined;
  const mayConnect = CONNECTIVES.has(word.text) && !passage.vocabulary.named.has(word.text);
  return !isVagueKind && !mayConnect;
}

/** "the Sealed flag": a capital within a sentence. */
function namesFlagOrField(passage: Passage, word: Word): boolean {
  if (!FLAG_OR_FIELD.test(nextText(passage, word)) || LANGUAGES.has(word.text)) return false;
  return isCommonWord(word.text) && isAt(AFTER_LOWER_CASE, passage.text, word.start);
}

/** "a POUR message", "the TeaCosy option": capitals or a hump, before a word for their kind. */
export function isNamedByKind(
  text: string,
  end: number,
  name: string,
  vocabulary: Vocabulary,
): boolean {
  const kinds = kindsNaming(name);
  return kinds !== undefined && isAt(kinds, text, end) && mayBeNamed(name, vocabulary);
}

/** "with reason SPILT", "send POURWATER": capitals that a sentence in lower case uses as a name. */
function isConstantInSentence({ text, vocabulary }: Passage, word: Word): boolean {
  if (!mayBeConstant(word.text, vocabulary) || isAt(BESIDE_CAPITALS, text, word.start))
    return false;
  if (isAt(AFTER_KIND_OF_VALUE, text, word.start)) return true;
  return isGluedConstant(word.text, vocabulary) && IN_SENTENCE.test(text);
}

/** Whether a word that its shape does not mark is code by its neighbours. */
export function isCodeInContext(passage: Passage, word: Word): boolean {
  if (word.text.startsWith("-")) return isFlag(passage, word);
  if (STATEMENTS.has(word.text)) return namesStatement(passage, word);
  if (CAPITALISED.test(word.text)) return namesFlagOrField(passage, word);
  if (isConstantInSentence(passage, word)) return true;
  return isNamedByKind(passage.text, word.end, word.text, passage.vocabulary);
}
