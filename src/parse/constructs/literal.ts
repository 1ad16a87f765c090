import { paragraphOf, verbatim } from "../../document.js";
import { CODE, ENGLISH, SURELY_ENGLISH } from "../../measure/codeness.js";
import { endsSentence, isCutOff, type Measured, rest } from "../../measure/line.js";
import {
  codeness,
  endOf,
  explains,
  isDeeper,
  isEnglish,
  isFenced,
  isProse,
  passageAt,
  share,
  WINDOW,
} from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { explanationOf } from "../runs.js";
import {
  announcesSample,
  hasLeadIn,
  isDisplayed,
  isSetIn,
  isStray,
  NAMES_SAMPLE,
  opensContainer,
  type Parsed,
  type Place,
  type Proposal,
  placeAt,
  type Scope,
} from "../scope.js";

/** An unclosed docstring is given up on after this many lines. */
const LONGEST_DOCSTRING = 80;
/** What a passage gains towards being code by standing directly after code. */
const MOMENTUM = 2.5;
/** A display of up to this many lines and characters may be plain words. */
const SHORT_DISPLAY = { lines: 2, length: 50 };

const PLACEHOLDER = /<[^<>@:]+>$/;
const KEYWORD = /^[A-Z][a-z]*[A-Z]/;

/** Whether a line directly below a literal block, whose left edge is at `left`, is more of it. */
function touches({ lines, margin }: Scope, at: number, line: Measured, left: number, isSession: boolean): boolean {
  const above = lines[at - 1] ?? line;
  if (line.indent > left) return !(isDeeper(line, above) && above.form === "call" && explains(lines, at));
  if (line.indent === left && (left > margin || isSession)) return true;
  if (
    line.hasColumnGap ||
    (line.lead && (above.lead || above.indent > left)) ||
    (above.form === "drawing" && lines[at + 1]?.gap === 0 && line.glue === 0)
  )
    return true;
  const passage = passageAt(lines, at).filter(({ indent }) => indent === line.indent);
  const resumesProse = isProse(passage) || (isEnglish(passage) && (line.glue > 0 || line.ending !== "open"));
  if (line.indent === left) return line.codeness > CODE || !(line.marker || line.note || resumesProse);
  if (line.indent <= margin) return line.codeness > CODE && line.opening !== "lower" && !line.marker;
  return !(
    isEnglish([line]) &&
    (line.marker || line.opening === "lower" || line.ending === "colon" || isProse(passage))
  );
}

/** Whether the passage at `at`, after a blank line, carries on a literal block whose left edge is at `left`. */
function resumes(scope: Scope, at: number, line: Measured, left: number, isSession: boolean): boolean {
  if (line.indent > left + 1) return isSession || !explains(scope.lines, at);
  const readings = scope.context.readingsAt(scope, at);
  const literal = readings.find(({ reading }) => reading === "literal");
  const [best] = readings;
  if (!best || !literal || line.indent < scope.outerMargin || line.lead?.kind === "remark") return false;
  const above = scope.lines[at - 1];
  const isDrawn = above?.form === "drawing";
  if (line.indent < left && line.indent <= scope.margin)
    return (isDrawn && best === literal) || (line.hasColumnGap && above?.hasColumnGap === true);
  const isMarked =
    (line.marker && !line.hasColumnGap) || line.note || line.form === "rule" || scope.lines[at + 1]?.form === "drawing";
  const isOutdented = line.indent < left && line.codeness < CODE && !line.hasColumnGap;
  const isSentence = isProse(passageAt(scope.lines, at)) || (line.ending === "colon" && line.indent <= scope.margin);
  if (proposeLabelledLiteral(placeAt(scope, at))?.reasons.length) return false;
  const isOwnBlock = isMarked || isOutdented || isSentence || best.reading === "title" || best.reading === "term";
  return isOwnBlock ? best === literal && !(isOutdented && line.ending === "colon") : literal.score + MOMENTUM > 0;
}

/** The author wrote reST here, and so has said what this is and where it ends. */
function isTypedLiteral({ line, above }: Place): boolean {
  return above?.text.endsWith("::") === true && above.indent < line.indent;
}

function literalEnd(place: Place): number {
  const { scope, at, line: first } = place;
  const leadIn = isTypedLiteral(place) ? place.above : undefined;
  let left = first.indent;
  let isSession = first.form === "prompt";
  let fencedSince = isFenced(first, false) ? at : undefined;
  return endOf(scope.lines, at + 1, (line, index) => {
    if (scope.context.isAnswered(line)) return false;
    if (leadIn) return line.indent > leadIn.indent;
    const isInside = fencedSince !== undefined && index < fencedSince + LONGEST_DOCSTRING && line.indent >= left;
    fencedSince = isFenced(line, isInside) ? (isInside ? fencedSince : index) : undefined;
    if (isInside || isStray(scope, index)) return true;
    const holds = (line.gap > 0 ? resumes : touches)(scope, index, line, left, isSession);
    isSession = line.form === "prompt" || (isSession && (line.gap === 0 || line.indent > left));
    left = Math.min(left, line.indent);
    return holds;
  });
}

function readLiteral(place: Place): Parsed {
  const { scope, at, line, forced } = place;
  const isSamePassage = (other: Measured): boolean => !other.gap && other.indent >= Math.min(line.indent, scope.margin);
  // Prose that the user calls literal is taken to its blank line, and no further.
  const isForcedProse = forced && isEnglish(passageAt(scope.lines, at, 0));
  const end = isForcedProse ? endOf(scope.lines, at + 1, isSamePassage) : literalEnd(place);
  return { blocks: [verbatim("literal", scope.lines.slice(at, end))], end };
}

/** A line that steps in or out under one that is neither full nor a sentence. */
function isStepped(above: Measured | undefined, line: Measured): boolean {
  return (
    !!above && above.indent !== line.indent && isCutOff(above) && !line.marker && !endsSentence(above) && above.glue < 2
  );
}

/** Labelled lines whose values are padded out to one column, as on a form. */
function isRecord(lines: Measured[]): boolean {
  const fields = lines.filter(({ lead }) => lead?.kind === "colon");
  const columns = new Set(fields.map(({ indent, lead }) => indent + (lead?.length ?? 0)));
  return fields.length > 1 && fields[0] === lines[0] && columns.size === 1 && isAligned(fields);
}

function isOneOfRecords({ scope, run }: Place, passage: Measured[]): boolean {
  if (run?.style !== "colon" || passage.filter(({ lead }) => lead).length < 2) return false;
  const names = run.members.slice(0, WINDOW * 2).map((at) => scope.lines[at]?.lead?.name);
  return new Set(names).size <= names.length / 2;
}

function isAligned(lines: Measured[]): boolean {
  return share(lines, ({ hasColumnGap }) => hasColumnGap) > 1 / 2;
}

export function proposeLiteral(place: Place): Proposal | undefined {
  const { scope, at, line, above, below } = place;
  const setIn = isDisplayed(place);
  const whole = passageAt(scope.lines, at, setIn ? scope.margin + 1 : line.indent);
  const explanation = whole.findIndex((other, index) => isDeeper(other, line) && explains(scope.lines, at + index));
  const passage = line.form === "call" && explanation > 0 ? whole.slice(0, explanation) : whole;
  const after = scope.lines[at + passage.length];
  const isFragment = !endsSentence(passage.at(-1)) && !isProse(passage);
  const isShort =
    line.ending !== "colon" && passage.length <= SHORT_DISPLAY.lines && line.text.length < SHORT_DISPLAY.length;
  const isMidSentence =
    above !== undefined && !endsSentence(above) && above.codeness < 0 && after?.opening === "lower" && !after.marker;
  const isApart = setIn || (line.gap > 0 && after?.gap !== 0);
  const isHead = place.run?.shape === "head" || place.run?.shape === "label";
  const isLabel = line.ending === "colon" && !line.lead && line.codeness < (line.opening === "capital" ? 1 : 0);
  const isLeadIn = isLabel || (!setIn && line.codeness < SURELY_ENGLISH && line.glue > 0 && !line.hasColumnGap);
  const closes = line.gap === 0 && line.form !== "prompt" && endsSentence(passage.at(-1));
  const isKeyed = passage.every(({ opening, glue }) => opening !== "capital" && glue === 0);
  const keywords = new Set(passage.map(({ text }) => text.split(" ", 1)[0]));
  const weight = weigh(-1.3, [
    [4, "it reads like code", codeness(passage)],
    [2.1, "it is indented", setIn],
    [0.9, "a lead-in announces it", hasLeadIn(place)],
    [
      line.lead ? 4 : 1,
      "the lead-in speaks of a sample",
      announcesSample(place) && (isFragment || line.lead?.kind === "colon"),
    ],
    [8, "the lead-in ends in two colons", isTypedLiteral(place)],
    [1, "it opens with a statement", line.codeness === 1],
    [2, "it opens with a prompt", line.form === "prompt"],
    [
      2.4,
      "its words are aligned",
      isAligned(passage.filter((other) => !isDeeper(other, line))) ||
        isAligned(passage) ||
        isAligned(passage.slice(0, 2)),
    ],
    [2, "its lines are laid out", passage.filter((other, index) => isStepped(passage[index - 1], other)).length > 1],
    [6, "it is a form with its values in a column", isRecord(passage)],
    [
      3,
      "its lines are keywords and their values",
      setIn && passage.length > 2 && isKeyed && codeness(passage) > ENGLISH - 0.1,
    ],
    [8, "its labels come round again, as in a series of records", isOneOfRecords(place, passage)],
    [
      3,
      "one keyword is repeated",
      keywords.size === 1 && passage.length > 1 && (line.lead !== undefined || KEYWORD.test(line.text)),
    ],
    [5, "its lines end in placeholders", setIn && share(passage, ({ text }) => PLACEHOLDER.test(text)) > 1 / 2],
    [-4, "it is an aside", line.form === "aside"],
    [0.9, "it is not a sentence", isFragment && setIn && (line.opening !== "capital" || KEYWORD.test(line.text))],
    [
      1.8,
      "it is displayed within a sentence",
      isFragment && isApart && isShort && (isMidSentence || (setIn && hasLeadIn(place) && line.opening !== "capital")),
    ],
    [
      1.5,
      "it stands apart, and is no sentence",
      !setIn &&
        isApart &&
        isFragment &&
        line.glue === 0 &&
        line.lead?.kind !== "dash" &&
        line.ending !== "colon" &&
        line.codeness > (hasLeadIn(place) ? ENGLISH : CODE),
    ],
    [-7, "it stands over its explanation", isHead && explanationOf(scope.lines, at, line) === at + 1],
    [3, "it is a signature over several lines", place.run?.shape === "head" && below?.indent === line.indent],
    [
      -9,
      "it is the end of the sentence above",
      (closes && !setIn) ||
        (line.gap === 0 && line.closesBracket && (closes || line.codeness < 1 || line.wordCount === 1)),
    ],
    [-2, "it reads like sentences", isProse(passage)],
    [-2, "it opens with plain English", line.opening === "capital" && line.codeness < SURELY_ENGLISH && line.glue > 1],
    [
      setIn ? -4 : -8,
      "it opens with a lead-in",
      isLeadIn && (!setIn || line.glue > 0 || !isDeeper(below, line) || NAMES_SAMPLE.test(line.text)),
    ],
    [-7, "it is only addresses, which should be links", passage.every(({ form }) => form === "address")],
    [-5, "it stands beside a marker", opensContainer(place)],
    [-3, "it begins with a marker", line.marker !== undefined && !line.hasColumnGap],
  ]);
  return { reading: "literal", ...weight, build: () => readLiteral(place) };
}

/** `Good:  code`, with more code aligned under it. The label becomes the lead-in. */
export function proposeLabelledLiteral(place: Place): Proposal | undefined {
  const { scope, at, line, below, forced } = place;
  const { lead } = line;
  if (
    forced ||
    lead?.kind !== "colon" ||
    line.opening !== "capital" ||
    KEYWORD.test(line.text) ||
    opensContainer(place)
  )
    return undefined;
  const code = rest(line, lead.length);
  if (below?.gap !== 0 || below.indent < code.indent || below.marker || isSetIn(place)) return undefined;
  const words = codeness([code, ...passageAt(scope.lines, at + 1, code.indent)]);
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.indent >= code.indent);
    const literal = verbatim("literal", [code, ...scope.lines.slice(at + 1, end)]);
    return { blocks: [paragraphOf([{ ...line, text: line.text.slice(0, lead.length).trim() }]), literal], end };
  };
  return { reading: "literal", ...weigh(-4, [[12, "code stands beside a label", words > 0]]), build };
}
