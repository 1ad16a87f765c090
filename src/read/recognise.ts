import { Refusal } from "../diagnostics.js";
import type { Line } from "../document.js";

const HTML =
  /^\s*(?:<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|pre|div|meta)\b/i;
const DIFF = /^(?:diff --git |Index: \S+\r?\n={10}|--- \S.*\r?\n\+\+\+ \S|@@ -\d+(?:,\d+)? \+\d)/m;
const SNIFFED_LINES = 100;
const SNIFFED_LENGTH = 4096;

/** Refuses what cannot be a proposal, even if a header stands somewhere inside it. */
export function refuseOtherFormats(text: string): void {
  if (text.includes("\0")) throw new Refusal("binary-file", 1, "this is a binary file, not text");
  if (text.trim() === "") throw new Refusal("empty-file", 1, "the file is empty");
  if (HTML.test(text.slice(0, SNIFFED_LENGTH))) {
    throw new Refusal(
      "html-page",
      1,
      "this is an HTML page; convert the plain text that it was made from",
    );
  }
}

/** `lines` are those above any header: a proposal may well quote a diff in its body. */
export function refuseDiff(lines: Line[]): void {
  const opening = lines.slice(0, SNIFFED_LINES).map((line) => " ".repeat(line.indent) + line.text);
  if (DIFF.test(opening.join("\n"))) {
    throw new Refusal(
      "diff-file",
      1,
      "this is a diff; apply it, and convert the file that it gives",
    );
  }
}
