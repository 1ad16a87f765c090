import type { BracketReading } from "../options.js";

/** What the sentence around a pair of brackets shows them to be. */
export interface Sense {
  reading: BracketReading;
  /** The sentence allows the other reading too. */
  isDoubtful: boolean;
  /** It reads well after "because". */
  because: string;
}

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
const oneOf = (words: string): string => `\\b(?:${words.trim().split(/\s+/).join("|")})`;
const atEnd = (pattern: string): RegExp => new RegExp(`${pattern} ?\\(?$`, "i");

const EXTENT = `${oneOf("range interval bound limit domain span window")}s?`;
const COLLECTION = `${oneOf("list array vector tuple sequence set pair shape slice matrix")}s?`;
const QUANTITY = `${oneOf(`value default number integer float count index indices size length weight
  level probability output input result minimum maximum argument parameter`)}s?`;
const VALUE_NOUN = `(?:${EXTENT}|${COLLECTION}|${QUANTITY})`;
const WORK = `${oneOf(`reference source paper book article survey study work report thread post
  discussion proposal description introduction overview proof analysis implementation patch
  documentation manual specification`)}s?`;
const BE = oneOf("is are was were be");
const LEADS_TO = `${oneOf("defaults? evaluates? expands? set equal initiali[sz]ed")} to`;
const GIVES = oneOf(
  "gives? gave returns? yields? becomes? equals? produces? prints? contains? holds",
);
const YIELDS = `(?:${GIVES}|${LEADS_TO}|results? in)`;
const RESTRICTS = `${oneOf(`clamped clipped limited restricted confined scaled normali[sz]ed
  bounded`)} (?:to|by|into|within)`;
const WITHIN = oneOf("in within inside outside between from over");

/** `brew/[1,2]`, but not a path or an address that ends in a slash. */
const FUNCTION_BEFORE = /(?:^|[\s("'])[A-Za-z_][\w:']*\/$/;
const OPERATOR_BEFORE = /(?:[\w)\]"'] ?[=!<>+:]?=|[\w)\]] [+*]|\][+*]) ?$/;
const OPERATOR_AFTER = /^ ?(?:[=!]= ?[[\w]|[+*] ?[[\d])/;
/** The operator may be what the sentence speaks of: "overloading == [1]". */
const NAMED_OPERATOR_BEFORE = /\b[a-z]{3,} (?:[=!<>+:]=|[+*]) $/;
const ASSIGNED_AFTER = /^ ?= ?[\d["'-]/;
/** A call, a sum in parentheses or a string, any of which can be indexed. */
const EXPRESSION_BEFORE = /(?:\w\([^()]*\)|\(\w+ ?[+*] ?\w+\)|(?:^| )'\w+')$/;
const TOUCHES_WORD = /[a-z.]$/i;
/** A call's bracket, or that of an outer list. */
const OPEN_CODE_BEFORE = /(?:\w\((?:[\w.]+, ?)*|\[ ?)$/;
const UNIT_AFTER = new RegExp(
  `^,? \\(?${oneOf("inclusive exclusive seconds minutes hours days ms bytes bits percent degrees")}\\b`,
);
const TOPIC = "(?: (?:of|on|for|about)(?: [\\w-]+){1,4})?";
const WORK_BEFORE = atEnd(`${WORK}(?::|${TOPIC} (?:${BE}|(?:${BE} )?(?:in|from)))`);
const FORUM_BEFORE = atEnd(
  `(?:${oneOf("mailing discussion e?mail dev ideas users?")}|(?:on|to) the) lists?`,
);
const EXTENT_BEFORE = atEnd(
  `${oneOf("ranges? ranging intervals? bounds")}(?: \\(\\w+\\))?(?: of| ${BE}| from| over| ?[:=])?`,
);
const VALUE_LABEL_BEFORE = atEnd(`${VALUE_NOUN}(?: ${BE}| ?:)`);
const VALUE_NOUN_BEFORE = atEnd(
  `(?:${VALUE_NOUN} of|${EXTENT}|${COLLECTION}|${oneOf("values? defaults? indices numbers")})`,
);
const NAMED_VALUE_BEFORE = atEnd(`\\b(?:the|a|an) (?:list|array|vector|tuple|value)`);
const VALUE_OF_BEFORE = atEnd(`\\b(?:default|value) of`);
const YIELDS_BEFORE = atEnd(`(?:${YIELDS}|${BE})(?: (?:always|now|then|just|not|either))?`);
const RESTRICTS_BEFORE = atEnd(RESTRICTS);
const PLACED = oneOf("lies? falls? stays? uniform(?:ly)? random(?:ly)? chosen drawn picked [b-z]");
const MEMBER_BEFORE = atEnd(
  `(?:(?:${QUANTITY}|${BE}|${PLACED}) ${WITHIN}|${oneOf("within between outside")})`,
);
const OPERATION_BEFORE = atEnd(
  `${oneOf("pass sort revers append iterat shuffl stor")}(?:e|e?s|ed|ing)?(?: over)?`,
);
const FIELD_BEFORE = /(?:^|[.:\d] )[A-Z][\w/ ]{1,30}: $/;
const SEE_BEFORE = atEnd(`${oneOf("see also refs? cf reading")}:`);
const EXAMPLE_BEFORE = atEnd(
  `(?<!see,? |\\bin,? )${oneOf("like such.as e\\.g\\. say with for.example for.instance")},?`,
);
const BARE_IN_BEFORE = atEnd(`(?<!ed|own|ven|een|found|\\bas) ${oneOf("in")}`);
/** "what it returns [1]", "as it is [1]": the verb needs nothing after it. */
const COMPLETE_CLAUSE_BEFORE = atEnd(`${oneOf("as what whatever than how where")}(?: \\w+){2,3}`);
const BECOMES_LIST_AFTER = new RegExp(`^ (?:${YIELDS}|is|into) \\[\\d`);
/** Things that are known by their numbers. */
const PART = oneOf("bit byte octet element slot offset position row column cell index port step");
const NUMBERED = `(?:${PART}|${oneOf("version level line item entry pattern class")})s?`;
/** With no article the noun needs its number: "Bit [2] is", "at offset [1]", "in bytes [1-3]". */
const BARE_NUMBERED_BEFORE = atEnd(`(?:^|[.:;] |\\bat )${NUMBERED}`);
/** "clear bit", but not "the bit" or "the parity bit", which are whole without a number. */
const PART_BEFORE = atEnd(
  `(?:(?<!\\b(?:the|an?|its|this|each) (?:\\w+ ){0,2})|${COLLECTION} )${PART}`,
);
const NUMBERED_BEFORE = atEnd(NUMBERED);
const RECEIVES_BEFORE = atEnd(oneOf("gets? got obtains? expects? accepts? takes?"));
/** What is said of a value, and hardly of two sources at once. */
const ACTS_AS_VALUE_AFTER = new RegExp(`^ ${oneOf("becomes matches equals evaluates expands")}\\b`);
/** What joins the members of a series. */
const JOINER = /^\s*(?:,|,?\s*(?:and|or|to|into))\s*$/;

const VALUE = { reading: "not-citation", isDoubtful: false } as const;
const LIKELY_VALUE = { reading: "not-citation", isDoubtful: true } as const;
const LIKELY_CITATION = { reading: "citation", isDoubtful: true } as const;
const CITATION = { reading: "citation", isDoubtful: false } as const;
const PLAINLY_CITES: Sense = { ...CITATION, because: "they name notes" };

const isGroup = ({ numbers }: Setting): boolean => numbers.length > 1;
const isRising = ({ numbers }: Setting): boolean =>
  numbers.every((number, at) => number > (numbers[at - 1] ?? -1));
const isRisingPair = (setting: Setting): boolean =>
  setting.numbers.length === 2 && isRising(setting);

/** The first sign that holds decides. */
const SIGNS: Sign[] = [
  // "a wide range[1-3]". A value stands apart, and a subscript is never asked about.
  { ...PLAINLY_CITES, holds: ({ before }) => TOUCHES_WORD.test(before) },
  // "brew_pot/[1,2]"
  {
    ...VALUE,
    because: "they give the arities of a function",
    holds: (setting) => isGroup(setting) && FUNCTION_BEFORE.test(setting.before),
  },
  // "overloading == [1]"
  {
    ...LIKELY_CITATION,
    because: "they name a note, though they may be an operand",
    holds: (setting) => !isGroup(setting) && NAMED_OPERATOR_BEFORE.test(setting.before),
  },
  // "cups = [1]", "[1] + [2]"
  {
    ...VALUE,
    because: "they stand beside an operator",
    holds: ({ before, after }) => OPERATOR_BEFORE.test(before) || OPERATOR_AFTER.test(after),
  },
  // "pots()[1]", "cups [1] = 3"
  {
    ...LIKELY_CITATION,
    because: "they name a note, though they may be a subscript",
    holds: ({ before, after }) => EXPRESSION_BEFORE.test(before) || ASSIGNED_AFTER.test(after),
  },
  // "pour([1, 2])", "[[1, 2], [3]]"
  {
    ...VALUE,
    because: "they stand within a call or a list",
    holds: ({ before, after }) => OPEN_CODE_BEFORE.test(before) && /^ ?[,)\]]/.test(after),
  },
  // "[1, 1, 2]"
  {
    ...VALUE,
    because: "a number is repeated",
    holds: ({ numbers }) => new Set(numbers).size < numbers.length,
  },
  // "A good survey is [1]", "on the mailing list [1, 2]"
  {
    ...CITATION,
    because: "the sentence speaks of a source",
    holds: ({ before }) =>
      FORUM_BEFORE.test(before) || (WORK_BEFORE.test(before) && !VALUE_LABEL_BEFORE.test(before)),
  },
  // "Range: [2, 20]", "clamped to [1, 5]"
  {
    ...VALUE,
    because: "the sentence calls them a range",
    holds: (setting) =>
      isRisingPair(setting) &&
      (EXTENT_BEFORE.test(setting.before) || RESTRICTS_BEFORE.test(setting.before)),
  },
  // "[3-5] minutes"
  {
    ...VALUE,
    because: "a unit follows them",
    holds: (setting) => isRisingPair(setting) && UNIT_AFTER.test(setting.after),
  },
  // "The possible values are [2]:"
  {
    ...CITATION,
    because: "what the sentence announces comes after them",
    holds: (setting) => !isGroup(setting) && setting.after.startsWith(":"),
  },
  // "what the kettle returns [1]"
  {
    ...LIKELY_CITATION,
    because: "the clause is complete without them",
    holds: ({ before }) => YIELDS_BEFORE.test(before) && COMPLETE_CLAUSE_BEFORE.test(before),
  },
  // "Sorting gives [1, 2]", "Default: [1]"
  {
    ...LIKELY_VALUE,
    because: "the sentence needs a value there",
    holds: ({ before }) =>
      [YIELDS_BEFORE, VALUE_LABEL_BEFORE, VALUE_OF_BEFORE].some((words) => words.test(before)),
  },
  // "Sorting [2, 1] gives [1, 2]"
  {
    ...LIKELY_VALUE,
    because: "the sentence makes another list of them",
    holds: ({ after }) => BECOMES_LIST_AFTER.test(after),
  },
  // "the list [1, 2]", "a number in [1, 5]"
  {
    ...LIKELY_VALUE,
    because: "the words before them speak of values",
    holds: (setting) =>
      isGroup(setting) &&
      [VALUE_NOUN_BEFORE, MEMBER_BEFORE, OPERATION_BEFORE].some((words) =>
        words.test(setting.before),
      ),
  },
  // "Bit [2] is reserved"
  {
    ...LIKELY_VALUE,
    because: "they number the thing that is named before them",
    holds: ({ before }) => BARE_NUMBERED_BEFORE.test(before),
  },
  // "We get [1, 2]", "[1-3] matches a digit"
  {
    ...LIKELY_VALUE,
    because: "the verb beside them speaks of a value",
    holds: (setting) =>
      isGroup(setting) &&
      (RECEIVES_BEFORE.test(setting.before) || ACTS_AS_VALUE_AFTER.test(setting.after)),
  },
  // "Spoons: [1, 5]", but not "See: [1, 5]"
  {
    ...LIKELY_VALUE,
    because: "they stand as the value of a field",
    holds: (setting) =>
      isGroup(setting) && FIELD_BEFORE.test(setting.before) && !SEE_BEFORE.test(setting.before),
  },
  // "something like [1, 2]", "[3, 1, 2]"
  {
    ...LIKELY_CITATION,
    because: "they name notes, though they may be a list",
    holds: (setting) =>
      isGroup(setting) && (EXAMPLE_BEFORE.test(setting.before) || !isRising(setting)),
  },
  // "clear bit [2]", "the upper bits [1-3]"
  {
    ...LIKELY_CITATION,
    because: "they name notes, though they may number the thing before them",
    holds: (setting) => (isGroup(setting) ? NUMBERED_BEFORE : PART_BEFORE).test(setting.before),
  },
  // "the list [1] has one member"
  {
    ...LIKELY_CITATION,
    because: "they name a note, though they may show the value that is spoken of",
    holds: ({ before }) => NAMED_VALUE_BEFORE.test(before),
  },
  // "the strength in [1, 5]", but not "as shown in [1, 5]"
  {
    ...LIKELY_CITATION,
    because: "they name notes, though they may be a range",
    holds: (setting) => isRisingPair(setting) && BARE_IN_BEFORE.test(setting.before),
  },
];

/**
 * reST's marks for code and emphasis are passed over, so a source and its page are judged alike.
 */
const MARKUP = /[`\\]|(?<=\w)\*+(?![\w[])|(?<![\w\]])\*+(?=\w)/g;
const worded = (text: string): string => text.replace(MARKUP, "").replace(/\s+/g, " ");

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
      previous.sense.reading !== "citation" && JOINER.test(text.slice(previous.end, start));
    const sign = SIGNS.find(({ holds }) => holds(setting));
    const yieldsToSeries = !sign || (sign.reading === "citation" && sign.isDoubtful);
    const sense = continuesValues && yieldsToSeries ? previous.sense : (sign ?? PLAINLY_CITES);
    previous = { end, sense };
    return sense;
  };
}
