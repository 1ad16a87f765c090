import {
  type Anchor,
  type Answer,
  BRACKET_READINGS,
  type CodeWords,
  type ConvertOptions,
  isBracketReading,
  MARKINGS,
  type Marking,
  type PageTitle,
  READINGS,
  SOURCE_FORMATS,
  STYLES,
  type Style,
  type WordChoice,
} from "../options.js";
import { LONGEST_TITLE } from "../text/title-marks.js";

export const DEEPEST_LEVEL = 9;
const IN_BRACKETS = /^\[[^[\]]+\]_?$/;

/** A mistake in options or a configuration. Its message names the key, and what was expected there. */
export class Mistake extends TypeError {
  constructor(key: string, expected: string, found: unknown) {
    const shown = found === undefined ? "nothing" : JSON.stringify(found)?.slice(0, 60);
    super(`${key}: expected ${expected}, found ${shown}`);
  }
}

type Check<T> = (value: unknown, key: string) => T;

/** An object that has no keys but those allowed. */
export function record(value: unknown, key: string, allowed?: string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw new Mistake(key || "the top level", "an object", value);
  const unknown = allowed && Object.keys(value).find((name) => !allowed.includes(name));
  if (unknown !== undefined)
    throw new Mistake(
      key ? `${key}.${unknown}` : unknown,
      `one of the keys ${allowed?.join(", ")}`,
      unknown,
    );
  return value as Record<string, unknown>;
}

export function optional<T>(value: unknown, key: string, check: Check<T>): T | undefined {
  return value === undefined ? undefined : check(value, key);
}

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (value, key) => {
    if (!Array.isArray(value)) throw new Mistake(key, "a list", value);
    return value.map((item, index) => check(item, `${key}[${index}]`));
  };
}

export function oneOf<T extends string>(choices: readonly T[]): Check<T> {
  return (value, key) => {
    const choice = choices.find((candidate) => candidate === value);
    if (!choice)
      throw new Mistake(key, `one of ${choices.map((name) => `"${name}"`).join(", ")}`, value);
    return choice;
  };
}

function countUpTo(most: number): Check<number> {
  return (value, key) => {
    if (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most)
      return value;
    throw new Mistake(
      key,
      `a whole number from 1${Number.isFinite(most) ? ` to ${most}` : ""}`,
      value,
    );
  };
}

export function text(value: unknown, key: string): string {
  if (typeof value !== "string" || value.trim() === "")
    throw new Mistake(key, "a string that is not blank", value);
  return value;
}

export function flag(value: unknown, key: string): boolean {
  if (typeof value !== "boolean") throw new Mistake(key, "true or false", value);
  return value;
}

export function pageTitle(value: unknown, key: string): PageTitle {
  const isWords = typeof value === "string" && value.trim() !== "" && value.length <= LONGEST_TITLE;
  if (value === false || isWords) return value;
  throw new Mistake(key, `a title of 1 to ${LONGEST_TITLE} characters, or false`, value);
}

export const texts: Check<string[]> = listOf(text);
export const pepNumbers: Check<number[]> = listOf(countUpTo(Number.POSITIVE_INFINITY));
export const style: Check<Style> = oneOf(STYLES);

export function codeWords(value: unknown, key: string): CodeWords {
  const { always, never } = record(value, key, ["always", "never"]);
  return {
    always: optional(always, `${key}.always`, texts),
    never: optional(never, `${key}.never`, texts),
  };
}

const count = countUpTo(Number.POSITIVE_INFINITY);
export const marking: Check<Marking> = oneOf(MARKINGS);

export function anchor(value: unknown, key: string): Anchor {
  const { passage, occurrence } = record(value, key);
  return {
    passage: text(passage, `${key}.passage`),
    occurrence: optional(occurrence, `${key}.occurrence`, count),
  };
}

export function answer(value: unknown, key: string): Answer {
  const fields = record(value, key, ["passage", "occurrence", "as", "level", "run", "lines"]);
  const as = oneOf(READINGS)(fields.as, `${key}.as`);
  if (as !== "title" && fields.level !== undefined)
    throw new Mistake(`${key}.level`, "a level only for a title", fields.level);
  return {
    ...anchor(value, key),
    as,
    level: optional(fields.level, `${key}.level`, countUpTo(DEEPEST_LEVEL)),
    run: optional(fields.run, `${key}.run`, flag),
    lines: optional(fields.lines, `${key}.lines`, count),
  };
}

export function wordPlace(value: unknown, key: string): Omit<WordChoice, "as"> {
  const fields = record(value, key, ["passage", "occurrence", "text", "nth", "as"]);
  return {
    ...anchor(value, key),
    text: text(fields.text, `${key}.text`),
    nth: optional(fields.nth, `${key}.nth`, count),
  };
}

export function wordChoice(value: unknown, key: string): WordChoice {
  const place = wordPlace(value, key);
  const as = oneOf([...MARKINGS, ...BRACKET_READINGS])(record(value, key).as, `${key}.as`);
  if (isBracketReading(as) && !IN_BRACKETS.test(place.text))
    throw new Mistake(`${key}.text`, `one pair of brackets such as "[1, 2]"`, place.text);
  return { ...place, as };
}

export const wordChoices: Check<WordChoice[]> = listOf(wordChoice);
export const answers: Check<Answer[]> = listOf(answer);

export function checkOptions(value: unknown): ConvertOptions {
  const options = record(value, "options", [
    "style",
    "encoding",
    "allowHeaderless",
    "from",
    "directLinkPeps",
    "fileName",
    "siblings",
    "title",
    "code",
    "words",
    "answers",
  ]);
  return {
    style: optional(options.style, "options.style", style),
    encoding: optional(options.encoding, "options.encoding", text),
    allowHeaderless: optional(options.allowHeaderless, "options.allowHeaderless", flag),
    from: optional(options.from, "options.from", oneOf(SOURCE_FORMATS)),
    directLinkPeps: optional(options.directLinkPeps, "options.directLinkPeps", pepNumbers),
    fileName: optional(options.fileName, "options.fileName", text),
    siblings: optional(options.siblings, "options.siblings", texts),
    title: optional(options.title, "options.title", pageTitle),
    code: optional(options.code, "options.code", codeWords),
    words: optional(options.words, "options.words", wordChoices),
    answers: optional(options.answers, "options.answers", answers),
  };
}
