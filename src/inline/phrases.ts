import { isCommonWord } from "../text/english.js";
import { matchAt } from "../text/matches.js";
import { enclosureEnd, skeletonOf } from "./brackets.js";
import { isCodeName, isWellKnownName } from "./names.js";
import { isPath } from "./paths.js";
import { isCodeWord, isValue } from "./shapes.js";
import { asCode, type Unit, unitOf } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import type { Passage, Word } from "./words.js";

const NAMES = "[A-Za-z_]\\w{0,40}(?:,\\s[A-Za-z_]\\w{0,40})";
const TUPLE_KIND = "(?:[Tt]uple|pair|triple)s?\\b";
/** Names in brackets are an aside, unless the sentence calls them a tuple. */
const TUPLE = new RegExp(
  `\\((?<=\\b${TUPLE_KIND}[^.(]{0,60}\\()${NAMES}{1,8}\\)|\\(${NAMES}{1,8}\\)(?=\\s${TUPLE_KIND})`,
  "y",
);
const COMPREHENSION = /^.(?:\S+\s){1,3}for\s(?:(?:\S+\s){1,2}in\s(?!the\s|an?\s)|\S*\.\.\.)/;
const IMPORT = /from\s[\w.]+\simport(?:\s(?:\*|\w+_\w+|\.\.\.))?|import\s\*/y;
const SPACED_SIGNATURE = new RegExp(`[\\w.]+ \\((?:${NAMES}{0,8})?\\) -> \\w+`, "y");
const TAG_WITH_ATTRIBUTES = /<\w+(?:\s[\w:-]+=(?:"[^"\n]{0,80}"|\w+)){1,8}\s?\/?>/y;
const IN_ANGLES = /<[^<>]{1,80}>/y;
const CAST = /\((?:[a-z]+ )?\w+ ?\*+\)[A-Za-z_]\w*(?![\w(]|\.\w|->)/y;
const C_TYPES = new Set(["const", "unsigned", "char", "void", "int"]);
const POINTER = /(?:const\s)?(?:unsigned\s)?\w+ \*+(?=[\s.,;:)]|$)/y;

/** "[0, n)": its brackets need not match. */
const INTERVAL = /[[(][^\s,()[\]]{1,40},\s?[^\s,()[\]]{1,40}[\])]/y;
const BETWEEN_MEMBERS = /,\s*|\s?\|\s?/;
const NEGATED_VARIABLE = /^-[A-Za-z]$/;
const NESTED_LIST = "[]";
const HAS_SPACE = /\s/;
const SHORT_VALUE = /^-?(?:\d{1,3}|[A-Za-z])$/;
const TWO_WORDS = /\w\s+[A-Za-z]{2}/;
/** "[**]" leads to a footnote. */
const NOTE_MARK = /\[\*+\]|\(\*+\)/y;
/** "[LEAF_CHOICE]" and "[Section:LEAF_CHOICE]" name a section or a source. */
const TAG = /\[(?:[Ss]ection: ?)?[A-Z][A-Z\d_-]+(?:,\s[A-Z][A-Z\d_-]+)*\]/y;

const VERSION_BOUND = /\w+\s[<>]=?\sv?\d+(?:\.\w+)*\b/y;

/** "TLS >= 1.2" names some versions, and compares nothing. It is a unit that stays plain. */
export function readVersions({ text }: Passage, word: Word): Unit | undefined {
  const bound = matchAt(VERSION_BOUND, text, word.start);
  if (!bound || !isWellKnownName(word.text)) return undefined;
  return unitOf(text, word.start, word.start + bound.length);
}

/** "[{}]", "[-k, k]", "(x_1, 0)": values with code among them, whose brackets are their own. */
function holdsValues(list: string, vocabulary: Vocabulary): boolean {
  if (TWO_WORDS.test(list)) return false;
  const members = skeletonOf(list.slice(1, -1)).split(BETWEEN_MEMBERS);
  const isCode = (member: string): boolean =>
    NEGATED_VARIABLE.test(member) || NESTED_LIST === member || isCodeWord(member, vocabulary);
  const isMember = (member: string): boolean =>
    !HAS_SPACE.test(member) && !isPath(member) && (isCode(member) || isValue(member, vocabulary));
  if (!members.every(isMember) || !members.some(isCode)) return false;
  // Names alone in round brackets are an aside.
  const isTuple = members.length > 1 && members.some((member) => SHORT_VALUE.test(member));
  return list.startsWith("[") || isTuple;
}

function bracketed({ text, uncited, vocabulary }: Passage, at: number): string | undefined {
  if (text[at] !== "(" && text[at] !== "[") return undefined;
  const named = matchAt(TUPLE, text, at) ?? matchAt(CAST, text, at);
  if (named) return named;
  const list = matchAt(INTERVAL, text, at) ?? text.slice(at, enclosureEnd(text, at) ?? at);
  if (list.startsWith("[") && COMPREHENSION.test(list)) return list;
  const mayHoldValues = list.startsWith("[") || list.includes(",");
  const hasCitation = !uncited.startsWith(list, at);
  return mayHoldValues && !hasCitation && holdsValues(list, vocabulary) ? list : undefined;
}

/** The plain words that may open a phrase though no sign follows them, as a pattern. */
export const PHRASE_OPENING = "from\\s\\S+\\simport|(?:const|unsigned)\\s";

function patternFor({ text, vocabulary }: Passage, word: Word): RegExp | undefined {
  if (word.text === "from" || word.text === "import") return IMPORT;
  if (word.text[0] === "<") {
    const inAngles = matchAt(IN_ANGLES, text, word.start)?.replaceAll("\n", " ") ?? "";
    return vocabulary.placeholders.has(inAngles) ? IN_ANGLES : TAG_WITH_ATTRIBUTES;
  }
  const next = text[word.end + 1];
  if (C_TYPES.has(word.text) || (next === "*" && isCodeName(word.text, vocabulary))) return POINTER;
  const maySign = next === "(" && (word.start === 0 || !isCommonWord(word.text));
  return maySign ? SPACED_SIGNATURE : undefined;
}

/**
 * Code that no operator joins: a list, a tuple, an import, a tag, a C type, a signature. A
 * section's tag is a unit too, and stays plain.
 */
export function readPhrase(passage: Passage, word: Word): Unit | undefined {
  const { text } = passage;
  for (let start = word.from; start < word.start; start++) {
    const tag = matchAt(TAG, text, start) ?? matchAt(NOTE_MARK, text, start);
    if (tag) return unitOf(text, start, start + tag.length);
    const phrase = bracketed(passage, start);
    if (phrase) return asCode(unitOf(text, start, start + phrase.length));
  }
  const pattern = patternFor(passage, word);
  const phrase = pattern && matchAt(pattern, text, word.start);
  return phrase ? asCode(unitOf(text, word.start, word.start + phrase.length)) : undefined;
}
