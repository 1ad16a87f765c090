import { type Diagnostic, isDoubt, oddsOf } from "../diagnostics.js";
import {
  type Block,
  type Brackets,
  type Document,
  type Span,
  type Title,
  walk,
} from "../document.js";
import { MARKDOWN } from "../formats/markdown.js";
import type { Measured } from "../measure/line.js";
import type { Answer, ConvertOptions, WordChoice } from "../options.js";
import { convertTraced, type Trace, type TracedResult } from "../pipeline.js";
import { unifyLineEnds } from "../read/lines.js";
import { Anchors } from "../text/anchors.js";
import { type Display, findDisplays } from "./display-finder.js";
import { holds, type Part, partsOf } from "./parts.js";
import { mannerOf } from "./render/manner.js";
import { type Row, rowsOf } from "./rows.js";

/** Brackets that name notes, with the text that they stand in. */
export interface BracketsInText extends Brackets {
  passage: string;
}

const EMPTY_DOCUMENT: Document = { header: [], blocks: [] };
const ALL_LINES: Span = { first: 1, last: Number.POSITIVE_INFINITY };

function isEmpty({ header, masthead, blocks }: Document): boolean {
  return header.length === 0 && !masthead && blocks.length === 0;
}

/** For each line, the innermost part that holds it. */
function byEveryLine(parts: Map<number, Part>): Part[] {
  const byLine: Part[] = [];
  for (const part of parts.values())
    for (let line = part.first; line <= part.last; line++) byLine[line] = part;
  return byLine;
}

function pageTitleOf({ header, masthead, addedTitle, blocks }: Document): string | undefined {
  const field = header.find(({ name }) => name === "Title");
  if (field) return field.lines.join(" ").trim();
  const inBody = blocks.find(
    (block): block is Title => block.kind === "title" && block.level === 0,
  );
  return (masthead?.title ?? addedTitle ?? inBody)?.prose.text;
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
  readonly hasHeader: boolean;
  readonly pageTitle: string | undefined;
  /** The page's title, or else its first section's. */
  readonly title: string;
  readonly sourceLines: string[];
  readonly blocks: Block[];
  readonly brackets: BracketsInText[];
  readonly rows: Row[];
  readonly parts: Map<number, Part>;
  private readonly partsByLine: Part[];
  /** The lines that hold text, and that an answer may name or take in. */
  readonly lines: Measured[];
  private foundDisplays: Display[] | undefined;
  readonly anchors: Anchors;
  readonly wordAnchors: Anchors;
  /** By the first line of a part: its likeliest open doubt, or its siblings'; and the answers that name it. */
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
    const isConverted = this.result.status === "converted";
    const document = (isConverted && trace.document) || EMPTY_DOCUMENT;
    const text = unifyLineEnds(this.result.source).replaceAll("\f", "");
    const parted = isConverted ? trace.prepared?.source : undefined;
    this.hasHeader = (parted?.header.length ?? 0) > 0;
    this.pageTitle = pageTitleOf(document);
    this.title =
      this.pageTitle ?? document.blocks.find((block) => block.kind === "title")?.prose.text ?? "";
    this.sourceLines = isEmpty(document) ? [] : text.split("\n");
    this.blocks = document.blocks;
    this.brackets = bracketsOf(document.blocks);
    this.rows = rowsOf(document, parted, mannerOf(document, options.style));
    this.parts = partsOf({ ...trace, document });
    this.partsByLine = byEveryLine(this.parts);
    this.lines = trace.prepared?.facts.lines ?? [];
    const alike = earlier?.lines === this.lines ? earlier : undefined;
    this.anchors = alike?.anchors ?? new Anchors(this.lines);
    this.wordAnchors = alike?.wordAnchors ?? new Anchors(trace.prepared?.source.body ?? []);
    this.indexDecisions();
  }

  private indexDecisions(): void {
    for (const found of this.result.diagnostics) {
      if (!found.doubt) continue;
      for (const line of [found.line, ...(found.doubt.siblings ?? [])]) {
        const first = this.firstOfPartAt(line);
        if (oddsOf(found) > oddsOf(this.doubts.get(first))) this.doubts.set(first, found);
      }
    }
    for (const answer of this.options.answers ?? []) {
      const line = this.anchors.locate(answer);
      if (typeof line === "number")
        this.answers.set(line, [...(this.answers.get(line) ?? []), answer]);
    }
  }

  private firstOfPartAt(line: number): number {
    return this.partAt(line)?.first ?? line;
  }

  /** The first line of the part that each open doubt is about, the likeliest first. */
  get openDoubts(): number[] {
    return this.result.diagnostics
      .filter(isDoubt)
      .sort((a, b) => oddsOf(b) - oddsOf(a))
      .map(({ line }) => this.firstOfPartAt(line));
  }

  /** The brackets in a part's own text, and not in a part within it. */
  bracketsIn(part: Part): BracketsInText[] {
    return this.brackets.filter(({ line }) => this.partAt(line) === part);
  }

  /** The choices of words in the passages that begin within these lines. */
  wordChoices(span: Span): [choice: WordChoice, line: number][] {
    return (this.options.words ?? []).flatMap((choice): [WordChoice, number][] => {
      const line = this.wordAnchors.locate(choice);
      return typeof line === "number" && holds(span, line) ? [[choice, line]] : [];
    });
  }

  /** The lines at which the user has decided something, in order. */
  get answeredLines(): number[] {
    const worded = this.wordChoices(ALL_LINES).map(([, line]) => this.firstOfPartAt(line));
    return [...new Set([...this.answers.keys(), ...worded])].sort((a, b) => a - b);
  }

  get displays(): Display[] {
    const facts = this.prepared?.facts;
    this.foundDisplays ??= facts ? findDisplays(facts, (line) => this.partAt(line)) : [];
    return this.foundDisplays;
  }

  /** The innermost part that holds a line. */
  partAt(line: number): Part | undefined {
    return this.partsByLine[line];
  }

  /** The item, term or quotation that a part stands in. */
  partAround(part: Part): Part | undefined {
    return [...this.parts.values()].findLast((other) => other !== part && holds(other, part.first));
  }

  /** The parts that begin within these lines. */
  partsWithin(span: Span): Part[] {
    const parts: Part[] = [];
    for (let line = span.first; line <= span.last; line++) {
      const part = this.parts.get(line);
      if (part) parts.push(part);
    }
    return parts;
  }

  linesWithin(span: Span): Measured[] {
    return this.lines.filter(({ number }) => holds(span, number));
  }

  /** The nearest line of text above a line, and the nearest below. */
  lineAbove(line: number): number | undefined {
    return this.lines.findLast(({ number }) => number < line)?.number;
  }

  lineBelow(line: number): number | undefined {
    return this.lines.find(({ number }) => number > line)?.number;
  }
}
