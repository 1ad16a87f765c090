import type { Diagnostic } from "../../diagnostics.js";
import type { Line } from "../../document.js";
import { splitLines, unifyLineEnds } from "../lines.js";
import type { Opened } from "./mail.js";
import { takeOffMargin } from "./margin.js";
import { joinPages } from "./pages.js";

/** The lines of the document as its clean copy would have them, and those that came with it. */
export interface Copy {
  lines: Line[];
  mailHead: Line[];
  /** Other parts of the mail, and the lines that were not quoted with the document. */
  above: Line[];
  below: Line[];
  furniture: Line[];
}

/** Most files are clean, and show it by this field at the margin. */
const FLUSH_TITLE_FIELD = /^Title:/m;
const SNIFFED_LENGTH = 500;

export function unwrap({ text: saved, mail }: Opened, diagnostics: Diagnostic[]): Copy {
  const unified = unifyLineEnds(saved);
  const isClean = !mail && FLUSH_TITLE_FIELD.test(unified.slice(0, SNIFFED_LENGTH));
  const { text, unquoted } = isClean
    ? { text: unified, unquoted: undefined }
    : takeOffMargin(unified, mail?.document, diagnostics);
  const { first = 1, last = Number.POSITIVE_INFINITY } = mail?.document ?? {};
  const [mailHead, above, inside, below]: [Line[], Line[], Line[], Line[]] = [[], [], [], []];
  for (const line of splitLines(text, diagnostics)) {
    const { number } = line;
    if (number >= first && number <= last && !unquoted?.has(number)) inside.push(line);
    else (number <= (mail?.head.last ?? 0) ? mailHead : inside[0] ? below : above).push(line);
  }
  return { mailHead, above, below, ...joinPages(text, inside) };
}
