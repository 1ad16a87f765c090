import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { asDiagnostic, Failure } from "../report/failure.js";
import { isBuildFolder } from "./build-folders.js";
import { hasExtension, isHidden, isWithin } from "./paths.js";
import { bracketReadings, GLOB_SYNTAX, isFolder, splitAtFolder } from "./patterns.js";
import { STANDARD_INPUT } from "./read-file.js";

const UNSEARCHED = [".git", "node_modules"];

export interface Input {
  path: string;
  /** Its path below the folder that it was found in; for a file named directly, its name. */
  relative: string;
  /** The folder or pattern that found it. A file that was named has none. */
  foundBy?: string;
  /** It is a page of a site, which even `--from` does not make a source. */
  isFinished?: boolean;
}

export interface Search {
  /** Without them, every file is taken. */
  extensions?: string[];
  /** Takes some files that have another extension. */
  alsoTakes?(path: string): boolean;
  /** A folder with nothing left to do is what this command hopes for. */
  mayFindNothing?: boolean;
  skipsFolder?(path: string): boolean;
  report(diagnostic: Diagnostic, path: string): void;
}

export function requireFolder(path: string): void {
  if (!isFolder(path)) throw new Failure("file-error", "there is no such folder", path);
}

/** A link counts if it leads to a file inside the folder. Links to folders are never followed. */
function isFileWithin(
  root: string,
  path: string,
  entry: Pick<Dirent, "isFile" | "isSymbolicLink">,
): boolean {
  if (!entry.isSymbolicLink()) return entry.isFile();
  try {
    return statSync(path).isFile() && isWithin(realpathSync(root), realpathSync(path));
  } catch {
    return false;
  }
}

function takes({ extensions, alsoTakes }: Search, path: string): boolean {
  return !extensions || hasExtension(path, extensions) || alsoTakes?.(path) === true;
}

export function searchFolder(root: string, search: Search, below = ""): Input[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(join(root, below), { withFileTypes: true });
  } catch (error) {
    search.report(asDiagnostic(error, "search this folder"), join(root, below));
    return [];
  }
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const inside = join(below, entry.name);
      const path = join(root, inside);
      if (entry.isDirectory()) {
        const isSkipped = UNSEARCHED.includes(entry.name) || search.skipsFolder?.(path);
        return isSkipped ? [] : searchFolder(root, search, inside);
      }
      const isWanted = isFileWithin(root, path, entry) && takes(search, path);
      return isWanted ? [{ path, relative: inside, foundBy: root }] : [];
    });
}

/** The files that may be pages of a site, or their sources: nothing hidden, and nothing built. */
export function searchVisible(root: string, search: Omit<Search, "skipsFolder">): Input[] {
  const skipsFolder = (path: string): boolean => isHidden(path) || isBuildFolder(path);
  return searchFolder(root, { ...search, skipsFolder }).filter(({ path }) => !isHidden(path));
}

function isInSkippedFolder(root: string, path: string, search: Search): boolean {
  const folder = dirname(path);
  if (relative(root, folder) === "" || !isWithin(root, folder)) return false;
  return search.skipsFolder?.(folder) === true || isInSkippedFolder(root, folder, search);
}

async function searchPattern(pattern: string, search: Search): Promise<Input[]> {
  const { default: glob } = await import("fast-glob");
  const ignore = UNSEARCHED.map((name) => `**/${name}/**`);
  const [folder, rest] = splitAtFolder(pattern);
  const bases = glob.generateTasks(rest).map((task) => task.base);
  const root = join(folder, bases.length === 1 ? (bases[0] ?? ".") : ".");
  const options = {
    cwd: folder || ".",
    ignore,
    followSymbolicLinks: false,
    onlyFiles: false,
    suppressErrors: true,
  };
  const found = bracketReadings(rest).map((reading) =>
    glob.sync(reading, { ...options, objectMode: true }),
  );
  const entries = found.find((matches) => matches.length > 0) ?? [];
  return entries
    .map(({ path, dirent }) => ({ path: folder + path, dirent }))
    .filter((entry) => isFileWithin(root, entry.path, entry.dirent))
    .filter((entry) => !isInSkippedFolder(root, entry.path, search))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map(({ path }) => ({
      path,
      relative: isWithin(root, path) ? relative(root, path) : basename(path),
      foundBy: pattern,
    }));
}

async function expand(argument: string, search: Search): Promise<Input[]> {
  if (argument === STANDARD_INPUT) return [{ path: argument, relative: "stdin.txt" }];
  const isSearched = isFolder(argument);
  // A path that is neither there nor a pattern is read all the same, which will say what is wrong.
  if (isSearched === false || (!isSearched && !GLOB_SYNTAX.test(argument)))
    return [{ path: argument, relative: basename(argument) }];
  const found = isSearched ? searchFolder(argument, search) : await searchPattern(argument, search);
  const message = isSearched
    ? `this folder has no ${search.extensions?.join(" or ")} file`
    : "this pattern matches no file";
  if (found.length === 0 && !(isSearched && search.mayFindNothing))
    search.report(diagnostic("no-match", 1, message), argument);
  return found;
}

/** The files that the arguments stand for, each once. */
export async function findInputs(paths: string[], search: Search): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const argument of paths) {
    for (const input of await expand(argument, search)) {
      const key = resolve(input.path);
      if (!inputs.has(key) || input.foundBy === undefined)
        inputs.set(key, { ...input, relative: inputs.get(key)?.relative ?? input.relative });
    }
  }
  return [...inputs.values()];
}
