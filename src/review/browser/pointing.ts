// What a click on the page or the source is aimed at.
import { holds, type Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import { offsetIn, pointedAt, type Stretch, selectedRange } from "./words.js";

export interface Aim {
  part?: Part;
  /** The line of text that was clicked, on either side. */
  line?: number;
  /** Where a shift-click ends the selected block. */
  end?: number;
  stretch?: Stretch;
  /** It is on the page, but no correction changes it. */
  isFixed: boolean;
}

/** Prose and literal blocks keep the source's line breaks, so a click's line can be counted. */
function lineWithin(block: HTMLElement, first: number): number | undefined {
  const range = selectedRange();
  const isInText =
    range && block.matches(".prose, .literal") && block.contains(range.startContainer);
  if (!isInText) return undefined;
  const offset = offsetIn(block, range.startContainer, range.startOffset);
  const linesUpToClick = (block.textContent ?? "").slice(0, offset).split("\n");
  return first + linesUpToClick.length - 1;
}

function aimInSource(sheet: Sheet, number: number): Aim {
  const end = sheet.lineAbove(number + 1);
  const line = end === number ? number : undefined;
  return { part: sheet.partAt(number), line, end, isFixed: false };
}

function aimInBlock(sheet: Sheet, block: HTMLElement): Aim {
  const first = Number(block.dataset.line);
  const part = sheet.partAt(first);
  const clicked = lineWithin(block, first);
  // A click on a blank line is one on the text below it.
  const line = clicked === undefined ? undefined : sheet.lineBelow(clicked - 1);
  const isInPart = part !== undefined && line !== undefined && holds(part, line);
  return { part, line: isInPart ? line : undefined, end: part?.last, isFixed: !part };
}

function aimAt(sheet: Sheet, target: Element): Aim {
  const sourceLine = target.closest<HTMLElement>("[data-number]");
  if (sourceLine) return aimInSource(sheet, Number(sourceLine.dataset.number));
  const block = target.closest<HTMLElement>("[data-line]");
  return block ? aimInBlock(sheet, block) : { isFixed: target.closest(".page > *") !== null };
}

export function aimOf(sheet: Sheet, { target }: MouseEvent): Aim {
  if (!(target instanceof Element)) return { isFixed: false };
  const isOnWords = target.closest(".prose") !== null || selectedRange()?.collapsed === false;
  return { ...aimAt(sheet, target), stretch: isOnWords ? pointedAt() : undefined };
}
