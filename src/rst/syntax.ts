/** Facts of reST's syntax, after docutils' `states.py` and `punctuation_chars.py`, for reading and writing alike. */

/** Inline markup may start after one of these, and end before one of those. */
export const BEFORE_MARKUP = `\\s"'(<\\[{\\-/:‘“«–—`;
export const AFTER_MARKUP = `\\s"')>\\]}\\-/:\\\\.,;!?’”»–—`;
/** The same, for one character or for the edge of the text. */
export const MAY_PRECEDE = new RegExp(`^[${BEFORE_MARKUP}]?$`);
export const MAY_FOLLOW = new RegExp(`^[${AFTER_MARKUP}]?$`);
/** Beyond those, docutils allows much of Unicode's punctuation, but no letter or digit. */
export const OTHER_PUNCTUATION = "[^\\0-\\x7f\\p{L}\\p{N}]";

/** A start-string between such a pair is not markup. */
export const QUOTE_PAIRS: Record<string, string> = {
  '"': '"',
  "'": "'",
  "(": ")",
  "<": ">",
  "[": "]",
  "{": "}",
};

export const BULLET = /^[-+*•‣⁃](?: +|$)/;
const COUNT = "(?:\\d+|[A-Za-z]|[ivxlcdm]+|[IVXLCDM]+|#)";
export const ENUMERATOR = new RegExp(`^(?:\\(${COUNT}\\)|${COUNT}[.)])(?: +|$)`);
export const FIELD_MARKER = /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$))*(?<! ):(?: +|$)/;
const ARGUMENT = "(?:[a-zA-Z][\\w-]*|<[^<>]+>)";
const OPTION = `(?:[-+][a-zA-Z0-9](?: ?${ARGUMENT})?|(?:--|/)[a-zA-Z0-9][\\w-]*(?:[ =]${ARGUMENT})?)`;
export const OPTION_MARKER = new RegExp(`^${OPTION}(?:, ${OPTION})*(?:  +| ?$)`);
/** What does not show of the "::" before a literal block. */
export const LITERAL_MARKER = /(?<!\\)(?:(?<=^|\s)::|(?<=:):)$/;
export const DOCTEST = /^>>>(?: |$)/;
export const LINE_BLOCK = /^\|(?: +|$)/;
export const EXPLICIT_MARKUP = /^\.\.(?: +|$)/;
export const ANONYMOUS_TARGET = /^__(?: |$)/;
export const GRID_TABLE_TOP = /^\+-[-+]+-\+$/;
export const SIMPLE_TABLE_BORDER = /^=+(?: +=+)+$/;
/** An underline, an overline or a transition. */
export const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
export const HEADER_FIELD = /^[!-9;-~]+:(?: +|$)/;
