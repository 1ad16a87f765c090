// Finds the series in a sentence: `a, b and c`.
import { LITTLE_WORDS } from "../../measure/words.js";
import { matchAt } from "../../text/matches.js";
import { keepWholeWords } from "../edges.js";
import { INTERJECTION } from "../lexicon.js";
import { FINAL_NUMBER, mayBeName } from "../names.js";
import { type Reading, type Unit, unitOf } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { wordAfter, wordBefore } from "../words.js";
import { type Group, markGroup } from "./groups.js";

/** What stands between the members of `a, b and c`. */
const JOINT = ",?\\s+(?:and|or|and/or)\\s+|,\\s*|\\s/\\s|/\\n?";
const JOINT_AFTER = new RegExp(JOINT, "y");
const JOINT_BEFORE = new RegExp(`(?<=(,\\s+(?:and|or|and/or)\\s+|${JOINT}))`, "y");

const NAME_LIKE = /^[a-z]\w{2,}$/;
const NO_MEMBER = new RegExp(`^${INTERJECTION}$`);

/** A quoted word that is plain now may prove to be the repeat of a name. */
const isWorthKeeping = (unit: Unit): boolean => unit.inlines !== undefined || unit.isQuoted;

function groupOf(members: Unit[], vocabulary: Vocabulary): Group {
  const size = members.filter(({ text }) => text !== "etc").length;
  const followsOthers = ({ text }: Unit, at: number, marked: number): boolean => {
    if (marked < 2 || marked * 2 < size || NO_MEMBER.test(text) || LITTLE_WORDS.has(text))
      return false;
    // The first and the last may be the edges of longer phrases, and need more proof.
    const isEdge = at === 0 || at === members.length - 1;
    if (isEdge) return vocabulary.defined.has(text) && mayBeName(text, vocabulary);
    const isNumbered = FINAL_NUMBER.test(text) && NAME_LIKE.test(text.toLowerCase());
    return NAME_LIKE.test(text) || isNumbered || mayBeName(text, vocabulary);
  };
  return { members, vocabulary, followsOthers };
}

/** The plain word that a joint ties to the front of a member, if it starts at `limit` or later. */
function memberBefore({ text, uncited }: Reading, member: Unit, limit: number): Unit | undefined {
  JOINT_BEFORE.lastIndex = member.start;
  const joint = JOINT_BEFORE.exec(text)?.[1];
  if (!joint) return undefined;
  const end = member.start - joint.length;
  const word = wordBefore(uncited, end);
  const isTied = word?.end === end && word.start >= limit;
  if (!isTied) return undefined;
  const lastPart = joint === "/" ? word.text.lastIndexOf("/") + 1 : 0;
  return unitOf(text, word.start + lastPart, end);
}

/** What a joint ties to the end of a member: the passage's next unit, or a plain word before it. */
function memberAfter(reading: Reading, member: Unit, next: Unit | undefined): Unit | undefined {
  const { text, uncited } = reading;
  const joint = matchAt(JOINT_AFTER, text, member.end);
  if (!joint) return undefined;
  const start = member.end + joint.length;
  if (next?.start === start) return next;
  const word = wordAfter(uncited, start);
  if (word?.start !== start) return undefined;
  const slash = joint === "/" ? word.text.indexOf("/") : -1;
  const end = slash > 0 ? start + slash : word.end;
  return end <= (next?.start ?? text.length) ? unitOf(text, start, end) : undefined;
}

/** The units of a passage in their series, with the plain words that are members too. */
function seriesIn(reading: Reading): Unit[][] {
  const { units } = reading;
  const found: Unit[][] = [];
  let reached = 0;
  units.forEach((unit, at) => {
    if (unit.start < reached) return;
    const members: Unit[] = [];
    let member = memberBefore(reading, unit, reached);
    for (; member; member = memberBefore(reading, member, reached)) members.push(member);
    members.reverse();
    let next = at;
    for (member = unit; member; member = memberAfter(reading, member, units[next])) {
      members.push(member);
      reached = member.end;
      if (member === units[next]) next++;
    }
    found.push(members);
  });
  return found;
}

/** Makes the members of each series in a passage agree. */
export function markSeriesIn(reading: Reading): void {
  const series = seriesIn(reading);
  for (const members of series)
    if (members.length > 1) markGroup(groupOf(members, reading.vocabulary));
  reading.units = keepWholeWords(reading.text, series.flat().filter(isWorthKeeping));
}
