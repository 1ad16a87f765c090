/** The marks on a title's own line, as in "== Lids ==" and "## Lids". */
export interface TitleMarks {
  sign: "=" | "#" | "*";
  /** How many of the sign open the line. The more, the deeper the title. */
  count: number;
  /** The same sign closes the line. */
  isClosed: boolean;
  words: string;
}

const OPENING_FENCE = /^(?:=+(?![=>])|#{1,6}(?= )|#{2,6}(?=\p{Lu}\p{Ll}))/u;
const CLOSING_FENCE = { "=": /(?<!=)=+$/, "#": / #+$/ };
/** The head of a table, as in "== Tea == Cups ==", has marks between its words. */
const INNER_MARKS = /==.*==|^=|^#/;
const BETWEEN_STARS = /^\*+ +(\S(?:.*\S)?) +\*+$/;
export const HAS_WORD = /[\p{L}\p{N}]/u;
/** A colon, or a full stop that ends no ellipsis or abbreviation. */
const FINAL_MARK = /(?<!:) ?:$|(?<=[^\s.]{2}[\w)"'])(?<!\betc)\.$/;
/** "Copyright (c) 1999 Ann Example", or the tag of a licence. */
export const LEGAL_NOTICE = /^(?:SPDX-|(?:\([Cc]\) |© )?Copyright:? (?:\([Cc]\)|©|\d{4})|© ?\d{4})/;
/** No title has more characters than this, however it is marked. */
export const LONGEST_TITLE = 200;

/** The marks of a wiki or of Markdown, whether or not the line proves to be a title. */
export function titleMarksOf(text: string): TitleMarks | undefined {
  const opening = OPENING_FENCE.exec(text)?.[0];
  if (!opening || text.length > LONGEST_TITLE) return undefined;
  const sign = opening.startsWith("=") ? "=" : "#";
  const rest = text.slice(opening.length);
  const inner = rest.replace(CLOSING_FENCE[sign], "");
  const words = inner.trim();
  const isClosed = inner !== rest;
  const isMarkedOff = isClosed || sign === "#" || inner.startsWith(" ");
  if (!isMarkedOff || !HAS_WORD.test(words) || INNER_MARKS.test(words)) return undefined;
  return { sign, count: opening.length, isClosed, words };
}

/** The words between the sides of a box, as in "# Lids #" or "* Lids *". */
export function withinBox(text: string): string | undefined {
  const marks = titleMarksOf(text);
  return marks?.isClosed ? marks.words : BETWEEN_STARS.exec(text)?.[1];
}

export function withoutFinalMark(title: string): string {
  return title.replace(FINAL_MARK, "") || title;
}

const SECTION_NAME = new RegExp(
  `^(?:${[
    "abstract|summary|overview|synopsis|introduction|intro|preface|foreword|background|motivation|rationale",
    "about|(?:\\w+ )?(?:description|information)|general|glossary|purpose|scope|goals?|features|status|notes?|name|history|change ?log|changes",
    "(?:table of )?contents|index|usage|requirements|prerequisites|installation|installing|building|build|compiling|configuration",
    "quick ?start|getting started|design|proposal|specification|implementation|references|todo|why|how|what(?: is (?:it|this))?",
    "supported \\w+|hardware|copyright|licen[cs]e|authors?|credits|acknowledge?ments",
  ].join("|")})[:.?]?$`,
  "i",
);

/** Whether these words are a usual name for a section, and so say nothing of the document. */
export const isSectionName = (words: string): boolean => SECTION_NAME.test(words);
