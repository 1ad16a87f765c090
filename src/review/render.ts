import {
  type Block,
  enumeratorOf,
  type Field,
  type Inline,
  type Item,
  type Masthead,
  type Prose,
  type Table,
  type Target,
  verbatimText,
} from "../document.js";
import { URL } from "../rst/urls.js";
import { eachMatch } from "../text/matches.js";
import { withoutOpeningQuotes } from "../write/rst/blocks.js";
import { showsColon } from "../write/rst/text.js";

/** An element as plain data. Text stays apart from tags, so nothing in a document can become markup. */
export interface Element {
  tag: string;
  attributes: Record<string, string | number>;
  children: Content[];
}

export type Content = Element | string;

const DEEPEST_HEADING = 6;

const element = (tag: string, attributes: Element["attributes"], children: Content[]): Element => ({
  tag,
  attributes,
  children,
});
const markerOf = (text: string): Element => element("span", { class: "marker" }, [text]);
const link = (address: string, text: string): Element =>
  element("span", { class: "link", title: address }, [text]);

function withAddresses(text: string): Content[] {
  const contents: Content[] = [];
  let at = 0;
  eachMatch(URL, text, ({ 0: url, index }) => {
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

function renderInline(inline: Inline): Content[] {
  switch (inline.kind) {
    case "text":
      return withAddresses(inline.text);
    case "citation":
      return [element("span", { class: "link" }, [`[${inline.label}]`])];
    case "reference":
      return [link(nameOf(inline.target), inline.text)];
    case "link":
      return [link(inline.address, inline.text.trimEnd() || inline.address)];
    default:
      return [element(inline.kind === "emphasis" ? "em" : inline.kind, {}, [inline.text])];
  }
}

function renderProse(tag: string, { inlines }: Prose, line: number): Element {
  return element(tag, { class: "prose", "data-line": line }, inlines.flatMap(renderInline));
}

/** A lead-in shows one colon, whether it had none or two. */
function asLeadIn(paragraph: Element, { text }: Prose): Element {
  const last = paragraph.children.at(-1);
  if (!text.endsWith(":")) return { ...paragraph, children: [...paragraph.children, ":"] };
  return text.endsWith("::") && typeof last === "string"
    ? { ...paragraph, children: paragraph.children.with(-1, last.slice(0, -1)) }
    : paragraph;
}

function renderItem(item: Item): Element {
  const { children, first } = item;
  return element("li", { "data-line": first }, [
    markerOf(enumeratorOf(item) ?? "•"),
    ...renderWithin(children),
  ]);
}

function renderTable({ rows, hasHead, first }: Table): Element {
  const cellsOf = (cells: Block[][], at: number): Element[] =>
    cells.map((cell) => element(hasHead && at === 0 ? "th" : "td", {}, renderWithin(cell)));
  const table = element(
    "table",
    {},
    rows.map(({ cells }, at) => element("tr", {}, cellsOf(cells, at))),
  );
  return element("div", { class: "table", "data-line": first }, [table]);
}

/** A block as docutils would show it. `next` is the block below, which it may lead into. */
export function renderBlock(block: Block, next: Block | undefined): Element {
  const at = { "data-line": block.first };
  switch (block.kind) {
    case "title":
      return renderProse(
        `h${Math.min(block.level + 1, DEEPEST_HEADING)}`,
        block.prose,
        block.first,
      );
    case "paragraph": {
      const paragraph = renderProse("p", block.prose, block.first);
      return next?.kind === "literal" && showsColon(block)
        ? asLeadIn(paragraph, block.prose)
        : paragraph;
    }
    case "literal":
      return element("div", { class: "literal", ...at }, [
        element("pre", {}, [verbatimText(block)]),
      ]);
    case "comment":
      return element("div", { class: "comment" }, ["A comment, which readers do not see"]);
    case "quote":
      return element("blockquote", at, renderWithin(block.children));
    case "lines":
      return element("div", { class: "lines" }, renderWithin(block.children));
    case "list":
      return element("ul", at, block.items.map(renderItem));
    case "definition":
      return element("dl", at, [
        renderProse("dt", block.prose, block.first),
        element("dd", {}, renderWithin(block.children)),
      ]);
    case "note":
      return element("aside", at, [markerOf(`[${block.label}]`), ...renderWithin(block.children)]);
    case "table":
      return renderTable(block);
    case "transition":
      return element("div", at, [element("hr", {}, [])]);
  }
}

function renderWithin(inside: Block[]): Element[] {
  return withoutOpeningQuotes(inside).map((block, at, blocks) =>
    renderBlock(block, blocks[at + 1]),
  );
}

function renderFields(fields: [name: string, value: Content[]][]): Element {
  const rows = fields.flatMap(([name, value]) => [
    element("span", { class: "name" }, [name]),
    element("span", {}, value),
  ]);
  return element("div", { class: "header" }, rows);
}

export function renderHeader(fields: Field[]): Element {
  return renderFields(fields.map(({ name, lines }) => [name, [lines.join(" ").trim()]]));
}

/** Its words are the header's, which no correction changes, so they are not marked as prose. */
export function renderMasthead({ title, fields }: Masthead): Element[] {
  const shown = renderFields(
    fields.map(({ name, prose }) => [name, prose.inlines.flatMap(renderInline)]),
  );
  return [...(title ? [element("h1", {}, [title.prose.text])] : []), ...(fields[0] ? [shown] : [])];
}
