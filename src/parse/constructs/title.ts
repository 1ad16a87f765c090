import { prose, spanOf } from "../../document.js";
import { withoutFinalMark } from "../../text/title-marks.js";
import { type Built, type Construct, DECISIVE, type Evidence, FAIR, STRONG } from "../construct.js";
import { marginUnder } from "../margin.js";
import { enter, levelIn } from "../outline.js";
import type { Place } from "../place.js";
import { findHeading, type Heading } from "./heading.js";
import { WORDING } from "./title-wording.js";

const NOTES_TITLE =
  /^(?!.*implementation).*\b(?:references?|(?:foot|end)?notes|bibliography|citations|links)\b/i;

/** A title opens a section of the outline, and sets the margin for the text below it. */
export function buildTitle(place: Place, heading: Heading, wantedLevel?: number): Built {
  const { scope, lines, line } = place;
  const text = withoutFinalMark(heading.text);
  const level = wantedLevel ?? levelIn(place.outline, heading);
  const outline = enter(place.outline, heading, level, NOTES_TITLE.test(text));
  const margin = marginUnder(scope, heading.end, heading.indent);
  const opensSection = scope.container === "document" || line.indent === 0;
  const sectionMargin = opensSection ? margin : Math.min(margin, place.sectionMargin);
  const span = spanOf(lines.slice(place.at, heading.end));
  return {
    blocks: [{ kind: "title", level: outline.open.length, prose: prose(text), ...span }],
    end: heading.end,
    changes: { outline, margin, sectionMargin },
  };
}

/** Whether a line stands in column 0 of a document whose text does not. */
export function isLeftOfBody({ scope, line, above, sectionMargin }: Place): boolean {
  if (line.indent > 0 || scope.container !== "document") return false;
  const { bodyIndent, titles } = scope.habits;
  // Where titles are marked, the author has no need of an indent to set them off.
  if (titles.way === "marked") return sectionMargin > 0 && bodyIndent > 0;
  return sectionMargin > 0 || bodyIndent > 0 || !above;
}

export const isOverDeeperText = ({ line }: Place, { next }: Heading): boolean =>
  next !== undefined && next.indent > line.indent;

/** Whether text follows with no blank line, where nothing else parts it from the title. */
export function touchesText({ scope, line }: Place, { next, rules }: Heading): boolean {
  if (next?.gap !== 0 || rules || next.note || next.form === "comment") return false;
  const { marks } = scope.habits.titles;
  const own = marks.get(line.number);
  if (!own) return true;
  // Marks need no blank line below them, but a star over an item or half a sentence is a bullet.
  const opensText = marks.has(next.number) || (next.opening === "capital" && !next.marker);
  return own.sign === "*" && !opensText;
}

const runsOnLevel = (place: Place, heading: Heading): boolean =>
  touchesText(place, heading) && !isOverDeeperText(place, heading);

function isWedged(place: Place, heading: Heading): boolean {
  const { line, above } = place;
  if (line.gap > 0 || !above || heading.hasTitleMarks) return false;
  const headsBody = heading.next?.gap !== 0 && isOverDeeperText(place, heading);
  return !headsBody || line.opening !== "capital";
}

const EVIDENCE: Evidence<Heading>[] = [
  // "Rationale", where the text is in column 4
  { because: "it stands in column 0", weight: FAIR, holds: () => true },
  // "Rationale" over an indented paragraph
  { because: "the text below it is indented", weight: STRONG, holds: isOverDeeperText },
  // "The pot is" directly over "warmed first", both in column 0
  { because: "text runs on below it", weight: -DECISIVE, holds: runsOnLevel },
  // "done:" in column 0, between two lines of indented code
  { because: "it is wedged into the text", weight: -DECISIVE, holds: isWedged },
  ...WORDING,
];

/** A title as the old convention has it: in column 0, left of an indented body. */
export const title: Construct<Heading> = {
  name: "title in column 0",
  reading: "title",
  isVotedOn: true,
  couldStand: isLeftOfBody,
  find: findHeading,
  prior: 0,
  evidence: EVIDENCE,
  levelOf: ({ outline }, heading) => levelIn(outline, heading),
  build: (place, heading) => buildTitle(place, heading),
};
