import { type Document, type Line, type Span, spanOf, verbatim } from "../document.js";
import type { Source } from "../read/index.js";
import { lastLineOf } from "./parts.js";
import { renderBlock } from "./render/blocks.js";
import type { Element } from "./render/element.js";
import { renderHeader, renderMasthead } from "./render/header.js";
import type { Manner } from "./render/manner.js";

/** Source lines, and what the page shows for them. */
export interface Row {
  numbers: number[];
  elements: Element[];
}

function numbersOf({ first, last }: Span): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

function topRows(
  { header, masthead, addedTitle }: Document,
  headerLines: Line[],
  manner: Manner,
): Row[] {
  if (addedTitle)
    return [{ numbers: [], elements: renderMasthead({ title: addedTitle, fields: [] }, manner) }];
  if (header.length === 0 && !masthead?.title) return [];
  const numbers = headerLines.length > 0 ? numbersOf(spanOf(headerLines)) : [];
  return [
    { numbers, elements: masthead ? renderMasthead(masthead, manner) : [renderHeader(header)] },
  ];
}

/** A row for each block. Blocks that begin on one line share theirs. */
export function rowsOf(document: Document, source: Source | undefined, manner: Manner): Row[] {
  const rows = topRows(document, source?.headerLines ?? [], manner);
  const tag = source?.licenceTag?.lines ?? [];
  if (tag.length > 0)
    rows.unshift({
      numbers: numbersOf(spanOf(tag)),
      elements: [renderBlock(verbatim("comment", tag), undefined, manner)],
    });
  document.blocks.forEach((block, at, blocks) => {
    const element = renderBlock(block, blocks[at + 1], manner);
    if (block.kind === "comment") {
      rows.push({ numbers: block.lines.map(({ number }) => number), elements: [element] });
      return;
    }
    const numbers = numbersOf({ first: block.first, last: lastLineOf(block) });
    const sharesRow = rows.at(-1)?.numbers[0] === block.first;
    const beside = sharesRow ? (rows.pop()?.elements ?? []) : [];
    rows.push({ numbers, elements: [...beside, element] });
  });
  return rows;
}
