import { readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { includedPaths } from "../../rst/includes.js";
import { hasExtension } from "./paths.js";
import { readLimited, STANDARD_INPUT } from "./read-file.js";

const MAY_INCLUDE = [".rst", ".txt", ".inc"];

/** What cannot be read is no part of a document, as far as anyone can tell. */
function orNone(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function textFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && hasExtension(entry.name, MAY_INCLUDE))
    .map(({ name }) => join(folder, name));
}

/**
 * Tells whether another file takes this one in with `include`. It looks at the files in the
 * folders of these paths, and in the folders just above them.
 */
export function inclusionTest(paths: string[]): (path: string) => boolean {
  const own = paths.filter((path) => path !== STANDARD_INPUT).map((path) => dirname(resolve(path)));
  const folders = new Set([...own, ...own.map((folder) => dirname(folder))]);
  const included = new Set<string>();
  // Sphinx reads a leading slash as its source folder, which is not known here.
  const endings: string[] = [];
  for (const file of [...folders].flatMap((folder) => orNone(() => textFilesIn(folder)))) {
    for (const path of orNone(() => includedPaths(readLimited(file).toString()))) {
      if (path.startsWith("/")) endings.push(path.replaceAll("/", sep));
      else included.add(resolve(dirname(file), path));
    }
  }
  return (path) =>
    included.has(resolve(path)) || endings.some((ending) => resolve(path).endsWith(ending));
}
