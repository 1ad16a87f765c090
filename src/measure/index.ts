import type { Line } from "../document.js";
import { displayWidth } from "../width.js";
import { type Habits, learnHabits } from "./habits.js";
import { type Measured, measureLine } from "./line.js";
import { BARE, follows, isFirstCount } from "./markers.js";

export interface Facts {
  lines: Measured[];
  habits: Habits;
}

/** Nobody wraps this early, however far the line is indented. */
const ALWAYS_SHORT = 20;
/** East Asian text may break after any character. */
const FIRST_WORD = /^(?:[\u3000-\ud7ff]|\S*)/;

/** `Q.` and `A.` in turn are remarks, though each could number a list. */
function markQuestions(lines: Measured[]): void {
  let previous: string | undefined;
  for (const line of lines) {
    if (line.marker?.family !== "A." && line.marker?.family !== "A)") continue;
    const { count: name = "", text } = line.marker;
    if (name === "Q" ? previous !== "P" : name === "A" && previous === "Q") {
      line.lead = { kind: "remark", name, length: line.text.length - line.text.slice(text.length).trimStart().length };
      line.marker = line.sectionNumber = undefined;
    }
    previous = name;
  }
}

/** A bare number is a marker only as a step in a count from the start. */
function unmarkLoneNumbers(lines: Measured[]): void {
  const counted = new Set<Measured>();
  const numbered = lines.filter(({ marker }) => marker?.family === BARE);
  numbered.forEach((line, index) => {
    const above = numbered[index - 1];
    const isCounting = above && (counted.has(above) || isFirstCount(above.marker?.count));
    if (isCounting && follows(above.marker, line.marker)) counted.add(above).add(line);
  });
  for (const line of numbered) if (!counted.has(line)) Object.assign(line, { marker: undefined, opening: "other" });
}

/** What is true of each line of a body, and of its author. It decides nothing. */
export function measure(body: Line[]): Facts {
  const lines = body.map(measureLine);
  markQuestions(lines);
  unmarkLoneNumbers(lines);
  const habits = learnHabits(lines);
  lines.forEach((line, index) => {
    const word = FIRST_WORD.exec(lines[index + 1]?.text ?? "")?.[0] ?? "";
    const length = displayWidth(line.text) + 1 + word.length;
    line.room = Math.max(habits.wrapWidth - line.indent - length, length <= ALWAYS_SHORT ? ALWAYS_SHORT : 0);
  });
  return { lines, habits };
}
