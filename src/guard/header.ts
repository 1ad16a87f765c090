import type { Line } from "../document.js";
import type { Region } from "../rst/regions.js";
import { shownInline } from "./shown.js";

const CONTENT_TYPE = /^content[- ]type\b.*(?:\n .*)*/gim;
/** A name may be mended in its case, its hyphen and its colon. */
const NAME = /^[A-Za-z][A-Za-z0-9-]*(?:(?: [A-Z][A-Za-z]*)? ?:)?/gm;
const NAME_PUNCTUATION = /[- :]/g;
const SPACE = /[ \n]/g;

function essence(header: string): string {
  const named = header
    .replace(CONTENT_TYPE, "")
    .replace(NAME, (name) => name.replace(NAME_PUNCTUATION, "").toLowerCase());
  return named.replace(SPACE, "");
}

/** Whether every field but Content-Type shows its value as it was typed. */
export function isHeaderIntact(source: Line[], fields: Region[]): boolean {
  const margin = source[0]?.indent ?? 0;
  const isContinued = (line: Line, index: number): boolean =>
    line.indent > margin || line.number === source[index - 1]?.number;
  const typed = source
    .map((line, index) => (isContinued(line, index) ? " " : "") + line.text)
    .join("\n");
  const shown = fields.map((field) => shownInline(field.text, new Set())).join("\n");
  return essence(typed) === essence(shown);
}
