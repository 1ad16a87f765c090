import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { type Block, type Inline, type Prose, type Table, walk } from "../document.js";
import { checkCount } from "../limits.js";
import type { CodeWords } from "../options.js";
import { ChosenWords, type CodeFault, type PlacedChoice } from "./chosen.js";
import { Citations, type FoundCitations, withoutCitations } from "./citations.js";
import { keepWholeWords } from "./edges.js";
import { joinHyphenated } from "./hyphens.js";
import { labelsOf } from "./notes.js";
import { readPassage } from "./passage.js";
import { markColumn } from "./series.js";
import { toInlines, type Unit } from "./units.js";
import { learnVocabulary, type Vocabulary } from "./vocabulary.js";
import { splitWords } from "./words.js";

interface Reading {
  line: number;
  units: Unit[];
  citations: FoundCitations;
}

type ProseBlock = Extract<Block, { prose: Prose }>;

/** The words of a longer paragraph would fill the memory, so it is read some lines at a time. */
const LONGEST_PIECE = 50_000;
const PIECE = new RegExp(`[^]{1,${LONGEST_PIECE}}.*\\n?`, "g");

const isMarked = (unit: Unit): boolean => unit.inlines !== undefined;

/** A column is a series of those of its cells that hold one unit each. */
function markColumns(
  { rows, hasHead }: Table,
  readings: Map<Prose, Reading>,
  vocabulary: Vocabulary,
): void {
  rows[0]?.cells.forEach((_, column) => {
    const members = rows.slice(Number(hasHead)).flatMap(({ cells }) => {
      const [block, more] = cells[column] ?? [];
      const units =
        block?.kind === "paragraph" && !more ? readings.get(block.prose)?.units : undefined;
      return units?.length === 1 ? units : [];
    });
    markColumn(members, vocabulary);
  });
}

/** One warning for each pair of brackets that is typed like a citation, names no note, and is not code. */
function reportDangling(
  text: string,
  { line, citations: { dangling } }: Reading,
  units: Unit[],
  reported: Set<string>,
): Diagnostic[] {
  let at = line;
  let counted = 0;
  let next = 0;
  return dangling.flatMap(({ 0: brackets, index }) => {
    while ((units[next]?.end ?? index + 1) <= index) next++;
    if (reported.has(brackets) || (units[next]?.start ?? index + 1) <= index) return [];
    reported.add(brackets);
    at += text.slice(counted, index).split("\n").length - 1;
    counted = index;
    return diagnostic(
      "missing-note",
      at,
      `${brackets} looks like a citation, but there is no such note`,
    );
  });
}

/** Finds the code, emphasis, links and citations in all the prose of a document. It can be run again. */
export function markInlines(
  blocks: Block[],
  words: CodeWords,
  choices: PlacedChoice[],
  codeFault: CodeFault,
): Diagnostic[] {
  const vocabulary = learnVocabulary(blocks, words);
  const citations = new Citations(labelsOf(blocks), vocabulary.subscripted, choices);
  const chosen = new ChosenWords(words, choices, codeFault);
  const diagnostics: Diagnostic[] = [];
  const reported = new Set<string>();
  let marked = 0;
  const read = (text: string, line: number, isNumbered?: boolean): Reading => {
    const cited = citations.find(text, line, isNumbered);
    const passage = { text, words: splitWords(withoutCitations(text, cited.found)), vocabulary };
    return { line, units: readPassage(passage), citations: cited };
  };
  const mark = (text: string, reading: Reading): Inline[] => {
    const found = reading.units.filter(isMarked);
    keepWholeWords(text, found);
    const units = chosen.apply(text, found, reading.line).filter(isMarked);
    for (const warning of reportDangling(text, reading, units, reported)) diagnostics.push(warning);
    const all = units.concat(reading.citations.found).sort((a, b) => a.start - b.start);
    marked += all.length;
    checkCount("inline literals, citations and links", marked, reading.line);
    return toInlines(text, all);
  };
  const readWhole = ({ prose, first }: ProseBlock): Reading => {
    prose.text = joinHyphenated(prose.text);
    const reading = read(prose.text, first, prose.isNumbered);
    const { brackets } = reading.citations;
    if (brackets.length > 0) prose.brackets = brackets;
    return reading;
  };
  const markInPieces = ({ prose, first }: ProseBlock): Inline[] => {
    prose.text = joinHyphenated(prose.text);
    let line = first;
    return (prose.text.match(PIECE) ?? []).flatMap((piece) => {
      const reading = read(piece, line);
      line += piece.split("\n").length - 1;
      return mark(piece, reading);
    });
  };
  // The cells of a table are read ahead, since a column is decided together.
  const cells = new Map<Prose, Reading>();
  const readCells = (table: Table): void => {
    cells.clear();
    for (const cell of table.rows.flatMap((row) => row.cells.flat()))
      if ("prose" in cell) cells.set(cell.prose, readWhole(cell));
    markColumns(table, cells, vocabulary);
  };
  const inlinesOf = (block: ProseBlock): Inline[] => {
    const ahead = cells.get(block.prose);
    if (!ahead && block.prose.text.length > LONGEST_PIECE) return markInPieces(block);
    const reading = ahead ?? readWhole(block);
    return mark(block.prose.text, reading);
  };
  walk(blocks, (block) => {
    if ("prose" in block) block.prose.inlines = inlinesOf(block);
    if (block.kind === "table") readCells(block);
  });
  return [...diagnostics, ...chosen.report(), ...citations.report()];
}
