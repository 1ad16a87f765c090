import type { Field } from "../document.js";
import type { Entry, Head } from "../publish/index-page/entry.js";
import { fieldName } from "../read/header.js";
import type { NumberedText } from "./shown.js";

/** A file that `index` writes. */
export interface IndexFile {
  name: string;
  text: string;
  /** It is only a start, for its owner to edit, and is never replaced. */
  isStarter?: boolean;
}

/** What is no part of a site, though it is in its folder. Hidden files never are. */
export interface LeftOut {
  folderNames: string[];
  /** A folder that holds one of these. */
  signsOfBuild: string[];
  /** The files and folders that the configuration ignores, with slashes. */
  paths: string[];
}

export interface PageLink {
  address: string;
  /** From 1. */
  line: number;
}

export interface PageLabel {
  name: string;
  /** From 1. */
  line: number;
}

/** How the finished pages of a markup language are read, and listed. */
export interface PageFormat {
  suffix: string;
  /** The files of the index that would otherwise pass for pages. */
  indexNames: string[];
  /** Why a builder of sites cannot have a page at this path, if one cannot. */
  faultOfPath(path: string): string | undefined;
  headOf(text: string): Head;
  /** All that a reader sees, block by block. */
  shownOf(text: string): NumberedText[];
  linksOf(text: string): PageLink[];
  /** Only a format whose links are addresses has anchors. Those of the others name pages. */
  anchorsOf?(text: string): Set<string>;
  /** Only in a format where all the pages of a site have one set of labels. */
  labelsOf?(text: string): PageLabel[];
  /** The numbers of the lines that are within literal blocks. */
  literalLines(text: string): number[];
  /** `entries` are in their order. */
  indexFiles(entries: Entry[], leftOut: LeftOut): IndexFile[];
}

const NAME_AND_VALUE = /^:?([A-Za-z][\w-]*):(?:\s(.*))?$/s;

/** The numbers of the lines from the index `start` up to the index `end`. */
export function linesBetween(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, at) => start + at + 1);
}

/** Gives the line of each offset in a text. It is to be asked in rising order. */
export function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let line = firstLine;
  let counted = 0;
  return (offset) => {
    line += text.slice(counted, offset).split("\n").length - 1;
    counted = offset;
    return line;
  };
}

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
