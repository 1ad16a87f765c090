import { isAt } from "../text/matches.js";
import { ENDING, PREFIX } from "./lexicon.js";
import { isCode, type Unit } from "./units.js";
import { GAP } from "./words.js";

const WORD_START = new RegExp(
  `(?<=(?:^|[${GAP}]|--|\\.\\.\\.|["'\`],)[([{"'\`“‘«¿¡]{0,8}(?:${PREFIX})?)`,
  "y",
);
/** After the word's last marks may come a citation, or a slash that ends the line. */
const WORD_END = new RegExp(
  `${ENDING}?[.,;:!?"'\`”’»)\\]}]{0,8}(?:$|[${GAP}]|/\\n|--|(?<=\\.\\.\\.)|\\[[\\w#]|(?<=,)["'\`])`,
  "y",
);

export const isWordStart = (text: string, at: number): boolean => isAt(WORD_START, text, at);
export const isWordEnd = (text: string, at: number): boolean => isAt(WORD_END, text, at);

function isJoinedBySlash(text: string, left: Unit, right: Unit | undefined): boolean {
  const isAdjacent = text[left.end] === "/" && right?.start === left.end + 1;
  return isAdjacent && isCode(left) && isCode(right);
}

/**
 * The invariant of the stage: a literal that would be a piece of a word stays plain. A slash may
 * join literals.
 */
export function keepWholeWords(text: string, units: Unit[]): Unit[] {
  const kept: Unit[] = [];
  let from = 0;
  units.forEach((unit, at) => {
    if (isJoinedBySlash(text, unit, units[at + 1])) return;
    const start = units[from]?.start ?? 0;
    const isWhole = !isCode(unit) || (isWordStart(text, start) && isWordEnd(text, unit.end));
    for (const piece of units.slice(from, at + 1))
      if (isWhole || piece.isAuthored) kept.push(piece);
    from = at + 1;
  });
  return kept;
}
