import type { Measured } from "../measure/line.js";
import { follows, isFirstCount } from "../measure/markers.js";
import { SLACK } from "../measure/passage.js";
import type { Shape, ShapeOf } from "./line-shape.js";

/** Siblings that share a shape and a parent. They get one reading. */
export interface Run extends Shape {
  indent: number;
  /** The index of each member's first line. */
  members: number[];
}

/** This keeps parsing linear where the text steps ever further in. */
const MOST_OPEN_RUNS = 40;

export function isSameShape(one: Shape | undefined, other: Shape | undefined): boolean {
  return one !== undefined && one.kind === other?.kind && one.style === other.style;
}

/** Whether a line that is no member of a run ends it. */
function ends(run: Run, line: Measured): boolean {
  const isWedgedInText = line.indent === 0 && line.gap === 0;
  if (isWedgedInText) return false;
  if (line.indent + SLACK < run.indent) return true;
  // Any paragraph may open with a word and a colon, so only neighbours make a run of those.
  return run.kind === "key" && line.gap > 0 && line.indent <= run.indent + SLACK;
}

/** A count that starts again opens another run. Any other odd number stays in its own. */
function startsAgain(lines: readonly Measured[], at: number, run: Run): boolean {
  const { marker, note } = lines[at] ?? {};
  if (note) return note.label === "1" && lines[at - 1]?.ending === "colon";
  const lastMember = lines[run.members.at(-1) ?? at];
  return isFirstCount(marker) && !follows(lastMember?.marker, marker);
}

/** For each line that opens a member of a run, that run. */
export function findRuns(lines: readonly Measured[], shapeOf: ShapeOf): (Run | undefined)[] {
  let open: Run[] = [];
  return lines.map((line, at) => {
    const shape = shapeOf(lines, at, line);
    if (!shape) {
      if (open.some((run) => ends(run, line))) open = open.filter((run) => !ends(run, line));
      return undefined;
    }
    const isOwn = (run: Run): boolean =>
      isSameShape(run, shape) && Math.abs(run.indent - line.indent) <= SLACK;
    open = open.filter((run) => isOwn(run) || !ends(run, line));
    const own = open.find(isOwn);
    if (own && !startsAgain(lines, at, own)) {
      own.members.push(at);
      return own;
    }
    const opened = { kind: shape.kind, style: shape.style, indent: line.indent, members: [at] };
    open = [...open.filter((run) => !isOwn(run)).slice(-MOST_OPEN_RUNS), opened];
    return opened;
  });
}
