import type { Measured } from "../../measure/line.js";
import { isDeeper, isLevel, passageAt, share, WINDOW } from "../../measure/passage.js";
import {
  type Built,
  type Construct,
  DECISIVE,
  type Evidence,
  FAIR,
  STRONG,
  WEAK,
} from "../construct.js";
import type { Place } from "../place.js";
import { canTake } from "../reach.js";
import { isCitedOrAmongNotes } from "./note.js";
import { hasBracketedNumber } from "./steps.js";
import { buildUnmarkedList, type Entry, linesAsEntries } from "./unmarked.js";

interface Found {
  entries: Entry[];
  /** Blank lines part them. Otherwise they are the opening lines of one passage. */
  areParagraphs: boolean;
}

const NEARLY_ALL = 0.7;
const MOST_LINES_WEIGHED = 2 * WINDOW;
/** A longer list of paragraphs is read as several, which keeps parsing linear. */
const MOST_PARAGRAPHS = 40;
/** "100 Too hot" or "E2: Lid open". */
const NUMBERED = /^[-+]?[A-Z]?\d+[.:]? /;
/** "[Is the lid on? -AB]". Each such remark is a paragraph. */
const OPENS_REMARK = /^\[[\w-]+:? /;

/** The plain paragraph at `at`, if it stands level with the first and has nothing under it. */
function paragraphAt(place: Place, at: number): Entry | undefined {
  const [first, ...others] = passageAt(place.lines, at, 0);
  if (!first || !isLevel(first, place.line) || place.scope.runs[at]?.kind === "head")
    return undefined;
  // At the margin, only numbers tell entries from paragraphs.
  if (!place.isSetIn && !NUMBERED.test(first.text)) return undefined;
  const entry: Entry = [first, ...others];
  const next = place.lines[at + entry.length];
  if (next?.gap === 0 || isDeeper(next, first)) return undefined;
  const opensAnother = others.some((line) => line.startsAnew && isLevel(line, first));
  const isPlain = entry.every(({ marker, note, isLaidOut }) => !marker && !note && !isLaidOut);
  return isPlain && !opensAnother ? entry : undefined;
}

function announcedParagraphs(place: Place): Entry[] {
  const found: Entry[] = [];
  if (!place.hasLeadIn || place.above?.ending !== "colon") return found;
  for (let at = place.at; found.length < MOST_PARAGRAPHS; ) {
    const entry = at === place.at || canTake(place, at) ? paragraphAt(place, at) : undefined;
    if (!entry) break;
    found.push(entry);
    at += entry.length;
  }
  return found;
}

function couldStand(place: Place): boolean {
  const { scope, line } = place;
  if (line.marker || line.key?.kind === "remark") return false;
  if (line.isLaidOut && line.key?.kind !== "date") return false;
  const isBesideTerm = scope.container === "definition" && !line.startsAnew;
  if (place.isBesideMarker || isBesideTerm || scope.container === "note") return false;
  return !line.note || (!hasBracketedNumber(line) && !isCitedOrAmongNotes(place));
}

function findEntries(place: Place): Found | undefined {
  const paragraphs = announcedParagraphs(place);
  if (paragraphs.length > 1) return { entries: paragraphs, areParagraphs: true };
  const entries = linesAsEntries(place, MOST_LINES_WEIGHED, (line) => line.startsAnew);
  const isList = entries.length > 1 && !entries.some(([{ text }]) => OPENS_REMARK.test(text));
  return isList ? { entries, areParagraphs: false } : undefined;
}

function buildEntries(place: Place, found: Found): Built {
  if (found.areParagraphs) return buildUnmarkedList(place, found.entries);
  const all = linesAsEntries(place, place.lines.length, (line) => line.startsAnew);
  return buildUnmarkedList(place, all, areDated(place, found));
}

const ofLines =
  (holds: (place: Place, entries: Entry[]) => boolean | number) =>
  (place: Place, found: Found): boolean | number =>
    !found.areParagraphs && holds(place, found.entries);

const nearlyAllOpen = (entries: Entry[], holds: (first: Measured) => boolean): boolean =>
  share(entries, ([first]) => holds(first)) > NEARLY_ALL;
const areDated = (_: Place, { entries }: Found): boolean =>
  nearlyAllOpen(entries, ({ key }) => key?.kind === "date");
const areLabelled = (_: Place, entries: Entry[]): boolean =>
  nearlyAllOpen(entries, ({ key, note }) => key?.kind === "colon" || note !== undefined);
const areSingle = (_: Place, entries: Entry[]): number =>
  share(entries, (entry) => entry.length === 1);
const areSentences = (_: Place, entries: Entry[]): number =>
  share(
    entries,
    (entry) => entry.at(-1)?.endsSentence === true || entry.at(-1)?.ending === "colon",
  );

function areUnlike({ line }: Place, entries: Entry[]): boolean {
  const isLikeFirst = (first: Measured): boolean =>
    first.form === line.form && (first.ending === "colon") === (line.ending === "colon");
  return !nearlyAllOpen(entries, isLikeFirst);
}

function isOutline(_: Place, entries: Entry[]): boolean {
  const isTopic = ({ opening, isVeryShort, ending, key }: Measured): boolean =>
    opening === "capital" && isVeryShort && ending === "open" && !key;
  return entries.some((entry) => entry.length > 2) && entries.flat().every(isTopic);
}

/** A line with deeper ones of their own under it is rather a term; unless they make an outline. */
function headOtherLines(place: Place, entries: Entry[]): number {
  const isUnder = (inner: Measured): boolean =>
    inner.startsAnew && isDeeper(inner, place.line) && !inner.marker;
  return isOutline(place, entries) ? 0 : share(entries, (entry) => entry.some(isUnder));
}

function isPartOfRun({ run, at, previous }: Place, entries: Entry[]): boolean {
  if (run?.kind !== "key") return false;
  if (previous === "definition" && run.members[0] !== at) return true;
  const isWhole = entries.length >= Math.min(run.members.length, MOST_LINES_WEIGHED / 2);
  return run.style === "dash" && !(isWhole && entries.every(([{ key }]) => key?.kind === "dash"));
}

function shareFirstWord(_: Place, { entries }: Found): boolean {
  return new Set(entries.map(([{ text }]) => text.split(" ", 1)[0])).size === 1;
}

function areLabelledParagraphs(_: Place, { entries, areParagraphs }: Found): boolean {
  return (
    areParagraphs && entries.every(([{ key, text }]) => key?.kind === "dash" || NUMBERED.test(text))
  );
}

const EVIDENCE: Evidence<Found>[] = [
  // "Warm the pot" over "Add the leaves"
  { because: "its lines were broken on purpose", weight: FAIR, holds: ofLines(areSingle) },
  // "Green", "Black" and "White", each on its own line
  {
    because: "there are several",
    weight: FAIR,
    holds: ofLines((_, entries) => entries.length > 2),
  },
  // "Lid: steel" over "Spout: copper"
  { because: "each line begins with a label", weight: FAIR, holds: ofLines(areLabelled) },
  // "1 May 2003: first boil" over "8 May 2003: second boil"
  { because: "each begins with a date", weight: DECISIVE, holds: areDated },
  // Short lines, four columns right of the margin
  { because: "it is indented", weight: FAIR, holds: ofLines((place) => place.isDisplayed) },
  // "Whether the lid locks." and "Whether the spout drips."
  { because: "they begin alike", weight: FAIR, holds: shareFirstWord },
  // "lid - keeps the heat in" and "spout - pours", under "It has these parts:"
  { because: "each paragraph has a label", weight: DECISIVE, holds: areLabelledParagraphs },
  // "Teas" over an indented "Green" and "Black"
  { because: "it is an outline of topics", weight: DECISIVE, holds: ofLines(isOutline) },
  // "See the list of lids" over "http://example.org/lids"
  { because: "its lines are unlike each other", weight: -FAIR, holds: ofLines(areUnlike) },
  // "The pot is warm." over "The water has boiled."
  { because: "it is sentences", weight: -FAIR, holds: ofLines(areSentences) },
  // A full line, and then "and so on" level with it
  {
    because: "it wraps like a paragraph",
    weight: -STRONG,
    holds: ofLines((_, entries) =>
      share(entries, ([first, second]) => first.indent === second?.indent),
    ),
  },
  // "lid" over an indented "Keeps the heat in."
  { because: "lines stand under its lines", weight: -STRONG, holds: ofLines(headOtherLines) },
  // "lid - keeps the heat in" over "spout - pours", and more such lines after a blank one
  { because: "it is only a part of its run", weight: -DECISIVE, holds: ofLines(isPartOfRun) },
];

/** A list with no markers: lines that each start anew, or like paragraphs that a lead-in announces. */
export const entries: Construct<Found> = {
  name: "entries",
  reading: "list",
  couldStand,
  find: findEntries,
  prior: -WEAK,
  evidence: EVIDENCE,
  build: buildEntries,
};
