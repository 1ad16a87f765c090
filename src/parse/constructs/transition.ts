import { spanOf } from "../../document.js";
import { weigh } from "../evidence.js";
import type { Parsed, Place, Proposal } from "../scope.js";

const SHORTEST_RULE = 4;

/** A rule between two passages. reST allows none at the start of a section, at the very end, or inside a block. */
export function proposeTransition({ scope, at, line, below, forced }: Place): Proposal | undefined {
  if (forced || scope.depth > 0 || line.form !== "rule" || line.text.length < SHORTEST_RULE) return undefined;
  const above = scope.blocks.at(-1)?.kind;
  if (!above || above === "title" || above === "transition" || line.number === scope.context.lastLine) return undefined;
  const weight = weigh(0, [
    [9, "it is a rule between two passages", true],
    [-9, "it is the top of a drawing", below?.gap === 0 && (below.codeness > 0 || below.hasColumnGap)],
  ]);
  const build = (): Parsed => ({ blocks: [{ kind: "transition", ...spanOf([line]) }], end: at + 1 });
  return { reading: "paragraph", ...weight, build };
}
