import { MOST_HEADING_LINES } from "../measure/heading.js";
import { passageAt, runsOn } from "../measure/passage.js";
import type { Reading } from "../options.js";
import { type Construct, FAIR, type Proposal, propose, STRONG } from "./construct.js";
import { contents } from "./constructs/contents.js";
import { entries } from "./constructs/entries.js";
import { list } from "./constructs/list.js";
import { literal, sureness } from "./constructs/literal.js";
import { mailQuote } from "./constructs/mail-quote.js";
import { note } from "./constructs/note.js";
import { paragraph } from "./constructs/paragraph.js";
import { indentedText, quotation } from "./constructs/quote.js";
import { signOff } from "./constructs/sign-off.js";
import { steps } from "./constructs/steps.js";
import { table } from "./constructs/table.js";
import { term } from "./constructs/term.js";
import { title } from "./constructs/title.js";
import { transition } from "./constructs/transition.js";
import { moveTo, type Place } from "./place.js";
import type { Run } from "./runs.js";

/** Of equal scores, the earlier wins. So prose, which cannot hurt, comes first. */
export const CONSTRUCTS: readonly Construct[] = [
  paragraph,
  quotation,
  indentedText,
  mailQuote,
  contents,
  steps,
  entries,
  table,
  title,
  note,
  list,
  term,
  literal,
  transition,
  signOff,
];

const SECTION_OPENERS = [paragraph, title];
const VOTED_ON = CONSTRUCTS.filter(({ isVotedOn }) => isVotedOn);

/** A longer run is judged by its first members, which keeps parsing linear. */
const MOST_VOTERS = 24;
/** No member counts for more than this, so one odd member cannot turn its run. */
const STRONGEST_VOTE = STRONG;
/** A run moves a member's score by less than that, so strong evidence of its own takes it out. */
const STRONGEST_PULL = 3.5;

const within = (limit: number, value: number): number => Math.max(-limit, Math.min(limit, value));

function ask(construct: Construct, place: Place): Proposal | undefined {
  return construct.couldStand(place) ? propose(construct, place) : undefined;
}

/** Most passages are plain English at the margin, for which nothing else would come close. */
function isPlainParagraph(place: Place): boolean {
  const { run, line, margin, lines, at } = place;
  if (run || line.indent !== margin || sureness(line) > -1 || line.sectionNumber) return false;
  if (line.hasColumnGap || line.form || line.opening === "other") return false;
  const passage = passageAt(lines, at, 0);
  const isOneText = passage.every(
    (each) => each === line || (runsOn(each) && each.indent === margin),
  );
  const isFinished = passage.at(-1)?.ending === "stop" && !place.hasLeadIn;
  return isOneText && (isFinished || place.isBesideMarker || passage.length > MOST_HEADING_LINES);
}

/** The constructs that are asked at a place. */
export function candidatesAt(place: Place): readonly Construct[] {
  const { line, scope } = place;
  if (isPlainParagraph(place)) return [paragraph];
  if (scope.container === "document") return SECTION_OPENERS;
  return line.patchLength > 0 ? [literal] : CONSTRUCTS;
}

/** What one member of a run thinks of a reading: the score of the construct that could give it. */
function voteAt(place: Place, reading: Reading): number {
  for (const construct of VOTED_ON) {
    const proposal = construct.reading === reading ? ask(construct, place) : undefined;
    if (proposal) return within(STRONGEST_VOTE, proposal.score);
  }
  return -STRONGEST_VOTE;
}

function bestFirst(a: Proposal, b: Proposal): number {
  return b.score - a.score || CONSTRUCTS.indexOf(a.construct) - CONSTRUCTS.indexOf(b.construct);
}

/** Whether the first would still win by a fair amount, whichever way its run voted. */
function isBeyondVotes([best, ...others]: Proposal[]): boolean {
  const swing = ({ construct }: Proposal): number => (construct.isVotedOn ? STRONGEST_PULL : 0);
  const least = best ? best.score - swing(best) : 0;
  return others.every((other) => other.score + swing(other) + FAIR < least);
}

/** Weighs the readings of passages, and remembers how each run has voted. */
export class Chooser {
  private readonly votes = new WeakMap<Run, Map<Reading, number>>();

  /** The mean of the votes that the members of a run give to the reading of a proposal. */
  private voteOf(run: Run, { construct: { reading }, place, score }: Proposal): number {
    const taken = this.votes.get(run) ?? new Map<Reading, number>();
    const known = taken.get(reading);
    if (known !== undefined) return known;
    const voters = run.members.slice(0, MOST_VOTERS);
    let sum = 0;
    for (const at of voters)
      sum += at === place.at ? within(STRONGEST_VOTE, score) : voteAt(moveTo(place, at), reading);
    this.votes.set(run, taken.set(reading, sum / voters.length));
    return sum / voters.length;
  }

  /** Moves a member's score towards the vote of its run. */
  private withVotes(proposal: Proposal): Proposal {
    const { run } = proposal.place;
    if (!run || !proposal.construct.isVotedOn) return proposal;
    const pull = within(STRONGEST_PULL, this.voteOf(run, proposal) - proposal.score);
    return { ...proposal, score: proposal.score + pull, pull };
  }

  /** Every reading that fits a passage, the best first. There is always one. */
  readingsOf(place: Place): Proposal[] {
    const proposals: Proposal[] = [];
    for (const construct of candidatesAt(place)) {
      const proposal = ask(construct, place);
      if (proposal) proposals.push(proposal);
    }
    if (proposals.length === 1) return proposals;
    proposals.sort(bestFirst);
    if (!place.hasSiblings || isBeyondVotes(proposals)) return proposals;
    return proposals.map((proposal) => this.withVotes(proposal)).sort(bestFirst);
  }
}
