import { BRACKET_READINGS, type BracketReading } from "../../options.js";
import { BRACKET_NAMES } from "../corrections/correction.js";
import { readBrackets } from "../corrections/words.js";
import type { Part } from "../parts.js";
import type { BracketsInText } from "../sheet.js";
import { make } from "./dom.js";
import type { Subject } from "./panel.js";

const KEYS: Record<BracketReading, string> = { citation: "t", "not-citation": "o" };
/** How much of the text before some brackets is quoted, to tell them from others. */
const QUOTED_LENGTH = 24;

function quoted({ passage, start, text }: BracketsInText): HTMLElement {
  const from = Math.max(start - QUOTED_LENGTH, 0);
  const lead = passage.slice(from, start);
  const words = from > 0 ? `…${lead.slice(lead.search(/\s/) + 1).trimStart()}` : lead;
  return make("p", {}, words, make("strong", {}, text));
}

function rowOf(
  { drafter, offer }: Subject,
  brackets: BracketsInText,
  hasKeys: boolean,
): HTMLElement {
  const buttons = BRACKET_READINGS.map((as) =>
    offer(hasKeys ? KEYS[as] : "", BRACKET_NAMES[as], () => readBrackets(drafter, brackets, as), {
      answers: true,
      isPressed: as === brackets.reading,
    }),
  );
  return make(
    "div",
    { class: "brackets", role: "group", "aria-label": brackets.text },
    quoted(brackets),
    make("div", { class: "group" }, ...buttons),
  );
}

/** Asks about the first brackets of a part that are in doubt. */
export function bracketQuestion(
  { sheet, drafter, offer }: Subject,
  part: Part,
): HTMLElement | undefined {
  const brackets = sheet.bracketsIn(part).find(({ isDoubtful }) => isDoubtful);
  if (!brackets) return undefined;
  const other = brackets.reading === "citation" ? "a value" : "a citation";
  return make(
    "p",
    { class: "doubt" },
    make("span", { title: brackets.because }, `In doubt: ${brackets.text} may be ${other}.`),
    offer("Enter", "Keep", () => readBrackets(drafter, brackets, brackets.reading), {
      answers: true,
    }),
  );
}

/** A row for each pair that names notes. The keys are for the first in doubt, or else the first. */
export function bracketChoices(subject: Subject, part: Part): HTMLElement[] {
  const all = subject.sheet.bracketsIn(part);
  const keyed = all.find(({ isDoubtful }) => isDoubtful) ?? all[0];
  return all.map((brackets) => rowOf(subject, brackets, brackets === keyed));
}
