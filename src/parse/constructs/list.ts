import type { Item, List } from "../../document.js";
import { follows, type Marker } from "../../measure/markers.js";
import { SLACK, WINDOW } from "../../measure/passage.js";
import {
  type Built,
  type Construct,
  DECISIVE,
  type Evidence,
  FAIR,
  STRONG,
  WEAK,
} from "../construct.js";
import { firstMembers, type Place, readWithin } from "../place.js";
import { type ReadItem, readItems } from "../reach.js";
import { flushEnd } from "./flush-text.js";
import { hangingEnd, readHanging } from "./hanging.js";

/** These are words or dashes at least as often as they are markers: "--", "A.", "3". */
const DOUBTFUL_MARKER = /^(?:--|\(?[A-Za-z]|\d+$)/;

export function listOf(items: Item[]): List {
  return { kind: "list", items, first: items[0]?.first ?? 0, last: items.at(-1)?.last ?? 0 };
}

function readItem(place: Place): ReadItem {
  const { lines, line } = place;
  const marker = line.marker?.text ?? "";
  const hung = hangingEnd(place, marker.length);
  const end = flushEnd(place, hung);
  const hanging = readHanging(place, "item", marker.length, hung);
  const flush = end > hung ? readWithin(place, "flush", lines.slice(hung, end), line.indent) : [];
  const span = { first: line.number, last: lines[end - 1]?.number ?? line.number };
  return { item: { marker, tight: line.gap === 0, children: hanging.concat(flush), ...span }, end };
}

export function buildList(place: Place, { family }: Marker): Built {
  // An item further left belongs to this list too, unless it is outside the text altogether.
  const leftmost = Math.min(place.line.indent, place.margin) - SLACK;
  const isNext = ({ line }: Place): boolean =>
    line.marker?.family === family && line.indent >= leftmost;
  const { items, end } = readItems(place, readItem, isNext);
  return { blocks: [listOf(items)], end };
}

const hasPlainMarker = (_: Place, { text }: Marker): boolean => !DOUBTFUL_MARKER.test(text);

function countsOn({ lines, run }: Place): boolean {
  const [first, second] = run?.members ?? [];
  if (first === undefined || second === undefined) return false;
  return follows(lines[first]?.marker, lines[second]?.marker);
}

const isMarkerSetOff = ({ isSetIn }: Place, { text }: Marker): boolean =>
  isSetIn || text.endsWith(")");

function hasRows(place: Place, marker: Marker): boolean {
  if (!marker.count || !place.hasSiblings) return false;
  return firstMembers(place, WINDOW).every((item) => item.hasColumnGap);
}

const EVIDENCE: Evidence<Marker>[] = [
  // "- Warm the pot"
  { because: "it begins with a list marker", weight: FAIR, holds: hasPlainMarker },
  // "a. Green" and then "b. Black"
  { because: "another item follows", weight: STRONG, holds: countsOn },
  // "a) Green"
  { because: "it has a bracket, or is indented", weight: FAIR, holds: isMarkerSetOff },
  // "1.  Green    80" over "2.  Black    100"
  { because: "its items are rows", weight: -DECISIVE, holds: hasRows },
  // The second dash of "- - Warm the pot"
  {
    because: "it stands beside another marker",
    weight: -FAIR,
    holds: (place) => place.isBesideMarker,
  },
];

/** Items with bullets or numbers. */
export const list: Construct<Marker> = {
  name: "list",
  reading: "list",
  isVotedOn: true,
  couldStand: ({ run }) => run?.kind === "item",
  find: ({ line }) => line.marker,
  prior: -WEAK,
  evidence: EVIDENCE,
  build: buildList,
};
