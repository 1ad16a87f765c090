import type { Diagnostic } from "../diagnostics.js";
import type { Block, Line } from "../document.js";
import { checkNesting } from "../limits.js";
import type { Answer } from "../options.js";
import { Anchors } from "./anchors.js";
import { placeAnswers, staleAnswer } from "./answers.js";
import { best, proposalsAt } from "./constructs.js";
import { type CloseCall, closeRival, MOST_DOUBTS, reportDoubts } from "./doubts.js";
import { measureDocument, measureMargin } from "./measure.js";
import { refuseDeepNesting } from "./nesting.js";
import { Outline } from "./outline.js";
import type { Context, Parsed, Place, Scope } from "./scope.js";

interface Parser {
  /** The answers not yet used, by line. */
  answers: Map<number, Answer>;
  /** The lines that an answer has settled. */
  settled: Set<number>;
  closeCalls: CloseCall[];
  diagnostics: Diagnostic[];
}

function readAsAnswered(parser: Parser, place: Place, answer: Answer): Parsed | undefined {
  parser.answers.delete(place.line.number);
  const asked = (candidate: Place) => proposalsAt(candidate).filter((proposal) => proposal.reading === answer.as);
  const own = proposalsAt(place);
  // To accept our reading must change nothing, so it is built as it would have been.
  const accepts = best(own).reading === answer.as && (answer.level ?? best(own).level) === best(own).level;
  const fitting = accepts ? own : asked({ ...place, forced: true, level: answer.level });
  if (fitting.length === 0) {
    parser.diagnostics.push(staleAnswer(answer, place.line.number, "does not fit that passage"));
    return undefined;
  }
  parser.settled.add(place.line.number);
  return best(fitting).build();
}

function readByEvidence(parser: Parser, place: Place): Parsed {
  const proposals = proposalsAt(place);
  const taken = best(proposals);
  const parsed = taken.build();
  const runnerUp = closeRival(taken, proposals);
  const first = place.line.number;
  const { container } = place.scope;
  // A block that opens a list item or a quotation shares its line, and an answer there would mean the outer one.
  const isAnswerable = place.at > 0 || container === "body" || (place.line.gap > 0 && container !== "quote");
  if (runnerUp && isAnswerable && parser.closeCalls.length < MOST_DOUBTS && !parser.settled.has(first)) {
    parser.closeCalls.push({ taken, runnerUp, first, last: parsed.blocks[0]?.last ?? first });
  }
  return parsed;
}

function parseScope(parser: Parser, scope: Scope): Block[] {
  const inherited = scope.blocks.length;
  for (let at = 0, line = scope.lines[0]; line; line = scope.lines[at]) {
    checkNesting(scope.depth, line.number);
    const place = { scope, at, line, forced: false };
    const answer = parser.answers.get(line.number);
    const parsed = (answer && readAsAnswered(parser, place, answer)) ?? readByEvidence(parser, place);
    for (const block of parsed.blocks) scope.blocks.push(block);
    at = parsed.end;
  }
  return scope.blocks.slice(inherited);
}

function createContext(parser: Parser, lines: Line[]): Context {
  const context: Context = {
    ...measureDocument(lines),
    outline: new Outline(),
    inNotesSection: false,
    isAnswered: (line) => parser.answers.has(line.number),
    parseWithin(parent, container, inside, margin) {
      const blocks = container === "continuation" ? parent.blocks.slice(-1) : [];
      const depth = parent.depth + 1;
      const outerMargin = Math.min(margin, parent.margin + 1);
      return parseScope(parser, { context, container, depth, lines: inside, margin, outerMargin, blocks });
    },
  };
  return context;
}

/** Reads the body into blocks. Close calls, and answers that could not be used, join the diagnostics. */
export function parse(lines: Line[], answers: Answer[], diagnostics: Diagnostic[]): Block[] {
  refuseDeepNesting(lines);
  const anchors = new Anchors(lines);
  const placed = placeAnswers(answers, anchors, diagnostics);
  const parser: Parser = { answers: placed, settled: new Set(), closeCalls: [], diagnostics };
  const context = createContext(parser, lines);
  const scope: Scope = { context, container: "body", depth: 0, lines, margin: 0, outerMargin: 0, blocks: [] };
  scope.margin = scope.outerMargin = lines[0]?.indent ? measureMargin(scope, 0, 0) : context.bodyIndent;
  const blocks = parseScope(parser, scope);
  for (const [line, answer] of placed) diagnostics.push(staleAnswer(answer, line, "names a line inside a passage"));
  diagnostics.push(...reportDoubts(parser.closeCalls, anchors));
  return blocks;
}
