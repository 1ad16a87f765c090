import type { Measured } from "../../measure/line.js";
import { isLevel, passageAt } from "../../measure/passage.js";
import { isStrayField } from "../../read/header.js";
import { HAS_WORD, LONGEST_TITLE, withinBox } from "../../text/title-marks.js";
import { isNumbered, type TitleStyle } from "../outline.js";
import type { Place } from "../place.js";
import { opensSignOff } from "./sign-off.js";

/** What may be a title, as it was typed. */
export interface Heading extends TitleStyle {
  /** The first and the last line of its words. */
  first: Measured;
  last: Measured;
  /** Its words, with their number but without marks. */
  text: string;
  /** The index of the line after it and any underline, and that line. */
  end: number;
  next: Measured | undefined;
  isCentred: boolean;
  /** It has no number, rule or marks. */
  isBare: boolean;
  /** It has the marks on its line with which this author types titles. */
  hasTitleMarks: boolean;
  /** It has those or a rule, or a number that is a step in the outline. */
  isMarked: boolean;
}

/** A shorter line does not run on to the next for want of room. */
const SHORTEST_WRAPPED = 40;
export const MOST_HEADING_LINES = 3;
/** A centred line is set in by at least this much, and its middle is this near to the text's. */
const CENTRING = 8;
const LONE_STAR = /^\* +(?=[^*]*$)/;
/** "Case 2: Green tea". */
const SERIES_MEMBER = /^(?!Appendix|Part|Chapter|Section)[A-Z][a-z]+ #?(?:\d{1,2}|[A-Z]) ?:(?: |$)/;
const POINTS_AHEAD = /\b(?:this|these|following)(?: \w+){0,2}:$/;
const MOST_LITTLE_WORDS = 2;

/** "Boil it as follows:", as against the mere label "Boiling:". */
export function isLeadIn({ first, last, text }: Heading): boolean {
  if (last.ending !== "colon") return false;
  const isSentence = first.isClause || last.isClause || first.littleWords > MOST_LITTLE_WORDS;
  return isSentence || POINTS_AHEAD.test(text);
}

/** The lines of a title that may be too long for one. */
function wrappedLines({ lines, at, line, below }: Place): Measured[] {
  const passage = passageAt(lines, at);
  const level = passage.filter(({ indent }) => indent === line.indent);
  const hasItems = passage.slice(1).some(({ marker }) => marker !== undefined);
  const hangsFromNumber = level.length === 1 && line.sectionNumber !== undefined;
  const isOneBlock = level.length === passage.length || hangsFromNumber;
  if (isOneBlock && !hasItems && passage.length <= MOST_HEADING_LINES) return passage;
  return level.length === 2 && level[1] === below ? level : [line];
}

/** "* Design" over a gap may be a title, even where no "** Lids" shows an outline of stars. */
function hasLoneStar({ line, below }: Place): boolean {
  if (line.indent > 0 || line.ending === "stop" || !below?.gap) return false;
  return LONE_STAR.test(line.text);
}

/** The words of a title less its marks, and how many of those count towards its rank. */
function unmark(place: Place, typed: string, rules: string): { text: string; marks: number } {
  // "# Lids #" between two rules is a box, whose sides say nothing of its rank.
  const boxed = rules ? withinBox(typed) : undefined;
  if (boxed) return { text: boxed, marks: 0 };
  const own = place.scope.habits.titles.marks.get(place.line.number);
  if (own && place.line.indent === 0) return { text: own.words, marks: own.count };
  if (hasLoneStar(place)) return { text: typed.replace(LONE_STAR, ""), marks: 1 };
  return { text: typed, marks: 0 };
}

function isCentred({ scope, line, below, margin, hasLeadIn }: Place): boolean {
  if (line.indent < margin + CENTRING || below?.gap === 0) return false;
  if (line.ending !== "open" || line.isClause || hasLeadIn) return false;
  const middle = line.indent + line.text.length / 2;
  return Math.abs(middle - scope.habits.wrapWidth / 2) < CENTRING;
}

/** The rules over and under the words of a title that begins here. */
function rulesAt({ lines, at, line, below }: Place): { over: boolean; under: string } {
  const over = line.form === "rule" && below?.gap === 0;
  const rule = lines[over ? at + 2 : at + 1];
  const isUnderline = rule?.form === "rule" && rule.gap === 0 && isLevel(rule, line);
  return { over, under: isUnderline ? rule.text.charAt(0) : "" };
}

/** The lines at this place, taken for a title however unlikely that is. */
export function headingAt(place: Place, { mayWrap }: { mayWrap: boolean }): Heading {
  const { scope, lines, at, line } = place;
  const { over, under } = rulesAt(place);
  const first = (over ? place.below : line) ?? line;
  const { titles, outlined } = scope.habits;
  const hasTitleMarks = titles.marks.has(line.number);
  const wraps = mayWrap && !over && !under && !hasTitleMarks && line.ending !== "colon";
  const words = wraps ? wrappedLines(place) : [first];
  const typed = words.map(({ text }) => text).join(" ");
  const rules = over ? under + under : under;
  const { text, marks } = unmark(place, typed, rules);
  const ruleLines = Number(over) + Number(under !== "");
  const end = at + ruleLines + words.length;
  const centred = isCentred(place);
  const isFlushLabel = place.margin === 0 && first.ending === "colon" && isNumbered(place.outline);
  return {
    indent: centred ? 0 : line.indent,
    number: first.sectionNumber,
    rules,
    marks,
    lacksHabit: titles.way === "marked" && !rules && !hasTitleMarks,
    isMinor: !rules && (isFlushLabel || SERIES_MEMBER.test(typed)),
    isAppendix: text.startsWith("Appendix"),
    first,
    last: words.at(-1) ?? first,
    text,
    end,
    next: lines[end],
    isCentred: centred,
    isBare: !first.sectionNumber && !rules && marks === 0,
    hasTitleMarks,
    isMarked: rules !== "" || hasTitleMarks || outlined.has(line.number),
  };
}

/** The lines at this place, if they could be a title. */
export function findHeading(place: Place): Heading | undefined {
  const { at, line } = place;
  if (line.note || line.form === "address" || opensSignOff(place)) return undefined;
  if (line.isInSeries || line.text.length > LONGEST_TITLE) return undefined;
  if (at === 0 && isStrayField(line)) return undefined;
  const mayWrap = line.text.length >= SHORTEST_WRAPPED && !line.isShort;
  const heading = headingAt(place, { mayWrap });
  // A rule directly over a whole passage is the top of a drawing.
  const isUnclosed = line.form === "rule" && !heading.rules && heading.next?.gap === 0;
  return !HAS_WORD.test(heading.text) || isUnclosed ? undefined : heading;
}
