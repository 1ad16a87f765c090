// A change runs from the end of one word to the start of another, so it has the marks of both and
// any markup between. People want to see just the words that changed, each of them whole.
import { withoutInlineSigns } from "../pages/shown.js";
import { between, endOf, type Pairing, saysTheSame, startOf } from "./changes.js";
import { ANY_SPACE, type Stretch, skipSpace } from "./lined-text.js";
import type { Point, Sides } from "./walk.js";

/** How many words are tried as mere markup, at each end of a change. */
const MOST_TRIMMED = 4;
/** A change grows to whole words, but not to all of a text that has no spaces. */
const MOST_GROWTH = 80;

const partsWords = (space: string): boolean => withoutInlineSigns(space) !== space.trim();

/** The offsets at which a word, with its marks, has just ended. */
function breaksIn(text: string, { start, end }: Stretch): number[] {
  const spaces = [...text.slice(start, end).matchAll(ANY_SPACE)];
  return spaces.filter(([space]) => partsWords(space)).map(({ index }) => start + index);
}

function pairsOf(typed: number[], shown: number[]): Point[] {
  return typed.flatMap((source) => shown.map((page) => ({ source, page })));
}

/** The edge of the word that `at` is in, going back or on. */
function edgeOfWord(text: string, at: number, step: 1 | -1): number {
  const next = (edge: number): string => text.charAt(step > 0 ? edge : edge - 1) || " ";
  let edge = at;
  while (Math.abs(edge - at) < MOST_GROWTH && !partsWords(next(edge))) edge += step;
  return edge;
}

function withWholeWords(sides: Sides, change: Pairing): Pairing {
  const { source, page } = change;
  const [typed, shown] = [breaksIn(sides.source, source), breaksIn(sides.page.text, page)];
  const [first, last] = [startOf(change), endOf(change)];
  const grown = (point: Point, step: 1 | -1): Point => ({
    source: edgeOfWord(sides.source, point.source, step),
    page: edgeOfWord(sides.page.text, point.page, step),
  });
  const from =
    pairsOf(typed.slice(0, MOST_TRIMMED), shown.slice(0, MOST_TRIMMED)).findLast((point) =>
      saysTheSame(sides, between(first, point)),
    ) ?? grown(first, -1);
  const to =
    pairsOf(typed.slice(-MOST_TRIMMED), shown.slice(-MOST_TRIMMED))
      .filter((point) => point.source >= from.source && point.page >= from.page)
      .find((point) => saysTheSame(sides, between(point, last))) ?? grown(last, 1);
  const typedText = sides.source.slice(from.source, to.source);
  const isOnlySpace = (typedText + sides.page.text.slice(from.page, to.page)).trim() === "";
  return isOnlySpace ? between(grown(first, -1), grown(last, 1)) : between(from, to);
}

/** Changes that then touch become one. */
export function asWholeWords(sides: Sides, changes: Pairing[]): Pairing[] {
  const apart: Pairing[] = [];
  for (const change of changes.map((each) => withWholeWords(sides, each))) {
    const open = apart.at(-1);
    const touchesInSource = open && skipSpace(sides.source, open.source.end) >= change.source.start;
    if (open && (touchesInSource || open.page.end > change.page.start)) {
      open.source.end = change.source.end;
      open.page.end = change.page.end;
    } else {
      apart.push(change);
    }
  }
  return apart;
}
