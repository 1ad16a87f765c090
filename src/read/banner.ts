import type { Line } from "../document.js";
import { LEGAL_NOTICE } from "../text/title-marks.js";

const LONGEST_BANNER = 40;
const BOX_LINES = 3;
const LINE_COMMENT = /^(?:#|\/\/|;|%)/;
const RESERVATION = /^(?:All rights reserved|Licen[cs]ed? )/i;
const COMMENT_MARKS = /^(?:<!--|[#/;%*]+) */;
const BLOCK_COMMENTS = [
  { opener: "/*", closer: "*/" },
  { opener: "<!--", closer: "-->" },
];

/** How many lines a comment or a legal notice takes at the start of these; 0 if there is none. */
function commentLength(lines: Line[]): number {
  const text = lines[0]?.text ?? "";
  const block = BLOCK_COMMENTS.find(({ opener }) => text.startsWith(opener));
  if (block) return lines.findIndex((line) => line.text.endsWith(block.closer)) + 1;
  if (LEGAL_NOTICE.test(text)) return RESERVATION.test(lines[1]?.text ?? "") ? 2 : 1;
  const end = lines.findIndex(
    (line, at) => !LINE_COMMENT.test(line.text) || (at > 0 && line.gap > 0),
  );
  // One "#" line alone may be the title.
  const isComment = end > 1 || LEGAL_NOTICE.test(text.replace(COMMENT_MARKS, ""));
  const isTitles = text.startsWith("# ") && lines[1]?.text.startsWith("## ");
  return isComment && !isTitles ? Math.max(end, 0) : 0;
}

/** How many lines, from `from` on, are the comments and notices that stand above a title. */
export function bannerLength(lines: Line[], from: number): number {
  const top = lines.slice(from, from + LONGEST_BANNER);
  let length = 0;
  for (let more = commentLength(top); more > 0; more = commentLength(top.slice(length)))
    length += more;
  // A title in a box of "#" is no comment.
  const isBox = top[0]?.text.endsWith("##") && length <= BOX_LINES;
  return isBox ? 0 : length;
}
