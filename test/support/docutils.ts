import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { optional, root } from "./tools.js";

export const python = optional("docutils");

/** docutils' warnings, shown text and node types for each document. */
export function render(texts) {
  const script = join(root, "test/support/render.py");
  return JSON.parse(
    execFileSync(python, ["-B", script], {
      input: JSON.stringify(texts),
      maxBuffer: 2 ** 30,
      encoding: "utf8",
    }),
  );
}

/** Letters, digits, and the marks that no markup may absorb. An "o" may be a bullet, and "0" may pad a number. */
export function essence(text) {
  return text.toLowerCase().replace(/[^\p{L}\p{N}!$%&/;<?@\\{}]|[o0]/gu, "");
}

/** The part of a well-formed legacy document that a reader is to see. */
export function bodyOf(source) {
  return source.slice(source.search(/\n\s*\n/)).replace(/\n\f?\n?Local Variables:[\s\S]*/, "");
}
