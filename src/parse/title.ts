import type { Line } from "../document.js";
import { isStrayField } from "../read/header.js";
import {
  codeness,
  hasColumnGap,
  isAddress,
  isEnglish,
  isRule,
  lineCodeness,
  QUESTION_OR_ANSWER,
  REMARK,
  wordCount,
} from "./evidence.js";
import { chunkAt, endOf, endsSentence, hasLeadIn, INDENT_STEP, isSetIn, stopsShort } from "./layout.js";
import { follows, markerOf, noteLabelOf } from "./markers.js";
import type { Heading } from "./outline.js";
import { type Evidence, type Place, type Proposal, weigh } from "./scope.js";
import { proposeSection, type TypedTitle } from "./section.js";

const SECTION_NUMBER =
  /^§? ?(-?\d{1,2}(?:\.(?:\d{1,2}|[a-z]))+|[A-Z](?:\.\d{1,2})+|(?:-?\d{1,2}|[A-Z])(?=\.))\.?:? +\S/;
/** "Case 2: …" is one of a series, which belongs under the title before it. */
const SERIES_MEMBER = /^(?!Appendix|Part|Chapter|Section)[A-Z][a-z]+ #?(?:\d{1,2}|[A-Z]): \S/;
const CAPITALISED = /^["']?[\p{Lu}\p{Lo}]/u;
const LATER_CAPITAL = / \W*[\p{Lu}\d]/u;
const LOWER_CASE_WORD = /(?:^| )(?!(?:with|from|into|over|versus)\b)[a-z]{4,}(?= |$)/;
const UNFINISHED = /(?:[,;]|\b(?:the|an?|of|to|and|or|is|are|be|as|by|that|with))$/;
const CLAUSE = /\b(?:is|are|was|were|will|would|should|can|has|have|we|I|following|follows|these|below)\b/;
const ASIDE = /^[[(<]|^(?:XXX|TODO|TBD)\b|^\*\*\* /;
const BRACKETED = /^\[.*\]:?$|^\S+ +https?:\S+$/;
const NAMES_CODE = / \.[a-z_]/;
const SHORT_TITLE = 50;
const LONGEST_TITLE = 80;
const MOST_TITLE_LINES = 3;
/** Subtitles rank below any section number, and then by their indent. */
const SUBTITLE_RANK = 100;
const RANKS_PER_COLUMN = 10;

function headingOf({ scope, line }: Place, text: string, underline?: string): Heading {
  const { outline } = scope.context;
  const number = SECTION_NUMBER.exec(text)?.[1];
  const parts = number?.split(".") ?? [];
  // "1.0" is the top of section 1, unless a "1" is open already.
  if (parts.length > 1 && parts.at(-1) === "0" && !outline.hasNumber(parts.slice(0, -1).join("."))) parts.pop();
  if (parts.length > 1 || (number && line.indent === 0)) {
    // "A.1" after section 9 is no part of it.
    const outermost = outline.outermost?.number;
    const isOrphan = parts.length === 2 && outermost !== undefined && outermost !== parts[0];
    return { rank: isOrphan ? 1 : parts.length, number: parts.join(".") };
  }
  if (line.indent === 0 && underline) return { rank: 1 + outline.underlineRank(underline) };
  if (line.indent === 0) return { rank: SERIES_MEMBER.test(text) ? 1.5 : 1 };
  const emphasis = underline ? Number(underline !== "=") : 2;
  return { rank: SUBTITLE_RANK + line.indent * RANKS_PER_COLUMN + emphasis };
}

/** A line over a rule, and perhaps under one too. */
function underlined(place: Place): TypedTitle | undefined {
  const { at, line, scope } = place;
  const start = at + Number(isRule(line.text));
  const [words, below] = [scope.lines[start], scope.lines[start + 1]];
  if (!words || isRule(words.text) || hasColumnGap(words.text) || (start > at && words.gap > 0)) return undefined;
  if (below?.gap === 0 && isRule(below.text) && Math.abs(below.indent - line.indent) < INDENT_STEP) {
    return { words: [words], end: start + 2, heading: headingOf(place, words.text, below.text[0]) };
  }
  if (start === at || below?.gap === 0 || line.indent > 0) return undefined;
  return { words: [words], end: start + 1, heading: headingOf(place, words.text) };
}

/** A title runs on to the next line when it is too long for one, and a blank line follows. */
function titleLines({ scope, at, line, forced }: Place, isNumbered: boolean): Line[] {
  const next = scope.lines[at + 1];
  if (!next || next.gap > 0) return [line];
  if (!forced && (line.text.length < SHORT_TITLE - 10 || stopsShort(line, next, scope))) return [line];
  const end = endOf(scope.lines, at + 1, (other, index) => !other.gap && index <= at + MOST_TITLE_LINES);
  const lines = scope.lines.slice(at, end);
  const isWrapped = lines.length <= MOST_TITLE_LINES && !lines.slice(1).some(markerOf);
  const hangs = lines.slice(1).every((other) => other.indent > line.indent);
  const level = lines.filter((other) => other.indent === line.indent);
  if (isWrapped && (level.length === lines.length || (hangs && isNumbered))) return lines;
  return level.length === 2 && level[1] === next ? level : [line];
}

function isTitleCase(text: string): boolean {
  return LATER_CAPITAL.test(text) && CAPITALISED.test(text) && !LOWER_CASE_WORD.test(text.replace(/:$/, ""));
}

function wordingEvidence(text: string, words: Line[], isNumbered: boolean): Evidence[] {
  return [
    [!isNumbered && !CAPITALISED.test(text), -1.5],
    [isTitleCase(text), 0.6, "its words are capitalised"],
    [endsSentence(text) && !text.endsWith("?"), isNumbered ? -0.5 : -3.6],
    [UNFINISHED.test(text.replace(/:$/, "")), -2.5],
    [!isNumbered && CLAUSE.test(text) && !text.endsWith("?"), -1.2],
    [text.length > SHORT_TITLE, -0.8],
    [words.length > 1, endsSentence(text) && !isNumbered ? -3 : -1],
    [BRACKETED.test(text), -4],
    [ASIDE.test(text), -3.5],
    [NAMES_CODE.test(text) && !isNumbered, -1],
    [text.includes("://"), -2],
    [hasColumnGap(text.slice(isNumbered ? 10 : 0)), -1.5],
  ];
}

function numberEvidence({ scope, line }: Place, number: string, below: Line | undefined): Evidence[] {
  const marker = markerOf(line);
  const isDotted = number.includes(".");
  const last = scope.context.outline.lastNumber;
  const isNext = last === undefined ? Number(number) <= 1 : Number(number) === last + 1;
  const isPart = last !== undefined && number.startsWith(`${last}.`);
  return [
    [isDotted && (line.indent === 0 || isPart), 3, "it has a section number"],
    [!isDotted && line.indent === 0 && isNext, 3.5, "it has the next section number"],
    [!isDotted && line.indent > 0, -2],
    [marker !== undefined && below?.indent === line.indent && follows(marker, markerOf(below)) && !below.gap, -6],
    [!isDotted && scope.margin === 0 && scope.context.outline.depth > 0 && last === undefined, -2],
  ];
}

function positionEvidence(place: Place, text: string, { end, heading }: TypedTitle): Evidence[] {
  const { scope, line, at } = place;
  const below = scope.lines[end];
  const isOutdented = line.indent < scope.outerMargin - Number(line.indent > 0);
  const isOverDeeper = below !== undefined && below.indent > line.indent;
  const isLeadIn = text.endsWith(":");
  if (
    line.indent === 0 &&
    (isOutdented || at === 0 || (scope.blocks.at(-1)?.kind === "title" && scope.context.bodyIndent > 0))
  ) {
    const runsOn = below?.gap === 0 && below.indent === 0;
    return [
      [true, 2.5, "it stands in column 0"],
      [isOverDeeper, 4, "the text below it is indented"],
      [runsOn, -4],
      [!below && isLeadIn, -1],
    ];
  }
  const body = below ? chunkAt(scope.lines, end, below.indent) : [];
  const isOverProse = isEnglish(body) && !markerOf(below) && (body.length > 1 || endsSentence(below?.text ?? ""));
  return [
    [isOutdented, 2.6, "it stands left of the text around it"],
    [line.indent === 0 && isOverDeeper && isOverProse && scope.context.bodyIndent > 0, 3, "it stands in column 0"],
    [isOverProse, 1, "it is a short line that heads a paragraph"],
    [isOverProse && isOverDeeper && below?.gap !== 0, 1.1],
    [isOutdented && line.indent > 0 && isOverDeeper, 1],
    [isLeadIn && isOverDeeper && isOverProse && wordCount(text) < 5 && scope.blocks.at(-1)?.kind === "title", 1],
    [
      (!isLeadIn || (isOverDeeper && isOverProse)) && scope.context.outline.hasRank(heading.rank) && line.indent > 0,
      1.6,
      "an earlier subtitle has the same shape",
    ],
    [scope.blocks.at(-1)?.kind === "definition" && !isOutdented && isOverDeeper, -1],
    [QUESTION_OR_ANSWER.test(text) && !isOutdented, -4],
    [!isOverProse && !isLeadIn && isTitleCase(text) && below?.gap !== 0 && !markerOf(below), 0.6],
    [line.gap > 1, 0.6, "extra space stands above it"],
    [!below || (below.indent < line.indent && !isOutdented), -3],
    [below?.gap === 0, isOverDeeper ? -1.5 : -4],
    [line.gap === 0, -2],
    [isSetIn(place), -2],
    [isLeadIn, isOverProse && !LOWER_CASE_WORD.test(text.slice(0, -1)) ? -0.6 : -2],
    [!isOutdented && codeness(body) > 0, -1],
    [!isOutdented && hasLeadIn(place), -1.5],
    [lineCodeness(line) > 0.2, -1.5],
    [REMARK.test(text.replace(/:$/, "")) && line.indent > 0 && isLeadIn, -2],
  ];
}

export function proposeTitle(place: Place): Proposal | undefined {
  const { scope, line, at, forced } = place;
  if (scope.container !== "body") return undefined;
  const ruled = underlined(place);
  if (ruled) {
    const looksLikeCode = line.indent > 0 && codeness(ruled.words) > 0.9;
    const weight = weigh(0, [
      [true, 5, "it is underlined"],
      [isSetIn(place), -3],
      [looksLikeCode, -2],
    ]);
    return proposeSection(place, ruled, weight);
  }
  const number = SECTION_NUMBER.exec(line.text)?.[1];
  if (!forced) {
    if (at === 0 && isStrayField(line)) return undefined;
    const next = scope.lines[at + 1];
    const runsOn = next?.gap === 0 && next.indent === line.indent && line.indent >= scope.outerMargin;
    if (line.indent > 0 && (line.text.length > LONGEST_TITLE || runsOn)) return undefined;
    if ((markerOf(line) && !number) || noteLabelOf(line) || isAddress(line.text) || isRule(line.text)) return undefined;
  }
  const words = titleLines(place, number !== undefined);
  const text = words.map((part) => part.text).join(" ");
  const end = at + words.length;
  const heading = headingOf(place, text);
  const weight = weigh(-0.6, [
    ...(number === undefined ? [] : numberEvidence(place, number, scope.lines[end])),
    ...positionEvidence(place, text, { words, end, heading }),
    ...wordingEvidence(text, words, number !== undefined),
  ]);
  // Among flush-left text, a bare short line is a subtitle of the numbered or underlined section around it.
  const isAmongFlush = line.indent === 0 && scope.margin === 0 && scope.context.outline.lastNumber !== undefined;
  if (isAmongFlush && number === undefined && text.endsWith(":")) heading.rank = SUBTITLE_RANK;
  return proposeSection(place, { words, end, heading }, weight);
}
