// The footers and running headers of printed pages.

import type { Line } from "../../document.js";
import { opensLikeItem } from "../../text/line-marks.js";
import { COLUMNS } from "../title-block.js";

export const FINISHED = /[.:!?]["')\]]?$|\.\[\w+\]$/;
const PAGE_NUMBER = /\[Page \w+\]$|(?:^|\s\s)[Pp]age \d+(?: of \d+|\/\d+)?(?:$|\s\s)|^- ?\d+ ?-$/;
const BARE_PAGE_NUMBER = /^\d{1,4}$/;
/** In a series, so plain a footer or header marks a page even with no form feed. */
const NUMBERED_FOOTER = /\s\s\[Page (\d+)\]$/;
const NUMBERED_HEADER = /\s{4}Page (\d+)$/;
const FIRST_FOOTER = /\[Page 1\]$/;
const NUMBERS_AND_SPACE = /(?<=\[Page )\w+|[\d ]/g;
const DIGIT = /\d/;
const ENDS_IN_DIGIT = /\d$/;
/** Titles and code stand further left than this. */
const FAR_RIGHT = 20;
/** In rows, blank ones too. The entries of a table of contents are closer. */
const SHORTEST_PAGE = 10;
/** Two footers, and the running header between them. */
const FURNITURE_OF_TWO_PAGES = 3;

/** What speaks for a line at the edge of a page being the printer's. */
interface Signs {
  isSure: boolean;
  /** It is set in columns across the page. */
  isSpread: boolean;
  recurs: boolean;
}

const wordingOf = ({ text }: Line): string => text.replace(NUMBERS_AND_SPACE, "");

function isAlone(lines: Line[], at: number): boolean {
  return (at === 0 || lines[at]?.gap !== 0) && lines[at + 1]?.gap !== 0;
}

/** Whether only blank rows part the line from this row, with none of a mail's own text between. */
function follows(line: Line | undefined, row: number): boolean {
  return !line || line.number - line.gap - 1 <= row;
}

/** The index of the first line after each form feed that stands within the lines. */
function afterFormFeeds(rows: string[], lines: Line[]): number[] {
  const starts: number[] = [];
  let at = 0;
  const breakBelow = (row: number): void => {
    while ((lines[at]?.number ?? Number.POSITIVE_INFINITY) <= row) at++;
    const isWithin = (lines[at - 1]?.number ?? 0) === row && follows(lines[at], row);
    if (isWithin) starts.push(at);
  };
  let lastText = 0;
  rows.forEach((row, index) => {
    const feed = row.indexOf("\f");
    if (feed >= 0) breakBelow(row.slice(0, feed).trim() === "" ? lastText : index + 1);
    if (row.trim() !== "") lastText = index + 1;
  });
  return starts;
}

/** The indexes of the lines that differ from another, a page away, only in counting one on. */
function numberedSeries(
  lines: Line[],
  pattern: RegExp,
  mayStand: (at: number) => boolean,
): number[] {
  const latest = new Map<string, { at: number; row: number }>();
  const series: number[] = [];
  lines.forEach(({ indent, text, number: row }, at) => {
    const match = indent === 0 && text.includes("Page ") && pattern.exec(text);
    if (!match || !mayStand(at)) return;
    const words = text.slice(0, match.index).trim();
    const page = Number(match[1]);
    const previous = latest.get(`${page - 1} ${words}`);
    if (previous && row - previous.row >= SHORTEST_PAGE) series.push(previous.at, at);
    latest.set(`${page} ${words}`, { at, row });
  });
  return series;
}

/** The index of the first line of each page but the first. */
function pageStarts(rows: string[], lines: Line[]): number[] {
  const footers = numberedSeries(lines, NUMBERED_FOOTER, () => true);
  const headers = numberedSeries(lines, NUMBERED_HEADER, (at) => isAlone(lines, at));
  const starts = [afterFormFeeds(rows, lines), footers.map((at) => at + 1), headers].flat();
  return [...new Set(starts)].sort((a, b) => a - b);
}

/** The wordings that stand more than once at these indexes. */
function repeated(lines: Line[], indexes: Set<number>): Set<string> {
  const seen = new Set<string>();
  const again = new Set<string>();
  for (const at of indexes) {
    const line = lines[at];
    if (!line) continue;
    const wording = wordingOf(line);
    if (seen.has(wording)) again.add(wording);
    seen.add(wording);
  }
  return again;
}

function signsOf(lines: Line[], at: number, usual: Set<string>): Signs {
  const line = lines[at];
  if (!line || !isAlone(lines, at))
    return { isSure: NUMBERED_FOOTER.test(line?.text ?? ""), isSpread: false, recurs: false };
  const { indent, text } = line;
  const isFarRight = indent >= FAR_RIGHT;
  const isSpread = indent === 0 && text.length >= 2 * FAR_RIGHT && COLUMNS.test(text);
  const isUsual = usual.has(wordingOf(line)) && !FINISHED.test(text) && !opensLikeItem(text);
  const isNumber = PAGE_NUMBER.test(text) || (BARE_PAGE_NUMBER.test(text) && isFarRight);
  const isRunningTitle = isUsual && (isSpread || (isFarRight && !DIGIT.test(text)));
  // Titles such as "Step 1" and "Step 2" recur too.
  const isUnnumbered = indent === 0 && !ENDS_IN_DIGIT.test(text);
  return {
    isSure: isNumber || isRunningTitle,
    isSpread,
    recurs: isUsual && (isSpread || isUnnumbered || isFarRight),
  };
}

function candidatesAt(starts: number[], signsAt: (at: number) => Signs): Set<number> {
  const candidates = new Set<number>();
  const isLikely = ({ isSure, isSpread, recurs }: Signs): boolean => isSure || isSpread || recurs;
  for (const at of starts) {
    const foot = signsAt(at - 1);
    const head = signsAt(at);
    if (!foot.isSure && !head.isSure && !(foot.isSpread && head.isSpread)) continue;
    if (isLikely(foot)) candidates.add(at - 1);
    if (isLikely(head)) candidates.add(at);
  }
  return candidates;
}

/** A line that stands at one break only may be the author's, unless there is no other break. */
function recurring(lines: Line[], candidates: Set<number>): number[] {
  const usual = repeated(lines, candidates);
  const isFirstFooter = (at: number): boolean =>
    candidates.has(at) && FIRST_FOOTER.test(lines[at]?.text ?? "");
  const isAtOnlyBreak = (at: number): boolean =>
    candidates.size <= FURNITURE_OF_TWO_PAGES && (isFirstFooter(at) || isFirstFooter(at - 1));
  return [...candidates].filter((at) => {
    const line = lines[at];
    return line !== undefined && (usual.has(wordingOf(line)) || isAtOnlyBreak(at));
  });
}

/** The indexes of the lines that the printer added. */
export function findFurniture(rows: string[], lines: Line[]): Set<number> {
  const starts = pageStarts(rows, lines);
  const last = lines.length - 1;
  const usual = repeated(lines, new Set([0, last, ...starts.flatMap((at) => [at - 1, at])]));
  const signsAt = (at: number): Signs => signsOf(lines, at, usual);
  const atBreaks = candidatesAt(starts, signsAt);
  // The first page may have a header too, and the last a footer.
  const candidates = new Set(atBreaks);
  if (signsAt(0).isSure && signsAt(0).isSpread) candidates.add(0);
  if (signsAt(last).isSure) candidates.add(last);
  const furniture = recurring(lines, candidates);
  return new Set(furniture.some((at) => atBreaks.has(at)) ? furniture : []);
}
