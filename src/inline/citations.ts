import type { Inline } from "../document.js";
import {
  BRACKETS,
  isApplied,
  isSubscript,
  type Labels,
  needsSpaceBefore,
  resolveBrackets,
} from "../text/citations.js";
import { isEnglishWord } from "../text/english.js";
import { eachMatch, matchAt } from "../text/matches.js";
import type { Unit } from "./units.js";

export interface FoundCitations {
  found: Unit[];
  /** Brackets that are typed like a citation, and name no note. */
  dangling: RegExpExecArray[];
}

/** With a leading zero it is more likely the value of a byte. */
const NOTE_NUMBER = /^[1-9]\d?$/;
const NOUN_PHRASE =
  /(?<=\b(?:an?|the|this|that|each|every|its|their|our|any)\s(?:[a-z]+(?<!\b(?:of|in|to|is|as))\s)?([a-z]{3,40}))/iy;
const WITHIN_URL = /(?<=:\/\/\S{0,300})\[[^\]]*\](?![.,;:)]*(?:\s|$)|\[)/y;

/** "…each cup of a service[1]." After an article a common word is a noun, whatever the code does with that name. */
function followsNoun(text: string, start: number, end: number): boolean {
  NOUN_PHRASE.lastIndex = start;
  const noun = NOUN_PHRASE.exec(text)?.[1];
  return noun !== undefined && isEnglishWord(noun.toLowerCase()) && !isApplied(text, end);
}

export function findCitations(
  text: string,
  labels: Labels,
  subscripted: ReadonlySet<string>,
): FoundCitations {
  const found: Unit[] = [];
  const dangling: RegExpExecArray[] = [];
  const hasUrl = text.includes("://");
  let subscriptEnd = -1;
  eachMatch(BRACKETS, text, (match) => {
    const { 0: whole, 1: inside = "", index: start } = match;
    const end = start + whole.length;
    const resolved = resolveBrackets(inside, labels);
    const isIndex =
      isSubscript(text, start, end, subscripted) && !(resolved && followsNoun(text, start, end));
    if (start === subscriptEnd || isIndex || (hasUrl && matchAt(WITHIN_URL, text, start))) {
      subscriptEnd = end;
      return;
    }
    if (!resolved) {
      if (inside.startsWith("#") || NOTE_NUMBER.test(inside)) dangling.push(match);
      return;
    }
    const inlines = resolved.cited.flatMap((label, index): Inline[] => [
      ...(index > 0 ? [{ kind: "text" as const, text: resolved.separator }] : []),
      { kind: "citation", label },
    ]);
    if (needsSpaceBefore(text, start)) inlines.unshift({ kind: "text", text: " " });
    found.push({ start, end, text: whole, inlines });
  });
  return { found, dangling };
}

/** The text with space in the place of its citations, which are no part of any word. */
export function withoutCitations(text: string, citations: Unit[]): string {
  let kept = "";
  let at = 0;
  for (const { start, end } of citations) {
    kept += text.slice(at, start) + " ".repeat(end - start);
    at = end;
  }
  return kept + text.slice(at);
}
