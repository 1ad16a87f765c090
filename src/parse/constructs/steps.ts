import { spanOf, withLabel } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { isNumber } from "../../text/labels.js";
import { type Built, type Construct, type Evidence, STRONG } from "../construct.js";
import type { Place } from "../place.js";
import { type ReadItem, readItems } from "../reach.js";
import { hangingEnd, readHanging } from "./hanging.js";
import { listOf } from "./list.js";
import { isCitedOrAmongNotes } from "./note.js";

export function hasBracketedNumber({ note }: Measured): boolean {
  return note !== undefined && isNumber(note.label);
}

function readStep(place: Place): ReadItem {
  const { lines, at, line } = place;
  const length = line.note?.length ?? 0;
  const end = hangingEnd(place, length);
  const label = line.text.slice(0, length).trimEnd();
  const children = withLabel(label, readHanging(place, "entry", length, end), line.number);
  if (children[0]?.kind === "paragraph") children[0].prose.isNumbered = true;
  const span = spanOf(lines.slice(at, end));
  return { item: { marker: "", tight: line.gap === 0, children, ...span }, end };
}

function buildSteps(place: Place): Built {
  const { items, end } = readItems(place, readStep, ({ run }) => run === place.run);
  return { blocks: [listOf(items)], end };
}

const isInWords = ({ line }: Place): boolean => !line.isLaidOut;

const EVIDENCE: Evidence[] = [
  // "[1] Find a tin" over "[2] Write the label"
  { because: "each entry begins with a number in brackets", weight: STRONG, holds: isInWords },
];

/** Entries numbered in brackets that are no notes. They keep their numbers, in a list. */
export const steps: Construct = {
  name: "steps",
  reading: "list",
  couldStand: ({ line, hasSiblings, isBesideMarker }) =>
    hasSiblings && hasBracketedNumber(line) && !isBesideMarker,
  find: (place) => (isCitedOrAmongNotes(place) ? undefined : place.line),
  prior: 0,
  evidence: EVIDENCE,
  build: buildSteps,
};
