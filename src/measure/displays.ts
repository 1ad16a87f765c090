// A display is what a lead-in announces, up to where the prose resumes. Its parts may look like a
// title, a list or a table, but if one of them needs its layout, they all keep theirs.
import { CODE, ENGLISH, SURELY_CODE } from "./codeness.js";
import { isGrammar, productionEnd } from "./grammar.js";
import type { Measured } from "./line.js";
import {
  count,
  endOf,
  explains,
  isDeeper,
  isFinished,
  isProse,
  isSentence,
  isWrapped,
  passageAt,
} from "./passage.js";
import type { TitleHabit } from "./title-habit.js";

/** What shows that a display needs its layout. */
export type Layout = "record" | "grammar" | "session" | "program" | "code" | "output";

/** The lines of one display share this. */
export interface Display {
  /** The numbers of the line that announces it, or 0, and of its own first line. */
  leadIn: number;
  first: number;
  /** The indent of the text that announces it; or its own, if none does. */
  margin: number;
  layout: Layout;
}

/** "[2 bytes]" or "(variable length)", which closes a field of a record. */
const SIZE = /[[(][^[(]*\b(?:bytes?|octets?|bits?|variable)\b[^[(]*[\])]$/i;
/** "$ make", "=> boot" or "urn# ls". */
const PROMPTED = /^(?:\$|=>|[\w@:~/-]{2,40}[#$]) [a-z./]/;
/** A field's size is looked for in this much of the end of its line. */
const LONGEST_SIZE = 60;
/** So short a line, with so few little words, may be what a program printed. */
const MOST_LITTLE_WORDS_IN_OUTPUT = 1;

const hasSize = ({ text }: Measured): boolean => SIZE.test(text.slice(-LONGEST_SIZE));
const isStatement = (line: Measured): boolean => line.codeness === SURELY_CODE;

/** It follows a prompt, or goes on in the next line. */
export function isCommand(line: Measured | undefined): boolean {
  if (!line || line.littleWords > MOST_LITTLE_WORDS_IN_OUTPUT || line.endsSentence) return false;
  return PROMPTED.test(line.text) || (line.text.endsWith(" \\") && line.form !== "drawing");
}

/** Most lines give a size, leaving out those that head a group of fields. */
function isRecord(lines: readonly Measured[]): boolean {
  const sized = count(lines, hasSize);
  if (sized === 0 || lines.some(({ marker }) => marker !== undefined)) return false;
  return sized > count(lines, ({ ending }) => ending !== "colon") / 2;
}

/** Steps that neither wrap nor have markers, under colons at two depths or more. */
function isProgram(lines: readonly Measured[]): boolean {
  const opensDeeper = (line: Measured, index: number): boolean =>
    line.ending === "colon" && isDeeper(lines[index + 1], line);
  if (!lines.some(opensDeeper)) return false;
  const depths = new Set(lines.filter(opensDeeper).map(({ indent }) => indent));
  const isStep = (line: Measured, index: number): boolean =>
    !line.marker && (isFinished(line) || !isWrapped(line, lines[index + 1]));
  return depths.size > 1 && lines.every(isStep);
}

/** Whether a passage is laid out from its first line on, however English its words are. */
function isLaidOut(passage: Measured[]): boolean {
  const [first, second] = passage;
  const opensWithField = (first && hasSize(first)) || (second && hasSize(second));
  return opensWithField ? isRecord(passage) : isProgram(passage);
}

/** Statements among plain words, as in what a program prints. The rules of a table are none. */
function holdsCode(lines: readonly Measured[]): boolean {
  if (lines[0]?.form === "drawing" || lines[1]?.form === "drawing") return false;
  const isCode = (line: Measured): boolean =>
    isStatement(line) && line.form !== "drawing" && line.form !== "rule";
  // Code further down says nothing of plain words above it.
  const opening = passageAt(lines, 0, 0);
  return (opening.some((line) => line.hasColumnGap) ? lines : opening).some(isCode);
}

function layoutOf(lines: readonly Measured[]): Layout | undefined {
  if (isRecord(lines)) return "record";
  if (count(lines, isGrammar) >= lines.length / 2) return "grammar";
  if (lines.some(isCommand)) return "session";
  if (isProgram(lines)) return "program";
  return holdsCode(lines) ? "code" : undefined;
}

/** Whether a title is ruled, or numbered, here. */
function opensTitle(line: Measured, below: Measured | undefined): boolean {
  const isUnderlined = below?.form === "rule" && below.gap === 0 && below.indent === line.indent;
  return isUnderlined || line.form === "rule" || line.sectionNumber !== undefined;
}

/** Whether a line is English that leads into something else. */
function isLeadIn({ ending, codeness }: Measured): boolean {
  return (ending === "colon" || ending === "dangling") && codeness < 0;
}

function readsAsProse(passage: Measured[]): boolean {
  const [first, second] = passage;
  if (!first || isStatement(first)) return false;
  if (first.form === "aside") return second === undefined;
  const level = passage.filter(({ indent }) => indent === first.indent);
  if (first.text.endsWith("...")) return first.littleWords > MOST_LITTLE_WORDS_IN_OUTPUT;
  if (isProse(passage) || isProse(level) || isSentence(level)) return true;
  const isWordy = first.littleWords > MOST_LITTLE_WORDS_IN_OUTPUT || first.isClause;
  return (isWordy || first.endsSentence) && first.codeness <= ENGLISH;
}

/** Whether the author's own text goes on with the passage at `at`. */
function opensText(lines: readonly Measured[], at: number, line: Measured): boolean {
  if (line.marker || line.note || line.glossaryName || line.key?.kind === "remark") return true;
  if (opensTitle(line, lines[at + 1])) return true;
  const passage = passageAt(lines, at);
  if (isLaidOut(passage)) return false;
  if (isLeadIn(line) || readsAsProse(passage)) return true;
  // A name over its explanation is a term.
  const next = productionEnd(lines, at, line);
  return isDeeper(lines[next], line) && explains(lines, next);
}

/** Whether full lines of English follow on, with no blank line to show it. */
function resumesInPassage(lines: readonly Measured[], at: number, line: Measured): boolean {
  if (line.codeness > ENGLISH || line.hasColumnGap || hasSize(line)) return false;
  const isWordy = line.littleWords > MOST_LITTLE_WORDS_IN_OUTPUT;
  const below = lines[at + 1];
  if (line.ending === "colon") return line.littleWords > 0 && !(below && hasSize(below));
  if (line.endsSentence) return isWordy || (line.isClause && line.opening === "lower");
  return isWordy && isWrapped(line, below);
}

function displayEnd(
  lines: readonly Measured[],
  from: number,
  leadIn: Measured,
  titles: TitleHabit,
): number {
  const isSetIn = (lines[from]?.indent ?? 0) > leadIn.indent;
  const leftmost = isSetIn ? leadIn.indent + 1 : leadIn.indent;
  // What a command printed may be in whole sentences, and so may the steps of a program.
  let isPassageWhole = false;
  return endOf(lines, from, (line, at) => {
    if (line.patchLength > 0 || line.indent < leftmost) return false;
    if (titles.marks.has(line.number)) return false;
    if (line.isFenced) return true;
    if (at === from || line.gap > 0) {
      isPassageWhole = (isSetIn && isCommand(line)) || isProgram(passageAt(lines, at));
      return !opensText(lines, at, line);
    }
    return isPassageWhole || !resumesInPassage(lines, at, line);
  });
}

/** Whether the last line of a display may rather be a title, or a word between two displays. */
function mayBeOwnLine(last: Measured, leadIn: Measured, titles: TitleHabit): boolean {
  if (last.gap === 0 || last.codeness > CODE || hasSize(last) || isGrammar(last)) return false;
  // An author who marks titles would have marked this one.
  const isFlush = last.indent === 0 && leadIn.indent === 0;
  return titles.markedLines.size === 0 || !isFlush || last.wordCount === 1;
}

/** Whether a line of text ends, and what stands below it could be displayed. */
function announces(above: Measured, line: Measured, below: Measured | undefined): boolean {
  if (above.codeness >= 0 || above.isFenced || line.indent < above.indent) return false;
  const endsSentenceAbove = line.gap === 0 && (line.closesBracket || line.endsSentence);
  if (endsSentenceAbove) return false;
  if (above.ending === "colon") return true;
  const standsApart = line.gap > 0 || line.hasColumnGap;
  const isEnded = above.ending === "dangling" || above.endsSentence;
  if (!isEnded || !standsApart) return false;
  return isDeeper(line, above) || isCommand(line) || (below?.gap === 0 && isCommand(below));
}

/** Whether sentences go on within what is set in, so that it is rather a list or a quotation. */
function goesOnInSentences(first: Measured, leadIn: Measured, next: Measured | undefined): boolean {
  return next?.gap === 0 && isDeeper(first, leadIn) && next.indent >= first.indent;
}

/** Marks the lines as one display, less any at the end that stand alone, if they need that. */
function markDisplay(stretch: Measured[], leadIn: Measured, titles: TitleHabit): void {
  const last = stretch.findLastIndex((line) => !mayBeOwnLine(line, leadIn, titles));
  const shown = stretch.slice(0, last + 1);
  const [first] = shown;
  const layout = first && layoutOf(shown);
  if (!first || !layout) return;
  const display = { leadIn: leadIn.number, first: first.number, margin: leadIn.indent, layout };
  for (const line of shown) line.display = display;
}

/** Marks the lines of each display that needs its layout. No line is looked at for two of them. */
export function markDisplays(lines: Measured[], titles: TitleHabit): void {
  let reached = 0;
  lines.forEach((line, at) => {
    const above = lines[at - 1];
    if (at < reached || !above) return;
    if (titles.marks.has(above.number) || !announces(above, line, lines[at + 1])) return;
    reached = displayEnd(lines, at, above, titles);
    if (goesOnInSentences(line, above, lines[reached])) return;
    markDisplay(lines.slice(at, reached), above, titles);
  });
}
