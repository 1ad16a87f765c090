import { PAGE_SIGN } from "../pages/shown.js";
import type { Match } from "../patch/align.js";
import { opensLikeItem } from "../text/line-marks.js";
import { inBothOrders, PHRASE, sharedPhrases } from "./align.js";
import type { Pairing, WordsOfBoth } from "./changes.js";
import { skipSpace, skipSpaceBack } from "./lined-text.js";
import type { Sides } from "./walk.js";
import { wordsIn } from "./words.js";

/** Fewer words may be the same by chance. */
const SHORTEST_MOVE = 6;
/** In words: a moved passage may have been edited too. */
const LONGEST_EDIT = 12;
const END_OF_PASSAGE = new RegExp(`[.!?]\\s|${PAGE_SIGN.edge}`);

/** The indexes of its first and its last word, in both texts. */
interface Move {
  first: Match;
  last: Match;
}

const stepped = ([typed, shown]: Match, step: number): Match => [typed + step, shown + step];

/** The words that both texts have in the same phrase, and that are not in the order of the rest. */
function straysAmong({ source, page }: WordsOfBoth): Match[] {
  const phrases = sharedPhrases(source.ids, page.ids);
  const [typedTaken, shownTaken] = [
    new Uint8Array(source.ids.length),
    new Uint8Array(page.ids.length),
  ];
  for (const [typed, shown] of inBothOrders(phrases)) {
    typedTaken.fill(1, typed, typed + PHRASE);
    shownTaken.fill(1, shown, shown + PHRASE);
  }
  const strays: Match[] = [];
  for (const phrase of phrases) {
    for (let step = 0; step < PHRASE; step++) {
      const [typed, shown] = stepped(phrase, step);
      if (typedTaken[typed] || shownTaken[shown]) continue;
      typedTaken[typed] = 1;
      shownTaken[shown] = 1;
      strays.push([typed, shown]);
    }
  }
  return strays;
}

function joined(strays: Match[]): Move[] {
  const moves: Move[] = [];
  for (const word of strays) {
    const open = moves.at(-1);
    const steps = open ? [word[0] - open.last[0], word[1] - open.last[1]] : [];
    if (open && steps.every((step) => step > 0 && step <= LONGEST_EDIT)) open.last = word;
    else moves.push({ first: word, last: word });
  }
  return moves;
}

/** A passage often opens as the one that took its place does, so its own words may seem placed. */
function farthest(from: Match, step: 1 | -1, words: WordsOfBoth, text: string): Match {
  const { source, page } = words;
  for (let word = from; ; word = stepped(word, step)) {
    const [typed, shown] = stepped(word, step);
    const isSame = source.ids[typed] !== undefined && source.ids[typed] === page.ids[shown];
    const earlier = Math.min(shown, word[1]);
    const between = text.slice(page.ends[earlier], page.starts[earlier + 1]);
    const isFar = Math.abs(word[0] - from[0]) >= PHRASE;
    if (!isSame || isFar || END_OF_PASSAGE.test(between)) return word;
  }
}

const isMark = (character: string): boolean => character !== "" && !wordsIn(character)[0];

/** Takes in the marks at both ends, and the marker of an item. */
function withMarks({ source, page: { text } }: Sides, words: Pairing): Pairing {
  const [typed, shown] = [{ ...words.source }, { ...words.page }];
  const isInBlock = (from: number, to: number): boolean =>
    !text.slice(from, to).includes(PAGE_SIGN.edge);
  for (;;) {
    const [next, nextShown] = [skipSpace(source, typed.end), skipSpace(text, shown.end)];
    const isSameMark = isMark(source.charAt(next)) && source[next] === text[nextShown];
    if (!isSameMark || !isInBlock(shown.end, nextShown)) break;
    [typed.end, shown.end] = [next + 1, nextShown + 1];
  }
  for (;;) {
    const [end, endShown] = [skipSpaceBack(source, typed.start), skipSpaceBack(text, shown.start)];
    const isSameMark = isMark(source.charAt(end - 1)) && source[end - 1] === text[endShown - 1];
    if (!isSameMark || !isInBlock(endShown, shown.start)) break;
    [typed.start, shown.start] = [end - 1, endShown - 1];
  }
  const lineStart = source.lastIndexOf("\n", typed.start) + 1;
  const opening = source.slice(lineStart, typed.start).trimStart();
  if (!wordsIn(opening)[0] || (opensLikeItem(opening) && !opening.trim().includes(" ")))
    typed.start = lineStart;
  while (isMark(source.charAt(typed.end).trim())) typed.end++;
  return { source: typed, page: shown };
}

/** Two moves may have grown into the same words. The later one starts after the earlier. */
function withoutOverlaps(moves: Pairing[], side: keyof Pairing): Pairing[] {
  const sorted = moves.toSorted((a, b) => a[side].start - b[side].start);
  return sorted.map((move, at) => {
    const start = Math.max(move[side].start, sorted[at - 1]?.[side].end ?? 0);
    return { ...move, [side]: { start, end: Math.max(move[side].end, start) } };
  });
}

/** The passages that the page has out of the source's order. */
export function movesIn(sides: Sides, words: WordsOfBoth): Pairing[] {
  const moves = joined(straysAmong(words))
    .map(({ first, last }) => ({
      first: farthest(first, -1, words, sides.page.text),
      last: farthest(last, 1, words, sides.page.text),
    }))
    .filter(({ first, last }) => last[0] - first[0] + 1 >= SHORTEST_MOVE)
    .map(({ first, last }) =>
      withMarks(sides, {
        source: { start: words.source.starts[first[0]] ?? 0, end: words.source.ends[last[0]] ?? 0 },
        page: { start: words.page.starts[first[1]] ?? 0, end: words.page.ends[last[1]] ?? 0 },
      }),
    );
  return withoutOverlaps(withoutOverlaps(moves, "page"), "source");
}
