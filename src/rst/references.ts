import { labelKey } from "../text/labels.js";
import { eachMatch } from "../text/matches.js";
import type { Draft } from "./draft.js";
import type { Region } from "./regions.js";

/** `[1]_`, `` `a name`_ ``, `name_`, and the alias in `` `text <a name_>`_ ``. It errs towards finding too many. */
const REFERENCE =
  /_(?![\p{L}\p{N}])(?<=(?:\[([^\s[\]]{1,80})\]|`([^`]{1,300})`|<([^<>`]{1,300})|(?<![\p{L}\p{N}_.+:-])([\p{L}\p{N}][\p{L}\p{N}_.+:-]{0,80}))_)/gu;
const PARSED_LITERAL = /^\.\. +parsed-literal ?::/i;

/** Names with the same key are one target. `[#]` has the empty key. */
export function nameKey(name: string): string {
  return labelKey(name.trim().replace(/\s+/g, " "));
}

/** How often each name may be referred to: in prose, and also in tables, targets and directives that are not read. */
export function countReferences({ regions }: Draft): Map<string, number> {
  const counts = new Map<string, number>();
  regions.forEach(({ kind, text }, at) => {
    const isInert =
      kind === "comment" ||
      (kind === "literal" && !PARSED_LITERAL.test(regions[at - 1]?.text ?? ""));
    if (isInert || !text.includes("_")) return;
    eachMatch(REFERENCE, text, ([, ...names]) => {
      const key = nameKey(names.find((name) => name !== undefined) ?? "");
      counts.set(key, (counts.get(key) ?? 0) + 1);
    });
  });
  return counts;
}

/** A label above a title or a note names it, for links from here or from other documents. */
export function isLabelled(above: Region | undefined): boolean {
  return above?.kind === "target" && above.text.trimEnd().endsWith(":");
}

/** Whether something cites an auto-numbered note by its number, which the loss of any note might change. */
export function reliesOnNumbers(draft: Draft, references: Map<string, number>): boolean {
  return [...draft.autoNumbered().keys()].some((number) => references.has(number));
}
