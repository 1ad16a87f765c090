import type { Html, Link, PhrasingContent, Text } from "mdast";
import type { Unsafe } from "mdast-util-to-markdown";
import { type Inline, textOf } from "../../document.js";
import { MAIL_ADDRESS, mayHaveAddress, WEB_ADDRESS, WEB_SCHEME } from "../../text/addresses.js";
import { eachMatch, matchAt } from "../../text/matches.js";
import type { Anchors } from "./heading-anchors.js";
import { LOOSE_BRACKETS, unsafeIn, WITHIN_STARS } from "./unsafe.js";

declare module "mdast" {
  interface TextData {
    /** What is to be escaped in it. */
    unsafe?: Unsafe[];
  }
}

/** What GitHub links by itself, besides those. Its link runs on to the next space. */
const BARE_ADDRESS = new RegExp(
  `(?<![A-Za-z\\d./])(?:www\\.|${WEB_SCHEME})[^\\s<>\`()[\\]]*[\\w/]`,
);
const LINKED_ADDRESS = new RegExp(
  `(${WEB_ADDRESS.source})|(${MAIL_ADDRESS.source})|${BARE_ADDRESS.source}`,
  "g",
);
const UP_TO_SPACE = /\S{1,2000}/y;
/** These may get a backslash, which GitHub would show as a part of its link. */
const MAY_BE_ESCAPED = /[*~$<|\\`]|\W_|\]\(|&#?\w+;/;
/** The semicolon of an entity. */
const END_OF_ENTITY = /(?<=&#?\w{1,32});/g;
/** GitHub decodes an entity there, and MkDocs reads an escape or a link. */
const MISREAD_IN_ANGLES = /&#?\w{1,32};|\\|\]\(/;
/** Browsers allow it, and Python does not. */
const BRACKET_IN_USER = /^[^/]*\/\/[^/]*[[\]][^/]*@/;
/** MkDocs reads HTML first, so also within backticks. These make it lose its place, or never end. */
const UNFINISHED_HTML = /<!--(?!.*-->)|<\/>|&#(?!\d+;|x[\da-f]+;)/i;
const MARKUP_CHARACTER = /[|*_`<&\\[~$@:]/g;
const PAIRED_BRACKETS = /^[^[\]]*(?:\[[^[\]]*\][^[\]]*)*$/;

const text = (value: string): Text => ({ type: "text", value });
const link = (url: string, child: PhrasingContent): Link => ({
  type: "link",
  url,
  children: [child],
});

export function codeAsHtml(value: string): Html {
  const escaped = value.replace(MARKUP_CHARACTER, (mark) => `&#${mark.charCodeAt(0)};`);
  return { type: "html", value: `<code>${escaped.replaceAll("\n", " ")}</code>` };
}

function code(value: string): PhrasingContent {
  return UNFINISHED_HTML.test(value) ? codeAsHtml(value) : { type: "inlineCode", value };
}

/** "http://[id]:9999/" and "http://host:port/" are patterns. A link to one would stop MkDocs. */
function isValid(url: string): boolean {
  return URL.canParse(url) && !BRACKET_IN_USER.test(url) && !UNFINISHED_HTML.test(url);
}

/** As code, an address shows as it was typed, whatever it holds. */
function addressAsCode(value: string): PhrasingContent {
  const url = value.startsWith("www.") ? `http://${value}` : value;
  return isValid(url) ? link(url.replace(END_OF_ENTITY, "%3B"), code(value)) : code(value);
}

/** Gives nothing for an address that can be left to GitHub. `isFollowed` is of the whole text. */
function addressNode(match: RegExpExecArray, isFollowed: boolean): PhrasingContent | undefined {
  const { 0: value, 1: url, 2: mail, index, input } = match;
  if (mail) return link(`mailto:${mail}`, text(value));
  if (url)
    return isValid(url) && !MISREAD_IN_ANGLES.test(url)
      ? link(url, text(value))
      : addressAsCode(value);
  const run = matchAt(UP_TO_SPACE, input, index) ?? "";
  const touchesMarkup = isFollowed && index + run.length === input.length;
  return touchesMarkup || MAY_BE_ESCAPED.test(run) ? addressAsCode(value) : undefined;
}

/** An address stands between `<` and `>`, where it needs no escapes and every renderer links it. */
function withAddresses(value: string, isFollowed: boolean): PhrasingContent[] {
  if (!mayHaveAddress(value)) return [text(value)];
  const nodes: PhrasingContent[] = [];
  let at = 0;
  eachMatch(LINKED_ADDRESS, value, (match) => {
    const node = addressNode(match, isFollowed);
    if (!node) return;
    nodes.push(text(value.slice(at, match.index)), node);
    at = match.index + match[0].length;
  });
  return [...nodes, text(value.slice(at))];
}

function typedLink(words: string, address: string): PhrasingContent[] {
  const isRelative = !address.includes("://");
  if (isRelative || isValid(address)) return [link(address, text(words || address))];
  return [text(words && `${words} `), code(`<${address}>`)];
}

function nodesOf(inline: Inline, isFollowed: boolean, anchors: Anchors): PhrasingContent[] {
  switch (inline.kind) {
    case "text":
      return withAddresses(inline.text, isFollowed);
    case "code":
      return [code(inline.text)];
    case "emphasis":
    case "strong":
      return [{ type: inline.kind, children: [text(inline.text)] }];
    case "link":
      return typedLink(inline.text.trim(), inline.address);
    case "citation":
      return [link(`#${anchors.ofNote(inline.label)}`, text(textOf(inline)))];
    case "reference":
      return [link(anchors.addressOf(inline.target), text(inline.text))];
  }
}

/** The library sees one text at a time, so texts that touch become one. */
export function phrasing(inlines: Inline[], anchors: Anchors): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  const pieces = inlines.flatMap((inline, at) => nodesOf(inline, at + 1 < inlines.length, anchors));
  for (const node of pieces) {
    const last = nodes.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else if (node.type !== "text" || node.value !== "") nodes.push(node);
  }
  return nodes;
}

function isAutolink({ url, children: [words] }: Link): boolean {
  return words?.type === "text" && (url === words.value || url === `mailto:${words.value}`);
}

/** Stands for an address or an anchor, which can pair with nothing. */
const OPAQUE = "(x)";

function sketchOf(node: PhrasingContent): string {
  switch (node.type) {
    case "text":
      return node.value;
    case "break":
      return "\n";
    case "inlineCode":
      return "`x`";
    case "link":
      return isAutolink(node) ? OPAQUE : `[${sketch(node.children)}])`;
    default:
      return "children" in node ? `*${sketch(node.children)}*` : OPAQUE;
  }
}

/** Nodes much as they would be written with no escapes, less the marks within code. */
function sketch(nodes: PhrasingContent[]): string {
  return nodes.map(sketchOf).join("");
}

/** What is to be escaped within a node, beyond what its passage calls for. */
function unsafeWithin(node: PhrasingContent): Unsafe[] {
  if (node.type === "strong" || node.type === "emphasis") return WITHIN_STARS;
  const hasLooseBracket = node.type === "link" && !PAIRED_BRACKETS.test(sketch(node.children));
  return hasLooseBracket ? LOOSE_BRACKETS : [];
}

function markTexts(nodes: PhrasingContent[], unsafe: Unsafe[]): void {
  for (const node of nodes) {
    if (node.type === "text") node.data = { unsafe };
    if (!("children" in node) || (node.type === "link" && isAutolink(node))) continue;
    markTexts(node.children, [...unsafe, ...unsafeWithin(node)]);
  }
}

/** The nodes of one whole passage, with what is to be escaped in its texts. */
export function passage(nodes: PhrasingContent[]): PhrasingContent[] {
  markTexts(nodes, unsafeIn(sketch(nodes)));
  return nodes;
}
