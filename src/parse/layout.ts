import type { Line } from "../document.js";
import type { Place, Scope } from "./scope.js";

/** A block is set in by at least this much; a single column is a slip. */
export const INDENT_STEP = 2;
/** Evidence is taken from no more lines than this, which keeps parsing linear. */
export const WINDOW = 12;
/** Authors wrap by hand, so a line may stop this far short and still be full. */
const RAGGEDNESS = 8;
/** Nobody wraps this early, however far the line is indented. */
const ALWAYS_SHORT = 20;
const SENTENCE_END = /[.!?]["')\]*]{0,3}$/;
const LEAD_IN = /(?::|\b(?:e\.g\.|i\.e\.|example|like|as|to|by|is|of|or|and|becomes?),?)$/;

/** The index of the first line from `from` on that fails the test. */
export function endOf(lines: Line[], from: number, holds: (line: Line, index: number) => boolean): number {
  let end = from;
  for (let line = lines[end]; line && holds(line, end); line = lines[end]) end++;
  return end;
}

/** The opening lines of the run that starts at `at`, up to a blank line or a line left of `leftmost`. */
export function chunkAt(lines: Line[], at: number, leftmost = 0): Line[] {
  const end = endOf(lines, at + 1, (line, index) => !line.gap && line.indent >= leftmost && index < at + WINDOW);
  return lines.slice(at, end);
}

/** What is left of a line after `length` characters, standing in the column where it stood. */
export function rest(line: Line, length: number): Line {
  const text = line.text.slice(length).trimStart();
  return {
    number: line.number,
    indent: line.indent + line.text.length - text.length,
    text,
    gap: 0,
    codeness: undefined,
  };
}

export function endsSentence(text: string): boolean {
  return SENTENCE_END.test(text.slice(-4));
}

/** Whether the author broke the line on purpose: the next line's first word would have fitted. */
export function stopsShort(line: Line, next: Line, scope: Scope): boolean {
  const space = next.text.indexOf(" ");
  const word = space < 0 ? next.text.length : space;
  return (
    line.text.length + word < ALWAYS_SHORT ||
    line.indent + line.text.length + 1 + word < scope.context.wrapWidth - RAGGEDNESS
  );
}

/** The text of the paragraph just above, if the block above is one. */
export function paragraphAbove({ scope }: Place): string | undefined {
  const above = scope.blocks.at(-1);
  return above?.kind === "paragraph" ? above.prose.text : undefined;
}

/** Whether text leads into what follows, with a colon or an unfinished sentence. */
export function endsInLeadIn(text: string): boolean {
  return LEAD_IN.test(text.slice(-10));
}

export function hasLeadIn(place: Place): boolean {
  return endsInLeadIn(paragraphAbove(place) ?? "");
}

export function isSetIn({ line, scope }: Pick<Place, "line" | "scope">): boolean {
  return line.indent >= scope.margin + INDENT_STEP;
}

/** Whether this is the text beside a list marker or a label, which is prose unless it plainly is not. */
export function opensContainer({ at, scope }: Place): boolean {
  return at === 0 && (scope.container === "item" || scope.container === "note" || scope.container === "cell");
}

export function joinText(lines: Line[], separator = "\n"): string {
  return lines.map((line) => line.text).join(separator);
}
