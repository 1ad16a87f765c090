import { prose, spanOf } from "../../document.js";
import { findHeading, type Heading, headingAt } from "../../measure/heading.js";
import { runsOn } from "../../measure/passage.js";
import { isStrayField } from "../../read/header.js";
import { isTitleOfNotes } from "../../text/sections.js";
import { withoutFinalMark } from "../../text/title-marks.js";
import { type Built, type Construct, WEAK } from "../construct.js";
import { marginUnder } from "../margin.js";
import { enter, levelAt } from "../outline.js";
import type { Place } from "../place.js";
import { reach } from "../reach.js";
import { opensSignOff } from "./sign-off.js";
import { TITLE_EVIDENCE } from "./title-evidence.js";

/** A title opens a section of the outline, and sets the margin for the text below it. */
export function buildTitle(place: Place, heading: Heading, wantedLevel?: number): Built {
  const { scope, lines, line } = place;
  const text = withoutFinalMark(heading.text);
  const level = wantedLevel ?? levelAt(place, heading);
  const outline = enter(place, heading, level, isTitleOfNotes(text));
  const margin = marginUnder(scope, heading.end, heading.indent);
  const opensSection = scope.container === "document" || line.indent === 0;
  const sectionMargin = opensSection ? margin : Math.min(margin, place.sectionMargin);
  const span = spanOf(lines.slice(place.at, heading.end));
  return {
    blocks: [{ kind: "title", level: outline.length, prose: prose(text), ...span }],
    end: heading.end,
    changes: { outline, margin, sectionMargin },
  };
}

function couldStand(place: Place): boolean {
  const { scope, lines, at, line, below } = place;
  if (scope.depth > 0 || opensSignOff(place) || (at === 0 && isStrayField(line))) return false;
  const opensParagraph = runsOn(below) && runsOn(lines[at + 2]) && runsOn(lines[at + 3]);
  return !opensParagraph || below?.indent !== line.indent || below.form === "rule" || line.isShort;
}

/** A title does not wrap on to a line at which another block is known to begin. */
function findTitle(place: Place): Heading | undefined {
  const { scope, at } = place;
  const heading = findHeading(scope, at);
  if (!heading || heading.first === heading.last) return heading;
  const isFree = reach(place, at + 1, (_, index) => index < heading.end) === heading.end;
  return isFree ? heading : headingAt(scope, at, { mayWrap: false });
}

export const title: Construct<Heading> = {
  name: "title",
  reading: "title",
  isVotedOn: true,
  couldStand,
  find: findTitle,
  prior: -WEAK,
  evidence: TITLE_EVIDENCE,
  levelOf: levelAt,
  build: (place, heading) => buildTitle(place, heading),
};
