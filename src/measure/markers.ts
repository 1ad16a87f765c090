import { LABEL } from "../text/labels.js";

export interface Marker {
  text: string;
  /** Equal for the markers of one list: a bullet itself, or the punctuation of an enumerator. */
  family: string;
  /** An enumerator without its punctuation. */
  count?: string;
}

/** A few words that open a line and name what the rest of it says. */
export interface Lead {
  /** A remark, such as `Q:` or `NOTE:`, marks a paragraph and defines nothing. */
  kind: "colon" | "dash" | "date" | "remark";
  name: string;
  /** With the mark and the space that follow the name. */
  length: number;
}

const MARKER =
  /^(?:([-*+o•]|--|___?)|(\(?)(\d{1,3}|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5})([.)])|(\d{1,2})(?= {1,2}[A-Z])) +(?=\S)/;
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
/** The family of numbers that have no punctuation. */
export const BARE = "1";
const NOTE_LABEL = new RegExp(`^(?:\\.\\. +)?\\[(${LABEL})\\][:.]?(?: +|$|(?=https?:))`);
/** `2.1`, `A.` or `Appendix A`, before the words of a title. */
export const SECTION_NUMBER =
  /^(?:§ ?|Appendix )?(-?\d{1,2}(?:\.(?:\d{1,2}|[a-zX]))+|[A-Z](?:\.\d{1,2})+|(?:-?\d{1,2}|[A-Z]|[IVX]{2,4})(?=\.)|(?<=x )[A-Z\d]\b)\.?:?(?: +\S|(?<=x ..?)$)/;
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\\.?";
const DAY = "\\d{1,2}(?:st|nd|rd|th)?";
const DATE = `${DAY}[- ]${MONTH}(?:[- ,]+\\d{4})?|${MONTH} +${DAY}(?:,? +\\d{4})?|${MONTH},? \\d{4}|\\d{4}-\\d\\d-\\d\\d`;
const DATED = new RegExp(`^(${DATE})(?::| {2}| -) *`);
const REMARK =
  /^([QA]\d*|Question|Answer|N(?:OTE|ote)s?(?: \w)?|NB|N\.B\.|X{3,}|TODO|W(?:ARNING|arning)|Caveat)(?::|(?<=^Q\d+)\.)(?: +|$)/;
const NAMED = /^([^\s:(]\S*?(?: [^\s(]\S*?){0,4}?(?: \([^()]+\))?)(?:( +(?:--?|[–—]))| ?:) +(?=\S)/;
const MAY_HAVE_LEAD = /:| [-–—]|\d(?:st|nd|rd|th)? {2}|^\d|^Q\d/;
const VERB = / (?:is|are|was|were|has|have|can|will) /;
const OPEN_BRACKET = /[[({][^\])}]*$/;

export function markerOf(text: string): Marker | undefined {
  const match = MARKER.exec(text);
  if (!match) return undefined;
  const [, bullet, open, count = "", close, bare] = match;
  if (bullet) return { text: bullet, family: bullet };
  if (bare) return { text: bare, family: BARE, count: bare };
  const isDigits = count < "A";
  if (open && close === ".") return undefined;
  if (!isDigits && count.length > 1 && !ROMAN.includes(count.toLowerCase())) return undefined;
  const alphabet = isDigits ? "1" : count < "a" ? "A" : "a";
  return { text: `${open}${count}${close}`, family: `${open}${alphabet}${close}`, count };
}

export function isFirstCount(marker: Marker | undefined): boolean {
  return ["0", "1", "a", "A", "i", "I"].includes(marker?.count ?? "");
}

/** Whether `next` could be the marker after `marker` in one list. */
export function follows(marker: Marker | undefined, next: Marker | undefined): boolean {
  if (!marker || next?.family !== marker.family) return false;
  if (marker.count === undefined || next.count === undefined) return true;
  const from = marker.count.toLowerCase();
  const to = next.count.toLowerCase();
  const nextLetter = String.fromCharCode(from.charCodeAt(0) + 1);
  const nextRoman = ROMAN.includes(from) ? ROMAN[ROMAN.indexOf(from) + 1] : undefined;
  return from < "a" ? Number(to) === Number(from) + 1 : to === nextLetter || to === nextRoman;
}

/** The `[label]` that opens a line, and the length of that opening. */
export function noteLabelOf(text: string): { label: string; length: number } | undefined {
  const match = NOTE_LABEL.exec(text);
  return match?.[1] ? { label: match[1], length: match[0].length } : undefined;
}

export function leadOf(text: string): Lead | undefined {
  if (!MAY_HAVE_LEAD.test(text)) return undefined;
  const dated = DATED.exec(text);
  const fixed = dated ?? REMARK.exec(text);
  if (fixed)
    return { kind: dated ? "date" : "remark", name: fixed[1] ?? "", length: fixed[0].length };
  const [opening, name, dash] = NAMED.exec(text) ?? [];
  if (!opening || !name || OPEN_BRACKET.test(name) || (!name.endsWith(")") && VERB.test(name)))
    return undefined;
  return { kind: dash ? "dash" : "colon", name, length: opening.length };
}
