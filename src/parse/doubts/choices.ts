import type { Reading } from "../../options.js";
import { levelOf, type Proposal, reasonsFor } from "../construct.js";
import type { Place } from "../place.js";
import type { Run } from "../runs.js";

/** How the driver read the block that begins at a line. An answer there can change it. */
export interface Choice {
  first: number;
  last: number;
  reading: Reading;
  /** An answer has given the reading, which may be the one that had won anyway. */
  answered: { isAccepted: boolean } | undefined;
}

/** A heading, whether or not it became a title. */
export interface TitleCall {
  /** By how many points a title beat the best other reading. Below zero, it lost. */
  lead: number;
  /** The part of that which came from the other headings of its form. */
  pull: number;
  level: number | undefined;
  other: Reading;
  reasons: string[];
  run: Run | undefined;
}

/** A title that wins or loses by more than this is not noted. */
const WIDEST_LEAD = 4;

/** A block that opens an item or a quotation shares its line, and an answer means the outer one. */
function canBeAnswered({ scope, at, line }: Place): boolean {
  if (scope.isInTable) return false;
  return (
    scope.depth === 0 ||
    at > 0 ||
    (line.gap > 0 && scope.container !== "quote" && scope.container !== "entry")
  );
}

/** What the driver chose, by line, for the doubts that are raised when it has finished. */
export class Choices {
  readonly blocks = new Map<number, Choice>();
  readonly titles = new Map<number, TitleCall>();
  /** To accept the reading of one member of a run is to accept that of all. */
  readonly acceptedRuns = new Set<Run>();

  /** Of several blocks on one line the outermost, which comes last, counts. */
  noteBlock(place: Place, choice: Omit<Choice, "first">): void {
    const { line, run } = place;
    if (run && choice.answered?.isAccepted) this.acceptedRuns.add(run);
    if (canBeAnswered(place) || choice.answered)
      this.blocks.set(line.number, { ...choice, first: line.number });
  }

  /** A heading is weighed among the titles of its form, and again in its section. The better call counts. */
  noteReadings({ line, run }: Place, proposals: Proposal[]): void {
    const title = proposals.find(({ construct }) => construct.reading === "title");
    const other = proposals.find((proposal) => proposal !== title);
    if (!title || !other) return;
    const lead = title.score - other.score;
    const earlier = this.titles.get(line.number);
    if (Math.abs(lead) > WIDEST_LEAD || (earlier && earlier.lead > lead && earlier.lead <= 0))
      return;
    const call = { lead, pull: title.pull, level: levelOf(title), reasons: reasonsFor(title), run };
    this.titles.set(line.number, { ...call, other: other.construct.reading });
  }
}
