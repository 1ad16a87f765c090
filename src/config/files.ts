import type { CodeWords, ConvertOptions, WordChoice } from "../options.js";
import { type Config, DEFAULT_DIRECT_LINK_PEPS, type FileSettings } from "./formats.js";

/** `./peps//a.txt` and `peps/a.txt` name one file. */
export function fileKey(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/");
}

function entriesFor<T>(byFile: Record<string, T> | undefined, key: string): T[] {
  return Object.entries(byFile ?? {}).flatMap(([path, entry]) =>
    path === key || fileKey(path) === key ? [entry] : [],
  );
}

export function settingsOf(config: Config, key: string): FileSettings {
  return Object.assign({}, ...entriesFor(config.files, key));
}

/** A file's own words outrank those for every file. */
function mergedWords(
  general: CodeWords | undefined,
  own: CodeWords | undefined,
): CodeWords | undefined {
  if (!own) return general;
  const merged = (key: keyof CodeWords, other: keyof CodeWords): string[] => [
    ...(general?.[key] ?? []).filter((word) => !own[other]?.includes(word)),
    ...(own[key] ?? []),
  ];
  return { always: merged("always", "never"), never: merged("never", "always") };
}

/** What a configuration says of one file, but for its style. */
export function optionsOf(config: Config, key: string): ConvertOptions {
  const { title, code, words } = settingsOf(config, key);
  const directLinkPeps = config.directLinkPeps ?? DEFAULT_DIRECT_LINK_PEPS;
  return {
    directLinkPeps,
    title,
    code: mergedWords(config.code, code),
    words,
    answers: entriesFor(config.answers, key).flat(),
  };
}

/** The choices of words for a reST file: its own, and those of a source that converts to its name. */
export function wordsForRst(config: Config, key: string): WordChoice[] {
  const stem = key.replace(/\.rst$/i, "");
  const isSource = (path: string): boolean => path.replace(/\.txt$/i, "") === stem;
  return Object.entries(config.files ?? {})
    .filter(([path]) => fileKey(path) === key || isSource(fileKey(path)))
    .flatMap(([, { words = [] }]) => words);
}
