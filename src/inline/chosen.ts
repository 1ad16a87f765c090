import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { CodeWords } from "../options.js";
import { eachMatch } from "../text/matches.js";
import { isWordEnd, isWordStart } from "./edges.js";
import { asCode, canBeLiteral, isCode, type Unit, unitOf } from "./units.js";

interface Entry {
  key: keyof CodeWords;
  typed: string;
  pattern: RegExp;
  /** Why it can apply nowhere. */
  fault?: string;
  isUsed?: boolean;
  /** The first line at which the text has it. */
  seenAt?: number;
}

const OBSTACLES = { always: "a longer word, a link or emphasis", never: "a longer literal, or the author's backticks" };
const PATTERN_SYNTAX = /[$()*+.?[\\\]^{|}]/g;
const ALPHANUMERIC = /[\p{L}\p{N}_]/u;

function entryOf(key: Entry["key"], typed: string, fault: string | undefined): Entry {
  const words = typed.trim().split(/\s+/);
  const pattern = new RegExp(words.map((word) => word.replace(PATTERN_SYNTAX, "\\$&")).join("\\s+"), "g");
  return { key, typed, pattern, fault };
}

/** The words and phrases that the user says are code, or are not. */
export class ChosenWords {
  private readonly entries: Entry[];

  constructor({ always = [], never = [] }: CodeWords) {
    const faultOf = (typed: string): string | undefined => {
      if (never.includes(typed)) return "code.never has it too";
      return canBeLiteral(typed.trim()) ? undefined : "an inline literal cannot hold a backtick";
    };
    const wanted = always.map((typed) => entryOf("always", typed, faultOf(typed)));
    const shortestFirst = wanted.sort((a, b) => a.typed.length - b.typed.length);
    this.entries = [...shortestFirst, ...never.map((typed) => entryOf("never", typed, undefined))];
  }

  private placesOf(entry: Entry, text: string, line: number): Unit[] {
    const places: Unit[] = [];
    eachMatch(entry.pattern, text, ({ 0: found, index: start }) => {
      const end = start + found.length;
      if (ALPHANUMERIC.test(text.charAt(start - 1) + text.charAt(end))) return;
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
      if (places.length === 0) continue;
      const owners = new Array<Unit | undefined>(text.length);
      for (const unit of units) if (unit.inlines) owners.fill(unit, unit.start, unit.end);
      const dropped = new Set<Unit | undefined>();
      const added = places.filter((place) => {
        const { start, end } = place;
        const [first, last] = [owners[start], owners[end - 1]];
        const isWithin = first !== undefined && first === last && first.text.length > place.text.length;
        const isOurs = first !== undefined && first === last && first.text === place.text && isCode(first);
        const isWhole = isWordStart(text, start) && isWordEnd(text, end);
        const staysCode = isCode(first) && (isWithin || first?.isAuthored);
        entry.isUsed ||= entry.key === "never" ? !staysCode : isOurs || (isWithin ? isCode(first) : isWhole);
        if (entry.key === "always" ? isOurs || isWithin || !isWhole : isWithin && !isOurs) return false;
        for (const unit of owners.slice(start, end)) if (entry.key === "always" || isCode(unit)) dropped.add(unit);
        return entry.key === "always";
      });
      const kept = units.filter((unit) => unit.inlines && !(dropped.has(unit) && !(unit.isAuthored && !added[0])));
      units = [...kept, ...added.map(asCode)].sort((a, b) => a.start - b.start);
    }
    return units;
  }

  /** The entries that the document has, and that could not be applied to it. */
  report(): Diagnostic[] {
    return this.entries.flatMap(({ key, typed, fault, isUsed, seenAt }) => {
      const why = fault ?? `it stands only within ${OBSTACLES[key]}`;
      return isUsed || !seenAt ? [] : diagnostic("unused-word", seenAt, `code.${key} has "${typed}", but ${why}`);
    });
  }
}
