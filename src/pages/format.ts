import type { Field } from "../document.js";
import type { Entry, Head } from "../publish/index-page/entry.js";
import { fieldName } from "../read/header.js";

/** A file that `index` writes. */
export interface IndexFile {
  name: string;
  text: string;
  /** It is only a start, for its owner to edit, and is never replaced. */
  isStarter?: boolean;
}

/** How the finished pages of a markup language are read, and listed. */
export interface PageFormat {
  suffix: string;
  /** The files of the index that would otherwise pass for pages. */
  indexNames: string[];
  headOf(text: string): Head;
  /** `entries` are in their order. */
  indexFiles(entries: Entry[]): IndexFile[];
}

export const LINE_END = /\r\n?|\n/;
const NAME_AND_VALUE = /^:?([A-Za-z][\w-]*):(?:\s(.*))?$/s;

export function onOneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** The fields among texts such as "Status: Draft". */
export function fieldsAmong(texts: string[]): Field[] {
  return texts.flatMap((text, at) => {
    const [, name, value = ""] = NAME_AND_VALUE.exec(text) ?? [];
    if (name === undefined) return [];
    return { name: fieldName(name, at === 0), lines: [onOneLine(value)], first: 1, last: 1 };
  });
}
