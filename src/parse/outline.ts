// The levels of titles.
import type { Heading } from "../measure/heading.js";
import type { Place } from "./place.js";

interface Section {
  /** A title goes under the nearest open section that has a lower rank. */
  rank: number;
  number: string[] | undefined;
  /** It has no rule or marks, where most titles do. */
  lacksHabit: boolean;
  holdsNotes: boolean;
}

/** The sections that are open at the point reached, the outermost first. */
export type Outline = readonly Section[];

const TOP_RANK = 1;
/** Where titles are marked, one that is not ranks below them all. */
const UNMARKED_RANK = 50;
/** Indented titles rank below any section number, then by their indent, then by their rules. */
const INDENTED_RANK = 100;
const RANKS_PER_COLUMN = 10;
/** A centred title ranks above those in column 0, and a minor one below its numbered section. */
const HALF_STEP = 1 / 2;
/** "Case 2: Green tea". */
const MINOR_TITLE =
  /^(?!Appendix|Part|Chapter|Section)[A-Z][A-Za-z]+ #?(?:\d{1,2}|[A-Z]) ?:(?: |$)/;

const parentOf = (number: string[]): string => number.slice(0, -1).join(".");

function lacksHabit({ scope }: Place, { rules, mark }: Heading): boolean {
  const isMarked = rules !== "" || mark === "signs" || mark === "stars";
  return scope.habits.titles.way === "marked" && !isMarked;
}

/** How many parts of a number count: "1.0" is the top of section 1, unless a "1" is open. */
function partsThatCount(outline: Outline, number: string[]): number {
  if (number.length === 1 || number.at(-1) !== "0") return number.length;
  const isParentOpen = outline.some((section) => section.number?.join(".") === parentOf(number));
  return isParentOpen ? number.length : number.length - 1;
}

/** The open "A.1", for "A.2". A "1.0" is the parent of "1.1", and no sibling. */
function elderSibling(outline: Outline, number: string[]): Section | undefined {
  if (number.length === 1) return undefined;
  return outline.findLast(
    (section) =>
      section.number &&
      section.number.at(-1) !== "0" &&
      parentOf(section.number) === parentOf(number),
  );
}

function rankOfNumber(outline: Outline, { indent, text }: Heading, number: string[]): number {
  const sibling = elderSibling(outline, number);
  if (sibling) return sibling.rank;
  const parts = partsThatCount(outline, number);
  const [outermost] = outline;
  if (!outermost?.number) {
    if (text.startsWith("Appendix") && indent === 0) return TOP_RANK;
    // An indented "1. Lids" under an unnumbered "Design" is a part of it.
    const isPart = indent > 0 && outermost?.rank === TOP_RANK;
    return isPart ? parts + 1 : parts;
  }
  // "A.1" after section 9 is no part of it. The "x" of a draft stands for any number.
  const lacksParent = parts === 2 && ![outermost.number[0], "x"].includes(number[0]);
  return lacksParent ? TOP_RANK : parts;
}

/** "2.3" or "3", where a section of 2 is open. */
function goesOnFrom(section: Section, number: string[]): boolean {
  const chapter = section.number?.[0];
  if (number.length > 1) return number[0] === chapter;
  return Number(number[0]) === Number(chapter) + 1;
}

/** A number that goes on from the marked titles keeps its place among them, marked or not. */
function isUnderMarkedTitle(outline: Outline, number: string[] | undefined): boolean {
  const marked = outline.filter((section) => !section.lacksHabit);
  if (marked.length === 0) return false;
  return !number || !marked.some((section) => goesOnFrom(section, number));
}

/** It belongs under the title before it: "Case 2: Green tea", or a label among flush text. */
function isMinor({ margin, outline }: Place, { first, text }: Heading): boolean {
  const isAmongNumbers = outline[0]?.number !== undefined;
  const isFlushLabel = margin === 0 && first.ending === "colon" && isAmongNumbers;
  return isFlushLabel || MINOR_TITLE.test(text);
}

/** A rank only orders forms: the lower, the further out. `levelAt` makes a level of it. */
export function rankOf(place: Place, heading: Heading): number {
  const { outline, scope } = place;
  const { indent, number, rules, signs } = heading;
  if (signs > 0) return signs;
  if (lacksHabit(place, heading) && indent === 0 && isUnderMarkedTitle(outline, number))
    return UNMARKED_RANK + (number?.length ?? 0);
  // An indented, underlined "1. Lids" counts within its section, so its number tells no depth.
  const countsLocally = rules !== "" && indent > 0 && number?.length === 1;
  if (number && !countsLocally) return rankOfNumber(outline, heading, number);
  const orderOfRules = [...scope.habits.titles.rules, rules].indexOf(rules);
  if (indent > 0)
    return (
      INDENTED_RANK + indent * RANKS_PER_COLUMN + (rules ? orderOfRules : RANKS_PER_COLUMN - 1)
    );
  if (rules) return TOP_RANK + orderOfRules;
  if (isMinor(place, heading))
    return (outline.findLast((section) => section.number)?.rank ?? TOP_RANK) + HALF_STEP;
  const headsPart = heading.isCentred && scope.habits.hasCentredParts;
  return headsPart ? TOP_RANK - HALF_STEP : TOP_RANK;
}

/** From 1: one more than the number of sections that stay open around such a title. */
export function levelAt(place: Place, heading: Heading): number {
  const rank = rankOf(place, heading);
  const stayOpen = place.outline.findLastIndex((section) => section.rank < rank) + 1;
  return stayOpen + 1;
}

/** Opens a section at this level, but never more than one level down. */
export function enter(place: Place, heading: Heading, level: number, holdsNotes: boolean): Outline {
  const section = {
    rank: rankOf(place, heading),
    number: heading.number,
    lacksHabit: lacksHabit(place, heading),
    holdsNotes,
  };
  return [...place.outline.slice(0, level - 1), section];
}

/** A number of three parts or more, such as the version "2.0.0", whose section 2.0 is not open. */
export function isOrphan(outline: Outline, number: string[]): boolean {
  if (number.length < 3 || elderSibling(outline, number)) return false;
  return !outline.some((section) => section.number?.join(".") === parentOf(number));
}

export const isInNotesSection = (outline: Outline): boolean => outline.at(-1)?.holdsNotes === true;
