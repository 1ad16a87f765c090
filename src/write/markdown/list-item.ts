import type { ListItem } from "mdast";
import type { Handle } from "mdast-util-to-markdown";

/** MkDocs takes a block for part of an item only at this indent. GitHub allows it too. */
const NESTED_INDENT = 4;

/**
 * The library would indent all of an item alike, and so pad its marker: "-   Tea". Here the first
 * paragraph hangs under its own text, and only the blocks below it stand four columns in.
 */
export const writeItem: Handle = (node: ListItem, parent, state, info) => {
  const isCounted = parent?.type === "list" && parent.ordered;
  const count = isCounted ? (parent.start ?? 1) + (state.indexStack.at(-1) ?? 0) : "";
  const marker = `${count}${state.bulletCurrent} `;
  const exit = state.enter("listItem");
  const [opening = "", nested = ""] = [node.children.slice(0, 1), node.children.slice(1)].map(
    (children) => state.containerFlow({ ...node, children }, info),
  );
  exit();
  const indented = (text: string, width: number): string =>
    state.indentLines(text, (line, _, isBlank) => (isBlank ? line : " ".repeat(width) + line));
  const head = marker + indented(opening, marker.length).slice(marker.length);
  if (nested === "") return head;
  return (
    head + (node.spread ? "\n\n" : "\n") + indented(nested, Math.max(marker.length, NESTED_INDENT))
  );
};
