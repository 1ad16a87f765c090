import type { Token } from "markdown-it";
import {
  type NumberedText,
  PAGE_SIGN,
  shownBlock,
  shownRaised,
  signed,
  signedLink,
  withNoteLabel,
  withPlainSpace,
} from "../shown.js";
import { HtmlShowing } from "./shown-html.js";
import { decoded, parsePage, QUOTED_VALUE } from "./tokens.js";

/** The parser has no footnotes, and would take "[^1]: Ibid." for the definition of a link. */
const FOOTNOTE_COLON = /(?<=^ {0,3}\[\^[^\s\]]{1,80}\]):/gm;
const FOOTNOTE_LABEL = /\[\^([^\s\]]{1,80})\]/g;
/** GitHub's "> [!NOTE]", and MkDocs' '!!! note "Title"'. */
const ADMONITION = /^(?:\[!(\w+)\]|!!! (\w+)(?: "(.*)")?)$/m;
/** Of a term, in the definition lists of MkDocs and pandoc. */
const EXPLANATION = /^: /gm;
/** YAML's two kinds of list: "[1, 2]", and "- 1" on a line of its own. */
const LIST_IN_BRACKETS = /^([\w-]+: *)\[(.*)\]\s*$/gm;
const LIST_BY_LINES = /(:)?\r?\n *- /g;
/** An anchor for MkDocs or mdBook: "## Lids {#lids}". */
const NAMED_ANCHOR = / \{ *#[^\s{}]+ *\}$/;

class MarkdownShowing {
  private readonly html = new HtmlShowing();
  private address = "";

  private leaf(token: Token, before: Token | undefined): string {
    const { type, content } = token;
    switch (type) {
      case "text":
        if (before?.content === "<sup>") return shownRaised(withPlainSpace(content));
        return withPlainSpace(content).replace(FOOTNOTE_LABEL, (_, label: string) =>
          signed("label", signed("unseen", label)),
        );
      case "softbreak":
      case "hardbreak":
        return "\n";
      case "code_inline":
        return signed("code", content);
      case "link_open":
        this.address = String(token.attrGet("href"));
        return PAGE_SIGN.link;
      case "link_close":
        return signed("unseen", this.address) + PAGE_SIGN.link;
      case "image":
        return signed("unseen", content) + signedLink("", String(token.attrGet("src")));
      case "html_inline":
        return this.html.shown(content);
      // To strike words out is more than markup.
      case "s_open":
      case "s_close":
        return token.markup;
      default:
        return PAGE_SIGN.emphasis;
    }
  }

  private inline({ children }: Token, holder: Token | undefined): string {
    const text = children?.map((token, at) => this.leaf(token, children[at - 1])).join("") ?? "";
    if (holder?.type === "heading_open") return signed("title", text.replace(NAMED_ANCHOR, ""));
    const unnamed = (_: string, alert: string | undefined, name: string, title = ""): string =>
      signed("unseen", alert ?? name) + signed("edge", title);
    return withNoteLabel(text.replace(ADMONITION, unnamed).replace(EXPLANATION, PAGE_SIGN.edge));
  }

  block(token: Token, before: Token | undefined): string {
    const { type, content, info } = token;
    switch (type) {
      case "inline":
        return this.inline(token, before);
      case "fence":
        return `${signed("unseen", info)}\n${signed("literal", content.trimEnd())}`;
      case "code_block":
        return signed("literal", content.trimEnd());
      case "html_block":
        return decoded(this.html.shown(content));
      case "list_item_open":
        return info ? PAGE_SIGN.number : PAGE_SIGN.bullet;
      case "th_open":
      case "td_open":
        return PAGE_SIGN.cell;
      case "tr_open":
      case "tr_close":
        return PAGE_SIGN.row;
      default:
        return "";
    }
  }
}

export function shownOf(text: string): NumberedText[] {
  const { frontMatter = "", tokens } = parsePage(withPlainSpace(text).replace(FOOTNOTE_COLON, " "));
  const blocks = frontMatter
    .replace(
      LIST_IN_BRACKETS,
      (_, name: string, values: string) => name + values.replaceAll('"', ""),
    )
    .replace(LIST_BY_LINES, (_, colon?: string) => (colon ? ": " : ", "))
    .split("\n")
    .map((field, at) => shownBlock(at + 2, field.replace(QUOTED_VALUE, "$1$3")));
  const showing = new MarkdownShowing();
  let line = 1;
  tokens.forEach((token, at) => {
    // A cell has no line of its own, and is on that of its row.
    if (token.map) line = token.map[0] + 1;
    const shown = showing.block(token, tokens[at - 1]);
    if (shown) blocks.push(shownBlock(line, shown));
  });
  return blocks;
}
