// The rules for code of several words that no operator joins.
import { anyOf, matchAt } from "../../text/matches.js";
import { SECTION_TAG } from "../../text/sections.js";
import { enclosureEnd, skeletonOf } from "../enclosures.js";
import { C_TYPES } from "../lexicon.js";
import { type Unit, unitOf } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { wordShapeOf } from "../word-shape.js";
import { isCodeWord, isValue } from "./by-shape.js";
import type { Rule, Sighting } from "./rule.js";

/** The plain words that may open a phrase though no sign follows them, as a pattern. */
export const PHRASE_OPENING = "from\\s\\S+\\simport|(?:const|unsigned)\\s";

const ARGUMENTS = "[A-Za-z_]\\w{0,40}(?:,\\s[A-Za-z_]\\w{0,40})";
const TUPLE_KIND = "(?:[Tt]uple|pair|triple)s?\\b";
/** Names in brackets are an aside, unless the sentence calls them a tuple. */
const TUPLE = new RegExp(
  `\\((?<=\\b${TUPLE_KIND}[^.(]{0,60}\\()${ARGUMENTS}{1,8}\\)|\\(${ARGUMENTS}{1,8}\\)(?=\\s${TUPLE_KIND})`,
  "y",
);
const COMPREHENSION = /^\[(?:\S+\s){1,3}for\s(?:(?:\S+\s){1,2}in\s(?!the\s|an?\s)|\S*\.\.\.)/;
const IMPORT = /from\s[\w.]+\simport(?:\s(?:\*|\w+_\w+|\.\.\.))?|import\s\*/y;
const SPACED_SIGNATURE = new RegExp(`[\\w.]+ \\((?:${ARGUMENTS}{0,8})?\\) -> \\w+`, "y");
const TAG_WITH_ATTRIBUTES = /<\w+(?:\s[\w:-]+=(?:"[^"\n]{0,80}"|\w+)){1,8}\s?\/?>/y;
const IN_ANGLES = /<[^<>]{1,80}>/y;
const POINTER = /(?:const\s)?(?:unsigned\s)?\w+ \*+(?=[\s.,;:)]|$)/y;
/** "[0, n)": its brackets need not match. */
const INTERVAL = /[[(][^\s,()[\]]{1,40},\s?[^\s,()[\]]{1,40}[\])]/y;
const BETWEEN_MEMBERS = /,\s*|\s?\|\s?/;
const NEGATED_OR_NESTED = /^-[A-Za-z]$|^\[\]$/;
const SHORT_VALUE = /^-?(?:\d{1,3}|[A-Za-z])$/;
const TWO_WORDS = /\w\s+[A-Za-z]{2}/;
/** "[REF_KETTLE, REF_POT]" names sources, and "[**]" leads to a footnote. */
const TAG_OR_NOTE_MARK = new RegExp(
  anyOf(SECTION_TAG, /\[[A-Z][A-Z\d_-]+(?:,\s[A-Z][A-Z\d_-]+)+\]|\[\*+\]|\(\*+\)/),
  "y",
);

function stretchAt(pattern: RegExp, text: string, start: number): Unit | undefined {
  const found = matchAt(pattern, text, start);
  return found ? unitOf(text, start, start + found.length) : undefined;
}

/** What is found at one of the brackets that open before the word. */
function atBracket(
  { text, word }: Sighting,
  find: (start: number) => Unit | undefined,
): Unit | undefined {
  for (let start = word.from; start < word.start; start++) {
    const found = "([".includes(text.charAt(start)) ? find(start) : undefined;
    if (found) return found;
  }
  return undefined;
}

const fromBracket =
  (pattern: RegExp): Rule["holds"] =>
  (sighting) =>
    atBracket(sighting, (start) => stretchAt(pattern, sighting.text, start));

const fromWord = (pattern: RegExp, { text, word }: Sighting): Unit | undefined =>
  stretchAt(pattern, text, word.start);

function holdsValues(list: string, vocabulary: Vocabulary): boolean {
  if (TWO_WORDS.test(list)) return false;
  const members = skeletonOf(list.slice(1, -1)).split(BETWEEN_MEMBERS);
  const isCode = (member: string): boolean =>
    NEGATED_OR_NESTED.test(member) || isCodeWord(member, vocabulary);
  const isMember = (member: string): boolean =>
    !/\s/.test(member) &&
    wordShapeOf(member) !== "path" &&
    (isCode(member) || isValue(member, vocabulary));
  if (!members.every(isMember) || !members.some(isCode)) return false;
  // Names alone in round brackets are an aside.
  const isTuple = members.length > 1 && members.some((member) => SHORT_VALUE.test(member));
  return list.startsWith("[") || isTuple;
}

function listAt({ text, uncited, vocabulary }: Sighting, start: number): Unit | undefined {
  const list =
    stretchAt(INTERVAL, text, start) ?? unitOf(text, start, enclosureEnd(text, start) ?? start);
  if (COMPREHENSION.test(list.text)) return list;
  const mayHoldValues = list.text.startsWith("[") || list.text.includes(",");
  const hasCitation = !uncited.startsWith(list.text, start);
  return mayHoldValues && !hasCitation && holdsValues(list.text, vocabulary) ? list : undefined;
}

function inAngles(sighting: Sighting): Unit | undefined {
  if (!sighting.word.text.startsWith("<")) return undefined;
  const unit = fromWord(IN_ANGLES, sighting);
  const isPlaceholder = sighting.vocabulary.placeholders.has(
    unit?.text.replaceAll("\n", " ") ?? "",
  );
  return isPlaceholder ? unit : fromWord(TAG_WITH_ATTRIBUTES, sighting);
}

export const PHRASE_RULES: Rule[] = [
  {
    name: "a tag in brackets, or the mark of a footnote",
    example: "See [LEAF_CHOICE] for it.",
    keepsPlain: true,
    holds: fromBracket(TAG_OR_NOTE_MARK),
  },
  {
    name: "names that the sentence calls a tuple",
    example: "Give a «(pot, lid)» pair.",
    holds: fromBracket(TUPLE),
  },
  {
    name: "values in their own brackets",
    example: "It lies in «[0, max_cups)» now.",
    holds: (sighting) => atBracket(sighting, (start) => listAt(sighting, start)),
  },
  {
    name: "an import",
    example: "Write «from tea import *» there.",
    shapes: ["word"],
    holds: (sighting) => fromWord(IMPORT, sighting),
  },
  {
    name: "a tag with attributes, or a known placeholder",
    example: "Write «<pot size=2 lid=1>» there.",
    holds: inAngles,
  },
  {
    name: "a pointer's type",
    example: "It is a «const char *» now.",
    holds: (sighting) => {
      const { word, vocabulary } = sighting;
      const mayBeType =
        C_TYPES.has(word.text) ||
        (sighting.text[word.end + 1] === "*" && isCodeWord(word.text, vocabulary));
      return mayBeType && fromWord(POINTER, sighting);
    },
  },
  {
    name: "a signature with a space before its brackets",
    example: "«pourAll (cups) -> None» fills them.",
    holds: (sighting) => fromWord(SPACED_SIGNATURE, sighting),
  },
];
