// Step 2: the one table of rules. The first that holds for a word decides it.
import { asCode, type Unit } from "../units.js";
import type { Passage, Word } from "../words.js";
import { SHAPE_RULES, verdictOn } from "./by-shape.js";
import { COMPOUND_RULES } from "./compounds.js";
import { EXPRESSION_RULE, joinBrackets } from "./expressions.js";
import { ENGLISH_RULES, SENTENCE_RULES } from "./in-sentence.js";
import { PHRASE_RULES } from "./phrases.js";
import { QUOTATION_RULES, quotationAt } from "./quoted.js";
import type { Rule, Sighting } from "./rule.js";

/** A rule of shape, as one of the table. Its verdict is remembered, since other rules ask for it too. */
function inTable(rule: (typeof SHAPE_RULES)[number], at: number): Rule {
  return {
    ...rule,
    holds: ({ whole, vocabulary }) => verdictOn(whole.unit.text, vocabulary).ruleAt === at,
  };
}

export const RULES: Rule[] = [
  EXPRESSION_RULE,
  ...QUOTATION_RULES,
  ...PHRASE_RULES,
  ...ENGLISH_RULES,
  ...SHAPE_RULES.map(inTable),
  ...SENTENCE_RULES,
  ...COMPOUND_RULES,
];

export function sightingOf(
  { text, uncited, vocabulary }: Passage,
  word: Word,
  from: number,
): Sighting {
  const whole = joinBrackets({ text, uncited, vocabulary }, word);
  const { shape } = verdictOn(whole.unit.text, vocabulary);
  return {
    text,
    uncited,
    vocabulary,
    word,
    from,
    whole,
    shape,
    quotation: quotationAt(text, word, from),
  };
}

export const isAsked = ({ shapes }: Rule, { shape }: Sighting): boolean =>
  shapes?.includes(shape) ?? true;

/** The units that the first rule finds, each with the name of that rule. */
export function applyRules(sighting: Sighting): Unit[] {
  for (const rule of RULES) {
    const found = isAsked(rule, sighting) && rule.holds(sighting);
    if (!found) continue;
    const units = found === true ? [sighting.whole.unit] : [found].flat();
    for (const unit of units) {
      unit.rule = rule.name;
      if (!rule.keepsPlain) asCode(unit, rule.name);
    }
    return units;
  }
  return [];
}
