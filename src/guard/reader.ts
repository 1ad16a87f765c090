import { type Block, type Document, walk } from "../document.js";
import { labelKey } from "../text/labels.js";
import type { ShownTop } from "./header.js";

/** Reads written text from its top down, a stretch at a time, as a renderer of its format would. */
export interface Reader {
  /** What stands above the first block, which is on the line of this index. */
  topBefore(line: number): ShownTop;
  /** The text that shows from the point reached up to this line, with a sign for each markup. */
  shownBefore(line: number, showsComments: boolean): string;
}

/** The document tells only which brackets and addresses were markup; all text comes from the lines. */
export type ReadBack = (lines: string[], document: Document) => Reader;

/** Gives the parts of a text in their order, each time those that start before a line. */
export function inTurn<Part>(
  parts: Part[],
  lineOf: (part: Part) => number,
): (line: number) => Part[] {
  let next = 0;
  return (line) => {
    const from = next;
    for (let part = parts[next]; part && lineOf(part) < line; part = parts[next]) next++;
    return parts.slice(from, next);
  };
}

export function noteKeysOf(blocks: Block[]): Set<string> {
  const keys = new Set<string>();
  walk(blocks, (block) => {
    if (block.kind === "note") keys.add(labelKey(block.label));
  });
  return keys;
}
