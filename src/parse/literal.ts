import { type Line, prose, spanOf, verbatim } from "../document.js";
import { codeness, hasColumnGap, isAddress, isEnglish, lineCodeness } from "./evidence.js";
import { chunkAt, endOf, endsSentence, hasLeadIn, isSetIn, opensContainer, paragraphAbove, rest } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, type Scope, weigh } from "./scope.js";

/** How far the words of a passage can outweigh its position. */
const WORDS_WEIGHT = 4;
const SENTENCE_START = /^["'([*]*[A-Z]/;
const LABEL_BESIDE_CODE = /^[A-Z][a-z]{1,10}(?: \w{1,10})?: +(?=\S)/;
const STRING_OR_COMMENT_FENCE = /"""|'''|\/\*|\*\//g;
/** An unclosed docstring is given up on after this many lines. */
const LONGEST_DOCSTRING = 80;

/** Whether the run of lines at `at` carries on the literal block that began at `first`. */
function carriesOn(scope: Scope, first: Line, at: number, line: Line): boolean {
  if (line.indent > first.indent) return true;
  const isSetIn = line.indent > scope.margin;
  if (!isSetIn && line.indent < first.indent) return false;
  const chunk = chunkAt(scope.lines, at, line.indent);
  if (!isSetIn) {
    if (markerOf(line) || noteLabelOf(line)) return false;
    if (line.gap === 0) return !isEnglish(chunk) || lineCodeness(line) > -0.3;
    return scope.lines[at + 1]?.text.startsWith("---") !== true && codeness(chunk) > 0.25;
  }
  if (line.gap === 0) return line.indent === first.indent || !isEnglish([line]);
  if (markerOf(line) && lineCodeness(line) < 0) return false;
  const last = chunk.at(-1)?.text ?? "";
  const isSentence = SENTENCE_START.test(line.text) && (endsSentence(last) || last.endsWith(":"));
  return !(isEnglish(chunk) && (isSentence || line.indent < first.indent) && !hasColumnGap(line.text));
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
    return (isInside && first.indent > scope.margin) || carriesOn(scope, first, index, line);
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
  const indents = new Set(chunk.map((other) => other.indent));
  const weight = weigh(words * WORDS_WEIGHT - 1.3, [
    [words > 0.2, 0.01, "it reads like code"],
    [setIn, 1.7, "it is indented"],
    [hasLeadIn(place), 0.9, "a lead-in announces it"],
    [paragraphAbove(place)?.endsWith("::") === true, 3],
    [lineCodeness(line) === 1, 1],
    [chunk.filter((other) => hasColumnGap(other.text)).length > chunk.length / 2, 1.8, "its words are aligned"],
    [indents.size > 2, 0.8, "its lines are laid out"],
    [setIn && !SENTENCE_START.test(line.text) && !endsSentence(last), 0.9, "it is not a sentence"],
    [isSentence, -1],
    [!setIn && last.endsWith(":") && lineCodeness(line) < 1 && chunk.length === 1, -1],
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
  const next = scope.lines[at + 1];
  if (!label || opensContainer(place) || next?.gap !== 0) return undefined;
  const code = rest(line, label.length);
  if (next.indent < code.indent) return undefined;
  const words = codeness([code, ...chunkAt(scope.lines, at + 1, code.indent)]);
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.indent >= code.indent);
    const literal = verbatim("literal", [code, ...scope.lines.slice(at + 1, end)]);
    return { blocks: [{ kind: "paragraph", prose: prose(label.trim()), ...spanOf([line]) }, literal], end };
  };
  const score = words > 0.5 && !isSetIn(place) ? words * WORDS_WEIGHT + 2 : -3;
  return { reading: "literal", score, reason: "code stands beside a label", build };
}
