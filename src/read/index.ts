import { type Diagnostic, diagnostic, Refusal } from "../diagnostics.js";
import type { Field, Line } from "../document.js";
import { isCollapsed, restoreLayout } from "./copies/collapsed.js";
import { unwrap } from "./copies/index.js";
import type { Opened } from "./copies/mail.js";
import { findSignature } from "./copies/signature.js";
import { findHeader, isStrayField } from "./header.js";
import { isRst, refuseDiff, refuseOtherFormats } from "./recognise.js";
import { findStanza, normaliseStanza } from "./stanza.js";
import { findTitleBlock, type TitleBlock } from "./title-block.js";

/** A document cut into its parts. Each line that holds text is in exactly one, but for the title block's. */
export interface Source {
  /** What is no part of the text, for a comment above it and for those below. */
  preamble: Line[];
  endMatter: Line[][];
  /** The editor's stanza, which is one of the parts of the end matter. */
  stanza: Line[];
  header: Field[];
  headerLines: Line[];
  titleBlock: TitleBlock | undefined;
  body: Line[];
  isRst: boolean;
}

const SIGNATURE_MARK = /-- \r?$/m;
const NO_HEADER = { fields: [], start: 0, end: 0, diagnostics: [] };

function report(
  code: "outside-text" | "undone",
  lines: Line[],
  what: string,
  diagnostics: Diagnostic[],
): void {
  if (!lines[0]) return;
  const message = `${what} is kept in a comment, and will not be shown`;
  diagnostics.push({
    ...diagnostic(code, lines[0].number, message),
    endLine: lines.at(-1)?.number,
  });
}

function readBody(body: Line[], diagnostics: Diagnostic[]): Line[] {
  const [first] = body;
  if (!first) return body;
  if (isStrayField(first)) {
    const message =
      "the header has this field already, so this one, which a blank line parts from it, stays text";
    diagnostics.push(diagnostic("stray-field", first.number, message));
  }
  if (!isCollapsed(body)) return body;
  const message =
    "the layout is damaged: blank lines and indentation were lost, and are guessed; proofread the result";
  diagnostics.push(diagnostic("layout-damaged", first.number, message));
  return restoreLayout(body);
}

function readTitleBlock(body: Line[], diagnostics: Diagnostic[]): TitleBlock | undefined {
  const block = findTitleBlock(body);
  const reading = block ? "this was read as its title" : "no title was found at its top";
  diagnostics.push(
    diagnostic(
      "headerless",
      (block?.title ?? body)[0]?.number ?? 1,
      `the file has no header, and ${reading}`,
    ),
  );
  return block;
}

export function read(opened: Opened, allowHeaderless: boolean, diagnostics: Diagnostic[]): Source {
  refuseOtherFormats(opened.text);
  const { mailHead, above, below, furniture, lines: all } = unwrap(opened, diagnostics);
  const lines = all.slice(0, findSignature(all));
  const signature = all.slice(lines.length);
  const found = findHeader(lines);
  refuseDiff(lines.slice(0, found?.start));
  if (!found && !allowHeaderless) {
    throw new Refusal(
      "no-header",
      1,
      'the file has no header: a proposal opens with fields such as "Title:"',
    );
  }
  const header = found ?? NO_HEADER;
  const stanza = findStanza(lines, header.end) ?? { start: lines.length, end: lines.length };
  const typed = lines.slice(header.end, stanza.start);
  const [letter, trailer] = [above.concat(lines.slice(0, header.start)), lines.slice(stanza.end)];
  for (const mended of header.diagnostics) diagnostics.push(mended);
  report(
    "outside-text",
    letter,
    `the text above the ${found ? "header" : "document"}`,
    diagnostics,
  );
  report("outside-text", trailer, "the text below the stanza", diagnostics);
  report(
    findSignature(below) === 0 ? "undone" : "outside-text",
    below,
    "the rest of the mail",
    diagnostics,
  );
  // Outside a mail, two hyphens with no space after them may be the author's own.
  const isSigned = opened.mail || signature[0]?.text !== "--" || SIGNATURE_MARK.test(opened.text);
  report(
    isSigned ? "undone" : "outside-text",
    signature,
    "what looks like a signature or a list's footer",
    diagnostics,
  );
  report(
    "undone",
    furniture.slice(0, 1),
    "the printed pages were joined, and each footer and running header",
    diagnostics,
  );
  const body = readBody(typed, diagnostics);
  const stanzaLines = normaliseStanza(lines.slice(stanza.start, stanza.end));
  const endMatter = [furniture, stanzaLines, trailer, signature, below];
  return {
    preamble: mailHead.concat(letter),
    endMatter: endMatter.filter((part) => part.length > 0),
    stanza: stanzaLines,
    header: header.fields,
    headerLines: lines.slice(header.start, header.end),
    titleBlock: found ? undefined : readTitleBlock(body, diagnostics),
    body,
    isRst: isRst(header.fields, typed),
  };
}
