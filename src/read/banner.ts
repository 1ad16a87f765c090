import type { Line } from "../document.js";
import { LEGAL_NOTICE } from "../text/title-marks.js";

const LONGEST_BANNER = 40;
const BOX_LINES = 3;
const LINE_COMMENT = /^(?:#|\/\/|;|%)/;
const RESERVATION = /^(?:All rights reserved|Licen[cs]ed? )/i;
/** How the paragraphs of the usual licences open. */
const GRANT =
  /^(?:Th(?:is|e) .{1,40} is (?:licen[cs]ed|distributed|released|free software|part of)|Licen[cs]ed under|You should have received)\b/;
const COMMENT_MARKS = /^(?:<!--|[#/;%*]+) */;
const BLOCK_COMMENTS = [
  { opener: "/*", closer: "*/" },
  { opener: "<!--", closer: "-->" },
];

/** A licence fills its paragraph. A notice of copyright may have the title directly below it. */
function noticeLength(lines: Line[]): number {
  const [first] = lines;
  const isGrant = GRANT.test(first?.text ?? "");
  const goesOn = ({ gap, indent, text }: Line): boolean =>
    gap === 0 && (isGrant || indent > (first?.indent ?? 0) || RESERVATION.test(text));
  const end = lines.findIndex((line, at) => at > 0 && !goesOn(line));
  return end < 0 ? lines.length : end;
}

/** How many lines a comment or a legal notice takes at the start of these; 0 if there is none. */
function commentLength(lines: Line[]): number {
  const text = lines[0]?.text ?? "";
  const block = BLOCK_COMMENTS.find(({ opener }) => text.startsWith(opener));
  if (block) return lines.findIndex((line) => line.text.endsWith(block.closer)) + 1;
  if (LEGAL_NOTICE.test(text) || GRANT.test(text)) return noticeLength(lines);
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
