import type { Diagnostic } from "../diagnostics.js";
import type { Block } from "../document.js";
import type { Facts } from "../measure/index.js";
import type { Answer } from "../options.js";
import { Anchors } from "../text/anchors.js";
import { Answers } from "./answers/index.js";
import { Choices } from "./doubts/choices.js";
import { findDoubts } from "./doubts/index.js";
import { Driver, type Observer, type Witness } from "./driver.js";
import { refuseDeepNesting } from "./nesting.js";

/** Reads a body into blocks. Doubts, and answers that were of no use, join the diagnostics. */
export function parse(
  facts: Facts,
  given: Answer[],
  diagnostics: Diagnostic[],
  observe?: Observer,
  witness?: Witness,
): Block[] {
  refuseDeepNesting(facts.lines);
  const anchors = new Anchors(facts.lines);
  const answers = new Answers(given, anchors);
  const choices = new Choices();
  const driver = new Driver(facts.habits, answers, choices, observe, witness);
  const blocks = driver.readDocument(answers.withStandIns(facts.lines));
  const failed = answers.failedExtents();
  if (failed.size === 0) {
    diagnostics.push(...answers.report(), ...findDoubts(facts.lines, blocks, choices, anchors));
    return blocks;
  }
  // The lines that such an answer hid are missing from the blocks, so all is read again without it.
  diagnostics.push(...failed.values());
  const usable = given.filter((answer) => !failed.has(answer));
  return parse(facts, usable, diagnostics, observe, witness);
}
