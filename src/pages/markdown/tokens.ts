import type { Token } from "markdown-it";
import { markdownParser } from "../../guard/markdown.js";
import { lineEndsOf } from "../../text/matches.js";
import { linesBetween } from "../format.js";
import { withPlainSpace } from "../shown.js";

const FRONT_MATTER = /^---\r?\n((?:[\w-]+:.*\r?\n)(?:.*\r?\n)*?)---(?=\r?\n|$)/;
/** A field of front matter: `title: "Tea"`. */
export const QUOTED_VALUE = /^([\w-]+: *)(["'])(.*)\2\s*$/s;
const HTML_ENTITY = /&#?\w+;/g;
const PARSER = markdownParser();

export interface Parsed {
  frontMatter: string | undefined;
  tokens: Token[];
}

/** The parser would take front matter for a heading, so it is given blank lines there. */
export function parsePage(text: string): Parsed {
  const body = text.replace(FRONT_MATTER, lineEndsOf);
  return { frontMatter: FRONT_MATTER.exec(text)?.[1], tokens: PARSER.parse(body, {}) };
}

/** Raw HTML with the characters for which its entities stand. */
export function decoded(html: string): string {
  return html.replace(HTML_ENTITY, (entity) => withPlainSpace(PARSER.utils.unescapeAll(entity)));
}

export function literalLines(text: string): number[] {
  return parsePage(text)
    .tokens.filter(({ type }) => type === "fence" || type === "code_block")
    .flatMap(({ map }) => (map ? linesBetween(...map) : []));
}

function shownLeaf({ type, content }: Token): string {
  if (type === "softbreak" || type === "hardbreak") return "\n";
  return type === "text" || type === "code_inline" ? content : "";
}

/** The text of an `inline` token, without its markup. */
export function shownText(token: Token | undefined): string {
  return token?.children?.map(shownLeaf).join("") ?? "";
}
