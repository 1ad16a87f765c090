import { MAYBE_CODE } from "../measure/codeness.js";
import type { Measured } from "../measure/line.js";
import { follows, isFirstCount } from "../measure/markers.js";
import {
  endOf,
  explains,
  isDeeper,
  isWrapped,
  passageAt,
  SLACK,
  WINDOW,
} from "../measure/passage.js";

export interface Kinship {
  /** A head stands over its explanation, a label ends in a colon, a lead opens its line, a phrase stands alone. */
  shape: "note" | "item" | "head" | "label" | "lead" | "phrase";
  /** What else siblings must share, such as the family of their markers. */
  style?: string;
}

/** Siblings that share a shape and a parent. They get one reading. */
export interface Run extends Kinship {
  indent: number;
  /** The index of each member's first line. */
  members: number[];
  /** Once they are asked for: the members' mean score for each construct, and the flush text of each item. */
  votes?: number[];
  flushText?: Map<number, number | undefined>;
}

/** In words, but for the last, which is in lines. */
const [LONGEST_LABEL, LONGEST_PHRASE, LONGEST_SIGNATURE] = [7, 12, 3];
/** This keeps parsing linear where the text steps ever further in. */
const MOST_OPEN_RUNS = 40;

/** The index of the first sentence that explains the line at `at` from deeper below, perhaps after some code. */
export function explanationOf(lines: Measured[], at: number, head: Measured): number | undefined {
  const isSignature = (line: Measured): boolean =>
    !line.gap && line.indent === head.indent && line.form === "call";
  const from = endOf(
    lines,
    at + 1,
    (line, index) => !head.glue && isSignature(line) && index < at + LONGEST_SIGNATURE,
  );
  const isBefore = (line: Measured, index: number): boolean =>
    isDeeper(line, head) &&
    index < from + WINDOW &&
    !((index === from || line.gap > 0) && explains(lines, index));
  const found = head.opensBody ? from : endOf(lines, from, isBefore);
  return isDeeper(lines[found], head) && explains(lines, found) ? found : undefined;
}

/** A dash, a number or a citation that merely wrapped to the start of a line has no fellow in its paragraph. */
function isCarriedOver(
  lines: Measured[],
  at: number,
  line: Measured,
  above: Measured | undefined,
): boolean {
  if (above?.indent !== line.indent || !isWrapped(above, line)) return false;
  if (above.ending === "colon" || above.endsSentence) return false;
  let from = at;
  while (from > at - WINDOW && lines[from]?.gap === 0) from--;
  const after = line.marker ? passageAt(lines, at).slice(1) : [];
  const isFellow = ({ indent, marker, note }: Measured): boolean =>
    indent === line.indent && marker?.family === line.marker?.family && !note === !line.note;
  return (
    !isDeeper(after[0], line) && ![...lines.slice(Math.max(from, 0), at), ...after].some(isFellow)
  );
}

export function kinshipOf(lines: Measured[], at: number, line: Measured): Kinship | undefined {
  const above = lines[at - 1];
  const below = lines[at + 1];
  const { marker, note, lead, ending, wordCount, glue, codeness } = line;
  if ((marker || note) && isCarriedOver(lines, at, line, above)) return undefined;
  if (marker || note) return { shape: note ? "note" : "item", style: marker?.family };
  const opens =
    !above || line.gap > 0 || isDeeper(above, line) || above.isShort || above.ending === "colon";
  if (lead?.kind === "remark" || !(opens || (lead && above.lead))) return undefined;
  const isAlone = opens && (below?.gap !== 0 || isDeeper(below, line));
  const isLabel =
    ending === "colon" &&
    wordCount <= LONGEST_LABEL &&
    !line.isClause &&
    glue < 3 &&
    !line.opensBody;
  if (isAlone && isLabel && !(line.gap === 0 && above?.indent === line.indent))
    return { shape: "label", style: line.opening };
  const hangs = isWrapped(line, below) && (glue > 0 || (wordCount > LONGEST_LABEL && codeness < 0));
  const isEntry =
    opens || above.endsSentence || line.opening === "capital" || !lead?.name.includes(" ");
  if (lead && isEntry && (!isAlone || hangs || !isDeeper(below, line)))
    return { shape: "lead", style: lead.kind };
  const leadsIn = ending === "dangling" || (ending === "colon" && codeness < MAYBE_CODE);
  const isHead =
    opens && !hangs && !leadsIn && line.form !== "comment" && explanationOf(lines, at, line);
  if (isHead) return { shape: "head", style: line.form };
  if (line.gap && below?.ending === "question" && !below.gap)
    return { shape: "phrase", style: below.ending };
  const isPhrase =
    (ending === "open" || ending === "question") &&
    wordCount <= LONGEST_PHRASE &&
    codeness < MAYBE_CODE;
  const standsApart = isAlone && line.gap > 0 && above?.ending !== "dangling";
  return standsApart && isPhrase ? { shape: "phrase", style: ending } : undefined;
}

/** For each line that opens a member of a run, that run. A shallower line ends the runs inside it, unless it is a stray. */
export function findRuns(lines: Measured[], kinship: typeof kinshipOf): (Run | undefined)[] {
  let open: Run[] = [];
  return lines.map((line, at) => {
    const kin = kinship(lines, at, line);
    if (!kin && open.length === 0) return undefined;
    const isSibling = (run: Run): boolean =>
      run.shape === kin?.shape &&
      run.style === kin.style &&
      Math.abs(run.indent - line.indent) <= SLACK;
    // Any paragraph may open with a word and a colon, so only neighbours make a run of those.
    const isParted = (run: Run): boolean =>
      run.shape === "lead" && line.gap > 0 && line.indent <= run.indent + SLACK;
    const isWedged = line.indent === 0 && line.gap === 0;
    open = open.filter(
      (run) => isSibling(run) || isWedged || (run.indent <= line.indent + SLACK && !isParted(run)),
    );
    let run = open.find(isSibling);
    // A count that starts again opens another run. Any other odd number stays in its own.
    const isFirstNote = line.note?.label === "1" && lines[at - 1]?.ending === "colon";
    const restarts =
      isFirstNote ||
      (isFirstCount(line.marker) &&
        !follows(lines[run?.members.at(-1) ?? at]?.marker, line.marker));
    if (kin && (!run || restarts)) {
      run = { shape: kin.shape, style: kin.style, indent: line.indent, members: [] };
      open = [...open.filter((other) => !isSibling(other)).slice(-MOST_OPEN_RUNS), run];
    }
    run?.members.push(at);
    return run;
  });
}
