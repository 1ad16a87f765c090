import type { Block } from "../document.js";
import type { Reading } from "../options.js";
import type { Place, Setting } from "./place.js";

/** The four strengths of evidence. Each counts against a reading with a minus before it. */
export const WEAK = 1;
export const FAIR = 2;
export const STRONG = 4;
export const DECISIVE = 8;

/** One question about a passage. `Found` is what its construct found there. */
export interface Evidence<Found = unknown> {
  /** It reads well after "because". */
  because: string;
  weight: number;
  /** Yes or no; or, for a few questions of degree, how far: at most 1. */
  holds(place: Place, found: Found): boolean | number;
}

export interface Built {
  blocks: Block[];
  /** The index of the first line that the blocks did not use. */
  end: number;
  /** What is different for the text that follows, such as its margin after a title. */
  changes?: Partial<Setting>;
}

/** One kind of block: when it is likely, and how it is built. */
export interface Construct<Found = unknown> {
  name: string;
  /** What a doubt calls it. */
  reading: Reading;
  /** It reads the members of a run one at a time, so they vote on it. */
  isVotedOn?: boolean;
  /** The cheap question: whether it could stand here at all. */
  couldStand(place: Place): boolean;
  /** Gathers what its evidence asks about, from a bounded number of lines. It may still decline. */
  find(place: Place): Found | undefined;
  /** Its score before any evidence: zero, or a strength. */
  prior: number;
  evidence: readonly Evidence<Found>[];
  /** What a doubt says of a reading that needs no evidence, such as prose. */
  plainReason?: string;
  /** The level that it would have, if it is a title. */
  levelOf?(place: Place, found: Found): number;
  /** Only the winner is built, and only here is its full extent found. */
  build(place: Place, found: Found): Built;
}

/** One way to read a passage. Prose at the margin scores zero, and the highest score wins. */
export interface Proposal {
  construct: Construct;
  place: Place;
  found: unknown;
  score: number;
  /** The part of the score that comes from the votes of its run. */
  pull: number;
}

/** What one piece of evidence adds to the score of a proposal. */
export function pointsOf(evidence: Evidence, place: Place, found: unknown): number {
  return evidence.weight * Number(evidence.holds(place, found));
}

/** Weighs a construct's evidence, without the cheap question and without the votes. */
export function propose(construct: Construct, place: Place): Proposal | undefined {
  const found = construct.find(place);
  if (found === undefined) return undefined;
  let score = construct.prior;
  for (const evidence of construct.evidence) score += pointsOf(evidence, place, found);
  return { construct, place, found, score, pull: 0 };
}

export function build({ construct, place, found }: Proposal): Built {
  return construct.build(place, found);
}

export function levelOf({ construct, place, found }: Proposal): number | undefined {
  return construct.levelOf?.(place, found);
}

/** The names of the evidence that speaks for a proposal. */
export function reasonsFor({ construct, place, found, pull }: Proposal): string[] {
  if (construct.plainReason) return [construct.plainReason];
  const inFavour = construct.evidence.filter((evidence) => pointsOf(evidence, place, found) > 0);
  const reasons = inFavour.map(({ because }) => because);
  return pull > 0 ? [...reasons, "its siblings have the same shape"] : reasons;
}
