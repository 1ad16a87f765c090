import type { Inline } from "../document.js";
import { checkCount } from "../limits.js";
import type { Passage } from "./words.js";

/** What is decided as a whole: a word, an expression, a quotation, or the author's own markup. */
export interface Unit {
  start: number;
  end: number;
  /** What a literal would hold: the stretch, less any quotes. */
  text: string;
  /** What it becomes. Without this it stays as it was typed. */
  inlines: Inline[] | undefined;
  isQuoted: boolean;
  /** The name of the rule that decided it. */
  rule: string | undefined;
  /** The author marked it, so it is not for us to judge. */
  isAuthored: boolean;
}

/** A passage with the units that have been found in it, in order. */
export interface Reading extends Passage {
  units: Unit[];
  /** Where it begins in the source. */
  line: number;
}

/** Refuses a document that has more marks than the memory would hold. */
export function checkMarks(count: number, line: number): void {
  checkCount("inline literals, citations and links", count, line);
}

export const byStart = (a: Unit, b: Unit): number => a.start - b.start;

export function isCode(unit: Unit | undefined): boolean {
  return unit?.inlines?.[0]?.kind === "code";
}

/** Space at the edge of a quotation would not show in a literal, so that stays in its quotes. */
export function asCode(unit: Unit, rule: string): Unit {
  const { text } = unit;
  unit.rule = rule;
  if (text !== "" && text === text.trim()) unit.inlines = [{ kind: "code", text }];
  return unit;
}

export function unitOf(text: string, start: number, end: number): Unit {
  const stretch = text.slice(start, end);
  return {
    start,
    end,
    text: stretch,
    inlines: undefined,
    rule: undefined,
    isQuoted: false,
    isAuthored: false,
  };
}

/** A quotation, whose quotes are at `start` and before `end`. */
export function quotationOf(text: string, start: number, end: number): Unit {
  const unit = unitOf(text, start, end);
  unit.text = unit.text.slice(1, -1);
  unit.isQuoted = true;
  return unit;
}

/** The text with its units, which are in order, marked. Of two that overlap the first holds. */
export function toInlines(text: string, units: Unit[]): Inline[] {
  if (units.length === 0) return [{ kind: "text", text }];
  const inlines: Inline[] = [];
  let at = 0;
  for (const unit of units) {
    if (!unit.inlines || unit.start < at) continue;
    if (unit.start > at) inlines.push({ kind: "text", text: text.slice(at, unit.start) });
    const isQuotedCode = unit.isQuoted && isCode(unit);
    const typed = text.slice(unit.start, unit.end);
    if (isQuotedCode) inlines.push({ kind: "code", text: unit.text, typed });
    else inlines.push(...unit.inlines);
    at = unit.end;
  }
  if (at < text.length) inlines.push({ kind: "text", text: text.slice(at) });
  return inlines;
}
