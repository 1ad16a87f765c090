/** How a title was typed, which decides its level. */
export interface TitleStyle {
  indent: number;
  number: string[] | undefined;
  /** The characters of the rules over and under it: "=" for an underline, "==" for both. */
  rules: string;
  /** How many marks open its line: 2 for "== Lids ==", "## Lids" and "** Lids". */
  marks: number;
  /** It has no rule or marks, where most titles do. */
  lacksHabit: boolean;
  /** It belongs under the title before it: "Case 2: Green tea", or a label among flush text. */
  isMinor: boolean;
  /** It opens with that word, so it is no part of the section before it. */
  isAppendix: boolean;
}

interface Section {
  /** A title goes under the nearest open section that has a lower rank. */
  rank: number;
  number: string[] | undefined;
  lacksHabit: boolean;
  holdsNotes: boolean;
}

/** The titles read so far. Entering a section gives a new outline. */
export interface Outline {
  /** The sections that are open at the point reached, the outermost first. */
  readonly open: readonly Section[];
  /** The kinds of rule, in the order in which they first appeared. They rank in that order. */
  readonly underlines: readonly string[];
}

export const EMPTY_OUTLINE: Outline = { open: [], underlines: [] };

const TOP_RANK = 1;
/** Where titles are marked, one that is not ranks below them all. */
const UNMARKED_RANK = 50;
/** Indented titles rank below any section number, then by their indent, then by their rules. */
const INDENTED_RANK = 100;
const RANKS_PER_COLUMN = 10;
/** A minor title ranks below its numbered section, and above that section's numbered parts. */
const MINOR_STEP = 1 / 2;

const parentOf = (number: string[]): string => number.slice(0, -1).join(".");

/** How many parts of a number count: "1.0" is the top of section 1, unless a "1" is open. */
function partsThatCount({ open }: Outline, number: string[]): number {
  if (number.length === 1 || number.at(-1) !== "0") return number.length;
  const isParentOpen = open.some((section) => section.number?.join(".") === parentOf(number));
  return isParentOpen ? number.length : number.length - 1;
}

/** The open "A.1", for "A.2". A "1.0" is the parent of "1.1", and no sibling. */
function elderSibling({ open }: Outline, number: string[]): Section | undefined {
  if (number.length === 1) return undefined;
  return open.findLast(
    (section) =>
      section.number &&
      section.number.at(-1) !== "0" &&
      parentOf(section.number) === parentOf(number),
  );
}

function rankOfNumber(
  outline: Outline,
  { indent, isAppendix }: TitleStyle,
  number: string[],
): number {
  const sibling = elderSibling(outline, number);
  if (sibling) return sibling.rank;
  const parts = partsThatCount(outline, number);
  const outermost = outline.open[0];
  if (!outermost?.number) {
    if (isAppendix && indent === 0) return TOP_RANK;
    // An indented "1. Lids" under an unnumbered "Design" is a part of it.
    const isPart = indent > 0 && outermost?.rank === TOP_RANK;
    return isPart ? parts + 1 : parts;
  }
  // "A.1" after section 9 is no part of it.
  const lacksParent = parts === 2 && outermost.number[0] !== number[0];
  return lacksParent ? TOP_RANK : parts;
}

/** "2.3" or "3", where a section of 2 is open. */
function goesOnFrom(section: Section, number: string[]): boolean {
  const chapter = section.number?.[0];
  if (number.length > 1) return number[0] === chapter;
  return Number(number[0]) === Number(chapter) + 1;
}

/** A number that goes on from the marked titles keeps its place among them, marked or not. */
function isUnderMarkedTitle({ open }: Outline, number: string[] | undefined): boolean {
  const marked = open.filter(({ lacksHabit }) => !lacksHabit);
  if (marked.length === 0) return false;
  return !number || !marked.some((section) => goesOnFrom(section, number));
}

/** From 0, for the kind of rule that the document used first. */
function orderOfRules({ underlines }: Outline, rules: string): number {
  return underlines.includes(rules) ? underlines.indexOf(rules) : underlines.length;
}

/** A rank only orders styles: the lower, the further out. `levelIn` makes a level of it. */
export function rankOf(outline: Outline, style: TitleStyle): number {
  const { indent, number, rules, marks } = style;
  if (marks > 0) return marks;
  if (style.lacksHabit && indent === 0 && isUnderMarkedTitle(outline, number))
    return UNMARKED_RANK + (number?.length ?? 0);
  // An indented, underlined "1. Lids" counts within its section, so its number tells no depth.
  const countsLocally = rules !== "" && indent > 0 && number?.length === 1;
  if (number && !countsLocally) return rankOfNumber(outline, style, number);
  if (indent > 0) {
    const order = rules ? orderOfRules(outline, rules) : RANKS_PER_COLUMN - 1;
    return INDENTED_RANK + indent * RANKS_PER_COLUMN + order;
  }
  if (style.isMinor) {
    const numbered = outline.open.findLast((section) => section.number !== undefined);
    return (numbered?.rank ?? TOP_RANK) + MINOR_STEP;
  }
  return rules ? TOP_RANK + orderOfRules(outline, rules) : TOP_RANK;
}

/** From 1: one more than the number of sections that stay open around such a title. */
export function levelIn(outline: Outline, style: TitleStyle): number {
  const rank = rankOf(outline, style);
  const stayOpen = outline.open.findLastIndex((section) => section.rank < rank) + 1;
  return stayOpen + 1;
}

/** Opens a section at this level, but never more than one level down. */
export function enter(
  outline: Outline,
  style: TitleStyle,
  level: number,
  holdsNotes: boolean,
): Outline {
  const { open, underlines } = outline;
  const { number, lacksHabit } = style;
  const section = { rank: rankOf(outline, style), number, lacksHabit, holdsNotes };
  const hasNewRules = style.rules !== "" && !underlines.includes(style.rules);
  return {
    open: [...open.slice(0, level - 1), section],
    underlines: hasNewRules ? [...underlines, style.rules] : underlines,
  };
}

export function isInNotesSection({ open }: Outline): boolean {
  return open.at(-1)?.holdsNotes === true;
}

export function isNumbered({ open }: Outline): boolean {
  return open[0]?.number !== undefined;
}

/** A number of three parts or more, such as "2.0.0", whose section 2.0 is not open. */
export function isOrphan(outline: Outline, number: string[]): boolean {
  if (number.length < 3 || elderSibling(outline, number)) return false;
  return !outline.open.some((section) => section.number?.join(".") === parentOf(number));
}
