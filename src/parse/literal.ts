import { type Line, paragraphOf, verbatim } from "../document.js";
import {
  codeness,
  hasColumnGap,
  isAddress,
  isEnglish,
  isRule,
  lineCodeness,
  PROMPT,
  STATEMENT_HEAD,
} from "./evidence.js";
import { chunkAt, endOf, endsSentence, hasLeadIn, isSetIn, opensContainer, paragraphAbove, rest } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, type Scope, weigh } from "./scope.js";

/** How far the words of a passage can outweigh its position. */
const WORDS_WEIGHT = 4;
/** A few words set apart after a lead-in are a sample of something, even if they are English. */
const SHORT_SAMPLE = 50;
const SENTENCE_START = /^["'([*]*[A-Z]/;
const EXPLANATION_START = /^(?:--> )?\(?[A-Z]/;
const ASIDE = /^\([a-z]+ [a-z ]+\)$/i;
const LABEL_ALONE = /^[A-Z][\w ]+:$/;
const LABEL_BESIDE_CODE = /^[A-Z][a-z]{1,10}(?: \w{1,10})?: +(?=\S)/;
const STRING_OR_COMMENT_FENCE = /"""|'''|\/\*|\*\//g;
/** An unclosed docstring is given up on after this many lines. */
const LONGEST_DOCSTRING = 80;

function readsAsSentence(chunk: Line[]): boolean {
  const last = chunk.at(-1)?.text ?? "";
  return SENTENCE_START.test(chunk[0]?.text ?? "") && (endsSentence(last) || last.endsWith(":") || chunk.length > 2);
}

function opensWithSentence(line: Line): boolean {
  return SENTENCE_START.test(line.text) && line.text.length > SHORT_SAMPLE && lineCodeness(line) < -0.6;
}

function hangsFromLabel(line: Line, next: Line | undefined): boolean {
  const label = LABEL_BESIDE_CODE.exec(line.text)?.[0];
  return label !== undefined && next?.gap === 0 && next.indent >= line.indent + label.length && !markerOf(next);
}

/** Whether the run of lines at `at` carries on the literal block that began at `first`. */
function carriesOn(scope: Scope, first: Line, at: number, line: Line): boolean {
  if (line.indent > first.indent + Number(line.gap > 0)) {
    const isUnderSignature = line.gap > 0 && lineCodeness(first) < 1 && !STATEMENT_HEAD.test(first.text);
    return !(isUnderSignature && explains(scope.lines, at) && !hasColumnGap(line.text));
  }
  if (line.gap === 0 && line.indent === first.indent && (first.indent > scope.margin || PROMPT.test(first.text)))
    return true;
  const isSetIn = line.indent > scope.margin;
  if (!isSetIn && line.indent < first.indent) return false;
  const chunk = chunkAt(scope.lines, at, line.indent);
  if (!isSetIn) {
    if (markerOf(line) || noteLabelOf(line)) return false;
    if (line.gap === 0) return !isEnglish(chunk) || lineCodeness(line) > -0.3;
    const isHeading = isRule(chunk[1]?.text ?? "") || LABEL_ALONE.test(line.text) || hangsFromLabel(line, chunk[1]);
    return !isHeading && !headsProse(scope, at, chunk) && (codeness(chunk) > 0.25 || PROMPT.test(line.text));
  }
  if (hasColumnGap(line.text) && !markerOf(line)) return true;
  if (line.gap > 0 && opensWithSentence(line) && endsSentence(chunk.at(-1)?.text ?? "")) return false;
  if (line.gap === 0) return !isEnglish([line]);
  if ((markerOf(line) && lineCodeness(line) < 0) || headsProse(scope, at, chunk)) return false;
  if (line.indent < first.indent && line.text.endsWith(":") && chunk.length === 1 && lineCodeness(line) < 0.3)
    return false;
  return !(isEnglish(chunk) && (readsAsSentence(chunk) || line.indent < first.indent || ASIDE.test(line.text)));
}

/** Whether a line of code has sentences indented under it: a signature over its description. */
function headsProse({ lines }: Scope, at: number, [head, second]: Line[]): boolean {
  const below = lines[at + 1];
  if (!head || !below || below.indent <= head.indent || second?.indent === head.indent) return false;
  return !hasColumnGap(head.text) && explains(lines, at + 1);
}

/** Whether the lines at `at` are sentences about the line above them, and not its body, comment or docstring. */
function explains(lines: Line[], at: number): boolean {
  const explanation = chunkAt(lines, at, lines[at]?.indent);
  const isWrappedSentence = explanation.length > 1 && endsSentence(explanation.at(-1)?.text ?? "");
  if (!(EXPLANATION_START.test(explanation[0]?.text ?? "") || isWrappedSentence) || !isEnglish(explanation))
    return false;
  const above = lines[at - 1]?.text ?? "";
  const isBody =
    (STATEMENT_HEAD.test(above) && !isEnglish(lines.slice(at - 1, at))) ||
    above.startsWith("/*") ||
    above.endsWith(",");
  return (
    !isBody && (readsAsSentence(explanation) || endsSentence(explanation[0]?.text ?? "") || explanation.length > 1)
  );
}

function literalEnd(scope: Scope, at: number, first: Line): number {
  let openedAt: number | undefined;
  const track = (line: Line, index: number): void => {
    const fences = line.text.match(STRING_OR_COMMENT_FENCE)?.length ?? 0;
    if (fences % 2 === 1) openedAt = openedAt === undefined && !line.text.includes("*/") ? index : undefined;
  };
  track(first, at);
  return endOf(scope.lines, at + 1, (line, index) => {
    if (scope.context.isAnswered(line)) return false;
    const isInside = openedAt !== undefined && index < openedAt + LONGEST_DOCSTRING && line.indent >= first.indent;
    track(line, index);
    return isInside || carriesOn(scope, first, index, line);
  });
}

function readLiteral({ scope, at, line, forced }: Place): Parsed {
  const { lines } = scope;
  const wholeRun = (other: Line): boolean => other.gap === 0 && other.indent >= Math.min(line.indent, scope.margin);
  // Prose that the user calls literal is taken to its blank line, and no further.
  const isProse = forced && isEnglish(chunkAt(lines, at));
  const end = isProse ? endOf(lines, at + 1, wholeRun) : literalEnd(scope, at, line);
  return { blocks: [verbatim("literal", lines.slice(at, end))], end };
}

export function proposeLiteral(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  const setIn = isSetIn(place);
  if (!place.forced && !setIn && lineCodeness(line) < -0.5) return undefined;
  const chunk = chunkAt(scope.lines, at, setIn ? scope.margin + 1 : line.indent);
  const words = codeness(chunk);
  const last = chunk.at(-1)?.text ?? "";
  const isSentence = SENTENCE_START.test(line.text) && endsSentence(last);
  const isFragment = !SENTENCE_START.test(line.text) && !endsSentence(last);
  const indents = new Set(chunk.map((other) => other.indent));
  const weight = weigh(words * WORDS_WEIGHT - 1.3, [
    [words > 0.2, 0.01, "it reads like code"],
    [setIn, 1.7, "it is indented"],
    [hasLeadIn(place), 0.9, "a lead-in announces it"],
    [paragraphAbove(place)?.endsWith("::") === true, 3],
    [lineCodeness(line) === 1, 1],
    [line.text.startsWith("/*") || line.text.startsWith("# "), 2],
    [chunk.filter((other) => hasColumnGap(other.text)).length > chunk.length / 2, 1.8, "its words are aligned"],
    [indents.size > 2, 0.8, "its lines are laid out"],
    [isFragment && setIn, 0.9, "it is not a sentence"],
    [isFragment && setIn && hasLeadIn(place) && chunk.length < 3 && line.text.length < SHORT_SAMPLE, 1.8],
    [PROMPT.test(line.text), 2],
    [headsProse(scope, at, chunk), -6],
    [isSentence, -1],
    [opensWithSentence(line), -2],
    [!setIn && last.endsWith(":") && lineCodeness(line) < 1 && chunk.length === 1, -1],
    [LABEL_ALONE.test(line.text) && lineCodeness(line) < 0 && (!setIn || chunk[1]?.indent === line.indent), -4],
    [chunk.every((other) => isAddress(other.text)), -5],
    [opensContainer(place), -4],
    [scope.container === "note", -1.5],
    [markerOf(line) !== undefined, -1],
  ]);
  return { reading: "literal", ...weight, build: () => readLiteral(place) };
}

/** `Good:  code`, with any more code aligned under it. The label becomes the lead-in. */
export function proposeLabelledLiteral(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  const label = place.forced ? undefined : LABEL_BESIDE_CODE.exec(line.text)?.[0];
  if (!label || opensContainer(place) || !hangsFromLabel(line, scope.lines[at + 1])) return undefined;
  const code = rest(line, label.length);
  if (lineCodeness(line) < 0) return undefined;
  const words = codeness([code, ...chunkAt(scope.lines, at + 1, code.indent)]);
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.indent >= code.indent);
    const literal = verbatim("literal", [code, ...scope.lines.slice(at + 1, end)]);
    return { blocks: [paragraphOf([{ ...line, text: label.trim() }]), literal], end };
  };
  const score = words > 0.3 && !isSetIn(place) ? words * WORDS_WEIGHT + 4 : -3;
  return { reading: "literal", score, reason: "code stands beside a label", build };
}
