import { CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import {
  endOf,
  explains,
  isDeeper,
  isEnglish,
  isProse,
  passageAt,
  SLACK,
} from "../../measure/passage.js";
import { isStray, type Place, type Scope } from "../scope.js";

/** What a passage gains towards being code by standing directly after code. */
const MOMENTUM = 2.5;

/** Whether a line directly below a literal block, whose left edge is at `left`, is more of it. */
function touches(
  { lines, margin }: Scope,
  at: number,
  line: Measured,
  left: number,
  isSession: boolean,
): boolean {
  const above = lines[at - 1] ?? line;
  if (line.indent > left)
    return !(isDeeper(line, above) && above.form === "call" && explains(lines, at));
  const isDrawn =
    above.form === "drawing" &&
    (lines[at + 1]?.gap === 0 || line.ending === "open") &&
    line.glue === 0;
  const isLaidOut =
    isDrawn || line.hasColumnGap || !!(line.lead && (above.lead || above.indent > left));
  if (isLaidOut || (line.indent === left && (left > margin || isSession))) return true;
  if (line.indent < left && line.indent <= margin)
    return line.codeness > CODE && line.opening !== "lower" && !line.marker;
  const passage = passageAt(lines, at).filter(({ indent }) => indent === line.indent);
  const resumesProse =
    isProse(passage) || (isEnglish(passage) && (line.glue > 0 || line.ending !== "open"));
  return line.codeness > CODE || !(line.marker || line.note || resumesProse);
}

/** The same after a blank line, where it is read as if it began a block, with some momentum towards code. */
function resumes(
  scope: Scope,
  at: number,
  line: Measured,
  left: number,
  isSession: boolean,
): boolean {
  if (line.indent > left + SLACK) return isSession || !explains(scope.lines, at);
  const readings = scope.context.readingsAt(scope, at);
  const literal = readings.find(({ reading }) => reading === "literal");
  if (!literal || line.indent < scope.outerMargin || line.lead?.kind === "remark") return false;
  const wins = literal === readings[0];
  const above = scope.lines[at - 1];
  const isLaidOut =
    above?.form === "drawing" || (line.hasColumnGap && above?.hasColumnGap === true);
  if (line.indent < left && (line.indent <= scope.margin || line.codeness < CODE))
    return wins && isLaidOut;
  const isMarked =
    line.marker || line.note || line.form === "rule" || scope.lines[at + 1]?.form === "drawing";
  const isSentence =
    isProse(passageAt(scope.lines, at)) || (line.ending === "colon" && line.indent <= scope.margin);
  const isHeading = readings[0]?.reading === "title" || readings[0]?.reading === "term";
  return (isMarked && !isLaidOut) || isSentence || isHeading ? wins : literal.score + MOMENTUM > 0;
}

/** The index of the first line after the literal block that begins here. */
export function literalEnd({ scope, at, line: first, above }: Place): number {
  const leadIn = above?.text.endsWith("::") && above.indent < first.indent ? above : undefined;
  let left = first.indent;
  let isSession = first.form === "prompt";
  return endOf(scope.lines, at + 1, (line, index) => {
    if (scope.context.answerAt(line)) return false;
    // An author who wrote reST has said where it ends.
    if (leadIn) return line.indent > leadIn.indent;
    if (isStray(scope, index)) return true;
    const holds = (line.gap > 0 ? resumes : touches)(scope, index, line, left, isSession);
    isSession = line.form === "prompt" || (isSession && (line.gap === 0 || line.indent > left));
    left = Math.min(left, line.indent);
    return holds;
  });
}
