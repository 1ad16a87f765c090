import type { Field, Masthead } from "../../document.js";
import { escapeEnding, escapeLines, escapeText } from "./escape.js";
import type { Page } from "./page.js";
import { writeParagraph, writeTitle } from "./text.js";

const FIELD_INDENT = 3;

function leadingSpace(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

/** A value is one paragraph to docutils, so its continued lines must all have the same indent. */
export function writeField({ name, lines, first, last }: Field, page: Page): void {
  const [opening = "", second = ""] = lines;
  const texts = lines.map((line) => line.trim()).filter(Boolean);
  const escaped = escapeEnding(escapeText(texts.join("\n")));
  const values = texts.length > 0 ? escapeLines(escaped.split("\n")) : [];
  const head = `${name}:${opening === "" ? "" : leadingSpace(opening) + values.shift()}`;
  page.addAll([head, ...values.map((value) => leadingSpace(second) + value)], first, last);
}

/** The page's title, over a field list. Below a title Sphinx shows the fields, and above it hides them. */
export function writeMasthead({ title, fields }: Masthead, page: Page): void {
  if (title) writeTitle(title, 0, page);
  if (title && fields.length > 0) page.skip();
  for (const field of fields) {
    const writeValue = (): void => writeParagraph({ kind: "paragraph", ...field }, {}, page);
    page.hang(`:${field.name}: `, writeValue, FIELD_INDENT);
  }
}
