import { type ShapeOf, standsAlone } from "./shapes.js";

/** A centred title stands at least this far in. */
const CENTRED_INDENT = 12;

/** The shape of what may open a section. Those typed alike are a run, however far apart. */
export const titleShapeOf: ShapeOf = (lines, at, line) => {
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
    line.codeness > 0,
    line.hasColumnGap && !line.sectionNumber,
    standsAlone(line, below),
  ];
  return { kind: "phrase", style: traits.join() };
};
