import { paragraphOf } from "../../document.js";
import { CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import { codeness, endOf, isDeeper, isWrapped, passageAt, SLACK } from "../../measure/passage.js";
import type { Parsed, Proposal } from "../proposal.js";
import type { Place, Scope } from "../scope.js";

/** A block with no marker must win by this much to begin within a paragraph, at the paragraph's own indent. */
const INTERRUPTION = 1;
/** What a paragraph loses by being indented, where it could be a quotation. */
const SET_IN = -2;

function isInterrupted(scope: Scope, at: number, by: number): boolean {
  const [best] = scope.context.readingsAt(scope, at);
  return best !== undefined && best.score > by && best.reading !== "title";
}

/** A deeper line either hangs from the line above, or is displayed under it. */
function hangs(scope: Scope, at: number, above: Measured, line: Measured): boolean {
  const deeper = passageAt(scope.lines, at, above.indent + SLACK + 1);
  if (above.form === "address" || (line.form === "address" && deeper.length === 1)) return true;
  if (above.ending === "colon") return false;
  const next = scope.lines[at + deeper.length];
  const isMidSentence = next?.gap === 0 && next.opening === "lower" && !next.marker && !next.lead;
  const isCode = codeness(deeper) > CODE && !deeper.at(-1)?.endsSentence && !line.closesBracket;
  const isListing = above.lead !== undefined && above.ending === "pause";
  if (!line.marker && (isListing || (isWrapped(above, line) && !isMidSentence && !isCode)))
    return true;
  return (
    !isInterrupted(scope, at, 0) &&
    (line.opening !== "capital" || line.form === "aside" || !above.isShort)
  );
}

function continues({ scope, line: first, forced }: Place, at: number, line: Measured): boolean {
  const above = scope.lines[at - 1] ?? first;
  const isFinished = above.endsSentence || above.ending === "colon";
  const isApart = isFinished || above.isShort;
  if (line.gap > 0 || scope.context.answerAt(line) || (isApart && isDeeper(first, line)))
    return false;
  if (forced || line.form === "rule" || above.form === "rule") return forced !== undefined;
  if (isDeeper(line, above)) return hangs(scope, at, above, line);
  const isEntry =
    !isDeeper(line, first) && (isDeeper(above, first) || !!(first.lead && line.lead && isApart));
  // Text that comes back out from a hanging indent starts afresh, and so does the next of several labelled lines.
  if (isEntry && (isApart || line.opening !== "lower" || line.lead)) return false;
  const shape = scope.runs[at]?.shape;
  if (shape === "item" || shape === "note") return !isInterrupted(scope, at, 0);
  const isHeadline =
    above === first && (above.lead?.kind === "dash" ? above.isShort : above.isCutOff);
  const isOdd =
    shape === "lead" ||
    line.codeness > CODE ||
    above.ending === "colon" ||
    (isFinished && above.isCutOff);
  const mayOpenBlock =
    isHeadline || (isApart && isOdd) || (line.form === "prompt" && line.ending === "open");
  if (mayOpenBlock && isInterrupted(scope, at, INTERRUPTION)) return false;
  const isHead =
    isHeadline &&
    above.ending === "open" &&
    (above.opening === "capital" || above.lead?.kind === "dash");
  return !isHead || !!line.form || line.opening !== "capital";
}

export function proposeParagraph(place: Place): Proposal {
  const { scope, at, line } = place;
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other, index) => continues(place, index, other));
    if (line.indent < scope.margin) scope.margin = Math.max(line.indent, scope.outerMargin);
    return [[paragraphOf(scope.lines.slice(at, end))], end];
  };
  const mayBeQuoted =
    scope.container !== "note" && scope.container !== "document" && !place.opensContainer;
  const reasons = [
    line.codeness < 0 ? "it reads like English" : "nothing marks it as anything else",
  ];
  return { reading: "paragraph", score: place.isSetIn && mayBeQuoted ? SET_IN : 0, reasons, build };
}
