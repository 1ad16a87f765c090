import type { Change } from "../../config/changes.js";
import type { BracketReading, Reading } from "../../options.js";
import type { Sheet } from "../sheet.js";

/** Ways to do one thing, the plainest first, and the test of whether a way has done it. */
export interface Correction {
  ways: Change[][];
  isDone(after: Sheet): boolean;
  /** Further changes that put back what a way has altered by accident. */
  steady?(after: Sheet): Change[];
  /** What to try if no way will do, given what the last one gave. */
  retreat?(after: Sheet): Correction | undefined;
  /** The line of the block to select afterwards, if that is another. */
  focus?: number;
  /** It sets a block apart, so the next choice is for that block alone. */
  setsApart?: boolean;
  /** What to say when it is done, and when no way will do. */
  done: string;
  refusal: string;
}

export const NAMES: Record<Reading, string> = {
  paragraph: "Paragraph",
  title: "Title",
  list: "List",
  term: "Term",
  literal: "Literal block",
  quotation: "Quotation",
  table: "Table",
};

export const BRACKET_NAMES: Record<BracketReading, string> = {
  citation: "Citation",
  "not-citation": "Not a citation",
};

/** A reading as a sentence names it. */
export const nameOf = (reading: Reading): string => NAMES[reading].toLowerCase();
