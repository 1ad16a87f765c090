import { Refusal } from "./diagnostics.js";

const MAX_MEBIBYTES = 16;
export const MAX_BYTES = MAX_MEBIBYTES * 1024 * 1024;

/** Lists, quotations and definitions within one another. docutils recurses on each level. */
export const MAX_NESTING = 32;

/** docutils refuses a document that has a longer line. */
export const MAX_RST_LINE = 10_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) {
    throw new Refusal("too-large", 1, `the file is larger than the size limit of ${MAX_MEBIBYTES} MiB`);
  }
}

export function checkNesting(depth: number, line: number): void {
  if (depth > MAX_NESTING) {
    throw new Refusal("too-deep", line, `blocks go deeper than the nesting limit of ${MAX_NESTING} levels`);
  }
}
