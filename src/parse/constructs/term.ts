import { type Block, prose } from "../../document.js";
import { CODE, MAYBE_CODE } from "../../measure/codeness.js";
import { endsSentence, rest } from "../../measure/line.js";
import { codeness, endOf, isDeeper, passageAt } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { explanationOf } from "../runs.js";
import { hasLeadIn, isSetIn, isStray, opensContainer, type Parsed, type Place, type Proposal } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const LONGEST_PHRASE = 5;
const ARROWS = ["=>", "->", "-->"];

function definition({ line }: Place, term: string, children: Block[], end: number): Parsed {
  const last = children.at(-1)?.last ?? line.number;
  return { blocks: [{ kind: "definition", prose: prose(term), children, first: line.number, last }], end };
}

function readOverText(place: Place): Parsed {
  const { scope, at, line, below } = place;
  const isLevel = !below || below.indent <= line.indent;
  const end = endOf(scope.lines, at + 1, (other, index) => {
    if (isLevel) return index === at + 1 || !other.gap;
    return isStray(scope, index) || other.indent > line.indent + Number(other.gap > 0 && other.indent < below.indent);
  });
  const margin = scope.lines[explanationOf(scope.lines, at, line) ?? at + 1]?.indent ?? 0;
  const children = scope.context.parseWithin(scope, "definition", scope.lines.slice(at + 1, end), margin);
  return definition(place, line.text, children, end);
}

/** A name or a signature alone on its line, over an indented explanation. */
export function proposeTerm(place: Place): Proposal | undefined {
  const { scope, at, line, below, run, forced } = place;
  const fits = forced
    ? below && (isDeeper(below, line) || !line.lead)
    : isDeeper(below, line) && (run?.shape === "head" || run?.shape === "label");
  if (!fits || !below) return undefined;
  const isLabel = line.ending === "colon";
  const isName =
    (line.codeness > MAYBE_CODE && line.glue === 0) || (line.wordCount === 1 && line.opening !== "capital");
  const explanation = explanationOf(scope.lines, at, line);
  const isExplained = explanation === at + 1 || below.form === "address";
  const weight = weigh(0, [
    [1.2, "it stands over an indented explanation", isExplained],
    [isLabel ? -3 : -1.5, "code stands below it", !isExplained],
    [-2, "more code follows a blank line", !isExplained && below.gap > 0],
    [2.4, "it is a name or a signature", isName && (!isLabel || isExplained)],
    [1, "the entries beside it have the same shape", (run?.members.length ?? 0) > 1],
    [
      1.5,
      "one paragraph explains it",
      isExplained &&
        !isLabel &&
        (line.hasLowerCaseWord || line.wordCount === 1) &&
        !isDeeper(scope.lines[at + 1 + passageAt(scope.lines, at + 1).length], line),
    ],
    [1.5, "it opens in lower case", line.opening === "lower" && !isName && !isLabel],
    [0.5, "a lead-in announces it", hasLeadIn(place)],
    [-1.5, "it ends in a colon", isLabel],
    [-2, "it has a gap between columns", line.hasColumnGap && line.form !== "call"],
    [-3.5, "a list stands below it", below.marker !== undefined],
    [-1.6, "it is long", !isName && line.wordCount > LONGEST_PHRASE],
    [-2, "it is a clause", !isName && (line.isClause || line.ending === "pause" || line.ending === "dangling")],
    [-2.5, "it is a sentence", !isName && endsSentence(line) && line.wordCount > 2],
    [-6, "an arrow points at it", ARROWS.some((arrow) => line.text.startsWith(arrow))],
    [-2, "it stands left of the text", line.indent < scope.outerMargin && scope.depth === 0],
    [-1.7, "a title would stand so", !isName && below.gap > 0 && scope.depth === 0 && !isSetIn(place)],
    [line.form === "call" ? -2 : -8, "it stands beside a marker", opensContainer(place)],
  ]);
  return { reading: "term", ...weight, build: () => readOverText(place) };
}

/** `name -- explanation`, perhaps with the explanation hanging below. */
export function proposeRunInTerm(place: Place): Proposal | undefined {
  const { scope, at, line, below, run, forced } = place;
  const { lead } = line;
  if (!lead || lead.length === line.text.length) return undefined;
  if (!forced && (run?.shape !== "lead" || lead.kind === "date" || opensContainer(place))) return undefined;
  const meaning = [rest(line, lead.length), ...passageAt(scope.lines, at, line.indent + 1).slice(1)];
  const hasSiblings = (run?.members.length ?? 0) > 1;
  const weight = weigh(-2.5, [
    [2, "an explanation hangs from its first words", meaning.length > 1],
    [1.8, "the entries beside it have the same shape", hasSiblings],
    [3, "a dash parts each name from its meaning", hasSiblings && lead.kind === "dash" && codeness(meaning) < CODE],
    [-3, "it wraps like any paragraph", below?.gap === 0 && below.indent === line.indent && !below.lead],
    [-2, "its meaning reads like code", codeness(meaning) > (lead.kind === "dash" ? CODE : MAYBE_CODE)],
    [-3, "its meaning has columns", meaning[0]?.hasColumnGap],
  ]);
  const build = (): Parsed => {
    const end = hangingEnd(place, lead);
    return definition(place, lead.name, readHanging(place, "definition", lead.length, end), end);
  };
  return { reading: "term", ...weight, build };
}
