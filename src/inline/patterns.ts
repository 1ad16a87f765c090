import { asPattern } from "../text/matches.js";

/** The engine refuses a pattern that is very large. */
const NAMES_PER_PATTERN = 2000;

/** Patterns that find these names, or their plurals, between other words. Group 1 is the name. */
export function patternsFor(names: string[]): RegExp[] {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const escaped = longestFirst.map(asPattern);
  const patterns: RegExp[] = [];
  for (let at = 0; at < escaped.length; at += NAMES_PER_PATTERN) {
    const choices = escaped.slice(at, at + NAMES_PER_PATTERN).join("|");
    patterns.push(new RegExp(`(?<!\\w)(${choices})s?(?!\\w)`, "g"));
  }
  return patterns;
}

/** One pattern that matches where any of these does. */
export function anyOf(patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"));
}
