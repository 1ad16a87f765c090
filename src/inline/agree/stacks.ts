// Finds the names that stand one under another: in a table's column, or opening items, terms or titles.
import { type Block, type Prose, type Table, walk } from "../../document.js";
import { LITTLE_WORDS } from "../../measure/words.js";
import { afterSectionNumber } from "../../text/sections.js";
import { keepWholeWords } from "../edges.js";
import { mayBeName } from "../names.js";
import type { Rule } from "../rules/rule.js";
import { asCode, isCode, type Reading, type Unit, unitOf } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { wordAfter } from "../words.js";
import { markGroup } from "./groups.js";

/** Texts that stand one under another, each of which may open with a name. */
export interface Stack<Text = Reading> {
  texts: Text[];
  /** What must follow that name. */
  sequel: RegExp;
  /** Where most are code, the others that match this are code too. */
  nameLike: RegExp;
}

type Found = Stack<Prose | undefined>;

const CELL = { sequel: /^[.,;:]?$/, nameLike: /[A-Za-z]/ };
/** "colour - The shade of the brew." A capital may open an entry such as "Note: …". */
const ENTRY = { sequel: /^(?:[.,;:]?$|:\s|\s+(?:--?|[:–—])\s)/, nameLike: /^[a-z][\w-]+$/ };

/** "2.1. POUR (Type 0x01)" */
const TITLE = { sequel: /^\s\(/, nameLike: /^[A-Z]{3,}$/ };
/** A line of a format: its keyword in quotes, and then its arguments. */
const FORMAT_LINE = /^"[a-z][\w-]*"(?:\s\[?[\w|:-]*\w\]?){1,16}$/;

function openingOf([block]: Block[]): Prose | undefined {
  return block?.kind === "paragraph" ? block.prose : undefined;
}

function stacksOfTable({ rows, hasHead }: Table): Found[] {
  const body = hasHead ? rows.slice(1) : rows;
  return (rows[0]?.cells ?? []).map((_, at) => {
    const texts = body.map(({ cells }) => openingOf(cells[at] ?? []));
    return { texts, ...CELL };
  });
}

/** The columns of tables, the items of each list, the terms of each section, and the titles. */
export function stacksIn(
  blocks: Block[],
  readingOf: (prose: Prose) => Reading | undefined,
): Stack[] {
  const stacks: Found[] = [];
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
  return stacks.map((stack) => ({
    ...stack,
    texts: stack.texts.flatMap((prose) => (prose && readingOf(prose)) ?? []),
  }));
}

const isFormatLine = ({ text }: Reading): boolean =>
  FORMAT_LINE.test(text) && !text.split(/\s/).some((word) => LITTLE_WORDS.has(word));

export const SIGNATURE_RULE: Rule<Reading[]> = {
  name: "a line of a format, where one of them has code in it",
  example: '- «"pot" LidType NL»\n\n- «"cups" number NL»',
  holds: (signatures) =>
    signatures.some(({ units }) => units.some((unit) => isCode(unit) && unit.start > 0)),
};

export function markSignatures(stacks: Stack[]): void {
  const signatures = stacks.flatMap(({ texts }) => texts.filter(isFormatLine));
  if (signatures.length === 0 || !SIGNATURE_RULE.holds(signatures)) return;
  for (const reading of signatures)
    reading.units = [asCode(unitOf(reading.text, 0, reading.text.length), SIGNATURE_RULE.name)];
}

function openingName({ text, uncited, units: [first] }: Reading, sequel: RegExp): Unit | undefined {
  const start = afterSectionNumber(text);
  const word = wordAfter(uncited, start);
  if (!word) return undefined;
  const unit = first && first.start < word.to ? first : unitOf(text, word.start, word.end);
  return unit.start === start && sequel.test(text.slice(unit.end)) ? unit : undefined;
}

export function markStack({ texts, sequel, nameLike }: Stack, vocabulary: Vocabulary): void {
  if (
    !texts.some(
      ({ text, units }) => isCode(units[0]) && units[0]?.start === afterSectionNumber(text),
    )
  )
    return;
  const readings = new Map<Unit, Reading>();
  for (const reading of texts) {
    const name = openingName(reading, sequel);
    if (name) readings.set(name, reading);
  }
  const followsOthers = ({ text }: Unit, _: number, marked: number): boolean =>
    marked * 2 >= readings.size ? nameLike.test(text) : mayBeName(text, vocabulary);
  for (const unit of markGroup({ members: [...readings.keys()], vocabulary, followsOthers })) {
    const reading = readings.get(unit);
    if (reading)
      reading.units = keepWholeWords(reading.text, [
        unit,
        ...reading.units.filter((other) => other !== unit),
      ]);
  }
}
