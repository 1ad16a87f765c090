import { type Item, spanOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, isEnglish, passageAt } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { SLACK } from "../runs.js";
import { isSetIn, type Parsed, type Place, type Proposal } from "../scope.js";
import { listOf } from "./list.js";

const MOST_ENTRIES = 40;
const COUNTED = /^[-+]?[A-Z]?\d+[.:]? /;
const ANNOUNCES_SEVERAL = /\b(?:following|follows|these|two|three|four|several|are|include)\b[^.]*:$/;
const REPORTS_SPEECH = /\b(?:wr[io]tes?|sa(?:id|ys?)|quot\w+|comments?|repl(?:y|ied)|put it|words)\b[^.]*:$/;

/** Paragraphs at one indent, each after a blank line. */
function entriesAt({ scope, at, line: first }: Place): Measured[][] {
  const entries: Measured[][] = [];
  for (let from = at, line = scope.lines[at]; line && entries.length < MOST_ENTRIES; line = scope.lines[from]) {
    const entry = passageAt(scope.lines, from, 0);
    const isAlike =
      Math.abs(line.indent - first.indent) <= SLACK && (isSetIn({ scope, line }) || COUNTED.test(line.text));
    if (
      !isAlike ||
      (line !== first && scope.context.isAnswered(line)) ||
      entry.some(({ marker, note }) => marker ?? note)
    )
      break;
    from += entry.length;
    if (scope.lines[from]?.gap === 0 || isDeeper(scope.lines[from], line)) break;
    entries.push(entry);
  }
  return entries;
}

/** Paragraphs with no markers that a lead-in announces one by one. */
export function proposeEntries(place: Place): Proposal | undefined {
  const { scope, at, line, above } = place;
  if (above?.ending !== "colon" || above.indent > line.indent) return undefined;
  const entries = entriesAt(place);
  if (entries.length < 2 || !isEnglish(entries.flat())) return undefined;
  const heads = entries.map(([head = line]) => head);
  const leadIn = `${scope.lines[at - 2]?.text} ${above.text}`;
  const isLed = heads.every(({ lead, text }) => lead?.kind === "dash" || COUNTED.test(text));
  const weight = weigh(-1.2, [
    [0.8, "a lead-in announces several things", ANNOUNCES_SEVERAL.test(leadIn)],
    [1.2, "its paragraphs begin alike", new Set(heads.map(({ text }) => text.split(" ", 1)[0])).size === 1],
    [5.6, "each paragraph begins with a label", isLed],
    [-2, "the lead-in reports speech", REPORTS_SPEECH.test(leadIn)],
  ]);
  const build = (): Parsed => {
    const items = entries.map(([head = line, ...others]): Item => {
      const children = scope.context.parseWithin(scope, "item", [{ ...head, gap: 0 }, ...others], head.indent);
      return { marker: "-", tight: false, children, ...spanOf([head, ...others]) };
    });
    return { blocks: [listOf(items)], end: at + entries.flat().length };
  };
  return { reading: "list", ...weight, build };
}
