import { LITTLE_WORDS } from "../../measure/words.js";
import { isCommonWord } from "../../text/english.js";
import { isNumber } from "../../text/labels.js";
import { matchAt } from "../../text/matches.js";
import { balanced } from "../enclosures.js";
import { isProperName } from "../names.js";
import { type Unit, unitOf } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { wordShapeOf } from "../word-shape.js";
import { nextText, type Passage, type Word, wordAfter } from "../words.js";
import { isCodeWord, isValue } from "./by-shape.js";
import type { Joined, Rule, Sighting } from "./rule.js";

const OPERATORS = /\*\*|<<|>>|[=!<>+*/%|&:-]=|=:=|<>|->|\/\/|[=+*%<>&^|/-]/.source;
const OPERATOR = new RegExp(`^(?:${OPERATORS})$`);
/** Those that English has no use for. */
const SURE_OPERATOR = /[=!<>+*/%|&:-]=|\*\*|<<|>>/;
const COMPARISON = /^[<>]=?$/;
const OPERATOR_AHEAD = new RegExp(`\\s+(?:${OPERATORS})\\s`, "y");
/** What follows the article in "SEED = a random value", and not the variable in "b = a and". */
const ENGLISH_SEQUEL = /^(?!(?:and|or|for|if|is|in|to|when|where|while|with|then|but)$)\w{2}/;
const HAS_BRACKET = /[()[\]{}"']/;
const ONLY_CLOSERS = /^[)\]}"']*$/;
const PROSE_IN_BRACKETS = /^[([{].*(?:[A-Za-z]{2}\s+[A-Za-z]{2}|\d\s+[a-z]{4})/s;
const HAS_ARITHMETIC = /[\w)][\s]?(?:[+*^=<>%]|\*\*)/;
const NUMBER_OR_VARIABLE = /^(?:\d+|[b-z])$/;
const HAS_LATIN_LETTER = /[A-Za-z]/;
const SHORT_VARIABLE = /^[a-z]\d?$/;
const LOWER_CASE_NAME = /^[a-z]\w*$/;
/** These are nearly always the sentence's own, even beside code. */
const PUNCTUATES = ["-", "/", "&"];
const MOST_OPERATORS = 12;
const MOST_WORDS_IN_BRACKETS = 48;
/** "steep_time - 0 for a cold brew": the dash after the name that opens an entry is no minus. */
const ENTRY_DASH = /(?<=^[^\s+*^%]{3,80})\s+-\s+\w+,? +[A-Za-z(]/y;

/** The last word, from `first` on, that opens before this offset, unless it is too far away. */
function lastWordBefore({ uncited }: Passage, first: Word, offset: number): Word | undefined {
  let last = first;
  for (let count = 0; count <= MOST_WORDS_IN_BRACKETS; count++) {
    const next = last.to < offset ? wordAfter(uncited, last.to) : undefined;
    if (!next || next.from >= offset) return last;
    last = next;
  }
  return undefined;
}

/** A word that is all punctuation reaches nowhere. */
const endOf = (word: Word): number => (word.text ? word.end : 0);

/** A word, with as many more as it takes to close its brackets and strings. */
export function joinBrackets(passage: Passage, word: Word, from = word.start): Joined {
  const { text } = passage;
  const alone = { unit: unitOf(text, word.start, word.end), last: word };
  if (from === word.start && !HAS_BRACKET.test(word.text || text.charAt(from))) return alone;
  let range = balanced(text, from, Math.max(word.end, from + 1));
  while (range) {
    const [start, end] = range;
    const last = lastWordBefore(passage, word, end);
    if (!last) break;
    if (endOf(last) <= end) return { unit: unitOf(text, start, end), last };
    range = balanced(text, start, last.end);
  }
  return alone;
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
  return (isSum || SHORT_VARIABLE.test(left)) && NUMBER_OR_VARIABLE.test(right);
}

function joinsValues(
  { left, operator, right, isCode }: Operation,
  vocabulary: Vocabulary,
): boolean {
  if (!HAS_LATIN_LETTER.test(left + right) && !isCode) return operator === "*";
  // Fields in capitals are joined with bars.
  const isOperandOfBar = (word: string): boolean =>
    operator === "|" && wordShapeOf(word) === "capitals" && !isProperName(word, vocabulary);
  const isLeftValue = isCode || isValue(left, vocabulary) || isOperandOfBar(left);
  const isRightValue =
    isValue(right, vocabulary) || (isOperandOfBar(right) && !isOperandOfBar(left));
  const multiplies = operator === "*" || operator === "%";
  const isProduct = multiplies && !isEnglish(left, vocabulary) && !isEnglish(right, vocabulary);
  return isProduct ? isLeftValue || isRightValue : isLeftValue && isRightValue;
}

/** Whether an operator and its operands are an expression, and not English with a sign in it. */
function joins(operation: Operation, vocabulary: Vocabulary): boolean {
  const { left, operator, right, isCode } = operation;
  if (cannotBeOperand(left) || cannotBeOperand(right)) return false;
  const boundsVersion = COMPARISON.test(operator) && isProperName(left, vocabulary); // TLS >= 1.2
  if (boundsVersion) return false;
  if (SURE_OPERATOR.test(operator)) return true;
  if (operator === "=")
    return isCode || !isEnglish(right, vocabulary) || isValue(right, vocabulary);
  if (operator === "->" && left.endsWith(")")) return isCode;
  if (operator === "-" || operator === "/") return isDifference(operation, vocabulary);
  return joinsValues(operation, vocabulary);
}

/** The operator that follows an operand, with no punctuation of the sentence before or after it. */
function operatorAfter({ text, uncited }: Passage, { unit, last }: Joined): Word | undefined {
  if (matchAt(OPERATOR_AHEAD, uncited, last.to) === undefined) return undefined;
  const isClosed = ONLY_CLOSERS.test(text.slice(unit.end, last.to));
  const isEntry = unit.start === 0 && matchAt(ENTRY_DASH, text, unit.end) !== undefined;
  return isClosed && !isEntry ? wordAfter(uncited, last.to) : undefined;
}

function operandAt(passage: Passage, word: Word): Joined | undefined {
  const operand = joinBrackets(passage, word, word.from);
  const { text } = operand.unit;
  const isArticle = text === "a" && ENGLISH_SEQUEL.test(nextText(passage, word));
  return text && !isArticle && !PROSE_IN_BRACKETS.test(text) ? operand : undefined;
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
  const sign = operatorAfter(passage, chain);
  const next = sign && wordAfter(passage.uncited, sign.to);
  const operand = next && operandAt(passage, next);
  if (!sign || !operand) return undefined;
  const operator = text.slice(sign.from, sign.to);
  const right = operand.unit.text;
  const isCode = chain.isSure || isCodeWord(chain.lastOperand, vocabulary);
  const mayJoin = isOperand(chain.lastOperand, passage) && isOperand(right, passage);
  const hasCode =
    mayJoin && !PUNCTUATES.includes(operator) && (isCode || isCodeWord(right, vocabulary));
  const left = chain.isSure ? chain.unit.text : chain.lastOperand;
  const isJoined = hasCode || joins({ left, operator, right, isCode }, vocabulary);
  const range = (isJoined || mayJoin) && balanced(text, start, operand.unit.end);
  if (!range) return undefined;
  const unit = unitOf(text, ...range);
  return { unit, last: operand.last, lastOperand: right, isSure: chain.isSure || isJoined };
}

/** The longest run of operands and operators from `first` on, if an operator makes it code. */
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

/** A bracket or a quote before the word may be the expression's own. One within quotes is left to their rules. */
function expressionAt(sighting: Sighting): Unit | undefined {
  const { word, whole, quotation } = sighting;
  const enclosed = word.from < word.start ? operandAt(sighting, word) : undefined;
  const expression = (
    (enclosed && joinOperators(sighting, enclosed)) ??
    joinOperators(sighting, whole)
  )?.unit;
  const fillsQuotation =
    expression?.start === (quotation?.start ?? -2) + 1 &&
    expression.end === (quotation?.end ?? 0) - 1;
  return fillsQuotation ? quotation : expression;
}

export const EXPRESSION_RULE: Rule = {
  name: "values with operators between them",
  example: "Then «x = y + 1» holds, and tea + milk is good.",
  holds: expressionAt,
};
