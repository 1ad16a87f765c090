import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Brackets, Inline, Sense } from "../document.js";
import { isBracketReading, type PlacedChoice } from "../options.js";
import { isEnglishWord } from "../text/english.js";
import { eachMatch, isWholePhrase, matchAt } from "../text/matches.js";
import { bracketJudge } from "./bracket-sense.js";
import {
  BRACKETS,
  bracketKey,
  isApplied,
  isSubscript,
  type Labels,
  needsSpaceBefore,
  type Resolved,
  resolveBrackets,
} from "./resolve.js";

/** Brackets that cite, by their offsets, and what they become. */
interface Cited {
  start: number;
  end: number;
  inlines: Inline[];
}

export interface FoundCitations {
  found: Cited[];
  /** Brackets that are typed like a citation, and name no note. */
  dangling: { typed: string; start: number }[];
  brackets: Brackets[];
}

const NO_CITATIONS: FoundCitations = { found: [], dangling: [], brackets: [] };

/** A number with a leading zero is more likely the value of a byte. */
const LIKE_NOTE_LABEL = /^#|^[1-9]\d?$/;
const NOUN_PHRASE =
  /(?<=\b(?:an?|the|this|that|each|every|its|their|our|any)\s(?:[a-z]+(?<!\b(?:of|in|to|is|as))\s)?([a-z]{3,40}))/iy;
const WITHIN_URL = /(?<=:\/\/\S{0,300})\[[^\]]*\](?![.,;:)]*(?:\s|$)|\[)/y;

/** "…each cup of a service[1]." After an article a common word is a noun, and no array. */
function followsNoun(text: string, start: number, end: number): boolean {
  NOUN_PHRASE.lastIndex = start;
  const noun = NOUN_PHRASE.exec(text)?.[1];
  return noun !== undefined && isEnglishWord(noun.toLowerCase()) && !isApplied(text, end);
}

/** A user's choice for some brackets. */
interface Entry {
  choice: PlacedChoice;
  /** How many brackets like it have been seen in its passage. */
  seen: number;
  isUsed: boolean;
}

const SUBSCRIPT: Sense = {
  reading: "not-citation",
  isDoubtful: false,
  because: "they are part of a name or an address",
};

function citedAt(text: string, start: number, end: number, resolved: Resolved): Cited {
  const inlines = resolved.cited.flatMap((label, index): Inline[] => [
    ...(index > 0 ? [{ kind: "text" as const, text: resolved.separator }] : []),
    { kind: "citation", label },
  ]);
  if (needsSpaceBefore(text, start)) inlines.unshift({ kind: "text", text: " " });
  return { start, end, inlines };
}

/** Finds the citations in the texts of one document, which it is given in order. */
export class Citations {
  private readonly entries: Entry[];
  /** How often each pair of brackets has been seen, by its line and its key. */
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly labels: Labels,
    private readonly subscripted: ReadonlySet<string>,
    choices: PlacedChoice[],
  ) {
    this.entries = choices
      .filter(({ text }) => text.startsWith("["))
      .map((choice) => ({ choice, seen: 0, isUsed: false }));
  }

  /** What the user says of these brackets. If they are code or plain, they cite nothing. */
  private chosen(text: string, match: RegExpExecArray, line: number): Sense | undefined {
    const { 0: typed, index: start } = match;
    let sense: Sense | undefined;
    for (const entry of this.entries) {
      const { choice } = entry;
      if (choice.line !== line || bracketKey(choice.text) !== bracketKey(typed)) continue;
      if (!isBracketReading(choice.as) && !isWholePhrase(text, start, start + typed.length))
        continue;
      entry.seen++;
      if (entry.seen !== (choice.nth ?? 1)) continue;
      const reading = choice.as === "citation" ? "citation" : "not-citation";
      entry.isUsed = reading !== "citation" || !!resolveBrackets(match[1] ?? "", this.labels);
      sense = { reading, isDoubtful: false, because: "the configuration says so" };
    }
    return sense;
  }

  private count(typed: string, line: number): number {
    const key = `${line} ${bracketKey(typed)}`;
    const nth = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, nth);
    return nth;
  }

  /** Whether brackets belong to the name or the address before them. */
  private isAttached(text: string, start: number, end: number, namesNotes: boolean): boolean {
    if (matchAt(WITHIN_URL, text, start) !== undefined) return true;
    if (!isSubscript(text, start, end, this.subscripted)) return false;
    return !(namesNotes && followsNoun(text, start, end));
  }

  /** `line` is where the passage begins. If it `isNumbered`, its opening brackets cite nothing. */
  find(text: string, line: number, isNumbered = false): FoundCitations {
    if (!text.includes("[")) return NO_CITATIONS;
    const result: FoundCitations = { found: [], dangling: [], brackets: [] };
    const judge = bracketJudge(text);
    let subscriptEnd = -1;
    const record = (match: RegExpExecArray, sense: Sense, resolved: Resolved): void => {
      const { 0: typed, index: start } = match;
      const { reading, isDoubtful, because } = sense;
      const place = { text: typed.replace(/\s+/g, " "), start, line, nth: this.count(typed, line) };
      result.brackets.push({ ...place, reading, isDoubtful, because });
      if (reading === "citation")
        result.found.push(citedAt(text, start, start + typed.length, resolved));
    };
    eachMatch(BRACKETS, text, (match) => {
      const { 0: typed, 1: inside = "", index: start } = match;
      if (isNumbered && start === 0) return;
      const end = start + typed.length;
      const resolved = resolveBrackets(inside, this.labels);
      const isAttached = start === subscriptEnd || this.isAttached(text, start, end, !!resolved);
      if (isAttached) subscriptEnd = end;
      const own = isAttached ? SUBSCRIPT : judge(start, end);
      const sense = this.chosen(text, match, line) ?? own;
      if (resolved) record(match, sense, resolved);
      else if (sense.reading === "citation" && LIKE_NOTE_LABEL.test(inside))
        result.dangling.push({ typed, start });
    });
    return result;
  }

  /** The choices that could not be applied. */
  report(): Diagnostic[] {
    return this.entries
      .filter(({ choice, isUsed }) => isBracketReading(choice.as) && !isUsed)
      .map(({ choice, seen }) => {
        const why = seen < (choice.nth ?? 1) ? "its passage does not have it" : "it names no note";
        const message = `the choice for "${choice.text}" cannot apply: ${why}`;
        return diagnostic("stale-answer", choice.line, message);
      });
  }
}

/** The text with space in the place of its citations, which are no part of any word. */
export function withoutCitations(text: string, citations: Cited[]): string {
  let kept = "";
  let at = 0;
  for (const { start, end } of citations) {
    kept += text.slice(at, start) + " ".repeat(end - start);
    at = end;
  }
  return kept + text.slice(at);
}
