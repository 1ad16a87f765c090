// Whether a heading is a title. The author's mark outranks its place and its wording.
import { MAYBE_CODE } from "../../measure/codeness.js";
import { type Heading, hasValue, isLeadIn } from "../../measure/heading.js";
import { isDeeper, passageAt, runsOn, SLACK } from "../../measure/passage.js";
import { LEGAL_NOTICE } from "../../text/title-marks.js";
import { DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import { isOrphan } from "../outline.js";
import type { Place } from "../place.js";

const LONGEST_SHORT_TITLE = 50;
const MOST_WORDS_IN_NAME = 3;
/** A hand that underlines a title misses its length by no more than this. */
const UNDERLINE_SLACK = 4;
/** "[To be written]", "XXX", or a remark that is signed with initials. */
const OPENS_AS_ASIDE = /^[[(<]|^\.\. |^(?:XXX|TBD)\b|^[*!?]{2,} | -[A-Z]{2,3}$|https?:/;
const CAPTION = /^(?:Table|Fig(?:ure|\.)|Listing|Diagram) [A-Z]?\d/;
const SAMPLE_LABEL = /^(?:Examples?|Output|Usage):$/;
const CAPITALISED_END = / [("'[]?[\p{Lu}\d]\S*$/u;
const ALL_CAPITALS = /^\p{Lu}{3,}:?$/u;
const GAP_OR_BAR = /\S {3,}\S| \|/;

/** The rule under the head of a table, or at the top of a drawing, is no underline. */
function hasUnderline({ lines }: Place, heading: Heading): boolean {
  const { mark, first, end, next, rules } = heading;
  if (mark !== "rule") return false;
  if (next?.gap !== 0) return !(first.isLaidOut && first.hasColumnGap);
  if (rules.length === 1 && !first.sectionNumber && GAP_OR_BAR.test(first.text)) return false;
  const fits = Math.abs((lines[end - 1]?.width ?? 0) - first.width) <= UNDERLINE_SLACK;
  if (first.isLaidOut && next.isLaidOut) return false;
  return fits || !(heading.indent > 0 || hasValue(heading) || isLeadIn(heading));
}

/** A numbered paragraph goes on below its first line, and an entry of the contents is marked further down. */
function isStepOfOutline({ scope, outline }: Place, heading: Heading): boolean {
  const { mark, first, last, next, number = [], text } = heading;
  if (mark !== "step" && !(mark === "number" && text.startsWith("Appendix"))) return false;
  if (scope.habits.titles.markedNumbers.has(number.join("."))) return false;
  if (first.indent > 0 && isOrphan(outline, number)) return false;
  if (first.opening === "lower" && first.isClause) return false;
  if (first !== last && (last.ending === "stop" || isLeadIn(heading))) return false;
  return next?.gap !== 0 || (!isLeadIn(heading) && !(runsOn(next) && !last.isShort));
}

function isMarkedAsTitle(place: Place, heading: Heading): boolean {
  if (place.isSetIn && place.hasLeadIn) return false;
  if (heading.mark === "stars") return !touchesText(place, heading);
  return (
    heading.mark === "signs" || hasUnderline(place, heading) || isStepOfOutline(place, heading)
  );
}

const isOverDeeperText = ({ line }: Place, { next }: Heading): boolean =>
  next !== undefined && next.indent > line.indent;

/** It stands in column 0 of a document whose text does not, as the old convention has it. */
function isLeftOfBody({ scope, line, above, sectionMargin }: Place): boolean {
  if (line.indent > 0 || scope.container !== "document") return false;
  const { bodyIndent, titles } = scope.habits;
  // Where titles are marked, the author has no need of an indent to set them off.
  if (titles.way === "marked") return sectionMargin > 0 && bodyIndent > 0;
  return sectionMargin > 0 || bodyIndent > 0 || !above;
}

/** In column 0 that needs no more; anywhere else it must be more than a slip. */
function isOutdented(place: Place): boolean {
  const { line, sectionMargin } = place;
  return (
    isLeftOfBody(place) || line.indent < (line.indent > 0 ? sectionMargin - SLACK : sectionMargin)
  );
}

const headsBody = (place: Place, heading: Heading): boolean =>
  isLeftOfBody(place) && isOverDeeperText(place, heading);

/** Text follows with no blank line. Only a star over another, or over a sentence, needs none. */
function touchesText({ scope }: Place, { next, mark }: Heading): boolean {
  if (next?.gap !== 0 || next.note || next.form === "comment") return false;
  const opensText =
    scope.habits.titles.marks.has(next.number) || (next.opening === "capital" && !next.marker);
  return !(mark === "stars" && opensText);
}

function headsParagraph(place: Place, heading: Heading): boolean {
  const { next, end } = heading;
  if (!next || next.isLaidOut || next.marker || next.sectionNumber) return false;
  if (touchesText(place, heading) && isOverDeeperText(place, heading)) return false;
  if (passageAt(place.lines, end).length > 1) return true;
  const readsAsSentence = next.endsSentence || next.ending === "colon";
  const isBrief =
    heading.first.wordCount <= MOST_WORDS_IN_NAME && heading.last.ending !== "question";
  return readsAsSentence && (!next.isShort || isBrief || isOverDeeperText(place, heading));
}

const isCentredHeading = ({ hasLeadIn }: Place, heading: Heading): boolean =>
  heading.isCentred && !hasLeadIn;

function headsNothing(place: Place, heading: Heading): boolean {
  if (isOutdented(place) || (heading.next && isCentredHeading(place, heading))) return false;
  return !heading.next || isDeeper(place.line, heading.next);
}

function isOneOfLabels(place: Place, heading: Heading): boolean {
  const isLabelled =
    heading.last.ending === "colon"
      ? !isLeadIn(heading)
      : hasValue(heading) && place.scope.container === "document";
  return isLabelled && place.hasSiblings && headsParagraph(place, heading);
}

const touchesLevelText = (place: Place, heading: Heading): boolean =>
  touchesText(place, heading) && !headsBody(place, heading);

function isWedged(place: Place, heading: Heading): boolean {
  const { line, above } = place;
  const { last } = heading;
  if (last.ending === "pause") return true;
  const breaksOff =
    last.ending === "dangling" && !heading.number && last.wordCount > MOST_WORDS_IN_NAME;
  if (breaksOff && isOverDeeperText(place, heading) && !headsParagraph(place, heading)) return true;
  if (
    touchesText(place, heading) &&
    runsOn(heading.next) &&
    !heading.last.isVeryShort &&
    line.ending !== "colon"
  )
    return true;
  if (line.gap > 0 || !above || heading.signs > 0) return false;
  const standsOverBody = heading.next?.gap !== 0 && isOverDeeperText(place, heading);
  return !standsOverBody || line.opening !== "capital";
}

const isSetIn = (place: Place, heading: Heading): boolean =>
  (place.isSetIn && !isCentredHeading(place, heading)) || (place.hasLeadIn && !isOutdented(place));

const lacksMarks = ({ scope }: Place, { mark }: Heading): boolean =>
  scope.habits.titles.way === "marked" && mark === "none";

function isOneOfList({ scope, outline, line, below }: Place, heading: Heading): boolean {
  const { number, mark, signs, next } = heading;
  if (!number) return signs > 0 && mark !== "stars";
  if (line.indent > 0 && isOrphan(outline, number)) return true;
  const { way, markedNumbers } = scope.habits.titles;
  if (way !== "marked") return line.marker !== undefined && line.indent > 0 && below?.gap === 0;
  return markedNumbers.has(number.join(".")) || next?.sectionNumber !== undefined;
}

function hasSectionNumber({ scope, line }: Place, { number, next }: Heading): boolean {
  if (number?.length !== 1) return number !== undefined;
  const isStepWithCommand = scope.habits.titles.way === "marked" && next?.isLaidOut === true;
  return line.indent === 0 && !isStepWithCommand;
}

const isInTitleCase = (_: Place, { first, text }: Heading): boolean =>
  first.opening === "capital" &&
  !first.hasLowerCaseWord &&
  (CAPITALISED_END.test(text) || ALL_CAPITALS.test(text));

const endsAsLabel = (place: Place, { last }: Heading): boolean =>
  last.ending === "colon" && !isLeftOfBody(place);

function readsAsSentence(place: Place, heading: Heading): boolean {
  const { first, last, number } = heading;
  if (isLeadIn(heading)) return true;
  if (number && first === last && place.line.indent === 0) return false;
  return last.ending === "stop";
}

function isClause({ scope }: Place, heading: Heading): boolean {
  const { first, last, mark, next } = heading;
  if (isLeadIn(heading) && scope.habits.titles.way !== "bare") return true;
  if (isLeadIn(heading))
    return !next || next.isLaidOut || next.marker !== undefined || next.gap === 0;
  if (first !== last && last.ending === "stop") return true;
  return mark === "none" && first.isClause && last.ending !== "question";
}

const isLong = (_: Place, { text }: Heading): boolean => text.length > LONGEST_SHORT_TITLE;

const isLowerCaseOrCode = (_: Place, { first, mark }: Heading): boolean =>
  first.opening !== "capital" || (mark === "none" && first.codeness > MAYBE_CODE);

function isAside({ line }: Place, { first, text }: Heading): boolean {
  const isRemark = first.key?.kind === "remark" || SAMPLE_LABEL.test(text);
  const standsLikeTitle = line.indent === 0 && line.ending === "colon";
  return (
    [OPENS_AS_ASIDE, CAPTION, LEGAL_NOTICE].some((pattern) => pattern.test(text)) ||
    (isRemark && !standsLikeTitle)
  );
}

function isLoneField(place: Place, heading: Heading): boolean {
  return hasValue(heading) && !place.hasSiblings && !isLeftOfBody(place);
}

function isHeadingLaidOut(_: Place, { first, mark, signs }: Heading): boolean {
  const hasColumns = first.hasColumnGap && mark === "none" && !first.key && signs === 0;
  return mark === "rule" || hasColumns || (first.isLaidOut && mark !== "stars");
}

/** Asked only of a heading that the author has not marked as a title. */
const GUESSES: Evidence<Heading>[] = [
  // "Rationale" in column 0, where the text is in column 4
  { because: "it stands left of the text", weight: FAIR, holds: isOutdented },
  // The same, over an indented paragraph
  { because: "the text below it is indented", weight: STRONG, holds: headsBody },
  // "Warming up", and then a paragraph
  { because: "it heads a paragraph", weight: FAIR, holds: headsParagraph },
  // "THE KETTLE" in the middle of its line
  { because: "it is centred", weight: FAIR, holds: isCentredHeading },
  // "Green tea:" and "Black tea:", each over its paragraphs
  { because: "it is one of several labels over paragraphs", weight: STRONG, holds: isOneOfLabels },
  // "The Tea Group", as the last line of a section
  { because: "it heads nothing", weight: -STRONG, holds: headsNothing },
  // "Warming up" directly over more text
  { because: "text stands directly below it", weight: -STRONG, holds: touchesLevelText },
  // "2. The pot is warmed with water from the", over "kettle"; or "done:" between lines of code
  { because: "it is in the middle of its text", weight: -DECISIVE, holds: isWedged },
  // "Green tea", right of the margin or under "Our choice is:"
  { because: "it is set in, or announced", weight: -DECISIVE, holds: isSetIn },
  // "Warming up", where the titles are underlined
  { because: "it lacks the marks of the other titles", weight: -STRONG, holds: lacksMarks },
  // "2. Pour" followed by "3. Wait" or by a command, where the titles are underlined
  { because: "it is one of a list", weight: -STRONG, holds: isOneOfList },
  // "2. Lids"
  { because: "it has a section number", weight: FAIR, holds: hasSectionNumber },
  // "Warming the Pot"
  { because: "its words are capitalised", weight: FAIR, holds: isInTitleCase },
  // "Green tea:"
  { because: "it ends in a colon", weight: -FAIR, holds: endsAsLabel },
  // "Warm the pot.", or "It is boiled as follows:"
  { because: "it ends as a sentence or a lead-in does", weight: -STRONG, holds: readsAsSentence },
  // "This page says how the pot is warmed"
  { because: "it has a verb", weight: -FAIR, holds: isClause },
  // "Warming the pot before the leaves are put in it, and why"
  { because: "it is long", weight: -WEAK, holds: isLong },
  // "warming the pot", or "Pot.warm(80)"
  { because: "it is in lower case, or reads like code", weight: -FAIR, holds: isLowerCaseOrCode },
  // "[To be written]", "Table 1: Teas", or an indented "Example:"
  { because: "it is an aside or a caption", weight: -DECISIVE, holds: isAside },
  // "Status: Open"
  { because: "it is a lone label with its value", weight: -FAIR, holds: isLoneField },
  // "make tea" among other commands, or "Filling        Page 1"
  { because: "it is laid out", weight: -DECISIVE, holds: isHeadingLaidOut },
];

const unlessMarked = (guess: Evidence<Heading>): Evidence<Heading> => ({
  ...guess,
  holds: (place, heading) => !isMarkedAsTitle(place, heading) && guess.holds(place, heading),
});

export const TITLE_EVIDENCE: Evidence<Heading>[] = [
  // "Rationale" over "---------", "== Rationale ==", or "2.2 Lids" after "2.1 Spouts"
  { because: "the author has marked it as one", weight: DECISIVE, holds: isMarkedAsTitle },
  ...GUESSES.map(unlessMarked),
];
