import { spanOf } from "../../document.js";
import { type Construct, DECISIVE, type Evidence } from "../construct.js";
import type { Place } from "../place.js";

const SHORTEST_RULE = 4;

/** A rule under a title, at the very end or inside a block parts no two passages. */
function couldStand({ scope, line, previous }: Place): boolean {
  if (line.form !== "rule" || line.text.length < SHORTEST_RULE || scope.depth > 0) return false;
  const followsText = previous !== undefined && previous !== "title" && previous !== "transition";
  return followsText && line.number !== scope.habits.lastLine;
}

/** A rule directly over code or columns is part of a drawing. */
function partsPassages({ below }: Place): boolean {
  return below?.gap !== 0 || !below.isLaidOut;
}

const EVIDENCE: Evidence[] = [
  // "----------" with a blank line on each side
  { because: "it is a rule between two passages", weight: DECISIVE, holds: partsPassages },
];

export const transition: Construct = {
  name: "transition",
  reading: "paragraph",
  couldStand,
  find: ({ line }) => line,
  prior: 0,
  evidence: EVIDENCE,
  build: ({ at, line }) => ({
    blocks: [{ kind: "transition", rule: line, ...spanOf([line]) }],
    end: at + 1,
  }),
};
