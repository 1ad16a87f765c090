import type { Block } from "../document.js";
import type { Habits } from "../measure/habits.js";
import type { Measured } from "../measure/line.js";
import { INDENT_STEP } from "../measure/passage.js";
import type { Reading } from "../options.js";
import type { Weight } from "./evidence.js";
import type { Outline } from "./outline.js";
import type { Run } from "./runs.js";

/** What is known of the whole document, and what a construct may ask of the driver. */
export interface Context extends Habits {
  outline: Outline;
  lastLine: number;
  /** Whether a user's answer waits for the passage at this line. */
  isAnswered(line: Measured): boolean;
  /** The readings of a block that began at this line, the best first. */
  readingsAt(scope: Scope, at: number): Proposal[];
  /** Reads lines that lie within a block of `parent`. */
  parseWithin(parent: Scope, container: Container, lines: Measured[], margin: number): Block[];
}

/** The document holds the sections, and only their titles are read there. A continuation is no block of its own. */
export type Container = "document" | "section" | "item" | "note" | "definition" | "quote" | "cell" | "continuation";

/** Lines that become sibling blocks. */
export interface Scope {
  context: Context;
  container: Container;
  depth: number;
  lines: Measured[];
  /** The indent of ordinary prose at the point reached. */
  margin: number;
  /** The margin of the section, to which a subtitle's deeper text falls back. */
  outerMargin: number;
  /** For each line that opens a member of a run, that run. */
  runs: (Run | undefined)[];
  /** The blocks read so far. */
  blocks: Block[];
}

/** The point at which a block may begin. */
export interface Place {
  scope: Scope;
  at: number;
  line: Measured;
  above: Measured | undefined;
  below: Measured | undefined;
  run: Run | undefined;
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
export interface Proposal extends Weight {
  reading: Reading;
  level?: number;
  build(): Parsed;
}

export type Construct = (place: Place) => Proposal | undefined;

export function placeAt(scope: Scope, at: number): Place {
  const { lines, runs } = scope;
  const line = lines[at];
  if (!line) throw new RangeError(`no line at index ${at}`);
  return { scope, at, line, above: lines[at - 1], below: lines[at + 1], run: runs[at], forced: false };
}

export function isSetIn({ line, scope }: Pick<Place, "line" | "scope">): boolean {
  return line.indent >= scope.margin + INDENT_STEP;
}

/** Whether this is the text beside a list marker or a label, which is prose unless it plainly is not. */
export function opensContainer({ at, scope, line }: Place): boolean {
  return at === 0 && line.gap === 0 && ["item", "note", "cell"].includes(scope.container);
}

/** Whether the text above leads into this passage, with a colon or an unfinished sentence. */
export function hasLeadIn({ above, line }: Place): boolean {
  if (!above || above.indent > line.indent + 1 || above.opensBody) return false;
  return above.ending === "colon" || above.ending === "dangling";
}

export const NAMES_SAMPLE = /\b(?:examples?|output|syntax|usage|format|form|code|e\.g\.)(?: \w+){0,2}:?$/i;

export function announcesSample(place: Place): boolean {
  return hasLeadIn(place) && NAMES_SAMPLE.test(place.above?.text ?? "");
}

/** Whether a passage is set in from the margin, or at least from its lead-in. */
export function isDisplayed(place: Place): boolean {
  return isSetIn(place) || (hasLeadIn(place) && place.line.indent > (place.above?.indent ?? 0));
}

/** Whether a line belongs to the code around it though it stands left of all text, as a comment in column 0 may. */
export function isStray({ lines, outerMargin }: Scope, at: number): boolean {
  const [line, below] = [lines[at], lines[at + 1]];
  if (!line || line.indent >= outerMargin || (line.indent > 0 && line.form !== "comment")) return false;
  return line.form !== "rule" && line.codeness > 0 && (line.gap === 0 || (below?.gap === 0 && below.indent > 0));
}
