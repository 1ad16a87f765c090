import { type Diagnostic, diagnostic, Refusal } from "../diagnostics.js";
import { type Field, type Line, spanOf } from "../document.js";
import type { ConvertOptions } from "../options.js";
import { isCollapsed, restoreLayout } from "./copies/collapsed.js";
import { type Copy, unwrap } from "./copies/index.js";
import type { Opened } from "./copies/mail.js";
import { endsAsListMail, opensAsMail } from "./copies/mail-signs.js";
import { findSignature, mayBeFooter } from "./copies/signature.js";
import { findHeader, type Header, isStrayField } from "./header.js";
import { isRst } from "./is-rst.js";
import { findLicenceTag, type LicenceTag, withoutTag } from "./licence-tag.js";
import { refuseDiff, refuseOtherFormats, refuseUndecodedMail } from "./recognise.js";
import { findStanza, normaliseStanza } from "./stanza.js";
import { isRule, type TitleBlock } from "./title-block.js";
import { chooseTitleBlock, isAnswered } from "./top.js";

/**
 * A document cut into its parts. Each line that holds text is in exactly one, but for those of the
 * cover note and the title block, which are the first lines of the body too.
 */
export interface Source {
  /** What is no part of the text, for a comment above it and for those below. */
  preamble: Line[];
  endMatter: Line[][];
  /** The editor's stanza, which is one of the parts of the end matter. */
  stanza: Line[];
  licenceTag: LicenceTag | undefined;
  header: Field[];
  headerLines: Line[];
  /** What stood above the header, or has no place in it, and is shown below it. */
  coverNote: Line[];
  titleBlock: TitleBlock | undefined;
  body: Line[];
  isRst: boolean;
}

export interface ReadSettings
  extends Pick<ConvertOptions, "allowHeaderless" | "from" | "title" | "answers"> {
  /** The page will open with the document's header, if it has one. */
  keepsHeader?: boolean;
}

/** The lines of a copy, in their order. */
interface Parts {
  /** Above the header, in a mail and in any other file. */
  letter: Line[];
  coverNote: Line[];
  headerLines: Line[];
  /** The lines of a Content-Type that says more than a type, since the field itself is replaced. */
  remark: Line[];
  text: Line[];
  stanza: Line[];
  /** Below the stanza: more of the text, or the last words of a mail. */
  postscript: Line[];
  signOff: Line[];
  signature: Line[];
}

const NO_HEADER: Header = { fields: [], start: 0, end: 0, diagnostics: [] };
const MEDIA_TYPE = /^[\w./+-]*(?: *; *[\w-]+=[^\s;]+)*;?$/;
const OPENS_WITH_WORD = /^[\p{L}\p{N}]/u;
const HIDDEN = "is kept in a comment, and will not be shown";

function isRemark({ name, lines }: Field): boolean {
  return name === "Content-Type" && !MEDIA_TYPE.test(lines.join("").trim());
}

function remarkLines(fields: Field[]): Set<number> {
  const numbers = new Set<number>();
  for (const { first, last } of fields.filter(isRemark))
    for (let number = first; number <= last; number++) numbers.add(number);
  return numbers;
}

/** Text with an underlined title is a document of its own, and no mere letter. */
function hasSection(lines: Line[]): boolean {
  return lines.some((line, at) => {
    const title = lines[at - 1]?.text ?? "";
    const isUnderline = line.gap === 0 && isRule(line) && line.text.length === title.length;
    return isUnderline && OPENS_WITH_WORD.test(title);
  });
}

/** Only a file that is plainly a mail has a letter, a sign-off or a signature. */
function cut(copy: Copy, header: Header): Parts {
  const above = copy.lines.slice(0, header.start);
  const below = copy.lines.slice(header.end);
  const footer = below.slice(findSignature(below, copy.rows));
  const mayBeLetter = !hasSection(above);
  const isMail = copy.isMail || (mayBeLetter && (opensAsMail(above) || endsAsListMail(footer)));
  const isLetter = isMail && mayBeLetter;
  const signature = isMail ? footer : [];
  const lines = below.slice(0, below.length - signature.length);
  const stanza = findStanza(lines, copy.rows) ?? { start: lines.length, end: lines.length };
  const trailer = lines.slice(stanza.end);
  const isSignOff = isMail && mayBeFooter(trailer);
  const headerLines = copy.lines.slice(header.start, header.end);
  const remarks = remarkLines(header.fields);
  const isInRemark = ({ number }: Line): boolean => remarks.has(number);
  return {
    letter: isLetter ? copy.above.concat(above) : copy.above,
    coverNote: isLetter ? [] : above,
    headerLines: headerLines.filter((line) => !isInRemark(line)),
    remark: headerLines.filter(isInRemark),
    text: lines.slice(0, stanza.start),
    stanza: normaliseStanza(lines.slice(stanza.start, stanza.end)),
    postscript: isSignOff ? [] : trailer,
    signOff: isSignOff ? trailer : [],
    signature,
  };
}

function reportOutsideText(copy: Copy, parts: Parts, diagnostics: Diagnostic[]): void {
  const report = (code: "outside-text" | "undone", lines: Line[], message: string): void => {
    const { first, last } = spanOf(lines);
    if (lines.length > 0) diagnostics.push({ ...diagnostic(code, first, message), endLine: last });
  };
  const isSignature = findSignature(copy.below, copy.rows) === 0;
  const joined = "the printed pages were joined, and each footer and running header";
  report("outside-text", parts.letter, `the mail's text above the document ${HIDDEN}`);
  report("outside-text", parts.coverNote, "the text above the header is shown below it");
  report("outside-text", parts.remark, "this field says more than a type, so it shows as text");
  report("outside-text", parts.postscript, "the text below the stanza is shown above it");
  report("outside-text", parts.signOff, `the mail's text below the stanza ${HIDDEN}`);
  report("outside-text", copy.enclosures, "the mail's other documents are shown below this one");
  report(isSignature ? "undone" : "outside-text", copy.below, `the rest of the mail ${HIDDEN}`);
  report("undone", parts.signature, `the mail's signature or the list's footer ${HIDDEN}`);
  report("undone", copy.furniture.slice(0, 1), `${joined} ${HIDDEN}`);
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

function readTitleBlock(
  body: Line[],
  settings: ReadSettings,
  diagnostics: Diagnostic[],
): TitleBlock | undefined {
  const block = chooseTitleBlock(body, settings.title, settings.answers ?? []);
  const lack =
    settings.title === undefined ? "no title was found at its top" : "its title is as configured";
  const reading = block ? "this was read as its title" : lack;
  const line = (block?.title ?? body)[0]?.number ?? 1;
  diagnostics.push(diagnostic("headerless", line, `the file has no header, and ${reading}`));
  return block;
}

/** Lines that join the text from elsewhere do not go on with its last paragraph. */
function setApart(lines: Line[]): Line[] {
  return lines.map((line, at) => (at === 0 && line.gap === 0 ? { ...line, gap: 1 } : line));
}

/** The tag above a header stays text, where the page must open with that header. */
function readLicenceTag(
  parts: Parts,
  { keepsHeader, answers = [] }: ReadSettings,
): LicenceTag | undefined {
  const hasHeader = parts.headerLines.length > 0;
  if (hasHeader) return keepsHeader ? undefined : findLicenceTag(parts.coverNote);
  const tag = findLicenceTag(parts.text);
  return tag && isAnswered(tag.lines, parts.text, answers) ? undefined : tag;
}

export function read(opened: Opened, settings: ReadSettings, diagnostics: Diagnostic[]): Source {
  // The user has said what the file is, so it is taken for no diff and for no reST.
  const isText = settings.from === "text";
  refuseOtherFormats(opened.text);
  const copy = unwrap(opened, diagnostics);
  const found = findHeader(copy.lines);
  const aboveHeader = copy.lines.slice(0, found?.start);
  refuseUndecodedMail(aboveHeader);
  if (!isText) refuseDiff(aboveHeader, copy.isMail);
  if (!found && !settings.allowHeaderless) {
    const message = 'the file has no header: a proposal opens with fields such as "Title:"';
    throw new Refusal("no-header", 1, message);
  }
  const header = found ?? NO_HEADER;
  const parts = cut(copy, header);
  const isMarkedUp = !isText && isRst(header.fields, parts.text);
  const licenceTag = readLicenceTag(parts, settings);
  if (licenceTag && found) parts.coverNote = withoutTag(parts.coverNote, licenceTag);
  if (licenceTag && !found) parts.text = withoutTag(parts.text, licenceTag);
  for (const mended of header.diagnostics) diagnostics.push(mended);
  reportOutsideText(copy, parts, diagnostics);
  const text = readBody(parts.text, diagnostics);
  const coverNote = parts.coverNote.concat(setApart(parts.remark));
  const endMatter = [copy.furniture, parts.stanza, parts.signOff, parts.signature, copy.below];
  return {
    preamble: copy.mailHead.concat(parts.letter),
    endMatter: endMatter.filter((part) => part.length > 0),
    stanza: parts.stanza,
    licenceTag,
    header: header.fields,
    headerLines: parts.headerLines,
    coverNote,
    titleBlock: found ? undefined : readTitleBlock(text, settings, diagnostics),
    body: coverNote.concat(text, setApart(parts.postscript), copy.enclosures),
    isRst: isMarkedUp,
  };
}
