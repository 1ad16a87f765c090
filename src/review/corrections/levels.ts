import type { Change } from "../../config/changes.js";
import { DEEPEST_LEVEL } from "../../config/validate.js";
import type { Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import type { Correction } from "./correction.js";
import type { Drafter } from "./drafter.js";

function retitle(drafter: Drafter, title: Part, level: number): Change[] {
  const lines = drafter.sheet.answers.get(title.first)?.[0]?.lines;
  return drafter.answer(title, { as: "title", level: Math.min(level, DEEPEST_LEVEL), lines });
}

/** The subsections of these titles move with them, and the other titles stay where they are. */
function moveSubsections(drafter: Drafter, after: Sheet, moved: Part[], by: number): Change[] {
  const changes: Change[] = [];
  /** The level of the moved title whose section this is. */
  let openLevel: number | undefined;
  for (const title of drafter.sheet.parts.values()) {
    if (title.level === undefined) continue;
    const isWithin = openLevel !== undefined && title.level > openLevel;
    if (!isWithin) openLevel = moved.includes(title) ? title.level : undefined;
    const level = openLevel === undefined ? title.level : title.level + by;
    if (after.parts.get(title.first)?.level !== level)
      changes.push(...retitle(drafter, title, level));
  }
  return changes;
}

export function moveToLevel(
  drafter: Drafter,
  selected: Part,
  titles: Part[],
  level: number,
): Correction {
  const subject = titles.length > 1 ? `${titles.length} titles` : `Line ${selected.first}`;
  return {
    ways: [titles.flatMap((title) => retitle(drafter, title, level))],
    isDone: (after) => after.parts.get(selected.first)?.level === level,
    steady: (after) => moveSubsections(drafter, after, titles, level - (selected.level ?? level)),
    done: `${subject}: level ${level}`,
    refusal: "A title is at most one level below the title before it.",
  };
}
