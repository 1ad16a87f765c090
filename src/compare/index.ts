import type { Line } from "../document.js";
import type { NumberedText } from "../pages/shown.js";
import type { Source } from "../read/index.js";
import { TypedAddresses } from "./addresses.js";
import { shareOfPhrases } from "./align.js";
import { changesIn, type Pairing, saysTheSame, type WordsOfBoth, wordsOfBoth } from "./changes.js";
import { type Difference, textIn } from "./difference.js";
import { type Names, settleHeader, typedValue } from "./header.js";
import { blanked, LinedText } from "./lined-text.js";
import { movesIn } from "./moves.js";
import { pageWithout, shownPage } from "./page.js";
import { Passages, withShortMoves } from "./passages.js";
import type { Sides } from "./walk.js";
import { wordsIn } from "./words.js";
import { wrappedRowsIn } from "./wrapped-rows.js";

/** Two texts are unrelated if less of the shorter than this is in phrases that both have. */
const LEAST_SHARED = 0.1;
/** In words. The diff of shorter texts is short anyway. */
const SHORTEST_UNRELATED = 40;

/** A blank line stays one, since it ends a passage. */
function asNumbered({ number, indent, text, gap }: Line): NumberedText {
  const own = " ".repeat(indent) + text;
  return gap > 0 ? { line: number - 1, text: `\n${own}` } : { line: number, text: own };
}

function allOf({ source, page }: Sides): Pairing {
  return { source: { start: 0, end: source.length }, page: { start: 0, end: page.text.length } };
}

function without(sides: Sides, settled: Pairing[]): Sides {
  const [typed, shown] = [settled.map(({ source }) => source), settled.map(({ page }) => page)];
  return { ...sides, source: blanked(sides.source, typed), page: pageWithout(sides.page, shown) };
}

function areUnrelated({ source, page }: WordsOfBoth): boolean {
  const [shorter, longer] = [source.ids, page.ids].sort((a, b) => a.length - b.length);
  if (!shorter || !longer || shorter.length < SHORTEST_UNRELATED) return false;
  return shareOfPhrases(shorter, longer) < LEAST_SHARED;
}

/** A page may well show what `convert` would put in a comment. */
function hiddenTextTest(source: Source): (difference: Difference) => boolean {
  const spelled = (texts: { text: string }[]): string =>
    texts.flatMap(({ text }) => wordsIn(text)).join(" ");
  const parts = [source.preamble, ...source.endMatter, source.licenceTag?.lines ?? []];
  const hidden = new Set(parts.map(spelled).filter(Boolean));
  return ({ kind, parts: own }) =>
    kind === "added" && hidden.has(spelled([{ text: textIn("page", own) }]));
}

function differencesOf(whole: Sides, lines: LinedText): Difference[] {
  const all = allOf(whole);
  if (saysTheSame(whole, all)) return [];
  const words = wordsOfBoth(whole, all);
  if (areUnrelated(words)) {
    const places = { sourceLine: 1, sourceEndLine: 1, pageLine: 1, pageEndLine: 1 };
    return [{ kind: "unrelated", ...places, parts: [] }];
  }
  const rows = wrappedRowsIn(whole, words);
  const sides = without(whole, rows);
  const moves = movesIn(sides, rows.length > 0 ? wordsOfBoth(sides, all) : words);
  const moved = moves.map((move) =>
    new Passages(sides, lines).ofMove(move, changesIn(sides, move)),
  );
  const rest = without(sides, moves);
  const changed = new Passages(rest, lines).ofChanges(changesIn(rest, all));
  return moved.concat(withShortMoves(changed)).sort((a, b) => a.sourceLine - b.sourceLine);
}

/** The passages in which a page, by any hand, departs from its plain source. */
export function compare(source: Source, shown: NumberedText[], names: Names): Difference[] {
  const addresses = new TypedAddresses(
    [...source.headerLines, ...source.body].map(({ text }) => text).join("\n"),
  );
  const top = { source: "", page: shownPage(shown, addresses), addresses };
  const { page, unsettled } = settleHeader(top, source, names);
  const fields = unsettled.map((field) => ({
    line: field.first,
    text: `${field.name}: ${typedValue(field)}`,
  }));
  const lines = new LinedText(fields.concat(source.body.map(asNumbered)));
  const isHiddenText = hiddenTextTest(source);
  const differences = differencesOf({ source: lines.text, page, addresses }, lines);
  return differences.filter((difference) => !isHiddenText(difference));
}
