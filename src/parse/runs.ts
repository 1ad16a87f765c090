import { MAYBE_CODE } from "../measure/codeness.js";
import { endsSentence, type Measured, stopsShort } from "../measure/line.js";
import { follows, isFirstCount } from "../measure/markers.js";
import { endOf, explains, isDeeper, isWrapped, passageAt, standsAlone, WINDOW } from "../measure/passage.js";
import type { Answer } from "../options.js";
import type { Construct } from "./scope.js";

/** A head stands over its explanation, a label ends in a colon, a lead opens its line, and a phrase stands alone. */
export type Shape = "note" | "item" | "head" | "label" | "lead" | "phrase";

/** Siblings that share a shape and a parent. They get one reading. */
export interface Run {
  shape: Shape;
  /** What else they share, such as the family of their markers. */
  style: string;
  indent: number;
  /** The index of each member's first line. */
  members: number[];
  /** What the members together say of each construct, once they have been asked. */
  votes?: Map<Construct, number>;
  /** For each item of a list, how many passages of its text stand at the indent of its marker. */
  flushText?: Map<number, number>;
  /** What the user said of them all. */
  answer?: Answer;
}

export type Kinship = Pick<Run, "shape" | "style">;

/** Right-aligned numbers and slips of the hand shift a sibling by this much. */
export const SLACK = 1;
const LONGEST_LABEL = 7;
const LONGEST_PHRASE = 12;
/** A signature may take this many lines. */
const LONGEST_HEAD = 3;

/** The index of the first sentence that explains the line at `at` from deeper below, perhaps after some code. */
export function explanationOf(lines: Measured[], at: number, head: Measured): number | undefined {
  const isHead = (line: Measured, index: number): boolean =>
    !line.gap && line.indent === head.indent && index < at + LONGEST_HEAD && head.glue === 0 && line.form === "call";
  const from = endOf(lines, at + 1, isHead);
  const isBefore = (line: Measured, index: number): boolean =>
    isDeeper(line, head) && index < from + WINDOW && !((index === from || line.gap > 0) && explains(lines, index));
  const found = head.opensBody ? from : endOf(lines, from, isBefore);
  return isDeeper(lines[found], head) && explains(lines, found) ? found : undefined;
}

/** A dash, a number or a citation that merely wrapped to the start of a line opens nothing. */
function isCarriedOver(lines: Measured[], at: number, line: Measured, above: Measured | undefined): boolean {
  if (!above || !isWrapped(above, line) || above.ending === "colon" || endsSentence(above)) return false;
  if (line.indent !== above.indent) return false;
  const near = lines.slice(Math.max(at - WINDOW, 0), at);
  const before = near.slice(
    Math.max(
      near.findLastIndex(({ gap }) => gap > 0),
      0,
    ),
  );
  const isAlike = (other: Measured): boolean =>
    other.indent === line.indent && (line.marker ? other.marker?.family === line.marker.family : !!other.note);
  if (before.some(isAlike)) return false;
  const hasHanging = isDeeper(lines[at + 1], line) && lines[at + 1]?.gap === 0;
  return !line.marker || !(hasHanging || passageAt(lines, at).some((other, index) => index > 0 && isAlike(other)));
}

export function kinshipOf(lines: Measured[], at: number, line: Measured): Kinship | undefined {
  const [above, below] = [lines[at - 1], lines[at + 1]];
  if (line.marker || line.note) {
    const shape = line.note ? "note" : "item";
    return isCarriedOver(lines, at, line, above) ? undefined : { shape, style: line.marker?.family ?? "" };
  }
  const opens = !above || line.gap > 0 || isDeeper(above, line) || stopsShort(above) || above.ending === "colon";
  const isLed = line.lead !== undefined && line.lead.kind !== "remark";
  const isAlone = opens && standsAlone(line, below) && line.lead?.kind !== "remark";
  if (
    isAlone &&
    line.ending === "colon" &&
    line.wordCount <= LONGEST_LABEL &&
    !line.isClause &&
    line.glue < 3 &&
    !line.opensBody
  )
    return { shape: "label", style: "" };
  const hangs =
    below !== undefined &&
    isWrapped(line, below) &&
    (line.glue > 0 || (line.wordCount > LONGEST_LABEL && line.codeness < 0));
  if (
    isLed &&
    (opens || (above.lead && (endsSentence(above) || line.opening === "capital" || !line.lead?.name.includes(" ")))) &&
    (!isAlone || hangs || !isDeeper(below, line))
  )
    return { shape: "lead", style: line.lead?.kind ?? "" };
  const leadsIn = line.ending === "dangling" || (line.ending === "colon" && line.codeness < MAYBE_CODE);
  if (opens && !hangs && !leadsIn && line.form !== "comment" && explanationOf(lines, at, line))
    return { shape: "head", style: line.form ?? "" };
  const isPhrase = line.ending === "open" || line.ending === "question";
  if (isAlone && line.gap > 0 && isPhrase && line.wordCount <= LONGEST_PHRASE && line.codeness < MAYBE_CODE)
    return { shape: "phrase", style: line.ending };
  return undefined;
}

/** A count that starts again opens another run. Any other odd number stays in its own. */
function carriesOn(run: Run, last: Measured | undefined, line: Measured): boolean {
  const count = line.marker?.count;
  return run.shape !== "item" || !isFirstCount(count) || follows(last?.marker, line.marker);
}

/** For each line that opens a member of a run, that run. A shallower line ends the runs inside it. */
export function findRuns(lines: Measured[], kinship: typeof kinshipOf): (Run | undefined)[] {
  let open: Run[] = [];
  return lines.map((line, at) => {
    const kin = kinship(lines, at, line);
    const isSibling = (run: Run): boolean =>
      run.shape === kin?.shape && run.style === kin.style && Math.abs(run.indent - line.indent) <= SLACK;
    // Any paragraph may open with a word and a colon, so only neighbours make a run of those.
    const isParted = (run: Run): boolean => run.shape === "lead" && line.gap > 0 && line.indent <= run.indent + SLACK;
    const staysOpen = (run: Run): boolean => isSibling(run) || (run.indent <= line.indent + SLACK && !isParted(run));
    if (!open.every(staysOpen)) open = open.filter(staysOpen);
    if (!kin) return undefined;
    let run = open.find(isSibling);
    if (!run || !carriesOn(run, lines[run.members.at(-1) ?? at], line)) {
      run = { shape: kin.shape, style: kin.style, indent: line.indent, members: [] };
      open = [...open.filter((other) => !isSibling(other)).slice(-WINDOW * LONGEST_HEAD), run];
    }
    run.members.push(at);
    return run;
  });
}
