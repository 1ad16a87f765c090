import { existsSync, lstatSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isBuildFolder } from "../files/build-folders.js";
import { type Input, searchFolder } from "../files/inputs.js";
import { realOrPlain } from "../files/outputs.js";
import { isWithin } from "../files/paths.js";
import { isFolder } from "../files/patterns.js";

/** Where the old names of files may remain. */
export interface Surroundings {
  /** Each once, and by its name now. */
  files: string[];
  /** Those of them that were arguments. */
  named: Set<string>;
  /** Those in the folders searched, and those beside an input. */
  symbolicLinks: string[];
  isWithinPaths(path: string): boolean;
}

/** A submodule or a nested clone is another project. */
export const isOwnRepository = (folder: string): boolean => existsSync(join(folder, ".git"));

const isSymbolicLink = (path: string): boolean =>
  lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() === true;

function symbolicLinksIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isSymbolicLink())
      .map(({ name }) => join(folder, name));
  } catch {
    return [];
  }
}

function eachOnce(paths: string[], keyOf: (path: string) => string): string[] {
  return [...new Map(paths.map((path) => [keyOf(path), path])).values()];
}

export function surroundingsOf(
  paths: string[],
  inputs: Input[],
  moved: Map<string, string>,
): Surroundings {
  const roots = paths.filter(isFolder);
  const folders = new Set([...roots, ...inputs.map(({ path }) => dirname(path))]);
  const skipsFolder = (folder: string): boolean => {
    const isSkipped = isBuildFolder(folder) || isOwnRepository(folder);
    if (!isSkipped) folders.add(folder);
    return isSkipped;
  };
  const search = { skipsFolder, report: () => undefined };
  const found = [...roots.flatMap((root) => searchFolder(root, search)), ...inputs];
  const nameNow = ({ path }: Input): string => moved.get(path) ?? path;
  const named = inputs.filter(({ foundBy }) => foundBy === undefined).map(nameNow);
  // What a symbolic link leads to is judged by its own name and place.
  const unlinked = found.map(nameNow).filter((path) => !isSymbolicLink(path));
  return {
    files: eachOnce([...unlinked, ...named].filter(existsSync), realOrPlain),
    named: new Set(named),
    symbolicLinks: eachOnce([...folders].flatMap(symbolicLinksIn), resolve),
    isWithinPaths: (path) => paths.some((given) => isWithin(given, path)),
  };
}
