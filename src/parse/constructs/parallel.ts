import { type Item, spanOf } from "../../document.js";
import { MAYBE_CODE } from "../../measure/codeness.js";
import { endsSentence, isCutOff, type Measured, stopsShort } from "../../measure/line.js";
import { codeness, endOf, isWrapped, share, WINDOW } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { SLACK } from "../runs.js";
import {
  announcesSample,
  hasLeadIn,
  isDisplayed,
  opensContainer,
  type Parsed,
  type Place,
  type Proposal,
} from "../scope.js";
import { listOf } from "./list.js";

const CLOSING = /[)\]]$/;
const MOST = 0.7;
/** Up to this many sentences may each have a line by chance. */
const FEW = 4;
const GAP_AFTER_DATE = / {2,}$/;

/** The lines that stand one under another from here, in entries: a deeper or a wrapped line goes with the one above. */
function entriesAt({ scope, at, line: first, forced }: Place, most: number): Measured[][] {
  const entries: Measured[][] = [[first]];
  endOf(scope.lines, at + 1, (line, index) => {
    const isInner = line.indent > first.indent + SLACK && line.lead?.kind !== "date";
    const isOwnBlock = (line.marker && scope.runs[index]) || line.form === "rule" || scope.context.isAnswered(line);
    if (line.gap > 0 || line.indent < first.indent - SLACK || index >= at + most) return false;
    if (!isInner && (isOwnBlock || (line.note && !first.note))) return false;
    const above = scope.lines[index - 1] ?? first;
    const isUnlike = first.lead ? !line.lead : first.opening === "capital" && line.opening === "lower";
    const runsOn = !forced && above.indent === line.indent && isUnlike && isWrapped(above, line);
    return (isInner || runsOn ? entries.at(-1)?.push(line) : entries.push([line])) !== undefined;
  });
  return entries;
}

function readEntries(place: Place, isSchedule: boolean): Parsed {
  const { scope, at } = place;
  const entries = entriesAt(place, scope.lines.length);
  const items = entries.map(([head = place.line, ...others]): Item => {
    const lead = head.lead?.kind === "date" ? head.text.slice(0, head.lead.length) : "";
    const text =
      lead.replace(GAP_AFTER_DATE, (gap) => (lead.includes(":") ? gap : ": ")) + head.text.slice(lead.length);
    const children = scope.context.parseWithin(scope, "item", [{ ...head, text, gap: 0 }, ...others], head.indent);
    return { marker: isSchedule ? "*" : "-", tight: true, children, ...spanOf([head, ...others]) };
  });
  return { blocks: [listOf(items)], end: at + entries.flat().length };
}

/** Lines that stand one under another with no marker, and that a paragraph would run together. */
export function proposeParallelLines(place: Place): Proposal | undefined {
  const { scope, line, below, forced } = place;
  const isExcluded = scope.container === "note" || opensContainer(place) || line.lead?.kind === "remark";
  if (line.marker || (!forced && (below?.gap !== 0 || isExcluded))) return undefined;
  const entries = entriesAt(place, WINDOW * 2);
  if (entries.length < 2 && !forced) return undefined;
  const heads = entries.map(([head = line]) => head);
  const ends = entries.slice(0, -1).map((entry) => entry.at(-1) ?? line);
  const isSchedule = share(heads, ({ lead }) => lead?.kind === "date") > MOST;
  const isLed = share(heads, ({ lead, note }) => !!(lead ?? note)) > MOST;
  const broken = share(ends, (end) => stopsShort(end) || end.indent > line.indent + SLACK);
  const cutOff = share(ends, (end) => isCutOff(end) && !endsSentence(end) && end.ending !== "colon");
  const brokenOff = share(ends, (end, index) => end.ending === "dangling" && isWrapped(end, heads[index + 1] ?? end));
  const isLaidOut = entries.some(
    ([head = line, next]) => next && !next.marker && head.ending !== "colon" && isCutOff(head),
  );
  const words = Math.max(codeness(heads), codeness(entries.flat()));
  const isAlike = heads.every(({ opening }) => opening === line.opening);
  const setIn = isDisplayed(place);
  const addresses = share(heads, ({ form }) => form === "address");
  const weight = weigh(-3.2, [
    [9, "each line begins with a date", isSchedule],
    [2.4, "each line begins with a label", isLed],
    [2.2, "its lines stop short of the margin", broken],
    [1.2, "its lines are far from full", heads.length > 2 && cutOff],
    [0.9, "its lines begin alike", isAlike],
    [0.6, "each line opens with a capital", isAlike && line.opening === "capital" && Math.min(heads.length - 2, FEW)],
    [1.8, "its lines end alike", entries.every((entry) => CLOSING.test(entry.at(-1)?.text ?? ""))],
    [3.5, "each line is an address", addresses === 1],
    [1, "there are several", Math.min((heads.length - 2) / 2, 1) * broken],
    [0.6, "a lead-in announces it", hasLeadIn(place)],
    [1.4, "it is indented", setIn],
    [-1.6, "its lines are sentences", !isLed && !setIn && heads.length <= FEW && ends.some(endsSentence)],
    [-3, "it opens with a lead-in", line.ending === "colon" && !(setIn && isAlike)],
    [-4, "it wraps like a paragraph", share(entries, ([head, next]) => head?.indent === next?.indent)],
    [
      -3,
      "its lines are full",
      !isLed && share(entries.slice(0, -1), (entry) => entry.length === 1 && (entry[0]?.room ?? 0) <= 0),
    ],
    [-2, "the lead-in speaks of a sample", announcesSample(place)],
    [-3, "it has a statement", entries.flat().some((each) => each.codeness === 1)],
    [-1.5, "an address completes a line", addresses > 0 && addresses < 1],
    [-9, "its lines have columns", !isSchedule && share(heads, (head) => head.hasColumnGap)],
    [-4, "lines stand under its lines, as in code", isLaidOut && !isLed],
    [
      -7,
      "one field is repeated",
      isLed && heads.length > 2 && heads.every(({ lead }) => lead?.name === line.lead?.name && lead),
    ],
    [-8, "it reads like code", !isSchedule && Math.min(Math.max(words - MAYBE_CODE, 0), 1 / 2)],
    [-3, "its lines break off in mid-phrase", Math.sqrt(brokenOff)],
  ]);
  return { reading: "list", ...weight, build: () => readEntries(place, isSchedule) };
}
