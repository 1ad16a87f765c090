import type { Block, Document } from "../../document.js";
import { HEADER_FIELD } from "../../rst/syntax.js";
import { writeBlock } from "./blocks.js";
import { writeField } from "./header.js";
import { Page } from "./page.js";
import { DEEPEST_TITLE, writeTitle } from "./text.js";

export interface Written {
  lines: string[];
  /** For each line, the source line that it came from. */
  origins: number[];
  /** For each block of the document, the index of its first line. */
  starts: number[];
}

function blankLinesAbove(block: Block): number {
  if (block.kind === "title") return block.level === 1 ? 2 : 1;
  return block.kind === "comment" ? Math.max(block.lines[0]?.gap ?? 1, 1) : 1;
}

/** docutils reads on past the header's blank line, so a first block that looks like a field is fenced off. */
function fenceOffHeader(page: Page, starts: number[]): number[] {
  const [start] = starts;
  if (start === undefined || !HEADER_FIELD.test(page.lines[start] ?? "")) return starts;
  const origin = page.origins[start] ?? 1;
  page.lines.splice(start, 0, "..", "");
  page.origins.splice(start, 0, origin, origin);
  return starts.map((line) => line + 2);
}

export function write({ header, blocks }: Document): Written {
  const page = new Page();
  const starts: number[] = [];
  let level = 0;
  for (const field of header) writeField(field, page);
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
  return { starts: fenceOffHeader(page, starts), lines: page.lines, origins: page.origins };
}
