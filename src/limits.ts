import { Refusal } from "./diagnostics.js";

const MAX_MEBIBYTES = 16;
export const MAX_BYTES = MAX_MEBIBYTES * 1024 * 1024;

/** Each line, block and piece of inline markup takes memory, however short it is. Within these, 512 MB is enough. */
const MAX_LINES = 500_000;
const MOST = {
  "blocks and table cells": 400_000,
  "inline literals, citations and links": 750_000,
  "mentions of documents and sections": 100_000,
};

/** Lists, quotations and definitions within one another. docutils recurses on each level. */
export const MAX_NESTING = 32;

/** docutils refuses a document that has a longer line. */
export const MAX_RST_LINE = 10_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) {
    throw new Refusal(
      "too-large",
      1,
      `the file is larger than the size limit of ${MAX_MEBIBYTES} MiB`,
    );
  }
}

const spelled = (count: number): string => count.toLocaleString("en");

export function checkLines(text: string): void {
  let count = 0;
  for (
    let end = text.indexOf("\n");
    end >= 0 && text.length > MAX_LINES;
    end = text.indexOf("\n", end + 1)
  ) {
    if (++count > MAX_LINES)
      throw new Refusal(
        "too-large",
        1,
        `the file is longer than the limit of ${spelled(MAX_LINES)} lines`,
      );
  }
}

/** Markdown is built and read back as a whole tree, which takes several times the memory. */
const MARKDOWN_LIMITS = { characters: 1_000_000, lines: 50_000 };

export function checkMarkdownSize(text: string): void {
  const isTooLong = text.length > MARKDOWN_LIMITS.characters;
  if (!isTooLong && text.split("\n").length <= MARKDOWN_LIMITS.lines + 1) return;
  const what = isTooLong ? "characters" : "lines";
  const limit = `${spelled(MARKDOWN_LIMITS[what])} ${what}`;
  throw new Refusal("too-large", 1, `the file is past the limit of ${limit} for Markdown`);
}

const MAX_COMPARED = 2_000_000;

export function checkComparedSize(text: string): void {
  if (text.length <= MAX_COMPARED) return;
  throw new Refusal(
    "too-large",
    1,
    `the file is past the limit of ${spelled(MAX_COMPARED)} characters for compare`,
  );
}

export function checkCount(what: keyof typeof MOST, count: number, line: number): void {
  if (count > MOST[what])
    throw new Refusal(
      "too-large",
      line,
      `the file is past the limit of ${spelled(MOST[what])} ${what}`,
    );
}

export function checkNesting(depth: number, line: number): void {
  if (depth > MAX_NESTING) {
    throw new Refusal(
      "too-deep",
      line,
      `blocks go deeper than the nesting limit of ${MAX_NESTING} levels`,
    );
  }
}

/** Of blocks, and of brackets. Each anchor costs a search of the document, and nobody reviews more. */
export const MOST_DOUBTS = 200;
