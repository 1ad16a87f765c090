// The answers that would set suspect lines right.
import type { Measured } from "../../measure/line.js";
import type { Reading } from "../../options.js";
import type { TitleCall } from "./choices.js";
import type { Shown } from "./page-lines.js";
import { LEAST_LEAN, type Suspect } from "./suspects.js";

/** An answer, with the index of its first line in place of an anchor. */
export interface Mend {
  at: number;
  as: Reading;
  level?: number;
  lines?: number;
  run?: boolean;
}

export interface Page {
  lines: Measured[];
  shown: (Shown | undefined)[];
}

/** The lines from one index up to another. */
type Range = [from: number, end: number];

/** A mend takes in no more than this many lines beyond the suspect ones, on each side. */
const LONGEST_REACH = 60;

/** Widens a range over each break that is inside. `isInside` is asked of the line below the break. */
function widen([from, end]: Range, isInside: (at: number) => boolean): Range {
  let start = from;
  while (start > Math.max(from - LONGEST_REACH, 0) && isInside(start)) start--;
  let stop = end;
  while (stop < end + LONGEST_REACH && isInside(stop)) stop++;
  return [start, stop];
}

const isInOneBlock = ({ shown }: Page, at: number): boolean => (shown[at]?.from ?? at) < at;

const whole = (as: Reading, [from, end]: Range): Mend => ({ at: from, as, lines: end - from });

/** The lines beside them go too, up to a lead-in or plain English. So does a literal block that they touch. */
function asCode(page: Page, suspected: Range): Mend[] {
  const { lines, shown } = page;
  const mayBeCode = (line: Measured | undefined): boolean =>
    line !== undefined && line.ownOdds > LEAST_LEAN;
  const goesWith = (at: number): boolean =>
    isInOneBlock(page, at) &&
    lines[at - 1]?.ending !== "colon" &&
    mayBeCode(lines[at - 1]) &&
    mayBeCode(lines[at]);
  const [from, end] = widen(suspected, goesWith);
  const isLiteral = (at: number): boolean => shown[at]?.role === "literal" && !shown[at]?.isSettled;
  const isInDisplay = (at: number): boolean => {
    if (at !== from && at !== end) return isInOneBlock(page, at);
    return lines[at]?.gap === 0 && isLiteral(at === from ? at - 1 : at);
  };
  return [whole("literal", widen([from, end], isInDisplay))];
}

/** Lines that touch and each start anew are a list, and any others are paragraphs. */
function asProse(page: Page, suspected: Range): Mend[] {
  const { lines, shown } = page;
  const isTable = shown[suspected[0]]?.role === "table";
  const goesOn = (at: number): boolean =>
    isInOneBlock(page, at) && (isTable || !lines[at]?.startsAnew);
  const [from, end] = widen(suspected, goesOn);
  const starts = lines
    .slice(from, end)
    .flatMap((line, nth) => (nth === 0 || line.startsAnew ? from + nth : []));
  const isList =
    lines[from]?.marker !== undefined || starts.slice(1).some((at) => lines[at]?.gap === 0);
  if (isList) return [whole("list", [from, end])];
  return starts.map((at, nth) => whole("paragraph", [at, starts[nth + 1] ?? end]));
}

/** If every line of a paragraph is to stand apart, they are a list. */
function asApart(page: Page, suspected: Range, breaks: number[]): Mend[] {
  const [from, end] = widen(suspected, (at) => isInOneBlock(page, at));
  const { owner, line } = page.shown[from] ?? {};
  const isOwnBlock = owner?.first === line?.number && owner?.reading === "paragraph" && !line?.note;
  if (isOwnBlock && breaks.length === end - from - 1) return [whole("list", [from, end])];
  return breaks.map((at) => ({ at, as: "paragraph" }));
}

/** An item stays one. */
function asJoined(page: Page, [from, end]: Range): Mend[] {
  const joined = widen([from - 1, end], (at) => isInOneBlock(page, at));
  return [whole(page.lines[joined[0]]?.marker ? "list" : "paragraph", joined)];
}

/** The lines next to the likeliest that are suspected of the same, and so are mended with it. */
function companionsOf(likeliest: Suspect, group: Suspect[], page: Page): Range {
  const alike = new Set(
    group.filter(({ suspicion }) => suspicion === likeliest.suspicion).map(({ at }) => at),
  );
  const isBreak = likeliest.suspicion === "apart" || likeliest.suspicion === "joined";
  const isInside = (at: number): boolean =>
    alike.has(at) &&
    alike.has(at - 1) &&
    (isBreak || page.lines[at]?.gap === 0 || isInOneBlock(page, at));
  return widen([likeliest.at, likeliest.at + 1], isInside);
}

export function mendsOf(
  page: Page,
  likeliest: Suspect,
  group: Suspect[],
  call: TitleCall | undefined,
): Mend[] {
  const { at, suspicion } = likeliest;
  const range = companionsOf(likeliest, group, page);
  // Numbered headings are all titles, or none.
  const series = likeliest.shown.line.sectionNumber ? { run: true } : {};
  switch (suspicion) {
    case "title":
      return [{ at, as: "title", level: call?.level, ...series }];
    case "no title":
      return [{ at: likeliest.shown.from, as: call?.other ?? "paragraph", ...series }];
    case "code":
      return asCode(page, range);
    case "prose":
      return asProse(page, range);
    case "apart":
      return asApart(
        page,
        range,
        Array.from({ length: range[1] - range[0] }, (_, nth) => range[0] + nth),
      );
    case "joined":
      return asJoined(page, range);
  }
}
