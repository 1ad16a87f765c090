import { spanOf } from "../document.js";
import type { Parsed, Place, Proposal } from "./scope.js";
import { isRule } from "./shapes.js";

const SHORTEST_RULE = 4;

/** A rule between two passages. reST allows none at the start or the end of a section, or inside a block. */
export function proposeTransition({ scope, at, line, forced }: Place): Proposal | undefined {
  if (forced || scope.container !== "body" || line.text.length < SHORTEST_RULE || !isRule(line.text)) return undefined;
  const above = scope.blocks.at(-1)?.kind;
  const next = scope.lines[at + 1];
  if (!above || above === "title" || above === "transition" || !next) return undefined;
  if (next.gap === 0) return undefined;
  const build = (): Parsed => ({ blocks: [{ kind: "transition", ...spanOf([line]) }], end: at + 1 });
  return { reading: "paragraph", score: 7, reason: "it is a rule between two passages", build };
}
