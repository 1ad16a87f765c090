import { hasAddress, LOOSE_ADDRESS } from "../text/addresses.js";
import { LABEL, labelKey } from "../text/labels.js";
import { unspaced } from "./lined-text.js";

/** A link without a scheme stays within the site, where `check` follows it. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:|^\/\//i;
/** What a link adds to "ann@example.org" and to "www.example.org". */
const IMPLIED_SCHEME = /^mailto:|^https?:\/\/(?=www\.)/;
const PUBLIC_PAGE =
  /^(?:pep:|rfc:|https?:\/\/(?:[\w-]+\.)*(?:python|rfc-editor|ietf)\.org\/(?:[\w-]+\/)*(?:pep-|rfc))0*(\d+)(?:\.\w+|\/)?$/;
const NUMBER = /[1-9]\d*|0(?!\d)/g;
const MARKS_AFTER_ADDRESS = /[.,;:!?)\]']+$/;
/** "[1] http://example.org/", with no other words. */
export const NOTE_OF_ADDRESS = `(?:\\.\\. )?\\[(${LABEL})\\]:?\\s+<?([a-z]+://[^\\s>]+)>?$`;

/** An address as it is linked, and as it may have been typed. */
export function spellingsOf(address: string): string[] {
  return [address, address.replace(IMPLIED_SCHEME, ""), address.replaceAll("%3B", ";")];
}

/** The addresses of a source. */
export class TypedAddresses {
  private readonly whole: Set<string>;
  /** An address may be wrapped anywhere. */
  private readonly unspaced: string;
  private readonly notes = new Map<string, string>();

  constructor(source: string) {
    const typed = source.match(LOOSE_ADDRESS) ?? [];
    this.whole = new Set(typed.map((address) => address.replace(MARKS_AFTER_ADDRESS, "")));
    this.unspaced = unspaced(source);
    for (const [, label = "", address = ""] of source.matchAll(new RegExp(NOTE_OF_ADDRESS, "gm")))
      this.notes.set(labelKey(label), address);
  }

  /** Whether a link leads where the source says, or where its own words do. */
  accountsFor(address: string, words: string): boolean {
    const spellings = spellingsOf(address);
    const shown = unspaced(words);
    if (spellings.includes(shown) || address === "") return true;
    if (hasAddress(shown) && shown === words.trim()) return false;
    if (!HAS_SCHEME.test(address)) return true;
    const number = PUBLIC_PAGE.exec(address)?.[1];
    if (number && words.match(NUMBER)?.includes(number)) return true;
    return spellings.some((each) => this.whole.has(each) || this.unspaced.includes(each));
  }

  /** The address, if that is all that the note of this label holds. */
  ofNote(label: string): string | undefined {
    return this.notes.get(labelKey(label));
  }
}
