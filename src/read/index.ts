import { type Diagnostic, diagnostic, Refusal } from "../diagnostics.js";
import type { Field, Line } from "../document.js";
import { isCollapsed, restoreLayout } from "./collapsed.js";
import { findHeader, isStrayField } from "./header.js";
import { splitLines } from "./lines.js";
import { isRst, refuseDiff, refuseOtherFormats } from "./recognise.js";
import { findStanza, normaliseStanza } from "./stanza.js";

/** A document cut into its parts. Each line that holds text is in exactly one. */
export interface Source {
  preamble: Line[];
  header: Field[];
  headerLines: Line[];
  body: Line[];
  stanza: Line[];
  trailer: Line[];
  isRst: boolean;
}

function reportOutside(lines: Line[], where: string, diagnostics: Diagnostic[]): void {
  if (!lines[0]) return;
  const message = `the text ${where} is kept in a comment, and will not be shown`;
  diagnostics.push({ ...diagnostic("outside-text", lines[0].number, message), endLine: lines.at(-1)?.number });
}

function readBody(body: Line[], diagnostics: Diagnostic[]): Line[] {
  const [first] = body;
  if (!first) return body;
  if (isStrayField(first)) {
    const message = "the header has this field already, so this one, which a blank line parts from it, stays text";
    diagnostics.push(diagnostic("stray-field", first.number, message));
  }
  if (!isCollapsed(body)) return body;
  const message = "the layout is damaged: blank lines and indentation were lost, and are guessed; proofread the result";
  diagnostics.push(diagnostic("layout-damaged", first.number, message));
  return restoreLayout(body);
}

export function read(text: string, diagnostics: Diagnostic[]): Source {
  refuseOtherFormats(text);
  const lines = splitLines(text, diagnostics);
  const header = findHeader(lines);
  const preamble = lines.slice(0, header?.start);
  refuseDiff(preamble);
  if (!header) {
    throw new Refusal("no-header", 1, 'the file has no header: a proposal opens with fields such as "Title:"');
  }
  const stanza = findStanza(lines, header.end) ?? { start: lines.length, end: lines.length };
  const body = lines.slice(header.end, stanza.start);
  const trailer = lines.slice(stanza.end);
  for (const mended of header.diagnostics) diagnostics.push(mended);
  reportOutside(preamble, "above the header", diagnostics);
  reportOutside(trailer, "below the stanza", diagnostics);
  return {
    preamble,
    header: header.fields,
    headerLines: lines.slice(header.start, header.end),
    body: readBody(body, diagnostics),
    stanza: normaliseStanza(lines.slice(stanza.start, stanza.end)),
    trailer,
    isRst: isRst(header.fields, body),
  };
}
