import { type Diagnostic, isDoubt } from "../diagnostics.js";
import { type Block, type Brackets, type Document, type Line, spanOf, walk } from "../document.js";
import { MARKDOWN } from "../formats/markdown.js";
import type { Answer, ConvertOptions, WordChoice } from "../options.js";
import { convertTraced, type Trace, type TracedResult } from "../pipeline.js";
import { unifyLineEnds } from "../read/lines.js";
import { Anchors } from "../text/anchors.js";
import { lastLineOf, type Part, partsOf } from "./parts.js";
import { type Element, renderBlock, renderHeader, renderMasthead } from "./render.js";

/** Source lines, and what the page shows for them. */
export interface Row {
  numbers: number[];
  elements: Element[];
}

/** Brackets that name notes, with the text that they stand in. */
export interface BracketsInText extends Brackets {
  passage: string;
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

function rowsOf({ header, masthead, blocks }: Document, headerLines: Line[]): Row[] {
  const top = masthead ? renderMasthead(masthead) : [renderHeader(header)];
  const numbers = headerLines[0] ? range(headerLines[0].number, spanOf(headerLines).last) : [];
  const rows: Row[] = header[0] || masthead?.title ? [{ numbers, elements: top }] : [];
  blocks.forEach((block, at) => {
    const [element, open] = [renderBlock(block, blocks[at + 1]), rows.at(-1)];
    if (block.kind === "comment")
      rows.push({ numbers: block.lines.map(({ number }) => number), elements: [element] });
    else if (open?.numbers[0] !== block.first)
      rows.push({ numbers: range(block.first, lastLineOf(block)), elements: [element] });
    else
      Object.assign(open, {
        numbers: range(block.first, lastLineOf(block)),
        elements: [...open.elements, element],
      });
  });
  return rows;
}

function titleOf({ header, masthead, blocks }: Document): string {
  if (masthead?.title) return masthead.title.prose.text;
  const field = header.find(({ name }) => name === "Title");
  if (field) return field.lines.join(" ").trim();
  return blocks.find((block) => block.kind === "title")?.prose.text ?? "";
}

function bracketsOf(blocks: Block[]): BracketsInText[] {
  const found: BracketsInText[] = [];
  walk(blocks, (block) => {
    if (!("prose" in block)) return;
    for (const brackets of block.prose.brackets ?? [])
      found.push({ ...brackets, passage: block.prose.text });
  });
  return found;
}

/** One conversion of one document, with all that the review asks of it. */
export class Sheet {
  readonly result: TracedResult;
  private readonly prepared: Trace["prepared"];
  readonly title: string;
  readonly sourceLines: string[];
  readonly blocks: Block[];
  readonly brackets: BracketsInText[];
  readonly rows: Row[];
  readonly parts: Map<number, Part>;
  /** The numbers of the lines that hold text, and that an answer may name or take in. */
  readonly textLines: number[];
  readonly anchors: Anchors;
  readonly wordAnchors: Anchors;
  /** By line: the open doubts, under their siblings too, and the answers that name it. */
  readonly doubts = new Map<number, Diagnostic>();
  readonly answers = new Map<number, Answer[]>();

  constructor(
    source: Uint8Array,
    readonly options: ConvertOptions,
    earlier?: Sheet,
  ) {
    const trace: Trace = { runs: new Map(), prepared: earlier?.prepared };
    this.result = convertTraced(source, { ...options, markdown: MARKDOWN }, trace);
    this.prepared = trace.prepared;
    const answerable = trace.prepared?.facts.lines ?? [];
    const document = (this.result.status === "converted" && trace.document) || {
      header: [],
      blocks: [],
    };
    this.title = titleOf(document);
    this.sourceLines =
      document.blocks[0] || document.header[0] || document.masthead
        ? unifyLineEnds(this.result.source).replaceAll("\f", "").split("\n")
        : [];
    this.blocks = document.blocks;
    this.brackets = bracketsOf(document.blocks);
    this.rows = rowsOf(document, trace.prepared?.source.headerLines ?? []);
    this.parts = partsOf({ ...trace, document });
    this.textLines = answerable.map(({ number }) => number);
    this.anchors = earlier?.anchors ?? new Anchors(answerable);
    this.wordAnchors = earlier?.wordAnchors ?? new Anchors(trace.prepared?.source.body ?? []);
    this.indexDecisions();
  }

  private indexDecisions(): void {
    for (const found of this.result.diagnostics)
      for (const line of found.doubt ? [found.line, ...(found.doubt.siblings ?? [])] : [])
        this.doubts.set(line, found);
    for (const answer of this.options.answers ?? []) {
      const line = this.anchors.locate(answer);
      if (typeof line === "number")
        this.answers.set(line, [...(this.answers.get(line) ?? []), answer]);
    }
  }

  /** The first line of the part that each open doubt is about. */
  get openDoubts(): number[] {
    return this.result.diagnostics
      .filter(isDoubt)
      .map(({ line, doubt }) => (doubt ? line : (this.partAt(line)?.first ?? line)))
      .sort((a, b) => a - b);
  }

  /** The brackets in a part's own text, and not in a part within it. */
  bracketsIn(part: Part): BracketsInText[] {
    const isWithin = ({ line }: Brackets): boolean => part.first <= line && line <= part.last;
    return this.brackets.filter(isWithin).filter(({ line }) => this.partAt(line) === part);
  }

  /** The choices of words in the passages that begin within these lines. */
  wordChoices(first: number, last: number): [choice: WordChoice, line: number][] {
    return (this.options.words ?? []).flatMap((choice): [WordChoice, number][] => {
      const line = this.wordAnchors.locate(choice);
      return typeof line === "number" && first <= line && line <= last ? [[choice, line]] : [];
    });
  }

  /** The lines at which the user has decided something, in order. */
  get answeredLines(): number[] {
    const worded = this.wordChoices(1, Number.POSITIVE_INFINITY).map(
      ([, line]) => this.partAt(line)?.first ?? line,
    );
    return [...new Set([...this.answers.keys(), ...worded])].sort((a, b) => a - b);
  }

  /** The innermost part that holds a line. */
  partAt(line: number): Part | undefined {
    return (
      this.parts.get(line) ??
      [...this.parts.values()].findLast(({ first, last }) => first <= line && line <= last)
    );
  }

  /** The parts of its run that are read as it is. A title's are those within the same section. */
  runOf(part: Part): Part[] {
    const all = [...this.parts.values()];
    const isAbove = ({ level = Number.POSITIVE_INFINITY }: Part): boolean =>
      level < (part.level ?? 0);
    const from = all.findLast((other) => other.first < part.first && isAbove(other))?.first ?? 0;
    const to =
      all.find((other) => other.first > part.first && isAbove(other))?.first ??
      Number.POSITIVE_INFINITY;
    const doubt = this.doubts.get(part.first);
    const isKin = (other: Part): boolean =>
      (doubt !== undefined && this.doubts.get(other.first) === doubt) ||
      (other.run === part.run &&
        other.level === part.level &&
        other.first > from &&
        other.first < to);
    return all.filter((other) => other.kind === part.kind && isKin(other));
  }

  linesWithin(first: number, last: number): number[] {
    return this.textLines.filter((line) => first <= line && line <= last);
  }
}
