import { labelKey } from "../text/labels.js";
import type { Draft } from "./draft.js";

/** How many places docutils would surely warn of: broken blocks, open markup and dead citations. */
export function countFaults(draft: Draft): number {
  const labels = draft.notes.map((note) => labelKey(note.label));
  const notes = new Set([...labels, ...draft.autoNumbered().keys()]);
  let faults = draft.regions.filter((region) => region.kind === "fault").length;
  for (const { kind, inner } of draft.prose.flatMap(({ spans }) => spans)) {
    const isDeadCitation = kind === "citation" && !notes.has(labelKey(inner));
    if (kind === "unclosed" || isDeadCitation) faults++;
  }
  return faults;
}
