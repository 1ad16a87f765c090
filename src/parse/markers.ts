import type { Line } from "../document.js";
import { LABEL } from "../labels.js";

export interface Marker {
  /** As typed. */
  text: string;
  /** Equal for the markers of one list: a bullet itself, or the punctuation of an enumerator. */
  family: string;
  /** An enumerator without its punctuation. */
  count?: string;
}

const MARKER = /^(?:([-*+o•]|--|___?)|(\(?)(\d{1,3}|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5})([.)])) +(?=\S)/;
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" ");
const NOTE_LABEL = new RegExp(`^(?:\\.\\. +)?\\[(${LABEL})\\][:.]?(?: +|$|(?=https?:))`);

export function markerOf(line: Line | undefined): Marker | undefined {
  const match = line && MARKER.exec(line.text);
  if (!match) return undefined;
  const [, bullet, open, count = "", close] = match;
  if (bullet) return { text: bullet, family: bullet };
  const isDigits = count < "A";
  if (open && close === ".") return undefined;
  if (!isDigits && count.length > 1 && !ROMAN.includes(count.toLowerCase())) return undefined;
  const alphabet = isDigits ? "1" : count < "a" ? "A" : "a";
  return { text: `${open}${count}${close}`, family: `${open}${alphabet}${close}`, count };
}

export function isFirstCount({ count }: Marker): boolean {
  return count !== undefined && ["0", "1", "a", "A", "i", "I"].includes(count);
}

/** Whether `next` could be the marker after `marker` in one list. */
export function follows(marker: Marker, next: Marker | undefined): boolean {
  if (next?.family !== marker.family) return false;
  if (marker.count === undefined || next.count === undefined) return true;
  const [from, to] = [marker.count.toLowerCase(), next.count.toLowerCase()];
  const nextLetter = String.fromCharCode(from.charCodeAt(0) + 1);
  const nextRoman = ROMAN.includes(from) ? ROMAN[ROMAN.indexOf(from) + 1] : undefined;
  return from < "a" ? Number(to) === Number(from) + 1 : to === nextLetter || to === nextRoman;
}

/** The `[label]` that opens a line, and the length of that opening. */
export function noteLabelOf(line: Line): { label: string; length: number } | undefined {
  const match = line.text[0] === "[" || line.text[0] === "." ? NOTE_LABEL.exec(line.text) : null;
  return match?.[1] ? { label: match[1], length: match[0].length } : undefined;
}
