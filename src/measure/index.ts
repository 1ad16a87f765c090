import type { Line } from "../document.js";
import { displayWidth } from "../width.js";
import { type Habits, learnHabits } from "./habits.js";
import { type Measured, measureLine } from "./line.js";
import { BARE, follows, isFirstCount } from "./markers.js";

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
      line.lead = { kind: "remark", name, length: line.text.length - line.text.slice(2).trimStart().length };
      line.marker = line.sectionNumber = undefined;
    }
    previous = name;
  }
}

/** What is true of each line of a body, and of its author. It decides nothing. */
export function measure(body: Line[]): Facts {
  const lines = body.map((line) => measureLine(line));
  dropFalseMarkers(lines);
  const habits = learnHabits(lines);
  lines.forEach((line, index) => {
    const length = displayWidth(line.text) + 1 + (FIRST_WORD.exec(lines[index + 1]?.text ?? "")?.[0].length ?? 0);
    const room = habits.wrapWidth - line.indent - length;
    line.isCutOff = room > CUT_OFF || length <= ALWAYS_CUT_OFF;
    line.isShort = room > RAGGEDNESS || line.isCutOff;
  });
  return { lines, habits };
}
