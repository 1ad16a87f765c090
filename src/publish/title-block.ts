import { type Block, type Line, paragraphOf, prose, spanOf, verbatim } from "../document.js";
import { type TitleBlock, wordsOf } from "../read/title-block.js";
import { withoutFinalMark } from "../text/title-marks.js";

/** Lines that are to stay apart. */
function asLines(lines: Line[]): Block {
  const children = lines.map((line) => paragraphOf([line]));
  return lines.length === 1 ? paragraphOf(lines) : { kind: "lines", children, ...spanOf(lines) };
}

export function lengthOf(block: TitleBlock | undefined): number {
  return block ? block.lead.length + block.title.length + block.credits.flat().length : 0;
}

/** The document's own title, with what stands above and below it. */
export function titleBlocks({ lead, title, credits }: TitleBlock): Block[] {
  const above = lead.length > 0 ? [verbatim("literal", lead)] : [];
  const words = withoutFinalMark(wordsOf(title).join(" "));
  return [
    ...above,
    { kind: "title", level: 0, prose: prose(words), ...spanOf(title) },
    ...credits.map(asLines),
  ];
}
