// Corrections of where a block ends.
import type { Change } from "../../config/changes.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, isLevel } from "../../measure/passage.js";
import { holds, type Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import { type Correction, nameOf } from "./correction.js";
import type { Drafter } from "./drafter.js";

type SeamTest = (line: Measured, above: Measured) => boolean;

/** Where two blocks that were joined may meet, the likeliest first. */
const SEAMS: SeamTest[] = [
  (line) => line.gap > 0 && !line.isLaidOut,
  (line) => line.gap > 0,
  (_line, above) => above.ending === "colon",
  (line, above) => !isLevel(line, above),
  (line) => line.startsAnew,
  () => true,
];

/** The line at which to offer to split a part, when the user has pointed at none. */
export function seamOf(sheet: Sheet, part: Part): number | undefined {
  const lines = sheet.linesWithin(part);
  for (const isSeam of SEAMS) {
    const seam = lines.find((line, at) => {
      const above = lines[at - 1];
      return above !== undefined && isSeam(line, above);
    });
    if (seam) return seam.number;
  }
  return undefined;
}

export function endAt(drafter: Drafter, part: Part, last: number): Correction {
  const { first, reading: as, level } = part;
  const gained = { first: part.last + 1, last };
  const taken = [...drafter.sheet.parts.values()].filter((other) => holds(gained, other.first));
  const title = taken.find(({ kind }) => kind === "title");
  const warning = title ? `, and has taken in the title at line ${title.first}` : "";
  const ways = last >= first ? [drafter.whole({ first, last }, { as, level })] : [];
  const touched = { first, last: Math.max(last, part.last, ...taken.map((other) => other.last)) };
  return {
    ...drafter.reshaping(ways, [touched]),
    isDone: (after) => after.parts.has(first),
    done: `Line ${first}: ends at line ${last}${warning}`,
    refusal: `This ${nameOf(as)} cannot end there.`,
  };
}

/** A term without its explanation, or a table's one row, can no longer be what it was. */
function waysToEndAbove(drafter: Drafter, part: Part, line: number): Change[][] {
  const upper = { first: part.first, last: drafter.sheet.lineAbove(line) ?? part.first };
  const lesser = part.reading === "table" ? "literal" : "paragraph";
  return [
    drafter.whole(upper, { as: part.reading, level: part.level }),
    drafter.whole(upper, { as: lesser }),
  ];
}

/**
 * Starts a new block at a line within a part. Prose becomes a paragraph, and anything else is read
 * afresh. A line that hangs under an item stays in it, unless it begins a block there already.
 */
export function splitAt(drafter: Drafter, part: Part, line: number): Correction {
  const { sheet } = drafter;
  const rest = { first: line, last: part.last };
  const [opening] = sheet.linesWithin(part);
  const lines = sheet.linesWithin(rest);
  const isIndented = opening !== undefined && isDeeper(lines[0], opening);
  const mayStayWithin = isIndented && !sheet.parts.has(line);
  const isText = lines[0]?.isLaidOut === false && !lines[0].marker;
  const isParagraph = isText || (part.kind === "paragraph" && !isIndented && !lines[0]?.marker);
  const paragraph = drafter.answer(rest, { as: "paragraph" });
  const ended = waysToEndAbove(drafter, part, line);
  const withParagraph = [paragraph, ...ended.map((way) => [...way, ...paragraph])];
  const ways = isParagraph ? [...withParagraph, ...ended] : [...ended, paragraph];
  const hasEnded = (after: Sheet): boolean => (after.parts.get(part.first)?.last ?? line) < line;
  return {
    ...drafter.reshaping(ways, [part]),
    focus: line,
    setsApart: true,
    isDone: (after) => after.parts.has(line) && (mayStayWithin || hasEnded(after)),
    done: `A new block starts at line ${line}`,
    refusal: "No block can start there.",
  };
}
