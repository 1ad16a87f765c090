import { isEnglishWord } from "../text/english.js";
import { eachMatch, matchAt } from "../text/matches.js";
import { type Column, markColumn, markSignatures } from "./columns.js";
import { isFollowedByKind, isShouted } from "./context.js";
import { keepWholeWords } from "./edges.js";
import { standsAlone, WITH_SUFFIX } from "./names.js";
import { patternsFor } from "./patterns.js";
import { markSeriesIn } from "./series.js";
import { isCodeWord } from "./shapes.js";
import {
  asCode,
  byStart,
  checkMarks,
  isCode,
  quotationOf,
  type Reading,
  type Unit,
  unitOf,
} from "./units.js";
import type { Vocabulary } from "./vocabulary.js";

/** A repeat may mark a series or a column, whose members have repeats in turn. */
const MOST_ROUNDS = 3;
const ONE_WORD = /^\S*[A-Za-z]\S*$/;
const LIKE_ENGLISH = /^[A-Za-z][a-z]*(?:-[a-z]+)*$/;
const QUOTES = "\"'";
const AFTER_DETERMINER = /(?<=\b(?:[Tt]he|[Aa]n?|its|their|each|no)\s)/y;
/** "when a tin is Sealed", but not "a Sealed tin" or "is Sealed Goods". */
const CAPITALISED_PREDICATE =
  /(?<=\b(?:is|are|was|were|be|been|as|not|marked|considered)\s)[A-Z][a-z]+\b(?!\s[A-Z]|-)/y;
/** A hyphen joins a name to English only before these: "xsteep-like". */
const OTHER_COMPOUND = /-(?!(?:like|style|based|specific|related|only|aware|compatible)\b)\w/y;
const IS_SET = /\sis\s(?:not\s)?(?:set|unset|true|false)\b(?!\s(?:up|of)\b)/y;
/** The name in `Tb[i]` or `strength=3`. */
const INDEXED_OR_SET = /^[A-Za-z]\w+(?=\[|=[^=])/;
const IN_TAG = /(?<=\[)[A-Z][A-Z\d_-]+\]/y;

/** Such a word is a name in one sentence and not in the next, as are "print" and "a". */
function isAlsoEnglish(name: string): boolean {
  if (!LIKE_ENGLISH.test(name)) return false;
  const parts = name.toLowerCase().split("-");
  return parts.every((part) => part.length <= 1 || isEnglishWord(part));
}

/** Whether an English word that is a name elsewhere is one here too. */
function sentenceShowsName(text: string, { start, end, isQuoted }: Unit): boolean {
  if (isQuoted || matchAt(CAPITALISED_PREDICATE, text, start)) return true;
  if (matchAt(IS_SET, text, end)) return true;
  return isFollowedByKind(text, end) && matchAt(AFTER_DETERMINER, text, start) !== undefined;
}

/** The word at this place, with the quotes around it if it has any. */
function occurrenceAt(text: string, start: number, end: number): Unit {
  const before = text.charAt(start - 1);
  const isQuoted = before !== "" && QUOTES.includes(before) && text[end] === before;
  return isQuoted ? quotationOf(text, start - 1, end + 1) : unitOf(text, start, end);
}

function isRepeat(text: string, place: Unit, name: string): boolean {
  const { start, end } = place;
  if (matchAt(OTHER_COMPOUND, text, end) || matchAt(IN_TAG, text, start)) return false;
  if (isAlsoEnglish(name)) return place.text === name && sentenceShowsName(text, place);
  // The plural of "wa" is another word.
  const isOtherWord = place.text !== name && isAlsoEnglish(place.text);
  return !isOtherWord && !isShouted(text, start, name);
}

/** Searches all the passages at once, since few of them have any name. */
function repeatsOf(pattern: RegExp, readings: Reading[]): Map<Reading, Unit[]> {
  const found = new Map<Reading, Unit[]>();
  let count = 0;
  let at = 0;
  let offset = 0;
  const whole = readings.map(({ uncited }) => uncited).join("\n");
  eachMatch(pattern, whole, ({ 0: typed, 1: name = "", index }) => {
    let reading = readings[at];
    while (reading && index > offset + reading.text.length) {
      offset += reading.text.length + 1;
      at++;
      reading = readings[at];
    }
    if (!reading) return;
    const start = index - offset;
    const place = occurrenceAt(reading.text, start, start + typed.length);
    if (!isRepeat(reading.text, place, name)) return;
    count++;
    checkMarks(count, reading.line);
    const places = found.get(reading) ?? [];
    places.push(place);
    found.set(reading, places);
  });
  return found;
}

/** Marks the repeats in a passage, outside what is marked already, and says whether it had any. */
function markRepeatsIn(reading: Reading, places: Unit[]): boolean {
  const marked = reading.units.filter(({ inlines }) => inlines);
  let next = 0;
  const repeats = places.filter((place) => {
    while ((marked[next]?.end ?? Infinity) <= place.start) next++;
    return place.end <= (marked[next]?.start ?? Infinity);
  });
  if (repeats.length === 0) return false;
  const starts = new Set(repeats.map(({ start }) => start));
  const others = reading.units.filter(({ start }) => !starts.has(start));
  reading.units = [...others, ...repeats.map(asCode)].sort(byStart);
  return true;
}

/** Marks the repeats that a pattern finds, and gives the passages that have changed. */
function markMatches(pattern: RegExp, readings: Reading[]): Reading[] {
  const changed: Reading[] = [];
  for (const [reading, places] of repeatsOf(pattern, readings))
    if (markRepeatsIn(reading, places)) changed.push(reading);
  return changed;
}

function dropPieces(reading: Reading): void {
  reading.units = keepWholeWords(reading.text, reading.units);
}

/** The words that only their sentences have marked. A shape marks a word everywhere. */
function namesMarkedIn(readings: Reading[], vocabulary: Vocabulary): string[] {
  const marked = new Set<string>();
  for (const { units } of readings) {
    for (const unit of units) if (isCode(unit) && !unit.isAuthored) marked.add(unit.text);
  }
  const heads = [...marked].flatMap((text) => INDEXED_OR_SET.exec(text) ?? []);
  const indexed = [...vocabulary.subscripted].filter((name) => WITH_SUFFIX.test(name));
  const alone = [...heads, ...indexed].filter((name) => standsAlone(name, vocabulary));
  const names = [...marked, ...alone];
  return names.filter((text) => ONE_WORD.test(text) && !isCodeWord(text, vocabulary));
}

/**
 * Decides each name once. What one sentence, series or column has shown to be a name is one
 * throughout the document, in the plural too. Only a word that is also English needs its sentence.
 */
export function markRepeats(readings: Reading[], columns: Column[], vocabulary: Vocabulary): void {
  markSignatures(columns);
  const settled = new Set<string>();
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    for (const column of columns) markColumn(column, vocabulary);
    const known = new Set([...vocabulary.plainNames, ...namesMarkedIn(readings, vocabulary)]);
    const names = [...known].filter((name) => !settled.has(name));
    for (const name of names) settled.add(name).add(`${name}s`);
    const changed = patternsFor(names).flatMap((pattern) => markMatches(pattern, readings));
    if (changed.length === 0) return;
    // A name that a series marked in the last round would be left without its repeats.
    changed.forEach(round < MOST_ROUNDS ? markSeriesIn : dropPieces);
  }
}
