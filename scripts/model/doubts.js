// How well the doubts point at the faults.
import { keyedNames } from "./keys.js";

/** A doubt and a fault meet if they are at most this many lines apart. */
const REACH = 2;
/** The likelier doubts are counted apart. */
const LIKELY_ODDS = 0.2;

const meet = (one, other) => one.first - REACH <= other.last && other.first <= one.last + REACH;

function spansOf({ line, endLine, doubt }) {
  const siblings = (doubt.siblings ?? []).map((first) => ({ first, last: first }));
  return [{ first: line, last: endLine }, ...siblings];
}

/** `pages` has, by the name of each document, its `diagnostics` and its number of `lines`. */
function measure(pages, faults, leastOdds) {
  const sums = { doubts: 0, meeting: 0, met: 0, spanned: 0, lines: 0 };
  for (const name of keyedNames()) {
    const { diagnostics, lines } = pages.get(name);
    const doubts = diagnostics.filter(({ doubt }) => doubt?.odds >= leastOdds).map(spansOf);
    const own = faults.filter((fault) => fault.name === name);
    const isMet = (fault, spans) => spans.some((span) => meet(span, fault));
    const numbersOf = ({ first, last }) =>
      Array.from({ length: last - first + 1 }, (_, at) => first + at);
    sums.doubts += doubts.length;
    sums.meeting += doubts.filter((spans) => own.some((fault) => isMet(fault, spans))).length;
    sums.met += own.filter((fault) => isMet(fault, doubts.flat())).length;
    sums.spanned += new Set(doubts.flat().flatMap(numbersOf)).size;
    sums.lines += lines;
  }
  return {
    doubts: sums.doubts,
    spanned: sums.spanned / sums.lines,
    met: sums.met / faults.length,
    meeting: sums.meeting / sums.doubts,
  };
}

export function measureDoubts(pages, faults) {
  return {
    All: measure(pages, faults, 0),
    [`With odds of ${LIKELY_ODDS} or more`]: measure(pages, faults, LIKELY_ODDS),
  };
}
