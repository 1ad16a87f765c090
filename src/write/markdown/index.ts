import type * as mdast from "mdast";
import type { Document, Masthead, ShownField } from "../../document.js";
import type { Written } from "../written.js";
import { blockNodes, heading, listItem, paragraph } from "./blocks.js";
import { Anchors } from "./heading-anchors.js";
import { phrasing } from "./inlines.js";
import { serialise } from "./serialise.js";

function fieldItem(field: ShownField, anchors: Anchors): mdast.ListItem {
  const name = { kind: "strong", text: `${field.name}:` } as const;
  const inlines = [name, { kind: "text", text: " " } as const, ...field.prose.inlines];
  return listItem([paragraph(phrasing(inlines, anchors), field)], field.first);
}

/** The fields are a list. mdBook would show front matter as text. */
function mastheadNodes({ title, fields }: Masthead, anchors: Anchors): mdast.BlockContent[] {
  const children = fields.map((field) => fieldItem(field, anchors));
  const list: mdast.List = { type: "list", spread: false, children };
  return [...(title ? [heading(title, anchors)] : []), ...(fields.length > 0 ? [list] : [])];
}

function markOpening(node: mdast.Nodes | undefined): void {
  if (node?.data?.origins) node.data.opensBlock = true;
  else if (node && "children" in node) markOpening(node.children[0]);
}

export function writeMarkdown(document: Document): Written {
  const { masthead, blocks } = document;
  const anchors = new Anchors(document);
  const top = masthead ? mastheadNodes(masthead, anchors) : [];
  return serialise({
    type: "root",
    children: top.concat(blockNodes(blocks, anchors, markOpening)),
  });
}
