import type { Diagnostic } from "../diagnostics.js";
import type { Block } from "../document.js";
import { checkNesting } from "../limits.js";
import type { Facts } from "../measure/index.js";
import type { Measured } from "../measure/line.js";
import type { Answer } from "../options.js";
import { Anchors } from "./anchors.js";
import { Answers } from "./answers.js";
import { readingsOf } from "./choose.js";
import { Doubts } from "./doubts.js";
import { refuseDeepNesting } from "./nesting.js";
import { Outline } from "./outline.js";
import { findRuns, kinshipOf } from "./runs.js";
import { type Container, type Context, type Parsed, type Place, placeAt, type Scope } from "./scope.js";
import { headingKinship, measureMargin } from "./sections.js";

class Parser {
  private readonly context: Context;

  constructor(
    { lines, habits }: Facts,
    private readonly answers: Answers,
    private readonly doubts: Doubts,
  ) {
    this.context = {
      ...habits,
      outline: new Outline(),
      lastLine: lines.at(-1)?.number ?? 0,
      isAnswered: (line) => answers.at(line) !== undefined,
      readingsAt: (scope, at) => readingsOf(placeAt(scope, at)),
      parseWithin: (parent, container, inside, margin) => {
        const outerMargin = Math.min(margin, parent.outerMargin);
        return this.readAll({ ...this.scopeOf(container, inside, margin), depth: parent.depth + 1, outerMargin });
      },
    };
  }

  private scopeOf(container: Container, lines: Measured[], margin: number): Scope {
    const runs = findRuns(lines, container === "document" ? headingKinship : kinshipOf);
    return { context: this.context, container, depth: 0, lines, margin, outerMargin: margin, runs, blocks: [] };
  }

  private read(place: Place): Parsed {
    const proposals = readingsOf(place);
    const answered = this.answers.apply(place, proposals);
    const taken = answered ?? proposals[0];
    if (!taken) throw new RangeError("a paragraph always fits");
    const parsed = taken.build();
    this.doubts.record(place, taken, answered ? undefined : proposals, parsed.blocks[0]?.last);
    return parsed;
  }

  private readAll(scope: Scope): Block[] {
    for (let at = 0; at < scope.lines.length; ) {
      const place = placeAt(scope, at);
      checkNesting(scope.depth, place.line.number);
      const parsed = this.read(place);
      for (const block of parsed.blocks) scope.blocks.push(block);
      at = parsed.end;
    }
    return scope.blocks;
  }

  private opensSection(place: Place): boolean {
    const answer = this.answers.at(place.line) ?? place.run?.answer;
    if (answer?.run && place.run) place.run.answer = answer;
    if (answer) return answer.as === "title";
    return place.run !== undefined && readingsOf(place)[0]?.reading === "title";
  }

  /** Titles are found first and each section is read apart, so that no mistake outlives its section. */
  readDocument(lines: Measured[]): Block[] {
    const document = this.scopeOf("document", lines, this.context.bodyIndent);
    const { blocks } = document;
    let from = 0;
    const readSection = (end: number): void => {
      const section = this.scopeOf("section", lines.slice(from, end), document.margin);
      if (from === 0) section.margin = measureMargin(section, 0, 0);
      section.outerMargin = section.margin;
      for (const block of this.readAll(section)) blocks.push(block);
    };
    for (let at = 0; at < lines.length; at = Math.max(at + 1, from)) {
      const place = placeAt(document, at);
      if (!this.opensSection(place)) continue;
      readSection(at);
      const title = this.read(place);
      blocks.push(...title.blocks);
      from = title.end;
    }
    readSection(lines.length);
    return blocks;
  }
}

/** Reads the body into blocks. Close calls, and answers that could not be used, join the diagnostics. */
export function parse(facts: Facts, given: Answer[], diagnostics: Diagnostic[]): Block[] {
  refuseDeepNesting(facts.lines);
  const anchors = new Anchors(facts.lines);
  const answers = new Answers(given, anchors, diagnostics);
  const doubts = new Doubts();
  const blocks = new Parser(facts, answers, doubts).readDocument(facts.lines);
  answers.reportUnused();
  for (const doubt of doubts.report(anchors)) diagnostics.push(doubt);
  return blocks;
}
