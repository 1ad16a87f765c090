import {
  type Block,
  enumeratorOf,
  type Item,
  type List,
  type Note,
  type Transition,
  verbatim,
  withLabel,
} from "../../document.js";
import { isNumber, shownLabel } from "../../text/labels.js";
import type { Page } from "./page.js";
import { writeTable } from "./table.js";
import {
  canLeadIn,
  writeComment,
  writeLabel,
  writeLineBlock,
  writeLiteral,
  writeParagraph,
  writeTerm,
} from "./text.js";

const BLOCK_INDENT = "    ";
const NOTE_INDENT = "   ";
/** A label longer than this would push the text too far right to hang from it. */
const LONGEST_HANGING_LABEL = 12;
const TRANSITION = "----";
const BULLETS = new Set(["-", "*", "+"]);
const COUNT_IN_MARKER = /\w+/;

function markerOf(item: Item, { isSchedule }: List): string {
  const bullet = BULLETS.has(item.marker) ? item.marker : "-";
  return enumeratorOf(item) ?? (isSchedule ? "*" : bullet);
}

/** docutils takes an enumerator directly below another only if it is the very next one. */
function canTouch(above: Item, item: Item, list: List): boolean {
  if (above.children.length !== 1 || above.children[0]?.kind !== "paragraph") return false;
  const [from, to, start] = [above, item, list.items[0] ?? item].map(
    (each) => COUNT_IN_MARKER.exec(markerOf(each, list))?.[0],
  );
  if (from === undefined || to === undefined) return markerOf(above, list) === markerOf(item, list);
  if (isNumber(from)) return String(Number(from) + 1) === to;
  const isNextLetter = to === String.fromCharCode(from.charCodeAt(0) + 1);
  // After "i", docutils expects "ii".
  return start?.toLowerCase() === "a" && isNextLetter && from.toLowerCase() !== "i";
}

function writeList(list: List, page: Page): void {
  list.items.forEach((item, index) => {
    const above = list.items[index - 1];
    if (above && !(item.tight && canTouch(above, item, list))) page.skip();
    page.hang(`${markerOf(item, list)} `, () => writeBlocks(item.children, page));
  });
}

/** reST allows a transition only between two blocks of a section. Elsewhere the rule is shown. */
function writeTransition(blocks: Block[], index: number, { rule }: Transition, page: Page): void {
  const above = blocks[index - 1]?.kind ?? "title";
  const opensSection = above === "title" || above === "transition";
  const isAllowed = !page.isIndented && !opensSection && index < blocks.length - 1;
  if (isAllowed) page.add(TRANSITION, rule.number);
  else writeLiteral(verbatim("literal", [rule]), false, page);
}

function writeNote({ label, children, first }: Note, page: Page): void {
  const marker = `.. [${label}] `;
  const [opening] = children;
  // docutils takes a note's margin from the lines below its first, so one of them has to stand at that margin.
  const showsMargin =
    opening?.kind === "paragraph" && (opening.prose.text.includes("\n") || children.length === 1);
  if (showsMargin || (opening?.kind === "paragraph" && children[1]?.kind === "paragraph")) {
    const indent = label.length > LONGEST_HANGING_LABEL ? NOTE_INDENT.length : marker.length;
    page.hang(marker, () => writeBlocks(children, page), indent);
  } else {
    page.add(marker.trimEnd(), first);
    page.hang(NOTE_INDENT, () => writeBlocks(children, page));
  }
}

function writeAsParagraph(note: Note, page: Page): void {
  writeLabel(page.links?.labelOfNote(note.label), note.first, page);
  writeBlocks(
    withLabel(shownLabel(note.label), withoutOpeningQuotes(note.children), note.first),
    page,
  );
}

/** Whether an indented block below this one would be read as more of it. */
function swallowsIndent(block: Block): boolean {
  return !["paragraph", "title", "table", "transition"].includes(block.kind);
}

function leadsIn(block: Block | undefined, next: Block | undefined): boolean {
  return next?.kind === "literal" && block?.kind === "paragraph" && canLeadIn(block);
}

export function writeBlock(blocks: Block[], index: number, page: Page, isInQuote = false): void {
  const above = blocks[index - 1];
  const block = blocks[index];
  const next = blocks[index + 1];
  const around = { isOverIndent: next?.kind === "quote", isLateInQuote: isInQuote && index > 0 };
  switch (block?.kind) {
    case "paragraph":
      writeParagraph(block, { ...around, leadsIn: leadsIn(block, next) }, page);
      break;
    case "literal":
      writeLiteral(block, leadsIn(above, block), page);
      break;
    case "comment":
      writeComment(block, page);
      break;
    case "lines":
      writeLineBlock(block, page);
      break;
    case "list":
      writeList(block, page);
      break;
    case "note":
      if (page.links?.isFootnote(block.label) === false) writeAsParagraph(block, page);
      else writeNote(block, page);
      break;
    case "table":
      writeTable(block, page, writeBlocks);
      break;
    case "transition":
      writeTransition(blocks, index, block, page);
      break;
    case "definition":
      writeTerm(block, around, page);
      page.hang(BLOCK_INDENT, () => writeBlocks(block.children, page));
      break;
    case "quote":
      if (above && swallowsIndent(above)) {
        page.add("..", block.first);
        page.skip();
      }
      page.hang(BLOCK_INDENT, () => writeBlocks(block.children, page, true));
      break;
  }
}

/** A quotation that opens another block has no margin to stand out from. */
export function withoutOpeningQuotes(inside: Block[]): Block[] {
  let blocks = inside;
  while (blocks[0]?.kind === "quote") blocks = blocks[0].children.concat(blocks.slice(1));
  return blocks;
}

function writeBlocks(inside: Block[], page: Page, isInQuote = false): void {
  const blocks = withoutOpeningQuotes(inside);
  for (let index = 0; index < blocks.length; index++) {
    if (index > 0) page.skip();
    writeBlock(blocks, index, page, isInQuote);
  }
}
