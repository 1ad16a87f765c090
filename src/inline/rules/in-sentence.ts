// The rules for a word whose shape does not decide it, or misleads.
import { isCommonWord, isEnglishWord, isRunTogether } from "../../text/english.js";
import { anyWord, isAt } from "../../text/matches.js";
import {
  AFTER_PRONOUN,
  AFTER_VALUE,
  ALARM,
  DETERMINER,
  EXACT,
  kindAfter,
  RARE_KEYWORDS,
  STATEMENT_KEYWORDS,
  TRUTH_VALUES,
  USUAL_FIELDS,
  USUAL_STATES,
  VAGUE,
} from "../lexicon.js";
import { isProperName, looksLikeAcronym, mayBeConstant, singularOf } from "../names.js";
import type { Vocabulary } from "../vocabulary.js";
import { wordShapeOf } from "../word-shape.js";
import { nextText } from "../words.js";
import type { Rule, Sighting } from "./rule.js";

const STATEMENT_KIND = "(?:statement|clause|keyword|block)";
const FLAG_OR_FIELD = "(?:flag|field)";
/** An ordinary word that the next may show to be a name, as a pattern. */
export const NAMED_WORD = `[a-z]+\\s+${STATEMENT_KIND}|[A-Z][a-z]+\\s+${FLAG_OR_FIELD}`;

const BEFORE_STATEMENT_KIND = new RegExp(`\\s+${STATEMENT_KIND}s?\\b`, "y");
const BEFORE_STATEMENT = /\s+(?:statement|clause)/y;
const BEFORE_FLAG_OR_FIELD = new RegExp(`\\s+${FLAG_OR_FIELD}s?\\b`, "y");
export const AFTER_DETERMINER = new RegExp(`(?<=\\b${DETERMINER}\\s+)`, "iy");
const AFTER_LOWER_CASE = /(?<=\b(?:[a-z]+|The|An?)\s+)/y;
/** "if SteepFor is set", but not "is set up". */
export const IS_SET =
  /\s+is\s+(?:also\s+|not\s+)?(?:set|unset|enabled|disabled|true|false)\b(?!\s(?:up|of)\b)/y;

const TRUTH_VALUE = new RegExp(`^${anyWord(TRUTH_VALUES)}$`);
const OPENS_SENTENCE = /(?<=(?:^|(?<!e\.g|i\.e|vs)[.!?:]["')]?\s+)["([]?)/y;
const AFTER_COLON = /(?<=:\s+)/y;
const PRONOUN_SEQUEL = new RegExp(`[,;:]?\\s+(?:-+\\s+)?${AFTER_PRONOUN}\\b`, "y");
/** "None, True and False" */
const CONSTANTS_GO_ON = new RegExp(`,\\s+(?:${anyWord(TRUTH_VALUES)}|[A-Z]\\w+[A-Z]|\\d)`, "y");
/** "DO NOT BEGIN YET", and the label in "WARNING: hot". */
const SHOUTED = new RegExp(
  `(?<=\\b[A-Z]+\\s[A-Z]+\\s)|(?<=\\b[A-Z]+\\s)[A-Z]+\\s[A-Z]+\\b|(?:[A-Z]+\\s){2}[A-Z]+\\b|${ALARM}[:!]`,
  "y",
);
const BESIDE_CAPITALS = /(?<=\b[A-Z]{2,}\s)|\w+\s[A-Z]{2,}\b/y;
const AFTER_KIND_OF_VALUE = /(?<=(?:\(|\b(?:with|error)\s)(?:code|reason|status)\s)/y;
const BOUND_AND_NUMBER = /[<>]=\sv?\d/y;
const SMALL_LETTERS = /[a-z]{2}/;

const LONG_FLAG = /^--[a-z]+-[a-z]/;
const AFTER_ARTICLE = /(?<=\b(?:the|an?)\s+)/iy;
const DASHES = /^-+/;
const LOGIN_NAME = /^-[a-z]{4,}$/;
const LIKE_A_PERSON = /^[A-Z][a-z]{2,}$/;
const SPEAKS_OF_FLAGS =
  /\b(?:option|flag|switch|argument|command|pass|run|invok|specif|given|us(?:e|ing)\b)/i;
const DASH_AFTER_WORD = /[a-z]--\s/;
/** Initials or a name after the last sentence, or at the end of a remark in brackets. */
const SIGNS_OFF =
  /(?<=^|[.!?)"]\s+)-[A-Z]{2,3}[.)\]]*$|(?<=[.!?]\s+)--?\w{3,}[.)\]]*$|--?[A-Za-z]{2,8}\]/my;
/** How far from a flag its sentence is searched. */
const FLAG_REACH = 80;

function isEnglishConstant(sighting: Sighting): boolean {
  const { text, word } = sighting;
  if (!TRUTH_VALUE.test(word.text)) return false;
  const next = nextText(sighting, word);
  if (word.text === "None" && next === "of") return true;
  if (!isAt(OPENS_SENTENCE, text, word.start) || AFTER_VALUE.has(next)) return false;
  if (isAt(CONSTANTS_GO_ON, text, word.end)) return false;
  if (word.text !== "None") return word.to < text.length;
  // In "Default: None." it is a value.
  return isAt(PRONOUN_SEQUEL, text, word.end) || !isAt(AFTER_COLON, text, word.start);
}

/** Whether an English word in capitals has them for stress, and not as a name. */
export const isShouted = (text: string, start: number, word: string): boolean =>
  word === word.toUpperCase() && isAt(SHOUTED, text, start) && isEnglishWord(word.toLowerCase());

/** Whether what follows the dashes may be English, or a person's name. */
function mayBeWord(flag: string): boolean {
  if (LONG_FLAG.test(flag)) return false;
  const name = flag.replace(DASHES, "");
  // A capital opens a person's name, unless it is an option with its value attached: `-Wall`.
  if (LIKE_A_PERSON.test(name)) return !isEnglishWord(name.slice(1));
  return LOGIN_NAME.test(flag) || name.split("-").every(isCommonWord);
}

function isFlag({ text, vocabulary, word: { start, end, text: flag } }: Sighting): boolean {
  if (isAt(SIGNS_OFF, text, start)) return false;
  if (!mayBeWord(flag) || vocabulary.flags.has(flag) || isAt(AFTER_ARTICLE, text, start))
    return true;
  if (start === 0 && !flag.startsWith("--")) return false;
  const around = text.slice(Math.max(start - FLAG_REACH, 0), end + FLAG_REACH);
  return SPEAKS_OF_FLAGS.test(around) && !DASH_AFTER_WORD.test(around);
}

function namesStatement({ text, word }: Sighting): boolean {
  if (!STATEMENT_KEYWORDS.has(word.text) || !isAt(BEFORE_STATEMENT_KIND, text, word.end))
    return false;
  if (isAt(AFTER_DETERMINER, text, word.start) || RARE_KEYWORDS.has(word.text)) return true;
  const mayConnect = word.text === "with" || word.text === "while";
  return isAt(BEFORE_STATEMENT, text, word.end) && !mayConnect;
}

/** Whether the words after `end` show a word in capitals, or with a hump, to be a name. */
export function isNamedByKind(
  text: string,
  end: number,
  name: string,
  vocabulary: Vocabulary,
): boolean {
  const shape = wordShapeOf(name);
  if (shape !== "capitals" && shape !== "humped") return false;
  const needed = looksLikeAcronym(name) || USUAL_FIELDS.has(singularOf(name)) ? EXACT : VAGUE;
  const isNamed = kindAfter(text, end) >= needed || (shape === "humped" && isAt(IS_SET, text, end));
  return isNamed && (USUAL_STATES.has(name) || !isProperName(name, vocabulary));
}

function isConstantInSentence({ text, vocabulary, word }: Sighting): boolean {
  if (!mayBeConstant(word.text, vocabulary) || isAt(BESIDE_CAPITALS, text, word.start))
    return false;
  if (isAt(AFTER_KIND_OF_VALUE, text, word.start)) return true;
  return isRunTogether(word.text.toLowerCase()) && SMALL_LETTERS.test(text);
}

/** These come before the rules of shape. */
export const ENGLISH_RULES: Rule[] = [
  {
    name: "a constant whose capital only opens a sentence",
    example: "None of them is «None».",
    keepsPlain: true,
    shapes: ["built-in"],
    holds: isEnglishConstant,
  },
  {
    name: "a sign that stands for words, before a number",
    example: "It needs TLS >= 1.2 now.",
    keepsPlain: true,
    shapes: ["operator"],
    holds: ({ text, word }) => isAt(BOUND_AND_NUMBER, text, word.start),
  },
  {
    name: "a shouted word",
    example: "We call «POUR()», but DO NOT POUR YET.",
    keepsPlain: true,
    shapes: ["capitals"],
    holds: ({ text, word }) => isShouted(text, word.start, word.text),
  },
  {
    name: "capitals or a hump, before a word for their kind",
    example: "The «BREW» attribute holds a «POUR» message for the «TeaCosy» option.",
    shapes: ["capitals", "humped"],
    holds: ({ text, vocabulary, word }) => isNamedByKind(text, word.end, word.text, vocabulary),
  },
];

export const SENTENCE_RULES: Rule[] = [
  {
    name: "a flag, and no dash or signature",
    example: "Give it «--dry-run» first. -QZ",
    shapes: ["flag"],
    holds: isFlag,
  },
  {
    name: "a keyword that names a statement",
    example: "The «with» statement sends messages with keywords.",
    shapes: ["word"],
    holds: namesStatement,
  },
  {
    name: "a capitalised word that names a flag or a field",
    example: "Set the «Sealed» flag.",
    shapes: ["capitalised"],
    holds: ({ text, vocabulary, word }) =>
      isAt(BEFORE_FLAG_OR_FIELD, text, word.end) &&
      isAt(AFTER_LOWER_CASE, text, word.start) &&
      isCommonWord(word.text) &&
      !isProperName(word.text, vocabulary),
  },
  {
    name: "capitals that the sentence uses as a value",
    example: "Use «POURWATER», or close with reason «BURNT».",
    shapes: ["capitals"],
    holds: isConstantInSentence,
  },
];
