import { isNumber, LABEL } from "../text/labels.js";

/** What opens an item of a list: "-", "3." or "(b)". */
export interface Marker {
  text: string;
  /** Equal for the markers of one list: a bullet itself, or the first of a count, as "(a)". */
  family: string;
  /** An enumerator without its punctuation. */
  count?: string;
}

/** The "[1]" that opens a line, whether or not it proves to open a note. */
export interface NoteLabel {
  label: string;
  /** With the brackets, and the space after them. */
  length: number;
}

const BULLET = /[-*+o•]|--|___?/.source;
const COUNT = /\d{1,3}|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5}/.source;
const BARE_NUMBER = /\d{1,2}(?= {1,2}[A-Z])/.source;
const MARKER = new RegExp(`^(?:(${BULLET})|(\\(?)(${COUNT})([.)])|(${BARE_NUMBER})) +(?=\\S)`);
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
const FIRST_COUNTS = new Set(["0", "1", "a", "A", "i", "I"]);
/** The family of numbers that have no punctuation. */
export const BARE = "1";

const NOTE_LABEL = new RegExp(`^(?:\\.\\. +)?\\[(${LABEL})\\][:.]?(?: +|$|(?=https?:))`);

const SECTION_NUMBERS = [
  /(?:-?\d{1,2}|x(?=\.[x\d]))(?:\.(?:\d{1,2}|[a-zX]))+/, // 2.1, or x.x in a draft
  /[A-Z](?:\.\d{1,2})+/, // A.1
  /(?:-?\d{1,2}|[A-Z]|[IVX]{2,4})(?=\.)/, // 2. or IV.
  /(?<=Appendix )[A-Z\d]\b/, // the A of "Appendix A"
].map(({ source }) => source);
/** Words must follow the number, except in a bare "Appendix A". */
const SECTION_NUMBER = new RegExp(
  `^(?:§ ?|Appendix )?(${SECTION_NUMBERS.join("|")})\\.?:?(?: +\\S|(?<=Appendix ..?)$)`,
);

function firstOfAlphabet(count: string): string {
  if (isNumber(count)) return "1";
  return count === count.toUpperCase() ? "A" : "a";
}

export function markerOf(text: string): Marker | undefined {
  const match = MARKER.exec(text);
  if (!match) return undefined;
  const [, bullet, open, count = "", close, bare] = match;
  if (bullet) return { text: bullet, family: bullet };
  if (bare) return { text: bare, family: BARE, count: bare };
  const isUnbalanced = open === "(" && close === ".";
  const isCount = count.length === 1 || isNumber(count) || ROMAN.includes(count.toLowerCase());
  if (isUnbalanced || !isCount) return undefined;
  const family = `${open}${firstOfAlphabet(count)}${close}`;
  return { text: `${open}${count}${close}`, family, count };
}

export function isFirstCount(marker: Marker | undefined): boolean {
  return FIRST_COUNTS.has(marker?.count ?? "");
}

/** Whether `next` could be the marker after `marker` in one list. */
export function follows(marker: Marker | undefined, next: Marker | undefined): boolean {
  if (!marker || next?.family !== marker.family) return false;
  if (marker.count === undefined || next.count === undefined) return true;
  const from = marker.count.toLowerCase();
  const to = next.count.toLowerCase();
  if (isNumber(from)) return Number(to) === Number(from) + 1;
  const isNextLetter = to === String.fromCharCode(from.charCodeAt(0) + 1);
  const isNextRoman = ROMAN.includes(from) && to === ROMAN[ROMAN.indexOf(from) + 1];
  return isNextLetter || isNextRoman;
}

export function noteLabelOf(text: string): NoteLabel | undefined {
  const match = NOTE_LABEL.exec(text);
  return match?.[1] ? { label: match[1], length: match[0].length } : undefined;
}

/** The parts of the number before the words of a title: "2.1 Lids" has 2 and 1. */
export function sectionNumberOf(text: string): string[] | undefined {
  return SECTION_NUMBER.exec(text)?.[1]?.split(".");
}
