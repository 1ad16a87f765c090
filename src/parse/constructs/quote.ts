import { spanOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, isLevel, SLACK } from "../../measure/passage.js";
import type { Built, Construct } from "../construct.js";
import { type Place, readingsAt, readWithin } from "../place.js";
import { reachAround } from "../reach.js";
import { standsOutFromMargin } from "./paragraph.js";

const OPENING_SIGN = /^[^\w ]+ +/;

/** Text is quoted from a paragraph. Under anything else, or a hanging indent, it merely goes on. */
function goesOn({ scope, at, line, above, previous }: Place): boolean {
  if (!above) return false;
  if (previous !== "paragraph" || isLevel(line, above)) return true;
  const isInItem = scope.container === "item" || scope.container === "entry";
  if (isInItem && at === 1 && line.gap === 0) return true;
  const hang = above.key?.length ?? OPENING_SIGN.exec(above.text)?.[0].length ?? 0;
  return line.indent === above.indent + hang;
}

/** A term, or code after a whole sentence, is the author's own again. */
function opensOtherBlock(place: Place, at: number, line: Measured): boolean {
  if (line.gap === 0 || isDeeper(line, place.line)) return false;
  const reading = readingsAt(place, at)[0]?.construct.reading;
  const above = place.lines[at - 1];
  const followsSentence = above?.endsSentence === true && !above.isLaidOut;
  return reading === "term" || (reading === "literal" && followsSentence);
}

function buildIndented(place: Place): Built {
  const leftmost = Math.max(place.line.indent - SLACK, place.margin + 1);
  const isInside = (line: Measured, at: number): boolean =>
    line.indent >= leftmost && !opensOtherBlock(place, at, line);
  const end = reachAround(place, place.at + 1, isInside);
  const lines = place.lines.slice(place.at, end);
  return { blocks: readWithin(place, "quote", lines, place.line.indent), end };
}

function buildQuotation(place: Place): Built {
  const { blocks: children, end } = buildIndented(place);
  // A list that is merely indented is no quotation.
  if (children.every(({ kind }) => kind === "list")) return { blocks: children, end };
  return {
    blocks: [{ kind: "quote", children, ...spanOf(place.lines.slice(place.at, end)) }],
    end,
  };
}

/** Prose that is set in under a paragraph. */
export const quotation: Construct = {
  name: "quotation",
  reading: "quotation",
  couldStand: (place) => standsOutFromMargin(place) && !goesOn(place),
  find: ({ line }) => line,
  prior: 0,
  evidence: [],
  plainReason: "it is indented prose",
  build: buildQuotation,
};

/** Prose that is set in, and quotes nothing. It loses its indent. */
export const indentedText: Construct = {
  ...quotation,
  name: "indented text",
  reading: "paragraph",
  couldStand: (place) => standsOutFromMargin(place) && goesOn(place),
  build: buildIndented,
};
