export const STYLES = ["classic", "modern", "sphinx", "markdown"] as const;
export const SOURCE_FORMATS = ["text"] as const;
export const READINGS = [
  "literal",
  "quotation",
  "paragraph",
  "list",
  "table",
  "term",
  "title",
] as const;
export const MARKINGS = ["code", "plain"] as const;
export const BRACKET_READINGS = ["citation", "not-citation"] as const;

/**
 * `classic` is the reST of 2017, and `modern` is what python/peps accepts today. `sphinx` is reST for
 * any Sphinx project, and `markdown` is GitHub's dialect; those two have a title and links.
 */
export type Style = (typeof STYLES)[number];

/** What a passage can be read as. */
export type Reading = (typeof READINGS)[number];

/** Names a passage by its text, so that edits elsewhere in the file do not matter. */
export interface Anchor {
  /** The text that the passage begins with. Differences in white space do not count. */
  passage: string;
  /** Which match is meant, from 1, when several passages begin alike. */
  occurrence?: number;
}

/** Settles how one passage is read. */
export interface Answer extends Anchor {
  as: Reading;
  /** The level of a title, from 1. */
  level?: number;
  /** The answer holds for the passage's whole run: its siblings of the same shape. */
  run?: boolean;
  /** How many lines of text the block has. Without this, its end is read from the layout. */
  lines?: number;
}

/** The words of the page's title; or `false`, for no line of the document to be taken for it. */
export type PageTitle = string | false;

export type Marking = (typeof MARKINGS)[number];

/** What brackets that name notes, such as `[1, 2]`, can be read as. */
export type BracketReading = (typeof BRACKET_READINGS)[number];

/** Makes one word or phrase of a passage code or plain, or says whether its brackets cite notes. */
export interface WordChoice extends Anchor {
  text: string;
  /** Which is meant, from 1, when the passage has that text several times. */
  nth?: number;
  as: Marking | BracketReading;
}

/** A choice for one word, with the line of its passage. */
export type PlacedChoice = Pick<WordChoice, "text" | "nth" | "as"> & { line: number };

export interface CodeWords {
  /** Words that are inline code wherever they stand. */
  always?: string[];
  /** Words that are never made inline code. */
  never?: string[];
}

export interface ConvertOptions {
  style?: Style;
  /** The encoding of a source given as bytes, when it has no byte-order mark. */
  encoding?: string;
  /** Converts a document that has no header, which otherwise fails with `no-header`. */
  allowHeaderless?: boolean;
  /** `text` converts the source even if it looks like reST or Markdown, or says that it is. */
  from?: (typeof SOURCE_FORMATS)[number];
  /** The numbers of the PEPs that may link to other PEPs directly, in the modern style. */
  directLinkPeps?: number[];
  /** The name of the source's file, without its folder. A site's labels are made from it. */
  fileName?: string;
  /** The names of the files beside it that are pages of the site, and to which it may link. */
  siblings?: string[];
  /** In place of the title that the header or the top of the text gives. */
  title?: PageTitle;
  code?: CodeWords;
  words?: WordChoice[];
  answers?: Answer[];
}

export function isBracketReading(as: WordChoice["as"]): as is BracketReading {
  return BRACKET_READINGS.some((reading) => reading === as);
}
