import {
  type Block,
  type Definition,
  enumeratorOf,
  type Item,
  type Note,
  type Table,
  verbatimText,
} from "../../document.js";
import { numberOf } from "../../write/markdown/blocks.js";
import { partsOf } from "../../write/markdown/table.js";
import { withoutOpeningQuotes } from "../../write/rst/blocks.js";
import { type Element, element } from "./element.js";
import type { Manner } from "./manner.js";
import { labelText, renderLeadIn, renderProse } from "./prose.js";

const DEEPEST_HEADING = 6;
/** A browser would stop at every box that scrolls, on the way from a block to its panel. */
const NO_TAB_STOP = { tabindex: -1 };

/** An item's number, or else a bullet. */
export function markerOf(count: string | undefined): Element {
  return element("span", { class: "marker" }, [count ?? "•"]);
}

/** It stands outside the prose, whose words are counted. */
const labelOf = (text: string): Element => element("span", { class: "run-in" }, [text]);

function renderWithin(inside: Block[], manner: Manner): Element[] {
  const blocks = manner.isMarkdown ? inside : withoutOpeningQuotes(inside);
  return blocks.map((block, at) => renderBlock(block, blocks[at + 1], manner));
}

/** Markdown counts only with numbers, so there a letter follows a bullet. */
function markersOf(item: Item, { isMarkdown }: Manner): Element[] {
  const count = enumeratorOf(item);
  if (!isMarkdown || count === undefined) return [markerOf(count)];
  const number = numberOf(item);
  return number === undefined ? [markerOf(undefined), labelOf(count)] : [markerOf(`${number}.`)];
}

function renderItem(item: Item, manner: Manner): Element {
  const children = [...markersOf(item, manner), ...renderWithin(item.children, manner)];
  return element("li", { "data-line": item.first }, children);
}

/** In Markdown a term is an item in bold. */
function renderDefinition(block: Definition, manner: Manner): Element {
  const at = { "data-line": block.first };
  const term = renderProse("dt", block, manner);
  const meaning = element("dd", {}, renderWithin(block.children, manner));
  if (!manner.isMarkdown) return element("dl", at, [term, meaning]);
  return element("dl", { class: "bulleted", ...at }, [markerOf(undefined), term, meaning]);
}

function renderNote({ label, children, first }: Note, manner: Manner): Element {
  const at = { "data-line": first };
  const shown = labelText(label, manner);
  const inside = renderWithin(children, manner);
  if (manner.isFootnote(label)) return element("aside", at, [markerOf(shown), ...inside]);
  return element("div", at, [labelOf(shown), ...inside]);
}

function renderRow(cells: Block[][], isHead: boolean, manner: Manner): Element {
  const tag = isHead ? "th" : "td";
  return element(
    "tr",
    {},
    cells.map((cell) => element(tag, {}, renderWithin(cell, manner))),
  );
}

/** Each table has a heading row, if only an empty one, and a cell holds just one paragraph. */
function renderMarkdownTable(table: Table, manner: Manner): Element[] {
  const shown: Element[] = [];
  for (const part of partsOf(table)) {
    if ("kind" in part) {
      shown.push(renderBlock(part, undefined, manner));
      continue;
    }
    const cells = part.cells.map((cell) => (cell ? [cell] : []));
    const open = shown.at(-1);
    if (open?.tag === "table") open.children.push(renderRow(cells, false, manner));
    else if (table.hasHead && !open)
      shown.push(element("table", {}, [renderRow(cells, true, manner)]));
    else {
      const blanks = cells.map(() => []);
      const rows = [renderRow(blanks, true, manner), renderRow(cells, false, manner)];
      shown.push(element("table", {}, rows));
    }
  }
  return shown;
}

function renderTable(table: Table, manner: Manner): Element[] {
  if (manner.isMarkdown) return renderMarkdownTable(table, manner);
  const rows = table.rows.map(({ cells }, at) =>
    renderRow(cells, table.hasHead && at === 0, manner),
  );
  return [element("table", {}, rows)];
}

/** A block as its style will show it. `next` is the block below, which it may lead into. */
export function renderBlock(block: Block, next: Block | undefined, manner: Manner): Element {
  const at = { "data-line": block.first };
  switch (block.kind) {
    case "title":
      return renderProse(`h${Math.min(block.level + 1, DEEPEST_HEADING)}`, block, manner);
    case "paragraph":
      return next?.kind === "literal"
        ? renderLeadIn(block, manner)
        : renderProse("p", block, manner);
    case "literal":
      return element("div", { class: "literal", ...at }, [
        element("pre", NO_TAB_STOP, [verbatimText(block)]),
      ]);
    case "comment":
      return element("div", { class: "comment" }, ["A comment, which readers do not see"]);
    case "quote":
      return element("blockquote", at, renderWithin(block.children, manner));
    case "lines":
      return element("div", { class: "lines" }, renderWithin(block.children, manner));
    case "list":
      return element(
        "ul",
        at,
        block.items.map((item) => renderItem(item, manner)),
      );
    case "definition":
      return renderDefinition(block, manner);
    case "note":
      return renderNote(block, manner);
    case "table":
      return element("div", { class: "table", ...at, ...NO_TAB_STOP }, renderTable(block, manner));
    case "transition":
      return element("div", at, [element("hr", {}, [])]);
  }
}
