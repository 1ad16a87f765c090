import type { Block, Document, Line } from "../document.js";
import type { Source } from "../read/index.js";
import type { Written } from "../write/written.js";
import { isIntact } from "./compare.js";
import { isHeaderIntact, isMastheadIntact } from "./header.js";
import type { ReadBack } from "./reader.js";
import { SIGN } from "./signs.js";

/** Blocks of the document, from `from` up to `to`, with the source lines that they stand for. */
export interface Passage {
  from: number;
  to: number;
  lines: Line[];
  isComment: boolean;
}

/** Deals out the body's lines so that each is in a passage, even one that the parser overlooked. */
function passagesOf({ preamble, body, endMatter }: Source, blocks: Block[]): Passage[] {
  const outside = [preamble, ...endMatter].filter((lines) => lines.length > 0);
  const passages: Passage[] = [];
  let open: Passage | undefined;
  let dealt = 0;
  const dealUpTo = (number: number): void => {
    for (let line = body[dealt]; open && line && line.number < number; line = body[++dealt])
      open.lines.push(line);
  };
  blocks.forEach((block, index) => {
    if (block.kind === "comment") {
      passages.push({ from: index, to: index + 1, lines: outside.shift() ?? [], isComment: true });
    } else if (open && block.first <= (blocks[index - 1]?.last ?? 0)) {
      open.to = index + 1;
    } else {
      dealUpTo(block.first);
      open = { from: index, to: index + 1, lines: [], isComment: false };
      passages.push(open);
    }
  });
  dealUpTo(Number.POSITIVE_INFINITY);
  const unwritten = [...outside.flat(), ...body.slice(dealt)];
  if (unwritten.length > 0)
    passages.push({ from: blocks.length, to: blocks.length, lines: unwritten, isComment: false });
  return passages;
}

/** The source's text. Its indentation is there only if a literal block has to keep it. */
function typedText(lines: Line[], isIndented: boolean): string {
  return lines
    .map((line) => (isIndented ? " ".repeat(line.indent) + line.text : line.text))
    .join("\n");
}

/** Reads the written text back, and returns the passages that do not show what the source has. */
export function damagedPassages(
  source: Source,
  document: Document,
  written: Written,
  readBack: ReadBack,
): Passage[] {
  const reader = readBack(written.lines, document);
  const startOf = (index: number): number => written.starts[index] ?? written.lines.length;
  const top = reader.topBefore(startOf(0));
  const isTopIntact = document.masthead
    ? isMastheadIntact(source.headerLines, top)
    : isHeaderIntact(source.headerLines, top.fields);
  const damaged = passagesOf(source, document.blocks).filter(({ to, lines, isComment }) => {
    const shown = reader.shownBefore(startOf(to), isComment);
    return !isIntact(typedText(lines, shown.includes(SIGN.literal)), shown);
  });
  const header = { from: 0, to: 0, lines: source.headerLines, isComment: false };
  return isTopIntact ? damaged : [header, ...damaged];
}
