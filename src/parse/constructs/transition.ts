import { spanOf } from "../../document.js";
import { type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";

const SHORTEST_RULE = 4;

/** A rule under a title, at the very end or inside a block parts no two passages: it is drawing. */
export function proposeTransition({ scope, at, line, below, forced }: Place): Proposal | undefined {
  if (forced || scope.depth > 0 || line.form !== "rule" || line.text.length < SHORTEST_RULE)
    return undefined;
  const above = scope.blocks.at(-1)?.kind ?? "title";
  if (above === "title" || above === "transition" || line.number === scope.context.lastLine)
    return undefined;
  return propose(
    "paragraph",
    () => [[{ kind: "transition", rule: line, ...spanOf([line]) }], at + 1],
    0,
    [
      [
        9,
        "it is a rule between two passages",
        below?.gap !== 0 || (below.codeness < 0 && !below.hasColumnGap),
      ],
    ],
  );
}
