import { MAYBE_CODE } from "../../measure/codeness.js";
import { LEGAL_NOTICE } from "../../text/title-marks.js";
import { DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import { isNumbered, isOrphan } from "../outline.js";
import type { Place } from "../place.js";
import { type Heading, isLeadIn } from "./heading.js";

const LONGEST_SHORT_TITLE = 50;
const MOST_WORDS_IN_NAME = 2;
const ASIDE = /^[[(<]|^\.\. |^(?:XXX|TODO|TBD)\b|^[*!?]{2,} | -[A-Z]{2,3}$|https?:/;
const CAPITALISED_END = / [^a-z ]\S*$/;
const SAMPLE_LABEL = /^(?:Examples?|Output|Usage):$/;

/** Directly over its text, a lead-in is underlined for emphasis, and a row as a table's head. */
function isUnderlined(place: Place, heading: Heading): boolean {
  if (!heading.rules) return false;
  return heading.next?.gap !== 0 || !(isLeadIn(heading) || hasColumns(place, heading));
}

function continuesOutline({ scope }: Place, { first, number, isAppendix }: Heading): boolean {
  if (!number) return false;
  return scope.habits.outlined.has(first.number) || isAppendix;
}

const hasSectionNumber = ({ line }: Place, { number }: Heading): boolean =>
  number !== undefined && (number.length > 1 || line.indent === 0);

function isInTitleCase(_: Place, { first, text }: Heading): boolean {
  return first.opening === "capital" && !first.hasLowerCaseWord && CAPITALISED_END.test(text);
}

const opensWithBullet = ({ line }: Place, { isBare }: Heading): boolean =>
  line.marker !== undefined && isBare;

function isNumberedItem(place: Place, heading: Heading): boolean {
  const { first, last, number, rules } = heading;
  if (!place.line.marker || !number || rules || continuesOutline(place, heading)) return false;
  if (place.line.indent > 0) return !heading.isCentred;
  return first !== last && (last.ending === "stop" || isLeadIn(heading));
}

const signOf = ({ scope, line }: Place): string | undefined =>
  scope.habits.titles.marks.get(line.number)?.sign;
const hasOutlineStars = (place: Place): boolean => signOf(place) === "*";
const hasWikiMarks = (place: Place, { hasTitleMarks }: Heading): boolean =>
  hasTitleMarks && !hasOutlineStars(place);
const hasLoneStar = (_: Place, { marks, hasTitleMarks }: Heading): boolean =>
  marks > 0 && !hasTitleMarks;

const lacksMarks = (_: Place, { lacksHabit, number }: Heading): boolean => lacksHabit && !number;

/** Authors who number titles still leave "References" bare, and subtitles of a word or two. */
function lacksNumber({ scope, outline }: Place, heading: Heading): boolean {
  if (scope.habits.titles.way !== "numbered" || !isNumbered(outline)) return false;
  const { isBare, isMinor, indent, first, last } = heading;
  const standsOut = indent === 0 && last.ending !== "stop";
  return isBare && !isMinor && !standsOut && first.wordCount > MOST_WORDS_IN_NAME;
}

const isItemAmongMarked = ({ scope, line }: Place): boolean =>
  scope.habits.titles.listItems.has(line.number);

function opensParagraph(_: Place, { last, next, number, isMarked }: Heading): boolean {
  if (!number || isMarked || last.isVeryShort || next?.gap !== 0) return false;
  return next.opening === "lower" || last.ending === "dangling" || last.ending === "pause";
}

function hasStrayNumber({ outline }: Place, { number, indent, rules }: Heading): boolean {
  return number !== undefined && indent > 0 && !rules && isOrphan(outline, number);
}

const isLongClause = (place: Place, heading: Heading): boolean =>
  heading.isBare &&
  heading.first.isClause &&
  heading.last.ending !== "question" &&
  isLong(place, heading);

function touchesNextNumber(_: Place, { lacksHabit, number, next }: Heading): boolean {
  if (!lacksHabit || !number) return false;
  return next?.gap === 0 && next.sectionNumber !== undefined;
}

function repeatsMarkedNumber({ scope }: Place, { lacksHabit, number }: Heading): boolean {
  return lacksHabit && scope.habits.titles.markedNumbers.has(number?.join(".") ?? "");
}

const lacksCapital = (_: Place, { first, isBare }: Heading): boolean =>
  isBare && first.opening !== "capital";
const opensSentence = (_: Place, { first, isBare }: Heading): boolean =>
  !isBare && first.opening === "lower" && first.isClause;
const isBareSentence = (_: Place, { last, isBare }: Heading): boolean =>
  isBare && last.ending === "stop";
const leadsIn = (_: Place, heading: Heading): boolean => isLeadIn(heading);

function leadsInUnlikeTitles({ outline }: Place, heading: Heading): boolean {
  if (!heading.isBare || !isLeadIn(heading)) return false;
  return heading.next?.gap === 0 || isNumbered(outline);
}

const isLong = (_: Place, { text }: Heading): boolean => text.length > LONGEST_SHORT_TITLE;
const wraps = (_: Place, { first, last }: Heading): boolean => first !== last;

function isAside(place: Place, heading: Heading): boolean {
  if (hasWikiMarks(place, heading)) return false;
  const { first, text } = heading;
  const isRemark = first.key?.kind === "remark" || SAMPLE_LABEL.test(text);
  const standsLikeTitle = first.indent === 0 && first.ending === "colon";
  return ASIDE.test(text) || LEGAL_NOTICE.test(text) || (isRemark && !standsLikeTitle);
}

/** In column 0, a gap may follow a section's number. */
function hasColumns(_: Place, { first, number, isMinor, hasTitleMarks }: Heading): boolean {
  if (isMinor || hasTitleMarks) return false;
  return first.hasColumnGap && (!number || first.indent > 0);
}

/** What the words and marks of a title say, wherever it stands. */
export const WORDING: Evidence<Heading>[] = [
  // "Rationale" over "---------"
  { because: "it is underlined", weight: DECISIVE, holds: isUnderlined },
  // "== Rationale ==", or "## Rationale"
  { because: "it has the marks of a title", weight: DECISIVE, holds: hasWikiMarks },
  // "Warming up", where the titles are underlined
  { because: "it lacks the marks of the other titles", weight: -STRONG, holds: lacksMarks },
  // An indented "The lid has these parts:", where the titles are numbered
  { because: "it lacks the number of the other titles", weight: -FAIR, holds: lacksNumber },
  // "2. Pour" directly followed by "3. Wait", where the titles are underlined
  {
    because: "it is one of a list, among marked titles",
    weight: -DECISIVE,
    holds: isItemAmongMarked,
  },
  // "3. Lids" in a table of contents, and underlined further down
  { because: "a marked title has its number", weight: -DECISIVE, holds: repeatsMarkedNumber },
  // "3.1 Sizes" directly over "3.2 Knobs", where the titles are underlined
  { because: "another number stands directly below it", weight: -STRONG, holds: touchesNextNumber },
  // "2.2 Lids" after "2.1 Spouts"
  { because: "its number is a step in the outline", weight: STRONG, holds: continuesOutline },
  // "2.2 Lids"
  { because: "it has a section number", weight: FAIR, holds: hasSectionNumber },
  // "Warming the Pot"
  { because: "its words are capitalised", weight: FAIR, holds: isInTitleCase },
  // "- Warming the pot"
  { because: "it begins with a bullet", weight: -DECISIVE, holds: opensWithBullet },
  // An indented "1. Warm the pot"
  { because: "it begins like a numbered item", weight: -STRONG, holds: isNumberedItem },
  // "2. The pot is warmed with water from the", and several lines more
  { because: "its sentence goes on below it", weight: -DECISIVE, holds: opensParagraph },
  // An indented "2.0.0 Adds a lid", within section 1
  { because: "its number fits no open section", weight: -DECISIVE, holds: hasStrayNumber },
  // "* Design", where there is also a "** Lids"
  { because: "it has the stars of an outline", weight: FAIR, holds: hasOutlineStars },
  // "* Design", where there is none
  { because: "its star may be a bullet", weight: -STRONG, holds: hasLoneStar },
  // "warming the pot"
  { because: "it opens with no capital", weight: -WEAK, holds: lacksCapital },
  // "2.2 was the first kettle to whistle"
  { because: "a sentence opens with its number", weight: -DECISIVE, holds: opensSentence },
  // "Warm the pot."
  { because: "it ends in a full stop", weight: -STRONG, holds: isBareSentence },
  // "It is boiled as follows:"
  { because: "it is a lead-in", weight: -STRONG, holds: leadsIn },
  // The same directly over its text, or among numbered titles
  { because: "that lead-in is unlike the titles", weight: -FAIR, holds: leadsInUnlikeTitles },
  // "Warming the pot before the leaves are put in it, and why"
  { because: "it is long", weight: -WEAK, holds: isLong },
  // "This page says how the pot is warmed before the leaves go in"
  { because: "it is a long sentence", weight: -FAIR, holds: isLongClause },
  // A full line, with a few more words below it
  { because: "it wraps", weight: -WEAK, holds: wraps },
  // "[To be written]", or an indented "Example:"
  { because: "it is an aside", weight: -DECISIVE, holds: isAside },
  // "make tea", among other commands
  {
    because: "it is laid out",
    weight: -DECISIVE,
    holds: (_, { first, isMarked }) => first.isLaidOut && !isMarked,
  },
  // "pot.warm(80)"
  {
    because: "it reads like code",
    weight: -FAIR,
    holds: (_, { first, isBare }) => isBare && first.codeness > MAYBE_CODE,
  },
  // "Filling        Page 1"
  { because: "it has a gap between columns", weight: -DECISIVE, holds: hasColumns },
];
