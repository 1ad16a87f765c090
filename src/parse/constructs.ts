import { proposeList } from "./list.js";
import { proposeLabelledLiteral, proposeLiteral } from "./literal.js";
import { proposeNote } from "./note.js";
import { proposeParagraph } from "./paragraph.js";
import { proposeParallelLines } from "./parallel.js";
import { proposeMailQuote, proposeQuote } from "./quote.js";
import type { Construct, Place, Proposal } from "./scope.js";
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
  proposeTable,
  proposeTerm,
  proposeRunInTerm,
  proposeLiteral,
  proposeLabelledLiteral,
  proposeTransition,
];

/** Every reading that fits the passage. A paragraph always does. */
export function proposalsAt(place: Place): Proposal[] {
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
