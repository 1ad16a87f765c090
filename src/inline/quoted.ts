import { LITTLE_WORDS } from "../measure/words.js";
import { matchAt } from "../text/matches.js";
import { isKeyword, isNamedAsCode, isNamedByKind, isPlainKeyword } from "./context.js";
import { joinBrackets, joinOperators } from "./expressions.js";
import { isCodeName, isProperName, NAME } from "./names.js";
import { ADDRESS, isCodeWord } from "./shapes.js";
import { asCode, quotationOf, type Unit } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import { type Passage, type Word, wordAfter } from "./words.js";

const QUOTED = /(?<![\w`"'])(?:"[^"]{1,100}"|'[^'"]{1,60}'|`[^`']{1,100}')(?!\w|`|\.[a-z_])/y;
const STATEMENT =
  /^(?:from \S+ import\b|import [\w.*]+(?: as \w+)?$|(?:except|else|try|finally)\b.{0,30}:$|(?:raise|return|yield|del|print|assert|global|exec|continue|class|def|lambda) \S+$)/;
const SYMBOLS_ONLY = /^[^\w\s.,?!-]{1,4}$|^\w{1,2}[#*&]$/;
/** Between quotes these are no stress and no prose: "!", "/pots/", "-----BEGIN TEA-----". */
const QUOTED_STRING = /^!$|^\/[a-z]+\/$|^-{3,}[A-Z][A-Z\d ]+-{3,}$/;
/** "Blend Strength\n" */
const ENDS_IN_ESCAPE = /^(?:\S+ ){1,4}\S*\\[nr0]$/;
const CAPITALISED_WORDS = /^[A-Z][a-z]+(?:\s[A-Z][a-z]+){1,2}$/;
const BEFORE_FIELD = /\sfields?\b/y;
const RELATIVE_PATH = /^[\w.-]+(?:\/[\w.-]+)+$/;
/** In quotes it is a name or an example, and nobody is to write to it: "whistle@example.org". */
const NAME_WITH_AT = /^[\w.+-]+@\S*\w$/;
const BEFORE_FILE = /\s(?:script|file|directory|folder)\b/y;
const FLAG = /^--?[A-Za-z][\w-]*$/;
const PLAIN_WORD = /^([A-Za-z][a-z'-]*)[.,:;?!]?$/;
const CODE_TOKEN = /\w[(_[]|[=<>]|_\w|^--?[a-z]|\w\.[a-z]{2}/;
const VARIABLE = /^[b-z]$/;
const SPACE = /\s/;

/** Whether all of a text is one word of code, or one expression. */
function isOneExpression(text: string, vocabulary: Vocabulary): boolean {
  const passage = { text, uncited: text, vocabulary };
  const word = wordAfter(text, 0);
  if (!word) return false;
  const first = joinBrackets(passage, word);
  const whole = joinOperators(passage, first)?.unit;
  return whole ? whole.text === text : first.unit.text === text && isCodeWord(text, vocabulary);
}

/** "pip install -e ." */
function isCommand(tokens: string[]): boolean {
  const hasFlag = tokens.slice(1).some((token) => FLAG.test(token));
  return hasFlag && !tokens.some((token) => LITTLE_WORDS.has(token));
}

/** "if n is None:", "make pot_size" */
function isMostlyCode(tokens: string[], vocabulary: Vocabulary): boolean {
  const isEnglish = (word: string): boolean =>
    word.length > 1 && !isKeyword(word) && !isCodeName(word, vocabulary);
  const english = tokens.filter((token) => isEnglish(PLAIN_WORD.exec(token)?.[1] ?? ""));
  const opensWithKeyword = english.length === 0 && isKeyword(tokens[0] ?? "");
  if (opensWithKeyword && tokens.some((token) => VARIABLE.test(token))) return true;
  return english.length <= 1 && tokens.some((token) => CODE_TOKEN.test(token));
}

function readsAsCode(quoted: string, vocabulary: Vocabulary): boolean {
  const flat = quoted.replaceAll("\n", " ");
  const hasCodeShape = STATEMENT.test(flat) || SYMBOLS_ONLY.test(flat) || FLAG.test(flat);
  if (hasCodeShape || vocabulary.always.has(flat)) return true;
  if (QUOTED_STRING.test(flat) || ENDS_IN_ESCAPE.test(flat)) return true;
  if (isOneExpression(quoted, vocabulary)) return true;
  const tokens = flat.split(" ");
  if (tokens.length === 1) return false;
  return isCommand(tokens) || (!ADDRESS.test(flat) && isMostlyCode(tokens, vocabulary));
}

/** Quotes may only hold a word at arm's length, so something else must show that it is a name. */
function isQuotedName({ text, vocabulary }: Passage, { start, end, text: name }: Unit): boolean {
  if (CAPITALISED_WORDS.test(name)) return matchAt(BEFORE_FIELD, text, end) !== undefined;
  if (NAME_WITH_AT.test(name)) return true;
  if (RELATIVE_PATH.test(name)) return matchAt(BEFORE_FILE, text, end) !== undefined;
  if (!NAME.test(name) || isProperName(name, vocabulary)) return false;
  if (isNamedByKind(text, end, name, vocabulary)) return true;
  if (isNamedAsCode(text, start, end) || vocabulary.named.has(name)) return true;
  return isKeyword(name) ? !isPlainKeyword(name, vocabulary) : vocabulary.plainNames.has(name);
}

/** A quotation that this word opens, if it is code or one word. A literal replaces the quotes. */
export function readQuoted(passage: Passage, word: Word, from: number): Unit | undefined {
  const { text, vocabulary } = passage;
  for (let start = from; start < word.start; start++) {
    const quotation = matchAt(QUOTED, text, start);
    if (!quotation) continue;
    const unit = quotationOf(text, start, start + quotation.length);
    const isOneWord = !SPACE.test(unit.text);
    const isTicked = quotation.startsWith("`") && isOneWord;
    if (isTicked || isQuotedName(passage, unit) || readsAsCode(unit.text, vocabulary))
      return asCode(unit);
    if (isOneWord && !isCodeWord(word.text, vocabulary)) return unit;
  }
  return undefined;
}
