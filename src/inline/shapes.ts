import { isEnglishWord } from "../text/english.js";
import { skeletonOf } from "./brackets.js";
import { isCodeName, isDottedName, isHyphenatedConstant, isProperName, NAME } from "./names.js";
import { isPath } from "./paths.js";
import { anyOf } from "./patterns.js";
import type { Vocabulary } from "./vocabulary.js";
import { ENTITY } from "./words.js";

export const ADDRESS = /\b[a-z]{2,8}:\/\/|\bwww\.|\b(?:mailto|news):|[\w.+-]@[\w-]+\.\w/;
const HEXADECIMAL = /^-?0[xX][\da-fA-F]+L?$/;
const PREFIXED_STRING = /^[ubr]{1,2}(?:".*"|'.*')$/;
/** An escape, a format or a pattern. */
const ESCAPED = /^(?:[^\w\s]|\w{0,2}(?=\\))*\\[A-Za-z\d]|^%(?:\(\w+\))?[-+#]?[\d.]*[a-zA-Z]$/;
/** Operators that English has no use for. */
export const SURE_OPERATOR = /[=!<>+*/%|&:-]=|\*\*|<<|>>/;
const LONE_OPERATOR = /^(?:[=!<>+*/|&%-]=|=[:/]=|<>|<<|>>|\*\*|\/\/)$/;
const ASSIGNED = /[\w)\]"]=(?!>)|[\w)\]"](?:[!<>+*/%|&:-]=|\*\*|<<|>>)[\w(["'{-]/;
const ARITHMETIC = /[\w)\]"](?:[+*%<>^]|<>)[\w(["{]/;
const OPERATORS = /[-+*/%<>^]+/;
const CODE_POINT = /^U\+[\dA-F]{2}/;
const SHORT_DIFFERENCE = /^[a-z]\d?-\d$|^[x-z][-/][x-z]$/;
const KEYWORD_PAIR = /^try(?:\/|\.\.\.)(?:except|finally|catch)(?:\/(?:finally|else))*$/;
/** Erlang's "brew/[1,2]". */
const ARITIES = /^[a-z]\w+(?::[a-z_]\w*)?\/\[\d+(?:(?:,\s?|-)\d+)+\]$/;
/** "${blend}", "$(blend)", "%BLEND%" */
const SUBSTITUTION = /^[$@%#](?:\{[^\s{}]+\}|\(\w+\))[\w/.]*$|^%[A-Za-z_]\w+%$/;
/** "T'_i", "N'_{i+1}" */
const PRIMED = /^[A-Za-z]{1,2}'[a-z]?_(?:\w+|\{[\w+-]+\})$/;
const POWER = /^[a-z]\^[a-z]{1,2}$/;
/** "a-f0-9", "A-Za-z_" */
const CHARACTER_RANGES =
  /^\^?(?:\d-\d)?(?:a-[b-z]|A-[B-Z])(?:a-[b-z]|A-[B-Z]|\d-\d)+[-+/_.=]*$|^0-9(?:a-[b-z]|A-[B-Z])$/;
/** "T/2", "A|B", "4+16+4" */
const SHORT_FORMULA = /^[A-Za-z]\/[1-9]\d?$|^[A-Z](?:\|[A-Z])+$|^\d+(?:\+\d+){2,}$/;
const SURE_SHAPES = [
  CHARACTER_RANGES,
  SHORT_FORMULA,
  HEXADECIMAL,
  PREFIXED_STRING,
  ESCAPED,
  LONE_OPERATOR,
  SHORT_DIFFERENCE,
  KEYWORD_PAIR,
  ARITIES,
  SUBSTITUTION,
  PRIMED,
  POWER,
  ENTITY,
];
const SURE_SHAPE = anyOf(SURE_SHAPES);
const ENGLISH_WITH_MARKS = anyOf([
  // A mark for a footnote: "kettles[*]", "kettles(**)", "once.*"
  /^_?[A-Za-z]+_?(?:\[\*+\]|\(\*+\))$/,
  // A route: "Kettle->Pot->Cup"
  /^[A-Z][A-Za-z\d]*(?:<?->[A-Za-z\d]+)+(?:'s)?$/,
  // A source that is cited with no space: "teapots[RFC 2324]"
  /^[A-Za-z][a-z]+\[[A-Z]{3,}\s?\d{3,}\]$/,
  // Letters that may be left out: "HTTP[S]", "is(/are)"
  /^[A-Z]+\[S\]$|^[a-z]+\(\/[a-z]+\)$/,
]);
const VALUE = /^(?:-?\d+(?:\.\d+)?[LjJ%]?|-?[A-Za-z]\d?|""|\(\)|\[\]|\{\})$/;
/** Brackets that hold English, though they touch the word before them. */
const WITH_ENDING = /^([\w-]+)\((?:e?s|ies|ed|ing|sic|TM|tm|R|\?|!)\)$/;
const WITH_ASIDE = /^[\w-]+[([](?:[A-Za-z\d-]+\s[a-z]{2,}[\s,][^=]*|[A-Za-z-]+\s[a-z]{2,})[)\]]$/;
/** "pour(int cups)", "sum(x for x in cups)" */
const DECLARES =
  /[([](?:const|unsigned|struct|char|int|long|float|double|void|not|lambda)\s|\sfor\s\w+\sin\s/;
const APPLIED = /(?<!\d\.)\b[A-Za-z_]\w*[*>]?(?:\(\)|\[\])|(?:""|\(\)|\[\]|\{\})\.[a-z_]/;
const MEMBER = /\w(?:->|::)[A-Za-z_]|^[a-z]\w+(?::[a-z_]\w*)?\/\d$/;
const SIGIL = /^(\*\*?|[&@$]|\.(?=[a-z_]|[A-Z][a-z])|[-~#?])(?=[A-Za-z_])/;
const DOTTED = /^[A-Za-z_][\w<>]*(?:\.[A-Za-z_][\w<>]*)*(?:\.[A-Za-z_]\w*|\.\*)$/;
const JOINED = /[^-][-/](?!>)/;
const HAS_ENDING = /['’]|[)\]][a-z]+$/;
/** An element of XML, or a placeholder: "</pot>", "<cups>". */
const TAG = /^<\/?[A-Za-z_][\w:.-]*\/?>$/;
const STAGE_DIRECTION = /^<(?:wink|grin|g|snip|sigh|shrug|smile|cough|blush|ducks?)>$/;
/** Placeholders with marks between them: "<host>:<port>". */
const TEMPLATE = /^<[\w-]+>[-:,.=/+]\S*(?:<[\w-]+>\w?|\$\w?)$/;
const UNDERSCORED = /[A-Za-z\d]_|_[A-Za-z]/;
const WILDCARD = /(?<=\w)\*$/;
/** A bracket without its partner shows that this is only a piece of something. */
const UNPAIRED = /[([{](?![)\]}])|(?<![([{])[)\]}]|^<\w[^>]*$/;
const CAPITALS = /^[A-Z]{3,}$/;
const TUPLE_OR_MAPPING = /^[^\s,]+(?:,\s?[^\s,]+|:\s[^\s,]+)+$/;
const STARRED = /^\*.+\*$/;
const ARROW = /<?->/;
/** The parties to a protocol. */
const PARTY = /^(?:client|server|relay|bridge|proxy|peer|user|host|service|sender|receiver)s?$/;
const WITH_PORT = /^(\S+\.\w+):(?:port|\d{2,5})$/;
const FOREIGN = /[^\0-\x7f]/;

/** Whether a word could stand beside an operator: a number, a string, a short variable, or code. */
export function isValue(word: string, vocabulary: Vocabulary): boolean {
  return VALUE.test(skeletonOf(word)) || isCodeWord(word, vocabulary);
}

function isArithmetic(skeleton: string, vocabulary: Vocabulary): boolean {
  const operands = skeleton.split(OPERATORS).filter(Boolean);
  if (CODE_POINT.test(skeleton)) return false;
  if (!/[A-Za-z]/.test(skeleton)) return /[*^]/.test(skeleton);
  const values = operands.filter((operand) => isValue(operand, vocabulary));
  const isProduct = /[*%]/.test(skeleton) && values.length > 0;
  return (
    isProduct || values.length === operands.length || values.some((value) => !VALUE.test(value))
  );
}

function isSigilled(sigil: string, name: string, vocabulary: Vocabulary): boolean {
  if (!NAME.test(name) || "-~#?".includes(sigil)) return isCodeWord(name, vocabulary);
  return (
    sigil !== "*" || name === "args" || vocabulary.used.has(name) || isCodeName(name, vocabulary)
  );
}

/** "client->kettle" is a route, unless the document's code has a `client`. */
function isRoute(word: string, { used }: Vocabulary): boolean {
  const stops = word.split(ARROW);
  const [first = ""] = stops;
  return stops.length > 1 && PARTY.test(first) && stops.every(isEnglishWord) && !used.has(first);
}

/** Whether a word that is no name, tag or braced value is code by the marks within it. */
function isCodeByMarks(word: string, skeleton: string, vocabulary: Vocabulary): boolean {
  if (isPath(word) || ASSIGNED.test(skeleton) || MEMBER.test(skeleton)) return true;
  const stem = (WITH_ENDING.exec(word) ?? WITH_PORT.exec(word))?.[1];
  if (stem) return isCodeWord(stem, vocabulary);
  if (WITH_ASIDE.test(word) && !DECLARES.test(word)) return false;
  if (ARITHMETIC.test(skeleton) && !DOTTED.test(skeleton))
    return isArithmetic(skeleton, vocabulary);
  // A hyphen or a slash nearly always joins words, which are judged one by one.
  if (JOINED.test(skeleton) || HAS_ENDING.test(skeleton)) return false;
  const sigil = SIGIL.exec(word)?.[1];
  if (sigil) return isSigilled(sigil, word.slice(sigil.length), vocabulary);
  if (APPLIED.test(skeleton)) return true;
  const name = word.replace(WILDCARD, "");
  if (DOTTED.test(name)) return isDottedName(name, vocabulary);
  return UNDERSCORED.test(skeleton) || isCodeName(name, vocabulary);
}

function isBracedCode(inside: string, vocabulary: Vocabulary): boolean {
  if (inside === "" || TUPLE_OR_MAPPING.test(inside)) return true;
  if (CAPITALS.test(inside)) return !isProperName(inside, vocabulary);
  return isCodeWord(inside, vocabulary);
}

function hasCodeShape(word: string, vocabulary: Vocabulary): boolean {
  if (NAME.test(word) || vocabulary.always.has(word)) return isCodeName(word, vocabulary);
  const skeleton = skeletonOf(word);
  if (ADDRESS.test(skeleton) || FOREIGN.test(skeleton) || STARRED.test(word)) return false;
  if (SURE_SHAPE.test(word)) return true;
  if (UNPAIRED.test(skeleton) || ENGLISH_WITH_MARKS.test(word)) return false;
  if (isRoute(word, vocabulary)) return false;
  if (skeleton === "{}") return isBracedCode(word.slice(1, -1), vocabulary);
  if (TAG.test(word))
    return !STAGE_DIRECTION.test(word) && !isProperName(word.slice(1, -1), vocabulary);
  if (TEMPLATE.test(word) || isHyphenatedConstant(word, vocabulary)) return true;
  return isCodeByMarks(word, skeleton, vocabulary);
}

/** Whether all of a word is code by its shape, with whatever its brackets hold. */
export function isCodeWord(word: string, vocabulary: Vocabulary): boolean {
  const verdict = vocabulary.verdicts.get(word) ?? hasCodeShape(word, vocabulary);
  vocabulary.verdicts.set(word, verdict);
  return verdict;
}
