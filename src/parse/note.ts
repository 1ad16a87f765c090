import type { Line } from "../document.js";
import { isNumber, labelKey } from "../labels.js";
import { CODE, lineCodeness } from "./codeness.js";
import { parseHanging } from "./hanging.js";
import { rest } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Context, type Parsed, type Place, type Proposal, weigh } from "./scope.js";

/** A note may be typed as a numbered item, where the text cites that number and no `[n]` answers to it. */
function labelOf(line: Line, context: Context): { label: string; length: number } | undefined {
  const bracketed = noteLabelOf(line);
  if (bracketed || !context.inNotesSection || context.noteLines.size > 0) return bracketed;
  const marker = markerOf(line);
  const isCited =
    marker?.count && isNumber(marker.count) && (context.cited.has(marker.count) || context.cited.has("1"));
  return isCited ? { label: marker.count ?? "", length: marker.text.length } : undefined;
}

export function proposeNote(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  const { context } = scope;
  const opening = labelOf(line, context);
  if (!opening || place.forced || scope.container === "cell" || (at === 0 && scope.container === "note"))
    return undefined;
  const { label, length } = opening;
  const text = rest(line, length);
  const next = scope.lines[at + 1];
  const hangs = next !== undefined && next.indent > line.indent;
  if (!text.text && !(hangs || (next?.gap === 0 && !noteLabelOf(next)))) return undefined;
  const isLast = (context.noteLines.get(labelKey(label)) ?? line.number) === line.number;
  const weight = weigh(isNumber(label) ? 1 : -1.5, [
    [context.inNotesSection, 6],
    [context.cited.has(labelKey(label)), 2.5],
    [line.text.startsWith(".."), 6],
    [scope.blocks.at(-1)?.kind === "note" || (next !== undefined && noteLabelOf(next) !== undefined), 2],
    [!isLast && !hangs, -4],
    [!context.inNotesSection && (lineCodeness(text) > CODE || text.text.startsWith("=")), -6],
    [!context.inNotesSection && !text.text, -3],
    [!context.inNotesSection && /^0\d/.test(label), -9],
  ]);
  const build = (): Parsed => {
    const isSibling = (other: Line): boolean => labelOf(other, context) !== undefined;
    const { children, end } = parseHanging(scope, "note", { at, line, length, isSibling, takesFlushLines: true });
    const last = scope.lines[end - 1]?.number ?? line.number;
    return { blocks: [{ kind: "note", label, children, first: line.number, last }], end };
  };
  // A note is a paragraph with a label; an answer cannot ask for one.
  return { reading: "paragraph", score: weight.score, reason: "it begins with the label of a note", build };
}
