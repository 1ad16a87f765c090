import { readMarkdown } from "../guard/markdown.js";
import { checkMarkdownSize } from "../limits.js";
import { writeMarkdown } from "../write/markdown/index.js";
import type { Format } from "./format.js";

/** Its libraries are large, so the command line loads this file only for a run that needs it. */
export const MARKDOWN: Format = {
  write: writeMarkdown,
  readBack: readMarkdown,
  codeFault: () => undefined,
  commentAbove: (comment) => [`<!-- ${comment} -->`, ""],
  checkSize: checkMarkdownSize,
};
