import { isDeeper, passageAt, runsOn, SLACK } from "../../measure/passage.js";
import { type Construct, DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import { levelIn, rankOf } from "../outline.js";
import type { Place } from "../place.js";
import { findHeading, type Heading, isLeadIn } from "./heading.js";
import { buildTitle, isLeftOfBody, isOverDeeperText, touchesText } from "./title.js";
import { WORDING } from "./title-wording.js";

interface Subtitle extends Heading {
  /** The passage below it is a paragraph. */
  isOverProse: boolean;
  /** That paragraph has at least one full line. */
  isOverFullProse: boolean;
}

/** A title in column 0 needs no more; any other must be more than a slip left of the text. */
function isOutdented({ line, sectionMargin }: Place): boolean {
  return line.indent < (line.indent > 0 ? sectionMargin - SLACK : sectionMargin);
}

/** An indented "1." over more of its sentence. */
function opensWrappedItem({ scope, line, below }: Place): boolean {
  if (!line.marker || line.indent === 0 || below?.gap !== 0) return false;
  return !scope.habits.outlined.has(line.number);
}

/** With nothing to mark it, only a few words that stand free could be a title. */
function standsFree({ lines, at, line, above, below, hasLeadIn }: Place): boolean {
  if (line.marker || line.isLaidOut || line.ending === "stop") return false;
  if ((line.gap === 0 && above) || hasLeadIn) return false;
  if (line.isClause && line.ending === "colon") return false;
  const opensParagraph = runsOn(below) && lines[at + 2]?.gap === 0;
  return !opensParagraph;
}

function couldStand(place: Place): boolean {
  const { scope, line, below } = place;
  if (scope.depth > 0 || isLeftOfBody(place)) return false;
  if (line.form === "rule" || below?.form === "rule" || isOutdented(place)) return true;
  if (scope.habits.titles.marks.has(line.number)) return true;
  if (line.sectionNumber) return !opensWrappedItem(place);
  const mayBeStarred = line.indent === 0 && line.text.startsWith("*");
  return mayBeStarred || standsFree(place);
}

function findSubtitle(place: Place): Subtitle | undefined {
  const heading = findHeading(place);
  if (!heading) return undefined;
  const { next, end } = heading;
  const body = next && !next.marker && !next.sectionNumber ? passageAt(place.lines, end) : [];
  const isOverProse =
    next?.isLaidOut === false &&
    (body.length > 1 || (body.length > 0 && (next.endsSentence || next.ending === "colon")));
  const isOverFullProse = isOverProse && (body.length > 1 || !next?.isShort);
  return Object.assign(heading, { isOverProse, isOverFullProse });
}

const headsParagraph = (_: Place, found: Subtitle): boolean => found.isOverProse;

function headsLevelProse(place: Place, found: Subtitle): boolean {
  return found.isOverFullProse && !isOverDeeperText(place, found) && !isLabel(place, found);
}

function headsIndentedProse(place: Place, found: Subtitle): boolean {
  return found.isOverProse && isOverDeeperText(place, found) && !touchesText(place, found);
}

/** Code may be centred by chance, so it must open the document or head a paragraph. */
function isCentredTitle(place: Place, found: Subtitle): boolean {
  if (!found.isCentred) return false;
  if (!place.above || place.outline.open.length === 0) return true;
  return found.isOverProse && !isOverDeeperText(place, found) && found.next?.opening === "capital";
}

const isLabel = (_: Place, { last, isMarked }: Subtitle): boolean =>
  last.ending === "colon" && !isMarked;

function hasFamiliarStyle(place: Place, found: Subtitle): boolean {
  if (isLabel(place, found)) return false;
  const rank = rankOf(place.outline, found);
  return place.outline.open.some((open) => open.rank === rank && !open.number === !found.number);
}

function isOneOfLabels(place: Place, found: Subtitle): boolean {
  if (!isLabel(place, found) || !place.hasSiblings || !found.isOverProse) return false;
  return !touchesText(place, found) && !isLeadIn(found);
}

function headsNothing(place: Place, found: Subtitle): boolean {
  if (!found.next) return true;
  const isSetOff = found.isMarked || isOutdented(place) || isCentredTitle(place, found);
  return !isSetOff && isDeeper(place.line, found.next);
}

const runsOnLevel = (place: Place, found: Subtitle): boolean =>
  touchesText(place, found) && !isOverDeeperText(place, found);
const runsOnDeeper = (place: Place, found: Subtitle): boolean =>
  touchesText(place, found) && isOverDeeperText(place, found) && !found.isMarked;

const isIndented = (place: Place, found: Subtitle): boolean =>
  place.isSetIn && (place.hasLeadIn || !found.isMarked) && !isCentredTitle(place, found);
const isDisplay = ({ isSetIn, hasLeadIn }: Place): boolean => isSetIn && hasLeadIn;
const isAnnounced = (place: Place, { isMarked }: Subtitle): boolean =>
  place.hasLeadIn && !isMarked && !isOutdented(place);

const EVIDENCE: Evidence<Subtitle>[] = [
  // "Lids" in column 2, where the text is in column 4
  { because: "it stands left of the text around it", weight: FAIR, holds: isOutdented },
  // "Warming up", and then a paragraph
  { because: "it is a short line that heads a paragraph", weight: WEAK, holds: headsParagraph },
  // The same, where the paragraph stands level with it and is more than a few words
  { because: "full lines stand level with it", weight: WEAK, holds: headsLevelProse },
  // "Warming up", and then a deeper paragraph
  { because: "its paragraphs are set in below it", weight: WEAK, holds: headsIndentedProse },
  // "THE KETTLE" in the middle of its line
  { because: "it is centred", weight: FAIR, holds: isCentredTitle },
  // "Steeping", after the title "Warming up" at the same indent
  { because: "an earlier title has the same shape", weight: WEAK, holds: hasFamiliarStyle },
  // "Green tea:" and "Black tea:", each over its paragraphs
  { because: "it is one of several labels over paragraphs", weight: STRONG, holds: isOneOfLabels },
  // "Green tea:"
  { because: "it ends in a colon", weight: -FAIR, holds: isLabel },
  // "The Tea Group", as the last line of a section
  { because: "it heads nothing", weight: -STRONG, holds: headsNothing },
  // "Warming up" directly over more text at its own indent
  { because: "text runs on below it", weight: -STRONG, holds: runsOnLevel },
  // "Warming up" directly over deeper text
  { because: "deeper text hangs from it", weight: -FAIR, holds: runsOnDeeper },
  // "Warming up", right of the margin
  { because: "it is indented", weight: -STRONG, holds: isIndented },
  // An indented "2.1 Lids" under "The manual has this:"
  { because: "it is displayed under a lead-in", weight: -DECISIVE, holds: isDisplay },
  // "Green tea" under "Our choice is:"
  { because: "a lead-in announces it", weight: -STRONG, holds: isAnnounced },
  ...WORDING,
];

/** Any other title: an indented one, or one among text that is itself in column 0. */
export const subtitle: Construct<Subtitle> = {
  name: "title among text",
  reading: "title",
  isVotedOn: true,
  couldStand,
  find: findSubtitle,
  prior: -WEAK,
  evidence: EVIDENCE,
  levelOf: ({ outline }, found) => levelIn(outline, found),
  build: (place, found) => buildTitle(place, found),
};
