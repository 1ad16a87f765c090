import { type Item, paragraphOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { endOf, isDeeper, passageAt, share } from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";
import { listOf } from "./list.js";

/** Nests entries by their numbers, which stay in the text since reST has no list that counts so. */
function nest(entries: Measured[][]): Item[] {
  const depthOf = (entry: Measured[] | undefined): number => entry?.[0]?.sectionNumber?.length ?? 1;
  const items: Item[] = [];
  for (let at = 0, entry = entries[0]; entry; entry = entries[at]) {
    const from = ++at;
    while (at < entries.length && depthOf(entries[at]) > depthOf(entry)) at++;
    const text = paragraphOf(entry);
    const inner = nest(entries.slice(from, at));
    const children = inner.length > 0 ? [text, listOf(inner)] : [text];
    items.push({
      marker: "",
      tight: true,
      children,
      first: text.first,
      last: (inner.at(-1) ?? text).last,
    });
  }
  return items;
}

/** A table of contents: lines with section numbers, one directly under another. */
export function proposeContents({
  scope,
  at,
  line: first,
  opensContainer,
}: Place): Proposal | undefined {
  const passage = first.sectionNumber && !opensContainer ? passageAt(scope.lines, at, 0) : [];
  if (!passage[1] || !passage.some(({ sectionNumber, lead }) => sectionNumber?.[1] && !lead))
    return undefined;
  const build = (): Parsed => {
    const entries: Measured[][] = [[first]];
    const end = endOf(scope.lines, at + 1, (line, index) => {
      const open = entries.at(-1) ?? [];
      const next = scope.lines[index + 1];
      const resumes = line.sectionNumber && (next?.gap !== 0 || next.sectionNumber);
      if (scope.context.answerAt(line) || (line.gap > 0 && !resumes)) return false;
      return !line.sectionNumber && isDeeper(line, open[0] ?? first)
        ? open.push(line)
        : entries.push([line]);
    });
    return [[listOf(nest(entries))], end];
  };
  const numbered = share(passage, (line) => line.sectionNumber && line.opening !== "lower");
  return propose("list", build, -9, [
    [16, "its lines begin with section numbers", numbered > 1 / 2],
  ]);
}
