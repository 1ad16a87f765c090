import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { Line } from "../document.js";
import type { Measured } from "../measure/line.js";
import type { Answer, Reading } from "../options.js";
import type { Anchors } from "../text/anchors.js";
import { readingsOf } from "./choose.js";
import { standIn } from "./extents.js";
import type { Parsed, Proposal } from "./proposal.js";
import type { Place } from "./scope.js";

/** In place of the passage of an answer that a sibling gave, which is never stale. */
const INHERITED = "";

function stale({ as, passage }: Answer, line: number, why: string): Diagnostic {
  return diagnostic("stale-answer", line, `the answer "${as}" for "${passage}" ${why}`);
}

/** The user's answers that are still to be used. One that cannot be is reported. */
export class Answers {
  private readonly waiting = new Map<number, Answer>();
  /** By their first line, the answers that give a number of lines, until a block has taken those. */
  private readonly extents = new Map<number, [Answer, Measured[]]>();
  private readonly diagnostics: Diagnostic[] = [];

  constructor(answers: Answer[], anchors: Anchors) {
    for (const answer of answers) {
      const line = anchors.locate(answer);
      if (typeof line === "number") this.waiting.set(line, answer);
      else this.diagnostics.push(stale(answer, line.near, line.why));
    }
  }

  at(line: Line): Answer | undefined {
    return this.waiting.get(line.number);
  }

  /** The lines, with one in the place of all those of each extent. */
  withStandIns(lines: Measured[]): Measured[] {
    let taken = 0;
    if (this.waiting.size === 0) return lines;
    return lines.flatMap((line, at) => {
      const answer = this.at(line);
      if (at < taken || !answer?.lines) return at < taken ? [] : line;
      taken = at + answer.lines;
      const held: [Measured, ...Measured[]] = [line, ...lines.slice(at + 1, taken)];
      this.extents.set(line.number, [answer, held]);
      return standIn(held, answer.as);
    });
  }

  /** Whether the user overrules the best reading here. An answer for a run then passes to the members read alike. */
  private overrules({ scope, at, line, run }: Place, best: Proposal | undefined): boolean {
    const answer = this.at(line);
    const agrees = best?.reading === answer?.as && (answer?.level ?? best?.level) === best?.level;
    if (!answer || (agrees && !answer.lines)) return false;
    for (const member of (answer.run && !agrees && run?.members.filter((other) => other > at)) ||
      []) {
      const { number = 0 } = scope.lines[member] ?? {};
      const isAlike = scope.context.readingsAt(scope, member)[0]?.reading === best?.reading;
      const inherited = { as: answer.as, level: answer.level, passage: INHERITED };
      if (isAlike && !this.waiting.has(number)) this.waiting.set(number, inherited);
    }
    return true;
  }

  /** Whether a title stands here that ends all that is open. One that the user asks for does, even within a list. */
  opensSection(place: Place, best: Proposal | undefined): boolean {
    const answer = this.at(place.line);
    if (answer && best?.reading === "title") this.overrules(place, best);
    return answer && (answer.lines || best?.reading === "title")
      ? answer.as === "title"
      : best?.reading === "title";
  }

  /** The block that takes just the lines that an answer gives here. */
  applyExtent(
    { line }: Place,
    read: (lines: Measured[], as: Reading) => Parsed | undefined,
  ): Parsed | undefined {
    const [answer, held = []] = this.extents.get(line.number) ?? [];
    if (!answer || answer.as === "title" || !this.waiting.delete(line.number)) return undefined;
    const parsed = read(held, answer.as);
    if (parsed) this.extents.delete(line.number);
    return parsed;
  }

  /** The proposal that an answer asks for here. To accept our reading changes nothing: it is built as it would be. */
  apply(place: Place, best: Proposal | undefined): Proposal | undefined {
    const { number } = place.line;
    const answer = this.at(place.line);
    const isForced = this.overrules(place, best);
    this.waiting.delete(number);
    if (!answer || !isForced) return answer && best;
    const forced = { level: answer.level, last: this.extents.get(number)?.[1].at(-1)?.number };
    const fitting = readingsOf({ ...place, forced }).find(({ reading }) => reading === answer.as);
    if (fitting) this.extents.delete(number);
    else if (answer.passage !== INHERITED)
      this.diagnostics.push(stale(answer, number, "does not fit that passage"));
    return fitting;
  }

  failedExtents(): Map<Answer, Diagnostic> {
    return new Map(
      [...this.extents].map(([line, [answer]]) => [
        answer,
        stale(answer, line, "does not fit those lines"),
      ]),
    );
  }

  report(): Diagnostic[] {
    const unused = [...this.waiting].filter(([, { passage }]) => passage !== INHERITED);
    return [
      ...this.diagnostics,
      ...unused.map(([line, answer]) => stale(answer, line, "names a line inside a passage")),
    ];
  }
}
