import type { Draft } from "../rst/draft.js";
import { isBlank } from "../rst/regions.js";

/** One row of the review page: the same stretch of the source and of the reST. */
export interface Passage {
  /** Source lines, from 1. */
  first: number;
  last: number;
  /** Indexes of its first line of reST, and of the line after its last. */
  from: number;
  to: number;
}

/** docutils copies a comment into its HTML, where it shows the place at which a passage begins. */
const DIVIDER = "pep2rst-passage";
const RENDERED_DIVIDER = `<!-- ${DIVIDER} -->`;
const SECTION_TAG = /<\/?section\b[^>]*>/g;
const SECTION_ID = /id="[^"]*"/;

/** Cuts at each block in column 0, so that a comment can stand between any two passages. */
export function cutIntoPassages(draft: Draft, sourceLines: number): Passage[] {
  const passages: Passage[] = [{ first: 1, last: sourceLines, from: 0, to: draft.lines.length }];
  for (const { kind, line, column } of draft.regions) {
    const open = passages.at(-1);
    const first = draft.origins[line] ?? 0;
    if (!open || column > 0 || kind === "literal" || !isBlank(draft.lines[line - 1]) || first <= open.first) continue;
    passages.push({ ...open, first, from: line });
    open.last = first - 1;
    open.to = line;
  }
  return passages;
}

/** The reST to render, with a divider before each passage but the first. */
export function withDividers(draft: Draft, passages: Passage[]): string {
  return passages.map(({ from, to }) => draft.lines.slice(from, to).join("\n")).join(`\n.. ${DIVIDER}\n\n`);
}

/** The HTML of each passage. Sections span passages, so only their anchors stay. */
export function splitRendered(html: string): string[] {
  const anchor = (tag: string): string => (SECTION_ID.test(tag) ? `<span ${SECTION_ID.exec(tag)?.[0]}></span>` : "");
  return html.replace(SECTION_TAG, anchor).split(RENDERED_DIVIDER);
}
