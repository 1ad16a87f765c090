// A literal takes in the rest of the command or the range that it opens.
import { LITTLE_WORDS } from "../../measure/words.js";
import { isCommonWord } from "../../text/english.js";
import { matchAt } from "../../text/matches.js";
import { isWordEnd } from "../edges.js";
import type { Rule } from "../rules/rule.js";
import { asCode, isCode, quotationOf, type Reading, type Unit, unitOf } from "../units.js";

/** Two to six words between quotes. */
const SHORT_QUOTATION = /(?<![\w"'])(["'])[^\s"']+(?:\s[^\s"']+){1,5}\1(?!\w)/y;
/** The quote that opens before a literal, and a command's name if one stands between them. */
const QUOTE_BEFORE = /(?<=(["'](?:[a-z]{2,20}\s)?))/y;
const PUNCTUATED = /[.,;:?!]["']$/;
const ELLIPSIS = /,\.\.\.(?!\w)|(?<=[=<]\s?\w{1,3})\.\.\.\w{1,3}\b/y;

interface Literal {
  text: string;
  unit: Unit;
}

function commandAround({ text, unit }: Literal): Unit | undefined {
  QUOTE_BEFORE.lastIndex = unit.start;
  const opening = QUOTE_BEFORE.exec(text)?.[1];
  if (!opening) return undefined;
  const start = unit.start - opening.length;
  const quotation = matchAt(SHORT_QUOTATION, text, start);
  if (!quotation || PUNCTUATED.test(quotation)) return undefined;
  const command = quotationOf(text, start, start + quotation.length);
  const ownAt = opening.split(/\s/).length - 1;
  const others = command.text.split(/\s/).filter((_, at) => at !== ownAt);
  const isProgram = ownAt === 0 && unit.text.includes("/"); // "tools/brew all"
  const isEnglish = (word: string): boolean =>
    LITTLE_WORDS.has(word) || (!isProgram && isCommonWord(word));
  return others.some(isEnglish) ? undefined : command;
}

function withEllipsis({ text, unit: { start, end } }: Literal): Unit | undefined {
  const ellipsis = matchAt(ELLIPSIS, text, end);
  return ellipsis ? unitOf(text, start, end + ellipsis.length) : undefined;
}

export const WIDENING_RULES = [
  {
    name: "a name among arguments in quotes, with no English",
    example: 'Set «"SteepTimeout 0"» now.',
    holds: commandAround,
  },
  {
    name: "code that goes on with an ellipsis",
    example: "It holds «k=v,...» for «i=1...n» now.",
    holds: withEllipsis,
  },
] satisfies Rule<Literal>[];

/** It takes in nothing before `limit`. */
function widened(text: string, unit: Unit, limit: number): Unit {
  if (!isCode(unit) || unit.isAuthored || unit.isQuoted) return unit;
  for (const { name, holds } of WIDENING_RULES) {
    const wider = holds({ text, unit });
    if (wider && wider.start >= limit && isWordEnd(text, wider.end)) return asCode(wider, name);
  }
  return unit;
}

/** Only the marked units are left. */
export function widenLiterals(reading: Reading): void {
  const whole: Unit[] = [];
  for (const unit of reading.units) {
    const reached = whole.at(-1)?.end ?? 0;
    if (unit.inlines && unit.start >= reached) whole.push(widened(reading.text, unit, reached));
  }
  reading.units = whole;
}
