import { verdictOf, wordDiff } from "../../src/cli/report/word-diff.js";
import { compare } from "../../src/compare/index.js";
import { MARKDOWN_PAGES } from "../../src/pages/markdown/index.js";
import { RST_PAGES } from "../../src/pages/rst/index.js";
import { open } from "../../src/read/copies/mail.js";
import { read } from "../../src/read/index.js";

export const OWN_STYLES = ["classic", "sphinx", "markdown"];

/** `style` is "markdown" for a page in Markdown. */
export function differences(source, page, style = "classic", fileName = "tea.txt") {
  const typed = read(open(source), { allowHeaderless: true, from: "text" }, []);
  const format = style === "markdown" ? MARKDOWN_PAGES : RST_PAGES;
  return compare(typed, format.shownOf(page), { files: [fileName] });
}

/** Each difference as "reworded: [-hot-] {+cold+}", with no context. */
export function findings(...args) {
  return differences(...args).map((difference) => {
    const isShown = (part) => part.in !== "both" || difference.kind === "moved";
    return `${verdictOf(difference)}: ${wordDiff(difference.parts.filter(isShown))}`;
  });
}
