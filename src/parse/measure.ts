import type { Line } from "../document.js";
import { LABEL, labelKey } from "../labels.js";
import { isEnglish } from "./codeness.js";
import { markerOf, noteLabelOf } from "./markers.js";
import type { Context, Scope } from "./scope.js";

const USUAL_INDENT = 4;
const USUAL_WIDTH = 70;
/** A shorter line may be a subtitle or a term, and says nothing of the margin. */
const FULL_LINE = 50;
/** Most first lines stop a word short of the width, and a few overrun it. */
const WIDTH_QUANTILE = 0.75;
const OPENING_WEIGHT = 8;
const SECTION_LOOKAHEAD = 60;
const BRACKETED_LABEL = new RegExp(`[[,] ?(${LABEL})(?=[\\],])`, "g");

function commonest(counts: Map<number, number>): number | undefined {
  let best: [number, number] | undefined;
  for (const entry of counts) if (!best || entry[1] > best[1]) best = entry;
  return best?.[0];
}

function opensProse(line: Line): boolean {
  return line.text.length >= FULL_LINE && !markerOf(line) && !noteLabelOf(line);
}

type Measures = Pick<Context, "bodyIndent" | "wrapWidth" | "noteLines" | "cited">;

/** The habits of a whole document. */
export function measureDocument(lines: Line[]): Measures {
  const indents = new Map<number, number>();
  const widths: number[] = [];
  const noteLines = new Map<string, number>();
  const cited = new Set<string>();
  lines.forEach((line, index) => {
    const next = lines[index + 1];
    if (line.gap > 0 && next?.gap === 0 && next.indent === line.indent && opensProse(line)) {
      // The first paragraph of a section says more about the margin than any that follow it.
      const opensSection = lines[index - 1]?.indent === 0 && (lines[index - 1]?.gap ?? 0) > 0;
      indents.set(line.indent, (indents.get(line.indent) ?? 0) + (opensSection ? OPENING_WEIGHT : 1));
      widths.push(line.indent + line.text.length);
    }
    if (!line.text.includes("[")) return;
    const note = noteLabelOf(line);
    if (note) noteLines.set(labelKey(note.label), line.number);
    for (const match of line.text.slice(note?.length).matchAll(BRACKETED_LABEL)) cited.add(labelKey(match[1] ?? ""));
  });
  widths.sort((a, b) => a - b);
  const firstIndented = lines.find((line) => line.indent > 0)?.indent ?? 0;
  return {
    bodyIndent: Math.min(
      commonest(indents) ?? Math.min(firstIndented, USUAL_INDENT),
      Math.max(firstIndented, USUAL_INDENT),
    ),
    wrapWidth: widths[Math.floor(widths.length * WIDTH_QUANTILE)] ?? USUAL_WIDTH,
    noteLines,
    cited,
  };
}

/** The indent of the prose that starts at `from`, under a title that stands at `titleIndent`. */
export function measureMargin({ lines, context }: Scope, from: number, titleIndent: number): number {
  const first = lines[from];
  if (!first) return titleIndent;
  if (first.indent <= titleIndent) return first.indent;
  let margin: number | undefined;
  let outsideItems = Number.POSITIVE_INFINITY;
  for (const line of lines.slice(from, from + SECTION_LOOKAHEAD)) {
    if (line.indent <= titleIndent) break;
    if (line.indent > outsideItems) continue;
    outsideItems = markerOf(line) || noteLabelOf(line) ? line.indent : Number.POSITIVE_INFINITY;
    const couldLower = (line.gap > 0 || line === first) && line.indent < (margin ?? first.indent + 1);
    if (couldLower && opensProse(line) && isEnglish([line])) margin = line.indent;
  }
  if (margin !== undefined) return margin;
  const usual = Math.max(context.bodyIndent, titleIndent);
  const isSubtitle =
    first.indent < usual && (lines[from + 1]?.indent ?? 0) >= usual && !opensProse(first) && !markerOf(first);
  if (isSubtitle) return usual;
  return isEnglish([first]) && usual <= titleIndent ? first.indent : Math.min(first.indent, usual);
}
