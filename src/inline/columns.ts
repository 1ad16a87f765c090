import { type Block, type Prose, type Table, walk } from "../document.js";
import { LITTLE_WORDS } from "../measure/words.js";
import { keepWholeWords } from "./edges.js";
import { isKnownName, isProperName } from "./names.js";
import { hasShapeOf } from "./series.js";
import { asCode, isCode, type Reading, type Unit, unitOf } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import { wordAfter } from "./words.js";

/** Texts that stand one under another, each of which may open with a name. */
interface Stack {
  texts: (Prose | undefined)[];
  /** What must follow that name. */
  sequel: RegExp;
  /** Where most are code, the others that match this are code too. */
  nameLike: RegExp;
}

export interface Column extends Omit<Stack, "texts"> {
  readings: Reading[];
}

interface Member {
  reading: Reading;
  unit: Unit;
}

const CELL = { sequel: /^[.,;:]?$/, nameLike: /[A-Za-z]/ };
/** "colour - The shade of the brew." A capital may open an entry such as "Note: …". */
const ENTRY = { sequel: /^(?:[.,;:]?$|:\s|\s+(?:--?|[:–—])\s)/, nameLike: /^[a-z][\w-]+$/ };

/** "2.1. POUR (Type 0x01)" */
const TITLE = { sequel: /^\s\(/, nameLike: /^[A-Z]{3,}$/ };
const SPACE = /\s/;
const SECTION_NUMBER = /^\d+(?:\.\d+)*\.?\s+/;
/** A line of a format: its keyword in quotes, and then its arguments. */
const SIGNATURE = /^"[a-z][\w-]*"(?:\s\[?[\w|:-]*\w\]?){1,16}$/;

function openingOf([block]: Block[]): Prose | undefined {
  return block?.kind === "paragraph" ? block.prose : undefined;
}

function stacksOfTable({ rows, hasHead }: Table): Stack[] {
  const body = hasHead ? rows.slice(1) : rows;
  return (rows[0]?.cells ?? []).map((_, at) => {
    const texts = body.map(({ cells }) => openingOf(cells[at] ?? []));
    return { texts, ...CELL };
  });
}

/** The columns of tables, the items of each list, the terms of each section, and the titles. */
export function columnsIn(
  blocks: Block[],
  readingOf: (prose: Prose) => Reading | undefined,
): Column[] {
  const stacks: Stack[] = [];
  const titles: Prose[] = [];
  let terms: Prose[] = [];
  walk(blocks, (block) => {
    if (block.kind === "table") stacks.push(...stacksOfTable(block));
    if (block.kind === "list")
      stacks.push({ texts: block.items.map(({ children }) => openingOf(children)), ...ENTRY });
    if (block.kind === "title") {
      titles.push(block.prose);
      terms = [];
    }
    if (block.kind !== "definition") return;
    if (terms.length === 0) stacks.push({ texts: terms, ...ENTRY });
    terms.push(block.prose);
  });
  stacks.push({ texts: titles, ...TITLE });
  return stacks.map(({ texts, sequel, nameLike }) => {
    const readings = texts.flatMap((prose) => (prose && readingOf(prose)) ?? []);
    return { readings, sequel, nameLike };
  });
}

const openingAt = (text: string): number => SECTION_NUMBER.exec(text)?.[0].length ?? 0;

function isSignature({ text }: Reading): boolean {
  return SIGNATURE.test(text) && !text.split(SPACE).some((word) => LITTLE_WORDS.has(word));
}

/** Where one signature of a document has code in it, each is a literal from end to end. */
export function markSignatures(columns: Column[]): void {
  const signatures = columns.flatMap(({ readings }) => readings.filter(isSignature));
  if (!signatures.some(({ units }) => units.some((unit) => isCode(unit) && unit.start > 0))) return;
  for (const reading of signatures)
    reading.units = [asCode(unitOf(reading.text, 0, reading.text.length))];
}

function memberOf(reading: Reading, sequel: RegExp): Member[] {
  const { text, units } = reading;
  const start = openingAt(text);
  const word = wordAfter(reading.uncited, start);
  if (!word) return [];
  const [first] = units;
  const unit = first && first.start < word.to ? first : unitOf(text, word.start, word.end);
  return unit.start === start && sequel.test(text.slice(unit.end)) ? [{ reading, unit }] : [];
}

/** Makes the names that stand one under another agree, as those of a series do. */
export function markColumn({ readings, sequel, nameLike }: Column, vocabulary: Vocabulary): void {
  if (!readings.some(({ text, units }) => units[0]?.start === openingAt(text))) return;
  const members = readings.flatMap((reading) => memberOf(reading, sequel));
  const marked = members.map(({ unit }) => unit).filter(isCode);
  if (marked.length === 0) return;
  const isMost = marked.length * 2 >= members.length;
  const hasShape = hasShapeOf(marked, vocabulary);
  for (const { reading, unit } of members) {
    if (unit.inlines || isProperName(unit.text, vocabulary)) continue;
    const isName = isMost ? nameLike.test(unit.text) : isKnownName(unit.text, vocabulary);
    if (!isName && !hasShape(unit)) continue;
    const others = reading.units.filter((other) => other !== unit);
    reading.units = keepWholeWords(reading.text, [asCode(unit), ...others]);
  }
}
