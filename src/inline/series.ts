import { LITTLE_WORDS } from "../measure/words.js";
import { matchAt } from "../text/matches.js";
import { isKeyword } from "./context.js";
import { keepWholeWords } from "./edges.js";
import { isKnownName, isProperName, WITH_SUFFIX } from "./names.js";
import { asCode, isCode, type Reading, type Unit, unitOf } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";
import { wordAfter, wordBefore } from "./words.js";

/** What stands between the members of `a, b and c`. */
const JOINT = ",?\\s+(?:and|or|and/or)\\s+|,\\s*|\\s/\\s|/\\n?";
const JOINT_AFTER = new RegExp(JOINT, "y");
const JOINT_BEFORE = new RegExp(`(?<=(,\\s+(?:and|or|and/or)\\s+|${JOINT}))`, "y");

const CAPITALS = /^[A-Z][A-Z\d_]+$/;
const HUMPED = /^[A-Z]\w*[a-z]\d*\*?[A-Z]\w*\*?$/;
const FLAG = /^--?[A-Za-z]/;
const OPERATOR = /^[-+*/%<>=!&|^~]{1,3}$/;
const CONSTANT = /^(?:None|True|False)$/;
/** "/q", "%%", "$1", "{0}" */
const SIGILLED = [/^\/\w+$/, /^%\S+$/, /^\$\S+$/, /^\{\w*\}$/];
const SHAPES = [CAPITALS, WITH_SUFFIX, HUMPED, FLAG, OPERATOR, CONSTANT, ...SIGILLED];
const IN_LOWER_CASE = /^[a-z]\w{2,}$/;
/** These stand between commas, and are no members. */
const ASIDE = /^(?:however|therefore|etc|and|or|then|say|too|instead|though|thus|now|\w+ly)$/;

/** A quoted word that is plain now may prove to be the repeat of a name. */
const isWorthKeeping = (unit: Unit): boolean => unit.inlines !== undefined || unit.isQuoted;

/** A test of whether a word has the shape of one of the marked members. */
export function hasShapeOf(marked: Unit[], vocabulary: Vocabulary): (member: Unit) => boolean {
  const shapes = SHAPES.filter((shape) => marked.some(({ text }) => shape.test(text)));
  return ({ text }) => shapes.some((shape) => shape.test(text)) && !isProperName(text, vocabulary);
}

/** The first and last members may be the edges of longer phrases, and need more proof. */
function mayBeName(word: string, isInner: boolean, vocabulary: Vocabulary): boolean {
  if (!isInner) return vocabulary.defined.has(word) && isKnownName(word, vocabulary);
  if (ASIDE.test(word) || LITTLE_WORDS.has(word)) return false;
  return IN_LOWER_CASE.test(word) || isKnownName(word, vocabulary);
}

/** "tea-stock and tea-stock.old" */
function isStemOf({ text }: Unit, file: Unit | undefined): boolean {
  if (!file || !text.includes("-")) return false;
  return file.text.startsWith(`${text}.`);
}

function markSeries(members: Unit[], vocabulary: Vocabulary): void {
  const quoted = members.filter(
    ({ text, isQuoted }) => isQuoted && !isProperName(text, vocabulary),
  );
  const areKeywords = quoted.length > 1 && quoted.every(({ text }) => isKeyword(text));
  if (areKeywords || quoted.some(isCode)) quoted.forEach(asCode);
  const marked = members.filter(isCode);
  const isMost = marked.length > 1 && marked.length * 2 >= members.length;
  const hasShape = hasShapeOf(marked, vocabulary);
  members.forEach((member, at) => {
    if (member.inlines) return;
    const isInner = at > 0 && at < members.length - 1;
    const isName = isMost && mayBeName(member.text, isInner, vocabulary);
    const isStem = marked.length === 1 && isStemOf(member, marked[0]);
    if (isName || isStem || hasShape(member)) asCode(member);
  });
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
  for (const members of series) if (members.length > 1) markSeries(members, reading.vocabulary);
  reading.units = keepWholeWords(reading.text, series.flat().filter(isWorthKeeping));
}
