import type { Block, Document, Masthead } from "../../document.js";
import { HEADER_FIELD } from "../../rst/syntax.js";
import type { Written } from "../written.js";
import { writeBlock } from "./blocks.js";
import { writeField, writeMasthead } from "./header.js";
import { Page } from "./page.js";
import { SphinxLinks } from "./sphinx.js";
import { DEEPEST_TITLE, writeTitle } from "./text.js";

function blankLinesAbove(block: Block): number {
  if (block.kind === "title") return block.level === 1 ? 2 : 1;
  return block.kind === "comment" ? Math.max(block.lines[0]?.gap ?? 1, 1) : 1;
}

/**
 * A field list would take in an indented block below it, and the PEP tools would read a first line
 * that looks like a field as a header. An empty comment fences such a block off.
 */
function fenceOffFields(page: Page, starts: number[], masthead: Masthead | undefined): number[] {
  const [start] = starts;
  if (start === undefined) return starts;
  const opening = page.lines[start] ?? "";
  const isBelowFields = masthead !== undefined && masthead.fields.length > 0;
  const isTakenIn = start === 0 ? HEADER_FIELD.test(opening) : isBelowFields && opening[0] === " ";
  if (!isTakenIn) return starts;
  const origin = page.origins[start] ?? 1;
  page.lines.splice(start, 0, "..", "");
  page.origins.splice(start, 0, origin, origin);
  return starts.map((line) => line + 2);
}

export function write({ header, masthead, addedTitle, blocks }: Document): Written {
  const page = new Page(masthead && new SphinxLinks(masthead.name, blocks));
  const starts: number[] = [];
  let level = 0;
  for (const field of header) writeField(field, page);
  if (masthead) writeMasthead(masthead, page);
  if (addedTitle) writeTitle(addedTitle, 0, page);
  blocks.forEach((block, index) => {
    if (page.lines.length > 0) page.skip(blankLinesAbove(block));
    starts.push(page.lines.length);
    if (block.kind === "title") {
      level = Math.min(block.level, level + 1, DEEPEST_TITLE);
      writeTitle(block, level, page);
    } else {
      writeBlock(blocks, index, page);
    }
  });
  return {
    starts: fenceOffFields(page, starts, masthead),
    lines: page.lines,
    origins: page.origins,
  };
}
