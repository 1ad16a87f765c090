import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { Sheet } from "../../src/review/sheet.js";
import { python, render } from "../support/docutils.js";
import { classicCases, proposal, sourceOfCase } from "../support/samples.js";
import { optional } from "../support/tools.js";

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

/** White space counts only in a literal block. The lines of a title block are paragraphs to us. */
function described({ path, kind, level, text, marked }) {
  const shown = `${text} ${marked.join(" | ")}`;
  return `${path.join("/")} ${kind.replace("line", "paragraph")} ${level} ${kind === "literal_block" ? text : shown.replace(/\s+/g, " ")}`;
}

function sourcesInCorpus(part) {
  const folder = join(corpus, part, "legacy");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => join(folder, name));
}

const SOURCES = [
  ["golden", classicCases().map(sourceOfCase)],
  ...(corpus ? ["pairs", "cousins", "specs"].map((part) => [part, sourcesInCorpus(part)]) : []),
];

test.skipIf(!python).each(SOURCES)(
  "the page shows each block as docutils does, in %s",
  (_, paths) => {
    const sheets = paths.map(
      (path) => new Sheet(readFileSync(path), { allowHeaderless: true, from: "text" }),
    );
    render(sheets.map(({ result }) => result.text)).forEach(({ leaves }, at) => {
      const elements = sheets[at].rows.flatMap((row) => row.elements);
      // To docutils the document's own title is a section around all the others.
      const lift = Number(elements.some(({ tag }) => tag === "h1"));
      expect(
        elements.flatMap((element) => leavesOf(element, [], lift)).map(described),
        paths[at],
      ).toEqual(leaves.map(described));
    });
  },
);

const markdown = new MarkdownIt({ html: true });
const STRUCTURE = { h1: "h1", h2: "h2", h3: "h3", li: "li", dl: "li", blockquote: "blockquote" };
const MARKDOWN_TAGS = { ...STRUCTURE, table: "table", th: "th", td: "td", pre: "pre", hr: "hr" };
const UNSEEN = ["marker", "comment"];

/** The tags that give a page its structure, and the text between them. */
function outlineOf(content) {
  if (typeof content === "string") return content;
  if (UNSEEN.includes(content.attributes.class)) return "";
  const inside = content.children.map(outlineOf).join("");
  const tag = MARKDOWN_TAGS[content.tag];
  return tag ? `‹${tag}›${inside}‹/${tag}›` : inside;
}

function outlineOfToken({ type, tag, nesting, content, children }) {
  if (type === "fence") return `‹pre›${content}‹/pre›`;
  if (type === "hr") return "‹hr›‹/hr›";
  if (children) return children.map(outlineOfToken).join("");
  if (MARKDOWN_TAGS[tag]) return nesting > 0 ? `‹${tag}›` : `‹/${tag}›`;
  return type.startsWith("html") ? "" : content;
}

const withoutSpace = (outline) => outline.replace(/\s+/g, "").split("‹");

test("in the markdown style the page shows each block as markdown-it does", () => {
  for (const name of classicCases()) {
    const options = { allowHeaderless: true, from: "text", style: "markdown" };
    const { rows, result } = new Sheet(readFileSync(sourceOfCase(name)), options);
    const ours = rows.flatMap((row) => row.elements.map(outlineOf)).join("");
    const theirs = markdown.parse(result.text, {}).map(outlineOfToken).join("");
    expect(withoutSpace(ours), name).toEqual(withoutSpace(theirs));
  }
});

test.each([
  ["classic", "Fill it with:", ["aside", "aside"]],
  ["sphinx", "Fill it with:", ["aside", "div"]],
  ["markdown", "Fill it with", ["div", "div"]],
])("the %s style has its own lead-ins and notes", (style, leadIn, notes) => {
  const body = proposal("See [1].\n\nFill it with\n\n    pot.fill(water, 2)");
  const source = `${body}\nReferences\n\n    [1] Cited\n\n    [2] Never cited\n`;
  const elements = new Sheet(Buffer.from(source), { style }).rows.flatMap((row) => row.elements);
  expect(elements.map(textOf)).toContain(leadIn);
  expect(elements.slice(-2).map(({ tag }) => tag)).toEqual(notes);
});
