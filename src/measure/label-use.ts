import { LABEL, labelKey } from "../text/labels.js";
import type { Measured } from "./line.js";

/** How a document uses labels in brackets. Each label is given by its key. */
export interface LabelUse {
  /** For each label that opens a line, the last such line. */
  noteLines: Map<string, number>;
  /** The labels that stand in brackets within a sentence. */
  cited: Set<string>;
}

/** The "1" and the "2" of "[1, 2]". After a wide gap, as in "name    [TAG]", it cites nothing. */
const CITED_LABEL = new RegExp(`(?:(?<! {3})(?<![=:] {2})\\[|,) ?(${LABEL})(?=_?[\\],])`, "g");
const LABELLED_RANGE = /^(\d{1,2})-(\d{1,2})$/;

/** "1-3" cites 1, 2 and 3. */
function keysOf(label: string): string[] {
  const [, from, to] = LABELLED_RANGE.exec(label) ?? [];
  const count = from ? Math.max(Number(to) - Number(from) + 1, 0) : 0;
  const within = Array.from({ length: count }, (_, step) => String(Number(from) + step));
  return [labelKey(label), ...within];
}

/** Whether a line goes on with the text above it, so that brackets at its start may cite. */
function isMidParagraph(line: Measured, above: Measured | undefined): boolean {
  if (!above || line.gap > 0 || above.note || above.ending === "colon") return false;
  return above.marker ? line.indent > above.indent : line.indent === above.indent;
}

/** The part of a line in which brackets would cite a note, and not open one. */
function citingPart(line: Measured, above: Measured | undefined): string {
  const opensWithLabel = line.note !== undefined || line.text.startsWith("[");
  if (!opensWithLabel || isMidParagraph(line, above)) return line.text;
  return line.text.slice(line.text.indexOf("]") + 1);
}

export function findLabelUse(lines: Measured[]): LabelUse {
  const noteLines = new Map<string, number>();
  const cited = new Set<string>();
  lines.forEach((line, at) => {
    if (!line.text.includes("[")) return;
    if (line.note) noteLines.set(labelKey(line.note.label), line.number);
    for (const [, label = ""] of citingPart(line, lines[at - 1]).matchAll(CITED_LABEL))
      for (const key of keysOf(label)) cited.add(key);
  });
  return { noteLines, cited };
}
