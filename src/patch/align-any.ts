import { diffArrays } from "diff";
import type { Match } from "./align.js";

/** Past this many changed lines a search would be slow, and the whole file is shown as replaced. */
const MOST_CHANGES = 2000;

/** Matches the lines, or the words, of two texts of which nothing else is known. */
export function alignAny<Piece>(
  before: Piece[],
  after: Piece[],
  mostChanges = MOST_CHANGES,
): Match[] {
  const matches: Match[] = [];
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, {
    maxEditLength: mostChanges,
  }) ?? []) {
    if (!added && !removed)
      for (let line = 0; line < count; line++) matches.push([old + line, fresh + line]);
    if (!added) old += count;
    if (!removed) fresh += count;
  }
  return matches;
}
