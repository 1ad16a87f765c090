// An author sets alike what looks alike, so such lines pull on each other across the document.
import type { Measured } from "../measure/line.js";
import { shapeOf } from "./traits.js";

/** Odds beyond this are as good as sure. */
const SURE = 4;

/** Lines look alike if they have one indent, and a key of one kind or else the same shape at each end. */
function lookOf({ indent, text, gap, key }: Measured): string {
  if (key) return `${indent} ${key.kind}`;
  return `${indent} ${gap > 0} ${shapeOf(text)} ${shapeOf(text.slice(-1))}`;
}

/** For each line, the index of the first that looks like it. */
export function firstLookAlikes(lines: Measured[]): number[] {
  const firsts = new Map<string, number>();
  return lines.map((line, at) => {
    const look = lookOf(line);
    const first = firsts.get(look) ?? at;
    if (first === at) firsts.set(look, at);
    return first;
  });
}

/** From -1 to 1, for each line: which way the odds of its look-alikes lean. Few count for less than many. */
export function leaningOfLookAlikes(firsts: number[], odds: Float32Array): Float32Array {
  const leanings = odds.map((own) => Math.max(-1, Math.min(1, own / SURE)));
  const sums = new Float32Array(odds.length);
  const counts = new Uint32Array(odds.length);
  firsts.forEach((first, at) => {
    sums[first] = (sums[first] ?? 0) + (leanings[at] ?? 0);
    counts[first] = (counts[first] ?? 0) + 1;
  });
  return leanings.map((own, at) => {
    const first = firsts[at] ?? at;
    return ((sums[first] ?? 0) - own) / (counts[first] ?? 1);
  });
}
