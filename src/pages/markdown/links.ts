import Slugger from "github-slugger";
import type { Token } from "markdown-it";
import { lineCounter, type PageLink } from "../format.js";
import { parsePage, shownText } from "./tokens.js";

const HTML_COMMENT = /<!--.*?(?:-->|$)/gs;
const ANCHOR_ATTRIBUTE = /\s(?:id|name)=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const ADDRESS_ATTRIBUTE = /\s(?:href|src)=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
/** mdBook's "# Title {#name}". */
const NAMED_HEADING = /\{ *#([^\s{}]+)[^{}]*\}$/;

function attributeValues({ type, content }: Token, attribute: RegExp): string[] {
  if (type !== "html_inline" && type !== "html_block") return [];
  const matches = [...content.replace(HTML_COMMENT, "").matchAll(attribute)];
  return matches.map(([, double, single, bare]) => double ?? single ?? bare ?? "");
}

/** The anchors that GitHub gives the headings, and those that are typed. */
export function anchorsOf(text: string): Set<string> {
  const { tokens } = parsePage(text);
  const slugger = new Slugger();
  const headings = tokens.filter((_, at) => tokens[at - 1]?.type === "heading_open").map(shownText);
  const leaves = tokens.flatMap((token) => token.children ?? token);
  return new Set([
    ...headings.map((heading) => slugger.slug(heading)),
    ...headings.flatMap((heading) => NAMED_HEADING.exec(heading)?.[1] ?? []),
    ...leaves.flatMap((token) => attributeValues(token, ANCHOR_ATTRIBUTE)),
  ]);
}

function addressesOf(token: Token, next: Token | undefined): string[] {
  if (token.type === "image") return [String(token.attrGet("src"))];
  if (token.type !== "link_open") return attributeValues(token, ADDRESS_ATTRIBUTE);
  // The parser takes a footnote of one word, "[^1]: Ibid.", for the definition of a link.
  return next?.content.startsWith("^") ? [] : [String(token.attrGet("href"))];
}

/** Only a block knows its line, so each address is looked for in the block's text. */
function linksIn(block: Token, firstLine: number): PageLink[] {
  const leaves = block.children ?? [block];
  const lineAt = lineCounter(block.content, firstLine);
  let offset = 0;
  return leaves
    .flatMap((token, at) => addressesOf(token, leaves[at + 1]))
    .map((address) => {
      offset = Math.max(block.content.indexOf(address, offset) + 1, offset);
      return { address, line: lineAt(offset) };
    });
}

/** The addresses of all links and images. */
export function linksOf(text: string): PageLink[] {
  let line = 1;
  return parsePage(text).tokens.flatMap((token) => {
    // A cell has no line of its own, and is on that of its row.
    if (token.map) line = token.map[0] + 1;
    return linksIn(token, line);
  });
}
