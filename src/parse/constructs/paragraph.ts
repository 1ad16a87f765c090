import { paragraphOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { type Built, type Construct, type Evidence, FAIR } from "../construct.js";
import { type Place, readingsAt } from "../place.js";
import { reach } from "../reach.js";

/** Whether a line directly below is more of the paragraph. A marker outranks the odds. */
function continues(place: Place, at: number, line: Measured): boolean {
  const above = place.lines[at - 1] ?? line;
  // A citation that has wrapped looks like a note, which is weighed below.
  const mayBeCitation = line.gap === 0 && line.note !== undefined && line.opening === "lower";
  if (line.startsAnew && !mayBeCitation) return false;
  if (line.isLaidOut !== above.isLaidOut) return false;
  if (line.form === "rule" || above.form === "rule") return false;
  const kind = place.scope.runs[at]?.kind;
  if (kind !== "item" && kind !== "note") return true;
  const [best] = readingsAt(place, at);
  return !best || best.score <= 0 || best.construct.reading === "title";
}

/** A paragraph left of the margin shows that the margin has come back out. */
export function buildParagraph(place: Place, end: number): Built {
  const { lines, at, line } = place;
  const blocks = [paragraphOf(lines.slice(at, end))];
  if (line.indent >= place.margin) return { blocks, end };
  return { blocks, end, changes: { margin: Math.max(line.indent, place.sectionMargin) } };
}

/** Whether indented prose here is read as a block of its own. In a note it is merely ragged. */
export function standsOutFromMargin({ scope, isSetIn, isBesideMarker }: Place): boolean {
  return isSetIn && !isBesideMarker && scope.container !== "note" && scope.container !== "document";
}

const EVIDENCE: Evidence[] = [
  // "Tea is best fresh.", four columns right of the other paragraphs
  { because: "it is indented", weight: -FAIR, holds: standsOutFromMargin },
];

/** Running text. It fits anywhere. */
export const paragraph: Construct = {
  name: "paragraph",
  reading: "paragraph",
  couldStand: () => true,
  find: ({ line }) => line,
  prior: 0,
  evidence: EVIDENCE,
  plainReason: "nothing marks it as anything else",
  build(place) {
    const end = reach(place, place.at + 1, (line, at) => continues(place, at, line));
    return buildParagraph(place, end);
  },
};
