import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import {
  type CodeWords,
  isBracketReading,
  type PlacedChoice,
  type WordChoice,
} from "../options.js";
import { Anchors } from "../text/anchors.js";
import { eachMatch, isWholePhrase, phrasePattern } from "../text/matches.js";
import { makeCode, makePlain } from "./overrule.js";
import { type Unit, unitOf } from "./units.js";

/** Why the format that will be written cannot show this text as code, if it cannot. */
export type CodeFault = (text: string) => string | undefined;

/** A word or a phrase that the user wants to be code always, or never. */
interface Entry {
  key: keyof CodeWords;
  typed: string;
  pattern: RegExp;
  /** Why it can apply nowhere. */
  fault?: string;
  /** It is for one place: the `nth` in the texts that begin on this line. */
  only?: { line: number; nth: number };
  /** How many of its places have been passed. */
  seen: number;
  /** The line of the first place that it is meant for. */
  foundAt?: number;
  /** It has had its way somewhere. */
  isMet: boolean;
}

const WISHES = {
  always: { overrule: makeCode, result: "code", obstacle: "a longer word, a link or emphasis" },
  never: {
    overrule: makePlain,
    result: "plain",
    obstacle: "a longer literal, or the author's backticks",
  },
};

/** Finds the passage of each choice, and reports those that have none. */
export function placeChoices(
  choices: WordChoice[],
  lines: Line[],
  diagnostics: Diagnostic[],
): PlacedChoice[] {
  const anchors = new Anchors(lines);
  return choices.flatMap((choice) => {
    const line = anchors.locate(choice);
    if (typeof line === "number") return { ...choice, line };
    const message = `the choice for "${choice.text}" in "${choice.passage}" ${line.why}`;
    diagnostics.push(diagnostic("stale-answer", line.near, message));
    return [];
  });
}

function entryOf(key: Entry["key"], typed: string): Entry {
  return { key, typed, pattern: phrasePattern(typed), seen: 0, isMet: false };
}

function entryOfChoice({ text, as, line, nth = 1 }: PlacedChoice): Entry {
  return { ...entryOf(as === "code" ? "always" : "never", text), only: { line, nth } };
}

/** The places that an entry is meant for, in a text that begins on `line`. */
function findPlaces(entry: Entry, text: string, line: number): Unit[] {
  const { only } = entry;
  const places: Unit[] = [];
  if (only && only.line !== line) return places;
  eachMatch(entry.pattern, text, ({ 0: found, index: start }) => {
    const end = start + found.length;
    if (!isWholePhrase(text, start, end)) return;
    entry.seen++;
    if (only && only.nth !== entry.seen) return;
    entry.foundAt ??= line + text.slice(0, start).split("\n").length - 1;
    places.push(unitOf(text, start, end));
  });
  return places;
}

function reportUnmet({ key, typed, fault, foundAt, only }: Entry): Diagnostic[] {
  const { result, obstacle } = WISHES[key];
  const hindrance = fault ?? `it stands only within ${obstacle}`;
  if (only) {
    const why = foundAt ? hindrance : "its passage does not have it";
    return [diagnostic("stale-answer", only.line, `"${typed}" cannot be made ${result}: ${why}`)];
  }
  if (!foundAt) return [];
  return [diagnostic("unused-word", foundAt, `code.${key} has "${typed}", but ${hindrance}`)];
}

/** The words and phrases that the user says are code, or are not. */
export class ChosenWords {
  /** In the order in which they are applied, so that a later one overrules an earlier. */
  private readonly entries: Entry[];

  constructor(
    { always = [], never = [] }: CodeWords,
    choices: PlacedChoice[],
    codeFault: CodeFault,
  ) {
    const faultOf = (typed: string): string | undefined =>
      never.includes(typed) ? "code.never has it too" : codeFault(typed);
    const shortestFirst = always.toSorted((a, b) => a.length - b.length);
    this.entries = [
      ...shortestFirst.map((typed) => ({ ...entryOf("always", typed), fault: faultOf(typed) })),
      ...never.map((typed) => entryOf("never", typed)),
      ...choices.filter(({ as }) => !isBracketReading(as)).map(entryOfChoice),
    ];
  }

  /** The marked units of a text, with the user's choices in the place of ours. */
  apply(text: string, marked: Unit[], line: number): Unit[] {
    let units = marked;
    for (const entry of this.entries) {
      const places = findPlaces(entry, text, line);
      if (places.length === 0 || entry.fault) continue;
      const outcome = WISHES[entry.key].overrule(units, places, text);
      units = outcome.units;
      if (outcome.isMet) entry.isMet = true;
    }
    return units;
  }

  /** The entries that the document has, and that could not be applied to it. */
  report(): Diagnostic[] {
    return this.entries.filter(({ isMet }) => !isMet).flatMap(reportUnmet);
  }
}
