import type * as mdast from "mdast";
import {
  type Block,
  type Definition,
  enumeratorOf,
  type Item,
  type Lines,
  type List,
  type Note,
  type Paragraph,
  type Span,
  type Title,
  type Verbatim,
  verbatimText,
  withLabel,
} from "../../document.js";
import { shownLabel } from "../../text/labels.js";
import type { Anchors } from "./heading-anchors.js";
import { passage, phrasing } from "./inlines.js";
import { linesOf } from "./origins.js";
import { tableNodes } from "./table.js";

type Node = mdast.BlockContent;

const HEADING_DEPTHS = [1, 2, 3, 4, 5, 6] as const;
/** The only markers that Markdown counts with. */
const PLAIN_NUMBER = /^(0|[1-9]\d*)[.)]$/;
/** A lead-in that was typed as in reST. */
const SECOND_COLON = /(?<=[^\s:]:):$/;
/** These would end a comment. */
const CLOSING_ARROW = /(?<=--!?)>/g;

export function paragraph(children: mdast.PhrasingContent[], span: Span): mdast.Paragraph {
  return { type: "paragraph", children: passage(children), data: { origins: linesOf(span) } };
}

const anchor = (id: string): mdast.Html => ({ type: "html", value: `<a id="${id}"></a>` });

/** Shows nothing. It parts two lists, or opens an item for a block that MkDocs would not see there. */
function spacer(line: number): mdast.Html {
  return { type: "html", value: "<!-- -->", data: { origins: [line] } };
}

export function heading(title: Title, anchors: Anchors): mdast.Heading {
  const children = passage(phrasing(title.prose.inlines, anchors));
  const id = anchors.writtenFor(title);
  if (id) children.unshift(anchor(id));
  const depth = HEADING_DEPTHS[title.level] ?? 6;
  return { type: "heading", depth, children, data: { origins: [title.first] } };
}

/** MkDocs loses its place where a list with blank lines is within one that has none. */
function staysTight(below: Node): boolean {
  const canFollowText = below.type === "list" && (below.start ?? 1) === 1;
  return canFollowText && !below.spread;
}

/** An item is tight if it is a paragraph, with at most one tight list below it. */
export function listItem(inside: Node[], line: number): mdast.ListItem {
  const children = inside[0]?.type === "paragraph" ? inside : [spacer(line), ...inside];
  const spread = children.length > 2 || !children.slice(1).every(staysTight);
  return { type: "listItem", spread, children };
}

function textParagraph(block: Paragraph, leadsIn: boolean, anchors: Anchors): mdast.Paragraph {
  const children = phrasing(block.prose.inlines, anchors);
  const last = children.at(-1);
  if (leadsIn && last?.type === "text") last.value = last.value.replace(SECOND_COLON, "");
  return paragraph(children, block);
}

/** The source line of each line between an opening mark and a closing one. */
function enclosedOrigins({ first, lines }: Verbatim): number[] {
  const inside = lines.flatMap(({ number, gap }, at) =>
    linesOf({ first: at === 0 ? number : number - gap, last: number }),
  );
  return [first, ...inside];
}

/** With no language, mdBook would guess one, and run the block as a test of Rust. */
function fenced(block: Verbatim): mdast.Code {
  const data = { origins: enclosedOrigins(block) };
  return { type: "code", lang: "text", value: verbatimText(block), data };
}

function comment(block: Verbatim): mdast.Html {
  const value = `<!--\n${verbatimText(block).replace(CLOSING_ARROW, "&gt;")}\n-->`;
  return { type: "html", value, data: { origins: enclosedOrigins(block) } };
}

function brokenLines(block: Lines, anchors: Anchors): mdast.Paragraph {
  const children = block.children.flatMap(({ prose }): mdast.PhrasingContent[] => [
    { type: "break" },
    ...phrasing(prose.inlines, anchors),
  ]);
  return paragraph(children.slice(1), block);
}

export function numberOf(item: Item): number | undefined {
  const digits = PLAIN_NUMBER.exec(enumeratorOf(item) ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Markdown would renumber a list, so a number that is not the next starts another. */
function lists({ items }: List, anchors: Anchors): mdast.List[] {
  const nodes: mdast.List[] = [];
  for (const item of items) {
    const number = numberOf(item);
    const label = number === undefined ? enumeratorOf(item) : undefined;
    const inside = label ? withLabel(label, item.children, item.first) : item.children;
    const node = listItem(blockNodes(inside, anchors), item.first);
    const open = nodes.at(-1);
    const next = open?.ordered ? (open.start ?? 1) + open.children.length : undefined;
    if (open && number === next) {
      open.spread ||= node.spread || !item.tight;
      open.children.push(node);
    } else {
      const ordered = number !== undefined;
      nodes.push({ type: "list", ordered, start: number, spread: node.spread, children: [node] });
    }
  }
  return nodes;
}

/** A term is an item in bold, over its explanation. */
function termList({ prose, first, children }: Definition, anchors: Anchors): mdast.List {
  const bold: mdast.Strong = { type: "strong", children: phrasing(prose.inlines, anchors) };
  const item = listItem(
    [paragraph([bold], { first, last: first }), ...blockNodes(children, anchors)],
    first,
  );
  return { type: "list", spread: true, children: [item] };
}

/** GitHub's footnotes would drop, move and renumber notes. */
function noteNodes(note: Note, anchors: Anchors): Node[] {
  const nodes = blockNodes(withLabel(shownLabel(note.label), note.children, note.first), anchors);
  const [opening] = nodes;
  const id = anchors.ofNote(note.label);
  if (id && opening?.type === "paragraph") opening.children.unshift(anchor(id));
  return nodes;
}

function nodesOf(block: Block, next: Block | undefined, anchors: Anchors): Node[] {
  switch (block.kind) {
    case "title":
      return [heading(block, anchors)];
    case "paragraph":
      return [textParagraph(block, next?.kind === "literal", anchors)];
    case "literal":
      return [fenced(block)];
    case "comment":
      return [comment(block)];
    case "quote":
      return [{ type: "blockquote", children: blockNodes(block.children, anchors) }];
    case "lines":
      return [brokenLines(block, anchors)];
    case "list":
      return lists(block, anchors);
    case "definition":
      return [termList(block, anchors)];
    case "note":
      return noteNodes(block, anchors);
    case "table":
      return tableNodes(block, anchors, blockNodes);
    case "transition":
      return [{ type: "thematicBreak", data: { origins: [block.first] } }];
  }
}

/** The library would count the second of two lists as "1)", which MkDocs does not know. */
function append(node: Node, nodes: Node[], line: number): void {
  const isCounted = (each: Node | undefined): boolean =>
    each?.type === "list" && each.ordered === true;
  if (isCounted(node) && isCounted(nodes.at(-1))) nodes.push(spacer(line));
  nodes.push(node);
}

/** `visit` is given the first node of each block. Terms in a row share one list. */
export function blockNodes(
  blocks: Block[],
  anchors: Anchors,
  visit?: (node: Node) => void,
): Node[] {
  const nodes: Node[] = [];
  blocks.forEach((block, at) => {
    const own = nodesOf(block, blocks[at + 1], anchors);
    const [first] = own;
    const open = nodes.at(-1);
    const followsTerm = block.kind === "definition" && blocks[at - 1]?.kind === "definition";
    if (first) visit?.(first);
    if (followsTerm && open?.type === "list" && first?.type === "list")
      open.children.push(...first.children);
    else for (const node of own) append(node, nodes, block.first);
  });
  return nodes;
}
