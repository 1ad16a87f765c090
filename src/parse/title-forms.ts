// The forms of a document's titles. The headings of one form are a run, and are judged together.
import type { Habits } from "../measure/habits.js";
import { findHeading, type Heading, hasValue, isLeadIn } from "../measure/heading.js";
import type { Measured } from "../measure/line.js";
import { type ShapeOf, standsAlone } from "./line-shape.js";

/** A centred title stands at least this far in. */
const CENTRED_INDENT = 12;

/** The cheap question: whether it could be a title that ends all that is open. */
function mayOpenSection(
  line: Measured,
  above: Measured | undefined,
  below: Measured | undefined,
): boolean {
  const opensPassage = !above || line.gap > 0 || (line.indent === 0 && above.indent > 0);
  if (!opensPassage) return false;
  const isRuled = line.form === "rule" || (below?.form === "rule" && below.gap === 0);
  const mayBeCentred = line.indent >= CENTRED_INDENT && below?.gap !== 0;
  return line.indent === 0 || isRuled || mayBeCentred || line.sectionNumber !== undefined;
}

/** Where there is no mark, the form is in the wording: "Stage two: …", a label, or a sentence. */
function wordingOf(heading: Heading): unknown[] {
  const { first, last } = heading;
  if (hasValue(heading)) return [first.text.split(" ", 1)[0], first.isLaidOut];
  return [
    first.text.startsWith("["),
    last.ending,
    first.isClause,
    isLeadIn(heading),
    first.isLaidOut,
    first.hasColumnGap,
  ];
}

function formOf(heading: Heading): unknown[] {
  const { mark, first, last, next, number, rules, signs } = heading;
  if (mark === "rule") return [rules, first.isLaidOut];
  const isApart = standsAlone(last, next);
  // A star may be a bullet too, and those that stand apart are the likelier titles.
  if (signs > 0) return [first.text.charAt(0), signs, isApart];
  if (number) return [number.length, first.marker?.family, first.isLaidOut, isApart];
  const isLabel = last.ending === "colon" && !isLeadIn(heading);
  return [...wordingOf(heading), isLabel || isApart];
}

/** The shape of what may open a section. Any other title is found when its section is read. */
export function titleForms(habits: Habits): ShapeOf {
  return (lines, at, line) => {
    const isSigned = habits.titles.marks.has(line.number);
    if (!isSigned && !mayOpenSection(line, lines[at - 1], lines[at + 1])) return undefined;
    const heading = findHeading({ lines, habits }, at);
    return heading && { kind: "phrase", style: formOf(heading).join() };
  };
}
