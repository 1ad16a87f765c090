import type { Block, Line } from "../document.js";
import { MAX_RST_LINE } from "../limits.js";
import type { Source } from "../read/index.js";
import type { Region } from "../rst/regions.js";
import { scan } from "../rst/scan.js";
import type { Written } from "../write/rst/index.js";
import { isIntact } from "./compare.js";
import { isHeaderIntact } from "./header.js";
import { noteKeys, SIGN, shownText } from "./shown.js";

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
export function damagedPassages(source: Source, blocks: Block[], written: Written): Passage[] {
  const regions = scan(written.lines);
  const notes = noteKeys(regions);
  const isWide = (line: string): boolean => line.length > MAX_RST_LINE;
  const hasWideLine = written.lines.some(isWide);
  let next = 0;
  const regionsBefore = (line: number): Region[] => {
    const from = next;
    while ((regions[next]?.line ?? line) < line) next++;
    return regions.slice(from, next);
  };
  const startOf = (index: number): number => written.starts[index] ?? written.lines.length;
  const fields = regionsBefore(startOf(0)).filter((region) => region.text !== "..");
  const header = { from: 0, to: 0, lines: source.headerLines, isComment: false };
  const damaged = passagesOf(source, blocks).filter(({ from, to, lines, isComment }) => {
    const shown = shownText(regionsBefore(startOf(to)), { notes, showsComments: isComment });
    const isTooWide = hasWideLine && written.lines.slice(startOf(from), startOf(to)).some(isWide);
    return isTooWide || !isIntact(typedText(lines, shown.includes(SIGN.literal)), shown);
  });
  return isHeaderIntact(source.headerLines, fields) ? damaged : [header, ...damaged];
}
