import type { Line } from "../document.js";

/**
 * The top of a document that has no header. Together its parts are the first lines of the body, in
 * order.
 */
export interface TitleBlock {
  /** What stands above the title, such as a revision keyword or a banner. */
  lead: Line[];
  /** With any rules over and under it. */
  title: Line[];
  /** Authors, version and date, in their groups. */
  credits: Line[][];
}

const RULE = /^([!-/:-@[-`{-~])\1{2,}$/;
const STARRED = /^\*+ +(.*?) +\*+$/;
const KEYWORD = /^\$\w+(?::.*)?\$$|^#? ?-\*-.*-\*-$/;
const FIELD = /^[A-Z][\w-]*: /;
export const COLUMNS = /\S {4,}\S/;
const OPENS_OTHER_BLOCK =
  /^(?:[-*+#|>]+|\(?(?:\d{1,2}|[A-Za-z]|[IVX]+)[.)]|\d+(?:\.\d+)*\.?|\.\.) |^\[/;
const SENTENCE = /(?:\S+ ){3}.*[a-z]{3}[.!?]$|^[a-z]+ .*[.!?]$/;
const ENDS_NO_TITLE = /[.!;{]$/;
const UNFINISHED = /(?:[:,;-]|\b(?:an?|the|of|for|and|or|in|on|to|with|over|from))$/;
/** A document's number or short name, over its title in words. */
const DESIGNATION = /^\S*[\d:]\S*$/;
const NAME = "\\p{Lu}[\\p{L}.'’-]*(?: (?:v[ao]n|der?|\\p{Lu}[\\p{L}.'’-]*)){1,3}";
const NAMES = new RegExp(`^${NAME}(?:(?:,|,? and) ${NAME})*(?: \\(.*\\))?$`, "u");
const PARTICULARS =
  /^(?:[Bb]y|Authors?|Editors?|Version|Revision|Draft|Date)\b|^v?\d+\.\d\S*$|\b(?:19|20)\d\d\b|\w@\w|^\(.*\)$|^[a-z]+(?:-\w+){2,}$/;
const [CENTRED, LONGEST_TITLE, MOST_TITLE_LINES, LONGEST_CREDIT, MOST_CREDITS, LONGEST_LEAD] = [
  8, 90, 3, 55, 16, 16,
];

export const isRule = (line: Line | undefined): boolean => RULE.test(line?.text ?? "");
const isCentred = ({ indent }: Line): boolean => indent >= CENTRED;
const isCredit = ({ text }: Line): boolean =>
  text.length <= LONGEST_TITLE && (NAMES.test(text) || PARTICULARS.test(text));

/** The lines of a title, without its rules or the sides of a box of stars. */
export function wordsOf(title: Line[]): string[] {
  return title.filter((line) => !isRule(line)).map(({ text }) => text.replace(STARRED, "$1"));
}

/** The lines from `at` to the next blank one. */
function passageAt(lines: Line[], at: number): Line[] {
  const ahead = lines.slice(at, at + MOST_CREDITS + 1);
  const end = ahead.findIndex((line, index) => index > 0 && line.gap > 0);
  return end < 0 ? ahead : ahead.slice(0, end);
}

function areCredits(passage: Line[]): boolean {
  const isBrief = (line: Line): boolean =>
    (isCentred(line) || line.text.length <= LONGEST_CREDIT) &&
    !OPENS_OTHER_BLOCK.test(line.text) &&
    !isRule(line);
  const fits = (line: Line): boolean =>
    !SENTENCE.test(line.text) && (isBrief(line) || isCredit(line));
  return passage.length <= MOST_CREDITS && passage.every(fits) && passage.some(isCredit);
}

/** A line at the margin over indented text is the title of a section. */
function headsSection(line: Line, next: Line | undefined): boolean {
  return (
    next !== undefined &&
    !isCentred(line) &&
    next.indent > line.indent &&
    next.indent <= line.indent + CENTRED
  );
}

/** Two capitalised words alone over a paragraph may as well be its title. */
function isHeading([line, second]: Line[], next: Line | undefined): boolean {
  if (!line || second || PARTICULARS.test(line.text)) return false;
  return (
    headsSection(line, next) || (!isCentred(line) && (next?.text.length ?? 0) > LONGEST_CREDIT)
  );
}

/** The groups of credits that stand apart from `from` on, centred or flush as their title is. */
function creditsFrom(lines: Line[], from: number, title: Line[]): Line[][] {
  const groups: Line[][] = [];
  const isInPlace = (line: Line): boolean =>
    title.some(isCentred) ? isCentred(line) : line.indent === 0;
  for (let at = from; at - from < MOST_CREDITS; ) {
    const passage = passageAt(lines, at);
    at += passage.length;
    if (!passage.every(isInPlace) || !areCredits(passage) || isHeading(passage, lines[at])) break;
    groups.push(passage);
  }
  return groups;
}

/** A ruled title is the document's, unless another title is ruled alike. */
function ruledTitle(lines: Line[], at: number): Line[] | undefined {
  const passage = passageAt(lines, at);
  const overline = Number(isRule(passage[0]));
  const under = passage.findIndex((line, index) => index > overline && isRule(line));
  if (under < 0 || under > overline + MOST_TITLE_LINES) return undefined;
  const isOverlined = (index: number): boolean =>
    isRule(lines[index - 2]) && lines[index - 1]?.gap === 0;
  const isRuledAlike = (line: Line, index: number): boolean =>
    line.gap === 0 &&
    line.text[0] === passage[under]?.text[0] &&
    isRule(line) &&
    Number(isOverlined(index)) === overline;
  const title = passage.slice(0, under + 1);
  return title.some(isCentred) || lines.findLastIndex(isRuledAlike) <= at + under ? title : [];
}

/** Credits may be indented under their title, where the first section follows them. */
function headsCredits(lines: Line[], at: number): boolean {
  const passage = passageAt(lines, at + 1);
  return (
    passage.length > 1 &&
    areCredits(passage) &&
    passage.every(isCredit) &&
    lines[at + 1 + passage.length]?.indent === 0
  );
}

function plainTitle(lines: Line[], at: number): Line[] {
  const passage = passageAt(lines, at);
  const [first] = passage;
  if (!first || (headsSection(first, lines[at + 1]) && !headsCredits(lines, at))) return [];
  // Where the authors stand apart, all of the first passage is the title.
  const hasAuthorsApart = creditsFrom(lines, at + passage.length, passage)[0]?.[1] !== undefined;
  const goesOn = (above: Line, line: Line): boolean =>
    hasAuthorsApart ||
    UNFINISHED.test(above.text) ||
    DESIGNATION.test(above.text) ||
    (isCentred(line) && !isCredit(line));
  const end = passage.findIndex(
    (line, index) => index > 0 && !goesOn(passage[index - 1] ?? line, line),
  );
  const title = end < 0 ? passage : passage.slice(0, end);
  return title.length <= MOST_TITLE_LINES && (end < 0 || areCredits(passage.slice(end)))
    ? title
    : [];
}

function readsAsTitle(title: Line[], below: Line | undefined): boolean {
  const words = wordsOf(title);
  const [first = "", last = ""] = [words[0], words.at(-1)];
  const isFields = FIELD.test(first) && below?.gap === 0 && FIELD.test(below.text);
  const isOther =
    isFields || [OPENS_OTHER_BLOCK, KEYWORD, COLUMNS].some((pattern) => pattern.test(first));
  const isQuoting = words.some((text) => text.startsWith(">"));
  return (
    first !== "" &&
    !isQuoting &&
    first.length <= LONGEST_TITLE &&
    !isOther &&
    !ENDS_NO_TITLE.test(last) &&
    !UNFINISHED.test(last)
  );
}

/**
 * Where the title may be: below any keywords, or, below a banner or columns of particulars, where a
 * line is centred.
 */
function titleStart(lines: Line[]): number {
  const first = Math.max(
    lines.findIndex(({ text }) => !KEYWORD.test(text)),
    0,
  );
  const hasLead =
    COLUMNS.test(lines[first]?.text ?? "") || (isRule(lines[first]) && lines[first + 1]?.gap !== 0);
  const opensCentred = (line: Line, at: number): boolean =>
    at > first && line.gap > 0 && isCentred(line);
  return hasLead ? Math.max(lines.slice(0, LONGEST_LEAD).findIndex(opensCentred), first) : first;
}

export function findTitleBlock(lines: Line[]): TitleBlock | undefined {
  const at = titleStart(lines);
  const title = ruledTitle(lines, at) ?? plainTitle(lines, at);
  if (!readsAsTitle(title, lines[at + 1])) return undefined;
  const end = at + title.length;
  const touching =
    lines[end]?.gap === 0 || (title.length === 1 && headsCredits(lines, at))
      ? passageAt(lines, end)
      : [];
  const apart = creditsFrom(lines, end + touching.length, title);
  const lead = lines.slice(0, at);
  if (touching.length === 0) return { lead, title, credits: apart };
  return { lead, title, credits: areCredits(touching) ? [touching, ...apart] : [] };
}
