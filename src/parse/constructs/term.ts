import { type Block, prose } from "../../document.js";
import { MAYBE_CODE } from "../../measure/codeness.js";
import { productionEnd } from "../../measure/grammar.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, passageAt, SLACK } from "../../measure/passage.js";
import {
  type Built,
  type Construct,
  DECISIVE,
  type Evidence,
  FAIR,
  STRONG,
  WEAK,
} from "../construct.js";
import { isStrayWithin, type Place, readWithin } from "../place.js";
import { reachAround } from "../reach.js";
import { explanationOf } from "../shapes.js";

interface Head {
  /** The index of the line below it, which may have wrapped, and that line. */
  end: number;
  below: Measured;
  /** The index of the first sentence that explains it. */
  explanation: number | undefined;
  /** What stands directly below is that explanation, or an address. */
  isExplained: boolean;
  /** It is a name or a signature, and no English phrase. */
  isName: boolean;
}

const ARROW = /^[-=]+> /;

export function definitionOf({ line }: Place, name: string, children: Block[]): Block {
  const last = children.at(-1)?.last ?? line.number;
  return { kind: "definition", prose: prose(name), children, first: line.number, last };
}

function isName(line: Measured): boolean {
  if (line.littleWords > 0) return false;
  if (line.codeness > MAYBE_CODE || line.opening === "other") return true;
  return line.opening === "lower" && line.wordCount === 1;
}

function findHead({ lines, at, line }: Place): Head | undefined {
  const wrappedEnd = productionEnd(lines, at, line);
  const end = isDeeper(lines[wrappedEnd], line) ? wrappedEnd : at + 1;
  const below = lines[end];
  if (!below) return undefined;
  const explanation = explanationOf(lines, at, line);
  const isExplained = explanation === end || below.form === "address";
  return { end, below, explanation, isExplained, isName: isName(line) };
}

function isInDefinition(place: Place, below: Measured, line: Measured, at: number): boolean {
  const { indent } = place.line;
  if (below.indent <= indent) return line.gap === 0;
  // A paragraph left of the explanation has to be plainly deeper than the term.
  const isOutdented = line.gap > 0 && line.indent < below.indent;
  return line.indent > indent + (isOutdented ? SLACK : 0) || isStrayWithin(place, at);
}

function buildTerm(place: Place, { end: from, below, explanation }: Head): Built {
  const { lines, at } = place;
  const end = reachAround(place, from + 1, (other, index) =>
    isInDefinition(place, below, other, index),
  );
  const margin = (lines[explanation ?? from] ?? below).indent;
  const children = readWithin(place, "definition", lines.slice(from, end), margin);
  const words = lines.slice(at, from).map(({ text }) => text);
  return { blocks: [definitionOf(place, words.join(" "), children)], end };
}

const endsInColon = ({ line }: Place): boolean => line.ending === "colon";
const isExplained = (_: Place, head: Head): boolean => head.isExplained;
const isUnexplained = (_: Place, head: Head): boolean => !head.isExplained;

const isNameOrSignature = (place: Place, head: Head): boolean =>
  head.isName && (head.isExplained || !endsInColon(place));

function isExplainedBriefly(place: Place, head: Head): boolean {
  const { lines, at, line } = place;
  const isInTitleCase = !line.hasLowerCaseWord && line.wordCount > 1;
  if (!head.isExplained || isInTitleCase || endsInColon(place)) return false;
  return !isDeeper(lines[at + 1 + passageAt(lines, at + 1).length], line);
}

const isLeftOfText = ({ scope, line, sectionMargin }: Place): boolean =>
  scope.depth === 0 && line.indent < sectionMargin;

const isOverList = (_: Place, { below }: Head): boolean => below.marker !== undefined;

function isSentence({ line }: Place, head: Head): boolean {
  if (ARROW.test(line.text)) return true;
  if (head.isName) return false;
  const isEndOfSentence = line.opening === "lower" && line.littleWords > 1;
  return line.isClause || isEndOfSentence || (line.endsSentence && line.wordCount > 2);
}

function standsLikeTitle({ scope, line, isSetIn }: Place, head: Head): boolean {
  const isAtMargin = scope.depth === 0 && !isSetIn;
  return isAtMargin && line.opening === "capital" && !head.isName && head.below.gap > 0;
}

const isWordsBesideMarker = ({ line, isBesideMarker }: Place): boolean =>
  isBesideMarker && line.form !== "call";

const EVIDENCE: Evidence<Head>[] = [
  // "lid" over an indented "Keeps the heat in."
  { because: "it stands over an indented explanation", weight: WEAK, holds: isExplained },
  // "Green tea:" over an indented "steep(2)"
  { because: "no sentence stands directly below it", weight: -STRONG, holds: isUnexplained },
  // "pour(cups)"
  { because: "it is a name or a signature", weight: FAIR, holds: isNameOrSignature },
  // "pour(cups)" and then "steep(minutes)", each over its explanation
  {
    because: "the entries beside it have the same shape",
    weight: WEAK,
    holds: (place) => place.hasSiblings,
  },
  // "Loose leaves" over one paragraph, where a title would head several
  { because: "one paragraph explains it", weight: FAIR, holds: isExplainedBriefly },
  // "Green tea:"
  { because: "it ends in a colon", weight: -WEAK, holds: endsInColon },
  // "Green tea" in column 2, where the text is in column 4
  { because: "it stands left of the text", weight: -FAIR, holds: isLeftOfText },
  // "Teas" over an indented "- Green"
  { because: "a list stands below it", weight: -FAIR, holds: isOverList },
  // "The lid should lock.", or "=> It does"
  { because: "it is a sentence, or a reply to one", weight: -DECISIVE, holds: isSentence },
  // "Warming up" at the margin, with a blank line below
  { because: "a title would stand so", weight: -FAIR, holds: standsLikeTitle },
  // "- Green tea" over deeper text
  { because: "it is the words of an item", weight: -DECISIVE, holds: isWordsBesideMarker },
];

/** A name or a signature alone on its line, over an indented explanation. */
export const term: Construct<Head> = {
  name: "term",
  reading: "term",
  isVotedOn: true,
  couldStand: ({ line, below, run }) =>
    (run?.kind === "head" || run?.kind === "label") && isDeeper(below, line),
  find: findHead,
  prior: 0,
  evidence: EVIDENCE,
  build: buildTerm,
};
