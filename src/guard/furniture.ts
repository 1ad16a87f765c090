import type { Line } from "../document.js";

const PAGE_NUMBER = /Page \d+\]?$/;
const FIRST_FOOTER = /\[Page 1\]$/;
const NUMBERS_AND_SPACE = /(?<=\[Page )\w+|[\d ]/g;
const BLANK = /^[\s>]*$/;
/** In rows, blank ones too. */
const SHORTEST_PAGE = 10;
/** Two footers, and the running header between them. */
const FURNITURE_OF_TWO_PAGES = 3;

const wordingOf = ({ text }: Line): string => text.replace(NUMBERS_AND_SPACE, "");

/** The lines that stand together, with the rows from the text above them to the text below. */
interface Break {
  lines: Line[];
  first: number;
  last: number;
}

function breaksOf(lines: Line[], rows: string[]): Break[] {
  const nextText = (from: number, step: number): number => {
    let number = from + step;
    while (BLANK.test(rows[number - 1] ?? "the edge")) number += step;
    return number;
  };
  const breaks: Break[] = [];
  for (const line of lines) {
    const open = breaks.at(-1);
    const last = nextText(line.number, 1);
    if (open && line.number <= open.last) {
      open.lines.push(line);
      open.last = last;
    } else {
      breaks.push({ lines: [line], first: nextText(line.number, -1), last });
    }
  }
  return breaks;
}

/**
 * Whether each line recurs, and stands at a form feed or at one of the page numbers that part a
 * text.
 */
export function isFurniture(
  lines: Line[],
  { rows, document }: { rows: string[]; document: Line[] },
): boolean {
  const counts = new Map<string, number>();
  for (const wording of lines.map(wordingOf)) counts.set(wording, (counts.get(wording) ?? 0) + 1);
  const recurs = (line: Line): boolean => counts.get(wordingOf(line)) !== 1;
  const isNumbered = ({ text }: Line): boolean => PAGE_NUMBER.test(text);
  const numbered = lines.filter(isNumbered);
  const spansPage = (numbered.at(-1)?.number ?? 0) - (numbered[0]?.number ?? 0) >= SHORTEST_PAGE;
  const hasFormFeed = ({ first, last }: Break): boolean =>
    rows.slice(Math.max(first - 1, 0), last).some((row) => row.includes("\f"));
  const isReal = (at: Break): boolean =>
    hasFormFeed(at) || (spansPage && at.lines.some(isNumbered));
  const isAtEdge = ({ first, last }: Break): boolean =>
    first < (document[0]?.number ?? 0) || last > (document.at(-1)?.number ?? 0);
  // With two pages there is one break, so its lines cannot recur.
  const isOnlyBreak = (at: Break): boolean =>
    lines.length <= FURNITURE_OF_TWO_PAGES && at.lines.some(({ text }) => FIRST_FOOTER.test(text));
  const breaks = breaksOf(lines, rows);
  return (
    breaks.some(isReal) &&
    breaks.every((at) => isReal(at) || isAtEdge(at)) &&
    breaks.every((at) => at.lines.every(recurs) || isOnlyBreak(at))
  );
}
