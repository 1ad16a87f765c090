import { BRACKETS, isSubscript, type Labels, needsSpaceBefore, resolveBrackets } from "../citations.js";
import type { Inline } from "../document.js";
import { isNumber } from "../labels.js";
import { eachMatch } from "../matches.js";
import type { Marks } from "./marks.js";

export interface Citation {
  end: number;
  inlines: Inline[];
}

export interface FoundCitations {
  /** By the offset of the opening bracket. */
  found: Map<number, Citation>;
  /** Brackets that are typed like a citation, and name no note. */
  dangling: RegExpExecArray[];
}

const LONGEST_NOTE_NUMBER = 2;

export function findCitations(text: string, labels: Labels, subscripted: ReadonlySet<string>): FoundCitations {
  const found = new Map<number, Citation>();
  const dangling: RegExpExecArray[] = [];
  let subscriptEnd = -1;
  eachMatch(BRACKETS, text, (match) => {
    const { 0: whole, 1: inside = "", index: start } = match;
    const end = start + whole.length;
    if (start === subscriptEnd || isSubscript(text, start, end, subscripted)) {
      subscriptEnd = end;
      return;
    }
    const resolved = resolveBrackets(inside, labels);
    if (!resolved) {
      if (inside.startsWith("#") || (isNumber(inside) && inside.length <= LONGEST_NOTE_NUMBER)) dangling.push(match);
      return;
    }
    const inlines = resolved.cited.flatMap((label, index): Inline[] => [
      ...(index > 0 ? [{ kind: "text" as const, text: resolved.separator }] : []),
      { kind: "citation", label },
    ]);
    if (needsSpaceBefore(text, start)) inlines.unshift({ kind: "text", text: " " });
    found.set(start, { end, inlines });
  });
  return { found, dangling };
}

export function markCitations(marks: Marks, found: FoundCitations["found"]): void {
  for (const [start, { end, inlines }] of found) marks.add(start, end, ...inlines);
}
