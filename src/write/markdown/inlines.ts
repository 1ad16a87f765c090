import type { Link, PhrasingContent, Text } from "mdast";
import type { Unsafe } from "mdast-util-to-markdown";
import { type Inline, textOf } from "../../document.js";
import { URL } from "../../rst/urls.js";
import { eachMatch } from "../../text/matches.js";
import type { Anchors } from "./anchors.js";
import { LOOSE_BRACKETS, unsafeIn } from "./unsafe.js";

declare module "mdast" {
  interface TextData {
    /** What is to be escaped in it. */
    unsafe?: Unsafe[];
  }
}

const MAIL_ADDRESS =
  /(?<![\w.+:/@-])[\w.+-]+@[A-Za-z\d][A-Za-z\d-]*(?:\.[A-Za-z\d-]*[A-Za-z\d])+(?![\w@])/;
/** GitHub links a bare `www.` address itself, unless a mark in it would need a backslash. */
const MARKED_HOST = /(?<![\w./])www\.[^\s<>`()[\]]*(?:[*~$]|\W_)[^\s<>`()[\]]*[\w/]/;
const ADDRESS = new RegExp(`(${URL.source})|(${MAIL_ADDRESS.source})|${MARKED_HOST.source}`, "g");
const MAY_HAVE_ADDRESS = /:\/\/|@|www\./;
const PAIRED_BRACKETS = /^[^[\]]*(?:\[[^[\]]*\][^[\]]*)*$/;

const text = (value: string): Text => ({ type: "text", value });
const link = (url: string, child: PhrasingContent): Link => ({
  type: "link",
  url,
  children: [child],
});

function addressNode({ 0: value, 1: url, 2: mail }: RegExpExecArray): Link {
  if (url || mail) return link(url ?? `mailto:${mail}`, text(value));
  return link(`http://${value}`, { type: "inlineCode", value });
}

/** An address stands between `<` and `>`, where it needs no escapes and every renderer links it. */
function withAddresses(value: string): PhrasingContent[] {
  if (!MAY_HAVE_ADDRESS.test(value)) return [text(value)];
  const nodes: PhrasingContent[] = [];
  let at = 0;
  eachMatch(ADDRESS, value, (match) => {
    nodes.push(text(value.slice(at, match.index)), addressNode(match));
    at = match.index + match[0].length;
  });
  return [...nodes, text(value.slice(at))];
}

function nodesOf(inline: Inline, anchors: Anchors): PhrasingContent[] {
  switch (inline.kind) {
    case "text":
      return withAddresses(inline.text);
    case "code":
      return [{ type: "inlineCode", value: inline.text }];
    case "emphasis":
    case "strong":
      return [{ type: inline.kind, children: [text(inline.text)] }];
    case "link":
      return [link(inline.address, text(inline.text.trim() || inline.address))];
    case "citation":
      return [link(`#${anchors.ofNote(inline.label)}`, text(textOf(inline)))];
    case "reference":
      return [link(anchors.addressOf(inline.target), text(inline.text))];
  }
}

/** The library sees one text at a time, so texts that touch become one. */
export function phrasing(inlines: Inline[], anchors: Anchors): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  for (const node of inlines.flatMap((inline) => nodesOf(inline, anchors))) {
    const last = nodes.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else if (node.type !== "text" || node.value !== "") nodes.push(node);
  }
  return nodes;
}

function isAutolink({ url, children: [words] }: Link): boolean {
  return words?.type === "text" && (url === words.value || url === `mailto:${words.value}`);
}

/** Stands for an address or an anchor, of which only the closing bracket can pair with anything. */
const OPAQUE = "(x>";

function sketchOf(node: PhrasingContent): string {
  switch (node.type) {
    case "text":
      return node.value;
    case "break":
      return "\n";
    case "inlineCode":
      return node.value.includes(">") ? "`>`" : "`x`";
    case "link":
      return isAutolink(node) ? OPAQUE : `[${sketch(node.children)}] `;
    default:
      return "children" in node ? `*${sketch(node.children)}*` : OPAQUE;
  }
}

/** Nodes much as they would be written with no escapes, less the marks within code. */
function sketch(nodes: PhrasingContent[]): string {
  return nodes.map(sketchOf).join("");
}

function markTexts(nodes: PhrasingContent[], unsafe: Unsafe[]): void {
  for (const node of nodes) {
    if (node.type === "text") node.data = { unsafe };
    if (!("children" in node) || (node.type === "link" && isAutolink(node))) continue;
    const hasLooseBracket = node.type === "link" && !PAIRED_BRACKETS.test(sketch(node.children));
    markTexts(node.children, hasLooseBracket ? [...unsafe, ...LOOSE_BRACKETS] : unsafe);
  }
}

/** The nodes of one whole passage, with what is to be escaped in its texts. */
export function passage(nodes: PhrasingContent[]): PhrasingContent[] {
  markTexts(nodes, unsafeIn(sketch(nodes)));
  return nodes;
}
