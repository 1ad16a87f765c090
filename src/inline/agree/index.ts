// Step 3: one pass in which repeats, variants, series and columns agree.
import { keepWholeWords } from "../edges.js";
import type { Rule } from "../rules/rule.js";
import type { Reading } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { GROUP_RULES } from "./groups.js";
import { REPEAT_RULES, Repeats } from "./repeats.js";
import { markSignatures, markStack, SIGNATURE_RULE, type Stack } from "./stacks.js";
import { WIDENING_RULES, widenLiterals } from "./widen.js";
import { markSeriesIn } from "./word-series.js";

export const AGREEMENT_RULES: Rule<never>[] = [
  SIGNATURE_RULE,
  ...GROUP_RULES,
  ...REPEAT_RULES,
  ...WIDENING_RULES,
];

/** A repeat may mark a series or a column, whose members have repeats in turn. */
const MOST_ROUNDS = 3;

/** What one sentence, series or column has shown to be a name is one throughout the document. */
export function agree(readings: Reading[], stacks: Stack[], vocabulary: Vocabulary): void {
  const repeats = new Repeats(readings, vocabulary);
  markSignatures(stacks);
  let changed = readings.filter(({ units }) => units.length > 0);
  for (let round = 1; round <= MOST_ROUNDS && (round === 1 || changed.length > 0); round++) {
    changed.forEach(markSeriesIn);
    for (const stack of stacks) markStack(stack, vocabulary);
    changed = repeats.markNew();
  }
  for (const reading of changed) reading.units = keepWholeWords(reading.text, reading.units);
  readings.forEach(widenLiterals);
}
