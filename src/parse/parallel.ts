import { type Item, type Line, prose, spanOf } from "../document.js";
import { codeness, MAYBE_CODE } from "./codeness.js";
import { chunkAt, endOf, endsSentence, hasLeadIn, isSetIn, joinText, opensContainer, stopsShort } from "./layout.js";
import { listOf } from "./list.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, weigh } from "./scope.js";
import { hasColumnGap, isAddress, isRule, QUESTION_OR_ANSWER } from "./shapes.js";

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\\.?";
const DAY = "\\d{1,2}(?:st|nd|rd|th)?";
const DATE = `(?:${DAY}[- ]${MONTH}(?:[- ,]+\\d{4})?|${MONTH} +${DAY}(?:,? +\\d{4})?|${MONTH},? \\d{4}|\\d{4}-\\d\\d-\\d\\d)`;
const DATED = new RegExp(`^${DATE}(?::| {2}| -)`);
const GAP_AFTER_DATE = new RegExp(`^(${DATE}) {2,}(?=[^\\s:-])`);
const LABELLED = /^[^\s:][^:]{0,30}:\s+\S|^\S+(?: \S+)? +(?:--?|=) \S/;
const RUNS_ON = /^\(?[a-z]+[ .,]/;
const BREAKS_OFF = /\b(?:the|an?|of|to|in|for|is|that|with|by|be)$/;
const CAPITAL_OR_DIGIT = /^[\p{Lu}\d]/u;
/** Shares of the lines. */
const MOST = 0.7;
const NEARLY_ALL = 0.8;
/** Right-aligned days and numbers shift a line by this much. */
const ALIGNMENT_SLACK = 1;

/** Groups lines into entries: a line further in continues the one above. */
function entriesOf(lines: Line[]): Line[][] {
  const entries: Line[][] = [];
  const indent = lines[0]?.indent ?? 0;
  for (const line of lines) {
    const open = entries.at(-1);
    if (open && line.indent > indent + ALIGNMENT_SLACK && !DATED.test(line.text)) open.push(line);
    else entries.push([line]);
  }
  return entries;
}

function isPart({ line: first, scope }: Place, line: Line): boolean {
  if (line.indent === 0 && first.indent > 0) return false;
  const isBlockOfItsOwn = markerOf(line) || noteLabelOf(line) || isRule(line.text) || scope.context.isAnswered(line);
  return line.indent >= first.indent - ALIGNMENT_SLACK && !isBlockOfItsOwn;
}

function readLines(place: Place, isSchedule: boolean): Parsed {
  const { lines } = place.scope;
  const end = endOf(lines, place.at + 1, (line) => line.gap === 0 && isPart(place, line));
  const items = entriesOf(lines.slice(place.at, end)).map((entry): Item => {
    const text = joinText(entry).replace(GAP_AFTER_DATE, "$1: ");
    const span = spanOf(entry);
    const children = [{ kind: "paragraph" as const, prose: prose(text), ...span }];
    return { marker: isSchedule ? "*" : "-", tight: true, children, ...span };
  });
  return { blocks: [listOf(items)], end };
}

/** Lines that stand one under another with no marker, and that a paragraph would run together. */
export function proposeParallelLines(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  const next = scope.lines[at + 1];
  if (markerOf(line) || noteLabelOf(line)) return undefined;
  if (!forced) {
    if (next?.gap !== 0 || scope.container === "note" || opensContainer(place) || line.text.endsWith(":"))
      return undefined;
    if (QUESTION_OR_ANSWER.test(line.text)) return undefined;
    const hasLabel = LABELLED.test(line.text) || DATED.test(line.text);
    if (!hasLabel && !stopsShort(line, next, scope)) return undefined;
  }
  const chunk = chunkAt(scope.lines, at);
  const lines = chunk.slice(
    0,
    endOf(chunk, 1, (other) => isPart(place, other)),
  );
  const entries = entriesOf(lines);
  if (entries.length < 2 && !forced) return undefined;
  const heads = entries.flatMap((entry) => entry.slice(0, 1));
  const share = (holds: (head: Line, index: number) => boolean): number => heads.filter(holds).length / heads.length;
  const isSchedule = share((head) => DATED.test(head.text)) > MOST;
  const broken = share((head, index) => {
    const above = entries[index - 1];
    return !above || above.length > 1 || stopsShort(above[0] ?? head, head, scope);
  });
  const isLabelled = share((head) => LABELLED.test(head.text)) > NEARLY_ALL;
  const weight = weigh(-2.7, [
    [isSchedule, 7, "each line begins with a date"],
    [isLabelled, 2.2, "each line begins with a label"],
    [broken > MOST, 1.6, "its lines stop short of the margin"],
    [share((head) => CAPITAL_OR_DIGIT.test(head.text)) === 1, 0.9, "its lines begin alike"],
    [share((head) => isAddress(head.text)) === 1, 3.5, "each line is an address"],
    [heads.length > 2, 0.5],
    [heads.length > 3 && broken > MOST, 0.5],
    [hasLeadIn(place), 0.6, "a lead-in announces it"],
    [heads.length < 5 && endsSentence(line.text) && !isLabelled, -1.2],
    [heads.some((head) => head.text.endsWith(":")), -1.5],
    [!isSchedule && (!isLabelled || isSetIn(place)) && heads.some((head) => hasColumnGap(head.text)), -3],
    [codeness(heads) > MAYBE_CODE && !isSchedule && !isAddress(line.text), -3],
    [CAPITAL_OR_DIGIT.test(line.text) && heads.some((head) => RUNS_ON.test(head.text) && !isAddress(head.text)), -2],
    [heads.slice(0, -1).some((head) => BREAKS_OFF.test(head.text)) && !isSchedule, -1.5],
  ]);
  return { reading: "list", ...weight, build: () => readLines(place, isSchedule) };
}
