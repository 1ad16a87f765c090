import { LITTLE_WORDS } from "../measure/words.js";
import { isCommonWord } from "../text/english.js";
import { matchAt } from "../text/matches.js";
import { isWordEnd } from "./edges.js";
import { asCode, isCode, quotationOf, type Unit, unitOf } from "./units.js";

/** Two to six words between quotes. */
const SHORT_QUOTATION = /(?<![\w"'])(["'])[^\s"']+(?:\s[^\s"']+){1,5}\1(?!\w)/y;
/** The quote that opens before a literal, and a command's name if one stands between them. */
const QUOTE_BEFORE = /(?<=(["'](?:[a-z]{2,20}\s)?))/y;
const PUNCTUATED = /[.,;:?!]["']$/;
const SPACE = /\s/;
/** "k=v,..." and "i=N...1" */
const ELLIPSIS = /,\.\.\.(?!\w)|(?<=[=<]\s?\w{1,3})\.\.\.\w{1,3}\b/y;

/** "SteepTimeout 0", "POUR 2 <cup>", "rm pot_list": a name among arguments, with no English. */
function commandAround(text: string, unit: Unit): Unit | undefined {
  QUOTE_BEFORE.lastIndex = unit.start;
  const opening = QUOTE_BEFORE.exec(text)?.[1];
  if (!opening) return undefined;
  const start = unit.start - opening.length;
  const quotation = matchAt(SHORT_QUOTATION, text, start);
  if (!quotation || PUNCTUATED.test(quotation)) return undefined;
  const command = quotationOf(text, start, start + quotation.length);
  const ownAt = opening.split(SPACE).length - 1;
  const others = command.text.split(SPACE).filter((_, at) => at !== ownAt);
  return others.some((word) => LITTLE_WORDS.has(word) || isCommonWord(word)) ? undefined : command;
}

function withEllipsis(text: string, { start, end }: Unit): Unit | undefined {
  const ellipsis = matchAt(ELLIPSIS, text, end);
  return ellipsis ? unitOf(text, start, end + ellipsis.length) : undefined;
}

/** It takes in nothing before `limit`. */
function widened(text: string, unit: Unit, limit: number): Unit {
  if (!isCode(unit) || unit.isAuthored || unit.isQuoted) return unit;
  const wider = commandAround(text, unit) ?? withEllipsis(text, unit);
  const isWhole = wider && wider.start >= limit && isWordEnd(text, wider.end);
  return isWhole ? asCode(wider) : unit;
}

/** The marked units, each literal with the rest of the command or the range that it opens. */
export function wholeLiterals(text: string, units: Unit[]): Unit[] {
  const whole: Unit[] = [];
  let reached = 0;
  for (const unit of units) {
    if (!unit.inlines || unit.start < reached) continue;
    const wider = widened(text, unit, reached);
    whole.push(wider);
    reached = wider.end;
  }
  return whole;
}
