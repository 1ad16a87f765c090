import type { Token } from "markdown-it";
import type { Head } from "../../publish/index-page/entry.js";
import { fieldsAmong, onOneLine } from "../format.js";
import { parsePage, QUOTED_VALUE, shownText } from "./tokens.js";

/** A line that is indented goes on with the field above. */
const BETWEEN_FIELDS = /\r?\n(?=\S)/;

/** The texts of the list that these tokens open with. */
function listAtTop(tokens: Token[]): string[] {
  if (tokens[0]?.type !== "bullet_list_open") return [];
  const end = tokens.findIndex(({ type, level }) => type === "bullet_list_close" && level === 0);
  return tokens
    .slice(0, end)
    .filter(({ type }) => type === "inline")
    .map(shownText);
}

/** Front matter; or the old header, in a page that is plain text within a fence. */
function headerTexts(frontMatter: string | undefined, first: Token | undefined): string[] {
  if (frontMatter !== undefined)
    return frontMatter.split(BETWEEN_FIELDS).map((text) => text.replace(QUOTED_VALUE, "$1$3"));
  if (first?.type !== "fence") return [];
  const [header = ""] = first.content.split("\n\n");
  return header.split(BETWEEN_FIELDS);
}

export function headOf(text: string): Head {
  const { frontMatter, tokens } = parsePage(text);
  const titleAt = tokens.findIndex(({ type, tag }) => type === "heading_open" && tag === "h1");
  const header = fieldsAmong(headerTexts(frontMatter, tokens[0]));
  if (titleAt < 0) return { heading: undefined, fields: header };
  const [, words, , ...below] = tokens.slice(titleAt);
  const fields = header.concat(fieldsAmong(listAtTop(below)));
  return { heading: onOneLine(shownText(words)) || undefined, fields };
}
