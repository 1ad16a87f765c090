import type { Line } from "../document.js";
import { isStrayField } from "../read/header.js";
import { headingOf, SECTION_NUMBER, SUBTITLE_RANK } from "./heading.js";
import { endOf, INDENT_STEP, stopsShort } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Place, type Proposal, weigh } from "./scope.js";
import { proposeSection, type TypedTitle } from "./section.js";
import { hasColumnGap, isAddress, isRule } from "./shapes.js";
import { numberEvidence, positionEvidence, wordingEvidence } from "./title-evidence.js";

const SHORTEST_WRAPPED = 40;
const UNDERLINED_SCORE = 5;
const LONGEST_TITLE = 80;
const MOST_TITLE_LINES = 3;
/** A line over a rule, and perhaps under one too. */
function underlined(place: Place): TypedTitle | undefined {
  const { at, line, scope } = place;
  const start = at + Number(isRule(line.text));
  const [words, below] = [scope.lines[start], scope.lines[start + 1]];
  if (!words || isRule(words.text) || hasColumnGap(words.text) || (start > at && words.gap > 0)) return undefined;
  if (below?.gap === 0 && isRule(below.text) && Math.abs(below.indent - line.indent) < INDENT_STEP) {
    return { words: [words], end: start + 2, heading: headingOf(place, words.text, below.text[0]) };
  }
  if (start === at || below?.gap === 0 || line.indent > 0) return undefined;
  return { words: [words], end: start + 1, heading: headingOf(place, words.text) };
}

/** A title runs on to the next line when it is too long for one, and a blank line follows. */
function titleLines({ scope, at, line, forced }: Place, isNumbered: boolean): Line[] {
  const next = scope.lines[at + 1];
  if (!next || next.gap > 0) return [line];
  if (!forced && (line.text.length < SHORTEST_WRAPPED || stopsShort(line, next, scope))) return [line];
  const end = endOf(scope.lines, at + 1, (other, index) => !other.gap && index <= at + MOST_TITLE_LINES);
  const lines = scope.lines.slice(at, end);
  const isWrapped = lines.length <= MOST_TITLE_LINES && !lines.slice(1).some(markerOf);
  const hangs = lines.slice(1).every((other) => other.indent > line.indent);
  const level = lines.filter((other) => other.indent === line.indent);
  if (isWrapped && (level.length === lines.length || (hangs && isNumbered))) return lines;
  return level.length === 2 && level[1] === next ? level : [line];
}

export function proposeTitle(place: Place): Proposal | undefined {
  const { scope, line, at, forced } = place;
  if (scope.container !== "body") return undefined;
  const ruled = underlined(place);
  if (ruled) return proposeSection(place, ruled, { score: UNDERLINED_SCORE, reason: "it is underlined" });
  const number = SECTION_NUMBER.exec(line.text)?.[1];
  if (!forced) {
    if (at === 0 && isStrayField(line)) return undefined;
    const next = scope.lines[at + 1];
    const runsOn = next?.gap === 0 && next.indent === line.indent && line.indent >= scope.outerMargin;
    if (line.indent > 0 && (line.text.length > LONGEST_TITLE || runsOn)) return undefined;
    if ((markerOf(line) && !number) || noteLabelOf(line) || isAddress(line.text) || isRule(line.text)) return undefined;
  }
  const words = titleLines(place, number !== undefined);
  const text = words.map((part) => part.text).join(" ");
  const end = at + words.length;
  const heading = headingOf(place, text);
  const weight = weigh(-0.6, [
    ...(number === undefined ? [] : numberEvidence(place, number, scope.lines[end])),
    ...positionEvidence(place, text, { words, end, heading }),
    ...wordingEvidence(text, words, number !== undefined),
  ]);
  // Among flush-left text, a bare short line is a subtitle of the numbered or underlined section around it.
  const isAmongFlush = line.indent === 0 && scope.margin === 0 && scope.context.outline.lastNumber !== undefined;
  if (isAmongFlush && number === undefined && text.endsWith(":")) heading.rank = SUBTITLE_RANK;
  return proposeSection(place, { words, end, heading }, weight);
}
