// The shape of a line says which other lines could be its siblings.
import type { Measured } from "../measure/line.js";
import { endOf, isDeeper, passageAt, runsOn, WINDOW } from "../measure/passage.js";

export interface Shape {
  kind:
    | "note" // [1] On steeping
    | "item" // - Warm the pot
    | "label" // Green tea:
    | "key" // Lid: keeps the heat in
    | "head" // pour(cups), over its explanation or with a gap before it
    | "phrase"; // Warming up
  /** What else siblings must share, such as the family of their markers. */
  style: string | undefined;
}

export type ShapeOf = (lines: readonly Measured[], at: number, line: Measured) => Shape | undefined;

const MOST_LABEL_WORDS = 7;
const MOST_LITTLE_WORDS_IN_LABEL = 2;
const MOST_PHRASE_WORDS = 12;
const MOST_NAME_LINES = 3;
/** One word, before a gap or before a tag such as "[HOB]". */
export const NAME_AND_GAP = /^(\S*[^\s.:])(?: {2,}| (?=\[[A-Z]))/;

/** The index after a name: with the rest of it, if it wraps, or with any synonyms directly under it. */
export function namesEnd(lines: readonly Measured[], at: number, head: Measured): number {
  const isBareName = ({ wordCount, opening, indent }: Measured): boolean =>
    wordCount === 1 && opening === "other" && indent === head.indent;
  const mayWrap =
    head.opening === "other" &&
    head.littleWords === 0 &&
    !head.isShort &&
    !head.key &&
    !head.hasColumnGap;
  const isMore = (line: Measured): boolean =>
    mayWrap
      ? runsOn(line) && line.littleWords === 0
      : isBareName(head) && isBareName(line) && line.gap === 0;
  const end = endOf(lines, at + 1, (line, index) => index < at + MOST_NAME_LINES && isMore(line));
  return !head.isLaidOut && isDeeper(lines[end], head) ? end : at + 1;
}

/** The index of the first text that stands deeper below a line, perhaps after code. */
export function explanationOf(
  lines: readonly Measured[],
  at: number,
  head: Measured,
): number | undefined {
  for (
    let index = namesEnd(lines, at, head);
    index <= at + WINDOW && isDeeper(lines[index], head);
    index++
  )
    if (!lines[index]?.isLaidOut) return index;
  return undefined;
}

/** Whether a dash, a number or a citation has merely wrapped to the start of a line. */
function isCarriedOver(lines: readonly Measured[], at: number, line: Measured): boolean {
  const above = lines[at - 1];
  if (above?.indent !== line.indent || above.isVeryShort || !runsOn(line)) return false;
  const opensAlike = (other: Measured): boolean =>
    other !== line &&
    other.indent === line.indent &&
    other.marker?.family === line.marker?.family &&
    !other.note === !line.note;
  let from = at;
  while (from > Math.max(at - WINDOW, 0) && lines[from]?.gap === 0) from--;
  return !lines.slice(from, at).some(opensAlike) && !passageAt(lines, at).some(opensAlike);
}

/** No more of its text stands directly under it. */
export function standsAlone(line: Measured, below: Measured | undefined): boolean {
  return below?.gap !== 0 || isDeeper(below, line);
}

function isLabel(
  line: Measured,
  above: Measured | undefined,
  below: Measured | undefined,
): boolean {
  if (line.ending !== "colon" || line.isClause || line.isLaidOut) return false;
  if (line.wordCount > MOST_LABEL_WORDS || line.littleWords > MOST_LITTLE_WORDS_IN_LABEL)
    return false;
  const endsParagraph = line.gap === 0 && above?.indent === line.indent;
  return !endsParagraph && standsAlone(line, below);
}

/** A key that stands over deeper text, which is not the rest of its sentence, is a head. */
function isKeyed(line: Measured, below: Measured | undefined): boolean {
  if (!line.key) return false;
  const isOverField = line.key.kind === "dash" && below?.key?.kind === "colon";
  return isOverField || !isDeeper(below, line) || runsOn(below);
}

function isHead(lines: readonly Measured[], at: number, line: Measured): boolean {
  if (!line.isLaidOut && NAME_AND_GAP.test(line.text)) return true;
  const endsInColon = line.ending === "colon" && !line.isLaidOut;
  const isLeadIn = endsInColon || line.ending === "dangling";
  return (
    !isLeadIn &&
    !runsOn(lines[namesEnd(lines, at, line)]) &&
    explanationOf(lines, at, line) !== undefined
  );
}

function phraseShape(lines: readonly Measured[], at: number, line: Measured): Shape | undefined {
  const below = lines[at + 1];
  if (line.gap === 0) return undefined;
  const isWrappedQuestion = below?.gap === 0 && below.ending === "question";
  if (isWrappedQuestion) return { kind: "phrase", style: "question" };
  if (line.ending !== "open" && line.ending !== "question") return undefined;
  if (line.wordCount > MOST_PHRASE_WORDS || line.isLaidOut) return undefined;
  const isApart = standsAlone(line, below) && lines[at - 1]?.ending !== "dangling";
  return isApart ? { kind: "phrase", style: line.ending } : undefined;
}

/** The shape of a line within a section, or within a block. */
export const shapeOf: ShapeOf = (lines, at, line) => {
  const { marker, note, key } = line;
  if (marker || note) {
    if (isCarriedOver(lines, at, line)) return undefined;
    return { kind: note ? "note" : "item", style: marker?.family };
  }
  const above = at > 0 ? lines[at - 1] : undefined;
  if (key?.kind === "remark" || (above && runsOn(line))) return undefined;
  const below = lines[at + 1];
  if (isLabel(line, above, below)) return { kind: "label", style: line.opening };
  if (isKeyed(line, below)) return { kind: "key", style: key?.kind };
  if (isHead(lines, at, line)) return { kind: "head", style: line.form };
  return phraseShape(lines, at, line);
};
