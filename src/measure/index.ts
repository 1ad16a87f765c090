import type { Line } from "../document.js";
import { displayWidth } from "../text/width.js";
import { type Habits, learnHabits } from "./habits.js";
import { type Measured, measureLine } from "./line.js";
import { BARE, follows, isFirstCount } from "./markers.js";
import { findPatches } from "./patches.js";

export interface Facts {
  lines: Measured[];
  habits: Habits;
}

/** Authors wrap by hand, so a line may leave this much room and still be full. No hand leaves the second. */
const [RAGGEDNESS, CUT_OFF] = [8, 18];
/** Nobody wraps this early, however far the line is indented. */
const ALWAYS_CUT_OFF = 20;
/** East Asian text may break after any character. */
const FIRST_WORD = /^(?:[\u3000-\ud7ff]|\S*)/;
const OPENS_FENCE = /^(?:(?!"""|''').)*("""|''')(?!.*\1)|(?:^| )(\/\*)(?!.*\*\/)/;
/** A fence that is not closed within this many lines was none. */
const LONGEST_FENCE = 80;
const FENCED: Partial<Measured> = {
  isFenced: true,
  codeness: 1,
  form: "comment",
  marker: undefined,
  lead: undefined,
};

/** Some markers are markers only in a sequence: a bare number must count from the start, and `Q.` must not ask. */
function dropFalseMarkers(lines: Measured[]): void {
  const bare = lines.filter(({ marker }) => marker?.family === BARE);
  bare.forEach((line, index) => {
    const opensCount = isFirstCount(line.marker) && follows(line.marker, bare[index + 1]?.marker);
    if (!opensCount && !follows(bare[index - 1]?.marker, line.marker)) line.marker = undefined;
  });
  let previous = "";
  for (const line of lines.filter(({ marker }) => marker?.family.startsWith("A"))) {
    const name = line.marker?.count ?? "";
    if (name === "Q" ? previous !== "P" : name === "A" && previous === "Q") {
      line.lead = {
        kind: "remark",
        name,
        length: line.text.length - line.text.slice(2).trimStart().length,
      };
      line.marker = line.sectionNumber = undefined;
    }
    previous = name;
  }
}

/** English inside a docstring or a block comment is code all the same, wherever it stands. */
function markFenced(lines: Measured[]): void {
  lines.forEach((line, at) => {
    const fence =
      !line.isFenced && !line.patchLength && line.codeness > 0 && OPENS_FENCE.exec(line.text);
    if (!fence) return;
    const closer = fence[1] ?? "*/";
    const length = lines
      .slice(at + 1, at + LONGEST_FENCE)
      .findIndex(({ text }) => text.includes(closer));
    for (const inner of lines.slice(at + 1, at + length + 2)) Object.assign(inner, FENCED);
  });
}

/** The signs of a patch are no bullets, and its headings no titles. */
function markPatches(lines: Measured[]): void {
  for (const { from, end } of findPatches(lines)) {
    for (const line of lines.slice(from, end)) Object.assign(line, FENCED, { note: undefined });
    Object.assign(lines[from] ?? {}, { isFenced: false, patchLength: end - from });
  }
}

/** What is true of each line of a body, and of its author. It decides nothing. */
export function measure(body: Line[]): Facts {
  const lines = body.map((line) => measureLine(line));
  markPatches(lines);
  markFenced(lines);
  dropFalseMarkers(lines);
  const habits = learnHabits(lines);
  lines.forEach((line, index) => {
    const length =
      displayWidth(line.text) +
      1 +
      (FIRST_WORD.exec(lines[index + 1]?.text ?? "")?.[0].length ?? 0);
    const room = habits.wrapWidth - line.indent - length;
    line.isCutOff = room > CUT_OFF || length <= ALWAYS_CUT_OFF;
    line.isShort = room > RAGGEDNESS || line.isCutOff;
  });
  return { lines, habits };
}
