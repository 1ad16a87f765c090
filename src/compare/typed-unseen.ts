// What a source spells out, and the markup of its page says without showing it.
import { matchAt } from "../text/matches.js";
import { spellingsOf } from "./addresses.js";
import { skipSpace, unspaced } from "./lined-text.js";
import type { Seam } from "./seam.js";

const BEFORE_ADDRESS = /(?:[:,–—-]\s*)?(?:([<([])\s*(?:URL: ?)?)?/y;
const AFTER_ADDRESS = /\s*[>)\]]/y;

/** The offset after `wanted`, if the source has that at `from`, however it is spaced. */
function endOfTyped(source: string, from: number, wanted: string): number | undefined {
  let end = from;
  for (const character of unspaced(wanted).split("")) {
    end = skipSpace(source, end);
    if (source[end] !== character) return undefined;
    end++;
  }
  return end;
}

/** "(http://example.org/)", where words beside it have become a link. */
export function endsOfAddress(source: string, from: number, seam: Seam): number[] {
  BEFORE_ADDRESS.lastIndex = from;
  const [opening = "", bracket] = BEFORE_ADDRESS.exec(source) ?? [];
  const withClosing = (end: number): number => {
    const closing = bracket ? matchAt(AFTER_ADDRESS, source, end) : undefined;
    return end + (closing?.length ?? 0);
  };
  return seam
    .addressesNear()
    .flatMap(spellingsOf)
    .flatMap((address) => endOfTyped(source, from + opening.length, address) ?? [])
    .map(withClosing);
}

/** "NOTE" for an admonition of that name; "See also" for "seealso". */
export function endsOfUnseenWords(source: string, from: number, seam: Seam): number[] {
  return seam.unseen().flatMap((unseen) => {
    const typed = source.slice(from, from + unseen.length * 2).toLowerCase();
    const length = endOfTyped(typed, 0, unseen.toLowerCase());
    return length ? from + length : [];
  });
}
