import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { type Block, type Note, walk, withLabel } from "../document.js";
import { labelKey } from "../text/labels.js";
import type { Labels } from "./resolve.js";

function childLists(block: Block): Block[][] {
  if (block.kind === "list") return block.items.map((item) => item.children);
  if (block.kind === "table") return block.rows.flatMap((row) => row.cells);
  return "children" in block ? [block.children] : [];
}

/** Turns these notes into plain text, at whatever depth they stand. */
function demote(siblings: Block[], notes: Set<Block>): void {
  for (const block of siblings.splice(0)) {
    for (const children of childLists(block)) demote(children, notes);
    const isDemoted = block.kind === "note" && notes.has(block);
    const kept = isDemoted ? withLabel(`[${block.label}]`, block.children, block.first) : [block];
    for (const each of kept) siblings.push(each);
  }
}

/** A label's second note becomes plain text, since a citation can lead to only one. */
export function settleNotes(blocks: Block[], diagnostics: Diagnostic[]): Block[] {
  const notes = new Map<string, Note>();
  const duplicates = new Set<Block>();
  walk(blocks, (block) => {
    if (block.kind !== "note") return;
    const earlier = notes.get(labelKey(block.label));
    if (!earlier) {
      notes.set(labelKey(block.label), block);
      return;
    }
    duplicates.add(block);
    const clash = `[${block.label}] labels the note at line ${earlier.first} too`;
    const message = `${clash}, so this one stays a paragraph`;
    diagnostics.push(diagnostic("duplicate-note", block.first, message));
  });
  if (duplicates.size > 0) demote(blocks, duplicates);
  return blocks;
}

export function labelsOf(blocks: Block[]): Labels {
  const labels = new Map<string, string>();
  walk(blocks, (block) => {
    if (block.kind === "note") labels.set(labelKey(block.label), block.label);
  });
  return labels;
}
