import { type Item, type Line, paragraphOf, spanOf } from "../document.js";
import { isEnglish } from "./codeness.js";
import { endOf, isSetIn, paragraphAbove, WINDOW } from "./layout.js";
import { listOf } from "./list.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, weigh } from "./scope.js";

const LEAD_IN_REACH = 150;
const MOST_ENTRIES = 40;
const DASHED = /^\S+(?: \S+){0,6}? +--? \S/;
const COUNTED = /^[-+]?[A-Z]?\d+[.:]? /;
const ANNOUNCES_SEVERAL = /\b(?:following|follows|these|two|three|four|several|are|include)\b[^.]*:$/;
const REPORTS_SPEECH = /\b(?:wr[io]tes?|sa(?:id|ys?)|quot\w+|comments?|repl(?:y|ied)|put it|words)\b[^.]*:$/;
/** Right-aligned numbers shift an entry by a column. */
const SLACK = 1;

/** Paragraphs at one indent, each after a blank line. */
function entriesAt({ scope, at, line: first }: Place): Line[][] {
  const entries: Line[][] = [];
  for (let from = at, line = first; entries.length < MOST_ENTRIES; ) {
    const end = endOf(scope.lines, from + 1, (other, index) => other.gap === 0 && index < from + WINDOW);
    const entry = scope.lines.slice(from, end);
    const next = scope.lines[end];
    if (next?.gap === 0 || entry.some((other) => markerOf(other) || noteLabelOf(other))) break;
    if (line !== first && (scope.context.isAnswered(line) || (!isSetIn({ scope, line }) && !COUNTED.test(line.text))))
      break;
    entries.push(entry);
    if (!next || Math.abs(next.indent - first.indent) > SLACK) break;
    [from, line] = [end, next];
  }
  return entries;
}

/** Paragraphs with no markers that a lead-in announces one by one. */
export function proposeEntries(place: Place): Proposal | undefined {
  const leadIn = paragraphAbove(place)?.slice(-LEAD_IN_REACH) ?? "";
  if (!leadIn.endsWith(":") || !(isSetIn(place) || COUNTED.test(place.line.text))) return undefined;
  const entries = entriesAt(place);
  const openings = entries.map((entry) => entry[0]?.text ?? "");
  if (entries.length < 2 || !isEnglish(entries.flat())) return undefined;
  const weight = weigh(-1.2, [
    [ANNOUNCES_SEVERAL.test(leadIn), 0.8, "a lead-in announces several things"],
    [new Set(openings.map((text) => text.split(" ", 1)[0])).size === 1, 1.2, "its paragraphs begin alike"],
    [openings.every((text) => DASHED.test(text) || COUNTED.test(text)), 2.8, "each paragraph begins with a label"],
    [REPORTS_SPEECH.test(leadIn), -2],
  ]);
  const build = (): Parsed => {
    const items = entries.map(
      (entry): Item => ({ marker: "-", tight: false, children: [paragraphOf(entry)], ...spanOf(entry) }),
    );
    return { blocks: [listOf(items)], end: place.at + entries.flat().length };
  };
  return { reading: "list", ...weight, build };
}
