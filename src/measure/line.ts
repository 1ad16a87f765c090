import type { Line } from "../document.js";
import {
  anyOf,
  CODE,
  COMMENT,
  DRAWING,
  isCall,
  MAYBE_CODE,
  measureCode,
  PROMPT,
} from "./codeness.js";
import {
  type Lead,
  leadOf,
  type Marker,
  markerOf,
  noteLabelOf,
  SECTION_NUMBER,
} from "./markers.js";
import { LITTLE_WORDS, type Words } from "./words.js";

/** All that is true of one line. */
export interface Measured extends Line, Words {
  marker: Marker | undefined;
  note: { label: string; length: number } | undefined;
  sectionNumber: string[] | undefined;
  lead: Lead | undefined;
  opening: "capital" | "lower" | "other";
  /** Its last mark. A line dangles if it ends in a word that no sentence ends in. */
  ending: "stop" | "question" | "colon" | "pause" | "dangling" | "open";
  endsSentence: boolean;
  form: "rule" | "address" | "prompt" | "comment" | "drawing" | "call" | "aside" | undefined;
  hasColumnGap: boolean;
  /** It is code that the deeper lines below it complete. */
  opensBody: boolean;
  /** It closes a bracket that was opened above. */
  closesBracket: boolean;
  /** It lies within a docstring or a block comment. */
  isFenced: boolean;
  /** A patch begins here, and has this many lines. */
  patchLength: number;
  /** The next line's first word would have fitted on it; if it is cut off, with much room to spare. */
  isShort: boolean;
  isCutOff: boolean;
}

const MEASURED_LENGTH = 200;
const ENDING_LENGTH = 16;
/** An arrow, outline stars or a section number say nothing of the words that follow. */
const PREFIX = /^(?:[-=]{1,2}>|\*{2,3}|\d+(?:\.\d+)+\.?) {1,2}(?=["']?[A-Za-z]{2})/;
const CAPITAL = /^["'“([*_`]*[\p{Lu}\p{Lo}]/u;
const LOWER_CASE = /^\(?\p{Ll}[\p{Ll}'-]*(?:[ ,.;:)]|$)/u;
const ENDINGS: [RegExp, Measured["ending"]][] = [
  [/[.!。！]["'”)\]*]{0,3}(?: ?\[\w+\])?$(?<!\b(?:e\.g|i\.e)\.)/, "stop"],
  [/[?？]["'”)\]*]{0,3}$/, "question"],
  [/[:：]$/, "colon"],
  [/[,;，、]$/, "pause"],
  [/\b(?:e\.g\.|i\.e\.|example|like|becomes?)$|[a-z]{2}-$/, "dangling"],
];
const FORMS: [RegExp, Measured["form"]][] = [
  [/^([-=~*_^#+`])\1\1+$|^([!-'./:<>@\\|])\2{3,}$/, "rule"],
  [/^[<(]?(?:https?|ftp):\/\/[^\s<]+$/, "address"],
  [PROMPT, "prompt"],
  [COMMENT, "comment"],
  [DRAWING, "drawing"],
  [/^[([][A-Za-z]{2,}:? [^()=]*[)\]]\.?$/, "aside"],
];
/** A gap wider than the two spaces that follow a sentence. */
const COLUMN_GAP = /[^\s.!?:"')\]] {2,}\S|\S {3,}\S/;
const OPENERS = /[([]/g;
const CLOSERS = /[)\]]/g;
const OPENS_BODY = /(?:[:{(,=;]|->)(?: +#.*)?$/;

/** Most lines end in a word, and most open with one. */
const ANY_ENDING = anyOf(...ENDINGS.map(([mark]) => mark));
const MAY_HAVE_FORM = /^(?![A-Za-z]+ +[A-Za-z]+ )|^[vV]|[-+=_\u2500-\u257f]/;

function endingOf(text: string): Measured["ending"] {
  const end = text.slice(-ENDING_LENGTH);
  if (ANY_ENDING.test(end)) return ENDINGS.find((entry) => entry[0].test(end))?.[1] ?? "open";
  const last = end.slice(end.lastIndexOf(" ") + 1);
  return last >= "a" && LITTLE_WORDS.has(last) ? "dangling" : "open";
}

function formOf(text: string): Measured["form"] {
  const form = MAY_HAVE_FORM.test(text)
    ? FORMS.find((entry) => entry[0].test(text))?.[1]
    : undefined;
  return form ?? (isCall(text) ? "call" : undefined);
}

function closesBracket(text: string): boolean {
  const closers = text.match(CLOSERS);
  return closers !== null && closers.length > (text.match(OPENERS)?.length ?? 0);
}

export function measureLine(
  { number, indent, text, gap }: Line,
  isShort = false,
  isCutOff = false,
): Measured {
  const start = text.slice(0, MEASURED_LENGTH);
  const marker = markerOf(start);
  const note = start[0] === "[" || start[0] === "." ? noteLabelOf(start) : undefined;
  const ending = endingOf(text);
  const unmarked = start.slice(marker?.text.length ?? note?.length).trimStart();
  const body = unmarked.replace(PREFIX, "");
  const { wordCount, glue, isClause, hasLowerCaseWord, codeness } = measureCode(body);
  const opening = LOWER_CASE.test(body) ? "lower" : CAPITAL.test(body) ? "capital" : "other";
  const form = formOf(start);
  return {
    number,
    indent,
    text,
    gap,
    marker,
    note,
    opening,
    ending,
    form,
    isShort,
    isCutOff,
    wordCount,
    glue,
    isClause,
    hasLowerCaseWord,
    codeness: form === "rule" ? 1 : codeness,
    sectionNumber: SECTION_NUMBER.exec(start)?.[1]?.split("."),
    lead: marker || note ? undefined : leadOf(start),
    endsSentence: ending === "stop" || ending === "question",
    hasColumnGap: body.includes("  ") && COLUMN_GAP.test(body),
    opensBody: codeness > (opening === "capital" ? CODE : MAYBE_CODE) && OPENS_BODY.test(start),
    closesBracket: closesBracket(body),
    isFenced: false,
    patchLength: 0,
  };
}

/** What is left of a line after `length` characters, standing in the column where it stood. */
export function rest(line: Measured, length: number): Measured {
  const text = line.text.slice(length).trimStart();
  const indent = line.indent + line.text.length - text.length;
  return measureLine({ number: line.number, indent, text, gap: 0 }, line.isShort, line.isCutOff);
}
