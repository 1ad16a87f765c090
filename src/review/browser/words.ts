import { splitWords } from "../../inline/words.js";
import type { Marking } from "../../options.js";
import { eachMatch, isWholePhrase, phrasePattern } from "../../text/matches.js";
import type { Word } from "../corrections/words.js";

/** Some of the text of one paragraph, title or term, by offsets. */
export interface Stretch {
  prose: HTMLElement;
  start: number;
  end: number;
}

const POSSESSIVE = /(?<=.)['’]s$/;
const HIGHLIGHT = "word";

export function offsetIn(within: HTMLElement, node: Node, offset: number): number {
  const before = new Range();
  before.setStart(within, 0);
  before.setEnd(node, offset);
  return before.toString().length;
}

function literalsOf(prose: HTMLElement): Stretch[] {
  return [...prose.querySelectorAll("code")].map((code) => {
    const start = offsetIn(prose, code, 0);
    return { prose, start, end: start + (code.textContent?.length ?? 0) };
  });
}

/** The words of a text. A literal is one, however many it holds. */
export function wordsOf(prose: HTMLElement): Stretch[] {
  const literals = literalsOf(prose);
  const words = splitWords(prose.textContent ?? "").filter(
    ({ start, end, text }) =>
      text && !literals.some((code) => code.start < end && start < code.end),
  );
  return [
    ...literals,
    ...words.map(({ start, text }) => ({
      prose,
      start,
      end: start + text.replace(POSSESSIVE, "").length,
    })),
  ].sort((a, b) => a.start - b.start);
}

/** What the mouse has selected, or the point that it clicked. */
export function selectedRange(): Range | undefined {
  const selection = getSelection();
  return selection?.rangeCount ? selection.getRangeAt(0) : undefined;
}

/** What the mouse has selected within one text, or else the word that it clicked. */
export function pointedAt(): Stretch | undefined {
  const range = selectedRange();
  const prose = range?.startContainer.parentElement?.closest<HTMLElement>(".prose");
  if (!range || !prose?.contains(range.endContainer)) return undefined;
  const from = offsetIn(prose, range.startContainer, range.startOffset);
  const to = offsetIn(prose, range.endContainer, range.endOffset);
  if (from === to) return wordsOf(prose).find(({ start, end }) => start <= from && from <= end);
  // A selection is widened to whole words, but keeps any marks that it takes in.
  const touched = wordsOf(prose).filter(({ start, end }) => start < to && from < end);
  const selected = range.toString();
  const start = to - selected.trimStart().length;
  const end = from + selected.trimEnd().length;
  if (start >= end) return undefined;
  return {
    prose,
    start: Math.min(start, touched[0]?.start ?? start),
    end: Math.max(end, touched.at(-1)?.end ?? end),
  };
}

/** Every place of a text in the passages that begin on one line, as a choice counts them. */
function placesOf(page: HTMLElement, line: number, text: string): Stretch[] {
  const places: Stretch[] = [];
  for (const prose of page.querySelectorAll<HTMLElement>(`.prose[data-line="${line}"]`)) {
    const shown = prose.textContent ?? "";
    eachMatch(phrasePattern(text), shown, ({ 0: found, index: start }) => {
      if (isWholePhrase(shown, start, start + found.length))
        places.push({ prose, start, end: start + found.length });
    });
  }
  return places;
}

function choicesFor({ prose, start, end }: Stretch): Marking[] {
  const touched = literalsOf(prose).filter((code) => code.start < end && start < code.end);
  if (touched.some((code) => code.start <= start && end <= code.end)) return ["plain"];
  return touched[0] ? ["code", "plain"] : ["code"];
}

export function wordAt(page: HTMLElement, stretch: Stretch): Word {
  const { prose, start, end } = stretch;
  const line = Number(prose.dataset.line);
  const text = (prose.textContent ?? "").slice(start, end).replace(/\s+/g, " ");
  const isHere = (place: Stretch): boolean => place.prose === prose && place.start === start;
  const nth = Math.max(placesOf(page, line, text).findIndex(isHere), 0) + 1;
  return { text, line, nth, choices: choicesFor(stretch) };
}

export function stretchOf(page: HTMLElement, { line, text, nth }: Word): Stretch | undefined {
  return placesOf(page, line, text)[nth - 1];
}

export function highlight(stretch: Stretch | undefined): void {
  CSS.highlights?.delete(HIGHLIGHT);
  if (!stretch) return;
  const range = new Range();
  const walker = document.createTreeWalker(stretch.prose, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(), at = 0; node; node = walker.nextNode()) {
    const length = node.nodeValue?.length ?? 0;
    if (at <= stretch.start && stretch.start < at + length)
      range.setStart(node, stretch.start - at);
    if (at < stretch.end && stretch.end <= at + length) range.setEnd(node, stretch.end - at);
    at += length;
  }
  CSS.highlights?.set(HIGHLIGHT, new Highlight(range));
}
