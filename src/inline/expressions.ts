import { LITTLE_WORDS } from "../measure/words.js";
import { isCommonWord } from "../text/english.js";
import { balanced } from "./brackets.js";
import { isCodeWord, isValue, SURE_OPERATOR } from "./shapes.js";
import { asCode, type Unit, unitOf } from "./units.js";
import type { Passage } from "./words.js";

/** Words joined into one unit, and the index of the last of them. */
export interface Joined {
  unit: Unit;
  last: number;
}

const OPERATOR = /^(?:\*\*|<<|>>|[=!<>+*/%|&:-]=|=:=|<>|->|\/\/|[=+*%<>&^|/-])$/;
const HAS_BRACKET = /[()[\]{}"']/;
const ONLY_CLOSERS = /^[)\]}"']*$/;
const PROSE_IN_BRACKETS = /^[([{].*(?:[A-Za-z]{2}\s+[A-Za-z]{2}|\d\s+[a-z]{4})/s;
const HAS_ARITHMETIC = /[\w)][\s]?(?:[+*^=<>%]|\*\*)/;
const NUMBER_OR_VARIABLE = /^(?:\d+|[b-z])$/;
const VARIABLE = /^[a-z]\d?$/;
const LOWER_CASE_NAME = /^[a-z]\w*$/;
/** These are nearly always the sentence's own, even beside code. */
const PUNCTUATES = ["-", "/", "&"];
const MOST_OPERATORS = 12;

/** The word at `at`, with as many more as it takes to close its brackets and strings. */
export function joinBrackets(
  { text, words }: Passage,
  at: number,
  from = words[at]?.start ?? 0,
): Joined {
  const word = words[at] ?? { start: 0, end: 0, text: "" };
  const alone = { unit: { start: word.start, end: word.end, text: word.text }, last: at };
  if (from === word.start && !HAS_BRACKET.test(word.text || text.charAt(from))) return alone;
  let start = from;
  let end = Math.max(word.end, from + 1);
  let last = at;
  for (let reached = -1; reached < end; ) {
    const range = balanced(text, start, end);
    if (!range) return alone;
    [start, reached] = range;
    while ((words[last + 1]?.from ?? reached) < reached) last++;
    end = Math.max(reached, words[last]?.text ? (words[last]?.end ?? 0) : 0);
    if (last > at + MOST_OPERATORS * 4) return alone;
  }
  return { unit: unitOf(text, start, end), last };
}

/** Whether an operator between two operands makes an expression, and not English with a sign in it. */
function joins(
  { vocabulary }: Passage,
  left: string,
  operator: string,
  right: string,
  isCode: boolean,
): boolean {
  if (
    [left, right].some((word) => (word.length > 1 && LITTLE_WORDS.has(word)) || OPERATOR.test(word))
  )
    return false;
  if (SURE_OPERATOR.test(operator)) return true;
  const isEnglish = (word: string): boolean =>
    isCommonWord(word) && !(word >= "a" && vocabulary.used.has(word));
  if (operator === "=") return isCode || !isEnglish(right) || isValue(right, vocabulary);
  if (operator === "->" && left.endsWith(")")) return isCode;
  const isLeftValue = isCode || isValue(left, vocabulary);
  const isRightValue = isValue(right, vocabulary);
  // Only the likes of `n - 1` and `2**16 - 1` are arithmetic.
  if (operator === "-" || operator === "/") {
    const isSum =
      isCode && (HAS_ARITHMETIC.test(left) || left.endsWith(")") || /^\d+$/.test(right));
    if (isSum && isRightValue && HAS_ARITHMETIC.test(left)) return true;
    return (isSum || VARIABLE.test(left)) && NUMBER_OR_VARIABLE.test(right);
  }
  if (!/[A-Za-z]/.test(left + right) && !isCode) return operator === "*";
  const isProduct = (operator === "*" || operator === "%") && !isEnglish(left) && !isEnglish(right);
  return isProduct ? isLeftValue || isRightValue : isLeftValue && isRightValue;
}

/** The operator that follows an operand, with no punctuation of the sentence before or after it. */
function operatorAfter({ text, words }: Passage, { unit, last }: Joined): string | undefined {
  const operand = words[last];
  const next = words[last + 1];
  if (!operand || !next || next.to - next.from > "=:=".length) return undefined;
  const operator = text.slice(next.from, next.to);
  return OPERATOR.test(operator) && ONLY_CLOSERS.test(text.slice(unit.end, operand.to))
    ? operator
    : undefined;
}

export function operandAt(passage: Passage, at: number): Joined | undefined {
  const operand = passage.words[at] && joinBrackets(passage, at, passage.words[at].from);
  return operand?.unit.text && !PROSE_IN_BRACKETS.test(operand.unit.text) ? operand : undefined;
}

/** Whether a word could go on an expression that something else has shown to be one. */
function isOperand(word: string, { vocabulary }: Passage): boolean {
  if (OPERATOR.test(word)) return false;
  return (
    isValue(word, vocabulary) ||
    (LOWER_CASE_NAME.test(word) && !isCommonWord(word) && !LITTLE_WORDS.has(word))
  );
}

/** The longest run of operands and operators that opens with `first`, if any operator in it makes it code. */
export function joinOperators(passage: Passage, first: Joined): Joined | undefined {
  const { text, vocabulary } = passage;
  let whole = first;
  let left = first.unit.text;
  let isSure = false;
  for (let count = 0; count < MOST_OPERATORS && left; count++) {
    const operator = operatorAfter(passage, whole);
    const right = operator ? operandAt(passage, whole.last + 2) : undefined;
    if (!operator || !right) break;
    const isCode: boolean = isSure || isCodeWord(left, vocabulary);
    const mayJoin = isOperand(left, passage) && isOperand(right.unit.text, passage);
    const hasCode: boolean =
      mayJoin &&
      !PUNCTUATES.includes(operator) &&
      (isCode || isCodeWord(right.unit.text, vocabulary));
    const isJoined: boolean =
      hasCode || joins(passage, isSure ? whole.unit.text : left, operator, right.unit.text, isCode);
    const quote = text.charAt(whole.unit.start - 1);
    const isString = count === 0 && "\"'".includes(quote) && text[whole.unit.end] === quote;
    const range =
      (isJoined || mayJoin) && balanced(text, whole.unit.start - Number(isString), right.unit.end);
    if (!range) break;
    isSure ||= isJoined;
    left = right.unit.text;
    whole = { unit: asCode(unitOf(text, ...range)), last: right.last };
  }
  return isSure ? whole : undefined;
}
