import {
  ADORNMENT,
  ANONYMOUS_TARGET,
  BEFORE_MARKUP,
  BULLET,
  DOCTEST,
  ENUMERATOR,
  EXPLICIT_MARKUP,
  FIELD_MARKER,
  GRID_TABLE_TOP,
  LINE_BLOCK,
  OPTION_MARKER,
  OTHER_PUNCTUATION,
  QUOTE_PAIRS,
  SIMPLE_TABLE_BORDER,
} from "../../rst/syntax.js";
import { widthRange } from "../../text/width.js";

const AT_START = `(?<=^|[${BEFORE_MARKUP}]|${OTHER_PUNCTUATION})`;
const LETTERS_AND_DIGITS = "[\\p{L}\\p{N}]+";
/** What an underscore would make a reference of: "[1]", "tea" or "tea_pot". */
const REFERRED = `(?:\\[[^\\s[\\]]+\\]|(?<![\\p{L}\\p{N}_])${LETTERS_AND_DIGITS}(?:_${LETTERS_AND_DIGITS})*)`;

/** What docutils would misread within a line. */
const UNSAFE_INLINE = [
  "\\\\", // an escape
  `${AT_START}\\*+`, // emphasis
  `(?:${AT_START}|(?<=_))\`+`, // a literal, a role, a link or a target
  `${AT_START}\\|(?!\\|)`, // a substitution
  `__?(?![\\p{L}\\p{N}_*(])(?<=${REFERRED}__?)`, // a reference
];
const UNSAFE = new RegExp(UNSAFE_INLINE.join("|"), "gu");
const MAY_BE_RST_MARKUP = /[\\*`|_]/;

/** What docutils would misread at the start of a block. */
const UNSAFE_OPENINGS = [
  BULLET,
  FIELD_MARKER,
  DOCTEST,
  LINE_BLOCK,
  EXPLICIT_MARKUP, // a directive, a comment, a note or a target
  ANONYMOUS_TARGET,
  GRID_TABLE_TOP,
  SIMPLE_TABLE_BORDER,
];
const UNSAFE_OPENING = new RegExp(UNSAFE_OPENINGS.map((pattern) => pattern.source).join("|"));
const OPENS_WITH_SIGN = /^[^\w]|^_/;
const LIKE_ATTRIBUTION = /^(?:---?(?!-)|—) *\S/;
/** docutils takes a shorter rule for text, unless it fits a line that touches it. */
const SHORTEST_RULE = 4;

/** What stands around a block, as far as that changes how its first line is read. */
export interface Surroundings {
  /** The line directly below, at the same indent. A title's underline counts as empty. */
  below?: string;
  /** Indented text follows, which would be the description of an option such as "-v". */
  isOverIndent?: boolean;
  /** It is a later block of a quotation, where "-- Name" is an attribution. */
  isLateInQuote?: boolean;
}

/** A start-string opens nothing before a space, or between a pair of quotes or brackets. */
function opensNothing(run: string, before: string, after: string): boolean {
  if (run.length > 2 || run.startsWith("_") || run === "\\") return false;
  // After an underscore the first backtick opens a target, and the second is within it.
  if (before === "_" && run === "``") return false;
  // After `:role:` a backtick opens even at the very end.
  const isLast = after === "" && before !== "" && before !== ":";
  return after === " " || after === "\n" || isLast || QUOTE_PAIRS[before] === after;
}

/** Escapes plain text. `before` and `after` are the characters that will stand next to it. */
export function escapeText(text: string, before = "", after = ""): string {
  if (!MAY_BE_RST_MARKUP.test(text)) return text;
  return text.replace(UNSAFE, (run: string, offset: number) => {
    const isHarmless = opensNothing(
      run,
      text[offset - 1] ?? before,
      text[offset + run.length] ?? after,
    );
    if (isHarmless) return run;
    // docutils needs one backslash for a whole run, but sphinx-lint wants one on each backtick.
    return run.startsWith("`") ? run.replaceAll("`", "\\`") : `\\${run}`;
  });
}

/** A backslash before a backslash would show, so an escaped space goes there instead. */
function defuse(line: string): string {
  return line.startsWith("\\") ? `\\ ${line}` : `\\${line}`;
}

function opensOption(line: string, { isOverIndent }: Surroundings): boolean {
  const option = OPTION_MARKER.exec(line)?.[0];
  return option !== undefined && (option !== line || isOverIndent === true);
}

function isMisreadAtStart(line: string, around: Surroundings): boolean {
  const { below, isLateInQuote } = around;
  if (ENUMERATOR.test(line)) return below === undefined || ENUMERATOR.test(below);
  if (!OPENS_WITH_SIGN.test(line)) return false;
  const isRule = ADORNMENT.test(line) && (line.length >= SHORTEST_RULE || below !== undefined);
  const isAttribution = isLateInQuote === true && LIKE_ATTRIBUTION.test(line);
  return isRule || isAttribution || UNSAFE_OPENING.test(line) || opensOption(line, around);
}

/** Keeps the first line of a paragraph, a term or a title from opening some other construct. */
export function escapeOpening(line: string, around: Surroundings): string {
  return isMisreadAtStart(line, around) ? defuse(line) : line;
}

/** Keeps a paragraph that ends in two colons from announcing a literal block. */
export function escapeEnding(text: string): string {
  return text.endsWith("::") ? `${text.slice(0, -1)}\\:` : text;
}

/** The lines of a paragraph: its second must not pass for an underline. */
export function escapeLines(lines: string[], around: Surroundings = {}): string[] {
  const [first = "", below] = lines;
  lines[0] = escapeOpening(first, { ...around, below });
  const shortestUnderline = Math.min(widthRange(lines[0]).least, SHORTEST_RULE);
  const isUnderline = below !== undefined && below.length >= shortestUnderline;
  if (isUnderline && ADORNMENT.test(below)) lines[1] = defuse(below);
  return lines;
}
