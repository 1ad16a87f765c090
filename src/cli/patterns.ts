import { statSync } from "node:fs";

export const GLOB_SYNTAX = /[*?[\]{}]|[@!+]\(/;
const BRACKET = /(?<!\\)[[\](){}]/g;

const plainBrackets = (text: string): string => text.replace(BRACKET, "\\$&");

/** Brackets may be a glob's, or part of a name: none of them, those in its folders, or all. */
export function bracketReadings(pattern: string): string[] {
  const file = pattern.lastIndexOf("/") + 1;
  return [...new Set([pattern, plainBrackets(pattern.slice(0, file)) + pattern.slice(file), plainBrackets(pattern)])];
}

export function isFolder(path: string): boolean | undefined {
  try {
    return statSync(path).isDirectory();
  } catch {
    return undefined;
  }
}

/** The longest start of a pattern that names a folder as it stands, whatever marks it has; and the rest. */
export function splitAtFolder(pattern: string): [folder: string, rest: string] {
  for (let end = pattern.lastIndexOf("/"); end > 0; end = pattern.lastIndexOf("/", end - 1)) {
    if (isFolder(pattern.slice(0, end))) return [pattern.slice(0, end + 1), pattern.slice(end + 1)];
  }
  return ["", pattern];
}
