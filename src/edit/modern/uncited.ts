import type { Draft, DraftNote, Edit } from "../../rst/draft.js";
import { countReferences, reliesOnNumbers } from "../../rst/references.js";
import { labelKey } from "../../text/labels.js";
import { parted, reindent } from "../lines.js";

const WRITTEN_BULLET = "* ";
const MENTION = /\[([^\s[\]]{1,80})\]|\b(?:(?:[Ff]oot)?[Nn]ote|[Rr]eference)\s(\d+)/g;
const WORDED = /^(?!#).*\p{L}/u;
/** These are cited in order, not by name. */
const UNNAMED = ["#", "*"];

function asItem(
  draft: Draft,
  { label, marker, endLine, body }: DraftNote,
  keepsLabel: boolean,
): Edit[] {
  const start = draft.offsetOf(marker);
  // With its text on the next line, the label has its line to itself; the two are joined.
  const opening = body[0];
  const isBelow = opening !== undefined && opening.line > marker.line;
  const end = isBelow ? draft.offsetOf(opening) : start + marker.text.length;
  return [
    ...parted(draft, marker.line),
    {
      start,
      end,
      text: keepsLabel ? `${WRITTEN_BULLET}[${label}] ` : WRITTEN_BULLET,
      removes: "label",
    },
    ...reindent(
      draft,
      isBelow ? opening.line : marker.line + 1,
      endLine,
      marker.column + WRITTEN_BULLET.length,
    ),
    ...parted(draft, endLine),
  ];
}

/**
 * Sphinx warns of a note that nothing cites. As a list item it keeps a label that is a word, or
 * that some text shows.
 */
export function listUncitedNotes(draft: Draft, mayGo: (note: DraftNote) => boolean): Edit[][] {
  const references = countReferences(draft);
  if (reliesOnNumbers(draft, references)) return [];
  const mentions = new Map<string, number>();
  for (const [, bracketed, label = bracketed ?? ""] of draft.text.matchAll(MENTION))
    mentions.set(label, (mentions.get(label) ?? 0) + 1);
  const seen = new Map<string, number>();
  let reached = 0;
  return draft.notes.flatMap((note) => {
    // The edits of a note within a note would overlap.
    const isNested = note.marker.line < reached || note.body.some(({ kind }) => kind === "note");
    reached = Math.max(reached, note.endLine);
    const [key, isUnnamed] = [labelKey(note.label), UNNAMED.includes(note.label)];
    const place = isUnnamed ? (seen.get(key) ?? 0) + 1 : 1;
    seen.set(key, place);
    const isCited = (references.get(key) ?? 0) >= place;
    const keepsLabel =
      !isUnnamed && (WORDED.test(note.label) || (mentions.get(note.label) ?? 0) > 1);
    // A label can stand only before running text.
    const hasRoom = !keepsLabel || note.body[0]?.kind === "paragraph";
    const stays = isCited || isNested || !hasRoom || !mayGo(note);
    return stays ? [] : [asItem(draft, note, keepsLabel)];
  });
}
