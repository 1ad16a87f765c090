import type { Anchor, Answer, CodeWords, Marking, PageTitle, WordChoice } from "../options.js";
import { fileKey, optionsOf, settingsOf } from "./files.js";
import type { Config, FileSettings } from "./formats.js";
import {
  anchor,
  answer,
  flag,
  marking,
  oneOf,
  optional,
  pageTitle,
  record,
  text,
  wordChoice,
  wordPlace,
} from "./validate.js";

/**
 * Sets one entry of a configuration, or removes it if there is no value. A change says nothing of
 * any other entry, so it can be made to whatever the file holds by then, and made twice.
 */
export type Change =
  | { kind: "answer"; file: string; at: Anchor; value?: Answer }
  | { kind: "word"; file: string; at: Omit<WordChoice, "as">; value?: WordChoice }
  /** With no file, it is for every file. */
  | { kind: "code"; file?: string; text: string; value?: Marking }
  | { kind: "title"; file: string; value?: PageTitle }
  | { kind: "done"; file: string; value?: boolean };

const KINDS_OF_CHANGE = ["answer", "word", "code", "title", "done"] as const;

type Place = Anchor & Partial<Pick<WordChoice, "text" | "nth">>;

const keyOf = ({ passage, occurrence = 1, text: word, nth = 1 }: Place): string =>
  JSON.stringify([passage.trim().split(/\s+/), occurrence, word, nth]);

export function checkChange(value: unknown, key: string): Change {
  const change = record(value, key, ["kind", "file", "at", "text", "value"]);
  const kind = oneOf(KINDS_OF_CHANGE)(change.kind, `${key}.kind`);
  const file = (): string => text(change.file, `${key}.file`);
  const valued = <T>(check: (found: unknown, at: string) => T): T | undefined =>
    optional(change.value, `${key}.value`, check);
  if (kind === "answer")
    return { kind, file: file(), at: anchor(change.at, `${key}.at`), value: valued(answer) };
  if (kind === "word")
    return { kind, file: file(), at: wordPlace(change.at, `${key}.at`), value: valued(wordChoice) };
  if (kind === "title") return { kind, file: file(), value: valued(pageTitle) };
  if (kind === "done") return { kind, file: file(), value: valued(flag) };
  return {
    kind,
    file: change.file === undefined ? undefined : file(),
    text: text(change.text, `${key}.text`),
    value: valued(marking),
  };
}

/** An object without its keys that hold nothing; or nothing, if none is left. A refused title stays. */
function pruned<T extends object>(entries: T): T | undefined {
  const kept = Object.entries(entries).filter(
    ([key, value]) =>
      value !== undefined && (value !== false || key === "title") && value?.length !== 0,
  );
  return kept.length > 0 ? (Object.fromEntries(kept) as T) : undefined;
}

function withEntry<T extends Place>(entries: T[], at: Place, value: T | undefined): T[] {
  const index = entries.findIndex((entry) => keyOf(entry) === keyOf(at));
  const others = entries.filter((entry) => keyOf(entry) !== keyOf(at));
  return value
    ? others.toSpliced(index < 0 ? others.length : index, 0, pruned(value) ?? value)
    : others;
}

function withWord(
  words: CodeWords | undefined,
  word: string,
  value: Marking | undefined,
): CodeWords | undefined {
  const listed = (list: string[] = [], belongs: boolean): string[] =>
    belongs ? [...new Set([...list, word])] : list.filter((other) => other !== word);
  return pruned({
    always: listed(words?.always, value === "code"),
    never: listed(words?.never, value === "plain"),
  });
}

/** The file keeps its place and spelling among the keys. A second spelling joins the first. */
function withFile<T>(
  byFile: Record<string, T> = {},
  file: string,
  value: T | undefined,
): Record<string, T> | undefined {
  const [spelling = file, ...others] = Object.keys(byFile).filter((path) => fileKey(path) === file);
  const entries = Object.entries({ ...byFile, [spelling]: value }).filter(
    ([path]) => !others.includes(path),
  );
  const kept = entries.filter((entry): entry is [string, T] => entry[1] !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function applyChange(config: Config, change: Change): Config {
  const { file } = change;
  if (file === undefined)
    return change.kind === "code"
      ? { ...config, code: withWord(config.code, change.text, change.value) }
      : config;
  if (change.kind === "answer") {
    const answers = withEntry(optionsOf(config, file).answers ?? [], change.at, change.value);
    return { ...config, answers: withFile(config.answers, file, answers[0] && answers) };
  }
  const settings: FileSettings = settingsOf(config, file);
  if (change.kind === "word")
    settings.words = withEntry(settings.words ?? [], change.at, change.value);
  else if (change.kind === "code")
    settings.code = withWord(settings.code, change.text, change.value);
  else if (change.kind === "title") settings.title = change.value;
  else settings.done = change.value;
  return { ...config, files: withFile(config.files, file, pruned(settings)) };
}

/** The change that sets the same entry to what this configuration has there. */
export function presentValue(config: Config, change: Change): Change {
  const settings = change.file === undefined ? undefined : settingsOf(config, change.file);
  const isAt = (entry: Place): boolean => "at" in change && keyOf(entry) === keyOf(change.at);
  if (change.kind === "answer")
    return { ...change, value: optionsOf(config, change.file).answers?.find(isAt) };
  if (change.kind === "word") return { ...change, value: settings?.words?.find(isAt) };
  if (change.kind === "title") return { ...change, value: settings?.title };
  if (change.kind === "done") return { ...change, value: settings?.done };
  const { always, never } = (settings ?? config).code ?? {};
  if (always?.includes(change.text)) return { ...change, value: "code" };
  return { ...change, value: never?.includes(change.text) ? "plain" : undefined };
}
