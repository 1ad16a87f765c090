import { diffArrays } from "diff";
import type { Match } from "./align.js";

/** Past this many changed lines a search would be slow, and the whole file is shown as replaced. */
const MOST_CHANGES = 2000;

/** Matches the lines of two texts of which nothing else is known. */
export function alignAny(before: string[], after: string[]): Match[] {
  const matches: Match[] = [];
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of diffArrays(before, after, {
    maxEditLength: MOST_CHANGES,
  }) ?? []) {
    if (!added && !removed)
      for (let line = 0; line < count; line++) matches.push([old + line, fresh + line]);
    if (!added) old += count;
    if (!removed) fresh += count;
  }
  return matches;
}
