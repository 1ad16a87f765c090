// Finds the corpus, for the tests and the scripts alike: in corpus/, else in ../shared/corpus.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const OWN_CORPUS = join(root, "corpus");
/** A corpus that was filled from clones has no derived parts, so nothing may require them. */
export const isFromClones = existsSync(OWN_CORPUS);
const corpus = isFromClones ? OWN_CORPUS : join(root, "../shared/corpus");

/**
 * The rows of a manifest: each file's path in the corpus, its public repository, and its git blob
 * id.
 */
export function readManifest(path = join(root, "referee/corpus.tsv")) {
  const rows = readFileSync(path, "utf8").trim().split("\n").slice(1);
  return rows
    .map((row) => row.split("\t"))
    .map(([file, repository, blob]) => ({ file, repository, blob }));
}

export function heldOut() {
  return readFileSync(join(root, "referee/held-out"), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line));
}

/**
 * The path of a part of the corpus, such as "pairs/legacy" or "." for the whole, if all of that
 * part is there.
 */
export function corpusPart(part) {
  const files = readManifest().filter(({ file }) => part === "." || file.startsWith(`${part}/`));
  return [part, ...files.map(({ file }) => file)].every((path) => existsSync(join(corpus, path)))
    ? join(corpus, part)
    : undefined;
}

export function requirePart(part) {
  const path = corpusPart(part);
  if (path) return path;
  console.error(
    `The corpus is missing or incomplete. "npm run corpus -- CLONE..." fills it: see docs/quality.md.`,
  );
  process.exit(2);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(requirePart(process.argv[2] ?? "."));
