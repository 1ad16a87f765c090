import { type Block, walk } from "../document.js";

/** Spaces that once lined up columns. Two after a full stop or a colon are a typist's habit. */
const PADDING = / {3,}|(?<![.!?:]["')\]]?) {2}/g;

/** Takes the padding out of items. It shows on no page, and markup has spoilt its alignment. */
export function dropPadding(blocks: Block[]): void {
  walk(blocks, (block) => {
    if (block.kind !== "list") return;
    const paragraphs = block.items.flatMap(({ children }) => children);
    const inlines = paragraphs.flatMap((child) => ("prose" in child ? child.prose.inlines : []));
    for (const inline of inlines)
      if (inline.kind === "text") inline.text = inline.text.replace(PADDING, " ");
  });
}
