// The rules that need only a word and its document. They also judge operands and the parts of compounds.
import { isEnglishWord } from "../../text/english.js";
import { skeletonOf } from "../enclosures.js";
import {
  FIELD_ENDING,
  PARTIES,
  SENTENCE_OPENERS,
  SETTING_ENDING,
  SETTING_OPENING,
} from "../lexicon.js";
import { isProperName, singularOf } from "../names.js";
import type { Vocabulary } from "../vocabulary.js";
import { IDENTIFIER, type Shape, SIGIL, SUFFIXED, wordShapeOf } from "../word-shape.js";
import type { Rule } from "./rule.js";

interface Lone {
  text: string;
  vocabulary: Vocabulary;
}

const SETTING = new RegExp(
  `^${SETTING_OPENING}[A-Z]|\\w\\w${SETTING_ENDING}s?$|^(?:[A-Z]+[a-z\\d]+){3}[A-Z]`,
);
const NAMED_AS_FIELD = new RegExp(`^[A-Z]+(?:TYPE|LEN)$|^[A-Z]{3,}${FIELD_ENDING}$`);
const SIMPLE_VALUE = /^(?:-?\d+(?:\.\d+)?[LjJ%]?|-?[A-Za-z]\d?|""|\(\)|\[\]|\{\})$/;
const ARITHMETIC_SIGNS = /[-+*/%<>^]+/;
const CODE_POINT = /^U\+[\dA-F]{2}/;
const ANY_LETTER = /[A-Za-z]/;
const TUPLE_OR_MAPPING = /^[^\s,]+(?:,\s?[^\s,]+|:\s[^\s,]+)+$/;
const POINTING_ARROW = /<?->/;
const AROUND_NAME = /^[<{]|[>}]$/g;
const SHORTEST_CONSTANT = 3;
/** After a full stop with no space, a longer word than this is seldom the next sentence. */
const LONGEST_OPENER = 4;

/** Whether a word could stand beside an operator: a number, a string, a short variable, or code. */
export const isValue = (word: string, vocabulary: Vocabulary): boolean =>
  SIMPLE_VALUE.test(skeletonOf(word)) || isCodeWord(word, vocabulary);

function isUsedInCode({ text, vocabulary: { used, defined } }: Lone): boolean {
  const singular = singularOf(text);
  return [text, singular].some((name) => used.has(name) || defined.has(name));
}

function isArithmetic({ text, vocabulary }: Lone): boolean {
  const skeleton = skeletonOf(text);
  if (CODE_POINT.test(skeleton)) return false;
  if (!ANY_LETTER.test(skeleton)) return skeleton.includes("*") || skeleton.includes("^");
  const operands = skeleton.split(ARITHMETIC_SIGNS).filter(Boolean);
  const values = operands.filter((operand) => isValue(operand, vocabulary));
  const isProduct = (skeleton.includes("*") || skeleton.includes("%")) && values.length > 0;
  return (
    isProduct ||
    values.length === operands.length ||
    values.some((value) => !SIMPLE_VALUE.test(value))
  );
}

/** Some marks before a word are also the sentence's own, or stress it. */
function isSigilled({ text, vocabulary }: Lone): boolean {
  const name = text.replace(SIGIL, "");
  const sigil = text.slice(0, -name.length);
  if (isCodeWord(name, vocabulary)) return true;
  if (!IDENTIFIER.test(name) || "-~#?".includes(sigil)) return false;
  return sigil !== "*" || name === "args" || vocabulary.used.has(name);
}

function isPointer({ text, vocabulary }: Lone): boolean {
  const stops = text.split(POINTING_ARROW);
  const [first = ""] = stops;
  return (
    !PARTIES.has(singularOf(first)) || !stops.every(isEnglishWord) || vocabulary.used.has(first)
  );
}

function holdsCode({ text, vocabulary }: Lone): boolean {
  const inside = text.slice(1, -1);
  const isConstant = wordShapeOf(inside) === "capitals" && inside.length >= SHORTEST_CONSTANT;
  return (
    inside === "" || isConstant || TUPLE_OR_MAPPING.test(inside) || isCodeWord(inside, vocabulary)
  );
}

function isMemberOfCode({ text, vocabulary: { used } }: Lone): boolean {
  const [owner = "", member = ""] = text.split(".");
  if (used.has(owner) && used.has(member)) return true;
  if (SENTENCE_OPENERS.has(member)) return false;
  return (
    used.has(owner) || used.has(member) || (owner.length > 1 && member.length > LONGEST_OPENER)
  );
}

const always = (): boolean => true;

export const SHAPE_RULES: Rule<Lone>[] = [
  {
    name: "an acronym, a product or a section's tag",
    example: "We call «OpenSSL()» once, as OpenSSL and its <HTML> ask.",
    keepsPlain: true,
    shapes: ["constant", "underscored", "camel", "prefixed", "capitals", "humped", "tag", "braced"],
    holds: ({ text, vocabulary }) => isProperName(text.replace(AROUND_NAME, ""), vocabulary),
  },
  {
    name: "a name that English has no use for",
    example: "It raises «LidError» if «pot_size» is «None».",
    shapes: [
      "built-in",
      "constant",
      "underscored",
      "underscored with marks",
      "exception",
      "camel",
      "prefixed",
    ],
    holds: always,
  },
  {
    name: "a call, a member or an assignment",
    example: "After «fill(2)» we have «pot.lid» and «n=1».",
    shapes: ["call", "dotted", "member", "assignment", "arities", "statement"],
    holds: always,
  },
  {
    name: "a value, an operator or a formula",
    example: "Use «!=» on «0xFF» and «n-1».",
    shapes: ["value", "operator", "formula"],
    holds: always,
  },
  { name: "a path", example: "Read «pots/lid.c» first.", shapes: ["path"], holds: always },
  {
    name: "a tag or a placeholder",
    example: "Give «<cups>» or «$(blend)» here.",
    shapes: ["tag", "placeholder"],
    holds: always,
  },
  {
    name: "a field of one of the document's records",
    example: "A cell has these:\n\n    LW     [1 byte]\n    CUPS   [2 bytes]\n\nThen «LW» is read.",
    shapes: ["capitals"],
    holds: ({ text, vocabulary }) => vocabulary.declared.has(text),
  },
  {
    name: "a name that the document's code has",
    example: "We call «TeaCosy()», since «TeaCosy» is warm.",
    shapes: ["capitals", "humped"],
    holds: (lone) => singularOf(lone.text).length >= SHORTEST_CONSTANT && isUsedInCode(lone),
  },
  {
    name: "named as settings and fields are",
    example: "We set «UseStrainer» and «CUPLEN» now.",
    shapes: ["capitals", "humped"],
    holds: ({ text }) =>
      wordShapeOf(text) === "humped"
        ? SETTING.test(text)
        : NAMED_AS_FIELD.test(singularOf(text)) && !isEnglishWord(singularOf(text).toLowerCase()),
  },
  {
    name: "a name with an ending, a port or a wildcard",
    example: "Ask «pot.local:80» for it.",
    shapes: ["suffixed"],
    holds: ({ text, vocabulary }) =>
      isCodeWord(SUFFIXED.exec(text)?.slice(1).find(Boolean) ?? "", vocabulary),
  },
  {
    name: "arithmetic on values",
    example: "We need «2*n» cups, or tea+milk.",
    shapes: ["arithmetic"],
    holds: isArithmetic,
  },
  {
    name: "a name after a sigil",
    example: "Pass «*args» and «$leaf» on.",
    shapes: ["sigilled"],
    holds: isSigilled,
  },
  {
    name: "a pointer, and no route",
    example: "Follow «pot->lid» from client->server.",
    shapes: ["route"],
    holds: isPointer,
  },
  {
    name: "code in braces",
    example: "It gives «{cup,1}» {we hope}.",
    shapes: ["braced"],
    holds: holdsCode,
  },
  {
    name: "a member, and no two sentences",
    example: "Use «pot.Handle» for the pot.Then pour.",
    shapes: ["run-on"],
    holds: isMemberOfCode,
  },
];

/** What the document makes of a word, wherever it stands. */
export function verdictOn(text: string, vocabulary: Vocabulary): { shape: Shape; ruleAt: number } {
  const known = vocabulary.verdicts.get(text);
  if (known) return known;
  const shape = wordShapeOf(text);
  const ruleAt = SHAPE_RULES.findIndex(
    (rule) => rule.shapes?.includes(shape) && rule.holds({ text, vocabulary }),
  );
  const verdict = { shape, ruleAt };
  vocabulary.verdicts.set(text, verdict);
  return verdict;
}

/** Whether all of a word is code wherever it stands, with whatever its brackets hold. */
export function isCodeWord(text: string, vocabulary: Vocabulary): boolean {
  if (vocabulary.always.has(text)) return true;
  const rule = SHAPE_RULES[verdictOn(text, vocabulary).ruleAt];
  return rule !== undefined && !rule.keepsPlain;
}
