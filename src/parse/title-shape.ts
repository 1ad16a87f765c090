import type { TitleHabit } from "../measure/title-habit.js";
import { type ShapeOf, standsAlone } from "./shapes.js";

/** A centred title stands at least this far in. */
const CENTRED_INDENT = 12;

const unmarkedShapeOf: ShapeOf = (lines, at, line) => {
  const above = at > 0 ? lines[at - 1] : undefined;
  const opensPassage = !above || line.gap > 0 || (line.indent === 0 && above.indent > 0);
  if (!opensPassage || line.isFenced) return undefined;
  const below = lines[at + 1];
  const isRuled = line.form === "rule" || (below?.form === "rule" && below.gap === 0);
  const mayBeCentred = line.indent >= CENTRED_INDENT && below?.gap !== 0;
  const isMarked = isRuled || line.sectionNumber !== undefined;
  if (line.indent > 0 && !isMarked && !mayBeCentred) return undefined;
  const traits = [
    isRuled,
    line.sectionNumber?.length,
    line.marker?.family,
    line.text.startsWith("["),
    line.ending,
    line.isClause && !line.sectionNumber,
    line.isLaidOut,
    line.hasColumnGap && !line.sectionNumber,
    standsAlone(line, below),
  ];
  return { kind: "phrase", style: traits.join() };
};

/** The shape of what may open a section. Those typed alike are a run, however far apart. */
export function titleShapes({ marks }: TitleHabit): ShapeOf {
  return (lines, at, line) => {
    const own = marks.get(line.number);
    if (!own) return unmarkedShapeOf(lines, at, line);
    // A star may be a bullet too, and those that stand apart are the likelier titles.
    return {
      kind: "phrase",
      style: [own.sign, own.count, standsAlone(line, lines[at + 1])].join(),
    };
  };
}
