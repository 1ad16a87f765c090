import { matchAt } from "../text/matches.js";
import { isCode, type Unit } from "./units.js";
import { EAST_ASIAN } from "./words.js";

/** The only English that may share a word with a literal. */
export const PREFIX = "(?:[Nn]on|[Pp]re|[Pp]ost|[Rr]e|[Ss]ub|[Pp]er|[Uu]n|[Aa]nti)-";
export const ENDING = "(?:['’]?(?:e?s|e?d|ing)|-[a-z]{2,})";

const GAP = `\\s—–…${EAST_ASIAN}`;
const WORD_START = new RegExp(
  `(?<=(?:^|[${GAP}]|--|\\.\\.\\.|["'\`],)[([{"'\`“‘«¿¡]{0,8}(?:${PREFIX})?)`,
  "y",
);
/** After the word's last marks may come a citation. */
const WORD_END = new RegExp(
  `${ENDING}?[.,;:!?"'\`”’»)\\]}]{0,8}(?:$|[${GAP}]|--|(?<=\\.\\.\\.)|\\[[\\w#]|(?<=,)["'\`])`,
  "y",
);

export function isWordStart(text: string, at: number): boolean {
  return matchAt(WORD_START, text, at) !== undefined;
}

export function isWordEnd(text: string, at: number): boolean {
  return matchAt(WORD_END, text, at) !== undefined;
}

/** The invariant of the stage: a literal that would be a piece of a word stays plain. A slash may join literals. */
export function keepWholeWords(text: string, units: Unit[]): void {
  const isJoined = (left: Unit | undefined, right: Unit | undefined): boolean =>
    !!left &&
    isCode(left) &&
    isCode(right) &&
    text[left.end] === "/" &&
    right?.start === left.end + 1;
  let from = 0;
  units.forEach((unit, at) => {
    if (isJoined(unit, units[at + 1])) return;
    const isWhole =
      !isCode(unit) || (isWordStart(text, units[from]?.start ?? 0) && isWordEnd(text, unit.end));
    if (!isWhole)
      for (const piece of units.slice(from, at + 1))
        if (!piece.isAuthored) piece.inlines = undefined;
    from = at + 1;
  });
}
