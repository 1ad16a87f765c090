import { type Block, type Line, paragraphOf } from "../document.js";
import { CODE, codeness, isEnglish, lineCodeness, PROMPT, SURELY_CODE } from "./codeness.js";
import {
  chunkAt,
  endOf,
  endsInLeadIn,
  endsSentence,
  INDENT_STEP,
  isSetIn,
  opensContainer,
  stopsShort,
} from "./layout.js";
import { hasSibling } from "./list.js";
import { isFirstCount, markerOf, noteLabelOf } from "./markers.js";
import type { Parsed, Place, Proposal, Scope } from "./scope.js";
import { hasColumnGap, isAddress, isAside, isRule, QUESTION_OR_ANSWER } from "./shapes.js";

/** A few words displayed after a lead-in may read more like English than any other literal. */
const DISPLAYED_WORDS = -0.7;
const SECOND_WORD = /(?<= )\S/;
/** Nothing but a sentence goes on with a word like this. */
const LOWER_CASE_WORD = /^[a-z]{2,}[ ,]/;

/** A marker at the start of a line may be a dash or a number that merely wrapped there. */
function startsList(scope: Scope, at: number, line: Line, above: Line): boolean {
  const marker = markerOf(line);
  if (!marker) return false;
  if (above.text.endsWith(":")) return true;
  const isApart = line.indent !== above.indent || stopsShort(above, line, scope);
  const isBullet = marker.count === undefined && marker.text !== "--" && marker.text !== "o";
  if (isBullet && (endsSentence(above.text) || (isApart && (marker.text !== "+" || line.indent <= above.indent))))
    return true;
  return (isBullet || isApart || isFirstCount(marker)) && hasSibling(scope.lines, at, marker);
}

/** A label at the start of a line may be a citation that merely wrapped there. */
function startsNote(scope: Scope, line: Line, above: Line): boolean {
  if (!scope.context.inNotesSection || scope.container !== "body" || !noteLabelOf(line)) return false;
  return above.text.endsWith(":") || endsSentence(above.text) || stopsShort(above, line, scope);
}

/** A line that closes a sentence or a bracket opened above it is the end of that sentence. */
function isMidSentence({ text }: Line): boolean {
  return text.endsWith(").") || isAside(text) || text.split(")").length > text.split("(").length;
}

function startsCode(scope: Scope, at: number, line: Line, above: Line): boolean {
  const isDeeper = line.indent >= above.indent + INDENT_STEP;
  if (above.text.endsWith(":")) {
    const chunk = chunkAt(scope.lines, at, line.indent);
    const words = codeness(chunk);
    return isDeeper ? !isEnglish(chunk) || hasColumnGap(line.text) : words > SURELY_CODE && !isMidSentence(line);
  }
  if (isDeeper) {
    if (!stopsShort(above, line, scope) || isMidSentence(line)) return false;
    const chunk = chunkAt(scope.lines, at, line.indent);
    const isDisplayed = endsInLeadIn(above.text) && !chunk.some(({ text }) => endsSentence(text) || isAddress(text));
    return codeness(chunk) > (isDisplayed ? DISPLAYED_WORDS : CODE);
  }
  return PROMPT.test(line.text) && (endsSentence(above.text) || stopsShort(above, line, scope));
}

function continues({ scope, line: first, forced }: Place, at: number, line: Line): boolean {
  const above = scope.lines[at - 1] ?? first;
  if (line.gap > 0 || scope.context.isAnswered(line)) return false;
  if (line.indent === 0 && first.indent > 0 && scope.container === "body" && endsSentence(above.text)) return false;
  if (forced) return true;
  if (
    line.indent === first.indent &&
    above.indent === line.indent &&
    LOWER_CASE_WORD.test(line.text) &&
    !above.text.endsWith(":")
  ) {
    return !isRule(above.text);
  }
  if (line.indent <= first.indent && first.indent > scope.margin + 1 && line.indent <= scope.margin) return false;
  if (startsNote(scope, line, above)) return false;
  if (isRule(line.text) || isRule(above.text)) return false;
  if (line.indent <= first.indent && QUESTION_OR_ANSWER.test(line.text) && QUESTION_OR_ANSWER.test(first.text))
    return false;
  // Text that comes back out from a hanging indent starts afresh.
  if (line.indent <= first.indent && above.indent >= first.indent + INDENT_STEP && scope.container !== "note") {
    if (endsSentence(above.text) || stopsShort(above, line, scope)) return false;
  }
  return !startsList(scope, at, line, above) && !startsCode(scope, at, line, above);
}

function readParagraph(place: Place): Parsed {
  const { scope, at, line } = place;
  let end = endOf(scope.lines, at + 1, (other, index) => continues(place, index, other));
  const lines = scope.lines.slice(at, end);
  let blocks: Block[] = [paragraphOf(lines)];
  if (line.indent < scope.margin) scope.margin = Math.max(line.indent, scope.outerMargin);
  // Paragraphs that line up under a hanging indent go on from this one, and are no quotation.
  const hang =
    lines[1]?.indent ?? (QUESTION_OR_ANSWER.test(line.text) ? line.indent + line.text.search(SECOND_WORD) : 0);
  const after = scope.lines[end];
  if (hang >= line.indent + INDENT_STEP && after && after.indent >= hang && !opensContainer(place)) {
    const from = end;
    end = endOf(scope.lines, from, (other) => other.indent >= hang);
    const lead: Scope = { ...scope, blocks };
    blocks = blocks.concat(scope.context.parseWithin(lead, "continuation", scope.lines.slice(from, end), hang));
  }
  return { blocks, end };
}

export function proposeParagraph(place: Place): Proposal {
  const isQuoted = isSetIn(place) && place.scope.container !== "note" && !opensContainer(place);
  const reason = lineCodeness(place.line) < 0 ? "it reads like English" : "nothing marks it as anything else";
  return { reading: "paragraph", score: isQuoted ? -2 : 0, reason, build: () => readParagraph(place) };
}
