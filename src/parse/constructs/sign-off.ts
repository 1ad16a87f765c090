import { paragraphOf, spanOf } from "../../document.js";
import { passageAt } from "../../measure/passage.js";
import { type Built, type Construct, DECISIVE, type Evidence } from "../construct.js";
import type { Place } from "../place.js";
import { reach } from "../reach.js";

const SIGN_OFF_MARK = "--";

/** In SQL and Haskell, two dashes open each line of a comment. */
function signsText({ lines, at }: Place): boolean {
  const below = passageAt(lines, at).slice(1);
  return below.every(({ text }) => !text.startsWith(SIGN_OFF_MARK));
}

function buildSignOff(place: Place): Built {
  const end = reach(place, place.at + 1, ({ gap }) => gap === 0);
  const lines = place.lines.slice(place.at, end);
  const children = lines.map((line) => paragraphOf([line]));
  return { blocks: [{ kind: "lines", children, ...spanOf(lines) }], end };
}

const EVIDENCE: Evidence[] = [
  // "--" over "Ann Example"
  { because: "it is a sign-off", weight: DECISIVE, holds: signsText },
];

export function opensSignOff({ scope, line, below, isSetIn }: Place): boolean {
  return line.text === SIGN_OFF_MARK && below?.gap === 0 && scope.depth === 0 && !isSetIn;
}

/** Names and addresses under a line of two dashes. They stay lines apart. */
export const signOff: Construct = {
  name: "sign-off",
  reading: "paragraph",
  couldStand: opensSignOff,
  find: ({ line }) => line,
  prior: 0,
  evidence: EVIDENCE,
  build: buildSignOff,
};
