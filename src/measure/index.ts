import type { Line } from "../document.js";
import { SURELY_CODE } from "./codeness.js";
import { type Habits, learnHabits } from "./habits.js";
import { firstWordOf, type Measured, measureLine } from "./line.js";
import { BARE, follows, isFirstCount } from "./markers.js";
import { markNumberedStatements } from "./numbered-statements.js";
import { findPatches } from "./patches.js";

export interface Facts {
  lines: Measured[];
  habits: Habits;
}

/** Authors wrap by hand, so a line may leave this many columns and still be full. */
const RAGGEDNESS = 8;
/** No hand leaves more than this. */
const MOST_RAGGED = 18;
/** Nobody wraps this early, however far the line is indented. */
const ALWAYS_VERY_SHORT = 20;

/** Triple quotes, or the opening of a block comment, that the same line does not close. */
const OPENS_FENCE = /^(?:(?!"""|''').)*("""|''')(?!.*\1)|(?:^| )(\/\*)(?!.*\*\/)|^(<!--)(?!.*-->)/;
/** A fence that is not closed within this many lines was none. */
const LONGEST_FENCE = 80;

/** Whatever its words and marks, this line is code. */
function fence(line: Measured): void {
  line.isFenced = true;
  line.codeness = SURELY_CODE;
  line.form = "comment";
  line.marker = undefined;
  line.key = undefined;
  line.note = undefined;
}

/** The signs of a patch are no bullets, and its headings no titles. */
function markPatches(lines: Measured[]): void {
  for (const { from, end } of findPatches(lines)) {
    const first = lines[from];
    if (!first) continue;
    lines.slice(from, end).forEach(fence);
    first.isFenced = false;
    first.patchLength = end - from;
  }
}

/** English inside a docstring or a block comment is code all the same, wherever it stands. */
function markFenced(lines: Measured[]): void {
  lines.forEach((line, at) => {
    if (line.isFenced || line.patchLength > 0 || line.codeness <= 0) return;
    const opener = OPENS_FENCE.exec(line.text);
    if (!opener) return;
    const closer = opener[1] ?? (opener[3] ? "-->" : "*/");
    const below = lines.slice(at + 1, at + LONGEST_FENCE);
    const closedAt = below.findIndex(({ text }) => text.includes(closer));
    below.slice(0, closedAt + 1).forEach(fence);
  });
}

/** "2 Cups are enough" is an item only in a count that runs from the start. */
function dropUncountedNumbers(lines: Measured[]): void {
  const bare = lines.filter(({ marker }) => marker?.family === BARE);
  bare.forEach((line, index) => {
    const opensCount = isFirstCount(line.marker) && follows(line.marker, bare[index + 1]?.marker);
    const goesOnCounting = follows(bare[index - 1]?.marker, line.marker);
    if (!opensCount && !goesOnCounting) line.marker = undefined;
  });
}

/** "Q." asks and "A." answers, unless they are letters of an alphabet. */
function markQuestions(lines: Measured[]): void {
  let previous = "";
  for (const line of lines) {
    if (!line.marker?.family.startsWith("A")) continue;
    const name = line.marker.count ?? "";
    const isQuestion = name === "Q" && previous !== "P";
    const isAnswer = name === "A" && previous === "Q";
    if (isQuestion || isAnswer) {
      const said = line.text.slice(line.marker.text.length).trimStart();
      line.key = { kind: "remark", name, length: line.text.length - said.length };
      line.marker = undefined;
      line.sectionNumber = undefined;
    }
    previous = name;
  }
}

function markShortLines(lines: Measured[], wrapWidth: number): void {
  lines.forEach((line, index) => {
    const nextWord = firstWordOf(lines[index + 1]);
    const withNextWord = line.width + 1 + nextWord.length;
    const room = wrapWidth - line.indent - withNextWord;
    line.isVeryShort = room > MOST_RAGGED || withNextWord <= ALWAYS_VERY_SHORT;
    line.isShort = room > RAGGEDNESS || line.isVeryShort;
  });
}

/** What is true of each line of a body, and of its author. It decides nothing. */
export function measure(body: Line[], hasMarkedPageTitle = false): Facts {
  const lines = body.map((line) => measureLine(line));
  markPatches(lines);
  markFenced(lines);
  dropUncountedNumbers(lines);
  markQuestions(lines);
  const habits = learnHabits(lines, hasMarkedPageTitle);
  markShortLines(lines, habits.wrapWidth);
  markNumberedStatements(lines);
  return { lines, habits };
}
