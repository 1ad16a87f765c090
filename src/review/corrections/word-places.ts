import { bracketKey } from "../../cite/resolve.js";
import { type Block, type Brackets, walk } from "../../document.js";
import { eachMatch, isWholePhrase, phrasePattern } from "../../text/matches.js";

/** The `nth` of some text in the passages that begin on `line`. */
export interface WordPlace {
  line: number;
  nth: number;
}

/** Every place of a word or a phrase in the texts that begin within these lines, in order. */
export function placesOfWord(
  blocks: Block[],
  text: string,
  first: number,
  last: number,
): WordPlace[] {
  const places: WordPlace[] = [];
  const pattern = phrasePattern(text);
  walk(blocks, (block) => {
    if (!("prose" in block) || block.first < first || block.first > last) return;
    eachMatch(pattern, block.prose.text, ({ 0: found, index }) => {
      const previous = places.at(-1);
      if (isWholePhrase(block.prose.text, index, index + found.length))
        places.push({
          line: block.first,
          nth: previous?.line === block.first ? previous.nth + 1 : 1,
        });
    });
  });
  return places;
}

/** The same for a pair of brackets, which count even where they touch a word. */
export function placesOfBrackets(
  all: Brackets[],
  text: string,
  first: number,
  last: number,
): WordPlace[] {
  return all
    .filter(({ line }) => first <= line && line <= last)
    .filter((brackets) => bracketKey(brackets.text) === bracketKey(text));
}
