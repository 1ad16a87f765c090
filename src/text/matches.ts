/** Visits each match of a global pattern. Unlike `matchAll` it does not copy the pattern for every text. */
export function eachMatch(
  pattern: RegExp,
  text: string,
  visit: (match: RegExpExecArray) => void,
): void {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) visit(match);
}

/** What a sticky pattern matches exactly at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

const PATTERN_SYNTAX = /[$()*+.?[\\\]^{|}]/g;
const ALPHANUMERIC = /[\p{L}\p{N}_]/u;

export const asPattern = (text: string): string => text.replace(PATTERN_SYNTAX, "\\$&");

/** Finds a word or a phrase as a user gave it, with any white space between its words. */
export function phrasePattern(phrase: string): RegExp {
  const words = phrase.trim().split(/\s+/);
  return new RegExp(words.map(asPattern).join("\\s+"), "g");
}

export function isWholePhrase(text: string, start: number, end: number): boolean {
  return !ALPHANUMERIC.test(text.charAt(start - 1) + text.charAt(end));
}

export const isAt = (pattern: RegExp, text: string, at: number): boolean =>
  matchAt(pattern, text, at) !== undefined;

/** One pattern that matches where any of these does. */
export const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"));

/** The source of a pattern for any one of some words, which are given with space between them. */
export const anyWord = (words: string): string => `(?:${words.trim().split(/\s+/).join("|")})`;

/** The engine refuses a pattern that is very large. */
const NAMES_PER_PATTERN = 2000;

/** Patterns that find these names, or their plurals, between other words. Group 1 is the name. */
export function patternsFor(names: string[]): RegExp[] {
  const escaped = names.toSorted((a, b) => b.length - a.length).map(asPattern);
  const patterns: RegExp[] = [];
  for (let at = 0; at < escaped.length; at += NAMES_PER_PATTERN) {
    const choices = escaped.slice(at, at + NAMES_PER_PATTERN).join("|");
    patterns.push(new RegExp(`(?<!\\w)(${choices})s?(?!\\w)`, "g"));
  }
  return patterns;
}

const NOT_LINE_END = /[^\r\n]/g;

/** What stands in for a text that is taken out, so that the lines below keep their numbers. */
export const lineEndsOf = (text: string): string => text.replace(NOT_LINE_END, "");
