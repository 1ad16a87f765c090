// How a passage is read when the user has overruled the evidence, and has not said where it ends.
import { paragraphOf, spanOf } from "../../document.js";
import { headingAt } from "../../measure/heading.js";
import type { Measured } from "../../measure/line.js";
import { endOf, isDeeper } from "../../measure/passage.js";
import type { Answer, Reading } from "../../options.js";
import { type Built, build, type Construct, propose } from "../construct.js";
import { contents } from "../constructs/contents.js";
import { entries } from "../constructs/entries.js";
import { buildList } from "../constructs/list.js";
import { buildLiteral } from "../constructs/literal.js";
import { mailQuote } from "../constructs/mail-quote.js";
import { buildParagraph } from "../constructs/paragraph.js";
import { steps } from "../constructs/steps.js";
import { endOfTable, table } from "../constructs/table.js";
import { term } from "../constructs/term.js";
import { buildTitle } from "../constructs/title.js";
import { buildUnmarkedList, linesAsEntries } from "../constructs/unmarked.js";
import { type Place, readingsAt } from "../place.js";
import { reach } from "../reach.js";

/** Builds the best of these constructs, however poor its score. */
function bestOf(constructs: Construct[], place: Place): Built | undefined {
  const proposals = constructs.flatMap((construct) => propose(construct, place) ?? []);
  const [best] = proposals.sort((a, b) => b.score - a.score);
  return best && build(best);
}

/** The end of the passage: a blank line, or a line left of both it and the margin. */
function passageEnd(place: Place): number {
  const leftmost = Math.min(place.line.indent, place.margin);
  return endOf(place.lines, place.at + 1, ({ gap, indent }) => gap === 0 && indent >= leftmost);
}

/** Whether the line at `at` stands left of the paragraph, which was complete without it. */
function comesBackOut({ lines, line: first }: Place, at: number): boolean {
  const line = lines[at];
  return line?.startsAnew === true && isDeeper(first, line);
}

function asParagraph(place: Place): Built {
  const end = reach(place, place.at + 1, (line, at) => line.gap === 0 && !comesBackOut(place, at));
  return buildParagraph(place, end);
}

function asQuotation(place: Place): Built {
  const mail = mailQuote.couldStand(place) ? bestOf([mailQuote], place) : undefined;
  if (mail) return mail;
  const end = passageEnd(place);
  const lines = place.lines.slice(place.at, end);
  return { blocks: [{ kind: "quote", children: [paragraphOf(lines)], ...spanOf(lines) }], end };
}

/** Prose that the user calls literal is taken to its blank line, or to the end of a display in it. */
function asLiteral(place: Place): Built {
  // The answer is about this table, and leaves any that follows as it is.
  const tableEnd =
    readingsAt(place, place.at)[0]?.construct === table ? endOfTable(place) : undefined;
  if (tableEnd !== undefined || place.line.isLaidOut) return buildLiteral(place, tableEnd);
  const end = passageEnd(place);
  const isText = ({ isLaidOut }: Measured, at: number): boolean => at < end && !isLaidOut;
  const display = reach(place, place.at + 1, isText);
  return buildLiteral(
    place,
    display < end ? reach(place, display, ({ isLaidOut }) => isLaidOut) : end,
  );
}

function asList(place: Place): Built {
  const fitting = [contents, steps, entries].filter((construct) => construct.couldStand(place));
  const special = bestOf(fitting, place);
  if (special) return special;
  if (place.line.marker) return buildList(place, place.line.marker);
  return buildUnmarkedList(
    place,
    linesAsEntries(place, place.lines.length, () => true),
  );
}

function asTable(place: Place): Built | undefined {
  if (place.scope.container === "cell" || place.isBesideMarker) return undefined;
  return bestOf([table], place);
}

function asTitle(place: Place, { level, lines }: Answer): Built | undefined {
  if (place.scope.depth > 0) return undefined;
  return buildTitle(
    place,
    headingAt(place.scope, place.at, { mayWrap: lines === undefined }),
    level,
  );
}

const WAYS: Record<Reading, (place: Place, answer: Answer) => Built | undefined> = {
  paragraph: asParagraph,
  quotation: asQuotation,
  literal: asLiteral,
  list: asList,
  term: (place) => bestOf([term], place),
  table: asTable,
  title: asTitle,
};

/** The block that an answer asks for, if the passage can be one at all. */
export function impose(place: Place, answer: Answer): Built | undefined {
  return WAYS[answer.as](place, answer);
}
