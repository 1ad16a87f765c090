import type { Block, Item, List, Span } from "../document.js";
import { markerOf } from "../measure/markers.js";
import type { Reading } from "../options.js";
import type { Trace } from "../pipeline.js";
import { withoutOpeningQuotes } from "../write/rst/blocks.js";

/** A block, or an item of a marked list, whose first line an answer can name. */
export interface Part extends Span {
  /** What the page shows there. */
  kind: Block["kind"] | "item";
  reading: Reading;
  level?: number;
  /** The same for the members of one run. */
  run: unknown;
}

const READING_OF: Partial<Record<Part["kind"], Reading>> = {
  title: "title",
  literal: "literal",
  quote: "quotation",
  list: "list",
  item: "list",
  definition: "term",
  table: "table",
};

const LONE_LABEL = /^\S+:$/;

export function holds({ first, last }: Span, line: number): boolean {
  return first <= line && line <= last;
}

function childrenOf(node: Block | Item): (Block | Item)[] {
  if ("items" in node) return node.items;
  return "children" in node ? withoutOpeningQuotes(node.children) : [];
}

/** Where an answer has made a block longer, those around it do not know. */
export function lastLineOf(node: Block | Item): number {
  const inner = childrenOf(node).at(-1);
  return Math.max(node.last, inner ? lastLineOf(inner) : 0);
}

/** The parts by their first lines, in order. Of blocks that share a line, the outermost counts. */
export function partsOf({ document, prepared, runs }: Trace): Map<number, Part> {
  const parts = new Map<number, Part>();
  const lines = new Map(prepared?.facts.lines.map((line) => [line.number, line]));
  let section = 0;
  // The parser has no run for labels that it took for code or prose, though they look alike.
  const labelShape = (first: number): string | undefined =>
    LONE_LABEL.test(lines.get(first)?.text ?? "")
      ? `${section} ${lines.get(first)?.indent}`
      : undefined;
  const isMarked = ({ first, items }: List): boolean => {
    const marker = markerOf(lines.get(first)?.text ?? "");
    if (!marker) return false;
    return !marker.count || items[0]?.marker.startsWith(marker.text) === true;
  };
  const add = (node: Block | Item, kind: Part["kind"], run: unknown): void => {
    const level = "level" in node ? node.level : undefined;
    parts.set(node.first, {
      kind,
      reading: READING_OF[kind] ?? "paragraph",
      level,
      run,
      first: node.first,
      last: lastLineOf(node),
    });
  };
  const addBlock = (block: Block): void => {
    const run = runs.get(block.first) ?? labelShape(block.first) ?? block;
    if (block.kind === "list" && isMarked(block))
      for (const item of block.items) add(item, "item", run);
    else add(block, block.kind, run);
  };
  const visit = (node: Block | Item, at: number, siblings: (Block | Item)[]): void => {
    if ("level" in node && node.level === 1) section++;
    // A label and the code beside it are one passage, which is named for the code.
    const isTaken = parts.has(node.first) && siblings[at - 1]?.first !== node.first;
    const isAnswerable = !isTaken && runs.has(node.first);
    if (isAnswerable && "kind" in node && node.kind !== "comment") addBlock(node);
    childrenOf(node).forEach(visit);
  };
  document?.blocks.forEach(visit);
  return new Map([...parts].sort(([a], [b]) => a - b));
}
