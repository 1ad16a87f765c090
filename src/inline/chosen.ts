import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import { type CodeWords, isBracketReading, type WordChoice } from "../options.js";
import { Anchors } from "../text/anchors.js";
import { eachMatch, isWholePhrase, phrasePattern } from "../text/matches.js";
import { isWordEnd, isWordStart } from "./edges.js";
import { asCode, isCode, type Unit, unitOf } from "./units.js";

interface Entry {
  key: keyof CodeWords;
  typed: string;
  pattern: RegExp;
  /** Why it can apply nowhere. */
  fault?: string;
  /** It is for one place: the `nth` in the texts that begin on this line. Each one seen there counts down. */
  only?: { line: number; nth: number };
  isUsed?: boolean;
  /** The first line at which the text has it. */
  seenAt?: number;
}

const OBSTACLES = {
  always: "a longer word, a link or emphasis",
  never: "a longer literal, or the author's backticks",
};

/** Why the format that will be written cannot show this text as code, if it cannot. */
export type CodeFault = (text: string) => string | undefined;

/** A choice for one word, with the line of its passage. */
export type PlacedChoice = Pick<WordChoice, "text" | "nth" | "as"> & { line: number };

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
    diagnostics.push(
      diagnostic(
        "stale-answer",
        line.near,
        `the choice for "${choice.text}" in "${choice.passage}" ${line.why}`,
      ),
    );
    return [];
  });
}

function entryOf(key: Entry["key"], typed: string, fault: string | undefined): Entry {
  return { key, typed, pattern: phrasePattern(typed), fault };
}

/** Whether an entry has its way at a place, and whether the units that own the place must go for that. */
function effectAt(
  key: Entry["key"],
  text: string,
  place: Unit,
  owners: (Unit | undefined)[],
): { isMet: boolean; replaces: boolean } {
  const first = owners[place.start];
  const owner = first === owners[place.end - 1] ? first : undefined;
  const isWithin = owner !== undefined && owner.text.length > place.text.length;
  if (key === "never") {
    const staysCode = isCode(first) && (isWithin || first?.isAuthored);
    return { isMet: !staysCode, replaces: !isWithin };
  }
  const isCodeAlready = isCode(owner) && (isWithin || owner?.text === place.text);
  const isWhole = isWordStart(text, place.start) && isWordEnd(text, place.end);
  const replaces = isWhole && !isWithin && !isCodeAlready;
  return { isMet: isCodeAlready || replaces, replaces };
}

function withEntry(entry: Entry, text: string, places: Unit[], units: Unit[]): Unit[] {
  const owners = new Array<Unit | undefined>(text.length);
  for (const unit of units) if (unit.inlines) owners.fill(unit, unit.start, unit.end);
  const effects = places.map((place) => effectAt(entry.key, text, place, owners));
  entry.isUsed ||= effects.some(({ isMet }) => isMet);
  const replaced = places.filter((_, at) => effects[at]?.replaces);
  const touched = new Set(replaced.flatMap(({ start, end }) => owners.slice(start, end)));
  const isWanted = entry.key === "always";
  const goes = (unit: Unit): boolean =>
    touched.has(unit) && (isWanted || (isCode(unit) && !unit.isAuthored));
  const kept = units.filter((unit) => unit.inlines && !goes(unit));
  return isWanted ? [...kept, ...replaced.map(asCode)].sort((a, b) => a.start - b.start) : kept;
}

/** The words and phrases that the user says are code, or are not. */
export class ChosenWords {
  private readonly entries: Entry[];

  constructor(
    { always = [], never = [] }: CodeWords,
    choices: PlacedChoice[],
    codeFault: CodeFault,
  ) {
    const faultOf = (typed: string): string | undefined => {
      if (never.includes(typed)) return "code.never has it too";
      return codeFault(typed);
    };
    const wanted = always.map((typed) => entryOf("always", typed, faultOf(typed)));
    const shortestFirst = wanted.sort((a, b) => a.typed.length - b.typed.length);
    const markings = choices.filter(({ as }) => !isBracketReading(as));
    const placed = markings.map(({ text, as, line, nth = 1 }): Entry => {
      const entry = entryOf(as === "code" ? "always" : "never", text, undefined);
      return { ...entry, only: { line, nth } };
    });
    this.entries = [
      ...shortestFirst,
      ...never.map((typed) => entryOf("never", typed, undefined)),
      ...placed,
    ];
  }

  private placesOf(entry: Entry, text: string, line: number): Unit[] {
    const places: Unit[] = [];
    if (entry.only && entry.only.line !== line) return places;
    eachMatch(entry.pattern, text, ({ 0: found, index: start }) => {
      const end = start + found.length;
      if (!isWholePhrase(text, start, end)) return;
      if (entry.only) entry.only.nth--;
      if (entry.only && entry.only.nth !== 0) return;
      entry.seenAt ??= line + text.slice(0, start).split("\n").length - 1;
      if (!entry.fault) places.push(unitOf(text, start, end));
    });
    return places;
  }

  /** The units of a text, with the user's choices in the place of ours. A larger literal around an entry stands. */
  apply(text: string, given: Unit[], line: number): Unit[] {
    let units = given;
    for (const entry of this.entries) {
      const places = this.placesOf(entry, text, line);
      if (places.length > 0) units = withEntry(entry, text, places, units);
    }
    return units;
  }

  /** The entries that the document has, and that could not be applied to it. */
  report(): Diagnostic[] {
    return this.entries.flatMap(({ key, typed, fault, isUsed, seenAt, only }) => {
      const why = fault ?? `it stands only within ${OBSTACLES[key]}`;
      const unmet = `"${typed}" cannot be made ${key === "always" ? "code" : "plain"}: ${seenAt ? why : "its passage does not have it"}`;
      if (only) return isUsed ? [] : diagnostic("stale-answer", only.line, unmet);
      return isUsed || !seenAt
        ? []
        : diagnostic("unused-word", seenAt, `code.${key} has "${typed}", but ${why}`);
    });
  }
}
