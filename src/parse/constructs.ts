import { lineCodeness, PLAINLY_ENGLISH } from "./codeness.js";
import { proposeEntries } from "./entries.js";
import { stopsShort } from "./layout.js";
import { proposeList } from "./list.js";
import { proposeLabelledLiteral, proposeLiteral } from "./literal.js";
import { markerOf } from "./markers.js";
import { proposeNote } from "./note.js";
import { proposeParagraph } from "./paragraph.js";
import { proposeParallelLines } from "./parallel.js";
import { proposeMailQuote, proposeQuote } from "./quote.js";
import type { Construct, Place, Proposal } from "./scope.js";
import { hasColumnGap, isRule } from "./shapes.js";
import { proposeTable } from "./table.js";
import { proposeRunInTerm, proposeTerm } from "./term.js";
import { proposeTitle } from "./title.js";
import { proposeTransition } from "./transition.js";

/** Of equal scores, the earlier wins. */
const CONSTRUCTS: Construct[] = [
  proposeParagraph,
  proposeQuote,
  proposeMailQuote,
  proposeTitle,
  proposeNote,
  proposeList,
  proposeParallelLines,
  proposeEntries,
  proposeTable,
  proposeTerm,
  proposeRunInTerm,
  proposeLiteral,
  proposeLabelledLiteral,
  proposeTransition,
];

/** Full lines of plain English at the margin. Most blocks are, and no other construct would bid for them. */
function isOrdinaryProse({ scope, at, line }: Place): boolean {
  const next = scope.lines[at + 1];
  const isWrapped = next?.gap === 0 && next.indent === line.indent && !stopsShort(line, next, scope);
  if (!isWrapped || line.indent === 0 || line.indent !== scope.margin || lineCodeness(line) !== PLAINLY_ENGLISH)
    return false;
  return !markerOf(line) && !line.text.includes(" -") && !hasColumnGap(line.text) && !isRule(next.text);
}

/** Every reading that fits the passage. A paragraph always does. */
export function proposalsAt(place: Place): Proposal[] {
  if (!place.forced && isOrdinaryProse(place)) return [proposeParagraph(place)];
  const proposals: Proposal[] = [];
  for (const construct of CONSTRUCTS) {
    const proposal = construct(place);
    if (proposal) proposals.push(proposal);
  }
  return proposals;
}

export function best(proposals: Proposal[]): Proposal {
  return proposals.reduce((winner, proposal) => (proposal.score > winner.score ? proposal : winner));
}
