/** The indexes of a line that is the same in the old text and the new. They rise in both. */
export type Match = [old: number, new: number];

export type Same = (oldLine: string, newLine: string) => boolean;

const WHITESPACE = /[ \t\r\n\f\v]+/g;
const NOT_SPACE = /[^ \t\r\n\f\v]/;

export const identical: Same = (oldLine, newLine) => oldLine === newLine;

export const sameButForSpace: Same = (oldLine, newLine) =>
  oldLine === newLine || oldLine.replace(WHITESPACE, "") === newLine.replace(WHITESPACE, "");

/** Lines with their ends. */
export function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
  }
  return lines;
}

/**
 * Matches lines by where the converter says that they came from. A general diff would take quadratic
 * time here, since dedenting changes nearly every line. A wrong origin costs a match, never correctness.
 */
export function alignByOrigin(
  before: string[],
  after: string[],
  origins: number[],
  same: Same,
): Match[] {
  const matches: Match[] = [];
  let next = 0;
  after.forEach((line, index) => {
    const isText = NOT_SPACE.test(line);
    const candidate = isText ? (origins[index] ?? 0) - 1 : next;
    const old = before[candidate];
    if (old === undefined || candidate < next) return;
    const isMatch = same(old, line);
    if (isMatch) matches.push([candidate, index]);
    // A line that was added, such as a lone `::`, may share its origin with the line after it.
    if (isMatch || (isText && origins[index + 1] !== origins[index])) next = candidate + 1;
  });
  return matches;
}
