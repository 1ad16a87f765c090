import { isCommonWord, isEnglishWord } from "../text/english.js";
import { enclosureEnd, skeletonOf } from "./brackets.js";
import { ENDING, PREFIX } from "./edges.js";
import { isKnownName, mayBeConstant } from "./names.js";
import { ADDRESS, isCodeWord, isValue } from "./shapes.js";
import { asCode, type Unit, unitOf } from "./units.js";
import type { Passage } from "./words.js";

const LEADING = new RegExp(`^${PREFIX}`);
/** Letters are an ending only after a mark, since `a_names` is as good a name as `a_name`. */
const TRAILING = new RegExp(`(?:(?<=[)\\]])|(?=['’-]))${ENDING}$`);
const HAS_AFFIX = /[-'’]|[)\]][a-z]/;
const IS_COMPOUND = /[-/'’]|[)\]][a-z]/;
const MODEL_NUMBER = /^[A-Z]+-\d+$/;
const PARTS = /[-/]/;
const SURE_PART = /\w\(\)|\w\[\]|[A-Za-z\d]_[A-Za-z\d]|^[a-z]+\.[a-z]{2,}$/;

/** The stretches between the slashes that stand outside brackets. */
function betweenSlashes(text: string, { start, end }: Unit): Unit[] {
  const parts: Unit[] = [];
  let from = start;
  for (let at = start; at < end; at = enclosureEnd(text, at) ?? at + 1) {
    if (text[at] !== "/") continue;
    parts.push(unitOf(text, from, at));
    from = at + 1;
  }
  return [...parts, unitOf(text, from, end)];
}

function withoutAffixes(text: string, word: Unit): Unit {
  if (!HAS_AFFIX.test(word.text)) return word;
  const start = word.start + (LEADING.exec(word.text)?.[0].length ?? 0);
  const ending = TRAILING.exec(text.slice(start, word.end))?.[0] ?? "";
  const isEnglish = !ending.startsWith("-") || isEnglishWord(ending.slice(1));
  return unitOf(text, start, word.end - (isEnglish ? ending.length : 0));
}

/** The code within a word: a name with an English affix, or names joined by slashes. */
export function codeInCompound({ text, vocabulary }: Passage, word: Unit): Unit[] {
  if (!IS_COMPOUND.test(word.text)) return [];
  const skeleton = skeletonOf(word.text);
  if (ADDRESS.test(skeleton)) return [];
  const isCode = (part: Unit): boolean =>
    isCodeWord(part.text, vocabulary) || vocabulary.plainNames.has(part.text);
  const stem = withoutAffixes(text, word);
  if (stem.text !== word.text && isCode(stem)) return [asCode(stem)];
  const names = betweenSlashes(text, stem);
  const isName = (part: Unit): boolean =>
    isCode(part) || mayBeConstant(part.text, vocabulary) || isKnownName(part.text, vocabulary);
  const isSeries = names.length > 1 && names.some(isCode);
  if (isSeries && names.every(isName)) return names.map(asCode);
  // What is left is arithmetic, or one name with hyphens in it, unless a part of it is English.
  const parts = skeleton.split(PARTS).filter(Boolean);
  const isSum = parts.every((part) => isValue(part, vocabulary));
  const hasSurePart = parts.some((part) => SURE_PART.test(part));
  const isHyphenatedName = hasSurePart && !parts.some(isCommonWord);
  const isCodeSum =
    isSum && !MODEL_NUMBER.test(skeleton) && parts.some((part) => isCodeWord(part, vocabulary));
  return parts.length > 1 && (isHyphenatedName || isCodeSum) ? [asCode(word)] : [];
}
