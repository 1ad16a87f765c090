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

const AT_START = `(?<=^|[${BEFORE_MARKUP}]|${OTHER_PUNCTUATION})`;

/** What docutils would misread within a line. */
const UNSAFE_INLINE = [
  "\\\\", // an escape
  `${AT_START}\\*+`, // emphasis
  `(?:${AT_START}|(?<=_))\`+`, // a literal, a role, a link or a target
  `${AT_START}\\|`, // a substitution
  "__?(?![\\p{L}\\p{N}_*(])(?<=(?:\\]|(?<![\\p{L}\\p{N}_])[\\p{L}\\p{N}]+(?:_[\\p{L}\\p{N}]+)*)__?)", // a reference
];
const UNSAFE = new RegExp(UNSAFE_INLINE.join("|"), "gu");
const MAY_BE_UNSAFE = /[\\*`|_]/;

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
  /^(?:--|—)/, // the attribution of a quotation
];
const UNSAFE_OPENING = new RegExp(UNSAFE_OPENINGS.map((pattern) => pattern.source).join("|"));
const OPENS_WITH_SIGN = /^[^\w]|^_/;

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
  if (!MAY_BE_UNSAFE.test(text)) return text;
  return text.replace(UNSAFE, (run: string, offset: number) => {
    const isHarmless = opensNothing(
      run,
      text[offset - 1] ?? before,
      text[offset + run.length] ?? after,
    );
    return isHarmless ? run : run.replace(/./g, "\\$&");
  });
}

/** A backslash before a backslash would show, so an escaped space goes there instead. */
function defuse(line: string): string {
  return line.startsWith("\\") ? `\\ ${line}` : `\\${line}`;
}

/** Keeps the first line of a paragraph, a term or a title from opening some other construct. */
export function escapeOpening(line: string, below: string | undefined): string {
  const isEnumerated = ENUMERATOR.test(line) && (below === undefined || ENUMERATOR.test(below));
  if (!OPENS_WITH_SIGN.test(line)) return isEnumerated ? defuse(line) : line;
  return isEnumerated ||
    UNSAFE_OPENING.test(line) ||
    OPTION_MARKER.test(line) ||
    ADORNMENT.test(line)
    ? defuse(line)
    : line;
}

/** Keeps a paragraph that ends in two colons from announcing a literal block. */
export function escapeEnding(text: string): string {
  return text.endsWith("::") ? `${text.slice(0, -1)}\\:` : text;
}

/** The lines of a paragraph: its second must not pass for an underline. */
export function escapeLines(lines: string[]): string[] {
  const [first = "", second] = lines;
  lines[0] = escapeOpening(first, second);
  if (second !== undefined && ADORNMENT.test(second)) lines[1] = defuse(second);
  return lines;
}
