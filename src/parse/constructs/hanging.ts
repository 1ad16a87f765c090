import type { Block } from "../../document.js";
import { CODE } from "../../measure/codeness.js";
import { rest } from "../../measure/line.js";
import { endOf, isDeeper, isEnglish, isWrapped, SLACK } from "../../measure/passage.js";
import { type Container, isStray, type Place } from "../scope.js";

/** The index of the first line that does not hang from the marker or label, of this length, that opens this one. */
export function hangingEnd({ scope, at, line: first, run }: Place, length: number): number {
  const { lines, margin, runs } = scope;
  const textIndent = first.indent + first.text.length - first.text.slice(length).trimStart().length;
  return endOf(lines, at + 1, (line, index) => {
    const above = lines[index - 1] ?? first;
    const kin = runs[index];
    const isAlike = kin !== undefined && kin.shape === run?.shape && kin.style === run.style;
    if (isStray(scope, index) && above !== first) return true;
    if (run?.shape === "lead" && scope.context.answerAt(line) === "title") return false;
    if (isAlike && line.note && line.gap > 0) return line.indent >= textIndent;
    if (isAlike) return isDeeper(line, first);
    if (line.indent > first.indent)
      return (
        line.gap === 0 ||
        line.indent >= textIndent ||
        line.indent > Math.max(first.indent + SLACK, margin)
      );
    if (line.gap > 0 || kin?.shape === "item" || line.indent < Math.min(first.indent, margin))
      return false;
    // The author did not indent the rest of the sentence.
    const isFlush = above.indent <= first.indent && (!isDeeper(first, line) || first.gap > 0);
    return run?.shape === "note" || (isFlush && kin?.shape !== "note" && isWrapped(above, line));
  });
}

/** The blocks of one list item, note or run-in definition, up to the line at `end`. */
export function readHanging(
  { scope, at, line }: Place,
  container: Container,
  length: number,
  end: number,
): Block[] {
  const opening = rest(line, length);
  const inside = scope.lines.slice(at + 1, end);
  const [second] = inside;
  const hangsLoosely =
    second?.gap === 0 &&
    (second.indent < opening.indent
      ? second.codeness < CODE
      : container === "entry" &&
        second.indent === opening.indent + 2 &&
        second.opening === "lower" &&
        isEnglish([second]));
  const margin = second && (hangsLoosely || !opening.text) ? second.indent : opening.indent;
  // With a loose hanging indent, the first line is read as if it stood over the others.
  if (opening.text) inside.unshift({ ...opening, indent: margin });
  return scope.context.parseWithin(scope, container, inside, margin);
}
