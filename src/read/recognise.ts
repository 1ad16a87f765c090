import { Refusal } from "../diagnostics.js";
import type { Line } from "../document.js";

const HTML =
  /^\s*(?:<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|pre|div|meta)\b/i;
const DIFF = /^(?:diff --git |Index: \S+\r?\n={10}|--- \S.*\r?\n\+\+\+ \S|@@ -\d+(?:,\d+)? \+\d)/m;
/** What git, Mercurial and diff put above the first change. */
const OPENS_AS_COMMIT =
  /^(?:commit [\da-f]{7}|From [\da-f]{40} |# HG changeset|diff -|Only in |Index: )/;
const ENCODING_FIELD = /^Content-Transfer-Encoding: *(?:base64|quoted-printable)/i;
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

/** `lines` are those above any header. If they open by naming an encoding, that was not undone. */
export function refuseUndecodedMail(lines: Line[]): void {
  const end = lines.findIndex(({ gap }, at) => at > 0 && gap > 0);
  const opening = end < 0 ? lines : lines.slice(0, end);
  const field = opening.find(({ text }) => ENCODING_FIELD.test(text));
  if (!field) return;
  const message = "this mail is in a form that cannot be read; save its text with a mail program";
  throw new Refusal("bad-encoding", field.number, message);
}

/** `lines` are those above any header. A guide or a proposal may well quote a diff. */
export function refuseDiff(lines: Line[], isMail: boolean): void {
  const opening = lines
    .slice(0, SNIFFED_LINES)
    .map((line) => " ".repeat(line.indent) + line.text)
    .join("\n");
  const start = opening.search(DIFF);
  if (start === 0 || (start > 0 && (isMail || OPENS_AS_COMMIT.test(opening)))) {
    throw new Refusal(
      "diff-file",
      1,
      "this is a diff; apply it, and convert the file that it gives, or use --from text",
    );
  }
}
