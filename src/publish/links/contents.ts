import { type Block, enumeratorOf, type Paragraph, walk } from "../../document.js";
import { link, searchableText } from "./mention.js";
import type { Outline } from "./title-finder.js";

const FEWEST_ENTRIES = 2;
/** A list in which fewer of the entries than this are titles is about something else. */
const LEAST_SHARE = 0.6;

interface Entry {
  paragraph: Paragraph;
  /** With the item's number, if it has one. */
  text: string;
}

/** The opening lines of a list's items and of the lists within them, or lines that stand apart. */
function entriesOf(outer: Block): Entry[] {
  const entries: Entry[] = [];
  const add = (opening: Block | undefined, number = ""): void => {
    if (opening?.kind !== "paragraph") return;
    const text = `${number} ${opening.prose.text}`.replaceAll("\n", " ").trim();
    entries.push({ paragraph: opening, text });
  };
  walk([outer], (block) => {
    if (block.kind === "lines") for (const line of block.children) add(line);
    if (block.kind === "list")
      for (const item of block.items) add(item.children[0], enumeratorOf(item));
  });
  return entries;
}

/** Links each entry of a table of contents to its section, and returns those entries. */
export function linkContents(blocks: Block[], outline: Outline): Set<Block> {
  const linked = new Set<Block>();
  for (const block of blocks) {
    const entries = entriesOf(block);
    const found = entries.flatMap(({ paragraph, text }) => {
      const title = outline.listedAs(text);
      return title ? [{ paragraph, title }] : [];
    });
    if (found.length < Math.max(FEWEST_ENTRIES, entries.length * LEAST_SHARE)) continue;
    for (const { paragraph, title } of found) {
      const end = searchableText(paragraph.prose).length;
      link(paragraph.prose, [{ start: 0, end, target: { kind: "section", title } }]);
      linked.add(paragraph);
    }
  }
  return linked;
}
