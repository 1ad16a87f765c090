import type { Line } from "../document.js";
import { SHELL_PROMPT } from "../text/line-marks.js";
import { anyOf } from "../text/matches.js";

/** "@@ -10,6 +10,8 @@", with the number of old lines and of new ones. */
const UNIFIED_HUNK = /^@@+ -\d+(?:,(\d+))? (?:-[\d,]+ )*\+\d+(?:,(\d+))? @@/;
/** The same without its numbers, as people write it by hand: "@@ ... @@". */
const SKETCHED_HUNK = /^@@(?:$| .*@@| -)/;
/** "*** 10,15 ****" or "--- 10,17 ----", with the first and last line of that side. */
const CONTEXT_HUNK = /^(?:\*\*\* |--- )(\d+)(?:,(\d+))? (?:\*{4}|-{4})$/;
const CONTEXT_RULE = /^\*{15}(?: |$)/;
/** What diff, git and svn print above the hunks of a file. */
const FILE_HEADING = anyOf(
  /^(?:diff -\S+ |Index: |RCS file: |retrieving revision |={20,}$)/,
  /^(?:---|\+\+\+|\*\*\*) \S/,
  /^index [\da-f]+(?:,[\da-f]+)*\.\.[\da-f]+/,
  /^(?:(?:old|new|new file|deleted file) mode|(?:dis)?similarity index) \d/,
  /^(?:rename|copy) (?:from|to) /,
);
/** The backslash opens "\ No newline at end of file". */
const CHANGE_SIGNS = "+-!\\";
/** Every hunk opens with one of these. */
const HUNK_SIGNS = "@*-";
/** The first characters of lines that are taken out, and of those that replace them. */
const OLD_THEN_NEW = /^-[-+]*\+$/;
const LIKE_BULLET = /^. \S/;

/** The lines from index `from` up to `end`. */
export interface Stretch {
  from: number;
  end: number;
}

/** How many old and new lines a hunk says that it has, if this line opens one. */
function sizeOfHunk(text: string): { old: number; new: number } | undefined {
  if (!HUNK_SIGNS.includes(text.charAt(0))) return undefined;
  const unified = UNIFIED_HUNK.exec(text);
  if (unified) return { old: Number(unified[1] ?? 1), new: Number(unified[2] ?? 1) };
  const context = CONTEXT_HUNK.exec(text);
  if (context) {
    const count = Number(context[2] ?? context[1]) - Number(context[1]) + 1;
    return { old: count, new: count };
  }
  return SKETCHED_HUNK.test(text) ? { old: 0, new: 0 } : undefined;
}

const isFileHeading = ({ text }: Line): boolean =>
  FILE_HEADING.test(text) || CONTEXT_RULE.test(text);

/** Whether "- old" or "+ new" after a blank line is a change, and no item of a list. */
function goesOnChanging(lines: Line[], at: number, left: number): boolean {
  const sign = lines[at]?.text.charAt(0);
  for (let index = at; index === at || lines[index]?.gap === 0; index++) {
    const line = lines[index];
    if (line?.indent !== left) continue;
    const isBullet = line.text.charAt(0) === sign && LIKE_BULLET.test(line.text);
    if (!isBullet) return CHANGE_SIGNS.includes(line.text.charAt(0));
  }
  return false;
}

/**
 * The end of the hunk that opens at `at`. Patches in prose are often cut short or edited, so the
 * counts only settle whether a blank line is the hunk's own.
 */
function hunkEnd(lines: Line[], at: number, left: number): number {
  const owed = sizeOfHunk(lines[at]?.text ?? "") ?? { old: 0, new: 0 };
  let end = at + 1;
  for (let line = lines[end]; line && line.indent >= left; line = lines[end]) {
    const sign = line.indent > left ? " " : line.text.charAt(0);
    const isOwed = Math.max(owed.old, owed.new) > line.gap;
    const isChange = CHANGE_SIGNS.includes(sign) && !sizeOfHunk(line.text);
    if (!isChange && sign !== " ") break;
    if (line.gap > 0 && !isOwed && !goesOnChanging(lines, end, left)) break;
    owed.old -= line.gap + Number(sign !== "+");
    owed.new -= line.gap + Number(sign !== "-");
    end++;
  }
  return end;
}

/** The end of the hunks, and of the headings between them, that follow one another from `at`. */
function patchEnd(lines: Line[], at: number, left: number): number {
  let end = at;
  let next = at;
  for (let line = lines[next]; line?.indent === left; line = lines[next]) {
    if (sizeOfHunk(line.text)) {
      end = hunkEnd(lines, next, left);
      next = end;
    } else if (isFileHeading(line)) next++;
    else break;
  }
  return end;
}

/** The first of the headings directly above the hunk at `at`, no earlier than `earliest`. */
function patchStart(lines: Line[], at: number, left: number, earliest: number): number {
  let from = at;
  while (from > earliest && lines[from]?.gap === 0) {
    const above = lines[from - 1];
    if (above?.indent !== left || !(isFileHeading(above) || SHELL_PROMPT.test(above.text))) break;
    from--;
  }
  return from;
}

/** The end of a passage of old lines directly over new ones, if one with no hunk opens at `at`. */
function bareChangeEnd(lines: Line[], at: number, first: Line): number | undefined {
  if (!first.text.startsWith("- ")) return undefined;
  if (first.gap === 0 && !lines[at - 1]?.text.endsWith(":")) return undefined;
  let signs = "";
  let end = at;
  for (let line = lines[end]; line && (end === at || line.gap === 0); line = lines[end]) {
    const sign = line.text.charAt(0);
    if (line.indent !== first.indent || !"-+".includes(sign) || line.text.endsWith(":"))
      return undefined;
    signs += sign;
    end++;
  }
  return OLD_THEN_NEW.test(signs) ? end : undefined;
}

/** The patches in unified or context form, each with a hunk and perhaps headings, and bare ones. */
export function findPatches(lines: Line[]): Stretch[] {
  const patches: Stretch[] = [];
  let reached = 0;
  lines.forEach((line, at) => {
    if (at < reached) return;
    const bareEnd = bareChangeEnd(lines, at, line);
    if (bareEnd !== undefined) {
      patches.push({ from: at, end: bareEnd });
      reached = bareEnd;
    }
    if (!sizeOfHunk(line.text)) return;
    const end = patchEnd(lines, at, line.indent);
    if (end > at + 1) patches.push({ from: patchStart(lines, at, line.indent, reached), end });
    reached = end;
  });
  return patches;
}
