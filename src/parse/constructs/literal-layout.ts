import type { Measured } from "../../measure/line.js";
import { codeness, count, most, WINDOW } from "../../measure/passage.js";
import { DECISIVE, type Evidence, FAIR, STRONG } from "../construct.js";
import { firstMembers, type Place } from "../place.js";
import { isAligned, isWordless, type Sample } from "./sample.js";

/** "<cups>" at the end of a line, or the first word of pseudocode. */
const SCHEMATIC = /<[^<>@:]+>$|^(?:if|then|else|while) /;
const FAR_PAGE_NUMBER = /\S {8,}(?:[Pp]age|p\.) ?\d{1,4}$/;
const MOST_FIELDS_WEIGHED = 2 * WINDOW;
/** Keywords and their values are plain words, so they may be this English. */
const KEYWORDS_CODENESS = -0.5;

const hasColumns = (_: Place, sample: Sample): boolean => sample.hasColumns;

function isRowsAtMargin({ isDisplayed }: Place, { lines }: Sample): boolean {
  if (isDisplayed || lines.length < 2) return false;
  return lines.every((line) => line.hasColumnGap && !line.endsSentence);
}

function stepsInAndOut(_: Place, { lines }: Sample): boolean {
  if (lines.length < 3 || lines.some(({ marker }) => marker !== undefined)) return false;
  const isStep = (line: Measured, index: number): boolean => {
    const isTerse = line.isVeryShort && !line.endsSentence && line.littleWords < 2;
    return isTerse && line.indent !== (lines[index + 1] ?? line).indent;
  };
  return count(lines, isStep) > 1;
}

/** The lines of a record, "Name: value" directly over "Name: value"; or none. */
function fieldsAt(place: Place): Measured[] {
  if (place.run?.style !== "colon" || !place.hasSiblings) return [];
  const fields = firstMembers(place, MOST_FIELDS_WEIGHED);
  return fields.slice(1).some(({ gap }) => gap === 0) ? fields : [];
}

const isAlignedForm = (place: Place): boolean => isAligned(fieldsAt(place));

function hasRecurringLabels(place: Place): boolean {
  const fields = fieldsAt(place);
  if (fields.length === 0) return false;
  const names = new Set(fields.map(({ key }) => key?.name));
  return names.size <= Math.ceil(fields.length / 2);
}

function isKeywordsAndValues({ line: first, isDisplayed }: Place, sample: Sample): boolean {
  if (first.form === "drawing") return false;
  const { lines } = sample;
  if (!isDisplayed || sample.hasColumns || lines.length < 2) return false;
  const isTerse = (line: Measured): boolean => line.littleWords === 0 && isWordless(line);
  return lines.every(isTerse) && codeness(lines) > KEYWORDS_CODENESS;
}

function isSchematic({ isDisplayed }: Place, { lines }: Sample): boolean {
  return isDisplayed && most(lines, ({ text, isShort }) => isShort && SCHEMATIC.test(text));
}

const endsInPageNumber = ({ line }: Place): boolean =>
  line.hasColumnGap && FAR_PAGE_NUMBER.test(line.text);

/** What the layout of its lines says of a literal block. */
export const LAYOUT: Evidence<Sample>[] = [
  // "lid     0x01" over "spout   0x02"
  { because: "its words are aligned", weight: FAIR, holds: hasColumns },
  // The same at the margin, with a gap in every line
  { because: "every line is a row", weight: STRONG, holds: isRowsAtMargin },
  // "Filling            Page 1"
  { because: "a page number stands far right of it", weight: DECISIVE, holds: endsInPageNumber },
  // "kitchen", an indented "shelf", and a still deeper "tin"
  { because: "its lines step in and out", weight: FAIR, holds: stepsInAndOut },
  // "Tea:    green" over "Cups:   2"
  { because: "it is a form with its values in a column", weight: DECISIVE, holds: isAlignedForm },
  // "Pot: ready?", "Cup: yes", "Pot: pouring", "Cup: full"
  { because: "its labels recur", weight: DECISIVE, holds: hasRecurringLabels },
  // "MaxCups 4" over "KeepWarm yes"
  { because: "its lines are keywords and values", weight: STRONG, holds: isKeywordsAndValues },
  // "brew <tea> for <minutes>"
  { because: "its lines are a template or pseudocode", weight: DECISIVE, holds: isSchematic },
];
