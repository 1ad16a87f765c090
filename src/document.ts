import type { BracketReading } from "./options.js";
import { isNumber, shownLabel } from "./text/labels.js";

/** A line of the source that is not blank. */
export interface Line {
  number: number;
  indent: number;
  /** Without the space around it. */
  text: string;
  /** How many blank lines stand directly above. */
  gap: number;
  /** The model takes it for English, though the lines around it may put it in a literal block. */
  readsAsText?: boolean;
}

/** The source lines that a node came from. */
export interface Span {
  first: number;
  last: number;
}

/** What a mention leads to. */
export type Target =
  /** A sibling in the archive, by its file's name without the suffix. */
  | { kind: "page"; name: string }
  | { kind: "section"; title: Title }
  /** The public page of a document outside the archive. */
  | { kind: "public"; series: "pep" | "rfc"; number: number };

/** The author's words for a document or a section, such as "proposal 114", as a link to it. */
export interface Reference {
  kind: "reference";
  text: string;
  target: Target;
}

export type Inline =
  | { kind: "text"; text: string }
  /** `typed` has the quotes too, where the markup takes their place. */
  | { kind: "code"; text: string; typed?: string }
  | { kind: "emphasis"; text: string }
  | { kind: "strong"; text: string }
  /** A link that the author typed. `text` is its words, if any, with the space or line break after them. */
  | { kind: "link"; text: string; address: string }
  | { kind: "citation"; label: string }
  | Reference;

/** Running text with its line breaks. The parser sets `text`, and the inline stage derives `inlines`. */
export interface Prose {
  text: string;
  inlines: Inline[];
  /** It opens with a label in brackets that numbers it, and cites nothing. */
  isNumbered?: boolean;
  /** Those of its brackets that name notes. */
  brackets?: Brackets[];
}

/** What the sentence around a pair of brackets shows them to be. */
export interface Sense {
  reading: BracketReading;
  /** The sentence allows the other reading too. */
  isDoubtful: boolean;
  /** It reads well after "because". */
  because: string;
}

/** Brackets that name notes, and how they were read. */
export interface Brackets extends Sense {
  /** As typed, with single spaces. */
  text: string;
  /** The offset in its prose. */
  start: number;
  /** It is the `nth` of its kind in the texts that begin on `line`. */
  line: number;
  nth: number;
}

export interface Title extends Span {
  kind: "title";
  /** From 1. The title of the whole document has 0. */
  level: number;
  prose: Prose;
}

export interface Paragraph extends Span {
  kind: "paragraph";
  prose: Prose;
  /** It opens with a label of its own, as the second note "[5]" of a document does. */
  hasOwnLabel?: boolean;
}

/** Text kept line for line: a literal block is shown, a comment is not. */
export interface Verbatim extends Span {
  kind: "literal" | "comment";
  lines: Line[];
}

export interface Quote extends Span {
  kind: "quote";
  children: Block[];
}

/** Paragraphs of one line each, with no space between them. */
export interface Lines extends Span {
  kind: "lines";
  children: Paragraph[];
}

export interface Item extends Span {
  /** As the author typed it: "-", "o", "3", "(b)". An entry that had none has the empty string. */
  marker: string;
  /** No blank line stood above it. */
  tight: boolean;
  children: Block[];
}

export interface List extends Span {
  kind: "list";
  items: Item[];
  /** Its entries are dated lines. */
  isSchedule?: boolean;
}

export interface Definition extends Span {
  kind: "definition";
  prose: Prose;
  children: Block[];
}

export interface Note extends Span {
  kind: "note";
  label: string;
  children: Block[];
}

export interface Row extends Span {
  /** Only the last cell may hold more than one line, so the words keep their order. */
  cells: Block[][];
}

export interface Table extends Span {
  kind: "table";
  hasHead: boolean;
  rows: Row[];
}

/** A rule that parts two passages. */
export interface Transition extends Span {
  kind: "transition";
  rule: Line;
}

export type Block =
  Title | Paragraph | Verbatim | Quote | Lines | List | Definition | Note | Table | Transition;

export interface Field extends Span {
  name: string;
  /** What follows the colon, then each continued line, all with their leading space. */
  lines: string[];
}

/** A field of the header as a site shows it. */
export interface ShownField extends Span {
  name: string;
  prose: Prose;
}

/** What a page of a site has in place of the header. */
export interface Masthead {
  /** The name of the page's file, without the suffix. */
  name: string;
  /** There is none if the body has the document's title, or if nothing gives one. */
  title: Title | undefined;
  fields: ShownField[];
}

/** Sections are not nested: a title carries its level. */
export interface Document {
  header: Field[];
  masthead?: Masthead;
  /** The user's title, where there is neither a header nor a masthead, and the text lacks it. */
  addedTitle?: Title;
  blocks: Block[];
}

export function prose(text: string): Prose {
  return { text, inlines: [{ kind: "text", text }] };
}

/** The characters that an inline shows, without its markup. */
export function textOf(inline: Inline): string {
  if (inline.kind === "citation") return shownLabel(inline.label);
  return inline.kind === "link" ? inline.text || inline.address : inline.text;
}

export function spanOf(lines: readonly Line[]): Span {
  return { first: lines[0]?.number ?? 0, last: lines.at(-1)?.number ?? 0 };
}

export function leastIndent(lines: readonly Line[]): number {
  return lines.reduce((least, line) => Math.min(least, line.indent), Number.POSITIVE_INFINITY);
}

/** The lines with the blank ones between them, less the indent that they all have. */
export function verbatimText({ lines }: Verbatim): string {
  const left = leastIndent(lines);
  const rows = lines.map(({ gap, indent, text }, at) => {
    const blankLines = at > 0 ? "\n".repeat(gap) : "";
    return blankLines + " ".repeat(indent - left) + text;
  });
  return rows.join("\n");
}

export function paragraphOf(lines: Line[]): Paragraph {
  return {
    kind: "paragraph",
    prose: prose(lines.map((line) => line.text).join("\n")),
    ...spanOf(lines),
  };
}

export function verbatim(kind: Verbatim["kind"], lines: Line[]): Verbatim {
  return { kind, lines, ...spanOf(lines) };
}

/** The blocks of a note or an item, opening with its label as plain text. */
export function withLabel(label: string, blocks: Block[], first: number): Block[] {
  const [opening, ...others] = blocks;
  const labelled = { first, hasOwnLabel: true };
  if (opening?.kind !== "paragraph")
    return [{ kind: "paragraph", prose: prose(label), last: first, ...labelled }, ...blocks];
  const lead = prose(`${label} `);
  const text = lead.text + opening.prose.text;
  const inlines = [...lead.inlines, ...opening.prose.inlines];
  return [{ ...opening, ...labelled, prose: { text, inlines } }, ...others];
}

/** A digit or a letter, but for the "o" that stands for a bullet. */
const COUNTS = /^(?!o$).*[A-Za-z\d]/;

/** The item's number or letter as a page shows it, "3." or "(b)"; nothing, if it has a bullet. */
export function enumeratorOf({ marker }: Item): string | undefined {
  if (!COUNTS.test(marker)) return undefined;
  return isNumber(marker) ? `${marker}.` : marker;
}

/** Visits every block, parents first. */
export function walk(blocks: readonly Block[], visit: (block: Block) => void): void {
  for (const block of blocks) {
    visit(block);
    if (block.kind === "list") for (const item of block.items) walk(item.children, visit);
    else if (block.kind === "table") for (const row of block.rows) walk(row.cells.flat(), visit);
    else if ("children" in block) walk(block.children, visit);
  }
}

/** Visits every inline of the blocks' prose. */
export function walkInlines(blocks: readonly Block[], visit: (inline: Inline) => void): void {
  walk(blocks, (block) => {
    if ("prose" in block) block.prose.inlines.forEach(visit);
  });
}
