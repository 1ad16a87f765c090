import { LITTLE_WORDS } from "../measure/words.js";
import { isCommonWord } from "../text/english.js";
import { matchAt } from "../text/matches.js";
import { isWordEnd } from "./edges.js";
import { asCode, isCode, quotationOf, type Unit, unitOf } from "./units.js";

/** Two to six words between quotes. */
const SHORT_QUOTATION = /(?<![\w"'])(["'])[^\s"']+(?:\s[^\s"']+){1,5}\1(?!\w)/y;
const PUNCTUATED = /[.,;:?!]["']$/;
const SPACE = /\s/;
/** "k=v,..." and "i=N...1" */
const ELLIPSIS = /,\.\.\.(?!\w)|(?<=[=<]\s?\w{1,3})\.\.\.\w{1,3}\b/y;

/** "SteepTimeout 0", "POUR 2 <cup>": a name and its arguments, with no English. */
function commandAround(text: string, { start }: Unit): Unit | undefined {
  const quotation = start > 0 ? matchAt(SHORT_QUOTATION, text, start - 1) : undefined;
  if (!quotation || PUNCTUATED.test(quotation)) return undefined;
  const command = quotationOf(text, start - 1, start - 1 + quotation.length);
  const [, ...others] = command.text.split(SPACE);
  return others.some((word) => LITTLE_WORDS.has(word) || isCommonWord(word)) ? undefined : command;
}

function withEllipsis(text: string, { start, end }: Unit): Unit | undefined {
  const ellipsis = matchAt(ELLIPSIS, text, end);
  return ellipsis ? unitOf(text, start, end + ellipsis.length) : undefined;
}

function widened(text: string, unit: Unit): Unit {
  if (!isCode(unit) || unit.isAuthored || unit.isQuoted) return unit;
  const wider = commandAround(text, unit) ?? withEllipsis(text, unit);
  return wider && isWordEnd(text, wider.end) ? asCode(wider) : unit;
}

/** The marked units, each literal with the rest of the command or the range that it opens. */
export function wholeLiterals(text: string, units: Unit[]): Unit[] {
  const whole: Unit[] = [];
  let reached = 0;
  for (const unit of units) {
    if (!unit.inlines || unit.start < reached) continue;
    const wider = widened(text, unit);
    whole.push(wider);
    reached = wider.end;
  }
  return whole;
}
