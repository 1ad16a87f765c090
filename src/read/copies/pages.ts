import type { Line } from "../../document.js";
import { opensLikeItem } from "../../text/line-marks.js";
import { isRule } from "../title-block.js";
import { FINISHED, findFurniture } from "./furniture.js";

/** The text of printed pages, joined, and their footers and running headers. */
export interface Unpaged {
  lines: Line[];
  furniture: Line[];
}

/** The last line of one page's text, the first of the next, and the blank lines next to them. */
interface Cut {
  above: Line;
  below: Line;
  padding: number;
}

const GOES_ON = /^[a-z]/;
/** A line of prose that is at least this long was wrapped. */
const FULL_LINE = 55;
/** Padding that varies by more than this was added to fill pages. */
const MOST_TYPED_BLANKS = 3;

/** Whether a cut fell within a block, judging by the text alone. */
function isWithinBlock({ above, below }: Cut): boolean {
  const goesOn = GOES_ON.test(below.text);
  if (below.indent === 0 && above.indent > 0) return false;
  if (FINISHED.test(above.text)) return goesOn && !above.text.endsWith(":");
  const isShort = above.indent + above.text.length < FULL_LINE;
  const mayBeTitle =
    above.gap > 0 && isShort && !opensLikeItem(above.text) && !GOES_ON.test(above.text);
  if (mayBeTitle) return isRule(below) || (goesOn && above.indent > 0);
  return below.indent >= above.indent || goesOn;
}

function isWithinSentence({ above, below }: Cut): boolean {
  return above.text.length >= FULL_LINE && !FINISHED.test(above.text) && GOES_ON.test(below.text);
}

/** The blank lines that the author had at a cut. `spare` is its padding beyond the least of any. */
function gapAt(cut: Cut, spare: number, keepsBlanks: boolean): number {
  if (spare > 0) {
    if (isWithinSentence(cut)) return 0;
    return keepsBlanks ? spare : 1;
  }
  const mayBeTitle = cut.below.indent === 0 && cut.above.indent > 0;
  return (keepsBlanks && !mayBeTitle) || isWithinBlock(cut) ? 0 : 1;
}

function cutsOf(lines: Line[], furniture: Set<number>): Cut[] {
  const cuts: Cut[] = [];
  let kept = -1;
  lines.forEach((below, at) => {
    if (furniture.has(at)) return;
    const above = lines[kept];
    const padding = (lines[kept + 1]?.gap ?? 0) + below.gap;
    if (above && at > kept + 1) cuts.push({ above, below, padding });
    kept = at;
  });
  return cuts;
}

/** Takes the footers and running headers out from between the pages, and joins what they cut. */
export function joinPages(rows: string[], lines: Line[]): Unpaged {
  const furniture = findFurniture(rows, lines);
  if (furniture.size === 0) return { lines, furniture: [] };
  const cuts = cutsOf(lines, furniture);
  const least = cuts.reduce((fewest, cut) => Math.min(fewest, cut.padding), rows.length);
  const spares = cuts.map(({ padding }) => padding - least);
  // A printer that merely counts lines keeps the author's blank ones, as a little more padding.
  const keepsBlanks =
    spares.some((spare) => spare > 0) && spares.every((spare) => spare <= MOST_TYPED_BLANKS);
  const gaps = new Map(
    cuts.map((cut) => [cut.below, gapAt(cut, cut.padding - least, keepsBlanks)]),
  );
  return {
    lines: lines
      .filter((_, at) => !furniture.has(at))
      .map((line) => ({ ...line, gap: gaps.get(line) ?? line.gap })),
    furniture: lines
      .filter((_, at) => furniture.has(at))
      .map((line, nth) => ({ ...line, gap: nth === 0 ? 1 : 0 })),
  };
}
