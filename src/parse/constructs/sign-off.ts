import { paragraphOf, spanOf } from "../../document.js";
import { passageAt } from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";

/** Names and addresses under a line of two dashes. They stay lines apart. */
export function proposeSignOff({ scope, at, line, below }: Place): Proposal | undefined {
  if (line.text !== "--" || below?.gap !== 0 || scope.depth > 0) return undefined;
  const lines = passageAt(scope.lines, at);
  const children = lines.map((each) => paragraphOf([each]));
  const build = (): Parsed => [[{ kind: "lines", children, ...spanOf(lines) }], at + lines.length];
  const isSigned =
    line.indent <= scope.margin && lines.slice(1).every(({ text }) => !text.startsWith("--"));
  return propose("paragraph", build, -1, [[9, "it is a sign-off", isSigned]]);
}
