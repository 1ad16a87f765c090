import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Field, Line } from "../document.js";

export interface Header {
  fields: Field[];
  /** Indexes of its first line, and of the line after its last. */
  start: number;
  end: number;
  diagnostics: Diagnostic[];
}

const TYPED_FIELD = /^([A-Za-z][A-Za-z0-9-]*(?: [A-Z][A-Za-z]*)?) ?:(?!\/\/)(.*)$/;
const FIELD_WITHOUT_COLON = /^([A-Za-z][A-Za-z-]*)( .*)?$/;
const KNOWN_NAMES =
  `PEP Title Version Last-Modified Author Authors Sponsor BDFL-Delegate PEP-Delegate
  Discussions-To Status Type Topic Content-Type Requires Created Python-Version Post-History Replaces
  Replaced-By Superseded-By Resolution Owner Filename`.split(/\s+/);
const KNOWN_SPELLING = new Map(KNOWN_NAMES.map((name) => [name.toLowerCase(), name]));
const TELLING_NAMES = new Set([
  "Title",
  "Author",
  "Authors",
  "Owner",
  "Status",
  "Type",
  "Created",
  "Filename",
]);
const NUMBER_AS_VALUE = /^\s*(?:\d+|X+|\?+|TBD)$/i;
const SERIES_NAME_LENGTH = 4;
const INITIAL_OF_PART = /(?:^|-)[a-z]/g;
/** How far down a header is looked for, below a covering letter. */
const PREAMBLE_LINES = 300;

/** The usual spelling of a field's name, whatever its case. */
export function fieldName(typed: string, isFirst = false): string {
  const name = typed.replace(" ", "-");
  const lower = name.toLowerCase();
  const known = KNOWN_SPELLING.get(lower);
  if (known) return known;
  if (name !== lower && name !== name.toUpperCase()) return name;
  if (isFirst && name.length <= SERIES_NAME_LENGTH) return name.toUpperCase();
  return lower.replace(INITIAL_OF_PART, (start) => start.toUpperCase());
}

function isField(line: Line | undefined): boolean {
  return line?.gap === 0 && TYPED_FIELD.test(line.text);
}

/** A name with no colon is a field only where a title could not be meant. */
function matchWithoutColon(line: Line, next: Line | undefined): RegExpExecArray | null {
  const match = FIELD_WITHOUT_COLON.exec(line.text);
  if (!match) return null;
  const isKnown = KNOWN_SPELLING.has(match[1]?.toLowerCase() ?? "");
  const endsHeader = match[2] !== undefined && next?.gap !== 0;
  return match[2]?.startsWith(" $") || (isKnown && (isField(next) || endsHeader)) ? match : null;
}

/**
 * Whether a line is a field that a blank line cut off from the header. "Status:" might be a title.
 */
export function isStrayField(line: Line): boolean {
  const name = line.indent === 0 ? TYPED_FIELD.exec(line.text)?.[1]?.toLowerCase() : undefined;
  return name?.includes("-") === true && KNOWN_SPELLING.has(name);
}

/** The field that a line opens, if any. What had to be mended joins the header's diagnostics. */
function openField(line: Line, next: Line | undefined, header: Header): Field | undefined {
  const match = TYPED_FIELD.exec(line.text) ?? matchWithoutColon(line, next);
  if (!match) return undefined;
  const [, typed = "", value = ""] = match;
  const isFirst = header.fields.length === 0;
  const name = fieldName(typed, isFirst);
  const spaced = value === "" || value.startsWith(" ") ? value : ` ${value}`;
  const report = (message: string): void => {
    header.diagnostics.push(diagnostic("header-mended", line.number, message));
  };
  if (!line.text.toLowerCase().startsWith(`${name}:${spaced}`.toLowerCase()))
    report(`"${line.text}" was read as the field ${name}`);
  if (!isFirst && line.gap > 0)
    report(`a blank line parted ${name} from the header, which it has rejoined`);
  return { name, lines: [spaced], first: line.number, last: line.number };
}

function rejoins(line: Line, fields: Field[]): boolean {
  const isRepeated = ({ name }: Field): boolean =>
    line.text.toLowerCase().startsWith(`${name.toLowerCase()}:`);
  return isStrayField(line) && !fields.some(isRepeated);
}

function readFields(lines: Line[], start: number): Header {
  const header: Header = { fields: [], start, end: start, diagnostics: [] };
  const margin = lines[start]?.indent ?? 0;
  for (; header.end < lines.length; header.end++) {
    const line = lines[header.end];
    const open = header.fields.at(-1);
    if (!line || (open && line.gap > 0 && !rejoins(line, header.fields))) break;
    if (open && (line.indent > margin || line.number === open.last)) {
      open.lines.push(" ".repeat(Math.max(line.indent - margin, 1)) + line.text);
      open.last = line.number;
      continue;
    }
    const field = openField(line, lines[header.end + 1], header);
    if (!field) break;
    header.fields.push(field);
  }
  return header;
}

/**
 * Mail and package metadata have fields too. A proposal has a title or a number, and more that
 * tells.
 */
function isProposalHeader({ fields, start }: Header): boolean {
  const isNumbered = NUMBER_AS_VALUE.test(fields[0]?.lines[0] ?? "");
  const telling =
    fields.filter((field) => TELLING_NAMES.has(field.name)).length + Number(isNumbered);
  return (
    (isNumbered || fields.some((field) => field.name === "Title")) &&
    telling >= (start === 0 ? 2 : 3)
  );
}

export function findHeader(lines: Line[]): Header | undefined {
  for (let start = 0; start < Math.min(lines.length, PREAMBLE_LINES); ) {
    const header = readFields(lines, start);
    // An indented header further down is an example within some other document.
    if (isProposalHeader(header) && (start === 0 || lines[start]?.indent === 0)) return header;
    start = Math.max(header.end, start + 1);
  }
  return undefined;
}

export function fieldValue(fields: Field[], name: string): string | undefined {
  return fields
    .find((field) => field.name === name)
    ?.lines.join("")
    .trim();
}
