import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Span } from "../document.js";
import { share, WINDOW } from "../measure/passage.js";
import type { Reading } from "../options.js";
import type { Anchors } from "../text/anchors.js";
import type { Proposal } from "./proposal.js";
import type { Run } from "./runs.js";
import type { Place } from "./scope.js";

/**
 * A win by less than this is a close call. Structure that the author did not mark is what editors differ over, so
 * it is doubted even after a fair win. Prose makes a good page unless it may be code or a table.
 */
const WHEN_TAKEN = { literal: 1.5, title: 3, list: 7, term: 7, table: 9 };
const AGAINST_PROSE = {
  paragraph: 0,
  quotation: 0,
  title: 1.5,
  list: 2,
  term: 2,
  literal: 4.5,
  table: 9,
};
/** Markers leave little doubt, unless the items open with headlines, as titles and terms do. */
const MARKED_LIST = { plain: 3, headed: 9 };
/** Each anchor costs a search of the document, and nobody reviews more than this in one. */
const MOST_DOUBTS = 200;
const LONGEST_QUOTE = 32;

interface CloseCall extends Span {
  taken: Proposal;
  runnerUp: Proposal;
  siblings: number[];
}

const nameOf = (reading: Reading): string => (reading === "literal" ? "literal block" : reading);

function describe({ reading, reasons }: Proposal): string {
  const list = [reasons.slice(0, -1).join(", "), reasons.at(-1)].filter(Boolean).join(" and ");
  return `a ${nameOf(reading)} because ${list || "of its shape"}`;
}

function closeMargin(
  { scope: { lines }, line, run, hasSiblings }: Place,
  taken: Reading,
  other: Reading,
): number {
  if (taken === "paragraph" || taken === "quotation") return AGAINST_PROSE[other];
  if (taken !== "list" || !line.marker) return WHEN_TAKEN[taken];
  const isHeadline = (at: number): boolean =>
    !!lines[at]?.isCutOff && (lines[at + 1]?.indent ?? 0) > lines[at].indent;
  return hasSiblings && share(run?.members.slice(0, WINDOW) ?? [], isHeadline) >= 1 / 2
    ? MARKED_LIST.headed
    : MARKED_LIST.plain;
}

/** The close calls of a document, one for each run. */
export class Doubts {
  /** By line. An answer names a line, so of several calls on one only the outermost, which comes last, is kept. */
  private readonly calls = new Map<number, CloseCall>();
  private readonly ofRuns = new Map<Run | undefined, CloseCall | undefined>();

  /** To accept the reading of one member is to accept that of its run. */
  settle({ line, run }: Place, isAccepted: boolean): void {
    this.calls.delete(line.number);
    if (run && isAccepted && !this.ofRuns.has(run)) this.ofRuns.set(run, undefined);
  }

  /** An answer within a cell would end its table, so nothing there is asked about. */
  dropWithin({ first, last }: Span): void {
    for (let line = first + 1; line <= last; line++) this.calls.delete(line);
  }

  record(place: Place, [taken, ...others]: Proposal[], last: number): void {
    const { scope, at, line, above, run } = place;
    const shared = this.ofRuns.get(run);
    if (shared && shared.taken.reading === taken?.reading) {
      shared.siblings.push(line.number);
      if (above && above.number <= shared.last) shared.last = last;
    }
    // A block that opens a list item or a quotation shares its line, and an answer there would mean the outer one.
    const isOutermost =
      scope.depth === 0 || at > 0 || (line.gap > 0 && scope.container !== "quote");
    if (!taken || !isOutermost || this.ofRuns.has(run) || this.calls.size >= MOST_DOUBTS) return;
    const isClose = ({ reading, score }: Proposal): boolean =>
      reading !== taken.reading && taken.score - score < closeMargin(place, taken.reading, reading);
    const runnerUp = others.find((other) => other.reasons.length > 0 && isClose(other));
    if (runnerUp)
      this.calls.set(line.number, { taken, runnerUp, first: line.number, last, siblings: [] });
    if (runnerUp && run) this.ofRuns.set(run, this.calls.get(line.number));
  }

  report(anchors: Anchors): Diagnostic[] {
    return [...this.calls.values()].map(({ first, last, taken, runnerUp, siblings }) => {
      const together = siblings.length > 0 ? `, with ${siblings.length} more like it,` : "";
      const reason = `read${together} as ${describe(taken)}; it may be ${describe(runnerUp)}`;
      const level = taken.level ?? runnerUp.level;
      const readings = {
        taken: taken.reading,
        runnerUp: runnerUp.reading,
        ...(level && { level }),
      };
      const doubt = {
        ...anchors.describe(first, last),
        ...readings,
        reason,
        ...(together && { siblings }),
      };
      const quote =
        doubt.passage.length > LONGEST_QUOTE
          ? `${doubt.passage.slice(0, LONGEST_QUOTE).trimEnd()}…`
          : doubt.passage;
      const message = `"${quote}"${together && ` and ${siblings.length} more`}: or a ${nameOf(runnerUp.reading)}?`;
      return { ...diagnostic(`doubt-${taken.reading}`, first, message), endLine: last, doubt };
    });
  }
}
