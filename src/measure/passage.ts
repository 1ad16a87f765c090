import { CODE, ENGLISH, SURELY_ENGLISH } from "./codeness.js";
import type { Measured } from "./line.js";

/** Right-aligned numbers and slips of the hand shift a line by this much. A block is set in by more. */
export const SLACK = 1;
/** Evidence is taken from no more lines than this, which keeps parsing linear. */
export const WINDOW = 12;

/** The index of the first line from `from` on that fails the test. */
export function endOf(
  lines: Measured[],
  from: number,
  holds: (line: Measured, index: number) => unknown,
): number {
  let end = from;
  for (let line = lines[end]; line && holds(line, end); line = lines[end]) end++;
  return end;
}

/** The opening lines of the passage at `at`, up to a blank line or a line left of `leftmost`. */
export function passageAt(
  lines: Measured[],
  at: number,
  leftmost = lines[at]?.indent ?? 0,
): Measured[] {
  const end = endOf(
    lines,
    at + 1,
    (line, index) => !line.gap && line.indent >= leftmost && index < at + WINDOW,
  );
  return lines.slice(at, end);
}

export function share<T>(all: T[], holds: (each: T, index: number) => unknown): number {
  return all.filter(holds).length / Math.max(all.length, 1);
}

export function isDeeper(line: Measured | undefined, than: Measured): boolean {
  return line !== undefined && line.indent > than.indent + SLACK;
}

export function codeness(lines: Measured[]): number {
  return lines.reduce((sum, line) => sum + line.codeness, 0) / Math.max(lines.length, 1);
}

export function isEnglish(lines: Measured[]): boolean {
  return codeness(lines) <= ENGLISH;
}

/** Whether a line is the rest of the sentence above it, which reached the margin. */
export function isWrapped(above: Measured, line: Measured | undefined): boolean {
  const breaksOff =
    ["dangling", "pause"].includes(above.ending) || (above.glue > 1 && line?.opening === "lower");
  return line?.gap === 0 && !(breaksOff ? above.isCutOff : above.isShort) && above.codeness < CODE;
}

/** Whether lines are running English: a whole sentence, or lines that wrap. */
export function isProse(lines: Measured[]): boolean {
  const [first, second] = lines;
  if (!first || first.hasColumnGap || first.codeness > CODE) return false;
  const wraps = isWrapped(first, second);
  const isClosed = [first, lines.at(-1)].some(
    (line) => line?.endsSentence || (line?.ending === "colon" && line.glue),
  );
  const isSentence = isClosed && (first.opening === "capital" || wraps);
  if (isSentence && first.hasLowerCaseWord)
    return codeness(lines) < (wraps && first.isClause ? CODE : 0);
  return (isSentence || wraps) && isEnglish(lines);
}

/** Whether the lines at `at` are sentences about the line above them, and not its body. */
export function explains(lines: Measured[], at: number): boolean {
  const above = lines[at - 1];
  const line = lines[at];
  if (!above || !line || line.codeness > CODE || line.hasColumnGap) return false;
  if (line.gap === 0 && above.form !== "call" && above.hasColumnGap) return false;
  const passage = passageAt(lines, at).filter(
    (other) => other.indent === line.indent || other.codeness < 0,
  );
  const isRemark = line.text.startsWith("(") && passage.at(-1)?.text.endsWith(")");
  if (isRemark) return above.wordCount === 1 || lines[at + passage.length]?.indent === line.indent;
  const isCapital = line.opening === "capital";
  if (above.opensBody)
    return (line.gap > 0 || !above.text.endsWith(",")) && isCapital && isProse(passage);
  const isPhrase =
    line.glue > 1 || (isCapital && line.hasLowerCaseWord && line.codeness < SURELY_ENGLISH);
  return isProse(passage) || line.form === "aside" || (isPhrase && isEnglish(passage));
}
