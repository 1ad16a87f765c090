import { eachMatch } from "../matches.js";
import type { Marks } from "./marks.js";
import type { Vocabulary } from "./vocabulary.js";

const WORDS = "[\\p{L}\\p{N}](?:[\\p{L}\\p{N}\\s,.'’!?-]{0,120}?[\\p{L}\\p{N}.!?])?";
const EMPHASIS = new RegExp(`(?<![^\\s("'[-])(\\*\\*|\\*|_)(${WORDS})\\1(?![^\\s.,;:!?)"'\\]-])`, "gu");
const HINT = /\*|(?<!\w)_[^_]/;

/** `*word*`, `_word_` and `**word**`. */
export function markEmphasis(marks: Marks, vocabulary: Vocabulary): void {
  if (!HINT.test(marks.text)) return;
  eachMatch(EMPHASIS, marks.text, ({ 0: whole, 1: fence, 2: text = "", index }) => {
    if (vocabulary.used.has(whole) || vocabulary.always.has(whole)) return;
    marks.add(index, index + whole.length, { kind: fence === "**" ? "strong" : "emphasis", text });
  });
}
