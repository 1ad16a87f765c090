import { SURELY_CODE } from "../../measure/codeness.js";
import { isGrammar, productionEnd } from "../../measure/grammar.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, isProse, most, passageAt } from "../../measure/passage.js";
import type { Place } from "../place.js";
import { explanationOf } from "../shapes.js";

/** The opening lines of what may be a literal block, and what is often asked about them. */
export interface Sample {
  lines: Measured[];
  /** The line after them. */
  after: Measured | undefined;
  isProse: boolean;
  /** They neither make a sentence nor lead into one. */
  isFragment: boolean;
  hasColumns: boolean;
  /** Sentences about its first line stand directly below that line. */
  isExplained: boolean;
}

/** A first word that no sentence would open with: "MaxCups", "BREW". */
const KEYWORD = /^[A-Z][a-z]*[A-Z]/;

export const opensWithKeyword = ({ text }: Measured): boolean => KEYWORD.test(text);

/** It does not begin as a sentence would. */
export const isWordless = (line: Measured): boolean =>
  line.opening !== "capital" || opensWithKeyword(line);

export const isAligned = (lines: Measured[]): boolean => most(lines, (line) => line.hasColumnGap);

function hasColumns(first: Measured, lines: Measured[]): boolean {
  if (!lines.some((line) => line.hasColumnGap)) return false;
  const outermost = lines.filter((line) => !isDeeper(line, first));
  return isAligned(lines) || isAligned(outermost) || isAligned(lines.slice(0, 2));
}

/** The lines of the passage, up to where a sentence goes on after a statement. */
function ownLines({ lines, at, line, margin }: Place): Measured[] {
  const passage = passageAt(lines, at, Math.min(margin + 1, line.indent));
  const resumesSentence = (other: Measured, index: number): boolean => {
    if (index === 0 || passage[index - 1]?.codeness !== SURELY_CODE) return false;
    // Remarks behind "#" may be wedged into the text, left of its margin.
    if (line.form === "comment" && line.indent < margin) return other.indent === margin;
    return other.indent <= margin && other.opening === "lower" && other.littleWords > 0;
  };
  const end = passage.findIndex(resumesSentence);
  return end < 0 ? passage : passage.slice(0, end);
}

export function findSample(place: Place): Sample {
  const { at, line, run } = place;
  const mayBeHead = run !== undefined && run.kind !== "key" && !line.marker;
  const explanation = mayBeHead ? explanationOf(place.lines, at, line) : undefined;
  // The explanation of a signature or a production is no part of it.
  const isSignature = explanation !== undefined && line.form === "call";
  const isExplained = explanation === productionEnd(place.lines, at, line);
  const own = isExplained && isGrammar(line) ? [line] : ownLines(place);
  const lines = isSignature ? own.slice(0, explanation - at) : own;
  const readsAsProse = isProse(lines);
  return {
    lines,
    after: place.lines[at + lines.length],
    isProse: readsAsProse,
    isFragment: !readsAsProse && !lines.at(-1)?.endsSentence && line.ending !== "colon",
    hasColumns: hasColumns(line, lines),
    isExplained,
  };
}
