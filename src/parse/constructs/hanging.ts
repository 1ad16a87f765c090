// Text that hangs from a marker, a note's label or a key: where it ends, and how it is read.
import type { Block } from "../../document.js";
import { type Measured, rest } from "../../measure/line.js";
import { isDeeper, runsOn, SLACK } from "../../measure/passage.js";
import { type Container, isDisplayedWithin, type Place, readWithin } from "../place.js";
import { reachAround } from "../reach.js";
import { isSameShape } from "../runs.js";

/** A wrapped line may be set in by this much more than the text above it. */
const WRAPPING_INDENT = 2;

/** Whether a line of the same shape as the first lies within its text, and is no sibling. */
function isNested(first: Measured, line: Measured, textIndent: number): boolean {
  // The labels of a bibliography are often ragged.
  return line.note && line.gap > 0 ? line.indent >= textIndent : isDeeper(line, first);
}

/** "Since: model 2", directly under the text of "chime -- How loudly it rings". */
const isFieldOfEntry = (first: Measured, line: Measured): boolean =>
  first.key?.kind === "dash" && line.key?.kind === "colon";

/** Whether a line that does not hang is more of the text all the same. */
function goesOnUnindented(place: Place, at: number, line: Measured): boolean {
  const first = place.line;
  const kind = place.scope.runs[at]?.kind;
  if (line.gap > 0 || kind === "item") return false;
  if (line.indent < Math.min(first.indent, place.margin)) return false;
  if (place.run?.kind === "note" || isFieldOfEntry(first, line)) return true;
  const above = place.lines[at - 1] ?? first;
  const leavesInnerList = isDeeper(first, line) && first.gap === 0;
  if (kind === "note" || above.indent > first.indent || leavesInnerList) return false;
  return runsOn(line);
}

/** The index of the first line that does not hang from the opening, of this length, of this one. */
export function hangingEnd(place: Place, length: number): number {
  const first = place.line;
  const textIndent = first.indent + first.text.length - first.text.slice(length).trimStart().length;
  const leastAfterGap = Math.min(textIndent, Math.max(first.indent + SLACK, place.margin) + 1);
  return reachAround(place, place.at + 1, (line, at) => {
    if (isDisplayedWithin(place, at)) return true;
    if (isSameShape(place.scope.runs[at], place.run)) return isNested(first, line, textIndent);
    if (line.indent <= first.indent) return goesOnUnindented(place, at, line);
    return line.gap === 0 || line.indent >= leastAfterGap;
  });
}

/** Whether the second line goes on with the first, though it does not stand under its text. */
function hangsLoosely(container: Container, opening: Measured, second: Measured): boolean {
  if (second.gap > 0) return false;
  if (second.indent < opening.indent) return !second.isLaidOut;
  const isWrappedIn = container === "entry" && second.indent === opening.indent + WRAPPING_INDENT;
  return isWrappedIn && runsOn(second);
}

/** The blocks of one item, note or definition, from after its opening up to the line at `end`. */
export function readHanging(
  place: Place,
  container: Container,
  length: number,
  end: number,
): Block[] {
  const opening = rest(place.line, length);
  const inside = place.lines.slice(place.at + 1, end);
  const second = inside[0];
  // With a loose hanging indent, the first line is read as if it stood over the others.
  if (second && (!opening.text || hangsLoosely(container, opening, second)))
    opening.indent = second.indent;
  if (opening.text) inside.unshift(opening);
  return readWithin(place, container, inside, opening.indent);
}
