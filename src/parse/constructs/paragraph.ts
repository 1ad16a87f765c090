import { paragraphOf } from "../../document.js";
import { CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import {
  codeness,
  isDeeper,
  isFinished,
  isWrapped,
  passageAt,
  SLACK,
} from "../../measure/passage.js";
import { type Built, type Construct, type Evidence, FAIR, WEAK } from "../construct.js";
import { type Place, readingsAt } from "../place.js";
import { reach } from "../reach.js";

/** A block with no marker must score more than this to begin within a paragraph. */
const INTERRUPTION = WEAK;

/** Whether another block would begin at this line with a score above `least`. */
function isInterrupted(place: Place, at: number, least: number): boolean {
  const best = readingsAt(place, at)[0];
  return best !== undefined && best.score > least && best.construct.reading !== "title";
}

/** The line below a finished or a short line is not there for want of room. */
const isClosed = (line: Measured): boolean => isFinished(line) || line.isShort;

/** Whether deeper lines are code, or a display around which the sentence goes on. */
function isDisplay(deeper: Measured[], next: Measured | undefined): boolean {
  const sentenceResumes = next?.gap === 0 && next.opening === "lower" && !next.marker && !next.key;
  const endsLikeProse = deeper.at(-1)?.endsSentence || deeper[0]?.closesBracket;
  return sentenceResumes || (codeness(deeper) > CODE && !endsLikeProse);
}

/** A deeper line either hangs from the line above, or is displayed under it. */
function hangs(place: Place, at: number, above: Measured, line: Measured): boolean {
  const deeper = passageAt(place.lines, at, above.indent + SLACK + 1);
  if (above.form === "address" || (line.form === "address" && deeper.length === 1)) return true;
  if (above.ending === "colon") return false;
  if (!line.marker) {
    // "Teas: green, black," over more of them.
    if (above.key && above.ending === "pause") return true;
    if (isWrapped(above, line) && !isDisplay(deeper, place.lines[at + deeper.length])) return true;
  }
  const opensSentence = above.isShort && line.opening === "capital" && line.form !== "aside";
  return !opensSentence && !isInterrupted(place, at, 0);
}

/** Whether the line at `at` stands left of the paragraph, which was complete without it. */
export function comesBackOut({ lines, line: first }: Place, at: number): boolean {
  const above = lines[at - 1];
  const line = lines[at];
  return above !== undefined && line !== undefined && isClosed(above) && isDeeper(first, line);
}

/** Text that comes back from a hanging indent starts afresh, as does the next line with a key. */
function opensNextEntry(first: Measured, above: Measured, line: Measured): boolean {
  if (isDeeper(line, first)) return false;
  if (isDeeper(above, first))
    return isClosed(above) || line.opening !== "lower" || line.key !== undefined;
  return first.key !== undefined && line.key !== undefined && isClosed(above);
}

/** "[So it is. -CD]", directly under "[Is it warm? -AB]". */
function opensNextRemark(first: Measured, above: Measured, line: Measured): boolean {
  if (!line.text.startsWith("[") || !above.text.endsWith("]") || line.note) return false;
  const closesRemark =
    first.text.startsWith("[") || above.text.startsWith("[") || above.closesBracket;
  return closesRemark && line.codeness < 0;
}

const readsOn = ({ ending }: Measured): boolean => ending === "dangling" || ending === "pause";

/** "Default: 5" in a definition, under a sentence that left room for it. */
function opensField({ scope }: Place, above: Measured, { key, opening }: Measured): boolean {
  if (key?.kind !== "colon") return false;
  // There each field has a line of its own, whatever stands above it.
  if (scope.container === "glossary") return opening === "capital" && !readsOn(above);
  if (scope.container !== "definition") return false;
  return opening === "capital" && above.endsSentence && above.isShort;
}

/** A first line that was broken on purpose. */
function isHeadline(first: Measured): boolean {
  return first.key?.kind === "dash" ? first.isShort : first.isVeryShort;
}

/** "Warming up", directly over the capital of a sentence. */
function heads(first: Measured, line: Measured): boolean {
  const isName = first.opening === "capital" || first.key?.kind === "dash";
  const opensSentence = line.opening === "capital" && !line.form;
  return isHeadline(first) && first.ending === "open" && isName && opensSentence;
}

/** Whether it is worth asking if a block with no marker begins at this line. */
function mayOpenBlock(place: Place, at: number, above: Measured, line: Measured): boolean {
  if (above === place.line && isHeadline(above)) return true;
  if (line.form === "prompt" && line.ending === "open") return true;
  if (above.ending === "colon" || (above.endsSentence && above.isVeryShort)) return true;
  return isClosed(above) && (line.codeness > CODE || place.scope.runs[at]?.kind === "key");
}

/** Whether a rule, a remark or a display parts a line from the one above, at whatever indent. */
function isPartedFrom(first: Measured, above: Measured, line: Measured): boolean {
  if (line.form === "rule" || above.form === "rule") return true;
  // One line of code may merely be the end of the sentence, so it has to be weighed.
  if (line.display?.first === line.number && line.display.layout !== "code") return true;
  return opensNextRemark(first, above, line);
}

function continues(place: Place, at: number, line: Measured): boolean {
  const first = place.line;
  const above = place.lines[at - 1] ?? first;
  if (line.gap > 0 || comesBackOut(place, at) || isPartedFrom(first, above, line)) return false;
  if (isDeeper(line, above)) return hangs(place, at, above, line);
  if (opensNextEntry(first, above, line) || opensField(place, above, line)) return false;
  const kind = place.scope.runs[at]?.kind;
  if (kind === "item" || kind === "note") return !isInterrupted(place, at, 0);
  if (above === first && heads(first, line)) return false;
  return !mayOpenBlock(place, at, above, line) || !isInterrupted(place, at, INTERRUPTION);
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
