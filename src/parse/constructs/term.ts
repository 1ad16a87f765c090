import { type Block, prose } from "../../document.js";
import { MAYBE_CODE } from "../../measure/codeness.js";
import { asText, type Measured } from "../../measure/line.js";
import { isDeeper, passageAt, runsOn, SLACK, WINDOW } from "../../measure/passage.js";
import {
  type Built,
  type Construct,
  DECISIVE,
  type Evidence,
  FAIR,
  STRONG,
  WEAK,
} from "../construct.js";
import { explanationOf, NAME_AND_GAP, namesEnd } from "../line-shape.js";
import { firstMembers, isDisplayedWithin, type Place, readWithin } from "../place.js";
import { reachAround } from "../reach.js";
import { hangingEnd, readHanging } from "./hanging.js";
import { sureness } from "./literal.js";

/** A name with its explanation beside it. The length takes in the mark or the gap between them. */
interface RunIn {
  isRunIn: true;
  name: string;
  length: number;
}

/** A name that has its line to itself. */
interface Head {
  isRunIn: false;
  /** The index of the line below it and any synonyms, and that line. */
  end: number;
  below: Measured;
  /** The index of the first text that explains it. */
  explanation: number | undefined;
}

type Term = RunIn | Head;

const OPENING_ARROW = /^[-=]+> /;

function runInOf({ key, text }: Measured): RunIn | undefined {
  const [opening = "", gapped] = NAME_AND_GAP.exec(text) ?? [];
  const { name, length } = key ?? { name: gapped, length: opening.length };
  return name && length < text.length ? { isRunIn: true, name, length } : undefined;
}

function findTerm({ lines, at, line, below, run }: Place): Term | undefined {
  const isOverText = below !== undefined && isDeeper(below, line);
  const isRunIn = run?.kind === "key" || (line.key ? !isOverText : NAME_AND_GAP.test(line.text));
  if (isRunIn) return runInOf(line);
  const end = namesEnd(lines, at, line);
  const next = lines[end];
  return next && { isRunIn: false, end, below: next, explanation: explanationOf(lines, at, line) };
}

function couldStand({ line, below, run, isBesideMarker }: Place): boolean {
  if (isBesideMarker && line.form !== "call") return false;
  if (run?.kind === "label") return isDeeper(below, line);
  return run?.kind === "head" || (run?.kind === "key" && run.style !== "date");
}

function isInDefinition(place: Place, below: Measured, line: Measured, at: number): boolean {
  const { indent } = place.line;
  if (below.indent <= indent) return line.gap === 0;
  // A paragraph left of the explanation has to be plainly deeper than the term.
  const isOutdented = line.gap > 0 && line.indent < below.indent;
  return line.indent > indent + (isOutdented ? SLACK : 0) || isDisplayedWithin(place, at);
}

function definitionOf({ line }: Place, name: string, children: Block[], end: number): Built {
  const last = children.at(-1)?.last ?? line.number;
  return {
    blocks: [{ kind: "definition", prose: prose(name), children, first: line.number, last }],
    end,
  };
}

function buildTerm(place: Place, found: Term): Built {
  const { lines, at } = place;
  if (found.isRunIn) {
    const end = hangingEnd(place, found.length);
    return definitionOf(
      place,
      found.name,
      readHanging(place, "definition", found.length, end),
      end,
    );
  }
  const { end: from, below, explanation = from } = found;
  const end = reachAround(place, from + 1, (other, index) =>
    isInDefinition(place, below, other, index),
  );
  const margin = (lines[explanation] ?? below).indent;
  const names = lines.slice(at, from).map(({ text }) => text);
  // Only an answer makes a term of a line over level ones, and then they are its text.
  const inside = lines
    .slice(from, end)
    .map((each) => (isDeeper(below, place.line) ? each : asText(each)));
  const children = readWithin(place, "definition", inside, margin);
  return definitionOf(place, names.join(" "), children, end);
}

/** A name or a signature, and no English phrase. */
function mayBeTerm(line: Measured): boolean {
  if (line.littleWords > 0) return false;
  if (line.codeness > MAYBE_CODE || line.opening === "other") return true;
  return line.opening === "lower" && line.wordCount === 1;
}

const ofHead =
  (holds: (place: Place, head: Head) => boolean) =>
  (place: Place, found: Term): boolean =>
    !found.isRunIn && holds(place, found);

const endsInColon = ({ line }: Place): boolean => line.ending === "colon";

function isExplained({ line, below }: Place, found: Term): boolean {
  return found.isRunIn ? runsOn(below) && isDeeper(below, line) : found.explanation === found.end;
}

const isNameOrSignature = (place: Place, head: Head): boolean =>
  mayBeTerm(place.line) && (isExplained(place, head) || !endsInColon(place));

function isExplainedBriefly(place: Place, head: Head): boolean {
  const { lines, line } = place;
  const isInTitleCase = !line.hasLowerCaseWord && line.wordCount > 1;
  if (!isExplained(place, head) || isInTitleCase || endsInColon(place)) return false;
  return !isDeeper(lines[head.end + passageAt(lines, head.end).length], line);
}

const areDashed = ({ run, hasSiblings }: Place): boolean => hasSiblings && run?.style === "dash";

/** With every explanation beside its name it would be a table. */
function isInGlossary(place: Place, found: Term): boolean {
  if (!found.isRunIn || place.run?.kind !== "head") return false;
  return firstMembers(place, WINDOW).some(({ wordCount }) => wordCount === 1);
}

const isLeftOfText = ({ scope, line, sectionMargin }: Place): boolean =>
  scope.depth === 0 && line.indent < sectionMargin;

function isWholeSentence({ line }: Place): boolean {
  if (OPENING_ARROW.test(line.text)) return true;
  if (mayBeTerm(line)) return false;
  const isEndOfSentence = line.opening === "lower" && line.littleWords > 1;
  return line.isClause || isEndOfSentence || (line.endsSentence && line.wordCount > 2);
}

function standsLikeTitle({ scope, line, isSetIn }: Place, { below }: Head): boolean {
  const isAtMargin = scope.depth === 0 && !isSetIn;
  return isAtMargin && line.opening === "capital" && !mayBeTerm(line) && below.gap > 0;
}

const EVIDENCE: Evidence<Term>[] = [
  // "lid" over an indented "Keeps the heat in."
  { because: "it stands over an indented explanation", weight: WEAK, holds: isExplained },
  // "Green tea:" over an indented "steep(2)"
  {
    because: "no text stands directly below it",
    weight: -STRONG,
    holds: ofHead((place, head) => !isExplained(place, head)),
  },
  // "Lid: steel"
  { because: "more words follow on its line", weight: -WEAK, holds: (_, found) => found.isRunIn },
  // "pour(cups)"
  { because: "it is a name or a signature", weight: FAIR, holds: ofHead(isNameOrSignature) },
  // "pour(cups, heat=80)", which alone would be a literal block
  {
    because: "it is a signature that reads like code",
    weight: DECISIVE,
    holds: (place, found) =>
      place.line.form === "call" && isExplained(place, found) && Math.max(sureness(place.line), 0),
  },
  // "pour(cups)" and then "steep(minutes)", each with its explanation
  {
    because: "the entries beside it have the same shape",
    weight: WEAK,
    holds: (place) => place.hasSiblings,
  },
  // "lid -- keeps the heat in" and then "spout -- pours"
  { because: "a dash parts each name from its meaning", weight: STRONG, holds: areDashed },
  // "boil=     Whether to boil.", and then "hold_time=" over its explanation
  {
    because: "longer names beside it have a line of their own",
    weight: DECISIVE,
    holds: isInGlossary,
  },
  // "Loose leaves" over one paragraph, where a title would head several
  { because: "one paragraph explains it", weight: FAIR, holds: ofHead(isExplainedBriefly) },
  // "Green tea:"
  { because: "it ends in a colon", weight: -WEAK, holds: ofHead(endsInColon) },
  // "Green tea" in column 2, where the text is in column 4
  { because: "it stands left of the text", weight: -FAIR, holds: ofHead(isLeftOfText) },
  // "Teas" over an indented "- Green"
  {
    because: "a list stands below it",
    weight: -FAIR,
    holds: ofHead((_, { below }) => below.marker !== undefined),
  },
  // "The lid should lock.", or "=> It does"
  {
    because: "it is a sentence, or a reply to one",
    weight: -DECISIVE,
    holds: ofHead(isWholeSentence),
  },
  // "Warming up" at the margin, with a blank line below
  { because: "a title would stand so", weight: -FAIR, holds: ofHead(standsLikeTitle) },
];

/** A name or a signature, with its explanation below it or beside it. */
export const term: Construct<Term> = {
  name: "term",
  reading: "term",
  isVotedOn: true,
  couldStand,
  find: findTerm,
  prior: 0,
  evidence: EVIDENCE,
  build: buildTerm,
};
