import type { Nodes } from "mdast";
import type { Span } from "../../document.js";
import type { Written } from "../written.js";

declare module "mdast" {
  interface Data {
    /** The source line of each line of a node with no blocks. The last serves for any more. */
    origins?: number[];
    /** It is the first such node of one of the document's blocks. */
    opensBlock?: boolean;
  }
}

/** The text of a node that has origins, before its containers have indented it. */
export interface Leaf {
  node: Nodes;
  text: string;
}

export function linesOf({ first, last }: Span): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** Finds the leaves in the whole text. They stand in order, and only blank lines part them. */
export function traced(text: string, leaves: Leaf[]): Written {
  const lines = text === "" ? [] : text.slice(0, -1).split("\n");
  const origins: number[] = [];
  const starts: number[] = [];
  for (const { node, text: own } of leaves) {
    const { origins: sources = [], opensBlock } = node.data ?? {};
    const ownLines = own.split("\n");
    while (lines[origins.length]?.endsWith(ownLines[0] ?? "") === false)
      origins.push(origins.at(-1) ?? 1);
    if (opensBlock) starts.push(origins.length);
    for (const at of ownLines.keys()) origins.push(sources[at] ?? sources.at(-1) ?? 1);
  }
  return { lines, origins, starts };
}
