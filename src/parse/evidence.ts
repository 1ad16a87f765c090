import type { Line } from "../document.js";

export const PROMPT = /^(?:>>>|[$%]|\d+>|[A-Z]:\\\S*>)(?: |$)/;
/** A line that opens a block of code, and so is no term. */
export const STATEMENT_HEAD = /^[a-z]+ .*:$|^[a-z]+:$|[{;]$/;

/** Labels that mark a paragraph, and neither define nor head anything. */
export const REMARK = /^(?:[QA]\d*|question|answer|notes?|nb|n\.b\.|xxx|todo|warning|caveat|e\.g\.)(?: \w)?$/i;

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
const CALL_ONLY = /^(?:[\w*]+ ){0,2}[\w.:*]+ ?\(.*\)[;:,.]?$/;
/** A word that judges the sample beside it: "Good:  x = 1". */
const VERDICT = /^[A-Z][a-z]{1,6}: +(?=[a-z])/;
const TRAILING_COMMENT = / (?:#|\/\*|\/\/|%%?) .*$/;
const STRING = /"[^"]*"/g;
const CONTROL_FLOW = /^(?:if|elif|while|for|with) .*[^\s:]: \S*[(=]|^(?:if|elif|while|for|with) .*: \w+ [-+]?= /;
const PLAIN_WORD = /^[("'`*_[]{0,2}[\p{L}][\p{L}'’/-]*[)"'*_\]]{0,2}[.,;:!?]{0,3}[)"']?$/u;
const HUMP = /[a-z][A-Z]/;
const NUMBER_OR_DASH = /^\(?(?:[\d.,%]+|-{1,2})[).,;:]*$/;
const SYMBOL = /[=(){}[\]<>*+|\\_$%&^~@;]|\w[./:]\w/;
const ADDRESS = /^[<(]?(?:https?|ftp):\/\/\S+$/;
/** Little words that hold English together, and that are keywords in no common language. */
const GLUE = new Set(
  `the an to that this these those are be been was were it its can could will would should must may might
  has have had by on at which we you they there their but so than because such also only does some any
  into about how what when where our your other more no of`.split(/\s+/),
);
/** Little words that are keywords or variables too, and so tell less. */
const WEAK_GLUE = new Set("a is in for and or not with as if from all then do".split(" "));
const MOST_TOKENS = 24;

function judgeWords(text: string): number {
  let words = 0;
  let symbols = 0;
  let glue = 0;
  for (const token of text.split(" ", MOST_TOKENS)) {
    const lower = token.toLowerCase();
    if (GLUE.has(lower)) glue += 1;
    else if (token.length === 1 && token !== "a" && token !== "I" && PLAIN_WORD.test(token)) symbols += 0.2;
    else if (WEAK_GLUE.has(lower)) glue += 0.4;
    else if (PLAIN_WORD.test(token)) words += HUMP.test(token) ? 0 : 1;
    else if (SYMBOL.test(token) && !NUMBER_OR_DASH.test(token)) symbols++;
  }
  const english = words * 0.5 + glue * 2;
  return (symbols * 1.2 - english) / (symbols * 1.2 + english + 1);
}

function judge(line: string): number {
  const text = line.replace(VERDICT, "");
  if (STATEMENT.test(text)) return 1;
  if (ADDRESS.test(text)) return 0;
  const code = text.replace(TRAILING_COMMENT, " #");
  const hasShape =
    ASSIGNMENT.test(code) || BLOCK_OPENER.test(code) || CONTROL_FLOW.test(code) || OPEN_SIGNATURE.test(code);
  if (!hasShape && !CALL_ONLY.test(code)) return judgeWords(code);
  const words = judgeWords(code.replace(STRING, "()"));
  return Math.min(1, words + (hasShape ? 0.7 : 0.25));
}

const judged = new WeakMap<Line, number>();

/** From -1, plainly English, to 1, plainly code. */
export function lineCodeness(line: Line): number {
  let value = judged.get(line);
  if (value === undefined) {
    value = judge(line.text.slice(0, 200));
    judged.set(line, value);
  }
  return value;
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
    if (isAddress(line.text)) continue;
    counted++;
    const isString = sum > 0 && STRING_ALONE.test(line.text);
    sum += inDocstring || inComment || isString ? 1 : lineCodeness(line);
    if (sum > 0 && (line.text.match(DOCSTRING_QUOTES)?.length ?? 0) % 2 === 1) inDocstring = !inDocstring;
    inComment = (inComment || line.text.startsWith("/*")) && !line.text.includes("*/");
  }
  return sum / Math.max(counted, 1);
}

const ENGLISH = -0.4;

export function isEnglish(lines: Line[]): boolean {
  return codeness(lines) <= ENGLISH;
}

export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** A gap wider than the two spaces that follow a sentence. */
const COLUMN_GAP = /[^\s.!?:"')] {2,}\S|\S {3,}\S/;

export function hasColumnGap(text: string): boolean {
  return text.includes("  ") && COLUMN_GAP.test(text);
}

const RULE = /^([-=~*_^#])\1\1+$/;

export function isRule(text: string): boolean {
  return RULE.test(text);
}

export function wordCount(text: string): number {
  return text.split(/ +/).length;
}
