import type { Block, Line } from "../document.js";
import type { Reading } from "../options.js";
import type { Outline } from "./outline.js";

/** What is known of the whole document, and of the section being read. */
export interface Context {
  /** The indent of the document's ordinary prose. */
  bodyIndent: number;
  /** The column at which the author wraps prose. */
  wrapWidth: number;
  /** For each label, the last line that opens with it. */
  noteLines: Map<string, number>;
  /** The labels that stand in brackets within a line. */
  cited: Set<string>;
  outline: Outline;
  inNotesSection: boolean;
  /** Whether a user's answer waits for the passage at this line. */
  isAnswered(line: Line): boolean;
  /** Reads lines that lie within a block of `parent`. */
  parseWithin(parent: Scope, container: Container, lines: Line[], margin: number): Block[];
}

/** A continuation is the paragraphs under a hanging indent, which join the blocks around them. */
export type Container = "body" | "item" | "note" | "definition" | "quote" | "cell" | "continuation";

/** A run of lines that become sibling blocks. */
export interface Scope {
  context: Context;
  container: Container;
  depth: number;
  lines: Line[];
  /** The indent of ordinary prose at the point reached. */
  margin: number;
  /** The margin that a subtitle's deeper text may fall back to. */
  outerMargin: number;
  /** The blocks read so far. */
  blocks: Block[];
}

/** The point at which a block begins. */
export interface Place {
  scope: Scope;
  at: number;
  line: Line;
  /** The user has said what stands here, so a construct should fit it if it can at all. */
  forced: boolean;
  /** The level that the user gave a title. */
  level?: number;
}

export interface Parsed {
  blocks: Block[];
  /** The index of the first line not used. */
  end: number;
}

/** One way to read a passage. Prose at the margin scores zero, and the highest score wins. */
export interface Proposal {
  reading: Reading;
  score: number;
  /** The evidence, in words that follow "because". */
  reason: string;
  level?: number;
  build(): Parsed;
}

export type Construct = (place: Place) => Proposal | undefined;

/** A piece of evidence: its weight if it applies, and how to tell a reader of it. */
export type Evidence = [applies: boolean, weight: number, reason?: string];

export const NO_REASON = "of its shape";

/** Adds up what applies, and keeps the words for what speaks in favour. */
export function weigh(base: number, evidence: Evidence[]): { score: number; reason: string } {
  let score = base;
  const reasons: string[] = [];
  for (const entry of evidence) {
    if (!entry[0]) continue;
    score += entry[1];
    if (entry[2]) reasons.push(entry[2]);
  }
  const last = reasons.pop() ?? NO_REASON;
  return { score, reason: reasons.length > 0 ? `${reasons.join(", ")} and ${last}` : last };
}
