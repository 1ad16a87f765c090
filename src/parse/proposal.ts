import type { Block } from "../document.js";
import type { Reading } from "../options.js";

/** Some blocks, and the index of the first line that they did not use. */
export type Parsed = [blocks: Block[], end: number];

/** A weight, a name that reads well after "because", and whether it holds or to what degree. */
export type Evidence = [weight: number, name: string, holds: boolean | number | undefined];

/** One way to read a passage. Prose at the margin scores zero, and the highest score wins. */
export interface Proposal {
  reading: Reading;
  score: number;
  /** The names of the evidence that spoke in favour. */
  reasons: string[];
  level?: number;
  build(): Parsed;
}

export function propose(
  reading: Reading,
  build: () => Parsed,
  base: number,
  evidence: Evidence[],
): Proposal {
  const total: Proposal = { reading, score: base, reasons: [], build };
  evidence.forEach(({ 0: weight, 1: name, 2: holds }) => {
    const added = weight * Number(holds ?? 0);
    total.score += added;
    if (added > 0) total.reasons.push(name);
  });
  return total;
}
