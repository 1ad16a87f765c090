import { paragraphOf } from "../../document.js";
import { CODE } from "../../measure/codeness.js";
import { endsSentence, isCutOff, type Measured, stopsShort } from "../../measure/line.js";
import { codeness, endOf, INDENT_STEP, isDeeper, isWrapped, passageAt, standsAlone } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { SLACK } from "../runs.js";
import { isSetIn, opensContainer, type Parsed, type Place, type Proposal } from "../scope.js";

/** Another block must win by this much to begin in the middle of a paragraph, at the paragraph's own indent. */
const INTERRUPTION = 1;

function isInterrupted({ scope }: Place, at: number, by: number): boolean {
  const [best] = scope.context.readingsAt(scope, at);
  return best !== undefined && best.score > by && best.reading !== "title";
}

/** A deeper line either hangs from the line above, or is displayed under it. */
function hangs(place: Place, at: number, above: Measured, line: Measured): boolean {
  if (above.form === "address" || (line.form === "address" && place.scope.lines[at + 1]?.form !== "address"))
    return true;
  if (above.ending === "colon") return false;
  const deeper = passageAt(place.scope.lines, at, above.indent + INDENT_STEP);
  const next = place.scope.lines[at + deeper.length];
  const isMidSentence = next?.gap === 0 && next.opening === "lower" && !next.marker && !next.lead;
  const isCode =
    codeness(deeper) > CODE &&
    !(above.lead && above.ending === "pause") &&
    !endsSentence(deeper.at(-1)) &&
    !line.closesBracket;
  if (isWrapped(above, line) && !isMidSentence && !line.marker && !isCode) return true;
  if (above.ending === "pause" && line.ending !== "open" && line.codeness < CODE && !line.marker) return true;
  if (isInterrupted(place, at, 0)) return false;
  return line.opening !== "capital" || line.form === "aside" || !stopsShort(above);
}

function continues(place: Place, at: number, line: Measured): boolean {
  const { scope, line: first, forced } = place;
  const above = scope.lines[at - 1] ?? first;
  if (line.gap > 0 || scope.context.isAnswered(line)) return false;
  const isFinished = endsSentence(above) || above.ending === "colon";
  if (line.indent < first.indent - SLACK && (isFinished || stopsShort(above))) return false;
  if (forced) return true;
  if (line.form === "rule" || above.form === "rule") return false;
  if (isDeeper(line, above)) return hangs(place, at, above, line);
  const isApart = isFinished || stopsShort(above);
  // Text that comes back out from a hanging indent starts afresh.
  if (
    line.indent <= first.indent + SLACK &&
    isDeeper(above, first) &&
    (isApart || line.opening !== "lower" || line.lead)
  )
    return false;
  const shape = scope.runs[at]?.shape;
  const isMarked = shape === "item" || shape === "note";
  const isCommand = line.form === "prompt" && line.ending === "open" && standsAlone(line, scope.lines[at + 1]);
  if (!isApart && !isMarked && !isCommand) return true;
  if (line.lead && first.lead && line.indent <= first.indent + SLACK) return false;
  const mayOpenBlock =
    isMarked ||
    shape === "lead" ||
    above.ending === "colon" ||
    line.codeness > CODE ||
    (isCutOff(above) && (above === first || isFinished));
  if (mayOpenBlock && isInterrupted(place, at, isMarked ? 0 : INTERRUPTION)) return false;
  const isHeadline = above === first && above.ending === "open" && isCutOff(above) && above.opening === "capital";
  return !(isHeadline && line.opening === "capital" && line.form !== "aside");
}

function readParagraph(place: Place): Parsed {
  const { scope, at, line } = place;
  const end = endOf(scope.lines, at + 1, (other, index) => continues(place, index, other));
  if (line.indent < scope.margin) scope.margin = Math.max(line.indent, scope.outerMargin);
  return { blocks: [paragraphOf(scope.lines.slice(at, end))], end };
}

export function proposeParagraph(place: Place): Proposal {
  const { scope, line } = place;
  const mayBeQuoted = scope.container !== "note" && scope.container !== "document" && !opensContainer(place);
  const { score } = weigh(0, [[-2, "it is indented", isSetIn(place) && mayBeQuoted]]);
  const reasons = [line.codeness < 0 ? "it reads like English" : "nothing marks it as anything else"];
  return { reading: "paragraph", score, reasons, build: () => readParagraph(place) };
}
