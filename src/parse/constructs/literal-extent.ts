// Where a literal block ends: at the first line that is better read as something else.
import { verbatim } from "../../document.js";
import { CODE, SURELY_CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import { explains, isDeeper, isEnglish, isProse, passageAt, SLACK } from "../../measure/passage.js";
import type { Built } from "../construct.js";
import { isStray, type Place, readingsAt } from "../place.js";
import { reach } from "../reach.js";
import { followsTwoColons } from "./literal-sentences.js";

/** Directly after code, a passage is more of it even if it scores this much less than prose. */
const MOMENTUM = 2.5;

/** A literal block, as far as it has been read. */
interface SoFar {
  /** Its left edge. */
  left: number;
  /** A prompt has been seen, so plain words may be what the command printed. */
  isSession: boolean;
}

/** Whether a line goes on with the drawing, the columns or the record above it. */
function keepsLayout({ lines }: Place, at: number, line: Measured, left: number): boolean {
  const above = lines[at - 1] ?? line;
  if (line.hasColumnGap) return true;
  if (line.key && (above.key || above.indent > left)) return true;
  const isCaption = line.littleWords === 0 && (line.ending === "open" || lines[at + 1]?.gap === 0);
  return above.form === "drawing" && isCaption;
}

function resumesProse({ lines }: Place, at: number, line: Measured): boolean {
  const passage = passageAt(lines, at).filter(({ indent }) => indent === line.indent);
  const isWorded = line.littleWords > 0 || line.ending !== "open";
  return isProse(passage) || (isWorded && isEnglish(passage));
}

/** Whether a line directly below the block is more of it. */
function touches(place: Place, at: number, line: Measured, { left, isSession }: SoFar): boolean {
  const { lines, margin } = place;
  const above = lines[at - 1] ?? line;
  if (line.indent > left) {
    const isUnderSignature = above.form === "call" && isDeeper(line, above);
    return !isUnderSignature || !explains(lines, at);
  }
  if (line.indent === left && (left > margin || isSession)) return true;
  // "--" over "-- Drop the pots" is a comment, and no item.
  if (above.text === line.marker?.text) return true;
  if (keepsLayout(place, at, line, left)) return true;
  const isBackAtMargin = line.indent < left && line.indent <= margin;
  if (isBackAtMargin) return line.codeness > CODE && line.opening !== "lower" && !line.marker;
  if (line.codeness > CODE) return true;
  return !line.marker && !line.note && !resumesProse(place, at, line);
}

/** Whether a passage shows by itself that it begins something new. */
function opensBlock(place: Place, at: number, line: Measured): boolean {
  const { lines, margin } = place;
  const isRuled = line.form === "rule" || lines[at + 1]?.form === "drawing";
  const isMarked = isRuled || line.marker !== undefined || line.note !== undefined;
  const isLeadIn = line.ending === "colon" && line.indent <= margin;
  if (isMarked && !isLaidOutAlike(place, at, line)) return true;
  return isLeadIn || isProse(passageAt(lines, at));
}

/** A statement level with an indented block needs no weighing. */
function isPlainlyMore({ margin }: Place, line: Measured, left: number): boolean {
  const isStatement = line.codeness === SURELY_CODE && !line.marker && line.form !== "rule";
  return isStatement && line.indent >= left && left > margin && line.form !== "drawing";
}

/** A drawing goes on below its blank line, and so do columns. */
function isLaidOutAlike({ lines }: Place, at: number, line: Measured): boolean {
  const above = lines[at - 1] ?? line;
  return above.form === "drawing" || (line.hasColumnGap && above.hasColumnGap);
}

/** Whether a passage would be a literal block by itself, or so nearly that momentum carries it. */
function isCarriedOn(place: Place, at: number, line: Measured): boolean {
  const readings = readingsAt(place, at);
  const literal = readings.find(({ construct }) => construct.reading === "literal");
  const winner = readings[0]?.construct.reading;
  if (winner === "literal") return true;
  if (!literal || winner === "title" || winner === "term") return false;
  return literal.score > -MOMENTUM && !opensBlock(place, at, line);
}

/** Whether a passage after a blank line is more of the block. */
function resumes(place: Place, at: number, line: Measured, { left, isSession }: SoFar): boolean {
  if (line.indent > left + SLACK) return isSession || !explains(place.lines, at);
  if (line.indent < place.sectionMargin || line.key?.kind === "remark") return false;
  if (isPlainlyMore(place, line, left)) return true;
  const comesOut = line.indent < left && (line.indent <= place.margin || line.codeness < CODE);
  if (!comesOut) return isCarriedOn(place, at, line);
  if (!isLaidOutAlike(place, at, line)) return false;
  return readingsAt(place, at)[0]?.construct.reading === "literal";
}

function isMoreOfBlock(place: Place, at: number, line: Measured, soFar: SoFar): boolean {
  if (line.display && line.display === place.lines[at - 1]?.display) return true;
  return line.gap > 0 ? resumes(place, at, line, soFar) : touches(place, at, line, soFar);
}

function literalEnd(place: Place): number {
  const { above, line: first } = place;
  // An author who wrote reST has said where it ends.
  if (above && followsTwoColons(place))
    return reach(place, place.at + 1, ({ indent }) => indent > above.indent);
  // One line that juts out to the left does not make all the text below it deeper.
  const left = isStray(place, place.at)
    ? Math.max(first.indent, place.sectionMargin)
    : first.indent;
  const soFar = { left, isSession: first.form === "prompt" };
  return reach(place, place.at + 1, (line, at) => {
    if (isStray(place, at)) return true;
    const isMore = isMoreOfBlock(place, at, line, soFar);
    if (line.gap > 0 && line.indent <= soFar.left) soFar.isSession = false;
    if (line.form === "prompt") soFar.isSession = true;
    soFar.left = Math.min(soFar.left, line.indent);
    return isMore;
  });
}

export function buildLiteral(place: Place): Built {
  const end = literalEnd(place);
  return { blocks: [verbatim("literal", place.lines.slice(place.at, end))], end };
}
