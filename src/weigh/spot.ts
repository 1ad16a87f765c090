// A line with what stands around it, as the features see it.
import { ENGLISH } from "../measure/codeness.js";
import type { Facts } from "../measure/index.js";
import type { Measured } from "../measure/line.js";
import { endOf } from "../measure/passage.js";

/** The lines from one index up to another. */
export interface Stretch {
  from: number;
  end: number;
}

export interface Spot extends Facts {
  at: number;
  line: Measured;
  /** The lines before and after it, with or without a blank line between. */
  above: Measured | undefined;
  below: Measured | undefined;
  /** The lines that no blank line parts from it. */
  passage: Stretch;
  /** Those of them that stand directly under each other, or hang from one marker. */
  stack: Stretch;
  /** The nearest line above that stands further left; and below that, the last one level with this. */
  parent: Measured | undefined;
  elder: Measured | undefined;
  /** The nearest line above that is plainly English. */
  prose: Measured | undefined;
  /** How far above that is. Blank lines count, but several as one. */
  proseDistance: number;
}

export const isPlainEnglish = (line: Measured): boolean =>
  line.codeness <= ENGLISH && line.littleWords > 0 && !line.hasColumnGap;

/** The column in which the words of a line begin, after any marker or label. */
export function textColumnOf({ indent, text, marker, note }: Measured): number {
  const length = marker?.text.length ?? note?.length ?? 0;
  return length === 0 ? indent : indent + text.length - text.slice(length).trimStart().length;
}

function stackAt(lines: Measured[], at: number, first: Measured): Stretch {
  const column = textColumnOf(first);
  const isUnder = (line: Measured, index: number): boolean =>
    line.gap === 0 &&
    line.indent === column &&
    !line.marker &&
    lines[index - 1]?.ending !== "colon";
  return { from: at, end: endOf(lines, at + 1, isUnder) };
}

export function eachSpot({ lines, habits }: Facts, visit: (spot: Spot) => void): void {
  let passage: Stretch = { from: 0, end: 0 };
  let stack = passage;
  let prose: Measured | undefined;
  let proseDistance = 0;
  const parents: Measured[] = [];
  lines.forEach((line, at) => {
    if (at === passage.end)
      passage = { from: at, end: endOf(lines, at + 1, ({ gap }) => gap === 0) };
    if (at === stack.end) stack = stackAt(lines, at, line);
    let closed: Measured | undefined;
    while ((parents.at(-1)?.indent ?? -1) >= line.indent) closed = parents.pop();
    proseDistance += line.gap > 0 ? 2 : 1;
    const parent = parents.at(-1);
    const elder = closed?.indent === line.indent ? closed : undefined;
    const above = at > 0 ? lines[at - 1] : undefined;
    visit({
      lines,
      habits,
      at,
      line,
      above,
      below: lines[at + 1],
      passage,
      stack,
      parent,
      elder,
      prose,
      proseDistance,
    });
    parents.push(line);
    if (!isPlainEnglish(line)) return;
    prose = line;
    proseDistance = 0;
  });
}

/** The part of a stretch that lies within so many lines of a spot. */
export function nearby({ at }: Spot, { from, end }: Stretch, reach: number): Stretch {
  return { from: Math.max(from, at - reach), end: Math.min(end, at + reach + 1) };
}
