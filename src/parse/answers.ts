import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import type { Answer } from "../options.js";
import type { Anchors } from "./anchors.js";
import { readingsOf } from "./choose.js";
import type { Proposal } from "./proposal.js";
import type { Place } from "./scope.js";

/** The user's answers that are still to be used. One that cannot be is reported. */
export class Answers {
  private readonly waiting = new Map<number, Answer>();

  constructor(
    answers: Answer[],
    anchors: Anchors,
    private readonly diagnostics: Diagnostic[],
  ) {
    for (const answer of answers) {
      const found = anchors.find(answer.passage);
      const line = found[(answer.occurrence ?? 1) - 1];
      if (line === undefined) this.reportStale(answer, 1, "matches no passage");
      else if (found.length === 1 || answer.occurrence !== undefined) this.waiting.set(line, answer);
      else this.reportStale(answer, line, `matches ${found.length} passages; give its "occurrence"`);
    }
  }

  private reportStale({ as, passage }: Answer, line: number, why: string): void {
    this.diagnostics.push(diagnostic("stale-answer", line, `the answer "${as}" for "${passage}" ${why}`));
  }

  at(line: Line): Answer | undefined {
    return this.waiting.get(line.number);
  }

  /** The answer for a passage: its own, or the one that an earlier member gave for its whole run. */
  ask({ line, run }: Place): Answer | undefined {
    const own = this.at(line);
    if (run && own?.run) run.answer = own;
    return own ?? run?.answer;
  }

  /** The proposal that an answer asks for here, given the one that the evidence chose. */
  apply(place: Place, best: Proposal | undefined): Proposal | undefined {
    const answer = this.ask(place);
    if (!answer) return undefined;
    const isOwn = this.waiting.delete(place.line.number);
    // To accept our reading must change nothing, so it is built as it would have been.
    if (best?.reading === answer.as && (answer.level ?? best.level) === best.level) return best;
    const fitting = readingsOf({ ...place, forced: answer }).find(({ reading }) => reading === answer.as);
    if (isOwn && !fitting) this.reportStale(answer, place.line.number, "does not fit that passage");
    return fitting;
  }

  reportUnused(): void {
    for (const [line, answer] of this.waiting) this.reportStale(answer, line, "names a line inside a passage");
  }
}
