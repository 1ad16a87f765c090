import { matchAt } from "../matches.js";
import { isCodeName, isDottedName } from "./names.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Reader {
  text: string;
  vocabulary: Vocabulary;
  /** Whether the bracket at this offset opens a citation, and so is no subscript. */
  citesAt(offset: number): boolean;
}

export interface Operand {
  end: number;
  /** It is code by its own shape. */
  isCode: boolean;
  /** It could be a value beside an operator: code, a number, a string or a short variable. */
  isValue: boolean;
}

const NAME = /[A-Za-z_]\w*(?:<\w+>\w+)?/y;
const NUMBER = /0[xX][\da-fA-F]+L?\b|\d+(?:\.\d+)?[LjJ]?\b/y;
const STRING = /[ubr]{0,2}(?:"[^"\n]{0,40}"|'[^'\n]{0,40}')(?!\w)/y;
const PREFIX = /(?:\*\*?|[&@$~-])(?=[A-Za-z_])|\.(?=[a-z_]|[A-Z][a-z])|-(?=\d)/y;
const MEMBER = /(?:\.|->|::)[A-Za-z_]\w*|:[a-z_]\w*(?=\(|\/\d)/y;
const WILDCARD = /(?<=_)\*\w*|\*(?=\()|\.\*(?![\w*])|(?<=[a-z])\*(?=[\s,.;]|$)/y;
const ARITY = /\/\d(?![\w/.]\w|\w)/y;
const PLURAL_OR_ASIDE = /^\((?:e?s|ies|ed|ing|sic|TM|tm|R|\?|!|[a-z]+ [a-z]+ [a-z][^=]*)\)$/;
const TIGHT_OPERATOR = /(?:\*\*|<<|>>|[=!<>+*%|&-]=|<>|[=+*%<>^/-])(?=[\w"'([{-])/y;
const SPACED_OPERATOR = /\s(?:\*\*|<<|>>|[=!<>+*/%|&-]=|=:=|<>|->|[=+*%<>&^|/-])\s/y;
/** Operators that English has no use for. */
const SURE_OPERATOR = /[=!<>+*%|&:-]=|\*\*|<<|>>/;
const WORD_JOINER = /^\s?[/-]\s?$/;
const CODE_POINT = /^U\+[\dA-F]{4}/;
const NAME_MINUS_DIGIT = /^[a-z][\w.]*\s?-\s?\d$/;
const TWO_VARIABLES = /^[a-z] [/-] [b-z]$/;
const SHORT_VARIABLE = /^(?:[A-Za-z]|[a-zA-Z]\d)$/;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const LONGEST_BRACKETS = 160;
const MOST_OPERATORS = 12;
const WORDS_IN_A_ROW = /[A-Za-z]{2}\s+[A-Za-z]{2}/;

/** The offset after the bracket that closes the one at `open`. */
function closeOf(text: string, open: number): number | undefined {
  const opener = text.charAt(open);
  const closer = CLOSERS[opener];
  if (!closer) return undefined;
  const limit = Math.min(text.length, open + LONGEST_BRACKETS);
  for (let at = open, depth = 0; at < limit; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at + 1;
  }
  return undefined;
}

/** Reads members, calls and subscripts, and says whether there was a call or a subscript among them. */
function readTrailers(reader: Reader, from: number): { end: number; isApplied: boolean } {
  const { text } = reader;
  let end = from;
  let isApplied = false;
  for (;;) {
    const member = matchAt(MEMBER, text, end) ?? matchAt(WILDCARD, text, end);
    if (member) {
      end += member.length;
      continue;
    }
    const close = text[end] === "(" || (text[end] === "[" && !reader.citesAt(end)) ? closeOf(text, end) : undefined;
    if (!close || PLURAL_OR_ASIDE.test(text.slice(end, close))) return { end, isApplied };
    end = close;
    isApplied = true;
  }
}

function readNamed(reader: Reader, start: number, prefix: string, name: string): Operand {
  const { text, vocabulary } = reader;
  const afterName = start + prefix.length + name.length;
  const trailers = readTrailers(reader, afterName);
  const arity = name >= "a" && name.length > 1 && !trailers.isApplied ? matchAt(ARITY, text, trailers.end) : undefined;
  const end = trailers.end + (arity?.length ?? 0);
  const whole = text.slice(start + prefix.length, end);
  const isCompound = whole.includes(".") ? isDottedName(whole, vocabulary) : end > afterName && !whole.endsWith("*");
  const hasSigil = prefix !== "" && prefix !== "-" && prefix !== "~" && !whole.endsWith("*") && text[end] !== "*";
  const isSigilled = hasSigil && (prefix !== "*" || vocabulary.used.has(name) || name === "args");
  const isCode = trailers.isApplied || isCompound || isSigilled || isCodeName(name, vocabulary);
  return { end, isCode, isValue: isCode || SHORT_VARIABLE.test(whole) };
}

function readOperand(reader: Reader, start: number): Operand | undefined {
  const { text } = reader;
  const string = matchAt(STRING, text, start);
  const close = string ? start + string.length : closeOf(text, start);
  if (close) {
    if (!string && WORDS_IN_A_ROW.test(text.slice(start, close))) return undefined;
    const isEmptyOrString = string !== undefined || close === start + 2;
    const trailers = isEmptyOrString && text[close] === "." ? readTrailers(reader, close) : undefined;
    const isPrefixed = string !== undefined && string >= "a";
    const isCode = isPrefixed || (trailers !== undefined && trailers.end > close);
    return { end: trailers?.end ?? close, isCode, isValue: true };
  }
  const prefix = matchAt(PREFIX, text, start) ?? "";
  const name = matchAt(NAME, text, start + prefix.length);
  if (name) return readNamed(reader, start, prefix, name);
  const number = matchAt(NUMBER, text, start + prefix.length);
  return number
    ? { end: start + prefix.length + number.length, isCode: /^0x/i.test(number), isValue: true }
    : undefined;
}

/** Whether two operands and the operator between them are an expression, not English with a sign in it. */
function joins(left: Operand, operator: string, right: Operand, source: string): boolean {
  if (SURE_OPERATOR.test(operator) || operator === "=") return true;
  if (operator.includes("->") && source.includes(") ->")) return left.isCode;
  if (WORD_JOINER.test(operator)) {
    // A hyphen or a slash nearly always joins words: only the likes of `n-1` and `x - y` are arithmetic.
    return TWO_VARIABLES.test(source) || (operator.includes("-") && left.isValue && NAME_MINUS_DIGIT.test(source));
  }
  if (CODE_POINT.test(source)) return false;
  if (!/[A-Za-z]/.test(source)) return operator === "*";
  if (operator === "*" || operator === "%") return left.isValue || right.isValue;
  const isSpaced = operator.length > operator.trim().length;
  return (left.isValue && right.isValue) || (left.isCode && (!isSpaced || operator.trim() === "="));
}

/** The longest expression that starts here, with whether it is code. */
export function readExpression(reader: Reader, start: number): Operand | undefined {
  const { text } = reader;
  let whole = readOperand(reader, start);
  for (let count = 0; whole && count < MOST_OPERATORS; count++) {
    const operator: string | undefined =
      matchAt(TIGHT_OPERATOR, text, whole.end) ?? matchAt(SPACED_OPERATOR, text, whole.end);
    const right: Operand | undefined = operator ? readOperand(reader, whole.end + operator.length) : undefined;
    if (!operator || !right || !joins(whole, operator, right, text.slice(start, right.end))) break;
    whole = { end: right.end, isCode: true, isValue: true };
  }
  return whole;
}
