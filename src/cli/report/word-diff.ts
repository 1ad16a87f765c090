import type { Difference, Part } from "../../compare/difference.js";
import { type Colors, harmlessLine } from "./terminal.js";

/** In words. A longer part is shown by its two ends. */
const LONGEST_PART = 60;
const WORDS_AT_EACH_END = 20;

const MARKS = {
  both: ["", "", undefined],
  source: ["[-", "-]", "red"],
  page: ["{+", "+}", "green"],
} as const;

function shortened(text: string): string {
  const words = text.split(" ");
  if (words.length <= LONGEST_PART) return text;
  const leftOut = `(… ${words.length - 2 * WORDS_AT_EACH_END} more words …)`;
  return words
    .toSpliced(WORDS_AT_EACH_END, words.length - 2 * WORDS_AT_EACH_END, leftOut)
    .join(" ");
}

/** As `git diff --word-diff` marks one: "a [-hot-] {+cold+} pot". */
export function wordDiff(parts: Part[], colors?: Colors): string {
  const marked = parts.map((part) => {
    const [opening, closing, color] = MARKS[part.in];
    const text = harmlessLine(opening + shortened(part.text) + closing);
    return color && colors ? colors[color](text) : text;
  });
  return marked.join(" ");
}

/** What kind of difference it is, for people. */
export function verdictOf({ kind }: Difference): string {
  return kind === "unrelated" ? "these two have next to no text in common" : kind;
}

export function differenceText(
  difference: Difference,
  files: { source: string; page: string },
  colors: Colors,
): string {
  const { sourceLine, pageLine, parts } = difference;
  const places = harmlessLine(`${files.source}:${sourceLine} ${files.page}:${pageLine}`);
  const words = parts.length > 0 ? `    ${wordDiff(parts, colors)}\n` : "";
  return `${colors.bold(places)}: ${verdictOf(difference)}\n${words}`;
}
