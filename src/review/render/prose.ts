import type { Inline, Paragraph, Prose, Target } from "../../document.js";
import { WEB_ADDRESS } from "../../text/addresses.js";
import { shownLabel } from "../../text/labels.js";
import { eachMatch } from "../../text/matches.js";
import { writable } from "../../write/rst/inline.js";
import { showsColon } from "../../write/rst/text.js";
import { type Content, type Element, element } from "./element.js";
import type { Manner } from "./manner.js";

/** A lead-in that was typed as in reST. */
const DOUBLED_COLON = /[^\s:]::$/;

const link = (address: string, text: string): Element =>
  element("span", { class: "link", title: address }, [text]);

function withAddresses(text: string): Content[] {
  const contents: Content[] = [];
  let at = 0;
  eachMatch(WEB_ADDRESS, text, ({ 0: url, index }) => {
    contents.push(text.slice(at, index), link(url, url));
    at = index + url.length;
  });
  return [...contents, text.slice(at)];
}

function nameOf(target: Target): string {
  if (target.kind === "page") return target.name;
  if (target.kind === "section") return target.title.prose.text;
  return `${target.series.toUpperCase()} ${target.number}`;
}

/** Only a footnote keeps the "#" of its label, which stands for the number that it will get. */
export function labelText(label: string, manner: Manner): string {
  return manner.isFootnote(label) ? `[${label}]` : shownLabel(label);
}

function renderInline(inline: Inline, manner: Manner): Content[] {
  switch (inline.kind) {
    case "text":
      return withAddresses(inline.text);
    case "citation":
      return [element("span", { class: "link" }, [labelText(inline.label, manner)])];
    case "reference":
      return [link(nameOf(inline.target), inline.text)];
    case "link":
      return [link(inline.address, inline.text.trimEnd() || inline.address)];
    default:
      return [element(inline.kind === "emphasis" ? "em" : inline.kind, {}, [inline.text])];
  }
}

export function renderInlines({ inlines }: Prose, manner: Manner): Content[] {
  const written = manner.isMarkdown ? inlines : inlines.map(writable);
  return written.flatMap((inline) => renderInline(inline, manner));
}

/** Running text, whose words can be corrected. */
export function renderProse(
  tag: string,
  { prose, first }: Pick<Paragraph, "prose" | "first">,
  manner: Manner,
): Element {
  return element(tag, { class: "prose", "data-line": first }, renderInlines(prose, manner));
}

/** Above a literal block two colons show as one, or alone as nothing. Where there is none, only reST adds it. */
export function renderLeadIn(block: Paragraph, manner: Manner): Element {
  const paragraph = renderProse("p", block, manner);
  const { children } = paragraph;
  const { text } = block.prose;
  if (text === "::" && !manner.isMarkdown) return element("div", { hidden: "" }, []);
  const last = children.at(-1);
  if (DOUBLED_COLON.test(text) && typeof last === "string")
    return { ...paragraph, children: children.with(-1, last.slice(0, -1)) };
  const gainsColon = !manner.isMarkdown && !text.endsWith(":") && showsColon(block);
  return gainsColon ? { ...paragraph, children: [...children, ":"] } : paragraph;
}
