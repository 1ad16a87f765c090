import { type Item, spanOf } from "../../document.js";
import { MAYBE_CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import {
  codeness,
  endOf,
  isDeeper,
  isEnglish,
  isWrapped,
  passageAt,
  share,
  WINDOW,
} from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";
import { listOf } from "./list.js";
import { isCitedOrAmongNotes } from "./note.js";

/** A share that counts as most, how many sentences may each have a line by chance, and a bound for speed. */
const [MOST, FEW, MOST_ENTRIES] = [0.7, 4, 40];
const CLOSING = /[)\]]$/;
const COUNTED = /^[-+]?[A-Z]?\d+[.:]? /;
const GAP_AFTER_DATE = /^([^:]+?) {2,}(?![ -])/;

/** Entries that have no markers of their own, as a list. */
export function bulleted(
  { scope, at, line }: Place,
  entries: Measured[][],
  isSchedule = false,
): Parsed {
  const items = entries.map(([head = line, ...others], index): Item => {
    const isPadded =
      head.lead?.kind === "date" && head.text.startsWith("  ", head.lead.name.length);
    const opening = {
      ...head,
      gap: 0,
      text: isPadded ? head.text.replace(GAP_AFTER_DATE, "$1: ") : head.text,
    };
    const children = scope.context.parseWithin(scope, "entry", [opening, ...others], head.indent);
    return {
      marker: "",
      tight: index === 0 || head.gap === 0,
      children,
      ...spanOf([head, ...others]),
    };
  });
  return [[{ ...listOf(items), isSchedule }], at + entries.flat().length];
}

/** The lines that stand one under another from here. A deeper or a wrapped line goes with the one above. */
function linesAt({ scope, at, line: first, forced }: Place, most: number): Measured[][] {
  const entries: Measured[][] = [[first]];
  endOf(scope.lines, at + 1, (line, index) => {
    const isInner = isDeeper(line, first) && line.lead?.kind !== "date";
    const isOwnBlock =
      scope.runs[index]?.shape === "item" || line.form === "rule" || (line.note && !first.note);
    if (line.gap > 0 || isDeeper(first, line) || index >= at + most) return false;
    if (!isInner && (isOwnBlock || scope.context.answerAt(line))) return false;
    const above = scope.lines[index - 1] ?? first;
    const isUnlike = first.lead
      ? !line.lead
      : first.opening === "capital" && line.opening === "lower";
    const runsOn = !forced && above.indent === line.indent && isUnlike && isWrapped(above, line);
    return isInner || runsOn || above.text.endsWith("-")
      ? entries.at(-1)?.push(line)
      : entries.push([line]);
  });
  return entries;
}

/** Lines that were broken on purpose, and that a paragraph would run together. */
export function proposeParallelLines(place: Place): Proposal | undefined {
  const { scope, line, forced, isDisplayed } = place;
  const isProse =
    scope.container === "note" || place.opensContainer || line.lead?.kind === "remark";
  if (line.note && !forced && (/^\d+$/.test(line.note.label) || isCitedOrAmongNotes(place)))
    return undefined;
  const entries = line.marker || (isProse && !forced) ? [] : linesAt(place, WINDOW * 2);
  if (entries.length < (forced ? 1 : 2)) return undefined;
  const heads = entries.map(([head = line]) => head);
  const ends = entries.slice(0, -1).map((entry) => entry.at(-1) ?? line);
  const isSchedule = share(heads, ({ lead }) => lead?.kind === "date") > MOST;
  const isLed = share(heads, ({ lead, note }) => lead ?? note) > MOST;
  const broken = share(ends, (end) => end.isShort || isDeeper(end, line));
  const isAlike = heads.every(({ opening }) => opening === line.opening);
  const several = Math.min(heads.length - 2, FEW);
  const isLaidOut = entries.some(
    ([head, next]) => next && !next.marker && head?.ending !== "colon" && head?.isCutOff,
  );
  const isOutline = entries
    .flat()
    .every(({ opening, codeness }) => opening === "capital" && codeness < MAYBE_CODE);
  const words = Math.max(codeness(heads), codeness(entries.flat()));
  const build = (): Parsed => bulleted(place, linesAt(place, scope.lines.length), isSchedule);
  return propose("list", build, -3.2, [
    [isSchedule ? 12 : 2.4, "each line begins with a label or a date", isLed],
    [2.2, "its lines stop short of the margin", broken],
    [
      1.2,
      "its lines are far from full",
      several > 0 && share(ends, (end) => end.isCutOff && end.ending === "open"),
    ],
    [0.3, "there are several", several * broken],
    [
      line.opening === "capital" ? 0.9 + 0.6 * several * Math.sqrt(broken) : 0.9,
      "its lines begin alike",
      isAlike,
    ],
    [1.8, "its lines end alike", entries.every((entry) => CLOSING.test(entry.at(-1)?.text ?? ""))],
    [3.5, "each line is an address", heads.every(({ form }) => form === "address")],
    [place.hasLeadIn ? 2 : 1.4, "it is indented", isDisplayed],
    [
      -1.6,
      "it is sentences",
      !isLed && !isDisplayed && heads.length <= FEW && ends.some((end) => end.endsSentence),
    ],
    [
      -7,
      "the lead-in speaks of a sample",
      place.isSample && isDisplayed && share(heads, (it) => it.lead ?? !it.glue),
    ],
    [-3, "it opens with a lead-in", line.ending === "colon" && !(isDisplayed && isAlike)],
    [
      -4,
      "it wraps like a paragraph",
      share(entries, ([head, next]) => head?.indent === next?.indent),
    ],
    [
      -3,
      "its lines break off in mid-phrase",
      ends.some((end) => end.ending === "dangling" && !end.isCutOff),
    ],
    [-9, "its lines have columns", !isSchedule && share(heads, (head) => head.hasColumnGap)],
    [isOutline ? 1.5 : -4, "lines stand under its lines", isLaidOut && !isLed],
    [-8, "it reads like code", !isSchedule && Math.min(Math.max(words - MAYBE_CODE, 0), 1 / 2)],
  ]);
}

/** Paragraphs with no markers that a lead-in announces, and that begin alike. */
export function proposeEntries(place: Place): Proposal | undefined {
  const { scope, at, line, above } = place;
  if (!place.hasLeadIn || above?.ending !== "colon" || !(place.isSetIn || COUNTED.test(line.text)))
    return undefined;
  const entries: Measured[][] = [];
  for (
    let from = at, head = scope.lines[at];
    head && entries.length < MOST_ENTRIES;
    head = scope.lines[from]
  ) {
    const entry = passageAt(scope.lines, from, 0);
    from += entry.length;
    const isLevel =
      !isDeeper(head, line) && !isDeeper(line, head) && !isDeeper(scope.lines[from], head);
    const isOther =
      (head !== line && scope.context.answerAt(head)) ||
      entry.some(({ marker, note }) => marker ?? note);
    if (
      !isLevel ||
      isOther ||
      scope.lines[from]?.gap === 0 ||
      !(place.isSetIn || COUNTED.test(head.text))
    )
      break;
    entries.push(entry);
  }
  if (entries.length < 2 || !isEnglish(entries.flat())) return undefined;
  const heads = entries.map(([head = line]) => head);
  return propose("list", () => bulleted(place, entries), -1, [
    [
      1.2,
      "its paragraphs begin alike",
      new Set(heads.map(({ text }) => text.split(" ", 1)[0])).size === 1,
    ],
    [
      6,
      "each has a label",
      heads.every(({ lead, text }) => lead?.kind === "dash" || COUNTED.test(text)),
    ],
  ]);
}
