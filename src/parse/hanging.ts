import type { Block, Line } from "../document.js";
import { isEnglish } from "./codeness.js";
import { endOf, rest, stopsShort } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import type { Container, Scope } from "./scope.js";

/** A line that opens with a marker or a label, and what hangs from it. */
export interface Hanging {
  at: number;
  line: Line;
  /** The length of the marker or label. */
  length: number;
  /** Whether a line opens the next entry of the same kind. */
  isSibling(line: Line): boolean;
  /** Whether any line that follows directly belongs to it, however it is indented. */
  takesFlushLines?: boolean;
}

function belongs(scope: Scope, entry: Hanging, line: Line, above: Line): boolean {
  const { indent } = entry.line;
  if (line.indent <= indent + 1 && entry.isSibling(line)) return false;
  if (line.gap > 0) {
    const isUnderText =
      line.indent >= rest(entry.line, entry.length).indent || (line.indent > indent + 1 && entry.isSibling(line));
    return (isUnderText && line.indent > indent) || line.indent > Math.max(indent, scope.margin);
  }
  if (line.indent > indent) return true;
  if (line.indent < Math.min(indent, scope.margin) || markerOf(line)) return false;
  if (entry.takesFlushLines) return true;
  // The author did not indent the rest of the sentence.
  return above.indent <= indent && !noteLabelOf(line) && !stopsShort(above, line, scope);
}

/** The blocks of one list item, note or labelled paragraph, and the index of the line after it. */
export function parseHanging(scope: Scope, container: Container, entry: Hanging): { children: Block[]; end: number } {
  const { lines } = scope;
  const end = endOf(lines, entry.at + 1, (line, index) => belongs(scope, entry, line, lines[index - 1] ?? line));
  const opening = rest(entry.line, entry.length);
  const inside = lines.slice(entry.at + 1, end);
  const [second] = inside;
  const continues = second?.gap === 0 && second.indent < opening.indent && second.indent > entry.line.indent;
  const margin = !opening.text || (continues && isEnglish([second])) ? (second?.indent ?? 0) : opening.indent;
  // With a loose hanging indent, the first line is read as if it stood over the others.
  if (opening.text) inside.unshift({ ...opening, indent: margin });
  return { children: scope.context.parseWithin(scope, container, inside, margin), end };
}
