import { type Inline, textOf } from "../../document.js";
import { MAY_FOLLOW, MAY_PRECEDE, QUOTE_PAIRS } from "../../rst/syntax.js";
import { escapeText } from "./escape.js";
import type { SphinxLinks } from "./sphinx.js";

/** Lets markup touch a character that docutils would not allow beside it. It shows as nothing. */
const ESCAPED_SPACE = "\\ ";
/** docutils sees the address of a link only after a space. */
const LAST_VISIBLE = /\S$/;

/** An inline literal has no way to hold its own delimiter. */
export function codeFault(text: string): string | undefined {
  return text.includes("`") ? "an inline literal cannot hold a backtick" : undefined;
}

/** Code that no literal can hold stays as it was typed. */
export function writable(inline: Inline): Inline {
  if (inline.kind !== "code" || !codeFault(inline.text)) return inline;
  return { kind: "text", text: inline.typed ?? inline.text };
}

function markup(inline: Exclude<Inline, { kind: "text" }>, links: SphinxLinks | undefined): string {
  switch (inline.kind) {
    case "code":
      return `\`\`${inline.text}\`\``;
    case "emphasis":
      return `*${inline.text}*`;
    case "strong":
      return `**${inline.text}**`;
    case "link":
      // A named link would clash with any other of the same words.
      return `\`${inline.text.replace(LAST_VISIBLE, "$& ")}<${inline.address}>\`__`;
    case "citation":
      if (!links || links.isFootnote(inline.label)) return `[${inline.label}]_`;
      return links.citation(textOf(inline), inline.label);
    case "reference":
      return links?.reference(inline) ?? escapeText(inline.text);
  }
}

/** `suffix` is more plain text, escaped together with the text before it. */
export function writeInlines(inlines: Inline[], links?: SphinxLinks, suffix = ""): string {
  let written = "";
  let pending = "";
  let afterMarkup = false;
  const flush = (after: string): string => {
    const text = escapeText(pending, "", after);
    written +=
      afterMarkup && !MAY_FOLLOW.test(text.charAt(0) || after) ? ESCAPED_SPACE + text : text;
    const last = pending.slice(-1);
    pending = "";
    return last;
  };
  for (const inline of inlines.map(writable)) {
    if (inline.kind === "text") {
      pending += inline.text;
      continue;
    }
    const before = flush("`");
    const isQuoted = QUOTE_PAIRS[before] === textOf(inline).charAt(0);
    written += (MAY_PRECEDE.test(before) && !isQuoted ? "" : ESCAPED_SPACE) + markup(inline, links);
    afterMarkup = true;
  }
  pending += suffix;
  flush("");
  return written;
}
