import type { NumberedText } from "../pages/shown.js";

/** Offsets in a text: the first, and the one after the last. */
export interface Stretch {
  start: number;
  end: number;
}

const VISIBLE = /\S/g;
export const ANY_SPACE = /\s+/g;
const NEXT_VISIBLE = /\s*/y;

export const unspaced = (text: string): string => text.replace(ANY_SPACE, "");

/** The first offset from `at` on that is no white space, and so no sign either. */
export function skipSpace(text: string, at: number): number {
  NEXT_VISIBLE.lastIndex = at;
  return NEXT_VISIBLE.test(text) ? NEXT_VISIBLE.lastIndex : at;
}

/** The offset after the last visible character before `at`. */
export function skipSpaceBack(text: string, at: number): number {
  let start = at;
  while (start > 0 && text.charAt(start - 1).trim() === "") start--;
  return start;
}

/** A text with spaces in place of what shows in these stretches. Offsets, lines and signs stay. */
export function blanked(text: string, stretches: Stretch[]): string {
  let result = "";
  for (const { start, end } of stretches.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start);
    result += text.slice(result.length, end).replace(VISIBLE, " ");
  }
  return result + text.slice(result.length);
}

/** How many of these rising numbers are at most `most`. */
export function countUpTo(rising: ArrayLike<number>, most: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rising[middle] ?? 0) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Stretches of a file as one text, which knows the line of each offset. */
export class LinedText {
  readonly text: string;
  private readonly starts: number[] = [];
  private readonly numbers: number[] = [];

  constructor(pieces: NumberedText[]) {
    let start = 0;
    for (const { line, text } of pieces) {
      for (const [below, own] of text.split("\n").entries()) {
        this.starts.push(start);
        this.numbers.push(line + below);
        start += own.length + 1;
      }
    }
    this.text = pieces.map(({ text }) => `${text}\n`).join("");
  }

  lineAt(offset: number): number {
    return this.numbers[countUpTo(this.starts, offset) - 1] ?? 1;
  }
}
