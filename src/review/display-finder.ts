// Displays are found by the source's layout, so one is found whatever it was misread as.
import { type Span, spanOf } from "../document.js";
import type { Facts } from "../measure/index.js";
import type { Measured } from "../measure/line.js";
import { endOf, isDeeper, runsOn, SLACK } from "../measure/passage.js";
import { type Look, lookOf } from "./looks.js";
import type { Part } from "./parts.js";

/** Lines that are set off from the prose, up to where it resumes. */
export interface Display extends Span {
  look: Look;
}

const MOST_WORDS_IN_DISPLAY_LABEL = 3;
/** The user may mean as a display what the model does not, but hardly at lower odds than these. */
const PLAINLY_TEXT = -8;

type TitleTest = (line: Measured) => boolean;
type PartFinder = (line: number) => Part | undefined;

function isLaidOut(part: Part | undefined): part is Part & { kind: "literal" | "table" } {
  return part?.kind === "literal" || part?.kind === "table";
}

const hasMarkerOrLabel = ({ marker, note }: Measured): boolean =>
  marker !== undefined || note !== undefined;

/** An entry, such as `"1" -- boils the water`, is displayed though it is a sentence. */
function opensRunningText(lines: Measured[], at: number): boolean {
  const line = lines[at];
  if (!line || line.isLaidOut || line.key?.kind === "dash" || line.hasColumnGap) return false;
  return line.endsSentence || line.ending === "colon" || runsOn(lines[at + 1]);
}

/** "Sequence of:", with deeper lines directly below, is the top of a display and no lead-in. */
function opensWithLabel(lines: Measured[], at: number): boolean {
  const line = lines[at];
  const below = lines[at + 1];
  if (line?.ending !== "colon" || line.wordCount > MOST_WORDS_IN_DISPLAY_LABEL) return false;
  return below?.gap === 0 && isDeeper(below, line);
}

/** The column in which the words of a line begin, after any bullet or number. */
function textColumnOf({ indent, text, marker }: Measured): number {
  return indent + text.length - text.slice(marker?.text.length).trimStart().length;
}

/** An indented display ends at the margin, or at prose after a blank line. */
function indentedEnd(lines: Measured[], from: number, margin: number): number | undefined {
  const opening = lines[from];
  // "[At most once]" is a remark on an entry, and no part of what follows.
  if (opening?.form === "aside" && lines[from + 1]?.gap !== 0) return from + 1;
  const isMessage = lines[from - 1]?.ending === "colon" && opening?.isShort;
  const isText = (at: number): boolean => opensRunningText(lines, at) && !opensWithLabel(lines, at);
  if (!isMessage && isText(from)) return undefined;
  const resumesProse = (line: Measured, at: number): boolean => line.gap > 0 && isText(at);
  return endOf(lines, from + 1, (line, at) => line.indent > margin && !resumesProse(line, at));
}

/** A display at the margin stands between blank lines, and is plainly no English. */
function flushEnd(lines: Measured[], from: number): number | undefined {
  const opening = lines[from];
  if (!opening || opening.gap === 0 || hasMarkerOrLabel(opening)) return undefined;
  if (opening.laidOutOdds < PLAINLY_TEXT) return undefined;
  return endOf(lines, from + 1, ({ gap }) => gap === 0);
}

/** The end of the display that opens at this line, if one does. */
function displayEnd({ lines, habits }: Facts, at: number, isTitle: TitleTest): number | undefined {
  const above = lines[at - 1];
  const line = lines[at];
  if (!above || !line) return undefined;
  const isSetOff = line.gap > 0 || above.ending === "colon";
  const opensListOfProse = hasMarkerOrLabel(line) && !line.hasColumnGap && line.ending !== "open";
  if (!isSetOff || opensListOfProse) return undefined;
  const margin = isTitle(above) ? Math.max(above.indent, habits.bodyIndent) : textColumnOf(above);
  if (line.indent > margin + SLACK) return indentedEnd(lines, at, margin);
  return isTitle(line) ? undefined : flushEnd(lines, at);
}

/** A literal block or a table is never cut in two, though prose seems to resume in it. */
function endAmong(lines: Measured[], end: number, partAt: PartFinder): number {
  const part = partAt(lines[end - 1]?.number ?? 0);
  return isLaidOut(part) ? endOf(lines, end, ({ number }) => number <= part.last) : end;
}

export function findDisplays(facts: Facts, partAt: PartFinder): Display[] {
  const { lines } = facts;
  const isTitle: TitleTest = ({ number }) => partAt(number)?.kind === "title";
  const displays: Display[] = [];
  let takenUpTo = 0;
  lines.forEach(({ number }, at) => {
    const part = partAt(number);
    const isWithinAnother = at < takenUpTo || (isLaidOut(part) && part.first < number);
    const end = isWithinAnother ? undefined : displayEnd(facts, at, isTitle);
    if (end === undefined) return;
    takenUpTo = endAmong(lines, end, partAt);
    displays.push({ ...spanOf(lines.slice(at, takenUpTo)), look: lookOf(lines, at, takenUpTo) });
  });
  return displays;
}
