import type { Block } from "../document.js";
import type { Habits } from "../measure/habits.js";
import type { Measured } from "../measure/line.js";
import { SLACK } from "../measure/passage.js";
import type { Proposal } from "./construct.js";
import type { Outline } from "./outline.js";
import type { Run } from "./runs.js";

export type Container =
  /** It holds the sections, and only their titles are read there. */
  | "document"
  | "section"
  /** The text that hangs from a list's marker. */
  | "item"
  /** More text of an item, which stands level with its marker. */
  | "flush"
  /** An item that the author typed with no marker. */
  | "entry"
  | "note"
  | "definition"
  | "quote"
  | "cell";

/** What a construct may ask of the driver. */
export interface Reader {
  /** The readings of a block that began at this place, the best first. */
  readingsOf(place: Place): Proposal[];
  /** Reads lines that lie within the block at `place`. */
  readWithin(place: Place, container: Container, lines: Measured[], margin: number): Block[];
  /** What is known to begin at a line before any evidence is weighed. Only reach.ts asks. */
  knownStart(line: Measured): "title" | "block" | undefined;
}

/** Lines that become sibling blocks. */
export interface Scope {
  readonly reader: Reader;
  readonly habits: Habits;
  readonly container: Container;
  /** How many blocks lie around it. A section has none. */
  readonly depth: number;
  readonly isInTable: boolean;
  readonly lines: readonly Measured[];
  /** For each line that opens a member of a run, that run. */
  readonly runs: readonly (Run | undefined)[];
}

/** What the blocks read so far mean for the next. The driver carries it from one to another. */
export interface Setting {
  /** The indent of ordinary prose here. */
  readonly margin: number;
  /** That of the section, to which the margin may fall back. */
  readonly sectionMargin: number;
  readonly outline: Outline;
  /** The kind of the block above, in the same scope. */
  readonly previous: Block["kind"] | undefined;
}

/** A line at which a block may begin. */
export interface Place extends Setting {
  readonly scope: Scope;
  /** The lines of the scope, and the index of this one. */
  readonly lines: readonly Measured[];
  readonly at: number;
  readonly line: Measured;
  readonly above: Measured | undefined;
  readonly below: Measured | undefined;
  readonly run: Run | undefined;
  readonly hasSiblings: boolean;
  /** The text above leads into it, with a colon or an unfinished sentence. */
  readonly hasLeadIn: boolean;
  /** It stands right of the margin. */
  readonly isSetIn: boolean;
  /** It stands right of the margin, or at least of its lead-in. */
  readonly isDisplayed: boolean;
  /** It is the text beside a marker or a label, which is prose unless it plainly is not. */
  readonly isBesideMarker: boolean;
}

const OPEN_BESIDE_MARKER = new Set<Container>(["item", "entry", "note", "cell"]);

function leadsInto(above: Measured, line: Measured): boolean {
  const isUnfinished = above.ending === "colon" || above.ending === "dangling";
  return isUnfinished && !above.isLaidOut && above.indent <= line.indent + SLACK;
}

export function placeAt(scope: Scope, setting: Setting, at: number): Place {
  const { lines } = scope;
  const line = lines[at];
  if (!line) throw new RangeError(`no line at index ${at}`);
  const above = at > 0 ? lines[at - 1] : undefined;
  const run = scope.runs[at];
  const hasLeadIn = above !== undefined && leadsInto(above, line);
  const isSetIn = line.indent > setting.margin + SLACK;
  return {
    margin: setting.margin,
    sectionMargin: setting.sectionMargin,
    outline: setting.outline,
    previous: setting.previous,
    scope,
    lines,
    at,
    line,
    above,
    below: lines[at + 1],
    run,
    hasSiblings: run !== undefined && run.members.length > 1,
    hasLeadIn,
    isSetIn,
    isDisplayed: isSetIn || (hasLeadIn && line.indent > above.indent),
    isBesideMarker: at === 0 && line.gap === 0 && OPEN_BESIDE_MARKER.has(scope.container),
  };
}

/** Another line of the same scope, as it looks from here. */
export function moveTo(place: Place, at: number): Place {
  return placeAt(place.scope, place, at);
}

/** The readings that a block would have if it began at a later line, the best first. */
export function readingsAt(place: Place, at: number): Proposal[] {
  return place.scope.reader.readingsOf(moveTo(place, at));
}

export function readWithin(
  place: Place,
  container: Container,
  lines: Measured[],
  margin: number,
): Block[] {
  return place.scope.reader.readWithin(place, container, lines, margin);
}

/** The first lines of the first members of this place's run. */
export function firstMembers({ lines, run }: Place, most: number): Measured[] {
  return run?.members.slice(0, most).flatMap((at) => lines[at] ?? []) ?? [];
}

/** What a block announces belongs to it, and a display stays whole, however they are indented. */
export function isDisplayedWithin({ lines, line: first }: Place, at: number): boolean {
  const above = lines[at - 1];
  const line = lines[at];
  if (!above || !line?.isLaidOut) return false;
  if (!above.isLaidOut) return above.ending === "colon";
  return above !== first && (line.gap === 0 || line.indent >= above.indent);
}
