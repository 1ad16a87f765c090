// A name that is code in one place is code in the others, and so are its variants.
import { isEnglishWord } from "../../text/english.js";
import { eachMatch, isAt, patternsFor } from "../../text/matches.js";
import { JOINED_ADJECTIVE, kindAfter, PLAIN } from "../lexicon.js";
import { FINAL_NUMBER, isProperName, LONGEST_ACRONYM, looksLikeAcronym } from "../names.js";
import { isCodeWord } from "../rules/by-shape.js";
import { AFTER_DETERMINER, IS_SET, isShouted } from "../rules/in-sentence.js";
import type { Rule } from "../rules/rule.js";
import {
  asCode,
  byStart,
  checkMarks,
  isCode,
  quotationOf,
  type Reading,
  type Unit,
  unitOf,
} from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { wordShapeOf } from "../word-shape.js";

/** A place in a passage that has a known name, or something like one. */
interface Occurrence {
  text: string;
  place: Unit;
  name: string;
  isVariant: boolean;
}

const WORD_WITH_LETTER = /^\S*[A-Za-z]\S*$/;
const LIKE_ENGLISH = /^[A-Za-z][a-z]*(?:-[a-z]+)*$/;
/** "when a tin is Sealed", but not "a Sealed tin" or "is Sealed Goods". */
const CAPITALISED_PREDICATE =
  /(?<=\b(?:is|are|was|were|be|been|as|not|marked|considered)\s)[A-Z][a-z]+\b(?!\s[A-Z]|-)/y;
const OTHER_COMPOUND = new RegExp(`-(?!${JOINED_ADJECTIVE}\\b)\\w`, "y");
/** The name in `Tb[i]` or `strength=3`. */
const INDEXED_OR_SET = /^[A-Za-z]\w+(?=\[|=[^=])/;
const IN_TAG = /(?<=\[)[A-Z][A-Z\d_-]+\]/y;
/** A name with a number or a wildcard, or one with a hump. */
const VARIANT =
  /(?<![\w.-])((?:[A-Za-z]{3,}(?:\d{1,2}|(?<=[A-Z])\*))|(?:[A-Z][a-z]{2,}){2,})(?![\w*])/g;
const LAST_HUMP = /(?<=[a-z])[A-Z][a-z]{2,}$/;

/** Such a word is a name in one sentence and not in the next, as are "print" and "a". */
function isAlsoEnglish(name: string): boolean {
  if (!LIKE_ENGLISH.test(name)) return false;
  const parts = name.toLowerCase().split("-");
  return parts.every((part) => part.length <= 1 || isEnglishWord(part));
}

function sentenceShowsName({ text, place: { start, end, isQuoted } }: Occurrence): boolean {
  if (isQuoted || isAt(CAPITALISED_PREDICATE, text, start) || isAt(IS_SET, text, end)) return true;
  return kindAfter(text, end) >= PLAIN && isAt(AFTER_DETERMINER, text, start);
}

export const REPEAT_RULES: Rule<Occurrence>[] = [
  {
    name: "a variant of a name that is code",
    example: "A «STEAM» message may be «STEAM2», or any «STEAM*».",
    holds: ({ isVariant }) => isVariant,
  },
  {
    name: "the same name is code elsewhere",
    example: "Send a «POUR» message, since two «POURs» fill it.",
    // The plural of "wa" is another word.
    holds: ({ text, place, name, isVariant }) =>
      !isVariant &&
      !isAlsoEnglish(name) &&
      !isAlsoEnglish(place.text) &&
      !isShouted(text, place.start, name),
  },
  {
    name: "an English word is code elsewhere, and its sentence agrees",
    example: "Set the «'lid'» field.  Lift the lid, and read the «lid» field.",
    holds: (occurrence) =>
      occurrence.place.text === occurrence.name &&
      isAlsoEnglish(occurrence.name) &&
      sentenceShowsName(occurrence),
  },
];

/** The word at this place, with the quotes around it if it has any. */
function placeOfWord(text: string, start: number, end: number): Unit {
  const before = text.charAt(start - 1);
  const isQuoted = (before === '"' || before === "'") && text[end] === before;
  return isQuoted ? quotationOf(text, start - 1, end + 1) : unitOf(text, start, end);
}

/** Adds places to a passage, outside what is marked already, and says whether it took any. */
function addPlaces(reading: Reading, places: Unit[]): boolean {
  const marked = reading.units.filter(({ inlines }) => inlines);
  let next = 0;
  const free = places.filter((place) => {
    while ((marked[next]?.end ?? Infinity) <= place.start) next++;
    return place.end <= (marked[next]?.start ?? Infinity);
  });
  if (free.length === 0) return false;
  const starts = new Set(free.map(({ start }) => start));
  reading.units = [...reading.units.filter(({ start }) => !starts.has(start)), ...free].sort(
    byStart,
  );
  return true;
}

/** What the variants of a name share: "STEAM" for STEAM2 and STEAM*, and "Tray" for OvenTray. */
function rootOf(name: string): string | undefined {
  const stem = name.replace(FINAL_NUMBER, "").replace("*", "");
  if (stem === name && wordShapeOf(name) === "humped") return LAST_HUMP.exec(name)?.[0];
  return isAlsoEnglish(stem) ? undefined : stem;
}

/** Whether a name that is indexed or assigned to, as in `Tb[i]`, is code by itself too. */
function isCodeAlone(name: string, vocabulary: Vocabulary): boolean {
  if (isEnglishWord(name.toLowerCase()) || isProperName(name, vocabulary)) return false;
  return name === name.toLowerCase() ? name.length > LONGEST_ACRONYM : !looksLikeAcronym(name);
}

export class Repeats {
  private readonly settled = new Set<string>();
  /** All the passages are searched at once, since few of them have any name. */
  private readonly whole: string;

  constructor(
    private readonly readings: Reading[],
    private readonly vocabulary: Vocabulary,
  ) {
    this.whole = readings.map(({ uncited }) => uncited).join("\n");
  }

  private marked(): string[] {
    const texts = new Set<string>();
    for (const { units } of this.readings)
      for (const unit of units) if (isCode(unit) && !unit.isAuthored) texts.add(unit.text);
    return [...texts].filter((text) => WORD_WITH_LETTER.test(text));
  }

  /** The names that only their sentences have marked, and that have not been searched for. */
  private newNames(marked: string[]): string[] {
    const { vocabulary, settled } = this;
    const heads = marked.flatMap((text) => INDEXED_OR_SET.exec(text) ?? []);
    const indexed = [...vocabulary.subscripted].filter((name) => wordShapeOf(name) === "indexed");
    const alone = [...heads, ...indexed].filter((name) => isCodeAlone(name, vocabulary));
    const bySentence = [...marked, ...alone].filter((text) => !isCodeWord(text, vocabulary));
    const names = [...new Set([...vocabulary.plainNames, ...bySentence])].filter(
      (name) => !settled.has(name),
    );
    for (const name of names) settled.add(name).add(`${name}s`);
    return names;
  }

  /** Marks what a pattern finds, and gives the passages that have changed. Group 1 is the name. */
  private markMatches(pattern: RegExp, isVariantOf?: (name: string) => boolean): Reading[] {
    const found = new Map<Reading, Unit[]>();
    let count = 0;
    let at = 0;
    let offset = 0;
    eachMatch(pattern, this.whole, ({ 0: typed, 1: name = "", index }) => {
      if (isVariantOf?.(name) === false) return;
      for (; index > offset + (this.readings[at]?.text.length ?? Infinity); at++)
        offset += (this.readings[at]?.text.length ?? 0) + 1;
      const reading = this.readings[at];
      if (!reading) return;
      const { text } = reading;
      const place = placeOfWord(text, index - offset, index - offset + typed.length);
      if (isAt(OTHER_COMPOUND, text, place.end) || isAt(IN_TAG, text, place.start)) return;
      const rule = REPEAT_RULES.find(({ holds }) =>
        holds({ text, place, name, isVariant: !!isVariantOf }),
      );
      if (!rule) return;
      count++;
      checkMarks(count, reading.line);
      if (!found.get(reading)?.push(asCode(place, rule.name)))
        found.set(reading, [asCode(place, rule.name)]);
    });
    return [...found]
      .filter(([reading, places]) => addPlaces(reading, places))
      .map(([reading]) => reading);
  }

  /** Marks the repeats and the variants of all that is code by now, and gives the passages that have changed. */
  markNew(): Reading[] {
    const marked = this.marked();
    const repeated = patternsFor(this.newNames(marked)).flatMap((pattern) =>
      this.markMatches(pattern),
    );
    const roots = new Set(marked.flatMap((name) => rootOf(name) ?? []));
    const isVariant = (name: string): boolean =>
      roots.has(rootOf(name) ?? "") && !isProperName(name, this.vocabulary);
    return [...new Set([...repeated, ...this.markMatches(VARIANT, isVariant)])];
  }
}
