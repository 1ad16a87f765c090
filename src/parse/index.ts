import type { Diagnostic } from "../diagnostics.js";
import type { Block } from "../document.js";
import { checkCount, checkNesting } from "../limits.js";
import type { Facts } from "../measure/index.js";
import type { Measured } from "../measure/line.js";
import type { Answer } from "../options.js";
import { Anchors } from "../text/anchors.js";
import { Answers } from "./answers.js";
import { readingsOf } from "./choose.js";
import { Doubts } from "./doubts.js";
import { readWhole } from "./extents.js";
import { refuseDeepNesting } from "./nesting.js";
import { Outline } from "./outline.js";
import type { Parsed } from "./proposal.js";
import { findRuns, kinshipOf } from "./runs.js";
import { type Container, type Context, type Place, placeAt, type Scope } from "./scope.js";
import { headingKinship, measureMargin } from "./sections.js";

/** Is told the first line of each block that was read, with a value that is the same for the members of one run. */
export type Observer = (line: number, run: object | undefined) => void;

function readBody(
  { lines: all, habits }: Facts,
  answers: Answers,
  doubts: Doubts,
  observe?: Observer,
): Block[] {
  const lines = answers.withStandIns(all);
  let count = 0;
  const context: Context = {
    ...habits,
    outline: new Outline(),
    lastLine: lines.at(-1)?.number ?? 0,
    answerAt: (line) => answers.at(line)?.as ?? (line.patchLength > 0 ? "literal" : undefined),
    readingsAt: (scope, at) => readingsOf(placeAt(scope, at)),
    parseWithin: (parent, container, inside, margin) =>
      readAll(scopeOf(container, inside, margin, parent)),
  };

  function scopeOf(
    container: Container,
    inside: Measured[],
    margin: number,
    parent?: Scope,
  ): Scope {
    const runs = findRuns(inside, container === "document" ? headingKinship : kinshipOf);
    const [depth, outerMargin] = parent
      ? [parent.depth + 1, Math.min(margin, parent.outerMargin)]
      : [0, margin];
    const isInCell = container === "cell" || parent?.isInCell === true;
    return {
      context,
      container,
      isInCell,
      depth,
      lines: inside,
      margin,
      outerMargin,
      runs,
      blocks: [],
    };
  }

  function readAnswered(
    { scope, at }: Place,
    held: Measured[],
    as: Answer["as"],
  ): Parsed | undefined {
    const blocks = readWhole(
      { ...scope, lines: held, runs: findRuns(held, kinshipOf), blocks: [] },
      as,
    );
    return blocks && [blocks, at + 1];
  }

  function readBest(place: Place): Parsed {
    const proposals = readingsOf(place);
    const answered = answers.apply(place, proposals[0]);
    const [blocks, end] = (answered ?? proposals[0])?.build() ?? [[], place.at + 1];
    if (answered) doubts.settle(place, answered === proposals[0]);
    else doubts.record(place, proposals, blocks[0]?.last ?? place.line.number);
    return [blocks, end];
  }

  /** Adds the block that begins here to its scope, and returns the index of the line after it. */
  function read(place: Place): number {
    checkNesting(place.scope.depth, place.line.number);
    const whole = answers.applyExtent(place, (held, as) => readAnswered(place, held, as));
    if (whole) doubts.settle(place, false);
    const [blocks, end] = whole ?? readBest(place);
    for (const block of blocks) place.scope.blocks.push(block);
    if (blocks[0]?.kind === "table") doubts.dropWithin(blocks[0]);
    count += blocks[0]?.kind === "table" ? blocks[0].rows.flatMap(({ cells }) => cells).length : 1;
    checkCount("blocks and table cells", count, place.line.number);
    observe?.(place.line.number, place.run);
    return end;
  }

  function readAll(scope: Scope): Block[] {
    for (let at = 0; at < scope.lines.length; ) at = read(placeAt(scope, at));
    // An array that has grown keeps spare room, and a document may have very many of these.
    return scope.blocks.slice();
  }

  // Titles are found first and each section is read apart, so that no mistake outlives its section.
  const document = scopeOf("document", lines, habits.bodyIndent);
  for (let from = 0, at = 0; at <= lines.length; at = Math.max(at + 1, from)) {
    const place = at < lines.length ? placeAt(document, at) : undefined;
    const best = place?.run && readingsOf(place)[0];
    if (place && !answers.opensSection(place, best)) continue;
    const margin = from > 0 ? document.margin : measureMargin(document, 0, 0);
    for (const block of readAll(scopeOf("section", lines.slice(from, at), margin)))
      document.blocks.push(block);
    if (place) from = read(place);
  }
  return document.blocks;
}

/** Reads the body into blocks. Close calls, and answers that could not be used, join the diagnostics. */
export function parse(
  facts: Facts,
  given: Answer[],
  diagnostics: Diagnostic[],
  observe?: Observer,
): Block[] {
  refuseDeepNesting(facts.lines);
  const anchors = new Anchors(facts.lines);
  const answers = new Answers(given, anchors);
  const doubts = new Doubts();
  const blocks = readBody(facts, answers, doubts, observe);
  // The lines of an extent that could not be used are missing from the blocks, so all is read again without it.
  const failed = answers.failedExtents();
  diagnostics.push(
    ...(failed.size > 0 ? failed.values() : [...answers.report(), ...doubts.report(anchors)]),
  );
  return failed.size > 0
    ? parse(
        facts,
        given.filter((answer) => !failed.has(answer)),
        diagnostics,
        observe,
      )
    : blocks;
}
