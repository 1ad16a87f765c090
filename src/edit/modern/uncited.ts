import type { Draft, DraftNote, Edit } from "../../rst/draft.js";
import { labelKey } from "../../text/labels.js";
import { parted, reindent } from "../lines.js";

const BULLET = "* ";
const CITATION = /\[([^\s[\]]{1,80})\]_/g;
const BRACKETED = /\[([^\s[\]]{1,80})\]/g;
const MAY_HOLD_CITATIONS = new Set(["table", "directive", "other", "field"]);

/** The keys of labels cited where the text is not read as prose, such as in a table. */
export function citedOutsideProse(draft: Draft): Set<string> {
  const regions = draft.regions.filter((region) => MAY_HOLD_CITATIONS.has(region.kind));
  return new Set(
    regions.flatMap((region) => [...region.text.matchAll(CITATION)].map((match) => labelKey(match[1] ?? ""))),
  );
}

function asItem(draft: Draft, { label, marker, endLine, body }: DraftNote, keepsLabel: boolean): Edit[] {
  const start = draft.offsetOf(marker);
  // With its text on the next line, the label has its line to itself; the two are joined.
  const opening = body[0];
  const end = opening && opening.line > marker.line ? draft.offsetOf(opening) : start + marker.text.length;
  return [
    ...parted(draft, marker.line),
    { start, end, text: keepsLabel ? `${BULLET}[${label}] ` : BULLET, rewords: !keepsLabel },
    ...reindent(
      draft,
      opening && opening.line > marker.line ? opening.line : marker.line + 1,
      endLine,
      marker.column + BULLET.length,
    ),
    ...parted(draft, endLine),
  ];
}

/** Sphinx warns of a note that nothing cites. As a list item it keeps its label only if some text shows that. */
export function listUncitedNotes(draft: Draft): Edit[] {
  const cited = new Set([...draft.citations().keys(), ...citedOutsideProse(draft)]);
  const mentions = new Map<string, number>();
  for (const [, label = ""] of draft.text.matchAll(BRACKETED)) mentions.set(label, (mentions.get(label) ?? 0) + 1);
  const isNumberedInOrder = draft.notes.some((note) => note.label === "#");
  return draft.notes
    .filter((note) => !cited.has(labelKey(note.label)) && !(isNumberedInOrder && note.label.startsWith("#")))
    .flatMap((note) => asItem(draft, note, (mentions.get(note.label) ?? 0) > 1));
}
