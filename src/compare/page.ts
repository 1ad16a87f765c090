import { type NumberedText, PAGE_SIGN, signedLink, withoutInlineSigns } from "../pages/shown.js";
import { eachMatch, lineEndsOf } from "../text/matches.js";
import type { TypedAddresses } from "./addresses.js";
import { blanked, LinedText, type Stretch } from "./lined-text.js";

/** The text that a page shows, with its signs. */
export interface ShownPage {
  text: string;
  lines: LinedText;
  /** By the offset of its sign, what the markup there says without showing it. */
  unseen: Map<number, string>;
  /** The addresses of all its links. */
  addresses: Set<string>;
  /** For each offset: 0 outside code, or else where that code stands. */
  isCode: Uint8Array;
}

export const IN_TEXT = 1;
export const IN_LITERAL = 2;

const { code, literal, link, unseen } = PAGE_SIGN;
const between = (sign: string): string => `${sign}([^${sign}]*)${sign}`;
const SIGNED_LINK = new RegExp(`${link}([^${link}${unseen}]*)${between(unseen)}${link}`, "g");
const SIGNED_UNSEEN = new RegExp(between(unseen), "g");
const ANY_CODE = new RegExp(`${between(literal)}|${between(code)}`, "g");

export function shownPage(blocks: NumberedText[], typed: TypedAddresses): ShownPage {
  const addresses = new Set<string>();
  // An address that the source does not account for is text, and so will be a difference.
  const withNewAddress = (whole: string, words: string, address: string): string => {
    addresses.add(address);
    const isKnown = typed.accountsFor(address, withoutInlineSigns(words));
    return isKnown ? whole : `${signedLink(words, "")} <${address}>`;
  };
  const said: string[] = [];
  const takenOut = (_: string, value: string): string => {
    said.push(value.trim());
    return unseen + lineEndsOf(value);
  };
  const lines = new LinedText(
    blocks.map(({ line, text }) => ({
      line,
      text: text.replace(SIGNED_LINK, withNewAddress).replace(SIGNED_UNSEEN, takenOut),
    })),
  );
  const { text } = lines;
  const offsets = [...text.matchAll(new RegExp(unseen, "g"))].map(({ index }) => index);
  const isCode = new Uint8Array(text.length);
  eachMatch(ANY_CODE, text, ({ index, 0: whole }) => {
    isCode.fill(
      whole.startsWith(literal) ? IN_LITERAL : IN_TEXT,
      index + 1,
      index + whole.length - 1,
    );
  });
  const values = new Map(offsets.map((offset, nth) => [offset, said[nth] ?? ""]));
  return { text, lines, unseen: values, addresses, isCode };
}

/** The page less some stretches that have been accounted for. */
export function pageWithout(page: ShownPage, stretches: Stretch[]): ShownPage {
  return { ...page, text: blanked(page.text, stretches) };
}
