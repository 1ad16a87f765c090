import { type Block, type Line, paragraphOf, prose, spanOf, verbatim } from "../document.js";
import { type TitleBlock, titleTextOf } from "../read/title-block.js";
import { coverBlocks } from "./cover-note.js";

const STARTS_SENTENCE = /^\p{Lu}\p{Ll}+ (?! {2})/u;

/** Lines that are to stay apart. */
function asLines(lines: Line[]): Block {
  const children = lines.map((line) => paragraphOf([line]));
  return lines.length === 1 ? paragraphOf(lines) : { kind: "lines", children, ...spanOf(lines) };
}

/** A notice in words is text. Comments, keywords and columns are kept as they were typed. */
function leadBlocks(lead: Line[]): Block[] {
  const isWorded = lead.some(({ text }) => STARTS_SENTENCE.test(text));
  return isWorded || lead.length === 0 ? coverBlocks(lead) : [verbatim("literal", lead)];
}

/** The document's own title, with what stands above and below it. */
export function titleBlocks({ lead, title, credits }: TitleBlock): Block[] {
  return [
    ...leadBlocks(lead),
    { kind: "title", level: 0, prose: prose(titleTextOf(title)), ...spanOf(title) },
    ...credits.map(asLines),
  ];
}
