import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Span } from "../document.js";
import type { Reading } from "../options.js";
import type { Anchors } from "./anchors.js";
import type { Run } from "./runs.js";
import type { Place, Proposal } from "./scope.js";

/** A win by less than this is a close call. Editors differ most over structure that the author did not mark. */
const CLOSE_MARGINS: Record<Reading, number> = {
  paragraph: 0,
  quotation: 0,
  literal: 2,
  title: 2,
  list: 2.4,
  table: 3,
  term: 3,
};
/** Each anchor costs a search of the document, and nobody reviews more than this in one. */
const MOST_DOUBTS = 200;

interface CloseCall extends Span {
  taken: Proposal;
  runnerUp: Proposal;
  siblings: number[];
}

/** The best proposal of another reading, if it came near to the winner and something speaks for it. */
function closeRival(taken: Proposal, proposals: Proposal[]): Proposal | undefined {
  return proposals.find(({ reading, score, reasons }) => {
    const margin = Math.max(CLOSE_MARGINS[taken.reading], CLOSE_MARGINS[reading]);
    return reading !== taken.reading && taken.score - score < margin && reasons.length > 0;
  });
}

function describe({ reading, reasons }: Proposal): string {
  const list = [reasons.slice(0, -1).join(", "), reasons.at(-1)].filter(Boolean).join(" and ");
  return `a ${reading === "literal" ? "literal block" : reading} because ${list || "of its shape"}`;
}

/** The close calls of a document, one for each run. */
export class Doubts {
  /** By line. An answer names a line, so of several calls on one only the outermost, which comes last, is kept. */
  private readonly calls = new Map<number, CloseCall>();
  private readonly ofRuns = new Map<Run, CloseCall | undefined>();

  /** Notes how a passage was read, and among which proposals; there are none if an answer decided. */
  record({ scope, at, line, run }: Place, taken: Proposal, proposals: Proposal[] | undefined, last?: number): void {
    const first = line.number;
    if (!proposals) {
      this.calls.delete(first);
      if (run && !this.ofRuns.has(run)) this.ofRuns.set(run, undefined);
      return;
    }
    if (run && this.ofRuns.has(run)) {
      const call = this.ofRuns.get(run);
      if (call?.taken.reading === taken.reading) call.siblings.push(first);
      return;
    }
    // A block that opens a list item or a quotation shares its line, and an answer there would mean the outer one.
    const isOutermost = scope.depth === 0 || at > 0 || (line.gap > 0 && scope.container !== "quote");
    const runnerUp = closeRival(taken, proposals);
    if (!runnerUp || !isOutermost || this.calls.size >= MOST_DOUBTS) return;
    const call = { taken, runnerUp, first, last: last ?? first, siblings: [] };
    this.calls.set(first, call);
    if (run) this.ofRuns.set(run, call);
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
