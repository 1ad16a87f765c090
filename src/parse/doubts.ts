import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Span } from "../document.js";
import { share, WINDOW } from "../measure/passage.js";
import type { Reading } from "../options.js";
import type { Anchors } from "../text/anchors.js";
import { levelOf, type Proposal, reasonsFor } from "./construct.js";
import type { Place } from "./place.js";
import type { Run } from "./runs.js";

/**
 * A win by no more than this many points is a close call. Editors differ over structure that the
 * author did not mark, so it is doubted even after a fair win. `npm run doubts` measures this.
 */
const CLOSE_WIN = { literal: 7, title: 4, list: 8, term: 8, table: 4 };
/** The same for a win of prose over each other reading. It makes a good page, but not of code. */
const CLOSE_WIN_OF_PROSE = { title: 3, list: 4, term: 1, literal: 5, table: 8 };
/** Markers leave little doubt, unless the items open with headlines, as titles and terms do. */
const CLOSE_WIN_OF_MARKED_LIST = 3;

/** Each anchor costs a search of the document, and nobody reviews more than this in one. */
const MOST_DOUBTS = 200;
const LONGEST_QUOTE = 32;

interface Side {
  reading: Reading;
  reasons: string[];
  level: number | undefined;
}

interface CloseCall extends Span {
  taken: Side;
  runnerUp: Side;
  /** The first lines of the other members of its run that were read alike. */
  siblings: number[];
}

const isProse = (reading: Reading): reading is "paragraph" | "quotation" =>
  reading === "paragraph" || reading === "quotation";

function hasHeadlines({ lines, run, hasSiblings }: Place): boolean {
  const isHeadline = (at: number): boolean => {
    const line = lines[at];
    return line?.isVeryShort === true && (lines[at + 1]?.indent ?? 0) > line.indent;
  };
  return hasSiblings && share(run?.members.slice(0, WINDOW) ?? [], isHeadline) >= 1 / 2;
}

function isClose(taken: Proposal, other: Proposal): boolean {
  const winner = taken.construct.reading;
  const loser = other.construct.reading;
  const lead = taken.score - other.score;
  if (winner === loser) return false;
  if (isProse(winner)) return !isProse(loser) && lead <= CLOSE_WIN_OF_PROSE[loser];
  const isPlainList = winner === "list" && taken.place.line.marker && !hasHeadlines(taken.place);
  return lead <= (isPlainList ? CLOSE_WIN_OF_MARKED_LIST : CLOSE_WIN[winner]);
}

/** A block that opens an item or a quotation shares its line, and an answer means the outer one. */
function canBeAnswered({ scope, at, line }: Place): boolean {
  return scope.depth === 0 || at > 0 || (line.gap > 0 && scope.container !== "quote");
}

function sideOf(proposal: Proposal): Side {
  const { reading } = proposal.construct;
  return { reading, reasons: reasonsFor(proposal), level: levelOf(proposal) };
}

const nameOf = (reading: Reading): string => (reading === "literal" ? "literal block" : reading);

function describe({ reading, reasons }: Side): string {
  const list = [reasons.slice(0, -1).join(", "), reasons.at(-1)].filter(Boolean).join(" and ");
  return `a ${nameOf(reading)} because ${list || "of its shape"}`;
}

function shorten(passage: string): string {
  if (passage.length <= LONGEST_QUOTE) return passage;
  return `${passage.slice(0, LONGEST_QUOTE).trimEnd()}…`;
}

function toDiagnostic(call: CloseCall, anchors: Anchors): Diagnostic {
  const { first, last, taken, runnerUp, siblings } = call;
  const hasSiblings = siblings.length > 0;
  const together = hasSiblings ? `, with ${siblings.length} more like it,` : "";
  const level = taken.level ?? runnerUp.level;
  const doubt = {
    ...anchors.describe(first, last),
    taken: taken.reading,
    runnerUp: runnerUp.reading,
    ...(level && { level }),
    reason: `read${together} as ${describe(taken)}; it may be ${describe(runnerUp)}`,
    ...(hasSiblings && { siblings }),
  };
  const more = hasSiblings ? ` and ${siblings.length} more` : "";
  const message = `"${shorten(doubt.passage)}"${more}: or a ${nameOf(runnerUp.reading)}?`;
  return { ...diagnostic(`doubt-${taken.reading}`, first, message), endLine: last, doubt };
}

/** The close calls of a document, one for each run. */
export class Doubts {
  /** By line. Of several calls on one line only the outermost, which comes last, is kept. */
  private readonly calls = new Map<number, CloseCall>();
  private readonly ofRuns = new Map<Run, CloseCall | "accepted">();

  /** The user has answered here. To accept the reading of one member is to accept its run's. */
  settle({ line, run }: Place, isAccepted: boolean): void {
    this.calls.delete(line.number);
    if (run && isAccepted && !this.ofRuns.has(run)) this.ofRuns.set(run, "accepted");
  }

  /** An answer within a cell would end its table, so nothing there is asked about. */
  dropWithin({ first, last }: Span): void {
    for (let line = first + 1; line <= last; line++) this.calls.delete(line);
  }

  /** Notes how close the choice was for the block that ends at line `last`. */
  record(taken: Proposal, proposals: Proposal[], last: number): void {
    const { line, above, run } = taken.place;
    const shared = run && this.ofRuns.get(run);
    if (shared === "accepted") return;
    if (shared) {
      if (shared.taken.reading !== taken.construct.reading) return;
      shared.siblings.push(line.number);
      const isAdjacent = above !== undefined && above.number <= shared.last;
      if (isAdjacent) shared.last = last;
      return;
    }
    if (!canBeAnswered(taken.place) || this.calls.size >= MOST_DOUBTS) return;
    const runnerUp = proposals.find(
      (other) => isClose(taken, other) && reasonsFor(other).length > 0,
    );
    if (!runnerUp) return;
    const sides = { taken: sideOf(taken), runnerUp: sideOf(runnerUp) };
    const call = { ...sides, first: line.number, last, siblings: [] };
    this.calls.set(line.number, call);
    if (run) this.ofRuns.set(run, call);
  }

  report(anchors: Anchors): Diagnostic[] {
    return [...this.calls.values()].map((call) => toDiagnostic(call, anchors));
  }
}
