import type { Line } from "../../document.js";
import { COLUMNS, isRule } from "../title-block.js";

/** The text of printed pages, joined, and their footers and running headers. */
export interface Unpaged {
  lines: Line[];
  furniture: Line[];
}

/** The indexes of the last line of one page's text and of the first of the next. */
interface Cut {
  above: number;
  below: number;
}

const PAGE_NUMBER = /\[Page \w+\]$|(?:^|\s\s)[Pp]age \d+(?: of \d+|\/\d+)?(?:$|\s\s)|^- ?\d+ ?-$/;
const BARE_NUMBER = /^\d{1,4}$/;
/** So plain a footer or header marks a page even with no form feed. */
const SURE_FOOTER = /\s\s\[Page \d+\]$/;
const SURE_HEADER = /\s{4}Page \d+$/;
/** Titles and code stand further left than this. */
const FAR_RIGHT = 20;
const FINISHED = /[.:!?]["')\]]?$|\.\[\w+\]$/;
const GOES_ON = /^[a-z]/;
const ITEM = /^(?:[-*+o]|\(?\w{1,2}[.)]|\[\w+\]) /;
/** A line of prose that is at least this long was wrapped. */
const FULL_LINE = 55;
/** Padding that varies by more than this was added to fill pages. */
const MOST_TYPED_BLANKS = 3;

const wordingOf = ({ text }: Line): string => text.replace(/\d+/g, "").replace(/ +/g, " ");

/** The index of the first line of each page but the first. */
function pageStarts(text: string, lines: Line[]): number[] {
  const starts = new Set<number>();
  let [number, counted, at] = [1, 0, 0];
  for (let feed = text.indexOf("\f"); feed >= 0; feed = text.indexOf("\f", feed + 1)) {
    for (
      let end = text.indexOf("\n", counted);
      end >= 0 && end < feed;
      end = text.indexOf("\n", counted)
    ) {
      number++;
      counted = end + 1;
    }
    const endsLine = feed > counted && text[feed - 1]?.trim() !== "";
    while ((lines[at]?.number ?? Number.POSITIVE_INFINITY) < number + Number(endsLine)) at++;
    starts.add(at);
  }
  for (const [index, line] of text.includes("Page ") ? lines.entries() : []) {
    if (line.indent === 0 && SURE_FOOTER.test(line.text)) starts.add(index + 1);
    else if (line.indent === 0 && line.gap > 0 && SURE_HEADER.test(line.text)) starts.add(index);
  }
  return [...starts].sort((a, b) => a - b);
}

/** The wordings that stand more than once among these lines. */
function repeated(candidates: (Line | undefined)[]): Set<string> {
  const [seen, again] = [new Set<string>(), new Set<string>()];
  for (const wording of candidates.filter((line) => line !== undefined).map(wordingOf))
    (seen.has(wording) ? again : seen).add(wording);
  return again;
}

/** The indexes of the lines that the printer added. The first page may have a header too, and the last a footer. */
function findFurniture(lines: Line[], starts: number[]): Set<number> {
  const [feet, heads] = [[...starts, lines.length].map((at) => at - 1), [0, ...starts]];
  const usual = repeated([...new Set([...feet, ...heads])].map((at) => lines[at]));
  const signsOf = (at: number): { isSure: boolean; isSpread: boolean; recurs: boolean } => {
    const line = lines[at];
    const isAlone = (at === 0 || line?.gap !== 0) && lines[at + 1]?.gap !== 0;
    if (!line || !isAlone)
      return { isSure: SURE_FOOTER.test(line?.text ?? ""), isSpread: false, recurs: false };
    const { indent, text } = line;
    const isSpread = indent === 0 && text.length >= 2 * FAR_RIGHT && COLUMNS.test(text);
    const recurs = usual.has(wordingOf(line)) && !FINISHED.test(text) && !ITEM.test(text);
    const isNumber = PAGE_NUMBER.test(text) || (BARE_NUMBER.test(text) && indent >= FAR_RIGHT);
    const isSure = isNumber || (recurs && (isSpread || (indent >= FAR_RIGHT && !/\d/.test(text))));
    // Titles such as "Step 1" and "Step 2" recur too.
    return {
      isSure,
      isSpread,
      recurs: recurs && (isSpread || (!/\d$/.test(text) && indent === 0) || indent >= FAR_RIGHT),
    };
  };
  const furniture = new Set<number>();
  for (const at of starts) {
    const [foot, head] = [signsOf(at - 1), signsOf(at)];
    if (!foot.isSure && !head.isSure && !(foot.isSpread && head.isSpread)) continue;
    if (foot.isSure || foot.isSpread || foot.recurs) furniture.add(at - 1);
    if (head.isSure || head.isSpread || head.recurs) furniture.add(at);
  }
  const [top, bottom] = [signsOf(0), signsOf(lines.length - 1)];
  if (furniture.size > 0 && top.isSure && top.isSpread) furniture.add(0);
  if (furniture.size > 0 && bottom.isSure) furniture.add(lines.length - 1);
  return furniture;
}

/** Whether a cut fell within a block, judging by the text alone. */
function isWithinBlock(above: Line, below: Line): boolean {
  const goesOn = GOES_ON.test(below.text);
  if (below.indent === 0 && above.indent > 0) return false;
  if (FINISHED.test(above.text)) return goesOn && !above.text.endsWith(":");
  const isShort = above.indent + above.text.length < FULL_LINE;
  const mayBeTitle =
    above.gap > 0 && isShort && !ITEM.test(above.text) && !GOES_ON.test(above.text);
  if (mayBeTitle) return isRule(below) || (goesOn && above.indent > 0);
  return below.indent >= above.indent || goesOn;
}

/** Takes the footers and running headers out from around the form feeds of `text`, and joins what they cut. */
export function joinPages(text: string, lines: Line[]): Unpaged {
  const furniture = findFurniture(lines, pageStarts(text, lines));
  if (furniture.size === 0) return { lines, furniture: [] };
  const kept = lines.flatMap((_, at) => (furniture.has(at) ? [] : [at]));
  const cuts: Cut[] = kept
    .slice(1)
    .flatMap((below, nth) =>
      below - (kept[nth] ?? 0) > 1 ? { above: kept[nth] ?? 0, below } : [],
    );
  const paddingOf = ({ above, below }: Cut): number =>
    (lines[above + 1]?.gap ?? 0) + (lines[below]?.gap ?? 0);
  const least = cuts.reduce(
    (fewest, cut) => Math.min(fewest, paddingOf(cut)),
    Number.POSITIVE_INFINITY,
  );
  const spares = cuts.map((cut) => paddingOf(cut) - least);
  // A printer that merely counts lines keeps the author's blank ones, and they show as a little more padding.
  const keepsBlanks =
    spares.some((spare) => spare > 0) && spares.every((spare) => spare <= MOST_TYPED_BLANKS);
  const joined = [...lines];
  cuts.forEach((cut, nth) => {
    const [above, below, spare = 0] = [lines[cut.above], lines[cut.below], spares[nth]];
    if (!above || !below) return;
    const isSentenceCut =
      above.text.length >= FULL_LINE && !FINISHED.test(above.text) && GOES_ON.test(below.text);
    const mayJoin =
      spare === 0 ? keepsBlanks && (below.indent > 0 || above.indent === 0) : isSentenceCut;
    const isCut = mayJoin || (spare === 0 && isWithinBlock(above, below));
    joined[cut.below] = { ...below, gap: isCut ? 0 : keepsBlanks ? Math.max(spare, 1) : 1 };
  });
  return {
    lines: joined.filter((_, at) => !furniture.has(at)),
    furniture: lines
      .filter((_, at) => furniture.has(at))
      .map((line, nth) => ({ ...line, gap: nth === 0 ? 1 : 0 })),
  };
}
