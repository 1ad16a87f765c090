import { paragraphOf, verbatim } from "../../document.js";
import { CODE, ENGLISH, SURELY_ENGLISH } from "../../measure/codeness.js";
import { type Measured, rest } from "../../measure/line.js";
import {
  codeness,
  endOf,
  isDeeper,
  isEnglish,
  isProse,
  passageAt,
  share,
  WINDOW,
} from "../../measure/passage.js";
import { type Evidence, type Parsed, type Proposal, propose } from "../proposal.js";
import { explanationOf } from "../runs.js";
import { NAMES_SAMPLE, type Place } from "../scope.js";
import { literalEnd } from "./literal-extent.js";

/** A display of up to this many lines and characters may be plain words. */
const [SHORT_LINES, SHORT_LENGTH] = [2, 50];
const SCHEMATIC = /<[^<>@:]+>$|^(?:if|then|else|while) /;
/** A first word that no sentence would open with. */
const KEYWORD = /^[A-Z][a-z]*[A-Z]/;

const isWordless = ({ opening, text }: Measured): boolean =>
  opening !== "capital" || KEYWORD.test(text);
const isAligned = (lines: Measured[]): boolean => share(lines, (line) => line.hasColumnGap) > 1 / 2;

/** What the layout of its lines says. */
function layoutEvidence({ scope, line, run, isDisplayed }: Place, passage: Measured[]): Evidence[] {
  const level = passage.filter((other) => !isDeeper(other, line));
  const hasColumns = [passage, level, passage.slice(0, 2)].some(isAligned);
  const isRows =
    !isDisplayed &&
    passage.length > 1 &&
    passage.every((row) => row.hasColumnGap && !row.endsSentence);
  const fields =
    run?.style === "colon"
      ? run.members.slice(0, WINDOW * 2).flatMap((at) => scope.lines[at] ?? [])
      : [];
  const isRecord = fields.slice(1).some(({ gap }) => gap === 0);
  const isStep = (above: Measured, index: number): boolean =>
    above.indent !== (passage[index + 1] ?? above).indent &&
    above.isCutOff &&
    !above.endsSentence &&
    above.glue < 2;
  const isKeyed =
    isDisplayed && !hasColumns && passage.every((other) => isWordless(other) && !other.glue);
  const isSchematic =
    share(passage, ({ text, isShort }) => isShort && SCHEMATIC.test(text)) > 1 / 2;
  return [
    [isRows ? 4.6 : 2.4, "its words are aligned", hasColumns],
    [
      2,
      "its lines step in and out",
      passage.filter(isStep).length > 1 && !passage.some(({ marker }) => marker),
    ],
    [6, "it is a form with its values in a column", isRecord && isAligned(fields)],
    [
      12,
      "its labels recur",
      isRecord && new Set(fields.map(({ lead }) => lead?.name)).size * 2 <= fields.length + 1,
    ],
    [
      3,
      "its lines are keywords and values",
      isKeyed && passage.length > 1 && codeness(passage) > -1 / 2,
    ],
    [9, "its lines are a template or pseudocode", isDisplayed && isSchematic],
  ];
}

/** What the sentences around it, and in it, say. */
function sentenceEvidence(place: Place, passage: Measured[]): Evidence[] {
  const { scope, at, line, above, hasLeadIn, isDisplayed } = place;
  const after = scope.lines[at + passage.length];
  const closes = passage.at(-1)?.endsSentence === true;
  const isFragment = !closes && !isProse(passage) && line.ending !== "colon";
  const isApart = isFragment && (isDisplayed || (line.gap > 0 && after?.gap !== 0));
  const isFewWords =
    isApart &&
    passage.length <= SHORT_LINES &&
    line.text.length < SHORT_LENGTH &&
    !line.hasColumnGap;
  const goesOn = after?.opening === "lower" && !after.marker;
  const isMidSentence = goesOn && above && !above.endsSentence && above.codeness < 0;
  const isBare =
    !line.glue && line.lead?.kind !== "dash" && line.codeness > (hasLeadIn ? ENGLISH : CODE);
  const isLabel =
    line.ending === "colon" && !line.lead && line.codeness < (line.opening === "capital" ? 1 : 0);
  const isPlain =
    line.codeness < SURELY_ENGLISH && line.glue > 0 && !line.hasColumnGap && !line.lead;
  const isCodeLabel =
    isDisplayed && !line.glue && isDeeper(place.below, line) && !NAMES_SAMPLE.test(line.text);
  const isSample = place.isSample && (isFragment || line.lead?.kind === "colon");
  const endsAbove = line.closesBracket
    ? closes || line.codeness < 1 || line.wordCount === 1
    : closes && !isDisplayed;
  return [
    [0.9, "a lead-in announces it", hasLeadIn],
    [8, "the lead-in ends in two colons", above?.text.endsWith("::") && above.indent < line.indent],
    [line.lead || (isDisplayed && passage[1]) ? 4 : 1, "the lead-in speaks of a sample", isSample],
    [0.9, "it is not a sentence", isFragment && isDisplayed && isWordless(line)],
    [
      3.5,
      "it is displayed in mid-sentence",
      isFewWords && isMidSentence && line.ending !== "dangling",
    ],
    [
      1.8,
      "it completes a sentence",
      isFewWords && !isMidSentence && isDisplayed && hasLeadIn && isWordless(line),
    ],
    [1.5, "it stands apart, and is no sentence", isApart && !isDisplayed && isBare],
    [-2, "it reads like sentences", isProse(passage)],
    [
      isDisplayed ? -2 : -8,
      "it opens with plain English",
      isPlain && (!isDisplayed || line.opening === "capital"),
    ],
    [isDisplayed ? -4 : -8, "it opens with a lead-in", isLabel && !isCodeLabel],
    [
      -9,
      "it is the end of the sentence above",
      line.gap === 0 && line.form !== "prompt" && endsAbove,
    ],
  ];
}

export function proposeLiteral(place: Place): Proposal {
  const { scope, at, line, run, isDisplayed } = place;
  const explanation =
    run && run.shape !== "lead" && !line.marker ? explanationOf(scope.lines, at, line) : undefined;
  const passage = passageAt(scope.lines, at, Math.min(scope.margin + 1, line.indent));
  const resumesSentence = (other: Measured, index: number): boolean =>
    passage[index - 1]?.codeness === 1 &&
    other.indent <= scope.margin &&
    other.opening === "lower" &&
    other.glue > 0;
  const ownLines = endOf(passage, 1, (other, index) => !resumesSentence(other, index));
  passage.splice(explanation && line.form === "call" ? explanation - at : ownLines);
  const build = (): Parsed => {
    // Prose that the user calls literal is taken to its blank line, and no further.
    const isPart = (other: Measured): boolean =>
      !other.gap && other.indent >= Math.min(line.indent, scope.margin);
    const isForcedProse = place.forced && isEnglish(passageAt(scope.lines, at, 0));
    const end = isForcedProse ? endOf(scope.lines, at + 1, isPart) : literalEnd(place);
    return [[verbatim("literal", scope.lines.slice(at, end))], end];
  };
  return propose("literal", build, -1.3, [
    [4, "it reads like code", codeness(passage)],
    [2.1, "it is indented", isDisplayed],
    [line.form === "prompt" ? 3 : 1, "it opens with a statement", line.codeness === 1],
    ...layoutEvidence(place, passage),
    ...sentenceEvidence(place, passage),
    [-7, "it stands over its explanation", explanation === at + 1],
    [
      -7,
      "it is an aside, or addresses",
      line.form === "aside" || passage.every(({ form }) => form === "address"),
    ],
    [-5, "it stands beside a marker", place.opensContainer],
    [-3, "it begins with a marker", line.marker !== undefined && !line.hasColumnGap],
  ]);
}

/** `Good:  code`, with more code aligned under it. The label becomes the lead-in. */
export function proposeLabelledLiteral(place: Place): Proposal | undefined {
  const { scope, at, line, below } = place;
  const isLabelled =
    line.lead?.kind === "colon" && line.opening === "capital" && !KEYWORD.test(line.text);
  if (!isLabelled || below?.gap !== 0 || place.forced || place.opensContainer || place.isSetIn)
    return undefined;
  const code = rest(line, line.lead?.length ?? 0);
  const lines = [code, ...passageAt(scope.lines, at, code.indent).slice(1)];
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.indent >= code.indent);
    const label = paragraphOf([{ ...line, text: line.text.slice(0, -code.text.length).trim() }]);
    return [[label, verbatim("literal", [code, ...scope.lines.slice(at + 1, end)])], end];
  };
  return propose("literal", build, -9, [
    [17, "code stands beside a label", lines.length > 1 && codeness(lines) > 0],
  ]);
}
