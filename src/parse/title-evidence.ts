import type { Line } from "../document.js";
import { codeness, isEnglish } from "./codeness.js";
import { chunkAt, endsSentence, hasLeadIn, isSetIn } from "./layout.js";
import { follows, markerOf } from "./markers.js";
import type { Evidence, Place } from "./scope.js";
import type { TypedTitle } from "./section.js";
import { QUESTION_OR_ANSWER, REMARK, wordCount } from "./shapes.js";

const CAPITALISED = /^["']?[\p{Lu}\p{Lo}]/u;
const LATER_CAPITAL = / \W*[\p{Lu}\d]/u;
const LOWER_CASE_WORD = /(?:^| )(?!(?:with|from|into|over|versus)\b)[a-z]{4,}(?= |$)/;
const UNFINISHED = /(?:[,;]|\b(?:the|an?|of|to|and|or|is|are|be|as|by|that|with))$/;
const CLAUSE = /\b(?:is|are|was|were|will|would|should|can|has|have|we|I|following|follows|these|below)\b/;
const ASIDE = /^[[(<]|^(?:XXX|TODO|TBD)\b|^[*!?]{2,} /;
const BRACKETED = /^\[.*\]:?$|^\S+ +https?:\S+$/;
const NAMES_CODE = / \.[a-z_]/;
const SHORT_TITLE = 50;

function isTitleCase(text: string): boolean {
  return LATER_CAPITAL.test(text) && CAPITALISED.test(text) && !LOWER_CASE_WORD.test(text.replace(/:$/, ""));
}

export function wordingEvidence(text: string, words: Line[], isNumbered: boolean): Evidence[] {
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
  ];
}

export function numberEvidence({ scope, line }: Place, number: string, below: Line | undefined): Evidence[] {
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
  ];
}

export function positionEvidence(place: Place, text: string, { end, heading }: TypedTitle): Evidence[] {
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
    ];
  }
  const body = below ? chunkAt(scope.lines, end, below.indent) : [];
  const isOverProse = isEnglish(body) && !markerOf(below) && (body.length > 1 || endsSentence(below?.text ?? ""));
  return [
    [isOutdented, 2.6, "it stands left of the text around it"],
    [line.indent === 0 && isOverDeeper && isOverProse && scope.context.bodyIndent > 0, 3, "it stands in column 0"],
    [isOverProse, 1, "it is a short line that heads a paragraph"],
    [isOverProse && isOverDeeper && below?.gap !== 0, 1.1],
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
    [isSetIn(place), -2],
    [isLeadIn, isOverProse && !LOWER_CASE_WORD.test(text.slice(0, -1)) ? -0.6 : -2],
    [!isOutdented && codeness(body) > 0, -1],
    [!isOutdented && hasLeadIn(place), -1.5],
    [REMARK.test(text.replace(/:$/, "")) && line.indent > 0 && isLeadIn, -2],
  ];
}
