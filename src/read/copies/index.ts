import type { Diagnostic } from "../../diagnostics.js";
import type { Line } from "../../document.js";
import { hasTitleField } from "../../text/fields.js";
import { splitLines, unifyLineEnds } from "../lines.js";
import type { Opened } from "./mail.js";
import { opensAsMail, opensAsReply } from "./mail-signs.js";
import { takeOffMargin } from "./margin.js";
import { joinPages } from "./pages.js";

/** The lines of the document as its clean copy would have them, and those that came with it. */
export interface Copy {
  lines: Line[];
  /** The whole file, less its quoting and margin. */
  rows: string[];
  /** It is a mail, or a reply that quotes the document. */
  isMail: boolean;
  mailHead: Line[];
  /** Other parts of the mail, and the lines that were not quoted with the document. */
  above: Line[];
  below: Line[];
  /** Other documents that the mail holds. */
  enclosures: Line[];
  furniture: Line[];
}

const SNIFFED_LENGTH = 500;

/** Whether what stands above a quoted document shows that the unquoted lines are a mail's. */
function isReply(lines: Line[], unquoted: Set<number>): boolean {
  const start = lines.findIndex(({ number }) => !unquoted.has(number));
  const above = lines.slice(0, Math.max(start, 0));
  return opensAsReply(above) || opensAsMail(above);
}

export function unwrap({ text: saved, mail }: Opened, diagnostics: Diagnostic[]): Copy {
  const unified = unifyLineEnds(saved);
  const isClean = !mail && hasTitleField(unified.slice(0, SNIFFED_LENGTH));
  const { text, unquoted } = isClean
    ? { text: unified, unquoted: new Set<number>() }
    : takeOffMargin(unified, mail?.document, diagnostics);
  const all = splitLines(text, diagnostics);
  const isMail = mail !== undefined || isReply(all, unquoted);
  const { first = 1, last = Number.POSITIVE_INFINITY } = mail?.document ?? {};
  const [mailHead, above, inside, below, enclosures]: [Line[], Line[], Line[], Line[], Line[]] = [
    [],
    [],
    [],
    [],
    [],
  ];
  const placeOf = ({ number }: Line): Line[] => {
    if (mail && number <= mail.head.last) return mailHead;
    if (mail && number >= mail.enclosures) return enclosures;
    const isCoverText = number < first || number > last || (isMail && unquoted.has(number));
    if (!isCoverText) return inside;
    return inside.length > 0 ? below : above;
  };
  for (const line of all) placeOf(line).push(line);
  const rows = text.split("\n");
  return { rows, isMail, mailHead, above, below, enclosures, ...joinPages(rows, inside) };
}
