import type { Sense } from "../document.js";
import { anyWord } from "../text/matches.js";

/** Brackets that hold only numbers, and the words on either side, with single spaces. */
interface Setting {
  before: string;
  after: string;
  numbers: number[];
}

interface Sign extends Sense {
  holds(setting: Setting): boolean;
}

/** How far from the brackets their sentence is read. */
const SENSE_REACH = 80;

const NUMBERS = /^\[\d+(?:(?:,\s*\d+)*|-\d+)\]$/;
const wordOf = (words: string): string => `\\b${anyWord(words)}`;
const atEnd = (pattern: string): RegExp => new RegExp(`(?:${pattern}) ?\\(?$`, "i");

const BE = wordOf("is are was were be");
const EXTENT = wordOf("ranges? ranging intervals? bounds? limits? domain span window");
const COLLECTION = `${wordOf("list array vector tuple sequence set pair shape slice matrix")}s?`;
const QUANTITY = `${wordOf(`value default number integer float count index indices size length weight level
  probability output input result minimum maximum argument parameter`)}s?`;
/** Things that are known by their numbers. */
const PART =
  wordOf(`bit byte octet element slot offset position row column cell port step version line item
  entry pattern class`);
const WORK = `${wordOf(`reference source paper book article survey study work report thread post discussion
  proposal description introduction overview proof analysis implementation patch documentation manual
  specification`)}s?`;
const YIELDS = `${wordOf("gives? gave returns? yields? becomes? equals? produces? prints? contains? holds")}|${wordOf(
  "defaults? evaluates? expands? set equal initiali[sz]ed",
)} to|results? in`;
const HANDLES = wordOf(
  "gets? got obtains? expects? accepts? takes? (?:pass|sort|revers|append|iterat|shuffl|stor)\\w*",
);

/** "brew/[1,2]", "cups = [1]", "pour([1, 2])" and "[[1, 2], [3]]"; but not an address that ends in a slash. */
const FUNCTION_BEFORE = /(?:^|[\s("'])[A-Za-z_][\w:']*\/$/;
const OPERATOR_BEFORE = /(?:[\w)\]"'] ?[=!<>+:]?=|[\w)\]] [+*]|\][+*]) ?$/;
const OPERATOR_AFTER = /^ ?(?:[=!]= ?[[\w]|[+*] ?[[\d])/;
const OPEN_CODE_BEFORE = /(?:\w\((?:[\w.]+, ?)*|\[ ?)$/;
const MEMBER_ENDS = /^ ?[,)\]]/;
/** The operator may be what the sentence speaks of: "overloading == [1]". */
const NAMED_OPERATOR_BEFORE = /\b[a-z]{3,} (?:[=!<>+:]=|[+*]) $/;
const TOUCHES_WORD = /[a-z.]$/i;
const SOURCE_BEFORE = atEnd(
  `${WORK}(?::|(?: (?:of|on|for|about)(?: [\\w-]+){1,4})? (?:${BE}|(?:${BE} )?(?:in|from)))|` +
    `(?:${wordOf("mailing discussion e?mail dev ideas users?")}|(?:on|to) the) lists?|${wordOf("see also refs? cf reading")}:`,
);
const RANGE_BEFORE = atEnd(
  `${EXTENT}(?: \\(\\w+\\))?(?: of| ${BE}| from| over| ?[:=])?|` +
    `${wordOf("clamped clipped limited restricted confined scaled normali[sz]ed bounded")} (?:to|by|into|within)`,
);
const UNIT_AFTER = new RegExp(
  `^,? \\(?${wordOf("inclusive exclusive seconds minutes hours days ms bytes bits percent degrees")}\\b`,
);
/** The sentence would be broken without a value: "gives [1]", "Default: [1]", "Bit [2] is". */
const NEEDS_VALUE = atEnd(
  `(?:${YIELDS}|${BE})(?: (?:always|now|then|just|not|either))?|(?:${QUANTITY}|${COLLECTION}):|\\b(?:default|value) of|` +
    `(?:^|[.:;] |\\bat )(?:${PART}|index|level)s?`,
);
/** "what it returns [1]", "as it is [1]": the verb needs nothing after it. */
const COMPLETE_CLAUSE = atEnd(`${wordOf("as what whatever than how where")}(?: \\w+){2,3}`);
/** Several numbers are a value after these too: "the list [1, 2]", "a number in [1, 5]", "Spoons: [1, 5]". */
const NEEDS_VALUES = atEnd(
  `${COLLECTION}(?: of)?|${QUANTITY} (?:of|in|from|over)|${wordOf("values? defaults? indices numbers within between outside")}|${HANDLES}(?: over)?|:|` +
    `(?:${BE}|${wordOf("lies? falls? stays? uniform(?:ly)? random(?:ly)? chosen drawn picked [b-z]")}) (?:in|inside|from|over)`,
);
const VALUE_VERB_AFTER = new RegExp(
  `^ (?:(?:${YIELDS}|is|into) \\[\\d|(?:becomes|matches|equals|evaluates|expands)\\b)`,
);
/** These hint at a value, and no more: "clear bit [2]", "the list [1]", "pots()[1]". */
const HINT_BEFORE = atEnd(
  `(?<!\\b(?:the|an?|its|this|each) (?:\\w+ ){0,2})${PART}|${COLLECTION} (?:${PART}|index)|\\b(?:the|an?) (?:${COLLECTION}|value)|` +
    `\\w\\([^()]*\\)|\\(\\w+ ?[+*] ?\\w+\\)|(?:^| )'\\w+'`,
);
const HINT_BEFORE_SEVERAL = atEnd(
  `${PART}s?|(?<!see,? |\\bin,? )${wordOf("like such.as e\\.g\\. say with for.example for.instance")},?|(?<!ed|own|ven|een|found|\\bas) in`,
);
const ASSIGNED_AFTER = /^ ?= ?[\d["'-]/;
/** What joins the members of a series. */
const BETWEEN_BRACKETS = /^\s*(?:,|,?\s*(?:and|or|to|into))\s*$/;

const VALUE = { reading: "not-citation", isDoubtful: false } as const;
const LIKELY_VALUE = { reading: "not-citation", isDoubtful: true } as const;
const LIKELY_CITATION = { reading: "citation", isDoubtful: true } as const;
const SURE_CITATION = { reading: "citation", isDoubtful: false } as const;
const PLAINLY_CITES: Sense = { ...SURE_CITATION, because: "they name notes" };

const isGroup = ({ numbers }: Setting): boolean => numbers.length > 1;
const isRising = ({ numbers }: Setting): boolean =>
  numbers.every((number, at) => number > (numbers[at - 1] ?? -1));
const isRisingPair = (setting: Setting): boolean =>
  setting.numbers.length === 2 && isRising(setting);

function isWithinCode(setting: Setting): boolean {
  const { before, after, numbers } = setting;
  if (!isGroup(setting) && NAMED_OPERATOR_BEFORE.test(before)) return false;
  const isArgument = OPEN_CODE_BEFORE.test(before) && MEMBER_ENDS.test(after);
  const isOperand = OPERATOR_BEFORE.test(before) || OPERATOR_AFTER.test(after);
  const areArities = isGroup(setting) && FUNCTION_BEFORE.test(before);
  return isArgument || isOperand || areArities || new Set(numbers).size < numbers.length;
}

function needsValue(setting: Setting): boolean {
  const { before, after } = setting;
  if (NEEDS_VALUE.test(before)) return !COMPLETE_CLAUSE.test(before);
  return isGroup(setting) && (NEEDS_VALUES.test(before) || VALUE_VERB_AFTER.test(after));
}

function mayBeValue(setting: Setting): boolean {
  const { before, after } = setting;
  if ([NEEDS_VALUE, HINT_BEFORE, NAMED_OPERATOR_BEFORE].some((hint) => hint.test(before)))
    return true;
  return (
    ASSIGNED_AFTER.test(after) ||
    (isGroup(setting) && (HINT_BEFORE_SEVERAL.test(before) || !isRising(setting)))
  );
}

/** The first sign that holds decides. Those that guard meaning are sure; a doubt does the rest. */
export const BRACKET_SIGNS: Sign[] = [
  // "a wide range[1-3]". A value stands apart, and a subscript is never asked about.
  {
    ...SURE_CITATION,
    because: "they touch their word",
    holds: ({ before }) => TOUCHES_WORD.test(before),
  },
  // "cups = [1]", "pour([1, 2])", "brew/[1,2]", "[1, 1, 2]"
  { ...VALUE, because: "they are part of some code", holds: isWithinCode },
  // "A good survey is [1]", "The possible values are [2]:"
  {
    ...SURE_CITATION,
    because: "the sentence speaks of a source",
    holds: (setting) =>
      SOURCE_BEFORE.test(setting.before) || (!isGroup(setting) && setting.after.startsWith(":")),
  },
  // "Range: [2, 20]", "[3-5] minutes"
  {
    ...VALUE,
    because: "the sentence calls them a range",
    holds: (setting) =>
      isRisingPair(setting) &&
      (RANGE_BEFORE.test(setting.before) || UNIT_AFTER.test(setting.after)),
  },
  // "Sorting gives [1, 2]", "Default: [1]"
  { ...LIKELY_VALUE, because: "the sentence needs a value there", holds: needsValue },
  // "something like [1, 2]", "clear bit [2]"
  { ...LIKELY_CITATION, because: "they name notes, though they may be a value", holds: mayBeValue },
];

/**
 * reST's marks for code and emphasis are passed over, so a source and its page are judged alike.
 */
const INLINE_MARKS = /[`\\]|(?<=\w)\*+(?![\w[])|(?<![\w\]])\*+(?=\w)/g;
const worded = (text: string): string => text.replace(INLINE_MARKS, "").replace(/\s+/g, " ");

/**
 * Gives a function that tells citations from ranges, arities and lists of numbers. It is asked
 * about the brackets of one text in order, since the members of a series are read alike.
 */
export function bracketJudge(text: string): (start: number, end: number) => Sense {
  let previous = { end: 0, sense: PLAINLY_CITES };
  return (start, end) => {
    const typed = text.slice(start, end);
    if (!NUMBERS.test(typed)) return PLAINLY_CITES;
    const setting = {
      before: worded(text.slice(Math.max(start - SENSE_REACH, 0), start)),
      after: worded(text.slice(end, end + SENSE_REACH)),
      numbers: (typed.match(/\d+/g) ?? []).map(Number),
    };
    const continuesValues =
      previous.sense.reading !== "citation" &&
      BETWEEN_BRACKETS.test(text.slice(previous.end, start));
    const sign = BRACKET_SIGNS.find(({ holds }) => holds(setting));
    const yieldsToSeries = !sign || (sign.reading === "citation" && sign.isDoubtful);
    const sense = continuesValues && yieldsToSeries ? previous.sense : (sign ?? PLAINLY_CITES);
    previous = { end, sense };
    return sense;
  };
}
