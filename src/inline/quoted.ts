import { LITTLE_WORDS } from "../measure/words.js";
import { isKeyword, isNamedAsCode, isPlainKeyword } from "./context.js";
import { joinBrackets, joinOperators } from "./expressions.js";
import { isCodeName, NAME } from "./names.js";
import { ADDRESS, isCodeWord } from "./shapes.js";
import { asCode, type Unit } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import { type Passage, splitWords, type Word } from "./words.js";

const QUOTED = /(?<![\w`"'])(?:"([^"]{1,100})"|'([^'"]{1,60})'|`([^`']{1,100})')(?!\w|`|\.[a-z_])/y;
const STATEMENT =
  /^(?:from \S+ import\b|import [\w.*]+(?: as \w+)?$|(?:except|else|try|finally)\b.{0,30}:$|(?:raise|return|yield|del|print|assert|global|exec|continue|class|def|lambda) \S+$)/;
const SYMBOLS_ONLY = /^[^\w\s.,?!-]{1,4}$|^\w{1,2}[#*&]$/;
const FLAG = /^--?[A-Za-z][\w-]*$/;
const PLAIN_WORD = /^([A-Za-z][a-z'-]*)[.,:;?!]?$/;
const CODE_TOKEN = /\w[(_[]|[=<>]|_\w|^--?[a-z]|\w\.[a-z]{2}/;
const VARIABLE = /^[b-z]$/;
const SPACE = /\s/;

/** Whether all of a text is one word of code, or one expression. */
function isOneExpression(text: string, vocabulary: Vocabulary): boolean {
  const passage = { text, words: splitWords(text), vocabulary };
  const first = joinBrackets(passage, 0);
  const whole = joinOperators(passage, first)?.unit;
  return whole ? whole.text === text : first.unit.text === text && isCodeWord(text, vocabulary);
}

function readsAsCode(quoted: string, vocabulary: Vocabulary): boolean {
  const flat = quoted.replaceAll("\n", " ");
  if (
    STATEMENT.test(flat) ||
    SYMBOLS_ONLY.test(flat) ||
    FLAG.test(flat) ||
    vocabulary.always.has(flat)
  )
    return true;
  if (isOneExpression(quoted, vocabulary)) return true;
  const tokens = flat.split(" ");
  const isCommand =
    tokens.slice(1).some((token) => FLAG.test(token)) &&
    !tokens.some((token) => LITTLE_WORDS.has(token));
  if (isCommand || ADDRESS.test(flat)) return isCommand;
  const isEnglish = (word: string): boolean =>
    word.length > 1 && !isKeyword(word) && !isCodeName(word, vocabulary);
  const plain = tokens.filter((token) => isEnglish(PLAIN_WORD.exec(token)?.[1] ?? ""));
  if (
    plain.length === 0 &&
    isKeyword(tokens[0] ?? "") &&
    tokens.some((token) => VARIABLE.test(token))
  )
    return true;
  return tokens.length > 1 && plain.length <= 1 && tokens.some((token) => CODE_TOKEN.test(token));
}

/** Quotes around an ordinary word may only hold it at arm's length, so something else must show that it is a name. */
function isQuotedName({ text, vocabulary }: Passage, { start, end, text: name }: Unit): boolean {
  if (!NAME.test(name)) return false;
  if (isNamedAsCode(text, start, end) || vocabulary.named.has(name)) return true;
  return isKeyword(name) ? !isPlainKeyword(name, vocabulary) : vocabulary.plainNames.has(name);
}

/** A quotation that this word opens, if it is code, whose literal replaces the quotes, or if it is one word. */
export function readQuoted(passage: Passage, word: Word, from: number): Unit | undefined {
  const { text, vocabulary } = passage;
  for (let start = from; start < word.start; start++) {
    QUOTED.lastIndex = start;
    const match = QUOTED.exec(text);
    if (!match) continue;
    const unit = {
      start,
      end: QUOTED.lastIndex,
      text: match[1] ?? match[2] ?? match[3] ?? "",
      isQuoted: true,
    };
    const isOneWord = !SPACE.test(unit.text);
    const isTicked = match[3] !== undefined && isOneWord;
    if (isTicked || isQuotedName(passage, unit) || readsAsCode(unit.text, vocabulary))
      return asCode(unit);
    if (isOneWord && !isCodeWord(word.text, vocabulary)) return unit;
  }
  return undefined;
}
