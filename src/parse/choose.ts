import { SURELY_ENGLISH } from "../measure/codeness.js";
import { proposeContents } from "./constructs/contents.js";
import { proposeList } from "./constructs/list.js";
import { proposeLabelledLiteral, proposeLiteral } from "./constructs/literal.js";
import { proposeNote } from "./constructs/note.js";
import { proposeParagraph } from "./constructs/paragraph.js";
import { proposeEntries, proposeParallelLines } from "./constructs/parallel.js";
import { proposePatch } from "./constructs/patch.js";
import { proposeMailQuote, proposeQuote } from "./constructs/quote.js";
import { proposeSignOff } from "./constructs/sign-off.js";
import { proposeSteps } from "./constructs/steps.js";
import { proposeTable } from "./constructs/table.js";
import { proposeRunInTerm, proposeTabbedTerm, proposeTerm } from "./constructs/term.js";
import { proposeTitle } from "./constructs/title.js";
import { proposeTransition } from "./constructs/transition.js";
import type { Proposal } from "./proposal.js";
import { type Place, placeAt } from "./scope.js";

const PROSE = [proposeParagraph, proposeQuote, proposeMailQuote];
/** These read one member of a run at a time, so the members vote on them. */
const BY_VOTE = [
  proposeTitle,
  proposeNote,
  proposeList,
  proposeTerm,
  proposeRunInTerm,
  proposeLiteral,
];
const WHOLE_RUNS = [
  proposeContents,
  proposeSteps,
  proposeParallelLines,
  proposeEntries,
  proposeTable,
];
/** Of equal scores, the earlier wins. */
const CONSTRUCTS = [
  ...PROSE,
  ...WHOLE_RUNS,
  ...BY_VOTE,
  proposeLabelledLiteral,
  proposeTransition,
  proposeSignOff,
  proposeTabbedTerm,
];
const HEADINGS = [proposeParagraph, proposeTitle];
/** A longer run is judged by its first members, which keeps parsing linear. */
const MOST_VOTERS = 24;
/** No member counts for more than this, so one odd member cannot turn its run. */
const STRONGEST_VOTE = 4;
/** A run moves a member's score by no more than this, so strong evidence of its own takes it out. */
const PULL_OF_RUN = 3.5;

const within = (limit: number, value: number): number => Math.max(-limit, Math.min(limit, value));

function takeVotes(voters: Place[]): number[] {
  return BY_VOTE.map((construct) => {
    const votes = voters.map((voter) =>
      within(STRONGEST_VOTE, construct(voter)?.score ?? -STRONGEST_VOTE),
    );
    return votes.reduce((sum, vote) => sum + vote) / votes.length;
  });
}

/** Most passages are plain English at the margin, for which no other construct would come close. */
function isOrdinary({
  scope,
  line,
  below,
  run,
  forced,
  opensContainer,
  isDisplayed,
}: Place): boolean {
  if (
    forced ||
    run ||
    line.indent !== scope.margin ||
    line.codeness >= SURELY_ENGLISH ||
    line.hasColumnGap
  )
    return false;
  if (below?.gap !== 0)
    return opensContainer || (line.ending === "stop" && line.isClause && !isDisplayed);
  return (
    below.indent === line.indent && (opensContainer || (!line.isShort && below.opening === "lower"))
  );
}

/** Every reading that fits the passage, scored together with its run, the best first. A paragraph always fits. */
export function readingsOf(place: Place): Proposal[] {
  const { scope, run } = place;
  if (place.line.patchLength > 0 && !place.forced) return [proposePatch(place)];
  if (isOrdinary(place)) return [proposeParagraph(place)];
  if (run && place.hasSiblings)
    run.votes ??= takeVotes(run.members.slice(0, MOST_VOTERS).map((at) => placeAt(scope, at)));
  const proposals: Proposal[] = [];
  for (const construct of scope.container === "document" ? HEADINGS : CONSTRUCTS) {
    const proposal = construct(place);
    if (!proposal) continue;
    const pull = within(
      PULL_OF_RUN,
      (run?.votes?.[BY_VOTE.indexOf(construct)] ?? proposal.score) - proposal.score,
    );
    if (pull > 0) proposal.reasons.push("its siblings have the same shape");
    proposal.score += pull;
    proposals.push(proposal);
  }
  return proposals.sort((a, b) => b.score - a.score);
}
