import type { Line } from "../document.js";
import { WEB_SCHEME } from "../text/addresses.js";
import { anyOf } from "../text/matches.js";
import { sectionNumberOf } from "../text/sections.js";
import { displayWidth } from "../text/width.js";
import { COMMENT, DRAWING, isCall, measureCode, PROMPT, SURELY_CODE } from "./codeness.js";
import { type Key, keyOf } from "./keys.js";
import { type Marker, markerOf, type NoteLabel, noteLabelOf } from "./markers.js";
import { LITTLE_WORDS, type Words } from "./words.js";

/** All that is true of one line. Its words are those after any marker or note's label. */
export interface Measured extends Line, Words {
  /** The columns that its text takes. */
  width: number;
  marker: Marker | undefined;
  note: NoteLabel | undefined;
  sectionNumber: string[] | undefined;
  key: Key | undefined;
  opening: "capital" | "lower" | "other";
  /** Its last mark. A line dangles if it ends in a word that no sentence ends in. */
  ending: "stop" | "question" | "colon" | "pause" | "dangling" | "open";
  endsSentence: boolean;
  form: "rule" | "address" | "prompt" | "comment" | "drawing" | "call" | "aside" | undefined;
  hasColumnGap: boolean;
  /** It lies within a docstring, a block comment or a patch, below the first line. */
  isFenced: boolean;
  /** A patch of this many lines begins here. */
  patchLength: number;
  /** It opens one of several statements that are numbered as sections are. */
  isInSeries: boolean;
  /** The next line's first word would have fitted on it. */
  isShort: boolean;
  /** That word would have fitted with so much room to spare that no hand wrapped it here. */
  isVeryShort: boolean;
  /** It is code, output, a table or a drawing, and no flowing text. `weigh` fills in these five. */
  isLaidOut: boolean;
  /** The break above it was meant: it does not merely run on from the line above. */
  startsAnew: boolean;
  /** The natural logarithm of the odds that it is laid out. */
  laidOutOdds: number;
  /** The part of that which is the line's own, before its neighbours and look-alikes have pulled. */
  ownOdds: number;
  /** The same for its starting anew. */
  anewOdds: number;
}

/** Only this much of a line's start, and of its end, is looked at. */
const MEASURED_LENGTH = 200;
const ENDING_LENGTH = 16;
/** An arrow, outline stars or a section number say nothing of the words that follow. */
const MARK_BEFORE_WORDS = /^(?:[-=]{1,2}>|\*{2,3}|\d+(?:\.\d+)+\.?) {1,2}(?=["']?[A-Za-z]{2})/;
const CAPITAL = /^["'“([*_`]*[\p{Lu}\p{Lo}]/u;
const LOWER_CASE = /^\(?\p{Ll}[\p{Ll}'-]*(?:[ ,.;:)]|$)/u;
const ENDINGS: { ending: Measured["ending"]; pattern: RegExp }[] = [
  { ending: "stop", pattern: /[.!。！]["'”)\]*]{0,3}(?: ?\[\w+\])?$(?<!\b(?:e\.g|i\.e)\.)/ },
  { ending: "question", pattern: /[?？]["'”)\]*]{0,3}$/ },
  { ending: "colon", pattern: /[:：]$/ },
  { ending: "pause", pattern: /[,;，、]$/ },
  { ending: "dangling", pattern: /\b(?:e\.g\.|i\.e\.|example|like|becomes?)$|[a-z]{2}-$/ },
];
const FORMS: { form: Measured["form"]; pattern: RegExp }[] = [
  { form: "rule", pattern: /^([-=~*_^#+`])\1\1+$|^([!-'./:<>@\\|])\2{3,}$/ },
  { form: "address", pattern: new RegExp(`^[<(]?${WEB_SCHEME}[^\\s<]+$`) },
  { form: "prompt", pattern: PROMPT },
  { form: "comment", pattern: COMMENT },
  { form: "drawing", pattern: DRAWING },
  { form: "aside", pattern: /^[([](?:[A-Za-z]{2,}:? [^()=]*|\d+ [a-z]+|(?=\]))[)\]]\.?$/ },
];
/** A gap wider than the two spaces that follow a sentence. */
const COLUMN_GAP = /[^\s.!?:"')\]] {2,}\S|\S {3,}\S/;

/** Most lines end in a word, and most open with one. */
const ANY_ENDING = anyOf(...ENDINGS.map(({ pattern }) => pattern));
const MAY_HAVE_FORM = /^(?![A-Za-z]+ +[A-Za-z]+ )|^[vV]|[-+=_\u2500-\u257f]/;

function openingOf(text: string): Measured["opening"] {
  if (LOWER_CASE.test(text)) return "lower";
  return CAPITAL.test(text) ? "capital" : "other";
}

function endingOf(text: string): Measured["ending"] {
  const end = text.slice(-ENDING_LENGTH);
  if (ANY_ENDING.test(end))
    return ENDINGS.find(({ pattern }) => pattern.test(end))?.ending ?? "open";
  const lastWord = end.slice(end.lastIndexOf(" ") + 1);
  return LITTLE_WORDS.has(lastWord) && LOWER_CASE.test(lastWord) ? "dangling" : "open";
}

function formOf(text: string): Measured["form"] {
  const listed = MAY_HAVE_FORM.test(text) && FORMS.find(({ pattern }) => pattern.test(text));
  if (listed) return listed.form;
  return isCall(text) ? "call" : undefined;
}

/** East Asian text may break after any character. */
const UNBREAKABLE_OPENING = /^(?:[\u3000-\ud7ff]|\S*)/;

export const firstWordOf = (line: Measured | undefined): string =>
  UNBREAKABLE_OPENING.exec(line?.text ?? "")?.[0] ?? "";

export function hasColumnGap(text: string): boolean {
  return text.includes("  ") && COLUMN_GAP.test(text);
}

/** `known` are the words of the whole text, if they have been measured already. */
export function measureLine({ number, indent, text, gap }: Line, known?: Words): Measured {
  const start = text.slice(0, MEASURED_LENGTH);
  const marker = markerOf(start);
  const note = noteLabelOf(start);
  const markLength = marker?.text.length ?? note?.length ?? 0;
  const body = start.slice(markLength).trimStart().replace(MARK_BEFORE_WORDS, "");
  const words = known && markLength === 0 ? known : measureCode(body);
  const opening = openingOf(body);
  const ending = endingOf(text);
  const form = formOf(start);
  return {
    number,
    indent,
    text,
    gap,
    width: displayWidth(text),
    wordCount: words.wordCount,
    littleWords: words.littleWords,
    isClause: words.isClause,
    hasLowerCaseWord: words.hasLowerCaseWord,
    codeness: form === "rule" ? SURELY_CODE : words.codeness,
    marker,
    note,
    sectionNumber: sectionNumberOf(start),
    key: markLength > 0 ? undefined : keyOf(start),
    opening,
    ending,
    endsSentence: ending === "stop" || ending === "question",
    form,
    hasColumnGap: hasColumnGap(body),
    // These depend on other lines, so `measure` fills them in.
    isFenced: false,
    patchLength: 0,
    isInSeries: false,
    isShort: false,
    isVeryShort: false,
    readsAsText: false,
    isLaidOut: false,
    startsAnew: gap > 0,
    laidOutOdds: Number.NEGATIVE_INFINITY,
    ownOdds: Number.NEGATIVE_INFINITY,
    anewOdds: Number.NEGATIVE_INFINITY,
  };
}

/** What is left of a line after `length` characters, standing in the column where it stood. */
export function rest(line: Measured, length: number): Measured {
  const text = line.text.slice(length).trimStart();
  const indent = line.indent + line.text.length - text.length;
  const hasSameWords = length === (line.marker?.text.length ?? line.note?.length);
  const known = hasSameWords ? line : undefined;
  const left = measureLine({ number: line.number, indent, text, gap: 0 }, known);
  left.isShort = line.isShort;
  left.isVeryShort = line.isVeryShort;
  return left;
}

/** The same line, where an answer or the block around it has settled that it is text. */
export function asText(line: Measured): Measured {
  return { ...line, isLaidOut: false, laidOutOdds: Number.NEGATIVE_INFINITY };
}
