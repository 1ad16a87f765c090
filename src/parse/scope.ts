import type { Block } from "../document.js";
import type { Habits } from "../measure/habits.js";
import type { Measured } from "../measure/line.js";
import { SLACK } from "../measure/passage.js";
import type { Reading } from "../options.js";
import type { Outline } from "./outline.js";
import type { Proposal } from "./proposal.js";
import type { Run } from "./runs.js";

/** What is known of the whole document, and what a construct may ask of the driver. */
export interface Context extends Habits {
  outline: Outline;
  lastLine: number;
  /** What a user's answer says of the passage at this line. */
  answerAt(line: Measured): Reading | undefined;
  /** The readings of a block that began at this line, the best first. */
  readingsAt(scope: Scope, at: number): Proposal[];
  /** Reads lines that lie within a block of `parent`. */
  parseWithin(parent: Scope, container: Container, lines: Measured[], margin: number): Block[];
}

/** The document holds the sections, and only their titles are read there. An item may have flush text. */
export type Container =
  "document" | "section" | "item" | "entry" | "flush" | "note" | "definition" | "quote" | "cell";

/** Lines that become sibling blocks. */
export interface Scope {
  context: Context;
  container: Container;
  depth: number;
  isInCell: boolean;
  lines: Measured[];
  /** The indent of ordinary prose at the point reached, and that of the section, to which it may fall back. */
  margin: number;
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
  hasSiblings: boolean;
  /** The text above leads into it, with a colon or an unfinished sentence, and may call it a sample. */
  hasLeadIn: boolean;
  isSample: boolean;
  /** It is set in from the margin; if it is displayed, at least from its lead-in. */
  isSetIn: boolean;
  isDisplayed: boolean;
  /** It is the text beside a list marker or a label, which is prose unless it plainly is not. */
  opensContainer: boolean;
  /** The user has said what stands here, so a construct should fit it if it can at all. With `last`, this line stands for all up to that. */
  forced?: { level?: number; last?: number };
}

export const NAMES_SAMPLE =
  /\b(?:examples?|output|prints?|syntax|usage|format|form|code|lines?|like)(?: \w+){0,2}:?$/i;

export function placeAt(scope: Scope, at: number): Place {
  const above = scope.lines[at - 1];
  const line = scope.lines[at];
  const below = scope.lines[at + 1];
  const run = scope.runs[at];
  if (!line) throw new RangeError(`no line at index ${at}`);
  const leadsIn = (above?.ending === "colon" || above?.ending === "dangling") && !above.opensBody;
  const hasLeadIn = leadsIn && above.indent <= line.indent + SLACK;
  const isSetIn = line.indent > scope.margin + SLACK;
  const isDisplayed = isSetIn || (hasLeadIn && line.indent > above.indent);
  const opensContainer =
    at === 0 && line.gap === 0 && ["item", "entry", "note", "cell"].includes(scope.container);
  const hasSiblings = run?.members[1] !== undefined;
  const isSample = hasLeadIn && NAMES_SAMPLE.test(above.text);
  return {
    scope,
    at,
    line,
    above,
    below,
    run,
    hasSiblings,
    hasLeadIn,
    isSample,
    isSetIn,
    isDisplayed,
    opensContainer,
  };
}

/** Whether a line belongs to the code around it though it stands left of all text, as a comment in column 0 may. */
export function isStray({ lines, outerMargin }: Scope, at: number): boolean {
  const line = lines[at];
  const below = lines[at + 1];
  if (line?.isFenced) return true;
  if (!line || line.indent >= outerMargin || (line.indent > 0 && line.form !== "comment"))
    return false;
  const isCode =
    line.codeness > 0 ||
    (line.wordCount === 1 && line.opening === "lower" && line.ending === "colon");
  return (
    line.form !== "rule" && isCode && (line.gap === 0 || (below?.gap === 0 && below.indent > 0))
  );
}
