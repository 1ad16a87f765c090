/** A piece of a word diff. */
export interface Part {
  /** Which text has it. */
  in: "both" | "source" | "page";
  text: string;
}

/** A passage in which a page departs from its source. */
export interface Difference {
  kind: "dropped" | "added" | "reworded" | "moved" | "unrelated";
  sourceLine: number;
  sourceEndLine: number;
  pageLine: number;
  pageEndLine: number;
  /** The passage, with a few words around it. */
  parts: Part[];
}

export function textIn(side: Part["in"], parts: Part[]): string {
  return parts.flatMap((part) => (part.in === side ? part.text : [])).join(" ");
}
