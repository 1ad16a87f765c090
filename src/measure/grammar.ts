import type { Measured } from "./line.js";
import { endOf, isDeeper } from "./passage.js";

/** How grammars spell a space and the end of a line, or define a name. */
const GRAMMAR = /(?:^| )(?:SP|NL|CRLF|WSP)\b|\S +::= /;
const MOST_LINES_OF_PRODUCTION = 4;

export const isGrammar = (line: Measured): boolean =>
  line.littleWords < 2 && GRAMMAR.test(line.text);

/** The index after the line at `at`, and after the rest of it if it is a production that wraps. */
export function productionEnd(lines: readonly Measured[], at: number, first: Measured): number {
  return endOf(lines, at + 1, (line, index) => {
    if (line.gap > 0 || index >= at + MOST_LINES_OF_PRODUCTION) return false;
    if (!isDeeper(line, first) || !isGrammar(first)) return false;
    const below = lines[index + 1];
    return isGrammar(line) || (line.wordCount === 1 && below?.gap === 0 && isGrammar(below));
  });
}
