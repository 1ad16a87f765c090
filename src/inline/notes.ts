import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { type Block, type Note, prose, walk } from "../document.js";
import type { Labels } from "../text/citations.js";
import { labelKey } from "../text/labels.js";

/** The same text with its label showing, for a note that cannot be one. */
function asPlainText({ label, children, first, last }: Note): Block[] {
  const [opening, ...others] = children;
  if (opening?.kind !== "paragraph")
    return [{ kind: "paragraph", prose: prose(`[${label}]`), first, last }, ...children];
  return [{ ...opening, first, prose: prose(`[${label}] ${opening.prose.text}`) }, ...others];
}

function childLists(block: Block): Block[][] {
  if (block.kind === "list") return block.items.map((item) => item.children);
  return "children" in block ? [block.children] : [];
}

/** A label's second note becomes plain text, since a citation can lead to only one. */
export function settleNotes(blocks: Block[], diagnostics: Diagnostic[]): Block[] {
  const notes = new Map<string, Note>();
  const duplicates = new Set<Block>();
  walk(blocks, (block) => {
    if (block.kind !== "note") return;
    const earlier = notes.get(labelKey(block.label));
    if (!earlier) return void notes.set(labelKey(block.label), block);
    duplicates.add(block);
    const message = `[${block.label}] labels the note at line ${earlier.first} too, so this one stays a paragraph`;
    diagnostics.push(diagnostic("duplicate-note", block.first, message));
  });
  const demote = (siblings: Block[]): void => {
    for (const block of siblings.splice(0)) {
      for (const children of childLists(block)) demote(children);
      for (const kept of block.kind === "note" && duplicates.has(block)
        ? asPlainText(block)
        : [block])
        siblings.push(kept);
    }
  };
  if (duplicates.size > 0) demote(blocks);
  return blocks;
}

export function labelsOf(blocks: Block[]): Labels {
  const labels = new Map<string, string>();
  walk(blocks, (block) => {
    if (block.kind === "note") labels.set(labelKey(block.label), block.label);
  });
  return labels;
}
