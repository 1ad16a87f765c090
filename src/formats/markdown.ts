import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { readMarkdown } from "../guard/markdown.js";
import { checkMarkdownSize } from "../limits.js";
import { writeMarkdown } from "../write/markdown/index.js";
import type { Written } from "../write/written.js";
import type { Format } from "./format.js";

/** mdBook runs these before it reads any Markdown, so also within code. */
const MDBOOK_DIRECTIVE = /\{\{\s*#(?:include|rustdoc_include|playground|playpen|title)\s+[^}]+\}\}/;

function hazardsIn({ lines, origins }: Written): Diagnostic[] {
  return lines.flatMap((line, at) => {
    const directive = MDBOOK_DIRECTIVE.exec(line)?.[0];
    if (!directive) return [];
    const message = `mdBook would run ${directive}; use-default-preprocessors = false in its book.toml stops that`;
    return diagnostic("mdbook-directive", origins[at] ?? 1, message);
  });
}

/** Its libraries are large, so the command line loads this file only for a run that needs it. */
export const MARKDOWN: Format = {
  write: writeMarkdown,
  readBack: readMarkdown,
  codeFault: () => undefined,
  commentAbove: (comment) => [`<!-- ${comment} -->`, ""],
  hazardsIn,
  checkSize: checkMarkdownSize,
};
