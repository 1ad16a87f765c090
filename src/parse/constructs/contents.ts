import { type Item, type List, paragraphOf, spanOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { endOf, isDeeper, passageAt, share } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { opensContainer, type Parsed, type Place, type Proposal } from "../scope.js";
import { listOf } from "./list.js";

const MOST = 0.6;

/** Nests entries by their numbers, which stay in the text since reST has no list that counts so. */
function nest(entries: Measured[][]): List {
  const depthOf = (entry: Measured[] | undefined): number => entry?.[0]?.sectionNumber?.length ?? 1;
  const items: Item[] = [];
  for (let at = 0, entry = entries[0]; entry; entry = entries[at]) {
    const from = ++at;
    while (at < entries.length && depthOf(entries[at]) > depthOf(entry)) at++;
    const inner = entries.slice(from, at);
    const children = inner.length > 0 ? [paragraphOf(entry), nest(inner)] : [paragraphOf(entry)];
    items.push({ marker: "-", tight: true, children, ...spanOf([entry, ...inner].flat()) });
  }
  return listOf(items);
}

function readContents({ scope, at, line: first }: Place): Parsed {
  const entries: Measured[][] = [[first]];
  const end = endOf(scope.lines, at + 1, (line, index) => {
    const isEntry = line.sectionNumber !== undefined;
    const next = scope.lines[index + 1];
    if (scope.context.isAnswered(line) || (line.gap > 0 && !(isEntry && (next?.gap !== 0 || next.sectionNumber))))
      return false;
    const open = entries.at(-1) ?? [];
    return (!isEntry && isDeeper(line, open[0] ?? first) ? open.push(line) : entries.push([line])) > 0;
  });
  return { blocks: [nest(entries)], end };
}

/** A table of contents: lines with section numbers, one directly under another. */
export function proposeContents(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  if (!line.sectionNumber || opensContainer(place)) return undefined;
  const passage = passageAt(scope.lines, at, 0);
  const numbered = passage.filter(({ sectionNumber }) => sectionNumber);
  const hasParts = numbered.some(({ sectionNumber = [], lead }) => sectionNumber.length > 1 && !lead);
  if (numbered.length < 2 || !hasParts) return undefined;
  const weight = weigh(0, [
    [7, "its lines begin with section numbers", numbered.length > passage.length * MOST],
    [-4, "they are not headings", share(numbered, ({ opening, hasColumnGap }) => opening === "lower" || hasColumnGap)],
  ]);
  return { reading: "list", ...weight, build: () => readContents(place) };
}
