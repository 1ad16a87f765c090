import type { Draft, Edit } from "../rst/draft.js";
import { indentOf, isBlank } from "../rst/regions.js";

/** Removes whole lines and the blank ones above, so that what follows keeps its own gap. */
export function removeLines(
  draft: Draft,
  from: number,
  to: number,
  removes: Edit["removes"],
): Edit {
  const { lines } = draft;
  let start = from;
  if (isBlank(lines[to])) while (start > 0 && isBlank(lines[start - 1])) start--;
  return { start: draft.startOf(start), end: draft.startOf(to), text: "", removes };
}

/** Moves lines sideways together, so that the leftmost stands at `indent`. */
export function reindent(draft: Draft, from: number, to: number, indent: number): Edit[] {
  const filled = draft.lines
    .slice(from, to)
    .flatMap((line, index) => (isBlank(line) ? [] : [from + index]));
  const indentAt = (line: number): number => indentOf(draft.lines[line] ?? "");
  const left = filled.reduce(
    (least, line) => Math.min(least, indentAt(line)),
    Number.POSITIVE_INFINITY,
  );
  if (left === indent) return [];
  return filled.map((line) => ({
    start: draft.startOf(line),
    end: draft.startOf(line) + left,
    text: " ".repeat(indent),
  }));
}

/** A blank line above this one, unless there is one. */
export function parted(draft: Draft, line: number): Edit[] {
  if (isBlank(draft.lines[line - 1]) || isBlank(draft.lines[line])) return [];
  const end = draft.startOf(line) - 1;
  return [{ start: end, end: end + 1, text: "\n\n" }];
}
