import { statSync } from "node:fs";
import { resolve } from "node:path";

export const GLOB_SYNTAX = /[*?[\]{}]|[@!+]\(/;
const GLOB_BRACKET = /(?<!\\)[[\](){}]/g;

export const plainBrackets = (text: string): string => text.replace(GLOB_BRACKET, "\\$&");

/** Brackets may be a glob's, or part of a name: all of them, those in its folders, or none. */
export function bracketReadings(pattern: string): string[] {
  const file = pattern.lastIndexOf("/") + 1;
  return [
    ...new Set([
      plainBrackets(pattern),
      plainBrackets(pattern.slice(0, file)) + pattern.slice(file),
      pattern,
    ]),
  ];
}

export function isFolder(path: string): boolean | undefined {
  try {
    return statSync(path).isDirectory();
  } catch {
    return undefined;
  }
}

/** The longest start of a pattern that is a folder's name, whatever its marks; and the rest. */
export function splitAtFolder(pattern: string, root = "."): [folder: string, rest: string] {
  for (let end = pattern.lastIndexOf("/"); end > 0; end = pattern.lastIndexOf("/", end - 1)) {
    if (isFolder(resolve(root, pattern.slice(0, end))))
      return [pattern.slice(0, end + 1), pattern.slice(end + 1)];
  }
  return ["", pattern];
}
