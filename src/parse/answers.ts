import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import type { Answer } from "../options.js";
import type { Anchors } from "./anchors.js";
import { readingsOf } from "./choose.js";
import type { Place, Proposal } from "./scope.js";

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

  /** The proposal that an answer asks for here, given those that the evidence made. */
  apply(place: Place, [best]: Proposal[]): Proposal | undefined {
    const { line, run } = place;
    const own = this.at(line);
    const answer = own ?? run?.answer;
    if (!answer) return undefined;
    this.waiting.delete(line.number);
    if (run && own?.run) run.answer = own;
    // To accept our reading must change nothing, so it is built as it would have been.
    if (best?.reading === answer.as && (answer.level ?? best.level) === best.level) return best;
    const asked = readingsOf({ ...place, forced: true, level: answer.level });
    const fitting = asked.find(({ reading }) => reading === answer.as);
    if (own && !fitting) this.reportStale(own, line.number, "does not fit that passage");
    return fitting;
  }

  reportUnused(): void {
    for (const [line, answer] of this.waiting) this.reportStale(answer, line, "names a line inside a passage");
  }
}
