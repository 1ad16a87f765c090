import { opensProse } from "../measure/habits.js";
import type { Measured } from "../measure/line.js";
import type { Scope } from "./place.js";

/** The margin of a section is looked for in this many lines. */
const LOOKAHEAD = 60;

/** The least indent at which a paragraph opens under a title, leaving out the text of items. */
function leastProseIndent(lines: Measured[], titleIndent: number): number | undefined {
  let least: number | undefined;
  let itemIndent = Number.POSITIVE_INFINITY;
  const first = lines[0];
  for (const line of lines) {
    const isUnderTitle = line.indent > titleIndent;
    if (!isUnderTitle && line.gap > 0) break;
    if (!isUnderTitle || line.indent > itemIndent) continue;
    itemIndent = line.marker || line.note ? line.indent : Number.POSITIVE_INFINITY;
    const opensPassage = line.gap > 0 || line === first;
    const isLeast = line.indent <= (least ?? first?.indent ?? 0);
    if (opensPassage && isLeast && opensProse(line)) least = line.indent;
  }
  return least;
}

/** The indent of the prose that starts at `from`, under a title that stands at `titleIndent`. */
export function marginUnder({ lines, habits }: Scope, from: number, titleIndent: number): number {
  const first = lines[from];
  if (!first) return titleIndent;
  if (first.indent <= titleIndent) return first.indent;
  const shown = leastProseIndent(lines.slice(from, from + LOOKAHEAD), titleIndent);
  if (shown !== undefined) return shown;
  const usual = Math.max(habits.bodyIndent, titleIndent);
  const isOverUsualText = (lines[from + 1]?.indent ?? 0) >= usual;
  const isSubtitle = first.indent < usual && isOverUsualText && !first.marker;
  if (isSubtitle) return usual;
  if (usual === titleIndent && !first.isLaidOut) return first.indent;
  return Math.min(first.indent, usual);
}
