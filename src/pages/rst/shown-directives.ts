// What shows of a directive. The scanner reads the content of the commonest, and leaves the rest.
import { indentOf, isBlank, type Region } from "../../rst/regions.js";
import { FIELD_MARKER } from "../../rst/syntax.js";

export interface Directive {
  name: string;
  argument: string;
  /** By name. */
  options: Map<string, string>;
  /** What the scanner left unread, flush left, with a blank line for each line above it. */
  content: string[];
}

const OPENING = /^\.\. +(\|[^|]+\| +)?([\w:.+-]+?) ?::/;
const namesOf = (names: string): Set<string> => new Set(names.split(/\s+/));

/** Nothing of these is the page's own text. */
export const SILENT = namesOf(`contents toctree highlight index meta sectnum section-numbering raw
  include literalinclude default-role default-domain role tabularcolumns title header footer
  module currentmodule target-notes`);
/** The argument of these is a language, a path, a class or a condition. */
export const WITH_UNSEEN_ARGUMENT = namesOf(`code code-block sourcecode container class rst-class
  only figure`);
/** The options that show. */
export const CAPTIONS = ["caption", "header"];

const FOR_HTML = /(?<!not )\bhtml\b|\bnot (?!html)/;

export function isForOtherFormat({ name, argument }: Directive): boolean {
  return name === "only" && !FOR_HTML.test(argument);
}

export function flushLeft(lines: string[]): string[] {
  const texts = lines.filter((line) => !isBlank(line));
  const margin = texts.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return lines.map((line) => line.slice(margin));
}

/** The definition of a substitution shows nothing where it stands. */
export function directiveOf({ text }: Region): Directive | undefined {
  const [opening = "", substitution, name = ""] = OPENING.exec(text) ?? [];
  if (substitution) return undefined;
  const lines = text.slice(opening.length).split("\n");
  const blank = lines.findIndex((line, at) => at > 0 && isBlank(line));
  const head = blank < 0 ? lines : lines.slice(0, blank);
  const argument: string[] = [];
  const options = new Map<string, string>();
  let option: string | undefined;
  for (const [at, line] of head.map((each) => each.trim()).entries()) {
    const marker = at > 0 ? FIELD_MARKER.exec(line)?.[0] : undefined;
    option = marker?.trim().slice(1, -1) ?? option;
    if (option === undefined) argument.push(line);
    else options.set(option, `${options.get(option) ?? ""} ${line.slice(marker?.length)}`);
  }
  const content = head.map(() => "").concat(flushLeft(lines.slice(head.length)));
  return { name: name.toLowerCase(), argument: argument.join("\n"), options, content };
}

const CSV_CELL = /"((?:[^"]|"")*)"|([^,\s][^,]*)/g;

/** The cells of one line of a `csv-table`. */
export function csvCells(line: string): string[] {
  return [...line.matchAll(CSV_CELL)].map(
    ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare ?? "",
  );
}
