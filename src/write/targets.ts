import { type Block, type Title, walkInlines } from "../document.js";
import { labelKey } from "../text/labels.js";

/** The places in a page to which something links. Only these need an anchor. */
export interface Targets {
  titles: Set<Title>;
  /** The keys of the notes that are cited. */
  notes: Set<string>;
}

export function targetsIn(blocks: Block[]): Targets {
  const targets: Targets = { titles: new Set(), notes: new Set() };
  walkInlines(blocks, (inline) => {
    if (inline.kind === "citation") targets.notes.add(labelKey(inline.label));
    if (inline.kind === "reference" && inline.target.kind === "section")
      targets.titles.add(inline.target.title);
  });
  return targets;
}
