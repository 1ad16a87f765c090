// The rules for what stands in quotes. A literal takes the place of the quotes.
import { LITTLE_WORDS } from "../../measure/words.js";
import { hasAddress } from "../../text/addresses.js";
import { anyOf, matchAt } from "../../text/matches.js";
import {
  ENGLISH_KEYWORDS,
  EXACT,
  isKeyword,
  kindAfter,
  kindBefore,
  LOOSE,
  PLAIN,
  RARE_KEYWORDS,
} from "../lexicon.js";
import { isProperName } from "../names.js";
import { quotationOf, type Unit } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { IDENTIFIER, wordShapeOf } from "../word-shape.js";
import { type Word, wordAfter } from "../words.js";
import { isCodeWord } from "./by-shape.js";
import { joinBrackets, joinOperators } from "./expressions.js";
import { isNamedByKind } from "./in-sentence.js";
import type { Rule, Sighting } from "./rule.js";

const QUOTED = /(?<![\w`"'])(?:"[^"]{1,100}"|'[^'"]{1,60}'|`[^`']{1,100}')(?!\w|`|\.[a-z_])/y;
/** Between quotes these are no stress and no prose. */
const QUOTED_CODE = anyOf(
  /^from \S+ import\b|^import [\w.*]+(?: as \w+)?$|^(?:except|else|try|finally)\b.{0,30}:$/,
  /^(?:raise|return|yield|del|print|assert|global|exec|continue|class|def|lambda) \S+$/,
  /^[^\w\s.,?!-]{1,4}$|^\w{1,2}[#*&]$|^!$/, // "+", "s#"
  /^\/[a-z]+\/$|^-{3,}[A-Z][A-Z\d ]+-{3,}$/, // "/pots/", "-----BEGIN TEA-----"
  /^(?:\S+ ){1,4}\S*\\[nr0]$/, // "Blend Strength\n"
  /^[\w.+-]+@\S*\w$/, // a name or an example, to which nobody is to write
);
const CAPITALISED_WORDS = /^[A-Z][a-z]+(?:\s[A-Z][a-z]+){1,2}$/;
const NAME_OR_PATH = /^[A-Za-z_]\w*$|^[a-z]\w+(?:-[a-z\d]+)+$|^[\w.-]+(?:\/[\w.-]+)+$/;
const PUNCTUATED_WORD = /^([A-Za-z][a-z'-]*)[.,:;?!]?$/;
const CODE_TOKEN = /\w[(_[]|[=<>]|_\w|^--?[a-z]|\w\.[a-z]{2}/;
const ONE_LETTER = /^[b-z]$/;

/** The quotation that opens just before a word, at `from` or later. */
export function quotationAt(text: string, word: Word, from: number): Unit | undefined {
  for (let start = from; start < word.start; start++) {
    const quotation = matchAt(QUOTED, text, start);
    if (quotation) return quotationOf(text, start, start + quotation.length);
  }
  return undefined;
}

const tokensOf = ({ text }: Unit): string[] => text.split(/\s/);
const looksLikeFlag = (token: string): boolean => wordShapeOf(token) === "flag";

/** Quotes may only hold a word at arm's length, so something else must show that it is a name. */
function isBesideKind({ start, end, text: name }: Unit, { text, vocabulary }: Sighting): boolean {
  const kind = Math.max(kindAfter(text, end), kindBefore(text, start));
  if (CAPITALISED_WORDS.test(name)) return kindAfter(text, end) === EXACT;
  if (!NAME_OR_PATH.test(name) || isProperName(name, vocabulary)) return false;
  return (
    kind >= (isKeyword(name) || name.includes("/") ? LOOSE : PLAIN) ||
    isNamedByKind(text, end, name, vocabulary)
  );
}

function isKnownName({ text: name }: Unit, { vocabulary }: Sighting): boolean {
  const { used, plainNames } = vocabulary;
  if (!IDENTIFIER.test(name) || isProperName(name, vocabulary)) return false;
  if (RARE_KEYWORDS.has(name)) return true;
  return isKeyword(name) ? ENGLISH_KEYWORDS.has(name) && used.has(name) : plainNames.has(name);
}

/** Whether all of a text is one word of code, or one expression. */
function isOneExpression(text: string, vocabulary: Vocabulary): boolean {
  const passage = { text, uncited: text, vocabulary };
  const word = wordAfter(text, 0);
  if (!word) return false;
  const first = joinBrackets(passage, word);
  const whole = joinOperators(passage, first)?.unit;
  return whole ? whole.text === text : first.unit.text === text && isCodeWord(text, vocabulary);
}

function isCommand(quotation: Unit): boolean {
  const tokens = tokensOf(quotation);
  const hasFlag =
    tokens.length === 1 ? tokens.every(looksLikeFlag) : tokens.slice(1).some(looksLikeFlag);
  return hasFlag && !tokens.some((token) => LITTLE_WORDS.has(token));
}

function isMostlyCode(quotation: Unit, { vocabulary }: Sighting): boolean {
  const tokens = tokensOf(quotation);
  if (tokens.length === 1 || hasAddress(quotation.text)) return false;
  const isEnglish = (word: string): boolean =>
    word.length > 1 && !isKeyword(word) && !isCodeWord(word, vocabulary);
  const english = tokens.filter((token) => isEnglish(PUNCTUATED_WORD.exec(token)?.[1] ?? ""));
  const opensWithKeyword = english.length === 0 && isKeyword(tokens[0] ?? "");
  if (opensWithKeyword && tokens.some((token) => ONE_LETTER.test(token))) return true;
  return english.length <= 1 && tokens.some((token) => CODE_TOKEN.test(token));
}

const ofQuotation =
  (holds: (quotation: Unit, sighting: Sighting) => boolean): Rule["holds"] =>
  (sighting) =>
    sighting.quotation && holds(sighting.quotation, sighting) && sighting.quotation;

export const QUOTATION_RULES: Rule[] = [
  {
    name: "one word after a backtick",
    example: "We like «`oolong'» best.",
    holds: ofQuotation(
      (quotation, { text }) => text[quotation.start] === "`" && tokensOf(quotation).length === 1,
    ),
  },
  {
    name: "quoted, beside a word for its kind",
    example: 'The «"brew"» option has a «"steep"» parameter.',
    holds: ofQuotation(isBesideKind),
  },
  {
    name: "a quoted name or keyword that the document knows",
    example: 'We use «"elif"» here.',
    holds: ofQuotation(isKnownName),
  },
  {
    name: "a quoted statement, sign or string",
    example: 'Write «"import tea"» or «"+"» there.',
    holds: ofQuotation((quotation, { vocabulary }) => {
      const flat = tokensOf(quotation).join(" ");
      return QUOTED_CODE.test(flat) || vocabulary.always.has(flat);
    }),
  },
  {
    name: "a quoted word of code, or expression",
    example: 'Write «"pot_size"» there.',
    holds: ofQuotation(({ text }, { vocabulary }) => isOneExpression(text, vocabulary)),
  },
  {
    name: "a quoted command with a flag",
    example: 'Type «"brew tea now -q"» there.',
    holds: ofQuotation(isCommand),
  },
  {
    name: "a quotation that is mostly code",
    example: 'Write «"make pot_size"» there.',
    holds: ofQuotation(isMostlyCode),
  },
  {
    name: "any other word in quotes",
    example: 'It is a "cosy" of sorts, and either «"pot_size"» or «"lid"».',
    keepsPlain: true,
    holds: ofQuotation(
      (quotation, { word, vocabulary }) =>
        tokensOf(quotation).length === 1 && !isCodeWord(word.text, vocabulary),
    ),
  },
];
