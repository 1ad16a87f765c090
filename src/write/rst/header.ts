import type { Field } from "../../document.js";
import { escapeEnding, escapeLines, escapeText } from "./escape.js";
import type { Page } from "./page.js";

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
