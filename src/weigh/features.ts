// The questions that the model asks of each line. A change here needs `npm run fit`.
import { OPEN_BRACKET } from "../measure/keys.js";
import type { Measured } from "../measure/line.js";
import { follows } from "../measure/markers.js";
import { type Spot, textColumnOf } from "./spot.js";
import {
  bareWord,
  commonOpening,
  passageWidth,
  rangeAmong,
  rightEdgeOf,
  roomAbove,
  type Spelling,
  shapeOf,
  sharesColumn,
  stepFrom,
} from "./traits.js";

/** Yes or no, how far, or which. Each "which" has weights of its own, and so has each combination. */
export type Answer = boolean | number | string | Part[] | undefined;
export type Part = boolean | number | string | undefined;
export type Question = (spot: Spot, spelling: Spelling) => Answer;

/** "[2 bytes]" or "(variable length)", which closes a field of a record. */
const SIZE = /[[(][^[(]{0,40}\b(?:bytes?|octets?|bits?|variable)\b[^[(]{0,20}[\])]$/i;
/** "$ make", "=> boot" or "urn# ls". */
const COMMAND_AFTER_PROMPT = /^(?:\$|=?>|[\w@:~/()-]{2,40} ?[#$>]) ?[a-z./]/;
/** How grammars spell a space and the end of a line, or define a name. */
const GRAMMAR = /(?:^| )(?:SP|NL|CRLF|WSP)\b|\S +::= /;
const SPACED_OPERATOR = / (?:[-+:=<>!]?=|[|*+]|[-=]>) /;

const BRACKET_LOOKBACK = 200;

const ofCodeness = rangeAmong(-0.8, -0.6, -0.4, -0.2, 0.01, 0.25, 0.6, 1);
const ofFew = rangeAmong(1, 2, 3, 5);
const ofWords = rangeAmong(2, 3, 5, 8, 12);
const ofRoom = rangeAmong(-8, 0, 4, 9, 14, 20, 32);
const ofSomeRoom = rangeAmong(1, 9, 20);
const ofIndent = rangeAmong(0, 1, 3, 5, 9);
const ofDistance = rangeAmong(2, 4, 10);

const has =
  (pattern: RegExp) =>
  (_: Spot, { start }: Spelling): boolean =>
    pattern.test(start);
const apart = (line: Measured | undefined): string => (line?.gap === 0 ? "touching" : "apart");
const room = (spot: Spot): number => roomAbove(spot, spot.habits.wrapWidth);

function kindOf(line: Measured | undefined): string {
  if (!line) return "none";
  if (line.marker) return line.marker.count ? "number" : "bullet";
  return line.note ? "note" : (line.key?.kind ?? line.form ?? line.opening);
}

/** A question about the break between a line and the one that it touches above. */
const atBreak =
  (ask: (spot: Spot, above: Measured) => Answer): Question =>
  (spot) =>
    spot.line.gap === 0 && spot.above !== undefined && ask(spot, spot.above);

/** Whether its stack is set in from the prose, and whether that announces it. */
function settingOf({ lines, stack, line, habits }: Spot): string {
  const before = lines[stack.from - 1];
  const first = lines[stack.from] ?? line;
  if (first.marker || first.note) return "item";
  const isUnderTitle = !before || before.form === "rule" || before.indent < habits.bodyIndent;
  const margin = isUnderTitle ? habits.bodyIndent : textColumnOf(before);
  const isAnnounced = before?.ending === "colon" || before?.ending === "dangling";
  if (first.indent > margin) return isAnnounced ? "displayed" : "set in";
  return isAnnounced ? "announced" : "flush";
}

const stepToBelow = ({ line, below = line }: Spot): number => Math.sign(below.indent - line.indent);
const leansToCode = (line: Measured | undefined): boolean =>
  line !== undefined && line.codeness > 0;
const wordiness = ({ littleWords }: Measured): number => Math.min(littleWords, 2);

export const QUESTIONS: Record<string, Question> = {
  "any line": () => true,

  // Its words
  codeness: ({ line }) => line.codeness,
  "range of codeness": ({ line }) => ofCodeness(line.codeness),
  "little words": ({ line }) => ofFew(line.littleWords),
  words: ({ line }) => ofWords(line.wordCount),
  "has a verb": ({ line }) => line.isClause,
  "has a long word in lower case": ({ line }) => line.hasLowerCaseWord,
  "share of capitals": (_, spelling) => 2 * spelling.capitals,
  "share of marks": (_, spelling) => 2 * spelling.marks,
  "first word": (_, { first }) => bareWord(first),
  "shape of first word": (_, { first }) => shapeOf(first),
  "shape of second word": (_, { second }) => shapeOf(second),
  "shape of last word": (_, { last }) => shapeOf(last),
  "first character": ({ line }) => shapeOf(line.text.charAt(0)),
  "last character": ({ line }) => shapeOf(line.text.slice(-1)),
  "kind and ending": ({ line }) => [kindOf(line), line.ending],

  // Its marks
  "has a section number": ({ line }) => line.sectionNumber !== undefined,
  "has a column gap": ({ line }) => line.hasColumnGap && kindOf(line),
  "shares a column": ({ line, above, below }) =>
    sharesColumn(line, above) || sharesColumn(line, below),
  "ends in a size": has(SIZE),
  "follows a prompt": has(COMMAND_AFTER_PROMPT),
  "is a production": has(GRAMMAR),
  "has an operator": has(SPACED_OPERATOR),

  // Its place
  "is a marked title": ({ line, habits }) => habits.titles.markedLines.has(line.number),
  "blank lines around": ({ line, below }) => [apart(line), apart(below)],
  "indent from the margin": ({ line, habits }) => [
    ofIndent(line.indent - habits.bodyIndent),
    habits.bodyIndent > 0,
  ],
  "columns to spare": ({ line, habits }) => ofRoom(habits.wrapWidth - rightEdgeOf(line)),
  "step from above": ({ line, above }) => [apart(line), stepFrom(above, line), above?.ending],
  "step to below": ({ line, below }) => below && [apart(below), stepFrom(line, below), line.ending],
  "distance from prose": ({ prose, proseDistance }) =>
    prose && [ofDistance(proseDistance), prose.ending === "colon"],
  "what it stands under": ({ parent }) => [kindOf(parent), parent?.ending],
  "kind of it and its elder": ({ line, elder, above }) => [
    kindOf(elder),
    kindOf(line),
    elder === above,
  ],
  "is the next item": ({ line, elder }) => follows(elder?.marker, line.marker),
  "opens as its elder": ({ line, elder }) =>
    elder && [commonOpening(line, elder) > line.text.indexOf(" "), line.opening],
  "opens as the line above": ({ line, above }) => ofFew(commonOpening(line, above) / 2),

  // Its stack
  "way into its stack": ({ lines, stack, line }) => {
    const before = lines[stack.from - 1];
    const first = lines[stack.from] ?? line;
    return [stepFrom(before, first), before?.ending, apart(first)];
  },
  "way out of its stack": ({ lines, stack }) => {
    const after = lines[stack.end];
    return (
      after && [
        apart(after),
        stepFrom(lines[stack.from], after),
        after.marker ? "marker" : after.opening,
      ]
    );
  },
  "outline of its stack": ({ lines, stack }) => [
    ofFew(stack.end - stack.from - 1),
    lines[stack.from]?.opening,
    lines[stack.end - 1]?.ending,
  ],
  "setting and codeness": (spot) => [settingOf(spot), ofCodeness(spot.line.codeness)],
  "setting, where the text is indented": (spot) =>
    spot.habits.bodyIndent > 0 && [settingOf(spot), kindOf(spot.line), leansToCode(spot.line)],
  "setting and kind": (spot) => [settingOf(spot), kindOf(spot.line)],
  "kind, and what is below": (spot) => [
    kindOf(spot.line),
    stepToBelow(spot),
    leansToCode(spot.below),
  ],
  "wording, and what is below": (spot) => [
    spot.line.opening,
    wordiness(spot.line),
    stepToBelow(spot),
    leansToCode(spot.below),
  ],

  // The break above it
  "room above": atBreak((spot) => ofRoom(room(spot))),
  "room above, in its passage": atBreak((spot) => ofRoom(roomAbove(spot, passageWidth(spot)))),
  "room, ending and opening": atBreak((spot, above) => [
    ofSomeRoom(room(spot)),
    above.ending,
    spot.line.opening,
  ]),
  "kinds at the break": atBreak(({ line }, above) => [
    kindOf(above),
    kindOf(line),
    stepFrom(above, line),
  ]),
  "a bracket is open above": atBreak((_, above) =>
    OPEN_BRACKET.test(above.text.slice(-BRACKET_LOOKBACK)),
  ),
  "endings at the break": atBreak(({ line }, above) => [
    above.ending,
    line.ending,
    line.isShort,
    above.isShort,
  ]),
  "is like the first of its passage": atBreak(({ lines, line, passage }) => {
    const first = lines[passage.from];
    return [stepFrom(first, line), kindOf(first) === kindOf(line) && kindOf(line)];
  }),
};
