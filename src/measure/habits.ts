import { ENGLISH, MAYBE_CODE } from "./codeness.js";
import { findLabelUse, type LabelUse } from "./label-use.js";
import type { Measured } from "./line.js";
import { count } from "./passage.js";
import { learnTitleHabit, type TitleHabit } from "./title-habit.js";

/** How this author writes. */
export interface Habits extends LabelUse {
  /** The indent of ordinary prose. */
  bodyIndent: number;
  /** The column at which prose wraps. */
  wrapWidth: number;
  /** The lines whose numbers are steps in an outline such as 1, 1.1, 1.2, 2. */
  outlined: Set<number>;
  /** The phrases that stand alone in the middle of their lines. */
  centred: Set<number>;
  /** They stand in several places, and so head the parts of the document. */
  hasCentredParts: boolean;
  titles: TitleHabit;
  /** The number of the last line of the body. */
  lastLine: number;
}

const NUMBER_WITHOUT_STOP = /^\d{1,2}(?= {1,4}\p{Lu})/u;
/** A centred line is set in by at least this much, and its middle is this near to the text's. */
const CENTRING = 8;
const USUAL_INDENT = 4;
const USUAL_WIDTH = 70;
/** A shorter line may be a subtitle or a term, and says nothing of the margin. */
const FULL_LINE = 50;
/** Most first lines stop a word short of the width, and a few overrun it. */
const WIDTH_QUANTILE = 0.75;
/** The first paragraph of a section says more about the margin than any that follow it. */
const OPENING_WEIGHT = 8;

/** Whether a line is long enough, and English enough, to show where the margin is. */
export function opensProse({ text, codeness, littleWords, marker, note }: Measured): boolean {
  if (text.length < FULL_LINE || marker || note) return false;
  return codeness <= (littleWords > 0 ? MAYBE_CODE : ENGLISH);
}

/** The first line of a paragraph that wraps. */
interface Opening {
  line: Measured;
  opensSection: boolean;
}

/** Whether the line above this one seems to be a title. */
function followsTitle(lines: Measured[], at: number, { way, markedLines }: TitleHabit): boolean {
  const above = lines[at - 1];
  if (way !== "marked") return above?.indent === 0 && above.gap > 0;
  const words = above?.form === "rule" ? lines[at - 2] : above;
  return words !== undefined && markedLines.has(words.number);
}

function findOpenings(lines: Measured[], titles: TitleHabit): Opening[] {
  const openings: Opening[] = [];
  lines.forEach((line, at) => {
    const below = lines[at + 1];
    const wraps = below?.gap === 0 && below.indent === line.indent;
    const opensPassage = line.gap > 0 || at === 0 || lines[at - 1]?.form === "rule";
    if (opensPassage && wraps && opensProse(line))
      openings.push({ line, opensSection: followsTitle(lines, at, titles) });
  });
  return openings;
}

function findBodyIndent(lines: Measured[], openings: Opening[]): number {
  const weights = new Map<number, number>();
  for (const { line, opensSection } of openings)
    weights.set(line.indent, (weights.get(line.indent) ?? 0) + (opensSection ? OPENING_WEIGHT : 1));
  const [commonest] = [...weights].sort((a, b) => b[1] - a[1])[0] ?? [];
  const firstIndent = lines.find(({ indent }) => indent > 0)?.indent ?? 0;
  if (commonest === undefined) return Math.min(firstIndent, USUAL_INDENT);
  return Math.min(commonest, Math.max(firstIndent, USUAL_INDENT));
}

/** Where there is little prose to go by, the usual width prevails. */
function findWrapWidth(openings: Opening[]): number {
  const widths = [USUAL_WIDTH, ...openings.map(({ line }) => line.indent + line.width)];
  widths.sort((a, b) => a - b);
  return widths[Math.floor(widths.length * WIDTH_QUANTILE)] ?? USUAL_WIDTH;
}

/** "2.2" after "2" or "2.1", or "3" after "2.2". */
function isNextInOutline(before: Measured, line: Measured): boolean {
  const from = before.sectionNumber ?? [];
  const to = line.sectionNumber ?? [];
  const isInSameSection = to.length > 1 && from[0] === to[0];
  const isNextSection = from.length > 1 && Number(to[0]) === Number(from[0]) + 1;
  return isInSameSection || (isNextSection && line.indent <= before.indent);
}

/** The "2" of "2 Design" is a section's number if it is next to a "2.1", or counts on from one that is. */
function numberChapters(lines: Measured[]): void {
  const chapters = new Set(
    lines.flatMap(({ sectionNumber = [], gap }) =>
      sectionNumber.length > 1 && gap > 0 ? sectionNumber[0] : [],
    ),
  );
  const numbered = lines.flatMap((line) => {
    const number =
      line.gap > 0 && line.ending !== "stop" && NUMBER_WITHOUT_STOP.exec(line.text)?.[0];
    return number ? { line, number } : [];
  });
  const indents = new Set(
    numbered.filter(({ number }) => chapters.has(number)).map(({ line }) => line.indent),
  );
  for (const { line, number } of numbered)
    if (indents.has(line.indent)) line.sectionNumber = [number];
}

function findOutline(lines: Measured[]): Set<number> {
  numberChapters(lines);
  const numbered = lines.filter(({ sectionNumber, gap }, at) => {
    if (!sectionNumber || gap === 0) return false;
    // With text directly below it, a plain "2." is more likely an item.
    return sectionNumber.length > 1 || (lines[at + 1]?.gap ?? 0) > 0;
  });
  const outlined = new Set<number>();
  numbered.forEach((line, index) => {
    const before = numbered[index - 1];
    if (before && isNextInOutline(before, line)) outlined.add(before.number).add(line.number);
  });
  return outlined;
}

function findCentred(lines: Measured[], bodyIndent: number, wrapWidth: number): Set<number> {
  const isCentred = (line: Measured, at: number): boolean => {
    if (line.indent < bodyIndent + CENTRING || line.ending !== "open" || line.isClause)
      return false;
    const standsAlone = (at === 0 || line.gap > 0) && lines[at + 1]?.gap !== 0;
    return standsAlone && Math.abs(line.indent + line.width / 2 - wrapWidth / 2) < CENTRING;
  };
  return new Set(lines.filter(isCentred).map(({ number }) => number));
}

export function learnHabits(lines: Measured[], hasMarkedPageTitle: boolean): Habits {
  const outlined = findOutline(lines);
  const titles = learnTitleHabit(lines, outlined, hasMarkedPageTitle);
  const openings = findOpenings(lines, titles);
  const bodyIndent = findBodyIndent(lines, openings);
  const wrapWidth = findWrapWidth(openings);
  const centred = findCentred(lines, bodyIndent, wrapWidth);
  const endsCentred = ({ number, sectionNumber }: Measured, at: number): boolean =>
    centred.has(number) && !sectionNumber && !centred.has(lines[at + 1]?.number ?? 0);
  return {
    ...findLabelUse(lines),
    bodyIndent,
    wrapWidth,
    centred,
    hasCentredParts: count(lines, endsCentred) > 1,
    outlined,
    titles,
    lastLine: lines.at(-1)?.number ?? 0,
  };
}
