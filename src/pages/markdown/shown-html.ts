import { lineEndsOf } from "../../text/matches.js";
import { PAGE_SIGN, shownLowered, signed } from "../shown.js";

const HIDDEN_HTML = /<!--[\s\S]*?(?:-->|$)|<(script|style|template)\b[\s\S]*?(?:<\/\1>|$)/gi;
const TAG = /<(\/?)([a-z][a-z\d-]*)(?:\s[^<>]*)?\/?>/gi;
const HREF = /\shref=["']?([^"'\s>]+)/i;

const SIGNS_OF_TAGS: [tag: RegExp, sign: string][] = [
  [/^(?:code|tt|kbd|samp|var)$/, PAGE_SIGN.code],
  [/^pre$/, PAGE_SIGN.edge + PAGE_SIGN.literal + PAGE_SIGN.edge],
  [/^(?:b|strong|i|em|u)$/, PAGE_SIGN.emphasis],
  [/^sub$/, shownLowered("")],
  [/^h\d$/, PAGE_SIGN.edge + PAGE_SIGN.title],
  [/^li$/, PAGE_SIGN.edge + PAGE_SIGN.number],
  [/^tr$/, PAGE_SIGN.edge + PAGE_SIGN.row],
  [/^(?:p|div|br|hr|t[dh]|d[dt]|blockquote|summary|caption)$/, PAGE_SIGN.edge],
];

/** Reads the raw HTML of one page, in which a link may open in one piece and close in another. */
export class HtmlShowing {
  private address: string | undefined;

  private signsOf(tag: string, isClosing: boolean, name: string): string {
    if (name !== "a") return SIGNS_OF_TAGS.find(([names]) => names.test(name))?.[1] ?? "";
    const opened = this.address;
    this.address = isClosing ? undefined : HREF.exec(tag)?.[1];
    if (this.address !== undefined) return PAGE_SIGN.link;
    return opened === undefined ? "" : signed("unseen", opened) + PAGE_SIGN.link;
  }

  /** A browser shows no tag, not even one that it does not know, such as the author's `<name>`. */
  shown(html: string): string {
    return html
      .replace(HIDDEN_HTML, lineEndsOf)
      .replace(
        TAG,
        (tag, slash: string, name: string) =>
          this.signsOf(tag, slash !== "", name.toLowerCase()) + lineEndsOf(tag),
      );
  }
}
