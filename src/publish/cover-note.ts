import { type Block, type Line, paragraphOf, spanOf, verbatim } from "../document.js";
import { COLUMNS } from "../read/title-block.js";
import { opensLikeItem } from "../text/line-marks.js";

/** A line at least this long, with another below it, was wrapped. */
const FULL_LINE = 50;
/** A rule, a box or a line of comment. */
const OPENS_WITH_SIGNS = /^[^\p{L}\p{N}\s"'([]{2}|^[#|*;%] |^[^\p{L}\p{N}]+$/u;

function passagesOf(lines: Line[]): Line[][] {
  const passages: Line[][] = [];
  for (const line of lines) {
    const open = passages.at(-1);
    if (open && line.gap === 0) open.push(line);
    else passages.push([line]);
  }
  return passages;
}

function needsLayout(passage: Line[]): boolean {
  const isUneven = passage.some(({ indent }) => indent !== passage[0]?.indent);
  return isUneven || passage.some(({ text }) => OPENS_WITH_SIGNS.test(text) || COLUMNS.test(text));
}

function blockOf(passage: Line[]): Block {
  if (needsLayout(passage)) return verbatim("literal", passage);
  const isFull = ({ text }: Line): boolean => text.length >= FULL_LINE && !opensLikeItem(text);
  if (passage.slice(0, -1).every(isFull)) return paragraphOf(passage);
  const children = passage.map((line) => paragraphOf([line]));
  return { kind: "lines", children, ...spanOf(passage) };
}

/** Text from above the header. It is not parsed with the body, so none of it opens a section. */
export function coverBlocks(coverNote: Line[]): Block[] {
  const blocks: Block[] = [];
  for (const block of passagesOf(coverNote).map(blockOf)) {
    const above = blocks.at(-1);
    if (above?.kind === "literal" && block.kind === "literal") {
      blocks[blocks.length - 1] = verbatim("literal", above.lines.concat(block.lines));
    } else {
      blocks.push(block);
    }
  }
  return blocks;
}
