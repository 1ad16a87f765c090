import { PAGE_SIGN, shownLowered, signed } from "../shown.js";

const HIDDEN = /<!--[\s\S]*?(?:-->|$)|<(script|style|template)\b[\s\S]*?(?:<\/\1>|$)/gi;
const TAG = /<(\/?)([a-z][a-z\d-]*)(?:\s[^<>]*)?\/?>/gi;
const ADDRESS = /\shref=["']?([^"'\s>]+)/i;
const NOT_LINE_END = /[^\n]/g;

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
    this.address = isClosing ? undefined : ADDRESS.exec(tag)?.[1];
    if (this.address !== undefined) return PAGE_SIGN.link;
    return opened === undefined ? "" : signed("unseen", opened) + PAGE_SIGN.link;
  }

  /** A browser shows no tag, not even one that it does not know, such as the author's `<name>`. */
  shown(html: string): string {
    const breaksOf = (text: string): string => text.replace(NOT_LINE_END, "");
    return html
      .replace(HIDDEN, breaksOf)
      .replace(
        TAG,
        (tag, slash: string, name: string) =>
          this.signsOf(tag, slash !== "", name.toLowerCase()) + breaksOf(tag),
      );
  }
}
