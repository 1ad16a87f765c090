import { verbatim } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { type Built, type Construct, DECISIVE, type Evidence, STRONG } from "../construct.js";
import { type Place, readingsAt } from "../place.js";
import { reach } from "../reach.js";

/** Odds beyond this, for or against, leave no doubt. */
const SURE_ODDS = 8;

/** A table further left, below a blank line, is no part of the code above it. */
function opensTable(place: Place, at: number, line: Measured): boolean {
  if (line.gap === 0 || line.indent >= place.line.indent || !line.hasColumnGap) return false;
  return readingsAt(place, at)[0]?.construct.reading === "table";
}

function literalEnd(place: Place): number {
  const { at, line } = place;
  if (line.patchLength > 0)
    return reach(place, at + 1, (_, index) => index < at + line.patchLength);
  return reach(
    place,
    at + 1,
    (other, index) => other.isLaidOut && !opensTable(place, index, other),
  );
}

export function buildLiteral(place: Place, end = literalEnd(place)): Built {
  return { blocks: [verbatim("literal", place.lines.slice(place.at, end))], end };
}

/** From -1, for plain English, to 1, for what is plainly laid out. */
export const sureness = ({ laidOutOdds }: Measured): number =>
  Math.max(-1, Math.min(1, laidOutOdds / SURE_ODDS));

const EVIDENCE: Evidence[] = [
  // "make tea", which could be either
  {
    because: "it is unlike a sentence",
    weight: DECISIVE,
    holds: ({ line }) => 1 + Math.min(sureness(line), 0),
  },
  // "heat = pot.warm(80)"
  { because: "it is laid out", weight: STRONG, holds: ({ line }) => line.isLaidOut },
  // The same, as far as its odds are above even
  {
    because: "it reads like code",
    weight: DECISIVE,
    holds: ({ line }) => Math.max(sureness(line), 0),
  },
];

/** Code, grammar, console text or a drawing, kept line for line. `weigh/` has said which lines. */
export const literal: Construct = {
  name: "literal block",
  reading: "literal",
  couldStand: ({ line }) => line.laidOutOdds > -SURE_ODDS,
  find: ({ line }) => line,
  prior: -DECISIVE,
  evidence: EVIDENCE,
  build: (place) => buildLiteral(place),
};
