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
import { type Container, type Context, type Place, placeAt, type Scope } from "./scope.js";
import { headingKinship, measureMargin } from "./sections.js";

/** Reads the body into blocks. Close calls, and answers that could not be used, join the diagnostics. */
export function parse({ lines, habits }: Facts, given: Answer[], diagnostics: Diagnostic[]): Block[] {
  refuseDeepNesting(lines);
  const anchors = new Anchors(lines);
  const answers = new Answers(given, anchors, diagnostics);
  const doubts = new Doubts();
  const context: Context = {
    ...habits,
    outline: new Outline(),
    lastLine: lines.at(-1)?.number ?? 0,
    answerAt: (line) => answers.at(line)?.as,
    readingsAt: (scope, at) => readingsOf(placeAt(scope, at)),
    parseWithin: (parent, container, inside, margin) => readAll(scopeOf(container, inside, margin, parent)),
  };

  function scopeOf(container: Container, inside: Measured[], margin: number, parent?: Scope): Scope {
    const runs = findRuns(inside, container === "document" ? headingKinship : kinshipOf);
    const [depth, outerMargin] = parent ? [parent.depth + 1, Math.min(margin, parent.outerMargin)] : [0, margin];
    return { context, container, depth, lines: inside, margin, outerMargin, runs, blocks: [] };
  }

  /** Adds the block that begins here to its scope, and returns the index of the line after it. */
  function read(place: Place): number {
    checkNesting(place.scope.depth, place.line.number);
    const proposals = readingsOf(place);
    const answered = answers.apply(place, proposals[0]);
    const [blocks, end] = (answered ?? proposals[0])?.build() ?? [[], place.at + 1];
    if (answered) doubts.settle(place, answered === proposals[0]);
    else doubts.record(place, proposals, blocks[0]?.last ?? place.line.number);
    for (const block of blocks) place.scope.blocks.push(block);
    return end;
  }

  function readAll(scope: Scope): Block[] {
    for (let at = 0; at < scope.lines.length; ) at = read(placeAt(scope, at));
    return scope.blocks;
  }

  // Titles are found first and each section is read apart, so that no mistake outlives its section.
  const document = scopeOf("document", lines, habits.bodyIndent);
  for (let from = 0, at = 0; at <= lines.length; at = Math.max(at + 1, from)) {
    const place = at < lines.length ? placeAt(document, at) : undefined;
    const best = place?.run && readingsOf(place)[0];
    if (place && (best?.reading !== "title" || answers.overrules(place, best))) continue;
    const margin = from > 0 ? document.margin : measureMargin(document, 0, 0);
    for (const block of readAll(scopeOf("section", lines.slice(from, at), margin))) document.blocks.push(block);
    if (place) from = read(place);
  }
  answers.reportUnused();
  diagnostics.push(...doubts.report(anchors));
  return document.blocks;
}
