// How a passage is read when the user has overruled the evidence, and has not said where it ends.
import { paragraphOf, spanOf, verbatim } from "../../document.js";
import { endOf, isDeeper, isEnglish, passageAt } from "../../measure/passage.js";
import type { Answer, Reading } from "../../options.js";
import { type Built, build, type Construct, propose } from "../construct.js";
import { contents } from "../constructs/contents.js";
import { entries } from "../constructs/entries.js";
import { headingAt } from "../constructs/heading.js";
import { buildList } from "../constructs/list.js";
import { buildLiteral } from "../constructs/literal-extent.js";
import { mailQuote } from "../constructs/mail-quote.js";
import { buildParagraph, comesBackOut } from "../constructs/paragraph.js";
import { runInTerm } from "../constructs/run-in-term.js";
import { steps } from "../constructs/steps.js";
import { table } from "../constructs/table.js";
import { term } from "../constructs/term.js";
import { buildTitle } from "../constructs/title.js";
import { buildUnmarkedList, linesAsEntries } from "../constructs/unmarked.js";
import type { Place } from "../place.js";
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

/** Prose that the user calls literal is taken to its blank line, and no further. */
function asLiteral(place: Place): Built {
  if (!isEnglish(passageAt(place.lines, place.at, 0))) return buildLiteral(place);
  const end = passageEnd(place);
  return { blocks: [verbatim("literal", place.lines.slice(place.at, end))], end };
}

function asList(place: Place): Built {
  const fitting = [contents, steps, entries].filter((construct) => construct.couldStand(place));
  const special = bestOf(fitting, place);
  if (special) return special;
  if (place.line.marker) return buildList(place, place.line.marker);
  return buildUnmarkedList(
    place,
    linesAsEntries(place, place.lines.length, () => false),
  );
}

function asTerm(place: Place): Built | undefined {
  const { line, below } = place;
  const isOverMeaning = isDeeper(below, line) || !line.key;
  return bestOf(isOverMeaning ? [term, runInTerm] : [runInTerm], place);
}

function asTable(place: Place): Built | undefined {
  if (place.scope.container === "cell" || place.isBesideMarker) return undefined;
  return bestOf([table], place);
}

function asTitle(place: Place, { level, lines }: Answer): Built | undefined {
  if (place.scope.depth > 0) return undefined;
  return buildTitle(place, headingAt(place, { mayWrap: lines === undefined }), level);
}

const WAYS: Record<Reading, (place: Place, answer: Answer) => Built | undefined> = {
  paragraph: asParagraph,
  quotation: asQuotation,
  literal: asLiteral,
  list: asList,
  term: asTerm,
  table: asTable,
  title: asTitle,
};

/** The block that an answer asks for, if the passage can be one at all. */
export function impose(place: Place, answer: Answer): Built | undefined {
  return WAYS[answer.as](place, answer);
}
