import { LITTLE_WORDS } from "../measure/words.js";
import { isCommonWord } from "../text/english.js";
import { isNumber } from "../text/labels.js";
import { balanced } from "./brackets.js";
import { isCodeWord, isValue, SURE_OPERATOR } from "./shapes.js";
import { asCode, type Unit, unitOf } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import type { Passage, Word } from "./words.js";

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
const HAS_LETTER = /[A-Za-z]/;
const VARIABLE = /^[a-z]\d?$/;
const LOWER_CASE_NAME = /^[a-z]\w*$/;
/** These are nearly always the sentence's own, even beside code. */
const PUNCTUATES = ["-", "/", "&"];
const MOST_OPERATORS = 12;

/** The index of the last word, from `at` on, that opens before this offset. */
function lastWordBefore(words: Word[], at: number, offset: number): number {
  let last = at;
  while ((words[last + 1]?.from ?? offset) < offset) last++;
  return last;
}

/** A word that is all punctuation reaches nowhere. */
const endOf = (word: Word | undefined): number => (word?.text ? word.end : 0);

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
    last = lastWordBefore(words, last, reached);
    end = Math.max(reached, endOf(words[last]));
    if (last > at + MOST_OPERATORS * 4) return alone;
  }
  return { unit: unitOf(text, start, end), last };
}

/** Two operands and the operator between them. */
interface Operation {
  left: string;
  operator: string;
  right: string;
  /** What stands on the left is known to be code. */
  isCode: boolean;
}

const cannotBeOperand = (word: string): boolean =>
  (word.length > 1 && LITTLE_WORDS.has(word)) || OPERATOR.test(word);

function isEnglish(word: string, { used }: Vocabulary): boolean {
  return isCommonWord(word) && !(LOWER_CASE_NAME.test(word) && used.has(word));
}

/** Only the likes of `n - 1` and `2**16 - 1` are arithmetic. */
function isDifference({ left, right, isCode }: Operation, vocabulary: Vocabulary): boolean {
  const hasArithmetic = HAS_ARITHMETIC.test(left);
  if (isCode && hasArithmetic && isValue(right, vocabulary)) return true;
  const isSum = isCode && (hasArithmetic || left.endsWith(")") || isNumber(right));
  return (isSum || VARIABLE.test(left)) && NUMBER_OR_VARIABLE.test(right);
}

function joinsValues(
  { left, operator, right, isCode }: Operation,
  vocabulary: Vocabulary,
): boolean {
  if (!HAS_LETTER.test(left + right) && !isCode) return operator === "*";
  const isLeftValue = isCode || isValue(left, vocabulary);
  const isRightValue = isValue(right, vocabulary);
  const multiplies = operator === "*" || operator === "%";
  const isProduct = multiplies && !isEnglish(left, vocabulary) && !isEnglish(right, vocabulary);
  return isProduct ? isLeftValue || isRightValue : isLeftValue && isRightValue;
}

/** Whether an operator between two operands makes an expression, and not English with a sign in it. */
function joins(operation: Operation, vocabulary: Vocabulary): boolean {
  const { left, operator, right, isCode } = operation;
  if (cannotBeOperand(left) || cannotBeOperand(right)) return false;
  if (SURE_OPERATOR.test(operator)) return true;
  if (operator === "=")
    return isCode || !isEnglish(right, vocabulary) || isValue(right, vocabulary);
  if (operator === "->" && left.endsWith(")")) return isCode;
  if (operator === "-" || operator === "/") return isDifference(operation, vocabulary);
  return joinsValues(operation, vocabulary);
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

/** A first operand between quotes is a string, and the quotes are its own. */
function startWithQuote(text: string, { start, end }: Unit): number {
  const quote = text.charAt(start - 1);
  return "\"'".includes(quote) && text[end] === quote ? start - 1 : start;
}

/** An expression as far as it has been read. */
interface Chain extends Joined {
  lastOperand: string;
  /** One of its operators makes it code. */
  isSure: boolean;
}

/** The chain with one more operator and operand, if they may go on it. */
function extended(passage: Passage, chain: Chain, start: number): Chain | undefined {
  const { text, vocabulary } = passage;
  const operator = operatorAfter(passage, chain);
  const operand = operator ? operandAt(passage, chain.last + 2) : undefined;
  if (!operator || !operand) return undefined;
  const right = operand.unit.text;
  const isCode = chain.isSure || isCodeWord(chain.lastOperand, vocabulary);
  const mayJoin = isOperand(chain.lastOperand, passage) && isOperand(right, passage);
  const hasCode =
    mayJoin && !PUNCTUATES.includes(operator) && (isCode || isCodeWord(right, vocabulary));
  const left = chain.isSure ? chain.unit.text : chain.lastOperand;
  const isJoined = hasCode || joins({ left, operator, right, isCode }, vocabulary);
  const range = (isJoined || mayJoin) && balanced(text, start, operand.unit.end);
  if (!range) return undefined;
  const unit = asCode(unitOf(text, ...range));
  return { unit, last: operand.last, lastOperand: right, isSure: chain.isSure || isJoined };
}

/** The longest run of operands and operators that opens with `first`, if any operator in it makes it code. */
export function joinOperators(passage: Passage, first: Joined): Joined | undefined {
  if (first.unit.text === "" || !operatorAfter(passage, first)) return undefined;
  let chain: Chain = { ...first, lastOperand: first.unit.text, isSure: false };
  for (let count = 0; count < MOST_OPERATORS; count++) {
    const start = count === 0 ? startWithQuote(passage.text, chain.unit) : chain.unit.start;
    const longer = extended(passage, chain, start);
    if (!longer) break;
    chain = longer;
  }
  return chain.isSure ? chain : undefined;
}
