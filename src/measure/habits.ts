import { displayWidth } from "../text/width.js";
import { ENGLISH, MAYBE_CODE } from "./codeness.js";
import { findLabelUse, type LabelUse } from "./labels.js";
import type { Measured } from "./line.js";

/** How this author writes. */
export interface Habits extends LabelUse {
  /** The indent of ordinary prose. */
  bodyIndent: number;
  /** The column at which prose wraps. */
  wrapWidth: number;
  /** The lines whose numbers are steps in an outline such as 1, 1.1, 1.2, 2. */
  outlined: Set<number>;
  /** Titles are starred as in Emacs' outline mode. */
  usesStars: boolean;
}

const USUAL_INDENT = 4;
const USUAL_WIDTH = 70;
/** A shorter line may be a subtitle or a term, and says nothing of the margin. */
const FULL_LINE = 50;
/** Most first lines stop a word short of the width, and a few overrun it. */
const WIDTH_QUANTILE = 0.75;
/** The first paragraph of a section says more about the margin than any that follow it. */
const OPENING_WEIGHT = 8;
const STARRED_SUBTITLE = /^\*\* [^*]*[^*.]$/;

export function opensProse({ text, codeness, glue, marker, note }: Measured): boolean {
  return (
    text.length >= FULL_LINE && codeness <= (glue > 0 ? MAYBE_CODE : ENGLISH) && !marker && !note
  );
}

/** A number with parts is in the outline if a neighbour is of its section or the next, and so is that neighbour. */
function findOutline(lines: Measured[]): Set<number> {
  const outlined = new Set<number>();
  const heads = lines.filter(
    ({ sectionNumber: parts, gap }, at) => parts && gap && (parts[1] || lines[at + 1]?.gap),
  );
  heads.forEach((line, index) => {
    const before = heads[index - 1];
    const from = before?.sectionNumber ?? [];
    const to = line.sectionNumber ?? [];
    const isWithin = to.length > 1 && from[0] === to[0];
    const isNext =
      from.length > 1 &&
      Number(to[0]) === Number(from[0]) + 1 &&
      line.indent <= (before?.indent ?? 0);
    if (before && (isWithin || isNext)) outlined.add(before.number).add(line.number);
  });
  return outlined;
}

export function learnHabits(lines: Measured[]): Habits {
  const indents = new Map<number, number>();
  // Where there is little prose to go by, the usual width prevails.
  const widths = [USUAL_WIDTH];
  lines.forEach((line, index) => {
    const above = lines[index - 1];
    const next = lines[index + 1];
    if (line.gap > 0 && next?.gap === 0 && next.indent === line.indent && opensProse(line)) {
      const opensSection = above?.indent === 0 && above.gap > 0;
      indents.set(
        line.indent,
        (indents.get(line.indent) ?? 0) + (opensSection ? OPENING_WEIGHT : 1),
      );
      widths.push(line.indent + displayWidth(line.text));
    }
  });
  const firstIndented = lines.find((line) => line.indent > 0)?.indent ?? 0;
  const commonest =
    [...indents].sort((a, b) => b[1] - a[1])[0]?.[0] ?? Math.min(firstIndented, USUAL_INDENT);
  const bodyIndent = Math.min(commonest, Math.max(firstIndented, USUAL_INDENT));
  const wrapWidth =
    widths.sort((a, b) => a - b)[Math.floor(widths.length * WIDTH_QUANTILE)] ?? USUAL_WIDTH;
  const usesStars = lines.some(
    ({ indent, gap, text }) => indent === 0 && gap > 0 && STARRED_SUBTITLE.test(text),
  );
  return { bodyIndent, wrapWidth, ...findLabelUse(lines), usesStars, outlined: findOutline(lines) };
}
