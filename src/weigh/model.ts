// Linear models. Each answer to a question about a line adds a weight to the odds of that line, and
// other weights to the odds of the lines that have it in view.
import type { Facts } from "../measure/index.js";
import { type Answer, type Part, QUESTIONS, type Question } from "./features.js";
import { isPlainProse, QUESTIONS_OF_PLAIN_PROSE } from "./plain-prose.js";
import { eachSpot, type Spot, type Stretch } from "./spot.js";
import { NO_SPELLING, spellingOf } from "./traits.js";
import { type OddsName, VIEWS } from "./views.js";

/** For each line, by its index, the natural logarithm of the odds. Zero is even odds. */
export type Odds = Record<OddsName, Float32Array>;

/** By question and then by answer, a weight for each of the views. A yes or a degree is under "". */
export type Weights = Record<string, Record<string, number[]> | undefined>;

/** Weights are stored as whole numbers of this. */
export const WEIGHT_UNIT = 0.01;

interface Asked {
  question: string;
  ask: Question;
}

const listed = (table: Record<string, Question>): Asked[] =>
  Object.entries(table).map(([question, ask]) => ({ question, ask }));
const ASKED = listed(QUESTIONS);
const ASKED_OF_PLAIN_PROSE = listed(QUESTIONS_OF_PLAIN_PROSE);

/** Gives each answer about a line, but for "no" and "none". */
export function eachAnswer(spot: Spot, visit: (question: string, answer: Answer) => void): void {
  const isPlain = isPlainProse(spot);
  const spelling = isPlain ? NO_SPELLING : spellingOf(spot.line);
  for (const { question, ask } of isPlain ? ASKED_OF_PLAIN_PROSE : ASKED) {
    const answer = ask(spot, spelling);
    if (answer) visit(question, answer);
  }
}

export function nameOf(answer: Answer): string {
  if (Array.isArray(answer)) return answer.join(", ");
  return typeof answer === "string" ? answer : "";
}

export const degreeOf = (answer: Answer): number => (typeof answer === "number" ? answer : 1);

/** The combinations that have been met. To follow their parts is quicker than to join them. */
interface Branch {
  weights: number[] | undefined;
  next: Map<Part, Branch>;
}

interface Table {
  byName: Map<string, number[]>;
  combinations: Branch;
}

const newBranch = (): Branch => ({ weights: undefined, next: new Map() });

function branchOf(root: Branch, parts: Part[]): Branch {
  let branch = root;
  for (const part of parts) {
    let next = branch.next.get(part);
    if (!next) {
      next = newBranch();
      branch.next.set(part, next);
    }
    branch = next;
  }
  return branch;
}

function meanOf(sums: Float32Array, { from, end }: Stretch, view: number): number {
  let sum = 0;
  for (let at = from; at < end; at++) sum += sums[at * VIEWS.length + view] ?? 0;
  return (WEIGHT_UNIT * sum) / (end - from);
}

export class Model {
  private readonly tables = new Map<string, Table>();

  constructor(weights: Weights) {
    for (const [question, answers = {}] of Object.entries(weights))
      this.tables.set(question, {
        byName: new Map(Object.entries(answers)),
        combinations: newBranch(),
      });
  }

  /** One for each of the views; or none, for an answer that the fit met too seldom. */
  weightsOf(question: string, answer: Answer): number[] | undefined {
    const table = this.tables.get(question);
    if (!table || !Array.isArray(answer)) return table?.byName.get(nameOf(answer));
    const branch = branchOf(table.combinations, answer);
    branch.weights ??= table.byName.get(nameOf(answer)) ?? [];
    return branch.weights;
  }

  /** For each line in turn, the sum of the weights of its answers in each view. */
  private sumAnswers(facts: Facts): Float32Array {
    const sums = new Float32Array(facts.lines.length * VIEWS.length);
    const sum = new Float64Array(VIEWS.length);
    const add = (question: string, answer: Answer): void => {
      const weights = this.weightsOf(question, answer);
      if (!weights) return;
      const degree = degreeOf(answer);
      for (let view = 0; view < weights.length; view++)
        sum[view] = (sum[view] ?? 0) + degree * (weights[view] ?? 0);
    };
    eachSpot(facts, (spot) => {
      sum.fill(0);
      eachAnswer(spot, add);
      sums.set(sum, spot.at * VIEWS.length);
    });
    return sums;
  }

  oddsOf(facts: Facts): Odds {
    const sums = this.sumAnswers(facts);
    const even = (): Float32Array => new Float32Array(facts.lines.length);
    const odds = { laidOut: even(), opens: even(), goesOn: even(), anew: even() };
    // Several of the odds have the same lines in view, which are then found once.
    const columns = VIEWS.map((view, nth) => ({ ...view, totals: odds[view.odds], nth }));
    const sights = [...new Set(VIEWS.map(({ linesOf }) => linesOf))].map((linesOf) => ({
      linesOf,
      sharers: columns.filter((column) => column.linesOf === linesOf),
    }));
    eachSpot(facts, (spot) => {
      for (const { linesOf, sharers } of sights) {
        const stretch = linesOf(spot);
        if (stretch.from >= stretch.end) continue;
        for (const { totals, nth } of sharers)
          totals[spot.at] = (totals[spot.at] ?? 0) + meanOf(sums, stretch, nth);
      }
    });
    return odds;
  }
}
