// The rules for code within a word that has hyphens, slashes or an English ending.
import { isCommonWord, isEnglishWord } from "../../text/english.js";
import { enclosureEnd, skeletonOf } from "../enclosures.js";
import { ENDING, PREFIX } from "../lexicon.js";
import { mayBeConstant, mayBeName } from "../names.js";
import { type Unit, unitOf } from "../units.js";
import type { Shape } from "../word-shape.js";
import { isCodeWord, isValue } from "./by-shape.js";
import type { Rule, Sighting } from "./rule.js";

const LEADING = new RegExp(`^${PREFIX}`);
/** Letters are an ending only after a mark, since `a_names` is as good a name as `a_name`. */
const TRAILING = new RegExp(`(?:(?<=[)\\]])|(?=['’-]))${ENDING}$`);
const MODEL_NUMBER = /^[A-Z]+-\d+$/;
const BETWEEN_PARTS = /[-/]/;
const SURE_PART = /\w\(\)|\w\[\]|[A-Za-z\d]_[A-Za-z\d]|^[a-z]+\.[a-z]{2,}$/;
const COMPOUNDS: Shape[] = ["compound", "arithmetic", "suffixed", "foreign"];

const isCodePart = ({ text }: Unit, { vocabulary }: Sighting): boolean =>
  isCodeWord(text, vocabulary) || vocabulary.plainNames.has(text);

function stemOfWord({ text, whole: { unit } }: Sighting): Unit {
  const start = unit.start + (LEADING.exec(unit.text)?.[0].length ?? 0);
  const ending = TRAILING.exec(text.slice(start, unit.end))?.[0] ?? "";
  const isEnglish = !ending.startsWith("-") || isEnglishWord(ending.slice(1));
  return unitOf(text, start, unit.end - (isEnglish ? ending.length : 0));
}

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

function namesBetweenSlashes(sighting: Sighting): Unit[] | undefined {
  const { text, vocabulary } = sighting;
  const parts = betweenSlashes(text, stemOfWord(sighting));
  const isCode = (part: Unit): boolean => isCodePart(part, sighting);
  const mayJoin = (part: Unit): boolean =>
    isCode(part) || mayBeConstant(part.text, vocabulary) || mayBeName(part.text, vocabulary);
  return parts.length > 1 && parts.some(isCode) && parts.every(mayJoin) ? parts : undefined;
}

function isCodeThroughout({ whole, vocabulary }: Sighting): boolean {
  const skeleton = skeletonOf(whole.unit.text);
  const parts = skeleton.split(BETWEEN_PARTS).filter(Boolean);
  if (parts.length < 2) return false;
  if (parts.some((part) => SURE_PART.test(part)) && !parts.some(isCommonWord)) return true;
  const isSum = parts.every((part) => isValue(part, vocabulary)) && !MODEL_NUMBER.test(skeleton);
  return isSum && parts.some((part) => isCodeWord(part, vocabulary));
}

export const COMPOUND_RULES: Rule[] = [
  {
    name: "a name with an English affix",
    example: "It is non-«None» once it is «fill()»ed.",
    shapes: COMPOUNDS,
    holds: (sighting) => {
      const stem = stemOfWord(sighting);
      return stem.text !== sighting.whole.unit.text && isCodePart(stem, sighting) && stem;
    },
  },
  {
    name: "names with slashes between them",
    example: "Use «fill()»/«pour()» now.",
    shapes: COMPOUNDS,
    holds: namesBetweenSlashes,
  },
  {
    name: "arithmetic, or one name with hyphens",
    example: "We need «max_cups-1» of them.",
    shapes: COMPOUNDS,
    holds: isCodeThroughout,
  },
];
