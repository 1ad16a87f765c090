import type { Line } from "../document.js";
import type { Measured } from "./line.js";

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

/** Whether a line is more of the text directly above it. */
export function runsOn(line: Measured | undefined): boolean {
  return line !== undefined && !line.startsAnew && !line.isLaidOut;
}
