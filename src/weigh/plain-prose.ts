// Most lines are plainly part of a wrapped paragraph. Little is asked of those, which halves the work.
import { MAYBE_CODE } from "../measure/codeness.js";
import type { Measured } from "../measure/line.js";
import type { Question } from "./features.js";
import { isPlainEnglish, type Spot, textColumnOf } from "./spot.js";

const isWorded = ({ codeness, hasColumnGap }: Measured): boolean =>
  codeness <= MAYBE_CODE && !hasColumnGap;

/** A full line of English, and more English directly under its words. */
function wrapsInto(above: Measured | undefined, line: Measured | undefined): boolean {
  if (!above || line?.gap !== 0 || line.indent !== textColumnOf(above)) return false;
  if (line.marker || line.note || above.ending === "colon" || !isWorded(above) || !isWorded(line))
    return false;
  const readsOn = line.opening === "lower" && !line.key;
  if (readsOn && above.littleWords > 0) return !above.isVeryShort;
  const isInMidPhrase = above.ending === "dangling" || above.ending === "pause";
  return (
    !above.isShort && (readsOn || isInMidPhrase || (above.isClause && line.isClause && !line.key))
  );
}

export function isPlainProse({ line, above, below }: Spot): boolean {
  if (wrapsInto(above, line)) return line.ending === "stop" || wrapsInto(line, below);
  const opensParagraph = line.gap > 0 && line.opening === "capital" && above?.ending !== "colon";
  return opensParagraph && isPlainEnglish(line) && wrapsInto(line, below);
}

export const QUESTIONS_OF_PLAIN_PROSE: Record<string, Question> = {
  "is plain prose": ({ line }) => [line.gap > 0, line.ending],
};
