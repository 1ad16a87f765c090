import type { Change } from "../../config/changes.js";
import type { Brackets } from "../../document.js";
import type { BracketReading, Marking } from "../../options.js";
import { BRACKET_NAMES, type Correction } from "./correction.js";
import { type Drafter, wordPlaceIn } from "./drafter.js";

/** A word or a phrase of the page: the `nth` of its kind in the texts that begin on `line`. */
export interface Word {
  text: string;
  line: number;
  nth: number;
  /** What it could be made. A selection that is partly code could be made either. */
  choices: Marking[];
}

export type Reach = "here" | "file" | "everywhere";

const REFUSALS: Record<Marking, string> = {
  plain: "The author marked this as code, or it is part of a longer literal.",
  code: "Only whole words outside links and emphasis can be code.",
};

/** To choose the reading that brackets have already is to settle the doubt about them. */
export function readBrackets(
  { sheet, file }: Drafter,
  { text, line, nth }: Brackets,
  as: BracketReading,
): Correction {
  const at = wordPlaceIn(sheet, text, { line, nth });
  const isChosen = (other: Brackets): boolean =>
    other.line === line && other.text === text && other.nth === nth;
  return {
    ways: [[{ kind: "word", file, at, value: { ...at, as } }]],
    isDone: (after) => after.brackets.find(isChosen)?.reading === as,
    done: `${text}: ${BRACKET_NAMES[as].toLowerCase()}`,
    refusal: "These brackets cannot be read in that way.",
  };
}

export function markWord(
  { sheet, file }: Drafter,
  word: Word,
  as: Marking,
  reach: Reach,
): Correction {
  const { text } = word;
  const at = wordPlaceIn(sheet, text, word);
  const local = (sheet.options.words ?? []).filter((choice) => choice.text === text);
  const cleared = local.map(({ as: _, ...place }): Change => ({ kind: "word", file, at: place }));
  const ways: Record<Reach, Change[]> = {
    here: [{ kind: "word", file, at, value: { ...at, as } }],
    file: [...cleared, { kind: "code", file, text, value: as }],
    everywhere: [...cleared, { kind: "code", file, text }, { kind: "code", text, value: as }],
  };
  return {
    ways: [ways[reach]],
    isDone: (after) => after.result.text !== sheet.result.text,
    done: `“${text}” is ${as} ${reach === "file" ? "in this file" : reach}`,
    refusal: REFUSALS[as],
  };
}
