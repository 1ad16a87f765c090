import { CODE, ENGLISH, SURELY_CODE, SURELY_ENGLISH } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, isSentence } from "../../measure/passage.js";
import { DECISIVE, type Evidence, FAIR, STRONG, WEAK } from "../construct.js";
import { isCalledSample, namesSample, type Place } from "../place.js";
import { isWordless, type Sample } from "./sample.js";

/** A display of up to this many lines and characters may be plain words. */
const MOST_LINES_OF_WORDS = 2;
const LONGEST_LINE_OF_WORDS = 50;

/** "KeepWarm" or "LID-ERROR", which are no words of English. */
const JOINED_KEYWORD = /^(?:(?:[A-Z][a-z]+){2,}|[A-Z]{2,}[-_][A-Z_-]+) /;
/** "[minutes]" or "<cups>"; but not "[1]", which cites. */
const ENDS_IN_ARGUMENT = / [[<][a-z-][a-z _|-]{2,30}[\]>]$/;
const CONNECTIVE_OR_STARRED = /^(?:OR|AND|(\*{1,3}) ?[A-Z][A-Za-z ]+\1)$/;

export const followsTwoColons = ({ above, line }: Place): boolean =>
  above?.text.endsWith("::") === true && above.indent < line.indent;

function isAnnouncedSample(place: Place, { isFragment }: Sample): boolean {
  return (isFragment || place.line.key?.kind === "colon") && isCalledSample(place);
}

function isLaidOutSample(place: Place, sample: Sample): boolean {
  const isLaidOut = place.line.key !== undefined || (place.isDisplayed && sample.lines.length > 1);
  return isLaidOut && isAnnouncedSample(place, sample);
}

function isSampleOfLabels(place: Place, { lines }: Sample): boolean {
  const { line: first, isDisplayed } = place;
  if (first.ending !== "colon" || lines.length < 2 || !isDisplayed) return false;
  const isLabelled = ({ key, ending, littleWords, indent }: Measured): boolean =>
    indent === first.indent && littleWords === 0 && (key !== undefined || ending === "colon");
  return lines.every(isLabelled) && isCalledSample(place);
}

const isDisplayedFragment = ({ line, isDisplayed }: Place, { isFragment }: Sample): boolean =>
  isFragment && isDisplayed && isWordless(line);

function isKeywordLine({ line, isDisplayed, hasLeadIn }: Place, sample: Sample): boolean {
  if (!isDisplayed || !hasLeadIn || sample.lines.length > 1 || line.key) return false;
  return sample.isFragment && !line.marker && JOINED_KEYWORD.test(line.text);
}

function isUsage({ line, isDisplayed }: Place, { lines, isFragment }: Sample): boolean {
  if (!isDisplayed || !isFragment || line.marker || line.opening !== "lower") return false;
  return lines.every((each) => each.littleWords === 0) && ENDS_IN_ARGUMENT.test(line.text);
}

/** A fragment that is indented, or has a blank line on each side. */
function standsApart({ line, isDisplayed }: Place, { isFragment, after }: Sample): boolean {
  return isFragment && (isDisplayed || (line.gap > 0 && after?.gap !== 0));
}

function isFewWords(place: Place, sample: Sample): boolean {
  const { text, hasColumnGap: hasGap } = place.line;
  const isSmall = sample.lines.length <= MOST_LINES_OF_WORDS && text.length < LONGEST_LINE_OF_WORDS;
  return isSmall && !hasGap && standsApart(place, sample);
}

function isWithinSentence({ above }: Place, { after }: Sample): boolean {
  const breaksOff = above !== undefined && !above.endsSentence && above.codeness < 0;
  return breaksOff && after?.opening === "lower" && !after.marker;
}

function isDisplayedInSentence(place: Place, sample: Sample): boolean {
  if (place.line.ending === "dangling") return false;
  return isWithinSentence(place, sample) && isFewWords(place, sample);
}

function isBareAtMargin(place: Place, sample: Sample): boolean {
  const { line } = place;
  if (place.isDisplayed || line.littleWords > 0 || line.key?.kind === "dash") return false;
  return line.codeness > (place.hasLeadIn ? ENGLISH : CODE) && standsApart(place, sample);
}

export function isPlainEnglish(line: Measured): boolean {
  const isLaidOut = line.hasColumnGap || line.key !== undefined;
  return line.codeness < SURELY_ENGLISH && line.littleWords > 0 && !isLaidOut;
}

const namesCode = (_: Place, sample: Sample): boolean =>
  !sample.isProse && isSentence(sample.lines);

const opensWithSentence = ({ line }: Place): boolean =>
  line.opening === "capital" && isPlainEnglish(line);

/** The words between two displays or two items; or words between stars, for emphasis. */
const isConnectiveOrStarred = (_: Place, { lines }: Sample): boolean =>
  lines.length === 1 && CONNECTIVE_OR_STARRED.test(lines[0]?.text ?? "");

function opensWithLeadIn({ line, below, isDisplayed }: Place): boolean {
  const leadsOn = line.ending === "pause" || line.ending === "dangling";
  if (leadsOn) return line.isClause && isPlainEnglish(line) && isDeeper(below, line);
  if (line.ending !== "colon" || line.key) return false;
  if (line.codeness >= (line.opening === "capital" ? SURELY_CODE : 0)) return false;
  // "kettle:" over deeper lines is a key of some configuration.
  const headsData = isDisplayed && line.littleWords === 0 && isDeeper(below, line);
  return !headsData || namesSample(line);
}

function endsSentenceAbove({ line, isDisplayed }: Place, { lines }: Sample): boolean {
  if (line.gap > 0 || line.form === "prompt" || line.form === "comment") return false;
  const endsSentence = lines.at(-1)?.endsSentence === true;
  if (!line.closesBracket) return endsSentence && !isDisplayed;
  return endsSentence || line.codeness < SURELY_CODE || line.wordCount === 1;
}

/** What the sentences around a literal block, and in it, say. */
export const SENTENCES: Evidence<Sample>[] = [
  // Anything under "Boil it so:"
  { because: "a lead-in announces it", weight: WEAK, holds: (place) => place.hasLeadIn },
  // Anything deeper under "Boil it so::"
  { because: "the lead-in ends in two colons", weight: DECISIVE, holds: followsTwoColons },
  // "ready" under "The kettle prints:"
  { because: "the lead-in speaks of a sample", weight: WEAK, holds: isAnnouncedSample },
  // "Tea: green" over "Cups: 2", under "For example:"
  { because: "it is laid out as such a sample", weight: STRONG, holds: isLaidOutSample },
  // "Put this at the end:", and an indented "Settings:" over "tea: green" and "End:"
  { because: "it is a sample made of labels", weight: DECISIVE, holds: isSampleOfLabels },
  // An indented "brew green"
  { because: "it is not a sentence", weight: WEAK, holds: isDisplayedFragment },
  // "Add this line:", and an indented "KeepWarm for the next guest"
  { because: "it is one line that opens with a keyword", weight: STRONG, holds: isKeywordLine },
  // An indented "brew green [minutes]"
  { because: "it shows how a command is used", weight: STRONG, holds: isUsage },
  // "Write", an indented "brew green", and "on the first line."
  { because: "it is displayed in mid-sentence", weight: STRONG, holds: isDisplayedInSentence },
  // "pot.warm(80)" at the margin, between blank lines
  { because: "it stands apart, and is no sentence", weight: WEAK, holds: isBareAtMargin },
  // "Call pot.warm() before you fill it."
  { because: "it reads like sentences", weight: -FAIR, holds: (_, sample) => sample.isProse },
  // "Strike the =size of any $blend=size or $blend~size."
  { because: "it is a sentence that names code", weight: -STRONG, holds: namesCode },
  // An indented "The pot has to be warm, and"
  { because: "it opens with plain English", weight: -FAIR, holds: opensWithSentence },
  // "OR", or "** Rationale **"
  { because: "it is a connective, or emphasis", weight: -DECISIVE, holds: isConnectiveOrStarred },
  // "Old way:" over "pot.warm()"
  { because: "it opens with a lead-in", weight: -STRONG, holds: opensWithLeadIn },
  // "(as is done by" directly over "pot.warm())."
  { because: "it is the end of the sentence above", weight: -DECISIVE, holds: endsSentenceAbove },
];
