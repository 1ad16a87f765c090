// The documents that the model learns from, with the labels of their lines.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../corpus-folder.js";
import { parser } from "../load-parser.js";
import { draftKeys, KEYS, keyedNames, keyPath, MORE_KEYS, parseKey, sourcePath } from "./keys.js";
import { labelsOf } from "./labels.js";

export const FOLDS = [0, 1, 2, 3];
/** The golden cases are in no fold: every fit sees them, and no figure counts them. */
export const NO_FOLD = -1;
/** How much a line counts. The further keys were checked only in part, and a golden page is right. */
const TRUST = { keys: 1, moreKeys: 0.8, golden: 1 };

/** By a document's name alone, so that a new key moves no other document. */
export const foldOf = (name) =>
  createHash("sha1").update(basename(name)).digest()[0] % FOLDS.length;

function exampleOf(path, key, fold, trust) {
  const facts = parser.factsOf(readFileSync(path));
  return { fold, facts, labels: labelsOf(facts.lines, key, trust) };
}

function keyed(folder, trust) {
  return keyedNames(folder).map((name) => {
    const key = parseKey(readFileSync(keyPath(name), "utf8"));
    return exampleOf(sourcePath(name), key, foldOf(name), trust);
  });
}

function goldenCases() {
  const files = readdirSync(join(root, "golden"), { recursive: true }).sort();
  // A folder with settings of its own has pages in another style.
  const isClassicCase = (path) =>
    path.endsWith(".txt") && !existsSync(join(path, "../golden.json"));
  // The lines of a mail are numbered as decoded, and those of its key as typed.
  const isNumberedAsTyped = (path) => !parser.open(readFileSync(path)).mail;
  const sources = files
    .map((file) => join(root, "golden", file))
    .filter(isClassicCase)
    .filter(isNumberedAsTyped);
  const keys = draftKeys(sources.map((path) => [path, path.replace(/txt$/, "rst")]));
  return sources.map((path, at) => exampleOf(path, keys[at], NO_FOLD, TRUST.golden));
}

export function readExamples() {
  return [...keyed(KEYS, TRUST.keys), ...keyed(MORE_KEYS, TRUST.moreKeys), ...goldenCases()];
}
