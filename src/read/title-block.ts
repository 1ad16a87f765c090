import type { Line } from "../document.js";
import { squeeze } from "../text/anchors.js";
import { looksLikeField } from "../text/fields.js";
import {
  isSectionName,
  LEGAL_NOTICE,
  titleMarksOf,
  withinBox,
  withoutFinalMark,
} from "../text/title-marks.js";
import { bannerLength } from "./banner.js";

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

const RULED_LINE = /^([!-/:-@[-`{-~])\1{2,}$/;
const KEYWORD = /^\$\w+(?::.*)?\$$|^#? ?-\*-.*-\*-$/;
export const COLUMNS = /\S {4,}\S/;
const OPENS_OTHER_BLOCK =
  /^(?:[-*+#|>]+|\(?(?:\d{1,2}|[A-Za-z]|[IVX]+)[.)]|\d{1,2}(?:\.\d+)*\.?|\.\.) |^\[/;
const SENTENCE = /(?:\S+ ){3}.*[a-z]{3}[.!?]$|^[a-z]+ .*[.!?]$/;
/** "Kettle is a tool for tea", with no stop to show that it is a sentence. */
const SAYS_WHAT_IT_IS = /^(?!Wh|How|#|=).* (?:is|are) (?:an?|the) /;
const ENDS_NO_TITLE = /[.!;{]$/;
/** A sentence, or a deeper title. */
const OPENS_TEXT = /^(?:\p{Lu}\p{Ll}* |##|==)/u;
const QUOTED_OR_BULLETED = /^(?:>|[-*+] )/;
/** "Kettle Protocol Notes." */
const TITLE_CASE_WITH_STOP = /^(?:(?:[\p{Lu}\d]\S*|\p{Ll}{1,3}) ){2,}\p{Lu}\S*\p{Ll}\.$/u;
const OPENING_STAR = /^\* +/;
const STOP_OR_COLON = /[.:]$/;
const UNFINISHED = /(?:[:,;-]|\b(?:an?|the|of|for|and|or|in|on|to|with|over|from))$/;
/** A document's number or short name, over its title in words. */
const DESIGNATION = /^\S*[\d:]\S*$/;
const PERSON_NAME = "\\p{Lu}[\\p{L}.'’-]*(?: (?:v[ao]n|der?|\\p{Lu}[\\p{L}.'’-]*)){1,3}";
const PERSON_NAMES = new RegExp(
  `^${PERSON_NAME}(?:(?:,|,? and) ${PERSON_NAME})*(?: \\(.*\\))?$`,
  "u",
);
const PARTICULARS =
  /^(?:[Bb]y|Authors?|Editors?|Version|Revision|Draft|Date)\b|^v?\d+\.\d\S*$|\b(?:19|20)\d\d\b|\w@\w|^\(.*\)$|^[a-z]+(?:-\w+){2,}$/;
/** A centred line is set in by at least this much. */
const CENTRED = 8;
const LONGEST_TITLE = 90;
const MOST_TITLE_LINES = 3;
const LONGEST_CREDIT = 55;
const MOST_CREDITS = 16;
const LONGEST_LEAD = 16;

export const isRule = (line: Line | undefined): boolean => RULED_LINE.test(line?.text ?? "");
const isCentred = ({ indent }: Line): boolean => indent >= CENTRED;
const isCredit = ({ text }: Line): boolean =>
  text.length <= LONGEST_TITLE && (PERSON_NAMES.test(text) || PARTICULARS.test(text));

export const linesOf = ({ lead, title, credits }: TitleBlock): Line[] =>
  lead.concat(title, ...credits);

export const hasMarkedTitle = (block: TitleBlock | undefined): boolean =>
  block?.title.some((line) => isRule(line) || titleMarksOf(line.text) !== undefined) ?? false;

/** The lines of a title, without its rules, its marks or the sides of its box. */
function wordsOf(title: Line[]): string[] {
  const unmark = ({ text }: Line): string =>
    withinBox(text) ??
    titleMarksOf(text)?.words ??
    (title.length === 1 ? text.replace(OPENING_STAR, "") : text);
  return title.filter((line) => !isRule(line)).map(unmark);
}

export const titleTextOf = (title: Line[]): string => withoutFinalMark(wordsOf(title).join(" "));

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
function opensWithHeading([line, second]: Line[], next: Line | undefined): boolean {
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
    if (!passage.every(isInPlace) || !areCredits(passage) || opensWithHeading(passage, lines[at]))
      break;
    groups.push(passage);
  }
  return groups;
}

function ruledTitle(lines: Line[], at: number): Line[] | undefined {
  const passage = passageAt(lines, at);
  const overline = Number(isRule(passage[0]));
  const under = passage.findIndex((line, index) => index > overline && isRule(line));
  return under < 0 || under > overline + MOST_TITLE_LINES ? undefined : passage.slice(0, under + 1);
}

/** "= Tea =" or "# Tea". A "#" directly over anything but text is a comment. */
function markedTitle(lines: Line[], at: number): Line[] | undefined {
  const [line, below] = lines.slice(at, at + 2);
  const marks = line && titleMarksOf(line.text);
  if (!marks) return undefined;
  const isComment = !marks.isClosed && below?.gap === 0 && !OPENS_TEXT.test(below.text);
  return isComment ? [] : [line];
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

/** By a rule, or by standing alone in the middle, over text that does not. */
function isTitleSetOff(title: Line[], below: Line | undefined): boolean {
  const [first, second] = title;
  if (!first || !below) return false;
  if (second) return title.some(isRule);
  return below.gap > 0 && first.indent >= below.indent + CENTRED;
}

function readsAsTitle(title: Line[], below: Line | undefined): boolean {
  const words = wordsOf(title);
  const first = words[0] ?? "";
  if (first === "" || OPENING_STAR.test(title[0]?.text ?? "") || first.length > LONGEST_TITLE)
    return false;
  const isFields = looksLikeField(first) && below?.gap === 0 && looksLikeField(below.text);
  const isOther = [OPENS_OTHER_BLOCK, KEYWORD, COLUMNS, LEGAL_NOTICE].some((pattern) =>
    pattern.test(first),
  );
  const hasOtherLine = words.some((text) => QUOTED_OR_BULLETED.test(text));
  if (isFields || isOther || hasOtherLine || isSectionName(first)) return false;
  if (SAYS_WHAT_IT_IS.test(first) && !title.some(isRule)) return false;
  const typedLast = words.at(-1) ?? "";
  const isNoSentence = below?.gap !== 0 && TITLE_CASE_WITH_STOP.test(typedLast);
  const last =
    isNoSentence || isTitleSetOff(title, below) ? typedLast.replace(STOP_OR_COLON, "") : typedLast;
  return !ENDS_NO_TITLE.test(last) && !UNFINISHED.test(last);
}

/**
 * Where the title may be: below any keywords and licence, or, below a rule or columns of
 * particulars, where a line is centred.
 */
function titleStart(lines: Line[]): number {
  const belowKeywords = lines.findIndex(({ text }) => !KEYWORD.test(text));
  const bannerStart = Math.max(belowKeywords, 0);
  const first = bannerStart + bannerLength(lines, bannerStart);
  const hasLead =
    COLUMNS.test(lines[first]?.text ?? "") || (isRule(lines[first]) && lines[first + 1]?.gap !== 0);
  const opensCentred = (line: Line, at: number): boolean =>
    at > first && line.gap > 0 && isCentred(line);
  return hasLead ? Math.max(lines.slice(0, LONGEST_LEAD).findIndex(opensCentred), first) : first;
}

function titleAt(lines: Line[], at: number): Line[] {
  return ruledTitle(lines, at) ?? markedTitle(lines, at) ?? plainTitle(lines, at);
}

function withCredits(lines: Line[], at: number, title: Line[]): TitleBlock {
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

/** The first title is the document's own, even if its sections are marked alike. */
export function findTitleBlock(lines: Line[]): TitleBlock | undefined {
  const at = titleStart(lines);
  const title = titleAt(lines, at);
  return readsAsTitle(title, lines[at + 1]) ? withCredits(lines, at, title) : undefined;
}

/** The title that has these words, if one of the first passages does. */
export function namedTitleBlock(lines: Line[], words: string): TitleBlock | undefined {
  const isNamed = (title: Line[]): boolean =>
    title.length > 0 && squeeze(titleTextOf(title)) === withoutFinalMark(squeeze(words));
  const start = titleStart(lines);
  for (const [at, line] of lines.slice(0, start + LONGEST_LEAD).entries()) {
    if (at !== 0 && at !== start && line.gap === 0) continue;
    const title = [titleAt(lines, at), [line], passageAt(lines, at)].find(isNamed);
    if (title) return withCredits(lines, at, title);
  }
  return undefined;
}
