import { SURELY_ENGLISH } from "../measure/codeness.js";
import { stopsShort } from "../measure/line.js";
import { proposeContents } from "./constructs/contents.js";
import { proposeEntries } from "./constructs/entries.js";
import { proposeList } from "./constructs/list.js";
import { proposeLabelledLiteral, proposeLiteral } from "./constructs/literal.js";
import { proposeNote } from "./constructs/note.js";
import { proposeParagraph } from "./constructs/paragraph.js";
import { proposeParallelLines } from "./constructs/parallel.js";
import { proposeMailQuote, proposeQuote } from "./constructs/quote.js";
import { proposeTable } from "./constructs/table.js";
import { proposeRunInTerm, proposeTerm } from "./constructs/term.js";
import { proposeTitle } from "./constructs/title.js";
import { proposeTransition } from "./constructs/transition.js";
import type { Run } from "./runs.js";
import { type Construct, type Place, type Proposal, placeAt, type Scope } from "./scope.js";

/** These read one member of a run at a time, so the members vote on them. Of equal scores, the earlier wins. */
const BY_VOTE: Construct[] = [proposeTitle, proposeNote, proposeList, proposeTerm, proposeRunInTerm, proposeLiteral];
const CONSTRUCTS: Construct[] = [
  proposeParagraph,
  proposeQuote,
  proposeMailQuote,
  proposeContents,
  proposeParallelLines,
  proposeEntries,
  proposeTable,
  ...BY_VOTE,
  proposeLabelledLiteral,
  proposeTransition,
];
/** A longer run is judged by its first members, which keeps parsing linear. */
const MOST_VOTERS = 24;
/** No member counts for more than this, so one odd member cannot turn its run. */
const STRONGEST_VOTE = 4;
/** A run moves a member's score by no more than this, so strong evidence of its own takes it out. */
const PULL_OF_RUN = 3.5;

function within(limit: number, value: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

function takeVotes(scope: Scope, { members }: Run): Map<Construct, number> {
  const places = members.slice(0, MOST_VOTERS).map((at) => placeAt(scope, at));
  const meanOf = (construct: Construct): number => {
    const votes = places.map((place) => within(STRONGEST_VOTE, construct(place)?.score ?? -STRONGEST_VOTE));
    return votes.reduce((sum, vote) => sum + vote) / votes.length;
  };
  return new Map(BY_VOTE.map((construct) => [construct, meanOf(construct)]));
}

/** Full lines of plain English at the margin. Most blocks are, and no other construct would bid for them. */
function isOrdinaryProse({ scope, line, below, run }: Place): boolean {
  const isWrapped = below?.gap === 0 && below.indent === line.indent && !stopsShort(line) && below.opening === "lower";
  return isWrapped && !run && line.indent === scope.margin && line.codeness < SURELY_ENGLISH && !line.hasColumnGap;
}

/** Every reading that fits the passage, scored together with its run, the best first. A paragraph always fits. */
export function readingsOf(place: Place): Proposal[] {
  const { scope, run, forced, line } = place;
  if (!forced && !line.sectionNumber && isOrdinaryProse(place)) return [proposeParagraph(place)];
  if (run && run.members.length > 1) run.votes ??= takeVotes(scope, run);
  const proposals: Proposal[] = [];
  for (const construct of scope.container === "document" ? [proposeParagraph, proposeTitle] : CONSTRUCTS) {
    const proposal = construct(place);
    if (!proposal) continue;
    const pull = within(PULL_OF_RUN, (run?.votes?.get(construct) ?? proposal.score) - proposal.score);
    if (pull > 0) proposal.reasons.push("its siblings have the same shape");
    proposal.score += pull;
    proposals.push(proposal);
  }
  return proposals.sort((a, b) => b.score - a.score);
}
