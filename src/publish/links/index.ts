import { type Block, type Masthead, type Prose, textOf, walk } from "../../document.js";
import { checkCount } from "../../limits.js";
import type { Home } from "../archive.js";
import type { Identity } from "../identity.js";
import { linkContents } from "./contents.js";
import { DocumentFinder } from "./documents.js";
import { link, type Mention, searchableText } from "./mention.js";
import { SectionFinder, type SectionMention } from "./section-finder.js";
import { Outline } from "./title-finder.js";

function wholeText(blocks: Block[]): string {
  const texts: string[] = [];
  walk(blocks, (block) => {
    if ("prose" in block) texts.push(block.prose.text);
  });
  return texts.join("\n\n");
}

/** The label of a second note "[5]" would pass for a citation of the first: a wrong link. */
function unlinkOwnLabel(block: Block): void {
  if (block.kind !== "paragraph" || !block.hasOwnLabel) return;
  const { inlines } = block.prose;
  if (inlines[0]?.kind === "citation") inlines[0] = { kind: "text", text: textOf(inlines[0]) };
}

/** Makes links of the mentions of siblings, of public documents, and of the page's own sections. */
export function addLinks(
  masthead: Masthead,
  blocks: Block[],
  identity: Identity,
  home: Home,
): void {
  walk(blocks, unlinkOwnLabel);
  const documents = new DocumentFinder(identity, home, wholeText(blocks));
  for (const field of masthead.fields)
    link(field.prose, documents.inField(field, searchableText(field.prose)));

  const outline = new Outline(blocks);
  const entries = linkContents(blocks, outline);
  const sections = new SectionFinder(outline);
  const found: [Prose, Mention[], SectionMention[]][] = [];
  let borrowedUpTo = 0;
  let count = 0;
  walk(blocks, (block) => {
    if (block.kind === "quote" || block.kind === "note")
      borrowedUpTo = Math.max(borrowedUpTo, block.last);
    // A title is the text of links to its section, so it can hold none.
    if (block.kind === "title") return sections.enter(block);
    if (!("prose" in block) || entries.has(block)) return;
    const text = searchableText(block.prose);
    const toDocuments = documents.inText(text);
    const toSections = sections.find(text, block.first <= borrowedUpTo);
    count += toDocuments.length + toSections.length;
    checkCount("mentions of documents and sections", count, block.first);
    if (toDocuments[0] || toSections[0]) found.push([block.prose, toDocuments, toSections]);
  });
  for (const [prose, toDocuments, toSections] of found) {
    const trusted = toSections.filter(({ isSure }) => isSure || !sections.isAboutOtherText);
    link(prose, [...toDocuments, ...trusted]);
  }
}
