import { verbatim } from "../../document.js";
import { type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";

export function proposePatch({ scope, at, line }: Place): Proposal {
  const lines = scope.lines.slice(at, at + line.patchLength);
  return propose("literal", () => [[verbatim("literal", lines)], at + lines.length], 0, [
    [8, "it is a patch", true],
  ]);
}
