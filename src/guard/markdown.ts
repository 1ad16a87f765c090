import MarkdownIt, { type Token } from "markdown-it";
import { type Block, walkInlines } from "../document.js";
import type { ShownTop } from "./header.js";
import { inTurn, noteKeysOf, type ReadBack } from "./reader.js";
import { SIGN, signedLabel, signedLiteral, withSignedLabel } from "./signs.js";

/** The only tags that we write, besides those of code. They show nothing. */
const SILENT_TAG = /^(?:<a id="[^"<>]*">|<\/a>|<br>|<\/?span>)$/;
const CODE_TAG = /^<\/?code>$/;
const SPACER = "<!-- -->";
const COMMENT = /^<!--(.*)-->\s*$/s;
const HIDDEN_ARROW = /(?<=--!?)&gt;/g;
const BOLD_OR_STRESSED = new RegExp(`^${SIGN.emphasis}.*${SIGN.emphasis}$`, "s");
/** The comparison would take the last of these marks for a bullet of the source. */
const OPENS_LIKE_ITEM = /^[-:*_`'"]*(?:[-*+o•]|__) /;
const INLINE_SIGNS = new RegExp(`[${SIGN.emphasis}${SIGN.code}]`, "g");
/** These only hold others, or close them. */
const SILENT =
  /_close$|^(?:paragraph|heading|blockquote|\w+_list|thead|tbody|tr|th|td|table)_open$/;

/** Addresses are compared as they were typed, so the parser is to leave them so. */
export function markdownParser(): InstanceType<typeof MarkdownIt> {
  const parser = new MarkdownIt({ html: true });
  parser.normalizeLink = (address) => address;
  parser.normalizeLinkText = (text) => text;
  return parser;
}

const PARSER = markdownParser();

/** What is known of the whole page. */
interface Page {
  /** The brackets and the addresses that the author typed as markup. */
  notes: ReadonlySet<string>;
  links: ReadonlySet<string>;
  /** The texts that stand directly above a fence. */
  leadIns: ReadonlySet<Token>;
}

const linkKey = (words: string, address: string): string => `${words.trim() || address} ${address}`;

function typedLinksOf(blocks: Block[]): Set<string> {
  const links = new Set<string>();
  walkInlines(blocks, (inline) => {
    if (inline.kind === "link") links.add(linkKey(inline.text, inline.address));
  });
  return links;
}

function shownLink(words: string, address: string, { notes, links }: Page): string {
  if (!links.has(linkKey(words, address))) return withSignedLabel(words, notes);
  const parts = words === address ? [address] : [words, address];
  return SIGN.address + parts.join(SIGN.address) + SIGN.address;
}

function shownLeaf({ type, content }: Token): string {
  if (type === "text") return content;
  if (type === "softbreak" || type === "hardbreak") return "\n";
  if (type === "code_inline") return SIGN.code + content + SIGN.code;
  if (type.startsWith("em_") || type.startsWith("strong_")) return SIGN.emphasis;
  if (type === "html_inline" && CODE_TAG.test(content)) return SIGN.code;
  return type === "html_inline" && SILENT_TAG.test(content) ? "" : SIGN.fault;
}

function shownInline({ children }: Token, page: Page): string {
  let shown = "";
  let link: { before: string; address: string } | undefined;
  for (const token of children ?? []) {
    if (token.type === "link_open") {
      link = { before: shown, address: String(token.attrGet("href")) };
      shown = "";
    } else if (token.type === "link_close" && link) {
      shown = link.before + shownLink(shown, link.address, page);
    } else {
      shown += shownLeaf(token);
    }
  }
  return shown;
}

/** The text of a heading, a cell or a paragraph, with the signs of the block that holds it. */
function shownContent(token: Token, at: number, tokens: Token[], page: Page): string {
  const shown = shownInline(token, page);
  const holder = tokens[at - 1]?.type;
  if (holder === "heading_open") return SIGN.title + shown + SIGN.title;
  // The lines of a cell are joined, so the bars of the source may have stood at any space.
  if (holder !== "paragraph_open")
    return SIGN.table + shown.replaceAll(" ", `${SIGN.table} `) + SIGN.table;
  const leadsIn = shown.endsWith(":") && page.leadIns.has(token);
  const text = withSignedLabel(shown, page.notes) + (leadsIn ? SIGN.leadIn : "");
  const item = tokens[at - 2];
  if (item?.type !== "list_item_open" || item.info) return text;
  if (!BOLD_OR_STRESSED.test(text)) return SIGN.item + text;
  const hasTypedBullet = OPENS_LIKE_ITEM.test(text.replace(INLINE_SIGNS, ""));
  return (hasTypedBullet ? "" : SIGN.item) + SIGN.term + text + SIGN.term;
}

function shownItem({ info: number }: Token, next: Token | undefined): string {
  if (number) return signedLabel(number);
  // A paragraph brings the sign itself, since it may be a term.
  return next?.type === "paragraph_open" ? "" : SIGN.item;
}

function shownHtml(html: string, showsComments: boolean): string {
  if (html.trim() === SPACER) return "";
  const comment = showsComments ? COMMENT.exec(html)?.[1] : undefined;
  return comment?.replace(HIDDEN_ARROW, ">") ?? SIGN.fault;
}

function shownText(tokens: Token[], page: Page, showsComments: boolean): string {
  const pieces = tokens.map((token, at) => {
    const { type, content } = token;
    if (type === "inline") return shownContent(token, at, tokens, page);
    if (type === "list_item_open") return shownItem(token, tokens[at + 1]);
    if (type === "fence") return signedLiteral(content.trimEnd());
    if (type === "hr") return SIGN.title;
    if (type === "html_block") return shownHtml(content, showsComments);
    return SILENT.test(type) ? "" : SIGN.fault;
  });
  // The last border of a table may stand below blocks that its last cell could not hold.
  if (tokens.some(({ type }) => type === "table_open")) pieces.push(SIGN.table);
  return pieces.filter(Boolean).join("\n");
}

function topOf(tokens: Token[]): ShownTop {
  const top: ShownTop = { title: undefined, fields: [] };
  const noMarkup: Page = { notes: new Set(), links: new Set(), leadIns: new Set() };
  tokens.forEach((token, at) => {
    const isText = token.type === "inline";
    if (!isText && (SILENT.test(token.type) || token.type === "list_item_open")) return;
    const shown = isText ? shownInline(token, noMarkup).replace(INLINE_SIGNS, "") : SIGN.fault;
    if (tokens[at - 1]?.tag === "h1") top.title = shown;
    else top.fields.push(shown);
  });
  return top;
}

export const readMarkdown: ReadBack = (lines, { blocks }) => {
  const tokens = PARSER.parse(lines.join("\n"), {});
  // A token with no line of its own closes a block or is a cell, and goes with the one before it.
  const before = inTurn(tokens, ({ map }) => map?.[0] ?? -1);
  const leadIns = new Set(tokens.filter((_, at) => tokens[at + 2]?.type === "fence"));
  const page = { notes: noteKeysOf(blocks), links: typedLinksOf(blocks), leadIns };
  return {
    topBefore: (line) => topOf(before(line)),
    shownBefore: (line, showsComments) => shownText(before(line), page, showsComments),
  };
};
