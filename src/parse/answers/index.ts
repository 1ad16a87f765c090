import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Line } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import type { Answer } from "../../options.js";
import type { Anchors } from "../../text/anchors.js";
import { type Built, build, levelOf, type Proposal } from "../construct.js";
import { type Place, readingsAt } from "../place.js";
import { readExtent, standIn } from "./extents.js";
import { impose } from "./impose.js";

/** In place of the passage of an answer that a sibling gave, which is never stale. */
const INHERITED = "";

export interface Answered {
  built: Built;
  /** The answer asked for the reading that had won anyway. */
  isAccepted: boolean;
}

/** An answer that gives a number of lines, and those lines. */
interface Extent {
  answer: Answer;
  lines: Measured[];
}

function stale({ as, passage }: Answer, line: number, why: string): Diagnostic {
  return diagnostic("stale-answer", line, `the answer "${as}" for "${passage}" ${why}`);
}

function agrees(answer: Answer, best: Proposal): boolean {
  if (answer.as !== best.construct.reading) return false;
  return answer.level === undefined || answer.level === levelOf(best);
}

/** The user's answers that are still to be used. One that cannot be is reported. */
export class Answers {
  /** Both by the number of the first line. An entry goes when a block has used it. */
  private readonly waiting = new Map<number, Answer>();
  private readonly extents = new Map<number, Extent>();
  private readonly diagnostics: Diagnostic[] = [];

  constructor(answers: Answer[], anchors: Anchors) {
    for (const answer of answers) {
      const line = anchors.locate(answer);
      if (typeof line === "number") this.waiting.set(line, answer);
      else this.diagnostics.push(stale(answer, line.near, line.why));
    }
  }

  at(line: Line | undefined): Answer | undefined {
    return line && this.waiting.size > 0 ? this.waiting.get(line.number) : undefined;
  }

  /** The lines, with one in the place of all those of each extent. */
  withStandIns(lines: Measured[]): Measured[] {
    if (this.waiting.size === 0) return lines;
    let hiddenUpTo = 0;
    return lines.flatMap((line, at) => {
      if (at < hiddenUpTo) return [];
      const answer = this.at(line);
      if (!answer?.lines) return line;
      hiddenUpTo = at + answer.lines;
      const own = lines.slice(at, hiddenUpTo);
      this.extents.set(line.number, { answer, lines: own });
      return standIn(line, own, answer.as);
    });
  }

  /** An answer for a run that overrules us passes to the later members that we read alike. */
  private passToRun(place: Place, answer: Answer, best: Proposal): void {
    if (!answer.run || !place.run || agrees(answer, best)) return;
    const inherited = { as: answer.as, level: answer.level, passage: INHERITED };
    for (const at of place.run.members) {
      const member = place.lines[at];
      if (at <= place.at || !member || this.at(member)) continue;
      const isAlike = readingsAt(place, at)[0]?.construct.reading === best.construct.reading;
      if (isAlike) this.waiting.set(member.number, inherited);
    }
  }

  /** Whether a title stands here that ends all that is open. */
  opensSection(place: Place, best: Proposal | undefined): boolean {
    const answer = this.at(place.line);
    const isTitle = best?.construct.reading === "title";
    if (!answer) return isTitle;
    if (isTitle) this.passToRun(place, answer, best);
    // Any other title that the user asks for is a subtitle, and is read with its section.
    return answer.as === "title" && (isTitle || this.extents.has(place.line.number));
  }

  /** The block that an answer asks for here, if there is an answer and it fits. */
  apply(place: Place, best: Proposal): Answered | undefined {
    const answer = this.at(place.line);
    if (!answer) return undefined;
    const { number } = place.line;
    const extent = this.extents.get(number);
    this.waiting.delete(number);
    if (!extent && agrees(answer, best)) return { built: build(best), isAccepted: true };
    if (!extent || answer.as === "title") this.passToRun(place, answer, best);
    const built = extent ? readExtent(place, answer, extent.lines) : impose(place, answer);
    if (built) {
      this.extents.delete(number);
      return { built, isAccepted: false };
    }
    if (answer.passage !== INHERITED)
      this.diagnostics.push(stale(answer, number, "does not fit that passage"));
    return undefined;
  }

  /** The answers whose lines were hidden, and then taken by no block. */
  failedExtents(): Map<Answer, Diagnostic> {
    const failed = new Map<Answer, Diagnostic>();
    for (const [line, { answer }] of this.extents)
      failed.set(answer, stale(answer, line, "does not fit those lines"));
    return failed;
  }

  report(): Diagnostic[] {
    const unused = [...this.waiting].filter(([, { passage }]) => passage !== INHERITED);
    return [
      ...this.diagnostics,
      ...unused.map(([line, answer]) => stale(answer, line, "names a line inside a passage")),
    ];
  }
}
