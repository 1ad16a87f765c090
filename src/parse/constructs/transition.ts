import { spanOf } from "../../document.js";
import { type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";

const SHORTEST_RULE = 4;

/** reST allows no transition at the start of a section, at the very end, or inside a block. */
export function proposeTransition({ scope, at, line, below, forced }: Place): Proposal | undefined {
  if (forced || scope.depth > 0 || line.form !== "rule" || line.text.length < SHORTEST_RULE)
    return undefined;
  const above = scope.blocks.at(-1)?.kind ?? "title";
  if (above === "title" || above === "transition" || line.number === scope.context.lastLine)
    return undefined;
  return propose("paragraph", () => [[{ kind: "transition", ...spanOf([line]) }], at + 1], 0, [
    [
      9,
      "it is a rule between two passages",
      below?.gap !== 0 || (below.codeness < 0 && !below.hasColumnGap),
    ],
  ]);
}
