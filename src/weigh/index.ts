import type { Facts } from "../measure/index.js";
import { chainOdds } from "./chain.js";
import { firstLookAlikes, leaningOfLookAlikes } from "./look-alikes.js";
import { Model } from "./model.js";
import { signedAsLaidOut, signedAsRunningOn } from "./sure-signs.js";
import fitted from "./weights.json" with { type: "json" };

/** What a plain sign counts for. No odds come near it. */
const CERTAIN = 100;
/** The odds that a display opens or goes on know much of what a line's own odds know. */
const SHARE_OF_OWN_ODDS = 0.5;
/** The most that look-alikes can add to a line's odds. */
const PULL = { laidOut: 2.5, anew: 1.5 };

export const FITTED = new Model(fitted.weights);

/** Says of each line whether it is laid out, and whether it starts anew. */
export function weigh(facts: Facts, model = FITTED): Facts {
  const { lines } = facts;
  const odds = model.oddsOf(facts);
  const lookAlikes = firstLookAlikes(lines);
  const pulled = (own: Float32Array, pull: number, opinions: Float32Array): Float32Array =>
    leaningOfLookAlikes(lookAlikes, opinions).map((leaning, at) => (own[at] ?? 0) + pull * leaning);

  const isSigned = signedAsLaidOut(lines);
  const own = odds.laidOut.map((each, at) => {
    if (isSigned[at]) return CERTAIN;
    // The "::" that announces a literal block is no part of it.
    const announces = isSigned[at + 1] && lines[at]?.text.endsWith("::");
    return announces ? -CERTAIN : SHARE_OF_OWN_ODDS * each;
  });
  const laidOut = chainOdds(odds, pulled(own, PULL.laidOut, chainOdds(odds, own)));
  const anew = pulled(odds.anew, PULL.anew, odds.anew);

  lines.forEach((line, at) => {
    line.laidOutOdds = laidOut[at] ?? 0;
    line.ownOdds = own[at] ?? 0;
    line.readsAsText = line.ownOdds < 0;
    line.isLaidOut = line.laidOutOdds > 0;
    line.anewOdds = signedAsRunningOn(lines[at - 1]) ? -CERTAIN : (anew[at] ?? 0);
    line.startsAnew = line.gap > 0 || line.anewOdds > 0;
  });
  return facts;
}
