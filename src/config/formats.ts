import type { Answer, CodeWords, PageTitle, Style, WordChoice } from "../options.js";
import {
  answers,
  codeWords,
  flag,
  Mistake,
  optional,
  pageTitle,
  pepNumbers,
  record,
  style,
  texts,
  wordChoices,
} from "./validate.js";

export const CONFIG_NAME = "pep2rst.config.json";
export const GOLDEN_NAME = "golden.json";
export const FORMAT_VERSION = 1;
/** The PEPs that python/peps exempts from its rule on links. */
export const DEFAULT_DIRECT_LINK_PEPS = [9, 287, 676, 684, 8001];

/** Paths in it are relative to the folder of the file, and written with `/`. */
export interface Config {
  $schema?: unknown;
  version: number;
  style?: Style;
  ignore?: string[];
  directLinkPeps?: number[];
  code?: CodeWords;
  answers?: Record<string, Answer[]>;
  files?: Record<string, FileSettings>;
}

export interface FileSettings {
  title?: PageTitle;
  code?: CodeWords;
  words?: WordChoice[];
  /** Its review is finished. */
  done?: boolean;
}

/** What a golden folder says of itself. */
export interface GoldenSettings {
  version: number;
  style: Style;
}

function version(value: unknown): number {
  if (value === FORMAT_VERSION) return value;
  const isLater = typeof value === "number" && value > FORMAT_VERSION;
  throw new Mistake(
    "version",
    `${FORMAT_VERSION}${isLater ? " (a later format needs a later pep2rst)" : ""}`,
    value,
  );
}

function byFile<T>(
  check: (value: unknown, key: string) => T,
): (value: unknown, key: string) => Record<string, T> {
  return (value, key) =>
    Object.fromEntries(
      Object.entries(record(value, key)).map(([path, entry]) => [
        path,
        check(entry, `${key}["${path}"]`),
      ]),
    );
}

function fileSettings(value: unknown, key: string): FileSettings {
  const { title, code, words, done } = record(value, key, ["title", "code", "words", "done"]);
  return {
    title: optional(title, `${key}.title`, pageTitle),
    code: optional(code, `${key}.code`, codeWords),
    words: optional(words, `${key}.words`, wordChoices),
    done: optional(done, `${key}.done`, flag),
  };
}

export function checkConfig(value: unknown): Config {
  const formatVersion = version(record(value, "").version);
  const config = record(value, "", [
    "$schema",
    "version",
    "style",
    "ignore",
    "directLinkPeps",
    "code",
    "answers",
    "files",
  ]);
  return {
    $schema: config.$schema,
    version: formatVersion,
    style: optional(config.style, "style", style),
    ignore: optional(config.ignore, "ignore", texts),
    directLinkPeps: optional(config.directLinkPeps, "directLinkPeps", pepNumbers),
    code: optional(config.code, "code", codeWords),
    answers: optional(config.answers, "answers", byFile(answers)),
    files: optional(config.files, "files", byFile(fileSettings)),
  };
}

export function checkGoldenSettings(value: unknown): GoldenSettings {
  const settings = record(value, "", ["version", "style"]);
  return { version: version(settings.version), style: style(settings.style, "style") };
}
