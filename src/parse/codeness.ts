import type { Line } from "../document.js";
import { isAddress } from "./shapes.js";

/** Marks on the scale of codeness, which runs from -1 to 1. */
export const PLAINLY_ENGLISH = -0.9;
export const SURELY_ENGLISH = -0.6;
const ENGLISH = -0.4;
export const MAYBE_CODE = -0.2;
export const CODE = 0.25;
export const SURELY_CODE = 0.5;
/** What each kind of token adds to its side. Glue counts as a word as well. */
const WEIGHTS = { word: 0.5, glue: 1.5, weakGlue: 0.3, symbol: 1.2, loneLetter: 0.24, statement: 0.7, call: 0.25 };

export const PROMPT = /^(?:>>>|[$%]|\d+>|[A-Z]:\\\S*>)(?: |$)/;
/** A line that opens a block of code, and so is no term. */
export const STATEMENT_HEAD = /^[a-z]+ .*:$|^[a-z]+:$|[{;]$/;

/** Lines that no English sentence resembles, in the languages that proposals quote. */
const STATEMENTS = [
  PROMPT,
  /^\.\.\.(?: |$)/,
  /^(?:#(?![\d)])|\/\*|\/\/|%%|"""|''')/, // comments and docstrings
  /^(?:async )?(?:def|class) [\w.<>]+ ?(?:\(|:$|: +(?:pass|#|\.\.\.))/,
  /^(?:import [\w.]+(?:(?:,| as) [\w.]+)*|from [\w.]+ import [\w*(].*)(?: +#.*)?$/,
  /^(?:try|else|finally|except(?: [\w.(), ]+)?):(?: +#.*)?$/,
  /^(?:pass|break|continue|end[.,;]?|(?:return|yield|raise|print|del|assert)(?: \S*[^\s.,:])?)$/,
  /^(?:typedef |(?:static|extern|struct|const|unsigned|void|int|char) .*[;,({*]$)/,
  /^-[a-z]+\(|^@[\w.]+(?:\(|$)/, // Erlang attributes, decorators
  /^Traceback \(|^File "/,
  /(?:^|[ )])[{]$|^[}\])]+[;,.]?$|\*\/$| \\$/,
  / ::= | := |^[a-z_]+: +[('"[].*['"|]/, // grammars
  /^[-+|=/\\^v<>*_.:~ ]+$|\+--|--\+|^\|.*\|$/, // diagrams
];
const STATEMENT = new RegExp(STATEMENTS.map((pattern) => pattern.source).join("|"));
const ASSIGNMENT = /^[*(]?[A-Za-z_$][\w.[\]'"()<>:-]*(?:, ?[\w.*]+\)?)* *[-+*/|&%]?= *[^\s=]/;
const BLOCK_OPENER = /^(?:(?:if|elif|while|for|with|switch|case) .*|[a-z]+ [A-Z]\w+(?:\(.*\))?):(?: +#.*| \.\.\.)?$/;
const OPEN_SIGNATURE = /^(?:[\w*]+ \*?){0,3}[\w.:]+\([^)]*,$/;
const CALL_ONLY = /^(?:[\w*]+ ){0,2}[\w.:*]+ ?\(.*\)(?: ?-> .*|[;:,.])?$/;
/** A word that judges the sample beside it: "Good:  x = 1". */
const VERDICT = /^[A-Z][a-z]{1,6}: +(?=[a-z#])/;
/** These look like dotted names, and count as the glue that they are. */
const ABBREVIATION = /\b(?:[Ee]\.g|[Ii]\.e)\.,?/;
const TRAILING_COMMENT = / (?:#|\/\*|\/\/|%%?) .*$/;
const STRING = /"[^"]*"/g;
const CONTROL_FLOW = /^(?:if|elif|while|for|with) .*[^\s:]: \S*[(=]|^(?:if|elif|while|for|with) .*: \w+ [-+]?= /;
const CODE_SHAPE = new RegExp([ASSIGNMENT, BLOCK_OPENER, CONTROL_FLOW].map((pattern) => pattern.source).join("|"));
/** A short line that ends in a semicolon is a statement; a long one is a clause. */
const LONGEST_TERMINATED = 40;
const JUDGED_LENGTH = 200;
/** Little words that hold English together, and that are keywords in no common language. */
const GLUE_WORDS = `the an to that this these those are be been was were it its can could will would should must may
  might has have had by on at which we you they there their but so than because such also only does some any
  into about how what when where our your other more no of`.replace(/\s+/g, "|");
/** Little words that are keywords or variables too, and so tell less. */
const WEAK_GLUE_WORDS = "a|is|in|for|and|or|not|with|as|if|from|all|then|do";

/** Patterns for whole tokens, which are counted. */
const token = (pattern: string): RegExp => new RegExp(`(?:^| )(?:${pattern})(?= |$)`, "g");
const LETTER = "A-Za-z\\u00c0-\\u1fff\\u3040-\\ud7ff";
/** In capitals throughout, these words are keywords, as in SQL. */
const capitalisedToo = (words: string): string =>
  words.replace(/\b[a-z]/g, (first) => `[${first}${first.toUpperCase()}]`);
const GLUE = token(capitalisedToo(GLUE_WORDS));
const WEAK_GLUE = token(capitalisedToo(WEAK_GLUE_WORDS));
const PLAIN_WORD = `[("'\`*_[]{0,2}(?![a-zA-Z]*[a-z][A-Z])[${LETTER}][${LETTER}'’/-]*[)"'*_\\]]{0,2}[.,;:!?]{0,3}[)"']?`;
const WORD = token(PLAIN_WORD);
const LONE_LETTER = token("[b-zB-HJ-Z]");
const NUMBER_OR_DASH = "\\(?(?:[\\d.,%]+|--?)[).,;:]*(?= |$)";
const SYMBOLIC = token(
  `(?!${NUMBER_OR_DASH}|${PLAIN_WORD}(?= |$))\\S*(?:[=(){}[\\]<>*+|\\\\_$%&^~@;]|\\w[./:]\\w)\\S*`,
);
/** A long line of nothing but words and their punctuation. Most lines are, and need no closer look. */
const ONLY_WORDS = /^[A-Za-z][A-Za-z\d ,.'"-]{44,}$/;
const STATEMENT_WORD = /^(?:print|raise|assert|import|from \S+ import) /;
const ANY_GLUE = new RegExp(` (?:${GLUE_WORDS}) `);

function count(pattern: RegExp, text: string): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}

function judgeWords(text: string): number {
  const letters = count(LONE_LETTER, text);
  const glue = count(GLUE, text) * WEIGHTS.glue + count(WEAK_GLUE, text) * WEIGHTS.weakGlue;
  const english = (count(WORD, text) - letters) * WEIGHTS.word + glue;
  const symbols = count(SYMBOLIC, text) * WEIGHTS.symbol + letters * WEIGHTS.loneLetter;
  return (symbols - english) / (symbols + english + 1);
}

function judge(line: string): number {
  if (ONLY_WORDS.test(line) && ANY_GLUE.test(line) && !STATEMENT_WORD.test(line)) return PLAINLY_ENGLISH;
  const text = line.replace(VERDICT, "").replace(ABBREVIATION, "such");
  if (STATEMENT.test(text)) return 1;
  if (isAddress(text)) return 0;
  const code = text.replace(TRAILING_COMMENT, " #");
  const hasCall = code.includes("(");
  const isTerminated = code.endsWith(";") && code.length < LONGEST_TERMINATED && !ANY_GLUE.test(code);
  const hasShape =
    isTerminated || CODE_SHAPE.test(code) || (hasCall && code.endsWith(",") && OPEN_SIGNATURE.test(code));
  if (!hasShape && !(hasCall && CALL_ONLY.test(code))) return judgeWords(code);
  const words = judgeWords(code.replace(STRING, "()"));
  return Math.min(1, words + (hasShape ? WEIGHTS.statement : WEIGHTS.call));
}

/** From -1, plainly English, to 1, plainly code. */
export function lineCodeness(line: Line): number {
  line.codeness ??= judge(line.text.slice(0, JUDGED_LENGTH));
  return line.codeness;
}

const STRING_ALONE = /^"[^"]*"[,;)]*$/;
const DOCSTRING_QUOTES = /"""|'''/g;

/** The mean over some lines. English inside a docstring or a block comment is code all the same. */
export function codeness(lines: Line[]): number {
  let sum = 0;
  let inDocstring = false;
  let inComment = false;
  let counted = 0;
  for (const line of lines) {
    // An address is as much at home in prose as in code.
    if (lineCodeness(line) === 0 && isAddress(line.text)) continue;
    counted++;
    const isString = sum > 0 && STRING_ALONE.test(line.text);
    sum += inDocstring || inComment || isString ? 1 : lineCodeness(line);
    if (sum > 0 && (line.text.match(DOCSTRING_QUOTES)?.length ?? 0) % 2 === 1) inDocstring = !inDocstring;
    inComment = (inComment || line.text.startsWith("/*")) && !line.text.includes("*/");
  }
  return sum / Math.max(counted, 1);
}

export function isEnglish(lines: Line[]): boolean {
  return codeness(lines) <= ENGLISH;
}
