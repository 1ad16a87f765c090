import { LABEL, labelKey } from "../labels.js";
import { displayWidth } from "../width.js";
import { ENGLISH, MAYBE_CODE } from "./codeness.js";
import { endsSentence, type Measured } from "./line.js";
import { passageAt } from "./passage.js";

/** How this author writes. */
export interface Habits {
  /** The indent of ordinary prose. */
  bodyIndent: number;
  /** The column at which prose wraps. */
  wrapWidth: number;
  /** For each label, the last line that opens with it. */
  noteLines: Map<string, number>;
  /** The labels that stand in brackets within a line. */
  cited: Set<string>;
  /** The lines whose section number is a step in an outline such as 1, 1.1, 1.2, 2. */
  outlined: Set<number>;
}

const USUAL_INDENT = 4;
const USUAL_WIDTH = 70;
/** A shorter line may be a subtitle or a term, and says nothing of the margin. */
const FULL_LINE = 50;
/** Most first lines stop a word short of the width, and a few overrun it. */
const WIDTH_QUANTILE = 0.75;
/** The first paragraph of a section says more about the margin than any that follow it. */
const OPENING_WEIGHT = 8;
const LONGEST_HEADING = 3;
const BRACKETED_LABEL = new RegExp(`[[,] ?(${LABEL})(?=[\\],])`, "g");

export function opensProse(line: Measured): boolean {
  return (
    line.text.length >= FULL_LINE &&
    line.codeness <= (line.glue > 0 ? MAYBE_CODE : ENGLISH) &&
    !line.marker &&
    !line.note
  );
}

function measureProse(lines: Measured[]): Pick<Habits, "bodyIndent" | "wrapWidth"> {
  const indents = new Map<number, number>();
  // Where there is little prose to go by, the usual width prevails.
  const widths = [USUAL_WIDTH];
  lines.forEach((line, index) => {
    const [above, next] = [lines[index - 1], lines[index + 1]];
    if (line.gap === 0 || next?.gap !== 0 || next.indent !== line.indent || !opensProse(line)) return;
    const opensSection = above?.indent === 0 && above.gap > 0;
    indents.set(line.indent, (indents.get(line.indent) ?? 0) + (opensSection ? OPENING_WEIGHT : 1));
    widths.push(line.indent + displayWidth(line.text));
  });
  const firstIndented = lines.find((line) => line.indent > 0)?.indent ?? 0;
  const commonest = [...indents].sort((a, b) => b[1] - a[1])[0]?.[0] ?? Math.min(firstIndented, USUAL_INDENT);
  return {
    bodyIndent: Math.min(commonest, Math.max(firstIndented, USUAL_INDENT)),
    wrapWidth: widths.sort((a, b) => a - b)[Math.floor(widths.length * WIDTH_QUANTILE)] ?? 0,
  };
}

/** Whether one section number can come directly after another: 2.1 after 2, and 2.2 or 3 after 2.1.4. */
function isNextSection(from: string[], to: string[]): boolean {
  const parted = to.findIndex((part, index) => part !== from[index]);
  const [before, after = ""] = [from[parted], to[parted]];
  const step = before === undefined ? Number(after) : Number.parseInt(after, 36) - Number.parseInt(before, 36);
  const isStep = step === 1 || Number(after) === Number(before) + 1 || (before === undefined && step === 0);
  return isStep && to.slice(parted + 1).every((part) => Number(part) <= 1);
}

function findOutline(lines: Measured[]): Set<number> {
  const outlined = new Set<number>();
  const heads = lines.filter((line, index) => {
    if (!line.sectionNumber || (index > 0 && line.gap === 0)) return false;
    const passage = passageAt(lines, index);
    const isSentence = passage.length > 1 && endsSentence(passage.at(-1));
    return line.sectionNumber.length > 1 || (passage.length <= LONGEST_HEADING && !isSentence);
  });
  // Lists with numbers of their own may stand between a subsection and its neighbours.
  let dotted: Measured | undefined;
  heads.forEach((line, index) => {
    const to = line.sectionNumber ?? [];
    for (const before of to.length > 1 ? [heads[index - 1], dotted] : [dotted]) {
      const from = before?.sectionNumber;
      const isInside = to.length === 1 && line.indent > (before?.indent ?? 0);
      if (before && from && !isInside && isNextSection(from, to)) outlined.add(before.number).add(line.number);
    }
    if (to.length > 1) dotted = line;
    else if (outlined.has(line.number)) dotted = undefined;
  });
  return outlined;
}

export function learnHabits(lines: Measured[]): Habits {
  const noteLines = new Map<string, number>();
  const cited = new Set<string>();
  for (const { text, note, number } of lines) {
    if (note) noteLines.set(labelKey(note.label), number);
    if (!text.includes("[")) continue;
    for (const match of text.slice(note?.length).matchAll(BRACKETED_LABEL)) cited.add(labelKey(match[1] ?? ""));
  }
  return { ...measureProse(lines), noteLines, cited, outlined: findOutline(lines) };
}
