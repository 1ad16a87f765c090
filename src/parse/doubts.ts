import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Span } from "../document.js";
import type { Anchors } from "../text/anchors.js";
import type { Proposal } from "./proposal.js";
import type { Run } from "./runs.js";
import type { Place } from "./scope.js";

/** A win by less than this is a close call. Editors differ most over structure that the author did not mark. */
const CLOSE_MARGINS = { paragraph: 0, quotation: 0, literal: 2.5, title: 3, list: 3.8, table: 9, term: 7 };
/** Each anchor costs a search of the document, and nobody reviews more than this in one. */
const MOST_DOUBTS = 200;

interface CloseCall extends Span {
  taken: Proposal;
  runnerUp: Proposal;
  siblings: number[];
}

function describe({ reading, reasons }: Proposal): string {
  const list = [reasons.slice(0, -1).join(", "), reasons.at(-1)].filter(Boolean).join(" and ");
  return `a ${reading === "literal" ? "literal block" : reading} because ${list || "of its shape"}`;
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

  record({ scope, at, line, run }: Place, [taken, ...others]: Proposal[], last: number): void {
    const shared = this.ofRuns.get(run);
    if (shared && shared.taken.reading === taken?.reading) shared.siblings.push(line.number);
    // A block that opens a list item or a quotation shares its line, and an answer there would mean the outer one.
    const isOutermost = scope.depth === 0 || at > 0 || (line.gap > 0 && scope.container !== "quote");
    if (!taken || !isOutermost || this.ofRuns.has(run) || this.calls.size >= MOST_DOUBTS) return;
    const isClose = ({ reading, score }: Proposal): boolean =>
      reading !== taken.reading && taken.score - score < Math.max(CLOSE_MARGINS[taken.reading], CLOSE_MARGINS[reading]);
    const runnerUp = others.find((other) => isClose(other) && other.reasons.length > 0);
    if (runnerUp) this.calls.set(line.number, { taken, runnerUp, first: line.number, last, siblings: [] });
    if (runnerUp && run) this.ofRuns.set(run, this.calls.get(line.number));
  }

  report(anchors: Anchors): Diagnostic[] {
    return [...this.calls.values()].map(({ first, last, taken, runnerUp, siblings }) => {
      const together = siblings.length > 0 ? `, with ${siblings.length} more like it,` : "";
      const reason = `read${together} as ${describe(taken)}; it may be ${describe(runnerUp)}`;
      const level = taken.level ?? runnerUp.level;
      const readings = { taken: taken.reading, runnerUp: runnerUp.reading, ...(level && { level }) };
      const doubt = { ...anchors.describe(first, last), ...readings, reason, ...(together && { siblings }) };
      return { ...diagnostic(`doubt-${taken.reading}`, first, reason), endLine: last, doubt };
    });
  }
}
