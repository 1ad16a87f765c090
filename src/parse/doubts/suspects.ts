// Finds the lines that the page may have got wrong.
import { HAS_WORD } from "../../text/title-marks.js";
import type { Choices, TitleCall } from "./choices.js";
import type { Shown } from "./page-lines.js";

/** What may be wrong with a line. */
export type Suspicion =
  | "code" // It is text, and may be laid out
  | "prose" // It is laid out, and may be text
  | "apart" // It runs on from the line above, and may start anew
  | "joined" // It starts anew, and may run on
  | "title" // It is text, and may be a title
  | "no title"; // It is a title, and may be text

export interface Suspect {
  /** The index of the line. */
  at: number;
  shown: Shown;
  suspicion: Suspicion;
  /** How far the evidence leans against the page, as a logarithm of odds. Zero is even. */
  lean: number;
}

/** A line is suspect if its lean is above this. `npm run quality` measures what that catches. */
export const LEAST_LEAN = -3;
/** Some suspicions prove right less often than others of the same lean. */
const HANDICAPS: Partial<Record<Suspicion, number>> = { apart: 0.5, title: 3 };
/** The other headings of its form pull this hard against a heading that is unlike them. */
const PULL_OF_UNLIKE = 3;
const LEAN_OF_UNLIKE = -1.5;
/** The chain may be very sure of a line for the sake of its neighbours. */
const SUREST_CHAIN = 12;
/** Suspect lines this near to each other are one doubt. */
const NEAR = 2;

/** The odds that a line is laid out: half by the chain, and half by the line's own answers. */
function layoutOdds({ line }: Shown): number {
  const chained = Math.max(-SUREST_CHAIN, Math.min(SUREST_CHAIN, line.laidOutOdds));
  return chained / 2 + line.ownOdds;
}

type Lean = [suspicion: Suspicion, lean: number];

function titleLean({ role }: Shown, { lead, pull }: TitleCall): Lean {
  const [suspicion, side]: Lean = role === "title" ? ["no title", -1] : ["title", 1];
  const isUnlikeSeries = side * pull >= PULL_OF_UNLIKE;
  const handicap = HANDICAPS[suspicion] ?? 0;
  return [
    suspicion,
    isUnlikeSeries ? Math.max(side * lead, LEAN_OF_UNLIKE + handicap) : side * lead,
  ];
}

function leansOf(own: Shown, at: number, above: Shown | undefined, choices: Choices): Lean[] {
  const { line, role, from, owner } = own;
  const call = owner.first === line.number ? choices.titles.get(line.number) : undefined;
  const leans = call ? [titleLean(own, call)] : [];
  if (role === "title" || !HAS_WORD.test(line.text)) return leans;
  leans.push(
    role === "text" || role === "term" ? ["code", layoutOdds(own)] : ["prose", -layoutOdds(own)],
  );
  const followsText = role === "text" && above?.role === "text" && line.gap === 0;
  if (!followsText) return leans;
  if (from < at) leans.push(["apart", line.anewOdds]);
  else if (!line.marker && !line.note) leans.push(["joined", -line.anewOdds]);
  return leans;
}

/** Across a blank line, only a suspicion of the same kind belongs to the same doubt. */
function goesWith(last: Suspect | undefined, { at, shown, suspicion }: Suspect): boolean {
  if (!last || at - last.at > NEAR) return false;
  return shown.line.gap === 0 || last.at === at || last.suspicion === suspicion;
}

/** The suspects, in groups that stand together. Each group is in the order of its lines. */
export function findSuspects(page: (Shown | undefined)[], choices: Choices): Suspect[][] {
  const groups: Suspect[][] = [];
  page.forEach((shown, at) => {
    if (!shown) return;
    for (const [suspicion, raw] of leansOf(shown, at, page[at - 1], choices)) {
      const suspect = { at, shown, suspicion, lean: raw - (HANDICAPS[suspicion] ?? 0) };
      if (suspect.lean <= LEAST_LEAN) continue;
      const open = groups.at(-1) ?? [];
      if (goesWith(open.at(-1), suspect)) open.push(suspect);
      else groups.push([suspect]);
    }
  });
  return groups;
}
