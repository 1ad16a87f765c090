import type { PageFormat } from "../../pages/format.js";
import { RST_PAGES } from "../../pages/rst/index.js";
import type { FormatName } from "../../read/converted.js";

/** Markdown's libraries are loaded only when a page needs them. */
export async function pageFormat(name: FormatName): Promise<PageFormat> {
  if (name === "rst") return RST_PAGES;
  return (await import("../../pages/markdown/index.js")).MARKDOWN_PAGES;
}
