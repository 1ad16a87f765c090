import { labelsIn } from "../../cite/resolve.js";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Sense } from "../../document.js";
import type { Draft, Edit } from "../../rst/draft.js";
import { endOfIndented, indentOf, isBlank } from "../../rst/regions.js";
import { isNumber, LABEL, labelKey } from "../../text/labels.js";
import { isTitleOfNotes } from "../../text/sections.js";
import { deadCitations, surelyCites } from "../dead-citations.js";
import { parted, reindent } from "../lines.js";
import { continuesSentence } from "./sentences.js";

const PLAIN_NOTE = new RegExp(`^ *\\[(${LABEL})\\]:? +(?=\\S)`);
const NOTE_DOTS = ".. ";

interface PlainNote {
  label: string;
  line: number;
  endLine: number;
  indent: number;
}

/** `[1] text` at the start of a block, and any more such lines directly below it. */
function findPlainNotes(draft: Draft): PlainNote[] {
  const { lines } = draft;
  const notes: PlainNote[] = [];
  for (const { region } of draft.prose) {
    if (
      region.kind === "title" ||
      !isBlank(lines[region.line - 1]) ||
      region.line < (notes.at(-1)?.endLine ?? 0)
    )
      continue;
    const indent = region.column;
    const labelAt = (line: number): string | undefined =>
      indentOf(lines[line] ?? "") === indent ? PLAIN_NOTE.exec(lines[line] ?? "")?.[1] : undefined;
    for (let line = region.line, label = labelAt(line); label; label = labelAt(line)) {
      let endLine = line + 1;
      while (!isBlank(lines[endLine]) && !labelAt(endLine)) endLine++;
      if (indentOf(lines[endLine - 1] ?? "") > indent)
        endLine = endOfIndented(lines, endLine, indent);
      notes.push({ label, line, endLine, indent });
      line = endLine;
    }
  }
  return notes;
}

function isNoteASentence(lines: readonly string[], { line, endLine }: PlainNote): boolean {
  const text = lines.slice(line, endLine).join("\n");
  return continuesSentence(text.slice(text.indexOf("]") + 1));
}

/** The labels that open more than one block, as those of steps and tags do. */
function repeatedLabels(candidates: PlainNote[]): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { label } of candidates) {
    if (seen.has(label)) repeated.add(label);
    seen.add(label);
  }
  return repeated;
}

/**
 * Leaves out steps, tags, and the sentences that open with a citation. Among notes, a label opens
 * a note whatever follows it.
 */
function likelyNotes(draft: Draft, candidates: PlainNote[]): PlainNote[] {
  const { lines } = draft;
  const titles = draft.regions.filter(({ kind }) => kind === "title");
  const noteEnds = new Set(draft.notes.map(({ endLine }) => endLine));
  const repeated = repeatedLabels(candidates.filter((note) => !isNoteASentence(lines, note)));
  let nextTitle = 0;
  return candidates.filter((note) => {
    const { label, line, endLine } = note;
    while ((titles[nextTitle]?.line ?? line) < line) nextTitle++;
    const standsAmongNotes =
      isTitleOfNotes(titles[nextTitle - 1]?.text ?? "") ||
      noteEnds.has(line) ||
      noteEnds.has(line - 1);
    const isNote = standsAmongNotes || !(repeated.has(label) || isNoteASentence(lines, note));
    if (isNote) noteEnds.add(endLine);
    return isNote;
  });
}

/** The lines of indented notes that are a whole section, and so a block quote only by accident. */
function sectionOpeners(
  draft: Draft,
  notes: PlainNote[],
  isMended: (note: PlainNote) => boolean,
): Set<number> {
  const byLine = new Map(notes.map((note) => [note.line, note]));
  const nextText = (from: number): number => {
    let line = from;
    while (line < draft.lines.length && isBlank(draft.lines[line])) line++;
    return line;
  };
  const lines = draft.regions
    .filter((region) => region.kind === "title")
    .flatMap((title) => {
      const run: number[] = [];
      let line = nextText(title.endLine);
      for (let note = byLine.get(line); note && isMended(note); note = byLine.get(line)) {
        run.push(line);
        line = nextText(note.endLine);
      }
      return indentOf(draft.lines[line] ?? "") === 0 ? run : [];
    });
  return new Set(lines);
}

/** Notes that were left as plain text become notes, if something cites them. */
export function markNotes(
  draft: Draft,
  chosen: ReadonlyMap<number, Sense>,
  diagnostics: Diagnostic[],
): Edit[] {
  const plain = likelyNotes(draft, findPlainNotes(draft));
  const openings = new Set(plain.map(({ line, indent }) => draft.startOf(line) + indent));
  const mentions = deadCitations(draft, chosen)
    .filter(surelyCites)
    .filter(({ run, start }) => !openings.has(run.offset + start));
  const cited = new Set([
    ...draft.citations().keys(),
    ...mentions.flatMap(({ inside }) => labelsIn(inside).map(labelKey)),
  ]);
  const defined = new Set(draft.notes.map((note) => labelKey(note.label)));
  const inSections = sectionOpeners(draft, plain, (note) => cited.has(labelKey(note.label)));
  return plain.flatMap(({ label, line, endLine, indent }) => {
    const key = labelKey(label);
    const isLikeALabel = isNumber(label) || label.startsWith("#") || /^[A-Z]/.test(label);
    if (
      !cited.has(key) ||
      defined.has(key) ||
      !isLikeALabel ||
      /::$/.test(draft.lines[endLine - 1] ?? "")
    )
      return [];
    defined.add(key);
    diagnostics.push(
      diagnostic(
        "mended",
        draft.origins[line] ?? 1,
        `[${label}] is cited, but was plain text and no note`,
      ),
    );
    const start = draft.startOf(line);
    const opening = PLAIN_NOTE.exec(draft.lines[line] ?? "")?.[0] ?? "";
    const hangs = draft.lines
      .slice(line + 1, endLine)
      .every((below) => isBlank(below) || indentOf(below) > indent);
    const margin = inSections.has(line) ? 0 : indent;
    return [
      ...parted(draft, line),
      { start: start + margin, end: start + opening.length, text: `${NOTE_DOTS}[${label}] ` },
      ...(hangs && margin === indent
        ? []
        : reindent(draft, line + 1, endLine, margin + NOTE_DOTS.length)),
      ...parted(draft, endLine),
    ];
  });
}
