import { type Line, paragraphOf, verbatim } from "../document.js";
import { CODE, codeness, isEnglish, lineCodeness, PROMPT, SURELY_CODE, SURELY_ENGLISH } from "./codeness.js";
import { chunkAt, endOf, endsSentence, hasLeadIn, isSetIn, opensContainer, paragraphAbove, rest } from "./layout.js";
import {
  hangsFromLabel,
  headsProse,
  LABEL_ALONE,
  LABEL_BESIDE_CODE,
  literalEnd,
  opensWithSentence,
  SENTENCE_START,
  SHORT_SAMPLE,
} from "./literal-extent.js";
import { markerOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, weigh } from "./scope.js";
import { hasColumnGap, isAddress } from "./shapes.js";

/** How far the words of a passage can outweigh its position. */
const WORDS_WEIGHT = 4;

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
  if (!place.forced && !setIn && lineCodeness(line) < SURELY_ENGLISH) return undefined;
  const chunk = chunkAt(scope.lines, at, setIn ? scope.margin + 1 : line.indent);
  const build = (): Parsed => readLiteral(place);
  // A literal block would keep an address from being a link, so it always loses; but not by much.
  if (chunk.every((other) => isAddress(other.text))) {
    const score = scope.container === "note" || opensContainer(place) ? -5 : -1;
    return { reading: "literal", score, reason: "it is an address set apart", build };
  }
  const words = codeness(chunk);
  const last = chunk.at(-1)?.text ?? "";
  const isSentence = SENTENCE_START.test(line.text) && endsSentence(last);
  const isFragment = !SENTENCE_START.test(line.text) && !endsSentence(last);
  const indents = new Set(chunk.map((other) => other.indent));
  const weight = weigh(words * WORDS_WEIGHT - 1.3, [
    [words > CODE, 0, "it reads like code"],
    [setIn, 2.1, "it is indented"],
    [hasLeadIn(place), 0.9, "a lead-in announces it"],
    [paragraphAbove(place)?.endsWith("::") === true, 3],
    [lineCodeness(line) === 1, 1],
    [chunk.filter((other) => hasColumnGap(other.text)).length > chunk.length / 2, 1.8, "its words are aligned"],
    [indents.size > 2, 0.8, "its lines are laid out"],
    [isFragment && setIn, 0.9, "it is not a sentence"],
    [isFragment && setIn && hasLeadIn(place) && chunk.length < 3 && line.text.length < SHORT_SAMPLE, 1.8],
    [PROMPT.test(line.text), 2],
    [headsProse(scope, at, chunk), -6],
    [isSentence, -1],
    [opensWithSentence(line), -2],
    [
      LABEL_ALONE.test(line.text) && lineCodeness(line) < SURELY_CODE && (!setIn || chunk[1]?.indent === line.indent),
      -4,
    ],
    [opensContainer(place), -4],
    [markerOf(line) !== undefined, -3],
  ]);
  return { reading: "literal", ...weight, build };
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
  const score = words > CODE && !isSetIn(place) ? words * WORDS_WEIGHT + 4 : -3;
  return { reading: "literal", score, reason: "code stands beside a label", build };
}
