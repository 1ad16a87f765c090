// Measures of a line that only the features ask for.
import { firstWordOf, type Measured } from "../measure/line.js";
import { nearby, type Spot, textColumnOf } from "./spot.js";

/** Only this much of a line is looked at. */
const WEIGHED_LENGTH = 120;
const LONGEST_SHAPE = 5;
/** A passage's own width is that of its longest line within so many. */
const WIDTH_REACH = 4;
const OPENING_WORDS = /^(\S*) *(\S*)/;
const AROUND_WORD = /^[^a-z]+|[^a-z]+$/g;

/** What a line's characters and words are like, after any marker. */
export interface Spelling {
  /** As much of the whole line as is looked at. */
  start: string;
  first: string;
  second: string;
  last: string;
  /** Each from 0 to 1. */
  capitals: number;
  marks: number;
}

export const NO_SPELLING: Spelling = {
  start: "",
  first: "",
  second: "",
  last: "",
  capitals: 0,
  marks: 0,
};

const KINDS_OF_ASCII = Array.from({ length: 128 }, (_, code) =>
  String.fromCharCode(code).replace(/[a-z]/, "a").replace(/[A-Z]/, "A").replace(/\d/, "0"),
);

/** "a" for a small letter or one of another script, "A" for a capital, "0" for a digit; or the mark. */
const kindAt = (text: string, at: number): string => KINDS_OF_ASCII[text.charCodeAt(at)] ?? "a";

export function spellingOf({ text, marker }: Measured): Spelling {
  const start = text.slice(0, WEIGHED_LENGTH);
  const body = start.slice(marker?.text.length).trim();
  let capitals = 0;
  let marks = 0;
  for (let at = 0; at < body.length; at++) {
    const kind = kindAt(body, at);
    if (kind === "A") capitals++;
    else if (kind !== "a" && kind !== "0" && kind !== " ") marks++;
  }
  const { 1: first = "", 2: second = "" } = OPENING_WORDS.exec(body) ?? [];
  const last = body.slice(body.lastIndexOf(" ") + 1);
  const length = Math.max(body.length, 1);
  return {
    start,
    first,
    second,
    last,
    capitals: capitals / length,
    marks: marks / length,
  };
}

/** Of the word that opens a text: "Kettle" is "Aa", "pot_id(x)" is "a_a(a", and "0x1f:" is "0a0a:". */
export function shapeOf(text: string): string {
  let shape = "";
  let previous = "";
  for (
    let at = 0;
    at < Math.min(text.length, WEIGHED_LENGTH) && shape.length < LONGEST_SHAPE;
    at++
  ) {
    const kind = kindAt(text, at);
    if (kind === " ") break;
    if (kind !== previous) shape += kind;
    previous = kind;
  }
  return shape;
}

export const bareWord = (word: string): string => word.toLowerCase().replace(AROUND_WORD, "");

/** Which of the ranges between these limits a value is in: "<4", or "8+" past the last. */
export function rangeAmong(...limits: number[]): (value: number) => string {
  const names = limits.map((limit) => `<${limit}`);
  const beyond = `${limits.at(-1)}+`;
  return (value) => names[limits.findIndex((limit) => value < limit)] ?? beyond;
}

/** How a line stands to one above it. */
export function stepFrom(other: Measured | undefined, { indent }: Measured): string {
  if (!other) return "first";
  if (indent < other.indent) return "left";
  const column = textColumnOf(other);
  if (indent === other.indent) return column > indent ? "under marker" : "level";
  if (indent <= column) return "under words";
  if (indent === other.indent + (other.key?.length ?? 0)) return "under value";
  return indent - column > 2 ? "far right" : "right";
}

export const rightEdgeOf = ({ indent, width }: Measured): number => indent + width;

/** The columns that the line above would have had to spare, with this line's first word on it. */
export function roomAbove({ line, above }: Spot, width: number): number {
  return width - rightEdgeOf(above ?? line) - 1 - firstWordOf(line).length;
}

export function passageWidth(spot: Spot): number {
  const { from, end } = nearby(spot, spot.passage, WIDTH_REACH);
  let width = 0;
  for (let at = from; at < end; at++)
    width = Math.max(width, rightEdgeOf(spot.lines[at] ?? spot.line));
  return width;
}

/** Whether a word begins after a gap in this line, in a column where one begins in the other. */
export function sharesColumn(line: Measured, other: Measured | undefined): boolean {
  if (!other || !line.hasColumnGap) return false;
  for (const gap of line.text.slice(0, WEIGHED_LENGTH).matchAll(/ {2,}/g)) {
    const at = line.indent + gap.index + gap[0].length - other.indent;
    if (other.text[at - 1] === " " && other.text[at] !== " " && at < other.text.length) return true;
  }
  return false;
}

export function commonOpening({ text }: Measured, other: Measured | undefined): number {
  let length = 0;
  while (length < Math.min(text.length, WEIGHED_LENGTH) && text[length] === other?.text[length])
    length++;
  return length;
}
