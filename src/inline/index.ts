import { labelsOf } from "../cite/duplicate-notes.js";
import { Citations, type FoundCitations, withoutCitations } from "../cite/finder.js";
import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { type Block, type Inline, type Prose, walk } from "../document.js";
import type { CodeWords, PlacedChoice } from "../options.js";
import { agree } from "./agree/index.js";
import { stacksIn } from "./agree/stacks.js";
import { joinBroken } from "./broken-words.js";
import { ChosenWords, type CodeFault } from "./chosen.js";
import { readPassage } from "./read-passage.js";
import { byStart, checkMarks, type Reading, toInlines, unitOf } from "./units.js";
import { learnVocabulary, type Vocabulary } from "./vocabulary.js";

/** A passage, or some lines of a very long one. */
interface Piece extends Reading {
  citations: FoundCitations;
}

/** A longer paragraph is read some lines at a time, so that its marks are counted as they come. */
const LONGEST_PIECE = 50_000;
const PIECE = new RegExp(`[^]{1,${LONGEST_PIECE}}.*\\n?`, "g");

const lineBreaksIn = (text: string): number => text.split("\n").length - 1;

/** Reads each passage by itself, and counts what is found against the document's limit. */
class Reader {
  private count = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly citations: Citations,
  ) {}

  private readPiece(text: string, line: number, isNumbered = false): Piece {
    const { vocabulary } = this;
    const citations = this.citations.find(text, line, isNumbered);
    const uncited = withoutCitations(text, citations.found);
    const piece: Piece = { text, uncited, vocabulary, units: [], line, citations };
    piece.units = readPassage(piece);
    this.count += piece.units.length + citations.found.length;
    checkMarks(this.count, line);
    return piece;
  }

  read(prose: Prose, firstLine: number): Piece[] {
    prose.text = joinBroken(prose.text);
    if (prose.text.length <= LONGEST_PIECE) {
      const whole = this.readPiece(prose.text, firstLine, prose.isNumbered);
      if (whole.citations.brackets.length > 0) prose.brackets = whole.citations.brackets;
      return [whole];
    }
    let line = firstLine;
    return (prose.text.match(PIECE) ?? []).map((text) => {
      const piece = this.readPiece(text, line);
      // The review lists no brackets of so long a passage, and they would fill the memory.
      piece.citations.brackets.length = 0;
      line += lineBreaksIn(text);
      return piece;
    });
  }
}

/** Warns of brackets that look like a citation, name no note, and are no code. */
function reportDangling(piece: Piece, reported: Set<string>): Diagnostic[] {
  const { text, units } = piece;
  let { line } = piece;
  let counted = 0;
  let next = 0;
  return piece.citations.dangling.flatMap(({ typed: brackets, start: index }) => {
    while ((units[next]?.end ?? Infinity) <= index) next++;
    const isWithinUnit = (units[next]?.start ?? Infinity) <= index;
    if (isWithinUnit || reported.has(brackets)) return [];
    reported.add(brackets);
    line += lineBreaksIn(text.slice(counted, index));
    counted = index;
    const message = `${brackets} looks like a citation, but there is no such note`;
    return diagnostic("missing-note", line, message);
  });
}

function inlinesOf({ text, units, citations }: Piece): Inline[] {
  const cited = citations.found.map(({ start, end, inlines }) => ({
    ...unitOf(text, start, end),
    inlines,
  }));
  return toInlines(text, cited.length > 0 ? units.concat(cited).sort(byStart) : units);
}

/** Finds the code, emphasis, links and citations in a document's prose. It can be run again. */
export function markInlines(
  blocks: Block[],
  words: CodeWords,
  choices: PlacedChoice[],
  codeFault: CodeFault,
  /** Is shown each passage as it was finally read, for `npm run explain`. */
  witness?: (reading: Reading) => void,
): Diagnostic[] {
  const vocabulary = learnVocabulary(blocks, words);
  const citations = new Citations(labelsOf(blocks), vocabulary.subscripted, choices);
  const reader = new Reader(vocabulary, citations);
  const passages = new Map<Prose, Piece[]>();
  walk(blocks, (block) => {
    if ("prose" in block) passages.set(block.prose, reader.read(block.prose, block.first));
  });

  const pieces = [...passages.values()].flat();
  const stacks = stacksIn(blocks, (prose) => passages.get(prose)?.[0]);
  agree(pieces, stacks, vocabulary);

  const chosen = new ChosenWords(words, choices, codeFault);
  let count = 0;
  for (const piece of pieces) {
    piece.units = chosen.apply(piece.text, piece.units, piece.line);
    count += piece.units.length + piece.citations.found.length;
    checkMarks(count, piece.line);
    witness?.(piece);
  }
  for (const [prose, parts] of passages) prose.inlines = parts.flatMap(inlinesOf);

  const reported = new Set<string>();
  const dangling = pieces
    .filter((piece) => piece.citations.dangling.length > 0)
    .flatMap((piece) => reportDangling(piece, reported));
  return [...dangling, ...chosen.report(), ...citations.report()];
}
