import type { Document } from "../../document.js";
import type { Style } from "../../options.js";
import { STYLE_RULES } from "../../styles.js";
import { SphinxLinks } from "../../write/rst/sphinx.js";

/** What one style shows differently from another. */
export interface Manner {
  isMarkdown: boolean;
  /** A note that is no footnote shows as a paragraph that opens with its label. */
  isFootnote(label: string): boolean;
}

export function mannerOf({ masthead, blocks }: Document, style: Style = "classic"): Manner {
  if (STYLE_RULES[style].format === "markdown")
    return { isMarkdown: true, isFootnote: () => false };
  const links = masthead && new SphinxLinks(masthead.name, blocks);
  return { isMarkdown: false, isFootnote: (label) => links?.isFootnote(label) ?? true };
}
