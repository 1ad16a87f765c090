import type { Block } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import type { Choice, Choices } from "./choices.js";

/** How the page shows one line. */
export interface Shown {
  line: Measured;
  role: "text" | "term" | "literal" | "table" | "title";
  /** The index of the first line of its paragraph, title or display. */
  from: number;
  /** The innermost block around it that an answer can name. */
  owner: Choice;
  isSettled: boolean;
}

const ROLES: Partial<Record<Block["kind"], Shown["role"]>> = {
  paragraph: "text",
  definition: "term",
  literal: "literal",
  table: "table",
  title: "title",
};

function childrenOf(block: Block): Block[] {
  if (block.kind === "list") return block.items.flatMap(({ children }) => children);
  return "children" in block ? block.children : [];
}

/** The last line of a block's own words. A term that has its meaning beside it has no line to itself. */
function lastOwnLine(block: Block): number {
  return block.kind === "definition"
    ? (block.children[0]?.first ?? block.last + 1) - 1
    : block.last;
}

/** By the index of each line. A rule between passages, or a marker alone, has no entry. */
export function shownLines(
  lines: Measured[],
  blocks: Block[],
  choices: Choices,
): (Shown | undefined)[] {
  const shown = new Array<Shown | undefined>(lines.length);
  let at = 0;
  const visit = (block: Block, outer: Choice | undefined, isWithinAnswer: boolean): void => {
    const owner = choices.blocks.get(block.first) ?? outer;
    if (!owner) return;
    const isSettled = isWithinAnswer || owner.answered !== undefined;
    const role = ROLES[block.kind];
    while ((lines[at]?.number ?? block.first) < block.first) at++;
    const from = at;
    const last = lastOwnLine(block);
    for (let line = lines[at]; role && line && line.number <= last; line = lines[++at])
      shown[at] = { line, role, from, owner, isSettled };
    for (const child of childrenOf(block))
      visit(child, owner, isWithinAnswer || owner.answered?.isAccepted === false);
  };
  for (const block of blocks) visit(block, undefined, false);
  return shown;
}
