import { labelKey } from "../text/labels.js";

/**
 * Where markup stood in the shown text. Each sign is a character that docutils takes for white space,
 * which the reader has replaced, so none can come from the source.
 */
export const SIGN = {
  code: "\u2000",
  emphasis: "\u2001",
  label: "\u2002",
  title: "\u2003",
  term: "\u2004",
  table: "\u2005",
  item: "\u2006",
  leadIn: "\u2007",
  literal: "\u2008",
  literalLine: "\u2009",
  enumerator: "\u200a",
  /** Around the address of a link that the author typed. */
  address: "\u202f",
  /** Markup that the converter never means to write. It matches nothing. */
  fault: "\0",
} as const;

export const OPENING_LABEL = /^\[([^\s[\]]+)\](?=[ \n]|$)/;

/** The label of a note or a citation, between its signs. */
export function signedLabel(label: string): string {
  return SIGN.label + label.replace("#", "") + SIGN.label;
}

/** Where a format sets notes as plain text, "[1]" at the start of a text is the label of one. */
export function withSignedLabel(shown: string, notes: ReadonlySet<string>): string {
  return shown.replace(OPENING_LABEL, (whole, label: string) =>
    notes.has(labelKey(label)) ? signedLabel(label) : whole,
  );
}

export function signedLiteral(text: string): string {
  return SIGN.literal + SIGN.literalLine + text.replaceAll("\n", `\n${SIGN.literalLine}`);
}
