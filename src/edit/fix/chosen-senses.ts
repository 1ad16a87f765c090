import { BRACKETS, bracketKey } from "../../cite/resolve.js";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Sense } from "../../document.js";
import type { WordChoice } from "../../options.js";
import type { Draft } from "../../rst/draft.js";
import { withoutUrls } from "../../rst/urls.js";
import { LABEL } from "../../text/labels.js";
import { TYPED_BULLET } from "../../text/line-marks.js";
import { phrasePattern } from "../../text/matches.js";

// A choice names its passage as the source had it, and has to be found again in the reST.

/** A pair of brackets in the reST that a choice may mean. */
interface Place {
  offset: number;
  /**
   * It is a member of `[1]_, [2]_`, which may have been typed as one pair of brackets or as two.
   */
  isInGroup: boolean;
}

const OPENING_BULLET = new RegExp(`^\\s*(?:${TYPED_BULLET})\\s+`);
const ROLE = /:(pep|rfc):`/gi;
const BETWEEN_CITATIONS = /\]_?(,|-)\s*\[/g;
/** What a conversion may add, drop or change. */
const IGNORED_MARKS = /[\s\0`*_\\"'|.()<>#-]|:(?=\s*(?::|$))|(?<=^\s*\[[^\]]*\]):/g;
/** What the modern style may add, drop or change besides. */
const LINKS = new RegExp(`\\[${LABEL}(?:,\\s*${LABEL})*\\]|[^\\p{L}\\p{N}]`, "gu");
const LINKED_BEFORE = /\]_(?:,\s+|-)$/;
const LINKED_AFTER = /^(?:,\s+|-)\[[^\]]+\]_/;
/** A word may have moved from one line to the next. */
const LINES_COMPARED = 3;

/** What a line of the source and its line of reST have in common. */
function gistOf(text: string): string {
  return withoutUrls(text)
    .replace(OPENING_BULLET, "")
    .replace(ROLE, "$1")
    .replace(BETWEEN_CITATIONS, "$1")
    .replace(IGNORED_MARKS, "")
    .toLowerCase();
}

const wordsOf = (text: string): string => gistOf(text).replace(LINKS, "");

class Finder {
  private readonly openings: string[];
  private readonly gists: string[];

  constructor(private readonly draft: Draft) {
    this.openings = draft.lines.map((line, at) =>
      line.trim() === "" ? "" : draft.lines.slice(at, at + LINES_COMPARED).join("\n"),
    );
    this.gists = this.openings.map(gistOf);
  }

  /**
   * The lines that open as the passage does. Only if none does are citations and marks passed over.
   */
  private linesLike(passage: string): number[] {
    const opening = (texts: string[], wanted: string): number[] =>
      texts.flatMap((text, line) => (text !== "" && text.startsWith(wanted) ? line : []));
    const close = opening(this.gists, gistOf(passage));
    return close.length > 0 ? close : opening(this.openings.map(wordsOf), wordsOf(passage));
  }

  /** The places of some brackets from this line to the end of its paragraph, linked or not. */
  private placesFrom(line: number, typed: string): Place[] {
    const { draft } = this;
    const start = draft.startOf(line);
    const lineEnd = start + (draft.lines[line]?.trimEnd().length ?? 0);
    const run = draft.proseAt(lineEnd);
    const text = draft.text.slice(start, run ? run.offset + run.text.length : lineEnd);
    const key = phrasePattern(bracketKey(typed)).source;
    const spellings = key.replace(/[,-]/g, "(?:\\]_|_)?$&\\s*\\[?").replace(/\\\]$/, "_?\\]_?");
    return [...text.matchAll(new RegExp(spellings, "g"))].map(({ 0: found, index }) => {
      const isLinked = found.endsWith("]_");
      const hasNeighbour =
        LINKED_BEFORE.test(text.slice(0, index)) ||
        LINKED_AFTER.test(text.slice(index + found.length));
      return { offset: start + index, isInGroup: isLinked && hasNeighbour };
    });
  }

  /** The places that a choice may mean: just one, unless the conversion has blurred which. */
  placesOf({ passage, occurrence, text, nth = 1 }: WordChoice): Place[] {
    const lines = this.linesLike(passage);
    const meant = occurrence === undefined ? lines : lines.slice(occurrence - 1, occurrence);
    return meant.flatMap((line) => {
      const places = this.placesFrom(line, text);
      return places.some(({ isInGroup }) => isInGroup) ? places : places.slice(nth - 1, nth);
    });
  }
}

const CHOSEN = { isDoubtful: false, because: "the configuration says so" };
const LOST_CHOICE: Sense = {
  reading: "not-citation",
  isDoubtful: true,
  because: "a choice that has lost its passage may mean them",
};

/** Where it is unclear which brackets a choice means, none is linked by it. */
function sensesAt(places: Place[], { as }: WordChoice): [offset: number, Sense][] {
  if (as === "citation" && places.length > 1) return [];
  const reading = as === "citation" ? as : "not-citation";
  return places.map(({ offset }) => [offset, { ...CHOSEN, reading }]);
}

/** What the user has said of brackets, by their offsets. */
export function chosenSenses(
  draft: Draft,
  words: WordChoice[],
  diagnostics: Diagnostic[],
): Map<number, Sense> {
  const senses = new Map<number, Sense>();
  const choices = words.filter(
    ({ text, as }) => as !== "code" && text.match(BRACKETS)?.[0] === text,
  );
  if (choices.length === 0) return senses;
  const finder = new Finder(draft);
  const lost = new Set<string>();
  for (const choice of choices) {
    const places = finder.placesOf(choice);
    for (const [offset, sense] of sensesAt(places, choice)) senses.set(offset, sense);
    // The modern style may have made a link of a citation, so only a refusal is missed.
    if (places.length > 0 || choice.as !== "not-citation") continue;
    lost.add(bracketKey(choice.text));
    const message = `the choice for "${choice.text}" in "${choice.passage}" matches no passage`;
    diagnostics.push(diagnostic("stale-answer", 1, message));
  }
  for (const { 0: typed, index } of draft.text.matchAll(BRACKETS))
    if (lost.has(bracketKey(typed)) && !senses.has(index)) senses.set(index, LOST_CHOICE);
  return senses;
}
