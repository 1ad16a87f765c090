import { type Item, paragraphOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, most, passageAt } from "../../measure/passage.js";
import { type Built, type Construct, DECISIVE, type Evidence } from "../construct.js";
import type { Place } from "../place.js";
import { reach } from "../reach.js";
import { listOf } from "./list.js";
import type { Entry } from "./unmarked.js";

const FEWEST_MIXED = 3;

const depthOf = (entry: Entry | undefined): number => entry?.[0].sectionNumber?.length ?? 1;

/** Nests entries by their numbers, which stay in the text since no list counts so. */
function nest(entries: Entry[]): Item[] {
  const items: Item[] = [];
  let at = 0;
  for (let entry = entries[at]; entry; entry = entries[at]) {
    const from = at + 1;
    at = from;
    while (at < entries.length && depthOf(entries[at]) > depthOf(entry)) at++;
    const text = paragraphOf(entry);
    const inner = nest(entries.slice(from, at));
    const children = inner.length > 0 ? [text, listOf(inner)] : [text];
    const { last } = inner.at(-1) ?? text;
    items.push({ marker: "", tight: true, children, first: text.first, last });
  }
  return items;
}

/** After a blank line, a number over unnumbered text is the first title, and no more contents. */
function isListedEntry({ lines }: Place, at: number, line: Measured): boolean {
  if (line.gap === 0) return true;
  const next = lines[at + 1];
  return line.sectionNumber !== undefined && (next?.gap !== 0 || next.sectionNumber !== undefined);
}

function buildContents(place: Place): Built {
  const end = reach(place, place.at + 1, (line, at) => isListedEntry(place, at, line));
  const entries: Entry[] = [];
  for (const line of place.lines.slice(place.at, end)) {
    const open = entries.at(-1);
    if (open && !line.sectionNumber && isDeeper(line, open[0])) open.push(line);
    else entries.push([line]);
  }
  return { blocks: [listOf(nest(entries))], end };
}

const hasDottedNumber = ({ sectionNumber = [], key }: Measured): boolean =>
  sectionNumber.length > 1 && !key;
const isNumberedEntry = ({ sectionNumber, opening }: Measured): boolean =>
  sectionNumber !== undefined && opening !== "lower";

/** "3. Cups" over "X. Old cups": level lines whose numbers no one list could have. */
function mixesCounts(passage: Measured[]): boolean {
  const [first] = passage;
  const isEntry = (line: Measured): boolean =>
    isNumberedEntry(line) && line.indent === first?.indent;
  const families = new Set(passage.map(({ marker }) => marker?.family));
  return passage.length >= FEWEST_MIXED && families.size > 1 && passage.every(isEntry);
}

/** "3. Lids" over "3.1 Sizes". */
function isParent(line: Measured, below: Measured | undefined): boolean {
  return below?.sectionNumber?.slice(0, -1).join() === line.sectionNumber?.join();
}

/** A gap may part the first entry from its parts, where it is known to be no title itself. */
function couldStand({ scope, line, below, isBesideMarker }: Place): boolean {
  if (!line.sectionNumber || isBesideMarker) return false;
  if (below?.gap === 0) return true;
  return (
    isParent(line, below) && scope.habits.titles.markedNumbers.has(line.sectionNumber.join("."))
  );
}

function findContents({ lines, at, below }: Place): Measured[] | undefined {
  const passage = passageAt(lines, below?.gap === 0 ? at : at + 1, 0);
  const isOutline = passage.some(hasDottedNumber) && most(passage, isNumberedEntry);
  return isOutline || mixesCounts(passage) ? passage : undefined;
}

const EVIDENCE: Evidence[] = [
  // "2. Design" directly over "2.1 Lids"
  { because: "its lines begin with section numbers", weight: DECISIVE, holds: () => true },
];

/** A table of contents: lines with section numbers, one directly under another. */
export const contents: Construct = {
  name: "contents",
  reading: "list",
  couldStand,
  find: findContents,
  prior: 0,
  evidence: EVIDENCE,
  build: buildContents,
};
