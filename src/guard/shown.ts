import { cellsOf } from "../rst/cells.js";
import type { Region } from "../rst/regions.js";
import { NOTE_MARKER, scan } from "../rst/scan.js";
import { findSpans, unescaped } from "../rst/spans.js";
import { labelKey } from "../text/labels.js";

/**
 * Where markup stood in the shown text. Each sign is a character that docutils takes for white space,
 * which the reader has replaced, so none can come from the source.
 */
export const SIGN = {
  code: "\u2000",
  emphasis: "\u2001",
  label: "\u2002",
  title: "\u2003",
  term: "\u2004",
  table: "\u2005",
  item: "\u2006",
  leadIn: "\u2007",
  literal: "\u2008",
  literalLine: "\u2009",
  enumerator: "\u200a",
  /** Markup that the converter never means to write. It matches nothing. */
  fault: "\0",
} as const;

const LITERAL_MARKER = /(?<!\\)(?:(?<=^|\s)::|(?<=:):)$/;
/** Such a link loses nothing: it counts as typed, but for the underscores that its sign absorbs. */
const EMBEDDED_ADDRESS = /<\w+:[^<>\s]+>$/;
const LINE_BREAK = /\n/g;

export interface Showing {
  /** The keys of the notes that the document defines. */
  notes: ReadonlySet<string>;
  /** Comments hold the stanza and text from outside the document; anywhere else, one hides text. */
  showsComments: boolean;
}

export function noteKeys(regions: Region[]): Set<string> {
  const notes = regions.filter((region) => region.kind === "note");
  return new Set(notes.map((note) => labelKey(NOTE_MARKER.exec(note.text)?.[1] ?? "")));
}

export function shownInline(text: string, notes: ReadonlySet<string>): string {
  let shown = "";
  let at = 0;
  for (const { kind, start, end, inner } of findSpans(text)) {
    shown += unescaped(text.slice(at, start));
    at = end;
    if (kind === "literal") shown += SIGN.code + inner + SIGN.code;
    else if (kind === "emphasis") shown += SIGN.emphasis + unescaped(inner) + SIGN.emphasis;
    else if (kind === "link" && EMBEDDED_ADDRESS.test(inner))
      shown += `\`${inner}\`${SIGN.emphasis}`;
    else if (kind === "citation" && notes.has(labelKey(inner)))
      shown += SIGN.label + inner.replace("#", "") + SIGN.label;
    else shown += SIGN.fault;
  }
  return shown + unescaped(text.slice(at));
}

function shownTable(table: Region, showing: Showing): string {
  const cells = cellsOf(table)?.map((lines) => shownText(scan(lines, false), showing));
  return cells
    ? SIGN.table + cells.join("\n").replace(LINE_BREAK, `${SIGN.table}\n`) + SIGN.table
    : SIGN.fault;
}

function shownRegion(region: Region, showing: Showing): string {
  const { kind, text } = region;
  switch (kind) {
    case "paragraph": {
      const leadsIn = text.endsWith("::") && LITERAL_MARKER.test(text);
      return leadsIn
        ? shownInline(text.replace(LITERAL_MARKER, ""), showing.notes) + SIGN.leadIn
        : shownInline(text, showing.notes);
    }
    case "title":
    case "term":
      return SIGN[kind] + shownInline(text, showing.notes) + SIGN[kind];
    case "transition":
      return SIGN.title;
    case "literal":
      return SIGN.literal + SIGN.literalLine + text.replace(LINE_BREAK, `\n${SIGN.literalLine}`);
    case "bullet":
      return SIGN.item;
    case "line":
      return "";
    case "enumerator":
      return text.trimEnd() + SIGN.enumerator;
    case "note":
      return SIGN.label + (NOTE_MARKER.exec(text)?.[1]?.replace("#", "") ?? "") + SIGN.label;
    case "table":
      return shownTable(region, showing);
    case "comment":
      return showing.showsComments ? text.slice("..".length) : "";
    default:
      return SIGN.fault;
  }
}

/** The text that a reader would see, with a sign wherever markup stood. */
export function shownText(regions: Region[], showing: Showing): string {
  return regions.map((region) => shownRegion(region, showing)).join("\n");
}
