import { simpleRowsOf } from "../rst/cells.js";
import type { Region } from "../rst/regions.js";
import { NOTE_MARKER, scan } from "../rst/scan.js";
import { type MarkupSpan, unescaped, withSpansShown } from "../rst/spans.js";
import { LITERAL_MARKER } from "../rst/syntax.js";
import { labelKey } from "../text/labels.js";
import { SIGN, signedLabel, signedLiteral, withSignedLabel } from "./signs.js";

/** Such a link loses nothing: it counts as typed, but for the underscores that its sign absorbs. */
const EMBEDDED_ADDRESS = /<\w+:[^<>\s]+>$/;
const LINE_BREAK = /\n/g;

/** "words <target>" */
const ROLE_PARTS = /^(.+?)\s*(?<!\\)<(.*)>$/s;
const TARGET = /^\.\. _(\S+):$/;

/** What a page of a Sphinx site has besides. */
export interface SiteNames {
  /** The labels that the text defines. */
  labels: ReadonlySet<string>;
  /** The keys of all its notes, of which some are paragraphs. */
  notes: ReadonlySet<string>;
}

export interface Showing {
  /** The keys of the notes that the document defines. */
  notes: ReadonlySet<string>;
  site?: SiteNames;
  /** Comments hold the stanza and text from outside the document; anywhere else, one hides text. */
  showsComments?: boolean;
}

export function noteKeys(regions: Region[]): Set<string> {
  const notes = regions.filter((region) => region.kind === "note");
  return new Set(notes.map((note) => labelKey(NOTE_MARKER.exec(note.text)?.[1] ?? "")));
}

export function labelsIn(regions: Region[]): Set<string> {
  return new Set(regions.flatMap(({ text }) => TARGET.exec(text)?.[1] ?? []));
}

function shownRole({ role = "", inner }: MarkupSpan, site: SiteNames): string {
  const [, words, target = ""] = ROLE_PARTS.exec(inner) ?? [];
  const isPublic = role === "pep" || role === "rfc";
  if (words === undefined) return isPublic ? `${role.toUpperCase()} ${inner}` : SIGN.fault;
  const isSound = isPublic || role === "doc" || (role === "ref" && site.labels.has(target));
  return isSound ? withSignedLabel(unescaped(words), site.notes) : SIGN.fault;
}

function shownSpan(span: MarkupSpan, { notes, site }: Showing): string {
  const { kind, inner } = span;
  if (kind === "literal") return SIGN.code + inner + SIGN.code;
  if (kind === "emphasis") return SIGN.emphasis + unescaped(inner) + SIGN.emphasis;
  if (kind === "link" && EMBEDDED_ADDRESS.test(inner)) return `\`${inner}\`${SIGN.emphasis}`;
  if (kind === "citation" && notes.has(labelKey(inner))) return signedLabel(inner);
  return kind === "role" && site ? shownRole(span, site) : SIGN.fault;
}

export function shownInline(text: string, showing: Showing): string {
  return withSpansShown(text, (span) => shownSpan(span, showing));
}

function shownParagraph(text: string, showing: Showing): string {
  const leadsIn = text.endsWith("::") && LITERAL_MARKER.test(text);
  const shown = leadsIn
    ? shownInline(text.replace(LITERAL_MARKER, "").trimEnd(), showing) + SIGN.leadIn
    : shownInline(text, showing);
  return showing.site ? withSignedLabel(shown, showing.site.notes) : shown;
}

function shownTable(table: Region, showing: Showing): string {
  const cells = simpleRowsOf(table)
    ?.flatMap((row) => row.cells)
    .map((lines) => shownText(scan(lines, false), showing));
  return cells
    ? SIGN.table + cells.join("\n").replace(LINE_BREAK, `${SIGN.table}\n`) + SIGN.table
    : SIGN.fault;
}

function shownRegion(region: Region, showing: Showing): string {
  const { kind, text } = region;
  switch (kind) {
    case "paragraph":
      return shownParagraph(text, showing);
    case "title":
    case "term":
      return SIGN[kind] + shownInline(text, showing) + SIGN[kind];
    case "transition":
      return SIGN.title;
    case "literal":
      return signedLiteral(text);
    case "bullet":
      return SIGN.item;
    case "line":
      return "";
    case "enumerator":
      return text.trimEnd() + SIGN.enumerator;
    case "note":
      return signedLabel(NOTE_MARKER.exec(text)?.[1] ?? "");
    case "target":
      return showing.site && TARGET.test(text) ? "" : SIGN.fault;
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
