import type { Root, Text } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { defaultHandlers, type Handle, type Options, toMarkdown } from "mdast-util-to-markdown";
import { displayWidth } from "../../text/width.js";
import type { Written } from "../written.js";
import { type Leaf, traced } from "./origins.js";
import { OUTSIDE_TEXT } from "./unsafe.js";

/** A longer cell juts out of its column, so that one paragraph does not pad every row. */
const WIDEST_PADDED_CELL = 40;

const GFM = gfmToMarkdown({
  stringLength: (cell) => Math.min(displayWidth(cell), WIDEST_PADDED_CELL),
});
const STYLE: Options = { bullet: "-", bulletOther: "*", rule: "-", extensions: [GFM] };
const LEAF_HANDLERS: Record<string, Handle | undefined> = {
  paragraph: defaultHandlers.paragraph,
  heading: defaultHandlers.heading,
  code: defaultHandlers.code,
  html: defaultHandlers.html,
  thematicBreak: defaultHandlers.thematicBreak,
  table: GFM.extensions?.find(({ handlers }) => handlers?.table)?.handlers?.table,
};

const root: Handle = (node: Root, parent, state, info) => {
  state.unsafe = OUTSIDE_TEXT;
  return defaultHandlers.root(node, parent, state, info);
};

/** Each text is escaped by the rows that hold in its passage: see unsafe.ts. */
const text: Handle = (node: Text, parent, state, info) => {
  state.unsafe = node.data?.unsafe ?? [];
  const written = defaultHandlers.text(node, parent, state, info);
  state.unsafe = OUTSIDE_TEXT;
  return written;
};

/** Has the library write the tree, and notes the text of each node that knows its source lines. */
export function serialise(tree: Root): Written {
  const leaves: Leaf[] = [];
  const noting: Handle = (node, parent, state, info) => {
    const written = LEAF_HANDLERS[node.type]?.(node, parent, state, info) ?? "";
    if (node.data?.origins) leaves.push({ node, text: written });
    return written;
  };
  const handlers = Object.fromEntries(Object.keys(LEAF_HANDLERS).map((type) => [type, noting]));
  return traced(toMarkdown(tree, { ...STYLE, handlers: { ...handlers, root, text } }), leaves);
}
