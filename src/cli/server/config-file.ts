import { existsSync, readFileSync } from "node:fs";
import { applyEdits, modify } from "jsonc-parser";
import { applyChange, type Change } from "../../config/changes.js";
import { type Config, checkConfig, FORMAT_VERSION } from "../../config/formats.js";
import { decode } from "../../read/decode/index.js";
import { readChecked } from "../files/settings.js";
import { writeSafely } from "../files/write-file.js";

const NEW_FILE = `{\n  "version": ${FORMAT_VERSION}\n}\n`;
const INDENT_OF_KEY = /^[ \t]+(?=")/m;
const CHANGEABLE = ["code", "answers", "files"] as const;

export function readConfig(path: string): Config {
  return existsSync(path) ? readChecked(path, checkConfig) : { version: FORMAT_VERSION };
}

/** Rewrites only the entries that differ, so the rest stays as its author laid it out. */
function rewritten(text: string, before: Config, after: Config): string {
  const indent = INDENT_OF_KEY.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
  let result = text;
  const set = (path: string[], old: unknown, value: unknown): void => {
    if (JSON.stringify(old) !== JSON.stringify(value))
      result = applyEdits(result, modify(result, path, value, { formattingOptions }));
  };
  for (const key of CHANGEABLE) {
    const old = before[key];
    const fresh = after[key];
    if (!old || !fresh) {
      set([key], old, fresh);
      continue;
    }
    const oldEntries = new Map(Object.entries(old));
    const freshEntries = new Map(Object.entries(fresh));
    for (const name of new Set([...oldEntries.keys(), ...freshEntries.keys()]))
      set([key, name], oldEntries.get(name), freshEntries.get(name));
  }
  return result;
}

/** Makes the changes to what the file holds now. A file with a mistake in it is left alone. */
export function saveChanges(path: string, changes: Change[]): Config {
  const before = readConfig(path);
  const after = checkConfig(changes.reduce(applyChange, before));
  const text = existsSync(path) ? decode(readFileSync(path)).text : NEW_FILE;
  const edited = rewritten(text, before, after);
  // With a key that stands twice, an edit in place would change the one that does not count.
  const isRight = JSON.stringify(checkConfig(JSON.parse(edited))) === JSON.stringify(after);
  if (edited !== text || !isRight)
    writeSafely(path, isRight ? edited : `${JSON.stringify(after, null, 2)}\n`);
  return after;
}
