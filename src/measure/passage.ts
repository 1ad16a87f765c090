import type { Line } from "../document.js";
import { CODE, ENGLISH, SURELY_CODE, SURELY_ENGLISH } from "./codeness.js";
import type { Measured } from "./line.js";
import { LITTLE_WORDS } from "./words.js";

/** Right-aligned numbers and slips of the hand shift a line by this much, and no more. */
export const SLACK = 1;
/** Evidence is taken from no more lines than this, which keeps parsing linear. */
export const WINDOW = 12;

export type LineTest = (line: Measured, index: number) => boolean;

/** The index of the first line from `from` on that fails the test. */
export function endOf(lines: readonly Measured[], from: number, holds: LineTest): number {
  let end = from;
  for (let line = lines[end]; line && holds(line, end); line = lines[end]) end++;
  return end;
}

/** The opening lines of the passage at `at`, up to a blank line or a line left of `leftmost`. */
export function passageAt(
  lines: readonly Measured[],
  at: number,
  leftmost = lines[at]?.indent ?? 0,
): Measured[] {
  let end = at + 1;
  for (; end < at + WINDOW; end++) {
    const line = lines[end];
    if (!line || line.gap > 0 || line.indent < leftmost) break;
  }
  return lines.slice(at, end);
}

export function count<T>(all: readonly T[], holds: (each: T, index: number) => boolean): number {
  return all.filter(holds).length;
}

/** From 0, for none of them, to 1, for all. */
export function share<T>(all: readonly T[], holds: (each: T) => boolean): number {
  return count(all, holds) / Math.max(all.length, 1);
}

/** More than half of them. */
export function most<T>(all: readonly T[], holds: (each: T) => boolean): boolean {
  return share(all, holds) > 1 / 2;
}

export function isDeeper(line: Line | undefined, than: Line): boolean {
  return line !== undefined && line.indent > than.indent + SLACK;
}

export function isLevel(line: Line, other: Line): boolean {
  return Math.abs(line.indent - other.indent) <= SLACK;
}

/** The mean of the lines' codeness. */
export function codeness(lines: readonly { codeness: number }[]): number {
  return lines.reduce((sum, line) => sum + line.codeness, 0) / Math.max(lines.length, 1);
}

export function isEnglish(lines: readonly Measured[]): boolean {
  return codeness(lines) <= ENGLISH;
}

/** Whether a line ends a sentence, or a lead-in. */
export function isFinished(line: Measured): boolean {
  return line.endsSentence || line.ending === "colon";
}

/** Whether a line is the rest of the sentence above it, which reached the margin. */
export function isWrapped(above: Measured, line: Measured | undefined): boolean {
  if (line?.gap !== 0 || above.codeness >= CODE) return false;
  const endsInMidPhrase = above.ending === "dangling" || above.ending === "pause";
  const readsOn = above.littleWords > 1 && line.opening === "lower";
  return endsInMidPhrase || readsOn ? !above.isVeryShort : !above.isShort;
}

const closesSentence = (line: Measured): boolean =>
  line.endsSentence || (line.ending === "colon" && line.littleWords > 0);

/** Whether lines are running English: a whole sentence, or lines that wrap. */
export function isProse(lines: readonly Measured[]): boolean {
  const first = lines[0];
  if (!first || first.hasColumnGap || first.codeness > CODE) return false;
  const wraps = isWrapped(first, lines[1]);
  const isClosed = closesSentence(first) || closesSentence(lines.at(-1) ?? first);
  const isSentence = isClosed && (first.opening === "capital" || wraps);
  // A plain sentence may name a good deal of code, and one that wraps after its verb still more.
  if (isSentence && first.hasLowerCaseWord)
    return codeness(lines) < (wraps && first.isClause ? CODE : 0);
  return (isSentence || wraps) && isEnglish(lines);
}

/** A sentence has at least this many little words, counting those that programs have too. */
const FEWEST_JOINING_WORDS = 3;
const SPACED_OPERATOR = / [-+:=]?= /;

/** Whether lines wrap as one text and end in a full stop, however much code they name. */
export function isSentence(lines: readonly Measured[]): boolean {
  if (lines.at(-1)?.ending !== "stop") return false;
  const isLaidOut = (line: Measured, index: number): boolean => {
    if (line.hasColumnGap || line.codeness === SURELY_CODE) return true;
    return SPACED_OPERATOR.test(line.text) || (line.isVeryShort && index < lines.length - 1);
  };
  if (lines.some(isLaidOut)) return false;
  const words = lines.flatMap(({ text }) => text.split(" "));
  return count(words, (word) => LITTLE_WORDS.has(word)) >= FEWEST_JOINING_WORDS;
}

/** "Time to steep", or "the time to steep": English, though no sentence. */
function isPhrase(line: Measured): boolean {
  if (line.littleWords > 1) return true;
  return line.opening === "capital" && line.hasLowerCaseWord && line.codeness < SURELY_ENGLISH;
}

/** Under a single word, this many plain words are about it even if they are no phrase. */
const SHORTEST_GLOSS = 4;

/** Whether the lines at `at` are sentences about the line above them, and not its body. */
export function explains(lines: readonly Measured[], at: number): boolean {
  const above = lines[at - 1];
  const line = lines[at];
  if (!above || !line || line.codeness > CODE || line.hasColumnGap) return false;
  const continuesRow = line.gap === 0 && above.hasColumnGap && above.form !== "call";
  if (continuesRow) return false;
  const isText = (other: Measured): boolean => other.indent === line.indent || other.codeness < 0;
  const passage = passageAt(lines, at).filter(isText);
  const isInBrackets = line.text.startsWith("(") && passage.at(-1)?.text.endsWith(")");
  if (isInBrackets)
    return above.wordCount === 1 || lines[at + passage.length]?.indent === line.indent;
  if (above.opensBody) {
    const continuesArguments = line.gap === 0 && above.text.endsWith(",");
    return !continuesArguments && line.opening === "capital" && isProse(passage);
  }
  if (isProse(passage) || line.form === "aside") return true;
  const glossesName = above.wordCount === 1 && line.gap === 0 && line.wordCount >= SHORTEST_GLOSS;
  return (glossesName || isPhrase(line)) && isEnglish(passage);
}
