import type { Root, Text } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { defaultHandlers, type Handle, type Options, toMarkdown } from "mdast-util-to-markdown";
import { displayWidth } from "../../text/width.js";
import type { Written } from "../written.js";
import { writeItem } from "./list-item.js";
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

/** MkDocs would show a backslash before these, so they become character references. */
const NOT_BY_BACKSLASH = [..."<&~$=:"];
const CHARACTER_REFERENCE = /&#x\w+;/g;
const SPELLINGS: Record<string, string> = {
  "&#x3C;": "&lt;",
  "&#x26;": "&amp;",
  // GitHub looks for formulas after it has read the escapes, and its docs prescribe this.
  "&#x24;": "<span>$</span>",
};

const root: Handle = (node: Root, parent, state, info) => {
  state.unsafe = OUTSIDE_TEXT;
  return defaultHandlers.root(node, parent, state, info);
};

/** Each text is escaped by the rows that hold in its passage: see unsafe.ts. */
const text: Handle = (node: Text, parent, state, info) => {
  state.unsafe = node.data?.unsafe ?? [];
  const surroundings = { ...info, encode: NOT_BY_BACKSLASH };
  const written = defaultHandlers.text(node, parent, state, surroundings);
  state.unsafe = OUTSIDE_TEXT;
  return written.replace(CHARACTER_REFERENCE, (reference) => SPELLINGS[reference] ?? reference);
};

/** MkDocs shows a backslash at the end of a line, and editors strip two spaces there. */
const lineBreak: Handle = () => "<br>\n";

/** Has the library write the tree, and notes the text of each node that knows its source lines. */
export function serialise(tree: Root): Written {
  const leaves: Leaf[] = [];
  const noting: Handle = (node, parent, state, info) => {
    const written = LEAF_HANDLERS[node.type]?.(node, parent, state, info) ?? "";
    if (node.data?.origins) leaves.push({ node, text: written });
    return written;
  };
  const handlers = Object.fromEntries(Object.keys(LEAF_HANDLERS).map((type) => [type, noting]));
  return traced(
    toMarkdown(tree, {
      ...STYLE,
      handlers: { ...handlers, root, text, break: lineBreak, listItem: writeItem },
    }),
    leaves,
  );
}
