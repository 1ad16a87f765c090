import { prose, spanOf } from "../../document.js";
import { type Built, type Construct, DECISIVE, type Evidence, FAIR, STRONG } from "../construct.js";
import { marginUnder } from "../margin.js";
import { enter, levelIn } from "../outline.js";
import type { Place } from "../place.js";
import { findHeading, type Heading } from "./heading.js";
import { WORDING } from "./title-wording.js";

const NOTES_TITLE =
  /^(?!.*implementation).*\b(?:references?|(?:foot|end)?notes|bibliography|citations|links)\b/i;
/** A colon, or a full stop that ends no ellipsis or abbreviation. */
const FINAL_MARK = /(?<!:) ?:$|(?<=[^\s.]{2}[\w)"'])(?<!\betc)\.$/;

/** A title opens a section of the outline, and sets the margin for the text below it. */
export function buildTitle(place: Place, heading: Heading, wantedLevel?: number): Built {
  const { scope, lines, line } = place;
  const text = heading.text.replace(FINAL_MARK, "") || heading.text;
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
  return sectionMargin > 0 || scope.habits.bodyIndent > 0 || !above;
}

export const isOverDeeperText = ({ line }: Place, { next }: Heading): boolean =>
  next !== undefined && next.indent > line.indent;

/** Whether text follows with no blank line, where nothing else parts it from the title. */
export function touchesText({ scope }: Place, { next, rules, stars }: Heading): boolean {
  if (next?.gap !== 0 || rules || next.note || next.form === "comment") return false;
  // In an outline of stars, authors leave no blank line.
  const isStarred = stars > 0 && scope.habits.usesStars;
  return !(isStarred && next.opening === "capital" && !next.marker);
}

const runsOnLevel = (place: Place, heading: Heading): boolean =>
  touchesText(place, heading) && !isOverDeeperText(place, heading);

function isWedged(place: Place, heading: Heading): boolean {
  const { line, above } = place;
  if (line.gap > 0 || !above) return false;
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
