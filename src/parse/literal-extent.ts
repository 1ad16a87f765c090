import type { Line } from "../document.js";
import {
  CODE,
  codeness,
  isEnglish,
  lineCodeness,
  MAYBE_CODE,
  PROMPT,
  STATEMENT_HEAD,
  SURELY_ENGLISH,
} from "./codeness.js";
import { chunkAt, endOf, endsSentence } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import type { Scope } from "./scope.js";
import { hasColumnGap, isAside, isRule } from "./shapes.js";

/** A few words set apart after a lead-in are a sample of something, even if they are English. */
export const SHORT_SAMPLE = 50;
export const SENTENCE_START = /^["'([*]*[A-Z]/;
const EXPLANATION_START = /^(?:[-=]+> )?\(?[A-Z]/;
export const LABEL_ALONE = /^[A-Z][\w /+#-]+:$/;
export const LABEL_BESIDE_CODE = /^[A-Z][a-z]{1,10}(?: \w{1,10})?: +(?=\S)/;
const STRING_OR_COMMENT_FENCE = /"""|'''|\/\*|\*\//g;
/** An unclosed docstring is given up on after this many lines. */
const LONGEST_DOCSTRING = 80;

function readsAsSentence(chunk: Line[]): boolean {
  const last = chunk.at(-1)?.text ?? "";
  return SENTENCE_START.test(chunk[0]?.text ?? "") && (endsSentence(last) || last.endsWith(":") || chunk.length > 2);
}

export function opensWithSentence(line: Line): boolean {
  return SENTENCE_START.test(line.text) && line.text.length > SHORT_SAMPLE && lineCodeness(line) < SURELY_ENGLISH;
}

export function hangsFromLabel(line: Line, next: Line | undefined): boolean {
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
    if ((markerOf(line) || noteLabelOf(line)) && (line.gap > 0 || lineCodeness(line) < CODE)) return false;
    if (line.gap === 0) return !isEnglish(chunk) || lineCodeness(line) > MAYBE_CODE;
    const isHeading = isRule(chunk[1]?.text ?? "") || LABEL_ALONE.test(line.text) || hangsFromLabel(line, chunk[1]);
    return !isHeading && !headsProse(scope, at, chunk) && (codeness(chunk) > CODE || PROMPT.test(line.text));
  }
  if (hasColumnGap(line.text) && !markerOf(line)) return true;
  if (line.gap > 0 && opensWithSentence(line) && endsSentence(chunk.at(-1)?.text ?? "")) return false;
  if (line.gap === 0) return !isEnglish([line]);
  if ((markerOf(line) && lineCodeness(line) < 0) || headsProse(scope, at, chunk)) return false;
  if (line.indent < first.indent && line.text.endsWith(":") && chunk.length === 1 && lineCodeness(line) < CODE)
    return false;
  return !(isEnglish(chunk) && (readsAsSentence(chunk) || line.indent < first.indent || isAside(line.text)));
}

/** Whether a line of code has sentences indented under it: a signature over its description. */
export function headsProse({ lines }: Scope, at: number, [head, second]: Line[]): boolean {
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

export function literalEnd(scope: Scope, at: number, first: Line): number {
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
