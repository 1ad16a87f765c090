import { ENGLISH, SURELY_CODE } from "../../measure/codeness.js";
import { codeness } from "../../measure/passage.js";
import { type Construct, DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import type { Place } from "../place.js";
import { buildLiteral } from "./literal-extent.js";
import { LAYOUT } from "./literal-layout.js";
import { followsTwoColons, isPlainEnglish, SENTENCES } from "./literal-sentences.js";
import { findSample, type Sample } from "./sample.js";

/** English is taken for code only where it is displayed, announced or laid out. */
function couldStand(place: Place): boolean {
  const { line, isDisplayed, hasLeadIn, hasSiblings } = place;
  if (line.codeness > ENGLISH || line.hasColumnGap || followsTwoColons(place)) return true;
  if (line.marker || line.note || place.isBesideMarker) return false;
  if (line.key) return isDisplayed || hasLeadIn || hasSiblings;
  if (isPlainEnglish(line)) return isDisplayed && (hasLeadIn || line.isShort);
  return isDisplayed || hasLeadIn || place.below?.gap === 0;
}

const meanCodeness = (_: Place, { lines }: Sample): number => codeness(lines);
const opensWithStatement = ({ line }: Place): boolean => line.codeness === SURELY_CODE;
const isExplained = (_: Place, sample: Sample): boolean => sample.isExplained;
const isAsideOrAddresses = ({ line }: Place, { lines }: Sample): boolean =>
  line.form === "aside" || lines.every(({ form }) => form === "address");
const opensWithMarker = ({ line }: Place): boolean =>
  line.marker !== undefined && !line.hasColumnGap;

const EVIDENCE: Evidence<Sample>[] = [
  // "heat = pot.warm(80)". For English this counts as far against.
  { because: "it reads like code", weight: STRONG, holds: meanCodeness },
  // Anything four columns right of the margin
  { because: "it is indented", weight: FAIR, holds: (place) => place.isDisplayed },
  // "def boil(kettle):"
  { because: "it opens with a statement", weight: WEAK, holds: opensWithStatement },
  ...LAYOUT,
  ...SENTENCES,
  // "pour(cups)" over an indented "Fills each cup."
  { because: "it stands over its explanation", weight: -DECISIVE, holds: isExplained },
  // "[XXX check the lid]", or "http://example.org/lids"
  { because: "it is an aside, or addresses", weight: -DECISIVE, holds: isAsideOrAddresses },
  // The call in "- pot.warm()"
  { because: "it stands beside a marker", weight: -STRONG, holds: (place) => place.isBesideMarker },
  // The whole of "- pot.warm()"
  { because: "it begins with a marker", weight: -STRONG, holds: opensWithMarker },
];

/** Code, grammar, console text or a drawing, kept line for line. */
export const literal: Construct<Sample> = {
  name: "literal block",
  reading: "literal",
  isVotedOn: true,
  couldStand,
  find: findSample,
  prior: -WEAK,
  evidence: EVIDENCE,
  build: buildLiteral,
};
