import { type Block, paragraphOf, spanOf, verbatim } from "../../document.js";
import { type Measured, rest } from "../../measure/line.js";
import { type Built, type Construct, DECISIVE, type Evidence } from "../construct.js";
import type { Place } from "../place.js";
import { reach } from "../reach.js";
import { listOf } from "./list.js";

const MAIL_QUOTE = /^>(?: |$)/;

const withoutMark = (line: Measured): Measured => rest(line, ">".length);

function blockOf(first: Measured, others: Measured[]): Block {
  // It is an excerpt, so its bullets stay text. A number would be taken for a list in any case.
  if (first.marker?.family !== "1.") return paragraphOf([first, ...others]);
  const text = paragraphOf([rest(first, first.marker.text.length), ...others]);
  const span = { first: text.first, last: text.last };
  return listOf([{ marker: first.marker.text, tight: false, children: [text], ...span }]);
}

function blocksOf(lines: Measured[]): Block[] {
  const passages: Measured[][] = [[]];
  for (const line of lines) {
    if (!line.text || line.marker) passages.push([]);
    if (line.text) passages.at(-1)?.push(line);
  }
  return passages.flatMap(([first, ...others]) => (first ? blockOf(first, others) : []));
}

function buildMailQuote(place: Place): Built {
  const end = reach(place, place.at + 1, ({ gap, text }) => gap === 0 && MAIL_QUOTE.test(text));
  const lines = place.lines.slice(place.at, end);
  const children = blocksOf(lines.map(withoutMark));
  // A quotation that is only a list looks like a slip, so there the marks stay to show what it is.
  if (children.every(({ kind }) => kind === "list"))
    return { blocks: [verbatim("literal", lines)], end };
  return { blocks: [{ kind: "quote", children, ...spanOf(lines) }], end };
}

const EVIDENCE: Evidence[] = [
  // "> Should the lid have a hinge?"
  { because: "it is marked as quoted mail", weight: DECISIVE, holds: () => true },
];

/** English behind the marks of a mail's reply. */
export const mailQuote: Construct = {
  name: "quoted mail",
  reading: "quotation",
  couldStand: ({ line, isBesideMarker }) =>
    line.text.startsWith("> ") && !line.isLaidOut && !isBesideMarker,
  find: ({ line }) => line,
  prior: 0,
  evidence: EVIDENCE,
  build: buildMailQuote,
};
