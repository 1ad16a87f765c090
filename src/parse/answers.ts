import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Answer } from "../options.js";
import type { Anchors } from "./anchors.js";

export function staleAnswer(answer: Answer, line: number, why: string): Diagnostic {
  return diagnostic("stale-answer", line, `the answer "${answer.as}" for "${answer.passage}" ${why}`);
}

/** The answers by the line that each names. One that names no line, or several, is reported. */
export function placeAnswers(answers: Answer[], anchors: Anchors, diagnostics: Diagnostic[]): Map<number, Answer> {
  const placed = new Map<number, Answer>();
  for (const answer of answers) {
    const found = anchors.find(answer.passage);
    const line = found[(answer.occurrence ?? 1) - 1];
    if (line === undefined) {
      diagnostics.push(staleAnswer(answer, 1, "matches no passage"));
    } else if (found.length > 1 && answer.occurrence === undefined) {
      diagnostics.push(staleAnswer(answer, line, `matches ${found.length} passages; give its "occurrence"`));
    } else {
      placed.set(line, answer);
    }
  }
  return placed;
}
