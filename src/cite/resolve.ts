import { isNumber, LABEL, labelKey } from "../text/labels.js";

/**
 * Brackets that may cite notes: `[1]`, `[1, 2]`, `[1-3]`, `[#name]`, and the misspelt `[1_]`,
 * `[1_,2_]` and `[1]_`.
 */
export const BRACKETS = new RegExp(
  `\\[(${LABEL}(?:_?,\\s?${LABEL}){0,20})_?\\](?:_(?![\\w]))?`,
  "g",
);

const CITED_RANGE = /^(\d+)-(\d+)$/;
const TOUCHES = /[^\s([{/<-]/;
const LONGEST_NAME = 60;
const NAME_BEFORE = /[\w.]+$/;
const ENDS_IN_CALL = /\.\w+\(\)$|\w\((?!e?s\))[^()\s]+\)$/;
const APPLIED_AFTER = /^(?:\.[a-z_]|\(|\s?[-+]?==?\s|\[[a-z:-])/;
/** Names that are subscripted in any program, whether or not this document shows it. */
const USUAL_SEQUENCE = /(?:^|\.)(?:[A-Za-z]|argv|args|path|version_info|exc_info|seq|lst|__\w+__)$/;

/** The notes of a document, by the key of their label. */
export type Labels = ReadonlyMap<string, string>;

/** Brackets with the same key are the same to a choice, however they are spaced or misspelt. */
export function bracketKey(typed: string): string {
  return typed.replace(/\s|_(?=[,\]]|$)/g, "");
}

export function labelsIn(inside: string): string[] {
  return inside.split(/_?,\s*/);
}

/** The labels in brackets, with what goes between them. */
export interface Resolved {
  cited: string[];
  separator: string;
}

/** It gives nothing unless every label names a note. */
export function resolveBrackets(inside: string, labels: Labels): Resolved | undefined {
  const range = labels.has(labelKey(inside)) ? null : CITED_RANGE.exec(inside);
  const typed = range ? range.slice(1) : labelsIn(inside);
  // The label keeps the case in which it was typed, and takes the note's `#`.
  const cited = typed.flatMap((label) => {
    const note = labels.get(labelKey(label));
    if (note === undefined || labelKey(note) !== labelKey(label)) return note ?? [];
    return (note.startsWith("#") ? "#" : "") + label.replace("#", "");
  });
  if (cited.length < typed.length) return undefined;
  const comma = inside.includes("\n") ? ",\n" : ", ";
  return { cited, separator: range ? "-" : comma };
}

export function needsSpaceBefore(text: string, start: number): boolean {
  return TOUCHES.test(text.charAt(start - 1));
}

/** Whether code goes on from the brackets that end here. */
export function isApplied(text: string, end: number): boolean {
  return APPLIED_AFTER.test(text.slice(end, end + 5));
}

/** Whether brackets that touch the text before them index it, as in `argv[1]`. */
export function isSubscript(
  text: string,
  start: number,
  end: number,
  subscripted: ReadonlySet<string>,
): boolean {
  const before = text.slice(Math.max(start - LONGEST_NAME, 0), start);
  const name = NAME_BEFORE.exec(before)?.[0];
  const isIndexed = name !== undefined || text[start - 1] === ")" || text[start - 1] === "]";
  if (!isIndexed || name?.endsWith(".") || text[end - 1] === "_") return false;
  if (isApplied(text, end)) return true;
  if (name === undefined) return ENDS_IN_CALL.test(before);
  const member = name.slice(name.lastIndexOf(".") + 1);
  const isIndex = isNumber(text.slice(start + 1, end - 1));
  return (
    (USUAL_SEQUENCE.test(name) && !/^\d/.test(name)) ||
    (subscripted.has(member) && (isIndex || member.length < 4))
  );
}
