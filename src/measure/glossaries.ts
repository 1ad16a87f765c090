// A glossary explains its names in one column: beside the short ones, and below the long ones.
//
//     boil=       Whether to go on to a full boil.
//     hold_time_in_seconds=
//                 How long the water is kept hot.
//
// No one entry shows this, so it is found for the whole glossary.
import { ENGLISH, measureCode } from "./codeness.js";
import type { Measured } from "./line.js";
import { codeness, count, isDeeper } from "./passage.js";

/** One word: alone, before a gap, or before a tag such as "[HOB]". */
const NAME = /^(\S+)(?:$| {2,}| (?=\[[A-Z]))/;
const HAS_LETTER = /\p{L}/u;
/** "[HOB,URN]", which says where an option applies. */
const TAGS = /^\[[^\]]*\] */;
const FEWEST_ENTRIES = 4;
/** Only this much of the start of an explanation is weighed. */
const WEIGHED_LENGTH = 200;

interface Entry {
  line: Measured;
  name: string;
  /** The words beside the name, and the column at which they begin. */
  beside: { text: string; indent: number } | undefined;
  /** The deeper line directly below it. */
  under: Measured | undefined;
}

/** Entries that follow each other at one indent, with only deeper lines between them. */
interface Siblings {
  indent: number;
  entries: Entry[];
  /** They stand under a ruled heading row, and so are a table. */
  areRows: boolean;
}

function entryOf(line: Measured, below: Measured | undefined): Entry | undefined {
  if (line.marker || line.note || line.isFenced || line.sectionNumber) return undefined;
  if (line.form !== undefined && line.form !== "call") return undefined;
  const [opening, name] = NAME.exec(line.text) ?? [];
  if (!opening || !name || !HAS_LETTER.test(name) || name.endsWith(":")) return undefined;
  const text = line.text.slice(opening.length);
  const beside = text ? { text, indent: line.indent + opening.length } : undefined;
  const under = below?.gap === 0 && isDeeper(below, line) ? below : undefined;
  const mayBeTitle = !beside && !under && line.opening === "capital" && !name.includes("_");
  return mayBeTitle ? undefined : { line, name, beside, under };
}

/** The column in which most explanations begin. */
function commonestColumn(entries: Entry[]): number | undefined {
  const counts = new Map<number | undefined, number>();
  for (const { beside, under } of entries) {
    const column = (beside ?? under)?.indent;
    counts.set(column, (counts.get(column) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The first words of an explanation, less any tags. */
function openingWords({ beside, under }: Entry): string {
  const words = [beside, under].map((part) => part?.text.replace(TAGS, "") ?? "");
  return words.find((text) => text !== "")?.slice(0, WEIGHED_LENGTH) ?? "";
}

/** With every explanation beside its name it would be a table, and with none, plain terms. */
function isGlossary(entries: Entry[]): boolean {
  if (entries.length < FEWEST_ENTRIES) return false;
  const column = commonestColumn(entries);
  if (column === undefined) return false;
  const besides = count(entries, ({ beside }) => beside?.indent === column);
  const unders = count(
    entries,
    ({ beside, under }) => beside?.indent !== column && under?.indent === column,
  );
  if (besides === 0 || unders === 0 || besides + unders <= entries.length / 2) return false;
  const openings = entries.map(openingWords).filter((text) => text !== "");
  return codeness(openings.map(measureCode)) <= ENGLISH;
}

function opensRows(lines: Measured[], at: number, line: Measured): boolean {
  const above = lines[at - 1];
  const isUnderRule = line.gap === 0 && (above?.form === "rule" || above?.form === "drawing");
  return isUnderRule && lines[at - 2]?.hasColumnGap === true;
}

function markIfGlossary({ entries, areRows }: Siblings): void {
  if (areRows || !isGlossary(entries)) return;
  for (const { line, name, under } of entries) {
    line.glossaryName = name;
    // A tag opens no note.
    if (under) under.note = undefined;
  }
}

/** Marks the first line of each entry of a glossary. */
export function markGlossaries(lines: Measured[]): void {
  const open: Siblings[] = [];
  lines.forEach((line, at) => {
    const entry = entryOf(line, lines[at + 1]);
    const leftmostEnded = entry ? line.indent + 1 : line.indent;
    const staying = open.findLastIndex(({ indent }) => indent < leftmostEnded) + 1;
    open.splice(staying).forEach(markIfGlossary);
    if (!entry) return;
    const innermost = open.at(-1);
    if (innermost?.indent === line.indent) innermost.entries.push(entry);
    else open.push({ indent: line.indent, entries: [entry], areRows: opensRows(lines, at, line) });
  });
  open.forEach(markIfGlossary);
}
