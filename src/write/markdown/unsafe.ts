import type { Unsafe } from "mdast-util-to-markdown";

// The library's own table looks one character to each side, so it escapes every `[`, `_` and `*`,
// and even the colon of an address. People edit these files. So each row here holds only in a
// passage where its character could be misread, and the library escapes by the rows that hold.
// The rows cover both GitHub and MkDocs, whose Python-Markdown is often the more eager.

/** A row for the library, and what a passage must have for that row to hold in it. */
type Row = Unsafe & { when: Pick<RegExp, "test"> };

const EOL_CHARACTER = "[\\r\\n]";
const SPACE_OR_END = "[ \\r\\n]";
/** The rest of a line that underlines a heading, or rules off the heading row of a table. */
const REST_OF_RULE = `[-=|: ]*${EOL_CHARACTER}`;

/** At the start of a line. */
const OPENINGS: Row[] = [
  // A heading. In MkDocs it needs no space.
  { character: "#", when: /^#/m },
  { character: "=", after: `[-=]*${EOL_CHARACTER}`, when: /\n=/ },
  // A quotation.
  { character: ">", when: /^>/m },
  // An item, a rule, an underline or a table.
  { character: "+", after: SPACE_OR_END, when: /^\+/m },
  { character: "*", after: `${SPACE_OR_END}|[* ]{2,}${EOL_CHARACTER}`, when: /^\*/m },
  { character: "_", after: `[_ ]{2,}${EOL_CHARACTER}`, when: /^_/m },
  { character: "-", after: ` |${REST_OF_RULE}`, when: /^-/m },
  { character: "|", after: `(?=.*-)${REST_OF_RULE}`, when: /\n\|/ },
  { character: ":", after: `-${REST_OF_RULE}`, when: /\n:/ },
  // A numbered item. Within a paragraph any number opens one in MkDocs, and only 1 in GitHub.
  { character: ".", before: "\\d{1,9}", after: SPACE_OR_END, when: /^\d+\.(?:\s|$)/m },
  { character: ")", before: "\\d{1,9}", after: SPACE_OR_END, when: /^\d+\)(?:\s|$)|\n0*1\) / },
  // A fence.
  { character: "`", after: "``", when: /^```/m },
  { character: "~", after: "~~", when: /^~~~/m },
  // The definition of a link or a footnote, the box of a task, and GitHub's "[!NOTE]".
  { character: "[", when: /^\[(?:[^\]]*\]:|[ xX]\]\s|![A-Za-z]+\])|\n\[[^\]]*\]:/ },
].map((row) => ({ ...row, atBreak: true }));

/** A passage in which something opens, and something later could close it. */
function inOrder(opening: RegExp, closing: RegExp): Row["when"] {
  return {
    test(passage: string): boolean {
      const opened = opening.exec(passage);
      return opened !== null && closing.test(passage.slice(opened.index + 1));
    },
  };
}

/** A mark that touches a word from the left, and later one that touches a word from the right. */
function paired(mark: string): Row["when"] {
  const other = `[^\\s${mark}]`;
  return inOrder(new RegExp(`[${mark}]${other}`), new RegExp(`${other}[${mark}]`));
}

const NO_WORD_BEFORE = "(?<![\\p{L}\\p{N}]_*)";
/** Underscores neither open nor close within a word. In MkDocs, "[1]_ and [2]_" has a pair. */
const PAIRED_UNDERSCORES = inOrder(/(?<![\p{L}\p{N}_])_/u, /[^_]_+(?![\p{L}\p{N}_])/u);

const TOUCHING_STAR = /(?<=\S|\* )\*|\*(?=\S)/g;
/** MkDocs asks no more of emphasis: "*args and *more" has it. */
const TWO_STARS = {
  test: (passage: string): boolean => (passage.match(TOUCHING_STAR)?.length ?? 0) > 1,
};

/** What follows the "<" of "<!--", "<name>", "<scheme:path>" and "<2@host>". */
const TAG_OR_ADDRESS = "[!?/A-Za-z]|[^\\s<>]{1,80}@";

/**
 * The library spares a mark before one that has no condition on what follows, though `*` and `~`
 * still open before a backslash. So such rows get a condition that always holds.
 */
const ANYTHING = "(?:)";

/** Anywhere in a line. */
const SPANS: Row[] = [
  // Emphasis, struck text and GitHub's formulas.
  { character: "*", after: "\\S", when: TWO_STARS },
  { character: "*", before: "\\S", after: ANYTHING, when: TWO_STARS },
  {
    character: "_",
    before: NO_WORD_BEFORE,
    after: ANYTHING,
    unicode: true,
    when: PAIRED_UNDERSCORES,
  },
  { character: "~", after: "\\S", when: paired("~") },
  { character: "$", after: "\\S", when: paired("$") },
  { character: "$", after: "\\$", when: inOrder(/\$\$/, /\$\$/) },
  // Code.
  { character: "`", after: ANYTHING, when: /`[^`]+`/ },
  // MkDocs looks for code in a whole row, before it parts the cells.
  { character: "`", after: ANYTHING, inConstruct: "tableCell", when: /`/ },
  // A link or an image; and a bracket in the words of a link, which would end them.
  { character: "(", before: "\\]", when: /\]\(/ },
  { character: "!", afterNode: "link", when: /!\[/ },
  // A tag, which in a block of HTML needs no closing bracket; or an address in brackets.
  { character: "<", after: TAG_OR_ADDRESS, when: /</ },
  // An entity, or half of one.
  { character: "&", after: "#|\\w+;", when: /&(?:#|\w+;)/ },
  // A hard line break.
  { character: "\\", after: EOL_CHARACTER, when: /\\(?:\n|$)/ },
  // mdBook's attributes of a heading: "{.wide}".
  { character: "}", after: EOL_CHARACTER, inConstruct: "headingAtx", when: /\{.*\}$/ },
  // The closing marks of a heading.
  {
    character: "#",
    after: `#*${EOL_CHARACTER}`,
    inConstruct: "headingAtx",
    when: /#$/,
  },
  // The end of a cell.
  { character: "|", after: ANYTHING, inConstruct: "tableCell", when: /\|/ },
];

const ROWS = [...OPENINGS, ...SPANS];
/** No row holds in a passage that has none of these, and most passages have none. */
const MAY_BE_MARKDOWN = /[*~$<&|\\`]|\]\(|!\[|[#}]$|(?<![A-Za-z\d])_|^[-#=>+:[\d]/m;

/** In the words of a link whose brackets do not pair. */
export const LOOSE_BRACKETS: Unsafe[] = [{ character: "[" }, { character: "]" }];

/** Within a bold term, a star could run together with ours, and GitHub looks past a tilde. */
export const WITHIN_STARS: Unsafe[] = [
  { character: "*", after: ANYTHING },
  { character: "~", before: "\\*", after: ANYTHING },
  { character: "~", after: "\\*" },
];

/** For what is not text: where a line of code may not break, and an entity in a link's address. */
export const OUTSIDE_TEXT: Unsafe[] = [
  ...[..."#=>+*_-|:`~<["].map((character) => ({ character, atBreak: true })),
  ...[...".)"].map((character) => ({ character, atBreak: true, before: "\\d+", after: " " })),
  { character: "&", after: "#?\\w+;" },
];

/** The rows that hold in a passage, given as it would be written with no escapes. */
export function unsafeIn(passage: string): Unsafe[] {
  if (!MAY_BE_MARKDOWN.test(passage)) return [];
  return ROWS.filter(({ character, when }) => passage.includes(character) && when.test(passage));
}
