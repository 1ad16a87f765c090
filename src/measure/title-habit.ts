// How the author marks titles. Only column 0 is looked at, where the outermost titles stand.
import { isRootCommand } from "../text/root-command.js";
import { sectionNumberOf } from "../text/sections.js";
import { LEGAL_NOTICE, type TitleMarks, titleMarksOf } from "../text/title-marks.js";
import type { Measured } from "./line.js";
import { isLevel } from "./passage.js";

export interface TitleHabit {
  /** What most titles have: a rule or marks on their line, only a number, or nothing. */
  way: "marked" | "numbered" | "bare";
  /** By line: the marks of "== Lids ==", "## Lids" or "** Lids", where the author uses them so. */
  marks: Map<number, TitleMarks>;
  /** The lines that have such marks, or an underline. */
  markedLines: Set<number>;
  /** The section numbers of those titles, such as "2.1". */
  markedNumbers: Set<string>;
  /** The kinds of rule, the outermost first: "=" for an underline, and "==" with an overline too. */
  rules: string[];
}

const SIGNS: TitleMarks["sign"][] = ["=", "#", "*"];
const MOST_BARE_WORDS = 6;
const STARS = /^(\*{1,5}) +([^*]*[^*.])$/;
const OPENS_WITH_CAPITAL = /^[\p{Lu}\d]/u;
const HAS_LETTER = /\p{L}/u;

const standsOverGap = (below: Measured | undefined): boolean => below?.gap !== 0;

/** The stars of Emacs' outline mode. */
function starsOf(text: string): TitleMarks | undefined {
  const [, stars, words] = STARS.exec(text) ?? [];
  return stars && words ? { sign: "*", count: stars.length, isClosed: false, words } : undefined;
}

const marksOf = ({ text }: Measured): TitleMarks | undefined => titleMarksOf(text) ?? starsOf(text);

/** A comment or a line of output has code, or more of its kind, directly below it. */
function couldHead(line: Measured, marks: TitleMarks, below: Measured | undefined): boolean {
  if (marks.sign === "*" || (marks.sign === "=" && marks.isClosed)) return true;
  if (!below || line.ending === "stop" || LEGAL_NOTICE.test(marks.words)) return false;
  if (isRootCommand(line.text)) return false;
  if (standsOverGap(below)) return true;
  const next = marksOf(below);
  if (next?.sign === marks.sign) return next.count > marks.count;
  const isText = below.marker !== undefined || (below.opening === "capital" && below.codeness < 0);
  return below.indent === 0 && isText;
}

/** Each line that opens a passage with the marks of a title, or stands directly under one such. */
function findMarks(lines: Measured[]): Map<number, TitleMarks> {
  const found = new Map<number, TitleMarks>();
  lines.forEach((line, at) => {
    if (line.indent > 0 || line.isFenced) return;
    const marks = marksOf(line);
    if (!marks || !couldHead(line, marks, lines[at + 1])) return;
    const above = lines[at - 1];
    const outer = above && found.get(above.number);
    const isUnderOuter = outer !== undefined && outer.count < marks.count;
    if (!above || line.gap > 0 || isUnderOuter) found.set(line.number, marks);
  });
  return found;
}

/** Whether the lines that have one sign show it to mark titles, and no bullets or comments. */
function isUsedSign(alike: TitleMarks[], hasRuledTitles: boolean): boolean {
  const sign = alike[0]?.sign;
  if (sign === "*") return alike.some(({ count }) => count === 2);
  if (alike.some(({ count, isClosed }) => count > 1 || isClosed)) return true;
  // "# timer --wind" is a command, typed at the prompt of root.
  const areCapitalised = alike.every(({ words }) => OPENS_WITH_CAPITAL.test(words));
  return alike.length > 1 && areCapitalised && !hasRuledTitles;
}

function ofUsedSigns(
  found: Map<number, TitleMarks>,
  hasRuledTitles: boolean,
): Map<number, TitleMarks> {
  const all = [...found.values()];
  const used = SIGNS.filter((sign) =>
    isUsedSign(
      all.filter((marks) => marks.sign === sign),
      hasRuledTitles,
    ),
  );
  return new Map([...found].filter(([, { sign }]) => used.includes(sign)));
}

/** The rules of the words at `at`: "=" for an underline, "==" with an overline too, or none. */
export function rulesAround(lines: readonly Measured[], at: number, isOverlined: boolean): string {
  const rule = lines[at + 1];
  const top = lines[at - Number(isOverlined)];
  if (rule?.form !== "rule" || rule.gap > 0 || !top || !isLevel(rule, top)) return "";
  return rule.text.charAt(0).repeat(isOverlined ? 2 : 1);
}

function isUnderlined(lines: Measured[], at: number, line: Measured): boolean {
  const rule = lines[at + 1];
  if (rule?.form !== "rule" || rule.gap > 0) return false;
  const opensPassage = at === 0 || line.gap > 0 || lines[at - 1]?.form === "rule";
  return opensPassage && !line.hasColumnGap && !line.isFenced && HAS_LETTER.test(line.text);
}

/** In the order in which the titles have them; but dashes never outrank equals signs. */
function kindsOfRule(lines: Measured[]): string[] {
  const kinds = new Set<string>();
  lines.forEach((line, at) => {
    const isOverlined = line.gap === 0 && lines[at - 1]?.form === "rule";
    if (isUnderlined(lines, at, line)) kinds.add(rulesAround(lines, at, isOverlined));
  });
  const ordered = [...kinds].filter(Boolean);
  return ordered[0] === "-" && kinds.has("=") ? [...new Set(["=", ...ordered])] : ordered;
}

/** "Warming up", or "Warming up:" over indented text. */
function looksLikeBareTitle(line: Measured, below: Measured | undefined): boolean {
  if (line.marker || line.opening !== "capital" || line.isClause) return false;
  if (line.wordCount > MOST_BARE_WORDS || line.codeness > 0 || !below) return false;
  if (line.ending === "colon") return below.indent > 0 && below.codeness < 0 && below.gap > 0;
  return line.ending === "open" && (standsOverGap(below) || below.indent > 0);
}

function wayOf(marked: number, numbered: number, bare: number): TitleHabit["way"] {
  if (marked > numbered + bare) return "marked";
  return numbered > bare ? "numbered" : "bare";
}

/** `outlined` has the lines whose numbers are steps in an outline. */
export function learnTitleHabit(
  lines: Measured[],
  outlined: Set<number>,
  hasMarkedPageTitle: boolean,
): TitleHabit {
  const ruled = lines.filter(
    (line, at) => isUnderlined(lines, at, line) && lines[at + 1]?.indent === 0,
  );
  const marks = ofUsedSigns(findMarks(lines), ruled.length > 0);
  const markedLines = new Set([...marks.keys(), ...ruled.map(({ number }) => number)]);
  const titles = [
    ...ruled.map(({ text }) => text),
    ...[...marks.values()].map(({ words }) => words),
  ];
  const markedNumbers = new Set(titles.flatMap((text) => sectionNumberOf(text)?.join(".") ?? []));
  let numbered = 0;
  let bare = 0;
  lines.forEach((line, at) => {
    const opensPassage = line.gap > 0 || at === 0;
    if (line.indent > 0 || !opensPassage || markedLines.has(line.number)) return;
    const number = line.sectionNumber?.join(".");
    if (number === undefined) bare += Number(looksLikeBareTitle(line, lines[at + 1]));
    else numbered += Number(outlined.has(line.number) && !markedNumbers.has(number));
  });
  // The page's own title shows a habit only where a section is marked too.
  const marked = markedLines.size + Number(hasMarkedPageTitle && markedLines.size > 0);
  const way = wayOf(marked, numbered, bare);
  return { way, marks, markedLines, markedNumbers, rules: kindsOfRule(lines) };
}
