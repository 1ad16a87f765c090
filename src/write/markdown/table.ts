import type * as mdast from "mdast";
import type { Block, Inline, Paragraph, Table } from "../../document.js";
import type { Anchors } from "./heading-anchors.js";
import { codeAsHtml, passage, phrasing } from "./inlines.js";

type BlockNodes = (blocks: Block[], anchors: Anchors) => mdast.BlockContent[];

/** A row of paragraphs, or a block that no cell of Markdown can hold. */
type Part = { cells: (Paragraph | undefined)[]; line: number } | Block;

function onOneLine(inline: Inline): Inline {
  return "text" in inline ? { ...inline, text: inline.text.replaceAll("\n", " ") } : inline;
}

/** In the code of a cell, GitHub wants a backslash before a bar, and MkDocs would show it. */
function inCell(node: mdast.PhrasingContent): mdast.PhrasingContent {
  return node.type === "inlineCode" && node.value.includes("|") ? codeAsHtml(node.value) : node;
}

function rowNode(cells: (Paragraph | undefined)[], anchors: Anchors): mdast.TableRow {
  const children = cells.map((cell): mdast.TableCell => {
    const inlines = cell?.prose.inlines.map(onOneLine) ?? [];
    return { type: "tableCell", children: passage(phrasing(inlines, anchors)).map(inCell) };
  });
  return { type: "tableRow", children };
}

/** Each further paragraph of a last cell gets a row with nothing else in it, as in plain text. */
export function partsOf({ rows }: Table): Part[] {
  return rows.flatMap(({ cells, first }): Part[] => {
    const opening = cells.map(([block]) => (block?.kind === "paragraph" ? block : undefined));
    const further = cells.flatMap((blocks, column) => blocks.slice(opening[column] ? 1 : 0));
    const empty = cells.slice(1).map(() => undefined);
    const more = further.map((block) =>
      block.kind === "paragraph" ? { cells: [...empty, block], line: block.first } : block,
    );
    return [{ cells: opening, line: first }, ...more];
  });
}

/**
 * A table must have a heading row, so it gets an empty one if it has none. A list or a literal
 * block in a cell stands below its row, and the table goes on after it.
 */
export function tableNodes(
  table: Table,
  anchors: Anchors,
  blockNodes: BlockNodes,
): mdast.BlockContent[] {
  const nodes: mdast.BlockContent[] = [];
  for (const part of partsOf(table)) {
    const open = nodes.at(-1);
    if ("kind" in part) {
      nodes.push(...blockNodes([part], anchors));
      continue;
    }
    const { cells, line } = part;
    const row = rowNode(cells, anchors);
    if (open?.type === "table") {
      open.children.push(row);
      open.data?.origins?.push(line);
      continue;
    }
    const emptyRow = rowNode(
      Array.from(cells, () => undefined),
      anchors,
    );
    const children = table.hasHead && !open ? [row] : [emptyRow, row];
    // The rule below the heading row is a line too.
    nodes.push({ type: "table", children, data: { origins: [line, ...children.map(() => line)] } });
  }
  return nodes;
}
