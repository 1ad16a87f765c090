import { modernise } from "./edit/modern/index.js";
import type { Style } from "./options.js";
import { HEADER_FRAME } from "./publish/classic.js";
import type { Frame } from "./publish/frame.js";
import { SITE_FRAME } from "./publish/site.js";
import type { FormatName } from "./read/converted.js";

export interface StyleRules {
  /** What the header becomes, and whether there are links. */
  frame: Frame;
  /** Which writer, and which reader for the guard: see formats/. */
  format: FormatName;
  suffix: ".rst" | ".md";
  /** Edits the text once it has been written. */
  revise?: typeof modernise;
}

export const STYLE_RULES: Record<Style, StyleRules> = {
  classic: { frame: HEADER_FRAME, format: "rst", suffix: ".rst" },
  modern: { frame: HEADER_FRAME, format: "rst", suffix: ".rst", revise: modernise },
  sphinx: { frame: SITE_FRAME, format: "rst", suffix: ".rst" },
  markdown: { frame: SITE_FRAME, format: "markdown", suffix: ".md" },
};

/** Whether the style makes pages that have a title and link to one another. */
export function isForSite(style: Style = "classic"): boolean {
  return STYLE_RULES[style].frame === SITE_FRAME;
}
