// Where white space is text: between words, and within code.
import { withoutInlineSigns } from "../pages/shown.js";
import { expandTabs } from "../read/lines.js";
import { indentOf } from "../rst/regions.js";
import { hasAddress } from "../text/addresses.js";
import { skipSpaceBack, unspaced } from "./lined-text.js";
import type { Seam } from "./seam.js";
import { isInWord } from "./words.js";

const SIGN = /[^\S \t]/g;
const LAST_WORD = /\S*$/;
/** In characters. */
const REACH_OF_WORD = 200;
const REACH_OF_COLON = 4000;

/** A line, up to and with the character at this offset. */
function lineUpTo(text: string, at: number): string {
  return text.slice(text.lastIndexOf("\n", at) + 1, at + 1).replace(SIGN, "");
}

/** The line above, and whether this one is deeper (1), level with it, or shallower. */
function stepAt(text: string, at: number): { above: string; step: number } {
  const above = lineUpTo(text, skipSpaceBack(text, at) - 1);
  const [from, to] = [above, lineUpTo(text, at)].map((line) => indentOf(expandTabs(line)));
  return { above: unspaced(above), step: Math.sign((to ?? 0) - (from ?? 0)) };
}

/** Python, YAML and make give an indent its meaning with a colon. Elsewhere people tidy it freely. */
function indentMatters(source: string, at: number): boolean {
  const above = source.slice(Math.max(at - REACH_OF_COLON, 0), at);
  const [first = "", ...below] = (above.split("\n\n").at(-1) ?? "").split("\n");
  const hasOutput = below.some((line) => indentOf(line) < indentOf(first));
  return !hasOutput && [first, ...below].some((line) => line.endsWith(":"));
}

/** The width of an indent may change, and so may the margin of a whole stanza. */
function isIndentedAlike(source: string, at: number, seam: Seam): boolean {
  const [typed, shown] = [stepAt(source, at), stepAt(seam.page.text, seam.at)];
  // A label or a marker on the line above hides where its code starts.
  return typed.above !== shown.above || typed.step === shown.step || !indentMatters(source, at);
}

function isCodeSpacedAlike(source: string, at: number, typed: string, seam: Seam): boolean {
  const [breaks, shownBreaks] = [typed, seam.space].map((space) => space.split("\n").length - 1);
  if (breaks === 0 && shownBreaks === 0) return (typed === "") === (seam.space === "");
  if (!seam.isWithinLiteral) return true;
  if (breaks === 0 || shownBreaks === 0) return false;
  return breaks !== 1 || isIndentedAlike(source, at, seam);
}

/** Space may come and go between marks, but not within a word or between two. */
function isWordPartedAlike(source: string, at: number, typed: string, seam: Seam): boolean {
  const { text } = seam.page;
  if (isInWord(source, at))
    return withoutInlineSigns(seam.space) === "" || seam.has("link", "label");
  if (!isInWord(text, seam.at)) return true;
  const [word = ""] =
    LAST_WORD.exec(text.slice(Math.max(seam.at - REACH_OF_WORD, 0), seam.at)) ?? [];
  const isHyphenated = source[at - typed.length - 1] === "-";
  return typed.includes("\n") && (isHyphenated || hasAddress(word));
}

/** Of a character that both texts have: in the source at `at`, and on the page after the seam. */
export function isSpacedAlike(source: string, at: number, seam: Seam): boolean {
  const typed = source.slice(skipSpaceBack(source, at), at);
  return (seam.isWithinCode ? isCodeSpacedAlike : isWordPartedAlike)(source, at, typed, seam);
}
