// What a program printed is often pasted with no lead-in, and at the margin. Its short lines would
// pass for a list, so each passage is asked whether it shows by itself where it came from.
import { type Display, isCommand } from "./displays.js";
import type { Measured } from "./line.js";
import { count, endOf, isDeeper, isWrapped } from "./passage.js";

/** "kettle -v" or "kettle --lid open": a command with no prompt. */
const INVOCATION = /^[a-z$./][^\s,:]* (?:\S+ )?--?[a-z]/;
/** "Probing ... done", "Level .....: full", or the time of day. */
const PROGRESS = /\.{3}(?::| ?(?:OK|ok|done|failed|yes|no)\b)|\b\d\d:\d\d:\d\d\b/;
const FEWEST_LINES = 3;
const FEWEST_PROGRESS_LINES = 2;
/** No author's list repeats this many of its own lines. */
const FEWEST_REPEATS = 3;

function isTyped(line: Measured): boolean {
  if (isCommand(line)) return true;
  return line.littleWords === 0 && !line.endsSentence && INVOCATION.test(line.text);
}

/** Whether a line is the author's: an item, a rule, a sentence or a part of one. */
function isAuthors(line: Measured, below: Measured | undefined): boolean {
  if (line.marker || line.note || line.form === "rule" || line.glossaryName) return true;
  if (line.littleWords === 0) return false;
  const wraps = line.littleWords > 1 && isWrapped(line, below);
  return wraps || line.endsSentence || line.ending === "colon" || line.ending === "dangling";
}

/** A command that is set in, directly over lines that are not. */
function isCommandOverOutput([first, ...others]: Measured[]): boolean {
  return first !== undefined && isTyped(first) && others.some((line) => isDeeper(first, line));
}

function readsAsLog(passage: Measured[]): boolean {
  const [first] = passage;
  if (!first || passage.length < FEWEST_LINES) return false;
  if (passage.some(({ indent }) => indent < first.indent)) return false;
  if (count(passage, ({ text }) => PROGRESS.test(text)) >= FEWEST_PROGRESS_LINES) return true;
  const level = passage.filter(({ indent }) => indent === first.indent);
  const different = new Set(level.map(({ text }) => text));
  return level.length - different.size >= FEWEST_REPEATS;
}

/** Several lines that are set in, level with the session above them, and end no sentence. */
function goesOnWithSession(passage: Measured[], above: Measured | undefined): boolean {
  if (above?.display?.layout !== "session" || passage.length < FEWEST_LINES) return false;
  const isLevel = above.indent > above.display.margin && above.indent === passage[0]?.indent;
  const leadsOn = passage.at(-1)?.ending === "colon";
  return isLevel && !leadsOn && !passage.some((line) => line.endsSentence || line.marker);
}

function isOutput(passage: Measured[], above: Measured | undefined): boolean {
  if (passage.some((line) => line.isFenced || line.patchLength > 0)) return false;
  if (goesOnWithSession(passage, above)) return true;
  if (passage.some((line, index) => isAuthors(line, passage[index + 1]))) return false;
  return isCommandOverOutput(passage) || readsAsLog(passage);
}

/** The display that the passage already opens or directly follows, or else one of its own. */
function displayFor(first: Measured, above: Measured | undefined): Display {
  const adjoining = first.display ?? (above?.indent === first.indent ? above.display : undefined);
  return adjoining ?? { leadIn: 0, margin: first.indent, first: first.number, layout: "output" };
}

/** Marks each passage of output as a display, or as more of one. */
export function markOutput(lines: Measured[]): void {
  lines.forEach((first, at) => {
    if (at > 0 && first.gap === 0) return;
    const end = endOf(lines, at + 1, ({ gap }) => gap === 0);
    if (end === at + 1) return;
    const passage = lines.slice(at, end);
    if (!isOutput(passage, lines[at - 1])) return;
    const display = displayFor(first, lines[at - 1]);
    for (const line of passage) line.display = display;
  });
}
