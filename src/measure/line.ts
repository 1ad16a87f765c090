import type { Line } from "../document.js";
import { CALL, CODE, COMMENT, DRAWING, MAYBE_CODE, measureCode, PROMPT } from "./codeness.js";
import { type Lead, leadOf, type Marker, markerOf, noteLabelOf, sectionNumberOf } from "./markers.js";
import { isLittleWord, type Words } from "./words.js";

/** All that is true of one line. */
export interface Measured extends Line, Words {
  codeness: number;
  marker: Marker | undefined;
  note: { label: string; length: number } | undefined;
  sectionNumber: string[] | undefined;
  lead: Lead | undefined;
  opening: "capital" | "lower" | "other";
  /** Its last mark. A line dangles if it ends in a word that no sentence ends in. */
  ending: "stop" | "question" | "colon" | "pause" | "dangling" | "open";
  /** What it is as a whole, where its form alone tells. */
  form: "rule" | "address" | "prompt" | "comment" | "drawing" | "call" | "aside" | undefined;
  hasColumnGap: boolean;
  /** It is code that the deeper lines below it complete. */
  opensBody: boolean;
  /** It closes a bracket that was opened above. */
  closesBracket: boolean;
  /** How many columns would have been left had the next line's first word stood on this one. */
  room: number;
}

/** Authors wrap by hand, so a line may have this much room and still be full. */
const RAGGEDNESS = 8;
/** No hand is this ragged. */
const CUT_OFF = 18;
const MEASURED_LENGTH = 200;
const ENDING_LENGTH = 16;
/** An arrow before a word points at prose. */
const ARROW = /^[-=]{1,2}> +(?=["']?[A-Za-z]{2})/;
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
  [CALL, "call"],
];
/** A gap wider than the two spaces that follow a sentence. */
const COLUMN_GAP = /[^\s.!?:"')\]] {2,}\S|\S {3,}\S/;
const OPENER = /[([]/;
const CLOSER = /[)\]]/;
const OPENS_BODY = /(?:[:{(,=;]|->)(?: +#.*)?$/;

function endingOf(text: string): Measured["ending"] {
  const end = text.slice(-ENDING_LENGTH);
  const marked = ENDINGS.find(([pattern]) => pattern.test(end));
  const last = end.slice(end.lastIndexOf(" ") + 1);
  return marked?.[1] ?? (last >= "a" && isLittleWord(last) ? "dangling" : "open");
}

export function measureLine({ number, indent, text, gap }: Line): Measured {
  const start = text.slice(0, MEASURED_LENGTH);
  const [marker, note] = [markerOf(start), noteLabelOf(start)];
  const body = start
    .slice(marker?.text.length ?? note?.length)
    .trimStart()
    .replace(ARROW, "");
  const { wordCount, glue, isClause, hasLowerCaseWord, balance, codeness } = measureCode(body);
  const opening = CAPITAL.test(body) ? "capital" : LOWER_CASE.test(body) ? "lower" : "other";
  const form = FORMS.find(([pattern]) => pattern.test(start))?.[1];
  return {
    number,
    indent,
    text,
    gap,
    wordCount,
    glue,
    isClause,
    hasLowerCaseWord,
    balance,
    codeness: form === "rule" ? 1 : codeness,
    marker,
    note,
    sectionNumber: sectionNumberOf(start),
    lead: marker || note ? undefined : leadOf(start),
    opening,
    ending: endingOf(text),
    form,
    hasColumnGap: COLUMN_GAP.test(body),
    opensBody: codeness > (opening === "capital" ? CODE : MAYBE_CODE) && OPENS_BODY.test(start),
    closesBracket: body.split(CLOSER).length > body.split(OPENER).length,
    room: 0,
  };
}

/** What is left of a line after `length` characters, standing in the column where it stood. */
export function rest(line: Measured, length: number): Measured {
  const text = line.text.slice(length).trimStart();
  const indent = line.indent + line.text.length - text.length;
  return { ...measureLine({ number: line.number, indent, text, gap: 0 }), room: line.room };
}

export function stopsShort(line: Measured): boolean {
  return line.room > RAGGEDNESS;
}

export function isCutOff(line: Measured): boolean {
  return line.room > CUT_OFF;
}

export function endsSentence(line: Measured | undefined): boolean {
  return line?.ending === "stop" || line?.ending === "question";
}
