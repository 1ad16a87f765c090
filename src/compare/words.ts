import { eachMatch, isAt } from "../text/matches.js";
import type { Stretch } from "./lined-text.js";

/** Scripts that put no space between words may wrap anywhere, so each character counts as one. */
const UNSPACED = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}ー]";
const LETTER = `(?:(?!${UNSPACED})[\\p{L}\\p{N}\\p{M}])`;
const COMPARED_WORD = new RegExp(`${UNSPACED}|${LETTER}+`, "gu");
const WITHIN_WORD = new RegExp(`(?<=${LETTER})${LETTER}`, "yu");

export const isInWord = (text: string, at: number): boolean => isAt(WITHIN_WORD, text, at);

export const wordsIn = (text: string): string[] => text.match(COMPARED_WORD) ?? [];

/** The words of a text, as numbers, so that those of two texts are quickly compared. */
export class Words {
  readonly ids: number[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  constructor(text: string, { start, end }: Stretch, dictionary: Map<string, number>) {
    eachMatch(COMPARED_WORD, text.slice(start, end), ({ 0: word, index }) => {
      const id = dictionary.get(word) ?? dictionary.size;
      dictionary.set(word, id);
      this.ids.push(id);
      this.starts.push(start + index);
      this.ends.push(start + index + word.length);
    });
  }
}
