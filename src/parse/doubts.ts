import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Span } from "../document.js";
import type { Reading } from "../options.js";
import type { Anchors } from "./anchors.js";
import { NO_REASON, type Proposal } from "./scope.js";

/** A win by less than this is a close call. Editors differ most over structure that the author did not mark. */
const CLOSE_MARGINS: Record<Reading, number> = {
  paragraph: 0,
  quotation: 0,
  literal: 2,
  title: 2,
  list: 3.4,
  table: 5,
  term: 3.5,
};
/** A paragraph flattens whatever hangs below its first line, so a term is worth a look from further off. */
const MISSED_TERM_MARGIN = 5.5;
/** Each anchor costs a search of the document, and nobody reviews more than this in one. */
export const MOST_DOUBTS = 200;

const NAMES: Record<Reading, string> = {
  literal: "a literal block",
  quotation: "a quotation",
  paragraph: "a paragraph",
  list: "a list",
  table: "a table",
  term: "a term",
  title: "a title",
};

export interface CloseCall extends Span {
  taken: Proposal;
  runnerUp: Proposal;
}

/** The best proposal of another reading, if it came near to the winner and something speaks for it. */
export function closeRival(taken: Proposal, proposals: Proposal[]): Proposal | undefined {
  let rival: Proposal | undefined;
  for (const proposal of proposals) {
    const isMissedTerm = taken.reading === "paragraph" && proposal.reading === "term";
    const margin = isMissedTerm
      ? MISSED_TERM_MARGIN
      : Math.max(CLOSE_MARGINS[taken.reading], CLOSE_MARGINS[proposal.reading]);
    const isClose = proposal.reading !== taken.reading && taken.score - proposal.score < margin;
    if (isClose && proposal.reason !== NO_REASON && (!rival || proposal.score > rival.score)) rival = proposal;
  }
  return rival;
}

export function reportDoubts(calls: CloseCall[], anchors: Anchors): Diagnostic[] {
  // An answer names a line, so of several calls on one line only the outermost can be answered.
  const outermost = new Map(calls.map((call) => [call.first, call]));
  return [...outermost.values()].map(({ first, last, taken, runnerUp }) => {
    const reason = `read as ${NAMES[taken.reading]} because ${taken.reason}; it may be ${NAMES[runnerUp.reading]} because ${runnerUp.reason}`;
    const level = taken.level ?? runnerUp.level;
    const readings = { taken: taken.reading, runnerUp: runnerUp.reading, ...(level && { level }) };
    const doubt = { ...anchors.describe(first, last), ...readings, reason };
    return { ...diagnostic(`doubt-${taken.reading}`, first, reason), endLine: last, doubt };
  });
}
