// What a document's vocabulary makes of one name.
import { isEnglishWord } from "../text/english.js";
import { PROPER_NAMES } from "./lexicon.js";
import type { Vocabulary } from "./vocabulary.js";
import { IDENTIFIER, wordShapeOf } from "./word-shape.js";

const PLURAL = /(?<=[A-Za-z\d]{3})s$/;
const OPENING_CAPITALS = /^[A-Z]+/;
const IN_LOWER_CASE = /^[a-z]\w{2}/;
export const FINAL_NUMBER = /\d+$/;
/** Capitals that are longer, or that spell a word, are seldom an acronym. */
export const LONGEST_ACRONYM = 5;

export const singularOf = (name: string): string => name.replace(PLURAL, "");

/** Short capitals that spell no word: "RTT", "USB3". */
export function looksLikeAcronym(name: string): boolean {
  const letters = OPENING_CAPITALS.exec(name)?.[0] ?? "";
  if (letters.length > LONGEST_ACRONYM || wordShapeOf(name) !== "capitals") return false;
  return !isEnglishWord(letters.toLowerCase());
}

/** An acronym or a product that any document may name. */
const isWellKnownName = (name: string): boolean =>
  PROPER_NAMES.has(singularOf(name).replace(FINAL_NUMBER, ""));

/** An acronym, a product or a section's tag. It is plain, whatever else speaks for it. */
export function isProperName(
  name: string,
  { sectionTags, declared, nounUses }: Vocabulary,
): boolean {
  const singular = singularOf(name);
  if (isWellKnownName(name) || sectionTags.has(name)) return true;
  const isUsedAsNoun = (nounUses.get(singular) ?? 0) > 0;
  return isUsedAsNoun && !declared.has(singular) && looksLikeAcronym(singular);
}

export const mayBeConstant = (name: string, vocabulary: Vocabulary): boolean =>
  wordShapeOf(name) === "capitals" && !looksLikeAcronym(name) && !isProperName(name, vocabulary);

/** Whether a word could be one of a series of names: the code has it, or English has not. */
export function mayBeName(name: string, vocabulary: Vocabulary): boolean {
  if (!IDENTIFIER.test(name) || isProperName(name, vocabulary)) return false;
  const isUnlikeEnglish = IN_LOWER_CASE.test(name) ? !isEnglishWord(name) : false;
  return vocabulary.defined.has(name) || isUnlikeEnglish;
}
