import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Sheet } from "../../src/review/sheet.js";
import { python, render } from "../support/docutils.js";
import { optional, root } from "../support/tools.js";

const corpus = optional("corpus");
const KINDS = { p: "paragraph", dt: "term", pre: "literal_block", hr: "transition" };
const INLINE = { code: "literal", em: "emphasis", strong: "strong" };
const NESTING = ["li", "blockquote", "dd", "aside", "td", "th"];

const textOf = (content) =>
  typeof content === "string" ? content : content.children.map(textOf).join("");

/** The same account of our elements as render.py gives of docutils' tree. */
function leavesOf(element, path, lift) {
  if (typeof element === "string") return [];
  const heading = /^h(\d)$/.exec(element.tag)?.[1];
  const kind = heading ? "title" : KINDS[element.tag];
  const inner = NESTING.includes(element.tag) ? [...path, element.tag] : path;
  if (!kind) return element.children.flatMap((child) => leavesOf(child, inner, lift));
  const marked = element.children
    .filter(({ tag }) => INLINE[tag])
    .map((child) => `${INLINE[child.tag]} ${textOf(child)}`);
  return [{ path, kind, level: heading ? heading - 1 + lift : 0, text: textOf(element), marked }];
}

/** White space counts only in a literal block, and the lines of a title block are paragraphs to us. */
function described({ path, kind, level, text, marked }) {
  const shown = `${text} ${marked.join(" | ")}`;
  return `${path.join("/")} ${kind.replace("line", "paragraph")} ${level} ${kind === "literal_block" ? text : shown.replace(/\s+/g, " ")}`;
}

const FOLDERS = [
  join(root, "golden"),
  ...(corpus ? ["pairs", "cousins", "specs"].map((name) => join(corpus, name, "legacy")) : []),
];

test.skipIf(!python).each(FOLDERS.map((folder) => [folder.split("/").at(-2), folder]))(
  "the page shows each block as docutils does, in %s",
  (_, folder) => {
    const names = readdirSync(folder).filter((name) => name.endsWith(".txt"));
    const sheets = names.map(
      (name) => new Sheet(readFileSync(join(folder, name)), { allowHeaderless: true }),
    );
    render(sheets.map(({ result }) => result.text)).forEach(({ leaves }, at) => {
      const elements = sheets[at].rows.flatMap((row) => row.elements);
      // To docutils the document's own title is a section around all the others.
      const lift = Number(elements.some(({ tag }) => tag === "h1"));
      expect(
        elements.flatMap((element) => leavesOf(element, [], lift)).map(described),
        names[at],
      ).toEqual(leaves.map(described));
    });
  },
);
