// The shape of a line says which other lines could be its siblings.
import { CODE, MAYBE_CODE } from "../measure/codeness.js";
import { productionEnd } from "../measure/grammar.js";
import type { Measured } from "../measure/line.js";
import {
  endOf,
  explains,
  isDeeper,
  isFinished,
  isWrapped,
  passageAt,
  WINDOW,
} from "../measure/passage.js";

export interface Shape {
  kind:
    | "note" // [1] On steeping
    | "item" // - Warm the pot
    | "label" // Green tea:
    | "key" // Lid: keeps the heat in
    | "head" // pour(cups), over its explanation
    | "phrase"; // Warming up
  /** What else siblings must share, such as the family of their markers. */
  style: string | undefined;
}

export type ShapeOf = (lines: readonly Measured[], at: number, line: Measured) => Shape | undefined;

const MOST_LABEL_WORDS = 7;
const MOST_LITTLE_WORDS_IN_LABEL = 2;
const MOST_PHRASE_WORDS = 12;
const MOST_SIGNATURE_LINES = 3;
/** "(unused)", in place of an explanation. */
const WORD_IN_BRACKETS = /^[([][A-Za-z]+[)\]]$/;

/** The index of the first sentence that explains a line from deeper below, perhaps after code. */
function ownExplanationOf(
  lines: readonly Measured[],
  at: number,
  head: Measured,
): number | undefined {
  const isAnotherSignature = (line: Measured, index: number): boolean => {
    if (head.littleWords > 0 || index >= at + MOST_SIGNATURE_LINES) return false;
    return line.gap === 0 && line.indent === head.indent && line.form === "call";
  };
  const from = endOf(lines, productionEnd(lines, at, head), isAnotherSignature);
  // Under a line that opens a body of code, only the very next passage can explain it.
  const end = head.opensBody ? from + 1 : from + WINDOW;
  for (let index = from; index < end && isDeeper(lines[index], head); index++) {
    const opensPassage = index === from || lines[index]?.gap !== 0;
    if (opensPassage && explains(lines, index)) return index;
  }
  return undefined;
}

/** Whether an entry nearby is explained in the column of this one's text, with no text between. */
function hasExplainedSibling(lines: readonly Measured[], at: number, step: 1 | -1): boolean {
  const indent = lines[at]?.indent ?? 0;
  const column = lines[at + 1]?.indent;
  for (let index = at + step; Math.abs(index - at) <= WINDOW; index += step) {
    const line = lines[index];
    if (!line || line.indent < indent) return false;
    if (line.indent > indent) continue;
    const below = lines[index + 1];
    if (below?.gap !== 0 || below.indent !== column || !couldHead(line, below)) return false;
    if (explains(lines, index + 1)) return true;
  }
  return false;
}

/** The same, where a word or two pass for an explanation if the entries beside them have one. */
export function explanationOf(
  lines: readonly Measured[],
  at: number,
  head: Measured,
): number | undefined {
  const own = ownExplanationOf(lines, at, head);
  const below = lines[at + 1];
  if (own !== undefined || below?.gap !== 0 || !isDeeper(below, head)) return own;
  const isStatement = below.codeness > CODE && below.wordCount > 1;
  const isSignature = head.form === "call" && !WORD_IN_BRACKETS.test(below.text);
  const isCode = head.opensBody || isSignature || below.hasColumnGap || isStatement;
  if (isCode || below.marker || !couldHead(head, below)) return undefined;
  const isEntry = hasExplainedSibling(lines, at, 1) || hasExplainedSibling(lines, at, -1);
  return isEntry ? at + 1 : undefined;
}

/** Whether a dash, a number or a citation has merely wrapped to the start of a line. */
function isCarriedOver(lines: readonly Measured[], at: number, line: Measured): boolean {
  const above = lines[at - 1];
  if (above?.indent !== line.indent || !isWrapped(above, line)) return false;
  const citesOn = line.note !== undefined && above.text.endsWith("]");
  if (isFinished(above) && !citesOn) return false;
  const after = line.marker ? passageAt(lines, at).slice(1) : [];
  if (isDeeper(after[0], line)) return false;
  let from = at;
  while (from > Math.max(at - WINDOW, 0) && lines[from]?.gap === 0) from--;
  const opensAlike = ({ indent, marker, note }: Measured): boolean =>
    indent === line.indent && marker?.family === line.marker?.family && !note === !line.note;
  return !lines.slice(from, at).some(opensAlike) && !after.some(opensAlike);
}

/** Whether a line could begin something, and is not plainly the middle of a paragraph. */
function startsAfresh(line: Measured, above: Measured | undefined): boolean {
  if (!above || line.gap > 0) return true;
  return above.isShort || above.ending === "colon" || isDeeper(above, line);
}

/** No more of its text stands directly under it. */
export function standsAlone(line: Measured, below: Measured | undefined): boolean {
  return below?.gap !== 0 || isDeeper(below, line);
}

/** Its sentence goes on in the line below. */
function wrapsOn(line: Measured, below: Measured | undefined): boolean {
  const isLongEnglish = line.wordCount > MOST_LABEL_WORDS && line.codeness < 0;
  return (line.littleWords > 0 || isLongEnglish) && isWrapped(line, below);
}

function isLabel(
  line: Measured,
  above: Measured | undefined,
  below: Measured | undefined,
): boolean {
  if (line.ending !== "colon" || line.isClause || line.opensBody) return false;
  if (line.wordCount > MOST_LABEL_WORDS || line.littleWords > MOST_LITTLE_WORDS_IN_LABEL)
    return false;
  const endsParagraph = line.gap === 0 && above?.indent === line.indent;
  return !endsParagraph && standsAlone(line, below);
}

/** A key that stands over deeper text, which is not the rest of its sentence, is a head. */
function isKeyed(line: Measured, below: Measured | undefined): boolean {
  if (!line.key) return false;
  const hangsFromKey = below?.gap === 0 && below.indent === line.indent + line.key.length;
  const goesOnBelow = below?.gap === 0 && below.opening === "lower" && !below.marker;
  const readsOn = line.key.kind === "dash" && goesOnBelow;
  if ((hangsFromKey || readsOn) && line.codeness < 0) return true;
  const isOverField = line.key.kind === "dash" && line.endsSentence && below?.key?.kind === "colon";
  return isOverField || !isDeeper(below, line) || wrapsOn(line, below);
}

/** Whether a line with a key, directly under a full one, is the next entry. */
function isNextKey(lines: readonly Measured[], at: number, line: Measured): boolean {
  const above = lines[at - 1];
  if (!line.key || !above) return false;
  // Several fields may close a paragraph.
  const below = lines[at + 1];
  if (!above.key)
    return above.endsSentence && below?.gap === 0 && below.key?.kind === line.key.kind;
  return above.endsSentence || line.opening === "capital" || !line.key.name.includes(" ");
}

function couldHead(line: Measured, below: Measured | undefined): boolean {
  const endsInColon = line.ending === "colon" && line.codeness < MAYBE_CODE;
  const isLeadIn = endsInColon || line.ending === "dangling";
  return !isLeadIn && !line.marker && line.form !== "comment" && !wrapsOn(line, below);
}

function isHead(lines: readonly Measured[], at: number, line: Measured): boolean {
  return (
    couldHead(line, lines[productionEnd(lines, at, line)]) &&
    explanationOf(lines, at, line) !== undefined
  );
}

function phraseShape(lines: readonly Measured[], at: number, line: Measured): Shape | undefined {
  const below = lines[at + 1];
  if (line.gap === 0) return undefined;
  const isWrappedQuestion = below?.gap === 0 && below.ending === "question";
  if (isWrappedQuestion) return { kind: "phrase", style: "question" };
  if (line.ending !== "open" && line.ending !== "question") return undefined;
  if (line.wordCount > MOST_PHRASE_WORDS || line.codeness >= MAYBE_CODE) return undefined;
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
  if (key?.kind === "remark") return undefined;
  const above = at > 0 ? lines[at - 1] : undefined;
  if (!startsAfresh(line, above))
    return isNextKey(lines, at, line) ? { kind: "key", style: key?.kind } : undefined;
  const below = lines[at + 1];
  if (isLabel(line, above, below)) return { kind: "label", style: line.opening };
  if (isKeyed(line, below)) return { kind: "key", style: key?.kind };
  if (isHead(lines, at, line)) return { kind: "head", style: line.form };
  return phraseShape(lines, at, line);
};
