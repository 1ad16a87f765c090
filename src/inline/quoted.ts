import { eachMatch } from "../matches.js";
import { isForbidden, readCode } from "./code.js";
import type { Reader } from "./expressions.js";
import type { Marks } from "./marks.js";
import { isKeyword, namesCodeAfter } from "./words.js";

const DOUBLE_BACKTICKS = /``([^`]{1,200})``/g;
const QUOTED = /(?<![\w`"'])(?:"([^"]{1,100})"|'([^'"]{1,60})'|`([^`']{1,100})[`'])(?![\w`])/g;
const STATEMENT =
  /^(?:from \S+ import\b|import [\w.*]+(?: as \w+)?$|(?:except|else|try|finally)\b.{0,30}:$|(?:raise|return|yield|del|print|assert|global|exec|continue|class|def|lambda) \S+$)/;
const SYMBOLS_ONLY = /^[^\w\s.,?!-]{1,4}$|^\w{1,2}[#*&]$/;
const PLAIN_WORD = /^[A-Za-z][a-z'-]*[.,:;?!]?$/;
const NAME = /^[A-Za-z_]\w*$/;
const CODE_TOKEN = /\w[(_[]|[=<>]|_\w|^--?[a-z]|\w\.[a-z]{2}/;

function readsAsCode(inner: string, reader: Reader): boolean {
  const flat = inner.replaceAll("\n", " ");
  if (STATEMENT.test(flat) || SYMBOLS_ONLY.test(flat)) return true;
  const whole = readCode({ ...reader, text: inner, citesAt: () => false }, 0);
  if (whole.isCode && whole.end === inner.length) return true;
  const tokens = flat.split(" ");
  const plain = tokens.filter((token) => PLAIN_WORD.test(token) && token.length > 1 && !isKeyword(token));
  return tokens.length > 1 && plain.length <= 1 && tokens.some((token) => CODE_TOKEN.test(token));
}

/** Literals that the author wrote in reST already. */
export function markLiterals(marks: Marks): void {
  if (!marks.text.includes("``")) return;
  eachMatch(DOUBLE_BACKTICKS, marks.text, (match) => marks.addCode(match.index, match.index + match[0].length, 2));
}

/** Code that the author set off with quotes, which the literal replaces. */
export function markQuotedCode(marks: Marks, reader: Reader): void {
  const { text } = marks;
  eachMatch(QUOTED, text, (match) => {
    const inner = match[1] ?? match[2] ?? match[3] ?? "";
    const end = match.index + match[0].length;
    const isNamed =
      NAME.test(inner) && (isKeyword(inner) || reader.vocabulary.always.has(inner) || namesCodeAfter(text, end));
    const isTicked = match[3] !== undefined && (match[0].endsWith("`") || !inner.includes(" "));
    const isRole = isTicked && text[match.index - 1] === ":";
    if ((isNamed || isTicked || readsAsCode(inner, reader)) && !isRole && !isForbidden(inner, reader)) {
      marks.addCode(match.index, end, 1);
    }
  });
}
