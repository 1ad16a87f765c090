import { MAYBE_CODE, SURELY_CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import { codeness, count, isDeeper, isWrapped, share, WINDOW } from "../../measure/passage.js";
import { type Construct, DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import { isCalledSample, type Place } from "../place.js";
import { isPlainEnglish } from "./literal-sentences.js";
import { isCitedOrAmongNotes } from "./note.js";
import { hasBracketedNumber } from "./steps.js";
import { buildUnmarkedList, type Entry, linesAsEntries } from "./unmarked.js";

/** The opening lines of a passage, taken for the items of a list. */
interface Lines {
  entries: Entry[];
  /** The first line of each entry. */
  firsts: Measured[];
  /** The last line of each entry but the last: where the author broke the line. */
  breaks: Measured[];
  isDated: boolean;
  /** Nearly all have a key, a date or a label in brackets. */
  isKeyed: boolean;
  beginAlike: boolean;
  /** The share of the breaks that stop short of the margin. */
  shortShare: number;
}

const NEARLY_ALL = 0.7;
/** This many sentences may each have a line of their own by chance. */
const FEW = 4;
const MOST_LINES_WEIGHED = 2 * WINDOW;
/** "[Is the lid on? -AB]". Each such remark is a paragraph. */
const OPENS_REMARK = /^\[[A-Za-z]+:? /;
const CLOSING_BRACKET = /[)\]]$/;

/** A line that begins unlike the first, under a full one, is the rest of that one. */
function entriesAt(place: Place, mostLines: number): Entry[] {
  const first = place.line;
  const beginsUnlike = (line: Measured): boolean =>
    first.key ? !line.key : first.opening === "capital" && line.opening === "lower";
  const runsOn = (above: Measured, line: Measured): boolean =>
    above.indent === line.indent && beginsUnlike(line) && isWrapped(above, line);
  return linesAsEntries(place, mostLines, runsOn);
}

function couldStand(place: Place): boolean {
  const { scope, line, below } = place;
  if (below?.gap !== 0 || line.marker || line.key?.kind === "remark") return false;
  if (place.isBesideMarker || scope.container === "note") return false;
  if (line.note) return !hasBracketedNumber(line) && !isCitedOrAmongNotes(place);
  if (OPENS_REMARK.test(line.text) && line.littleWords > 0) return false;
  const wrapsLikeProse =
    !line.key && !line.isShort && line.littleWords > 1 && below.opening === "lower";
  if (wrapsLikeProse && below.indent === line.indent) return false;
  return line.codeness < SURELY_CODE;
}

function findLines(place: Place): Lines | undefined {
  const entries = entriesAt(place, MOST_LINES_WEIGHED);
  if (entries.length < 2) return undefined;
  const firsts = entries.map((entry) => entry[0]);
  const breaks = entries.slice(0, -1).map((entry) => entry.at(-1) ?? entry[0]);
  return {
    entries,
    firsts,
    breaks,
    isDated: share(firsts, ({ key }) => key?.kind === "date") > NEARLY_ALL,
    isKeyed: share(firsts, ({ key, note }) => (key ?? note) !== undefined) > NEARLY_ALL,
    beginAlike: firsts.every(({ opening }) => opening === place.line.opening),
    shortShare: share(breaks, (line) => line.isShort || isDeeper(line, place.line)),
  };
}

const shareStoppingShort = (_: Place, { shortShare }: Lines): number => shortShare;

function shareFarFromFull(_: Place, { firsts, breaks }: Lines): number {
  if (firsts.length < 3) return 0;
  return share(breaks, (line) => line.isVeryShort && line.ending === "open");
}

/** From 0, for two lines, to 1, for many that all stop short. */
function manyShortLines(_: Place, { firsts, shortShare }: Lines): number {
  return (Math.min(firsts.length - 2, FEW) / FEW) * shortShare;
}

function manyShortCapitals(place: Place, found: Lines): number {
  return found.beginAlike && place.line.opening === "capital" ? manyShortLines(place, found) : 0;
}

/** The lines of a paragraph do not all open with capitals by chance, unless sentences end there. */
function areAnnouncedStatements(place: Place, { firsts, breaks, beginAlike }: Lines): boolean {
  if (place.above?.ending !== "colon" || place.line.opening !== "capital") return false;
  if (!beginAlike || firsts.length < 3 || !firsts.every(isPlainEnglish)) return false;
  return breaks.every(({ ending }) => ending !== "dangling" && ending !== "colon");
}

const closesParagraph = ({ line, above }: Place, { isKeyed }: Lines): boolean =>
  isKeyed && line.gap === 0 && above?.indent === line.indent && above.endsSentence && !above.key;

function isPartOfRun({ run, at, previous }: Place, { firsts }: Lines): boolean {
  if (run?.kind !== "key") return false;
  if (previous === "definition" && run.members[0] !== at) return true;
  const isWhole = firsts.length >= Math.min(run.members.length, MOST_LINES_WEIGHED / 2);
  return run.style === "dash" && !isWhole;
}

const endAlike = (_: Place, { entries }: Lines): boolean =>
  entries.every((entry) => CLOSING_BRACKET.test(entry.at(-1)?.text ?? ""));

const areAddresses = (_: Place, { firsts }: Lines): boolean =>
  firsts.every(({ form }) => form === "address");

const isAnnounced = ({ isDisplayed, hasLeadIn }: Place): boolean => isDisplayed && hasLeadIn;

function areFewSentences({ isDisplayed }: Place, { firsts, breaks, isKeyed }: Lines): boolean {
  if (isKeyed || isDisplayed || firsts.length > FEW) return false;
  return breaks.some((line) => line.endsSentence);
}

function shareLikeSample(place: Place, { firsts }: Lines): number {
  if (!place.isDisplayed || !isCalledSample(place)) return 0;
  return share(firsts, ({ key, littleWords }) => key !== undefined || littleWords === 0);
}

const shareWrapping = (_: Place, { entries }: Lines): number =>
  share(entries, (entry) => entry[0].indent === entry[1]?.indent);

/** Among several lines, one gap makes no column. */
function shareWithColumns(_: Place, { firsts, isDated }: Lines): number {
  const gapped = count(firsts, (line) => line.hasColumnGap);
  const isChance = gapped === 1 && firsts.length >= FEW;
  return isDated || isChance ? 0 : gapped / firsts.length;
}

function headsLines([first, second]: Entry): boolean {
  return second !== undefined && !second.marker && first.isVeryShort && first.ending !== "colon";
}

const isNested = ({ entries, isKeyed }: Lines): boolean => !isKeyed && entries.some(headsLines);
const isTopic = (line: Measured): boolean =>
  line.opening === "capital" && line.codeness < MAYBE_CODE;
const isOutline = (_: Place, found: Lines): boolean =>
  isNested(found) && found.entries.flat().every(isTopic);
const isLaidOut = (place: Place, found: Lines): boolean =>
  isNested(found) && !isOutline(place, found);

/** From 0, at the edge of English, to 1, just past the edge of code. */
function likenessToCode(_: Place, { entries, firsts, isDated }: Lines): number {
  if (isDated) return 0;
  const mean = Math.max(codeness(firsts), codeness(entries.flat()));
  return Math.max(0, Math.min(1, 2 * (mean - MAYBE_CODE)));
}

const EVIDENCE: Evidence<Lines>[] = [
  // "Lid: steel" over "Spout: copper"
  { because: "each line begins with a label", weight: FAIR, holds: (_, found) => found.isKeyed },
  // "1 May 2003: first boil" over "8 May 2003: second boil"
  { because: "each line begins with a date", weight: DECISIVE, holds: (_, found) => found.isDated },
  // "Warm the pot" over "Add the leaves", where "Add" would have fitted
  { because: "its lines stop short of the margin", weight: FAIR, holds: shareStoppingShort },
  // "Green", "Black" and "White", each on its own line
  { because: "its lines are far from full", weight: FAIR, holds: shareFarFromFull },
  // Six such lines
  { because: "there are several", weight: FAIR, holds: manyShortLines },
  // "warm the pot" over "add the leaves"
  { because: "its lines begin alike", weight: WEAK, holds: (_, found) => found.beginAlike },
  // "Warm the pot" over "Add the leaves" over "Pour"
  { because: "line after line begins with a capital", weight: STRONG, holds: manyShortCapitals },
  // "Serve it so:", and then three full lines that each open with a capital
  { because: "each line opens a statement", weight: DECISIVE, holds: areAnnouncedStatements },
  // "Since: model 2" over "Default: 5", directly under a sentence
  { because: "its labelled lines close a paragraph", weight: FAIR, holds: closesParagraph },
  // "Warm the pot (Ann)" over "Add the leaves (Bo)"
  { because: "its lines end alike", weight: FAIR, holds: endAlike },
  // "http://example.org/lids" over "http://example.org/spouts"
  { because: "each line is an address", weight: STRONG, holds: areAddresses },
  // Short lines, four columns right of the margin
  { because: "it is indented", weight: FAIR, holds: (place) => place.isDisplayed },
  // The same, under "We need these:"
  { because: "a lead-in announces it", weight: WEAK, holds: isAnnounced },
  // "The pot is warm." over "The water has boiled."
  { because: "it is sentences", weight: -FAIR, holds: areFewSentences },
  // "For example:" over "Tea: green" and "Cups: 2"
  { because: "the lead-in speaks of a sample", weight: -DECISIVE, holds: shareLikeSample },
  // A full line, and then "and so on" level with it
  { because: "it wraps like a paragraph", weight: -STRONG, holds: shareWrapping },
  // "Green    80" over "Black    100"
  { because: "its lines have columns", weight: -DECISIVE, holds: shareWithColumns },
  // "lid - keeps the heat in" over "spout - pours", and more such lines after a blank one
  { because: "it is only a part of its run", weight: -STRONG, holds: isPartOfRun },
  // "Teas" over an indented "Green" and "Black"
  { because: "it is an outline of topics", weight: FAIR, holds: isOutline },
  // "repeat" over an indented "stir the pot"
  { because: "lines stand under its lines", weight: -STRONG, holds: isLaidOut },
  // "pot.warm()" over "pot.fill()"
  { because: "it reads like code", weight: -DECISIVE, holds: likenessToCode },
];

/** Lines that were broken on purpose, and that a paragraph would run together. */
export const parallelLines: Construct<Lines> = {
  name: "parallel lines",
  reading: "list",
  couldStand,
  find: findLines,
  prior: -STRONG,
  evidence: EVIDENCE,
  build: (place, { isDated }) =>
    buildUnmarkedList(place, entriesAt(place, place.lines.length), isDated),
};
