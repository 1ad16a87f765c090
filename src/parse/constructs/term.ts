import { type Block, prose } from "../../document.js";
import { CODE, MAYBE_CODE } from "../../measure/codeness.js";
import { rest } from "../../measure/line.js";
import { codeness, endOf, isDeeper, passageAt, SLACK } from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import { explanationOf } from "../runs.js";
import { isStray, type Place } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const LONGEST_PHRASE = 5;
const ARROW = /^[-=]+> /;

function definition({ line }: Place, term: string, children: Block[], end: number): Parsed {
  const last = children.at(-1)?.last ?? line.number;
  return [[{ kind: "definition", prose: prose(term), children, first: line.number, last }], end];
}

/** A name or a signature alone on its line, over an indented explanation. */
export function proposeTerm(place: Place): Proposal | undefined {
  const { scope, at, line, below, run, forced, isSetIn } = place;
  const isOver = isDeeper(below, line);
  if (
    !below ||
    !(forced ? isOver || !line.lead : isOver && (run?.shape === "head" || run?.shape === "label"))
  )
    return;
  const explanation = explanationOf(scope.lines, at, line);
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 2, (other, index) => {
      if (scope.context.answerAt(other) === "title") return false;
      const isUnder =
        other.indent > line.indent + (other.gap > 0 && other.indent < below.indent ? SLACK : 0);
      return below.indent > line.indent ? isUnder || isStray(scope, index) : other.gap === 0;
    });
    const margin = scope.lines[explanation ?? at + 1]?.indent ?? 0;
    const children = scope.context.parseWithin(
      scope,
      "definition",
      scope.lines.slice(at + 1, end),
      margin,
    );
    return definition(place, line.text, children, end);
  };
  const isLabel = line.ending === "colon";
  const { opening, glue, wordCount } = line;
  const isName =
    !glue &&
    (line.codeness > MAYBE_CODE || (opening === "lower" ? wordCount === 1 : opening === "other"));
  const isExplained = explanation === at + 1 || below.form === "address";
  const isBrief =
    isExplained && !isDeeper(scope.lines[at + 1 + passageAt(scope.lines, at + 1).length], line);
  const isSentence =
    line.isClause || (opening === "lower" && glue > 1) || (line.endsSentence && wordCount > 2);
  return propose("term", build, 0, [
    [isExplained ? 1.2 : -3.5, "it stands over an indented explanation", true],
    [2.4, "it is a name or a signature", isName && (!isLabel || isExplained)],
    [1, "the entries beside it have the same shape", place.hasSiblings],
    [
      1.5,
      "one paragraph explains it",
      isBrief && !isLabel && (line.hasLowerCaseWord || wordCount === 1),
    ],
    [isSetIn ? -1 : -1.5, "it ends in a colon", isLabel],
    [-2, "it stands left of the text", line.indent < scope.outerMargin && scope.depth === 0],
    [-3.5, "a list stands below it", below.marker !== undefined],
    [-1.6, "it is long", !isName && wordCount > LONGEST_PHRASE],
    [-6, "it is a sentence, or a reply to one", (!isName && isSentence) || ARROW.test(line.text)],
    [
      -1.7,
      "a title would stand so",
      opening === "capital" && !isName && below.gap > 0 && !scope.depth && !isSetIn,
    ],
    [line.form === "call" ? -2 : -8, "it stands beside a marker", place.opensContainer],
  ]);
}

/** `name -- explanation`, perhaps with the explanation hanging below. */
export function proposeRunInTerm(place: Place): Proposal | undefined {
  const { scope, at, line, run, hasSiblings } = place;
  const { kind, name = "", length = line.text.length } = line.lead ?? {};
  const isEntry = run?.shape === "lead" && kind !== "date" && !place.opensContainer;
  if (length === line.text.length || !(isEntry || place.forced)) return undefined;
  const meaning = [rest(line, length), ...passageAt(scope.lines, at, line.indent + 1).slice(1)];
  const build = (): Parsed => {
    const end = hangingEnd(place, length);
    return definition(place, name, readHanging(place, "definition", length, end), end);
  };
  return propose("term", build, -2.5, [
    [2, "an explanation hangs from its first words", meaning.length > 1],
    [1.8, "the entries beside it have the same shape", hasSiblings],
    [3, "a dash parts each name from its meaning", hasSiblings && kind === "dash"],
    [
      -5,
      "its meaning is code, or has columns",
      codeness(meaning) > CODE || meaning[0]?.hasColumnGap,
    ],
  ]);
}

const NAME_AND_GAP = /^(\S+) {2,}/;

/** An entry whose name is so short that its explanation begins beside it, among others that have it below. */
export function proposeTabbedTerm(place: Place): Proposal | undefined {
  const { scope, at, line, below } = place;
  const [opening, name] = (line.hasColumnGap && NAME_AND_GAP.exec(line.text)) || [];
  if (!opening || !name || line.marker || line.note || place.opensContainer) return undefined;
  const column = line.indent + opening.length;
  const end = endOf(
    scope.lines,
    at + 1,
    (other, index) => other.indent >= column && index < at + 12,
  );
  const isEntry = scope.lines[end]?.wordCount === 1 && scope.runs[end]?.shape === "head";
  const isNextAlike = isEntry && scope.lines[end + 1]?.indent === column;
  if (
    !isNextAlike ||
    rest(line, opening.length).hasColumnGap ||
    (end > at + 1 && below?.indent !== column)
  )
    return undefined;
  const build = (): Parsed =>
    definition(place, name, readHanging(place, "definition", opening.length, end), end);
  return propose("term", build, 0, [
    [4, "the next entry has its explanation in the same column", true],
  ]);
}
