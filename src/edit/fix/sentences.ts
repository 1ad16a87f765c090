import { isEnglishWord } from "../../text/english.js";

const FIRST_WORD = /^\s+([a-z]+)(?=[\s,]|$)/;
const LITTLE_WORDS = new Set(
  `and or also then too even first only is was has had does did can cannot could may might must will
  would should gave took made found wrote said went put set`.split(/\s+/),
);
const VERB_OR_ADVERB = /(?:[^su]s|ed|ly)$/;
/** "[1] notes on tea", "[1] archived at the library": the word names or places a source. */
const NAMES_SOURCE = /^\s+[a-z]+\s+(?:of|at|from|by)\b|^\s+(?:notes|slides|remarks)\s+on\b/;

/**
 * Whether the text after a label goes on as a sentence that has it for its subject: "[1] shows
 * that…".
 */
export function continuesSentence(afterLabel: string): boolean {
  const word = FIRST_WORD.exec(afterLabel)?.[1];
  if (word === undefined) return false;
  if (LITTLE_WORDS.has(word)) return true;
  return VERB_OR_ADVERB.test(word) && isEnglishWord(word) && !NAMES_SOURCE.test(afterLabel);
}
