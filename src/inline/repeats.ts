import { isEnglishWord } from "../text/english.js";
import { eachMatch, matchAt } from "../text/matches.js";
import { type Column, markColumn } from "./columns.js";
import { isFollowedByKind, isShouted } from "./context.js";
import { keepWholeWords } from "./edges.js";
import { patternsFor } from "./patterns.js";
import { markSeriesIn } from "./series.js";
import { isCodeWord } from "./shapes.js";
import { asCode, byStart, isCode, type Reading, type Unit, unitOf } from "./units.js";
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
  return isFollowedByKind(text, end) && matchAt(AFTER_DETERMINER, text, start) !== undefined;
}

/** The word at this place, with the quotes around it if it has any. */
function occurrenceAt(text: string, start: number, end: number): Unit {
  const word = unitOf(text, start, end);
  const before = text.charAt(start - 1);
  const isQuoted = before !== "" && QUOTES.includes(before) && text[end] === before;
  return isQuoted ? { ...word, start: start - 1, end: end + 1, isQuoted } : word;
}

function isRepeat(text: string, place: Unit, name: string): boolean {
  const { start, end } = place;
  if (matchAt(OTHER_COMPOUND, text, end) || matchAt(IN_TAG, text, start)) return false;
  if (isAlsoEnglish(name)) return place.text === name && sentenceShowsName(text, place);
  return !isShouted(text, start, name);
}

/** The places of the names in a passage, other than within what is marked already. */
function repeatsIn({ text, uncited, units }: Reading, pattern: RegExp): Unit[] {
  const repeats: Unit[] = [];
  let next = 0;
  eachMatch(pattern, uncited, ({ 0: typed, 1: name = "", index: start }) => {
    const place = occurrenceAt(text, start, start + typed.length);
    while ((units[next]?.end ?? Infinity) <= place.start) next++;
    const unit = units[next];
    const isTaken = unit !== undefined && unit.start < place.end;
    const isSameQuotation = isTaken && !unit.inlines && unit.text === typed;
    if (isTaken && !isSameQuotation) return;
    if (isRepeat(text, place, name)) repeats.push(asCode(place));
  });
  return repeats;
}

/** Marks the repeats in a passage, and says whether it had any. */
function markRepeatsIn(reading: Reading, pattern: RegExp): boolean {
  const repeats = repeatsIn(reading, pattern);
  if (repeats.length === 0) return false;
  const starts = new Set(repeats.map(({ start }) => start));
  const others = reading.units.filter(({ start }) => !starts.has(start));
  reading.units = keepWholeWords(reading.text, [...others, ...repeats].sort(byStart));
  return true;
}

/** The words that only their sentences have marked. A shape marks a word everywhere. */
function namesMarkedIn(readings: Reading[], vocabulary: Vocabulary): string[] {
  const marked = new Set<string>();
  for (const { units } of readings) {
    for (const unit of units) if (isCode(unit) && !unit.isAuthored) marked.add(unit.text);
  }
  return [...marked].filter((text) => ONE_WORD.test(text) && !isCodeWord(text, vocabulary));
}

/**
 * Decides each name once. What one sentence, series or column has shown to be a name is one
 * throughout the document, in the plural too. Only a word that is also English needs its sentence.
 */
export function markRepeats(readings: Reading[], columns: Column[], vocabulary: Vocabulary): void {
  const settled = new Set<string>();
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    for (const column of columns) markColumn(column, vocabulary);
    const known = new Set([...vocabulary.plainNames, ...namesMarkedIn(readings, vocabulary)]);
    const names = [...known].filter((name) => !settled.has(name));
    for (const name of names) settled.add(name).add(`${name}s`);
    const changed = patternsFor(names).flatMap((pattern) =>
      readings.filter((reading) => markRepeatsIn(reading, pattern)),
    );
    // A name that the last round's series marked would be left without its repeats.
    if (changed.length === 0 || round === MOST_ROUNDS) return;
    for (const reading of changed) markSeriesIn(reading);
  }
}
