// Reads all the lines together: the likeliest way through them, from prose to layout and back.
import type { Odds } from "./model.js";

/** The logarithm of a probability, from that of its odds. */
const likelihood = (odds: number): number =>
  Math.min(odds, 0) - Math.log1p(Math.exp(-Math.abs(odds)));

/** The score of each of the four ways from one line to the next. */
interface Step {
  staysProse: number;
  opens: number;
  ends: number;
  goesOn: number;
}

/**
 * For each line, by how much the best way on which it is laid out beats the best on which it is not.
 * `own` is what speaks for a line being laid out, whatever the line above is.
 */
export function chainOdds(odds: Odds, own: Float32Array): Float32Array {
  const stepTo = (at: number): Step => {
    const opens = odds.opens[at] ?? 0;
    const goesOn = odds.goesOn[at] ?? 0;
    const staysProse = likelihood(-opens);
    const ends = likelihood(-goesOn);
    const bonus = own[at] ?? 0;
    return { staysProse, ends, opens: staysProse + opens + bonus, goesOn: ends + goesOn + bonus };
  };
  const leads = new Float32Array(own.length);
  let fromAbove = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < own.length; at++) {
    const { staysProse, opens, ends, goesOn } = stepTo(at);
    fromAbove = Math.max(opens, fromAbove + goesOn) - Math.max(staysProse, fromAbove + ends);
    leads[at] = fromAbove;
  }
  let fromBelow = 0;
  for (let at = own.length - 1; at > 0; at--) {
    const { staysProse, opens, ends, goesOn } = stepTo(at);
    fromBelow = Math.max(ends, fromBelow + goesOn) - Math.max(staysProse, fromBelow + opens);
    leads[at - 1] = (leads[at - 1] ?? 0) + fromBelow;
  }
  return leads;
}
