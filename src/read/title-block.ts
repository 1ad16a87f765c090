import type { Line } from "../document.js";

/** The top of a document that has no header. Together its parts are the first lines of the body, in order. */
export interface TitleBlock {
  /** What stands above the title, such as a revision keyword or a banner. */
  lead: Line[];
  /** With any rules over and under it. */
  title: Line[];
  /** Authors, version and date, in their groups. */
  credits: Line[][];
}

export const RULE = /^([!-/:-@[-`{-~])\1{2,}$/;
const KEYWORD = /^\$\w+(?::.*)?\$$|^#? ?-\*-.*-\*-$/;
const FIELD = /^[A-Z][\w-]*: /;
const COLUMNS = /\S {4,}\S/;
const SECTION_OR_ITEM = /^(?:[-*+#|>]+|\(?(?:\d{1,2}|[A-Za-z]|[IVX]+)[.)]|\d+(?:\.\d+)*\.?|\[\w+\]|\.\.) /;
const SENTENCE = /(?:\S+ ){3}.*[a-z]{3}[.!?]$|^[a-z]+ .*[.!?]$/;
const ENDS_NO_TITLE = /[.!;{]$/;
const UNFINISHED = /(?:[:,;-]|\b(?:an?|the|of|for|and|or|in|on|to|with|over|from))$/i;
/** A document's number or short name, over its title in words. */
const DESIGNATION = /^\S*[\d:]\S*$/;
const NAME = "\\p{Lu}[\\p{L}.'’-]*(?: (?:v[ao]n|der?|\\p{Lu}[\\p{L}.'’-]*)){1,3}";
const CREDIT = new RegExp(
  `^${NAME}(?:(?:,|,? and) ${NAME})*(?: \\(.*\\))?$|^(?:[Bb]y|Authors?:?|Editors?:?|Version|Revision|Draft)\\b|^v?\\d+\\.\\d\\S*$|\\b(?:19|20)\\d\\d\\b|\\w@\\w`,
  "u",
);
const [CENTRED, LONGEST_TITLE, LONGEST_CREDIT, MOST_CREDITS, LONGEST_LEAD] = [8, 90, 55, 16, 16];

/** The lines from `at` to the next blank one. */
function passageAt(lines: Line[], at: number): Line[] {
  const ahead = lines.slice(at, at + MOST_CREDITS + 1);
  const end = ahead.findIndex((line, index) => index > 0 && line.gap > 0);
  return end < 0 ? ahead : ahead.slice(0, end);
}

function areCredits(passage: Line[]): boolean {
  const fits = ({ indent, text }: Line): boolean =>
    (indent >= CENTRED || text.length <= LONGEST_CREDIT || CREDIT.test(text)) &&
    !SENTENCE.test(text) &&
    !RULE.test(text);
  const isListed = ({ text }: Line): boolean => SECTION_OR_ITEM.test(text) && !CREDIT.test(text);
  return passage.length <= MOST_CREDITS && passage.every((line) => fits(line) && !isListed(line));
}

/** A line at the margin over indented text is the title of a section. */
function headsSection(line: Line, next: Line | undefined): boolean {
  return (
    next !== undefined && line.indent < CENTRED && next.indent > line.indent && next.indent < CENTRED + line.indent
  );
}

function creditsFrom(lines: Line[], from: number, isCentred: boolean): Line[][] {
  const groups: Line[][] = [];
  for (
    let at = from, passage = passageAt(lines, at);
    passage[0] && at - from < MOST_CREDITS;
    passage = passageAt(lines, at)
  ) {
    const [first, next] = [passage[0], lines[at + passage.length]];
    const isInPlace = passage.every(({ indent }) => (isCentred ? indent >= CENTRED : indent === 0));
    // Two capitalised words over a paragraph may as well be its title.
    const isHeading =
      !isCentred &&
      passage.length === 1 &&
      (headsSection(first, next) || (!/[\d@]|^[Bb]y /.test(first.text) && (next?.text.length ?? 0) > LONGEST_CREDIT));
    if (!isInPlace || isHeading || !areCredits(passage) || !passage.some(({ text }) => CREDIT.test(text))) break;
    groups.push(passage);
    at += passage.length;
  }
  return groups;
}

/** A ruled title is the document's, unless another title is ruled alike. */
function ruledTitle(lines: Line[], at: number): Line[] | undefined {
  const passage = passageAt(lines, at);
  const overline = Number(RULE.test(passage[0]?.text ?? ""));
  const under = passage.findIndex((line, index) => index > overline && RULE.test(line.text));
  if (under < 0 || under > overline + 2) return undefined;
  const mark = passage[under]?.text.slice(0, 2);
  const isRuledAlike = (line: Line, index: number): boolean =>
    index > at + under &&
    line.gap === 0 &&
    line.text.slice(0, 2) === mark &&
    RULE.test(line.text) &&
    Number(RULE.test(lines[index - 2]?.text ?? "") && lines[index - 1]?.gap === 0) === overline;
  return lines.some(isRuledAlike) && (passage[overline]?.indent ?? 0) < CENTRED ? [] : passage.slice(0, under + 1);
}

function plainTitle(lines: Line[], at: number): Line[] {
  const passage = passageAt(lines, at);
  const [first] = passage;
  if (!first || !areCredits(passage.slice(1)) || (passage.length === 1 && headsSection(first, lines[at + 1])))
    return [];
  if (passage[1] && headsSection(first, passage[1])) return [];
  // If the authors stand apart, all of this is the title.
  if (passage.length <= 3 && (creditsFrom(lines, at + passage.length, first.indent >= CENTRED)[0]?.length ?? 0) > 1)
    return passage;
  const goesOn = (above: Line, line: Line): boolean =>
    UNFINISHED.test(above.text) ||
    DESIGNATION.test(above.text) ||
    (!CREDIT.test(line.text) && !/^[([]/.test(line.text) && !FIELD.test(line.text));
  const end = passage.findIndex((line, index) => index > 0 && (index > 2 || !goesOn(passage[index - 1] ?? line, line)));
  return end < 0 ? passage : passage.slice(0, end);
}

function titleAt(lines: Line[], at: number): Line[] {
  const title = ruledTitle(lines, at) ?? plainTitle(lines, at);
  const words = title.filter(({ text }) => !RULE.test(text)).map(({ text }) => text);
  const [first = "", last = ""] = [words[0], words.at(-1)];
  const isOther =
    SECTION_OR_ITEM.test(first) ||
    KEYWORD.test(first) ||
    COLUMNS.test(first) ||
    (FIELD.test(first) && FIELD.test(lines[at + 1]?.text ?? ""));
  const isWhole =
    !ENDS_NO_TITLE.test(last) && !UNFINISHED.test(last) && (words.length === title.length || title.length > 1);
  return words[0] && !isOther && isWhole && first.length <= LONGEST_TITLE && !RULE.test(title.length === 1 ? first : "")
    ? title
    : [];
}

/** Where the title may be: below any keywords, or, below a banner or columns of particulars, where a line is centred. */
function titleStart(lines: Line[]): number {
  const first = lines.findIndex(({ text }) => !KEYWORD.test(text));
  const { text = "" } = lines[first] ?? {};
  if (!COLUMNS.test(text) && !(RULE.test(text) && lines[first + 1]?.gap)) return Math.max(first, 0);
  const isCentred = (line: Line, at: number): boolean => at > first && line.gap > 0 && line.indent >= CENTRED;
  return Math.max(lines.slice(0, LONGEST_LEAD).findIndex(isCentred), first);
}

export function findTitleBlock(lines: Line[]): TitleBlock | undefined {
  const at = titleStart(lines);
  const title = titleAt(lines, at);
  const end = at + title.length;
  if (!title[0]) return undefined;
  const touching = lines[end]?.gap === 0 ? passageAt(lines, end) : [];
  const attached = touching[0] && areCredits(touching) ? [touching] : [];
  const isCentred = title.some(({ indent }) => indent >= CENTRED);
  const apart =
    touching.length > (attached[0]?.length ?? 0) ? [] : creditsFrom(lines, end + touching.length, isCentred);
  return { lead: lines.slice(0, at), title, credits: [...attached, ...apart] };
}
