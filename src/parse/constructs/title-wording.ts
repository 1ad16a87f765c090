import { CODE, MAYBE_CODE } from "../../measure/codeness.js";
import { DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import { isNumbered } from "../outline.js";
import type { Place } from "../place.js";
import { type Heading, isLeadIn } from "./heading.js";

const LONGEST_SHORT_TITLE = 50;
const ASIDE = /^[[(<]|^\.\. |^(?:XXX|TODO|TBD)\b|^[*!?]{2,} | -[A-Z]{2,3}$|https?:/;
const CAPITALISED_END = / [^a-z ]\S*$/;
const SAMPLE_LABEL = /^(?:Examples?|Output|Usage):$/;

/** Directly over its text, a lead-in is underlined for emphasis, and a row as a table's head. */
function isUnderlined(place: Place, heading: Heading): boolean {
  if (!heading.rules) return false;
  return heading.next?.gap !== 0 || !(isLeadIn(heading) || hasColumns(place, heading));
}

function continuesOutline({ scope }: Place, { first, number, text }: Heading): boolean {
  if (!number) return false;
  return scope.habits.outlined.has(first.number) || text.startsWith("Appendix");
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
  return first !== last && last.ending === "stop";
}

const hasOutlineStars = ({ scope }: Place, { stars }: Heading): boolean =>
  stars > 0 && scope.habits.usesStars;
const hasLoneStar = ({ scope }: Place, { stars }: Heading): boolean =>
  stars > 0 && !scope.habits.usesStars;
const lacksCapital = (_: Place, { first, isBare }: Heading): boolean =>
  isBare && first.opening !== "capital";
const opensSentence = (_: Place, { first, isBare }: Heading): boolean =>
  !isBare && first.opening === "lower" && first.isClause;
const isBareSentence = (_: Place, { last, isBare }: Heading): boolean =>
  isBare && last.ending === "stop";
const isUnfinished = (_: Place, { last }: Heading): boolean =>
  last.ending === "pause" || last.ending === "dangling";
const leadsIn = (_: Place, heading: Heading): boolean => isLeadIn(heading);

function leadsInUnlikeTitles({ outline }: Place, heading: Heading): boolean {
  if (!heading.isBare || !isLeadIn(heading)) return false;
  return heading.next?.gap === 0 || isNumbered(outline);
}

const isLong = (_: Place, { text }: Heading): boolean => text.length > LONGEST_SHORT_TITLE;
const wraps = (_: Place, { first, last }: Heading): boolean => first !== last;

function isAside(_: Place, { first, text }: Heading): boolean {
  const isRemark = first.key?.kind === "remark" || SAMPLE_LABEL.test(text);
  const standsLikeTitle = first.indent === 0 && first.ending === "colon";
  return ASIDE.test(text) || (isRemark && !standsLikeTitle);
}

const readsLikeCode = (_: Place, { first, indent, isBare }: Heading): boolean =>
  isBare && first.codeness > (indent > 0 ? MAYBE_CODE : CODE);

/** In column 0, a gap may follow a section's number. */
function hasColumns(_: Place, { first, number, isMinor }: Heading): boolean {
  return first.hasColumnGap && !isMinor && (!number || first.indent > 0);
}

/** What the words and marks of a title say, wherever it stands. */
export const WORDING: Evidence<Heading>[] = [
  // "Rationale" over "---------"
  { because: "it is underlined", weight: DECISIVE, holds: isUnderlined },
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
  // "Warm the pot and"
  { because: "it is unfinished", weight: -WEAK, holds: isUnfinished },
  // "It is boiled as follows:"
  { because: "it is a lead-in", weight: -STRONG, holds: leadsIn },
  // The same directly over its text, or among numbered titles
  { because: "that lead-in is unlike the titles", weight: -FAIR, holds: leadsInUnlikeTitles },
  // "Warming the pot before the leaves are put in it, and why"
  { because: "it is long", weight: -WEAK, holds: isLong },
  // A full line, with a few more words below it
  { because: "it wraps", weight: -WEAK, holds: wraps },
  // "[To be written]", or an indented "Example:"
  { because: "it is an aside", weight: -DECISIVE, holds: isAside },
  // "pot.warm(80)"
  { because: "it reads like code", weight: -FAIR, holds: readsLikeCode },
  // "Filling        Page 1"
  { because: "it has a gap between columns", weight: -DECISIVE, holds: hasColumns },
];
