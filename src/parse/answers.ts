import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import type { Answer } from "../options.js";
import type { Anchors } from "./anchors.js";
import { readingsOf } from "./choose.js";
import type { Proposal } from "./proposal.js";
import type { Place } from "./scope.js";

/** In place of the passage of an answer that a sibling gave, which is never stale. */
const INHERITED = "";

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
    if (passage !== INHERITED)
      this.diagnostics.push(diagnostic("stale-answer", line, `the answer "${as}" for "${passage}" ${why}`));
  }

  at(line: Line): Answer | undefined {
    return this.waiting.get(line.number);
  }

  /** Whether the user overrules the best reading here. An answer for a run then passes to the members read alike. */
  overrules({ scope, at, line, run }: Place, best: Proposal | undefined): boolean {
    const answer = this.at(line);
    if (!answer || (best?.reading === answer.as && (answer.level ?? best.level) === best.level)) return false;
    for (const member of (answer.run && run?.members.filter((other) => other > at)) || []) {
      const { number = 0 } = scope.lines[member] ?? {};
      const isAlike = scope.context.readingsAt(scope, member)[0]?.reading === best?.reading;
      if (isAlike && !this.waiting.has(number)) this.waiting.set(number, { ...answer, passage: INHERITED, run: false });
    }
    return true;
  }

  /** The proposal that an answer asks for here. To accept our reading changes nothing: it is built as it would be. */
  apply(place: Place, best: Proposal | undefined): Proposal | undefined {
    const [answer, isForced] = [this.at(place.line), this.overrules(place, best)];
    this.waiting.delete(place.line.number);
    if (!answer || !isForced) return answer && best;
    const fitting = readingsOf({ ...place, forced: answer }).find(({ reading }) => reading === answer.as);
    if (!fitting) this.reportStale(answer, place.line.number, "does not fit that passage");
    return fitting;
  }

  reportUnused(): void {
    for (const [line, answer] of this.waiting) this.reportStale(answer, line, "names a line inside a passage");
  }
}
