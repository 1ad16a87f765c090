import type { Block } from "../../document.js";
import { CODE } from "../../measure/codeness.js";
import { type Measured, rest } from "../../measure/line.js";
import { endOf, isWrapped } from "../../measure/passage.js";
import { SLACK } from "../runs.js";
import { type Container, isStray, type Place } from "../scope.js";

/** A line that opens with a marker or a label, and what hangs from it. */
export interface Hanging {
  /** The length of the marker or label. */
  length: number;
  /** Whether any line that follows directly belongs to it, however it is indented. */
  takesFlushLines?: boolean;
}

/** The index of the first line that does not hang from this one. */
export function hangingEnd({ scope, at, line: first, run }: Place, { length, takesFlushLines }: Hanging): number {
  const { lines, margin, runs } = scope;
  const textIndent = first.indent + first.text.length - first.text.slice(length).trimStart().length;
  let hasHung = false;
  return endOf(lines, at + 1, (line, index) => {
    const above = lines[index - 1] ?? first;
    const shape = runs[index]?.shape;
    const isAlike = shape !== undefined && shape === run?.shape && runs[index]?.style === run.style;
    if (isStray(scope, index) && above !== first) return true;
    if (line.indent <= first.indent + SLACK && isAlike) return false;
    if (line.indent > first.indent) {
      hasHung = true;
      const isUnderText = line.indent >= textIndent || isAlike;
      return line.gap === 0 || isUnderText || line.indent > Math.max(first.indent + SLACK, margin);
    }
    if (line.gap > 0 || shape === "item" || line.indent < Math.min(first.indent, margin)) return false;
    // The author did not indent the rest of the sentence.
    const goesOn =
      isWrapped(above, line) && (line.indent >= first.indent - SLACK || lines[at - 1]?.gap !== 0 || first.gap > 0);
    return takesFlushLines || (!hasHung && shape !== "note" && goesOn);
  });
}

/** The blocks of one list item, note or run-in definition, up to the line at `end`. */
export function readHanging({ scope, at, line }: Place, container: Container, length: number, end: number): Block[] {
  const opening = rest(line, length);
  const inside = scope.lines.slice(at + 1, end);
  const [second] = inside;
  const hangsLoosely = (next: Measured): boolean =>
    next.gap === 0 && next.indent < opening.indent && next.codeness < CODE;
  const margin = second && (!opening.text || hangsLoosely(second)) ? second.indent : opening.indent;
  // With a loose hanging indent, the first line is read as if it stood over the others.
  if (opening.text) inside.unshift({ ...opening, indent: margin });
  return scope.context.parseWithin(scope, container, inside, margin);
}
