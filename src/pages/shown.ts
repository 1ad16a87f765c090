// What a reader sees of a finished page: its text, with a sign wherever markup stood.
import { OPENING_LABEL, SIGN } from "../guard/signs.js";

/** Each is a kind of white space, so a search for words or marks passes over them. */
export const PAGE_SIGN = {
  /** These stand on both sides of their text. */
  code: SIGN.code,
  literal: SIGN.literal,
  emphasis: SIGN.emphasis,
  label: SIGN.label,
  link: SIGN.address,
  title: SIGN.title,
  row: SIGN.table,
  /** Around any block. */
  edge: SIGN.term,
  /** Around what markup says and does not show as text: an address, or the name of an admonition. */
  unseen: "\u205f",
  /** Where each cell of a row begins. */
  cell: SIGN.leadIn,
  /** These stand where an item's marker shows. */
  bullet: SIGN.item,
  number: SIGN.enumerator,
} as const;

/** A stretch of text. Its line breaks are those of the file. */
export interface NumberedText {
  /** That of its first line, from 1. */
  line: number;
  text: string;
}

const UNUSUAL_SPACE = /[^\S \t\r\n]/g;
const RAISED_BY_CUSTOM = /^(?:st|nd|rd|th|TM|[^\w(+-])$/;
const UNSEEN_TEXT = new RegExp(
  `${PAGE_SIGN.unseen}[^${PAGE_SIGN.unseen}]*${PAGE_SIGN.unseen}`,
  "g",
);
const INLINE_SIGN = new RegExp(
  `[${PAGE_SIGN.code}${PAGE_SIGN.emphasis}${PAGE_SIGN.label}${PAGE_SIGN.link}${PAGE_SIGN.unseen}]`,
  "g",
);

/** A page's own text must not pass for signs. */
export const withPlainSpace = (text: string): string => text.replace(UNUSUAL_SPACE, " ");

export function signed(sign: keyof typeof PAGE_SIGN, text: string): string {
  return PAGE_SIGN[sign] + text + PAGE_SIGN[sign];
}

export function signedLink(words: string, address: string): string {
  return signed("link", words + signed("unseen", address));
}

export const signedNoteLabel = (label: string): string => signed("label", `[${label}]`);

/** A note may be a plain paragraph that opens with its label. */
export function withNoteLabel(paragraph: string): string {
  return paragraph.replace(OPENING_LABEL, (_, label: string) => signedNoteLabel(label));
}

/** "2^16", as plain text has it; but "1st". */
export function shownRaised(text: string): string {
  return signed("emphasis", RAISED_BY_CUSTOM.test(text) ? text : `^${text}`);
}

/** Plain text has "x_i", and also "H2O". */
export const shownLowered = (text: string): string =>
  signed("unseen", "_") + signed("emphasis", text);

export function shownBlock(line: number, text: string): NumberedText {
  return { line, text: signed("edge", text) };
}

export const withoutInlineSigns = (text: string): string => text.replace(INLINE_SIGN, "");

export const withoutUnseen = (text: string): string => text.replace(UNSEEN_TEXT, "");
