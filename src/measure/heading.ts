// What may be a title, as it was typed. The parser weighs whether it is one.
import { HAS_WORD, LONGEST_TITLE, withinBox } from "../text/title-marks.js";
import type { Habits } from "./habits.js";
import type { Measured } from "./line.js";
import { passageAt, SLACK } from "./passage.js";
import { rulesAround } from "./title-habit.js";

/** How the author has marked a heading. Of several marks, the first of these counts. */
export type Mark =
  | "rule" // "Lids" over "----"
  | "signs" // "== Lids ==", or "## Lids"
  | "stars" // "** Lids", in an outline of stars
  | "step" // "2.2 Lids" after "2.1 Spouts"
  | "number" // any other "2.2 Lids" or "2. Lids"
  | "none";

export interface Heading {
  /** The first and the last line of its words. */
  first: Measured;
  last: Measured;
  /** Its words, with their number but without marks. */
  text: string;
  /** The index of the line after it and any underline, and that line. */
  end: number;
  next: Measured | undefined;
  /** Zero if it is centred, or is underlined and only a slip of the hand away from the edge. */
  indent: number;
  isCentred: boolean;
  mark: Mark;
  number: string[] | undefined;
  /** The characters of the rules over and under it: "=" for an underline, "==" for both. */
  rules: string;
  /** How many signs or stars open its line: 2 for "== Lids ==", "## Lids" and "** Lids". */
  signs: number;
}

/** A body's lines, or some of them, with their author's habits. */
interface Text {
  lines: readonly Measured[];
  habits: Habits;
}

export const MOST_HEADING_LINES = 3;
/** A shorter line does not run on to the next for want of room. */
const SHORTEST_WRAPPED = 40;
const LONE_STAR = /^\* +(?=[^*]*$)/;
const POINTS_AHEAD = /\b(?:this|these|following)(?: \w+){0,2}:$/;
const MOST_LITTLE_WORDS = 2;

/** "Boil it as follows:", as against the mere label "Boiling:". */
export function isLeadIn({ first, last, text }: Heading): boolean {
  if (last.ending !== "colon") return false;
  const isSentence = first.isClause || last.isClause || first.littleWords > MOST_LITTLE_WORDS;
  return isSentence || POINTS_AHEAD.test(text);
}

/** "Status: Open", or "Stage two: a second oven". */
export const hasValue = ({ text, number }: Heading): boolean => !number && text.includes(": ");

/** The lines of a title that may be too long for one. */
function wrappedLines({ lines }: Text, at: number, line: Measured): Measured[] {
  const passage = passageAt(lines, at);
  const level = passage.filter(({ indent }) => indent === line.indent);
  const hasItems = passage.slice(1).some(({ marker }) => marker !== undefined);
  const hangsFromNumber = level.length === 1 && line.sectionNumber !== undefined;
  const isOneBlock = level.length === passage.length || hangsFromNumber;
  if (isOneBlock && !hasItems && passage.length <= MOST_HEADING_LINES) return passage;
  return level.length === 2 && level[1] === lines[at + 1] ? level : [line];
}

/** "* Design" over a gap may be a title, even where no "** Lids" shows an outline of stars. */
function hasLoneStar(line: Measured, below: Measured | undefined): boolean {
  return line.indent === 0 && line.ending !== "stop" && !!below?.gap && LONE_STAR.test(line.text);
}

function markOf({ habits }: Text, first: Measured, rules: string): Mark {
  if (rules) return "rule";
  const sign = habits.titles.marks.get(first.number)?.sign;
  if (sign) return sign === "*" ? "stars" : "signs";
  if (habits.outlined.has(first.number)) return "step";
  return first.sectionNumber ? "number" : "none";
}

/** The lines from `at` on, taken for a title however unlikely that is. */
export function headingAt(source: Text, at: number, { mayWrap }: { mayWrap: boolean }): Heading {
  const { lines, habits } = source;
  const line = lines[at];
  if (!line) throw new RangeError(`no line at index ${at}`);
  const below = lines[at + 1];
  const isOverlined = line.form === "rule" && below?.gap === 0;
  const first = isOverlined ? below : line;
  const rules = rulesAround(lines, at + Number(isOverlined), isOverlined);
  const own = habits.titles.marks.get(line.number);
  const isOneLine = !mayWrap || isOverlined || rules !== "" || own || line.ending === "colon";
  const words = isOneLine ? [first] : wrappedLines(source, at, line);
  const typed = words.map(({ text }) => text).join(" ");
  // "# Lids #" between two rules is a box, whose sides say nothing of its level.
  const boxed = rules ? withinBox(typed) : undefined;
  const starred = hasLoneStar(line, below)
    ? { words: typed.replace(LONE_STAR, ""), count: 1 }
    : undefined;
  const signed = boxed ? undefined : (own ?? starred);
  const end = at + Number(isOverlined) + words.length + Number(rules !== "");
  const centred = habits.centred.has(line.number);
  const hasSlipped = rules !== "" && line.indent <= SLACK;
  return {
    first,
    last: words.at(-1) ?? first,
    text: boxed ?? signed?.words ?? typed,
    end,
    next: lines[end],
    indent: centred || hasSlipped ? 0 : line.indent,
    isCentred: centred,
    mark: markOf(source, first, rules),
    number: first.sectionNumber,
    rules,
    signs: signed?.count ?? 0,
  };
}

/** The lines from `at` on, if they could be a title. */
export function findHeading(source: Text, at: number): Heading | undefined {
  const line = source.lines[at];
  if (!line || line.note || line.form === "address" || line.isFenced) return undefined;
  if (line.isInSeries || line.text.length > LONGEST_TITLE) return undefined;
  const mayWrap = line.text.length >= SHORTEST_WRAPPED && !line.isShort;
  const heading = headingAt(source, at, { mayWrap });
  // A rule directly over a whole passage is the top of a drawing.
  const isUnclosed = line.form === "rule" && !heading.rules && heading.next?.gap === 0;
  const { mark, number, next } = heading;
  const isInContents =
    mark !== "rule" && number !== undefined && next?.gap === 0 && next.sectionNumber !== undefined;
  const isBulleted = line.marker !== undefined && heading.mark === "none" && heading.signs === 0;
  return !HAS_WORD.test(heading.text) || isUnclosed || isBulleted || isInContents
    ? undefined
    : heading;
}
