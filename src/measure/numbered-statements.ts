// Requirements and versions are numbered as sections are, but nothing stands between them:
//
//     2.1. short enough to be read from the other side of the kitchen by a guest who
//     has left his glasses at home
//
//     2.2. the same on every shelf
import type { Measured } from "./line.js";
import { endOf } from "./passage.js";

const isSubnumbered = (line: Measured): boolean =>
  line.gap > 0 && (line.sectionNumber?.length ?? 0) > 1;

/** Its words run on to a second line, or are a sentence or its end, unlike a title's. */
function isWordy(line: Measured, below: Measured | undefined): boolean {
  if (below?.gap === 0) return !line.isShort && below.opening === "lower";
  const isClause = line.isClause && line.ending === "stop";
  return isClause || (line.opening === "lower" && line.littleWords > 0);
}

/** The indexes of the numbered passages of one depth that directly follow each other from `at`. */
function seriesAt(lines: readonly Measured[], at: number, first: Measured): number[] {
  const isSibling = (line: Measured | undefined): boolean =>
    line?.indent === first.indent && line.sectionNumber?.length === first.sectionNumber?.length;
  const members: number[] = [];
  for (let next = at; isSibling(lines[next]); ) {
    members.push(next);
    next = endOf(lines, next + 1, ({ gap, form }) => gap === 0 && form !== "rule");
  }
  return members;
}

/** Marks the first line of each statement in such a series. */
export function markNumberedStatements(lines: Measured[]): void {
  let reached = 0;
  lines.forEach((first, at) => {
    if (at < reached || !isSubnumbered(first)) return;
    const members = seriesAt(lines, at, first);
    reached = (members.at(-1) ?? at) + 1;
    // The last may be a title that has text below it, so it proves nothing.
    const isSeries = members.slice(0, -1).some((index) => {
      const line = lines[index];
      return line !== undefined && isWordy(line, lines[index + 1]);
    });
    if (!isSeries) return;
    for (const line of members.flatMap((index) => lines[index] ?? [])) line.isInSeries = true;
  });
}
