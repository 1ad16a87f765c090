import type { Measured } from "../../measure/line.js";
import { isDeeper, isEnglish, isLevel, passageAt } from "../../measure/passage.js";
import { type Construct, DECISIVE, type Evidence, FAIR, WEAK } from "../construct.js";
import type { Place } from "../place.js";
import { canTake } from "../reach.js";
import { buildUnmarkedList, type Entry } from "./unmarked.js";

/** A longer list is read as several, which keeps parsing linear. */
const MOST_ENTRIES = 40;
/** "100 Too hot" or "E2: Lid open". */
const NUMBERED = /^[-+]?[A-Z]?\d+[.:]? /;

/** At the margin, only numbers tell entries from paragraphs. */
const couldOpenEntry = ({ isSetIn }: Place, line: Measured): boolean =>
  isSetIn || NUMBERED.test(line.text);

/** The plain paragraph at `at`, if it stands level with the first and has nothing under it. */
function entryAt(place: Place, at: number): Entry | undefined {
  const [first, ...others] = passageAt(place.lines, at, 0);
  if (place.scope.runs[at]?.kind === "head") return undefined;
  if (!first || !isLevel(first, place.line) || !couldOpenEntry(place, first)) return undefined;
  const entry: Entry = [first, ...others];
  const next = place.lines[at + entry.length];
  if (next?.gap === 0 || isDeeper(next, first)) return undefined;
  const opensAnother = (line: Measured): boolean =>
    isLevel(line, first) && line.key?.kind === "dash";
  if (first.key?.kind === "dash" && others.some(opensAnother)) return undefined;
  return entry.some(({ marker, note }) => marker ?? note) ? undefined : entry;
}

function findEntries(place: Place): Entry[] | undefined {
  const found: Entry[] = [];
  for (let at = place.at; found.length < MOST_ENTRIES; ) {
    const entry = at === place.at || canTake(place, at) ? entryAt(place, at) : undefined;
    if (!entry) break;
    found.push(entry);
    at += entry.length;
  }
  return found.length > 1 && isEnglish(found.flat()) ? found : undefined;
}

function shareFirstWord(_: Place, found: Entry[]): boolean {
  return new Set(found.map(([{ text }]) => text.split(" ", 1)[0])).size === 1;
}

function areAllLabelled(_: Place, found: Entry[]): boolean {
  return found.every(([{ key, text }]) => key?.kind === "dash" || NUMBERED.test(text));
}

const EVIDENCE: Evidence<Entry[]>[] = [
  // "Whether the lid locks." and "Whether the spout drips."
  { because: "its paragraphs begin alike", weight: FAIR, holds: shareFirstWord },
  // "lid - keeps the heat in" and "spout - pours"
  { because: "each has a label", weight: DECISIVE, holds: areAllLabelled },
];

/** Paragraphs with no markers that a lead-in announces, and that begin alike. */
export const entries: Construct<Entry[]> = {
  name: "entries",
  reading: "list",
  couldStand: (place) =>
    place.hasLeadIn && place.above?.ending === "colon" && couldOpenEntry(place, place.line),
  find: findEntries,
  prior: -WEAK,
  evidence: EVIDENCE,
  build: (place, found) => buildUnmarkedList(place, found),
};
