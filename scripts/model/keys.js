// Where the answer keys and their documents are. A document's name is "SET/NAME".
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { requirePart, root } from "../corpus-folder.js";
import { parser } from "../load-parser.js";

/** The figure counts the faults in these. */
export const KEYS = join(root, "referee/keys");
/** The fit learns from these too. */
export const MORE_KEYS = join(root, "referee/more-keys");
const folders = new Map();

export function keyPath(name) {
  const scored = join(KEYS, `${name}.key`);
  return existsSync(scored) ? scored : join(MORE_KEYS, `${name}.key`);
}

export function sourcePath(name) {
  const set = dirname(name);
  if (!folders.has(set)) folders.set(set, requirePart(`${set}/legacy`));
  return join(folders.get(set), `${basename(name)}.txt`);
}

export function keyedNames(folder = KEYS) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".key"));
  return files.map((file) => file.slice(0, -".key".length)).sort();
}

/** `detail` is the level of a title, or the better reading of an "either". */
export function parseKey(text) {
  const rows = text
    .split("\n")
    .filter(Boolean)
    .map((row) => row.split(" "));
  return rows.map(([line, role, detail]) => ({ line: Number(line), role, detail }));
}

const referee = (...args) =>
  execFileSync(join(root, "referee/keyed"), args, { encoding: "utf8", maxBuffer: 2 ** 28 });

/** For each [source, page], the key by which that page has no fault. */
export function draftKeys(pairsOfPaths) {
  return JSON.parse(referee("draft", ...pairsOfPaths.flat())).map(parseKey);
}

/** The faults of `pages`/SET/NAME.rst, against the keys in a folder, or against one of them. */
export function faultsOf(pages, keys = KEYS, only = "*/*") {
  const corpus = join(requirePart("pairs"), "..");
  const rows = referee("faults", corpus, pages, "--keys", keys, "--only", only)
    .split("\n")
    .filter(Boolean);
  return rows.map((row) => {
    const [name, lines, kind] = row.split(" ");
    const [first, last] = lines.split("-").map(Number);
    return { name, first, last, kind };
  });
}

/** Writes the page of a document as `pages`/SET/NAME.rst, and gives its path and diagnostics. */
export function writePage(pages, name, model) {
  const job = { from: "text", allowHeaderless: true, model };
  const path = join(pages, `${name}.rst`);
  mkdirSync(dirname(path), { recursive: true });
  const { text, source, diagnostics } = parser.convertTraced(readFileSync(sourcePath(name)), job);
  writeFileSync(path, text);
  return { path, diagnostics, lines: source.trimEnd().split("\n").length };
}
