import { opensProse } from "../measure/habits.js";
import type { Measured } from "../measure/line.js";
import { isDeeper, isEnglish } from "../measure/passage.js";
import type { Kinship } from "./runs.js";
import type { Scope } from "./scope.js";

const MARGIN_LOOKAHEAD = 60;
/** A centred title stands at least this far in. */
const CENTRED = 12;

/** The lines that may be a title wherever they stand. Those typed alike are a run across the whole document. */
export function headingKinship(lines: Measured[], at: number, line: Measured): Kinship | undefined {
  const above = lines[at - 1];
  const below = lines[at + 1];
  const isRuled = line.form === "rule" || (below?.form === "rule" && below.gap === 0);
  const opens = !above || line.gap > 0 || (line.indent === 0 && above.indent > 0);
  const isFarIn = line.indent >= CENTRED && below?.gap !== 0;
  if (
    !opens ||
    line.isFenced ||
    line.text === "--" ||
    !(line.indent === 0 || isRuled || line.sectionNumber || isFarIn)
  )
    return undefined;
  const marks = [
    isRuled,
    line.sectionNumber?.length,
    line.marker?.family,
    line.text[0] === "[",
    line.ending,
  ];
  const wording = [!line.sectionNumber && line.isClause, line.codeness > 0];
  return {
    shape: "phrase",
    style: [marks, wording, below?.gap !== 0 || isDeeper(below, line)].join(),
  };
}

/** The indent of the prose that starts at `from`, under a title that stands at `titleIndent`. */
export function measureMargin(
  { lines, context }: Scope,
  from: number,
  titleIndent: number,
): number {
  const first = lines[from];
  if (!first || first.indent <= titleIndent) return first?.indent ?? titleIndent;
  let margin: number | undefined;
  let outsideItems = Number.POSITIVE_INFINITY;
  for (const line of lines.slice(from, from + MARGIN_LOOKAHEAD)) {
    if (line.indent <= titleIndent && line.gap > 0) break;
    if (line.indent > outsideItems || line.indent <= titleIndent) continue;
    outsideItems = line.marker || line.note ? line.indent : Number.POSITIVE_INFINITY;
    const couldLower =
      (line.gap > 0 || line === first) && line.indent < (margin ?? first.indent + 1);
    if (couldLower && opensProse(line)) margin = line.indent;
  }
  const usual = Math.max(context.bodyIndent, titleIndent);
  const isSubtitle =
    first.indent < usual && (lines[from + 1]?.indent ?? 0) >= usual && !first.marker;
  if (margin !== undefined || isSubtitle) return margin ?? usual;
  return isEnglish([first]) && usual <= titleIndent ? first.indent : Math.min(first.indent, usual);
}
