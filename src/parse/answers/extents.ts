// How a passage is read when the user has said what it is, and how many lines it has.
import { type Block, type Item, paragraphOf, prose, spanOf, verbatim } from "../../document.js";
import { asText, type Measured } from "../../measure/line.js";
import { endOf, isDeeper, runsOn } from "../../measure/passage.js";
import type { Answer, Reading } from "../../options.js";
import type { Built } from "../construct.js";
import { readHanging } from "../constructs/hanging.js";
import { listOf } from "../constructs/list.js";
import { buildUnmarkedList, type Entry } from "../constructs/unmarked.js";
import { LEAST_LEAN } from "../doubts/suspects.js";
import { shapeOf } from "../line-shape.js";
import { moveTo, type Place, placeAt, readWithin } from "../place.js";
import { findRuns } from "../runs.js";
import { impose } from "./impose.js";

const OPENING_DASH = /^--? +/;

/** While the rest is read, one line stands for all those of an extent. */
export function standIn(first: Measured, lines: Measured[], reading: Reading): Measured {
  const words = lines.filter(({ form }) => form !== "rule").map(({ text }) => text);
  if (reading !== "title" || words.length === 0) return first;
  return { ...first, text: words.join(" "), form: undefined };
}

function markedItems(opening: Place): Item[] {
  const { lines, line: first } = opening;
  const opensItem = (line: Measured): boolean =>
    line.marker?.family === first.marker?.family && !isDeeper(line, first);
  const starts = lines.flatMap((line, at) => (opensItem(line) ? at : []));
  return starts.map((at, nth) => {
    const place = moveTo(opening, at);
    const end = starts[nth + 1] ?? lines.length;
    const marker = place.line.marker?.text ?? "";
    const children = readHanging(place, "item", marker.length, end);
    return { marker, tight: place.line.gap === 0, children, ...spanOf(lines.slice(at, end)) };
  });
}

/** Each passage is an item; or, in a single passage, each line that starts afresh. */
function unmarkedEntries({ lines, line: first }: Place): Entry[] {
  const hasGaps = lines.slice(1).some(({ gap }) => gap > 0);
  const entries: Entry[] = [];
  for (const line of lines) {
    const wraps = line.opening === "lower" && runsOn(line);
    const goesOn = isDeeper(line, first) || wraps || (hasGaps && line.gap === 0);
    const open = entries.at(-1);
    if (open && goesOn) open.push(line);
    else entries.push([line]);
  }
  return entries;
}

/** The opening words that could be a term: a key, or a label in brackets with any dash after it. */
function runInName({ text, key, note }: Measured): { name: string; length: number } | undefined {
  if (!note) return key?.kind === "date" ? undefined : key;
  const dash = OPENING_DASH.exec(text.slice(note.length))?.[0] ?? "";
  return { name: `[${note.label}]`, length: note.length + dash.length };
}

function wholeTerm(place: Place): Block[] | undefined {
  const { lines, line } = place;
  const runIn = runInName(line);
  const hasMeaningBeside = runIn !== undefined && runIn.length < line.text.length;
  if (!hasMeaningBeside && lines.length === 1) return undefined;
  const { name, length } = hasMeaningBeside ? runIn : { name: line.text, length: line.text.length };
  const children = readHanging(place, "definition", length, lines.length);
  return [{ kind: "definition", prose: prose(name), children, ...spanOf(lines) }];
}

/** A note is a paragraph with a label, and stays a note. */
function wholeParagraph(place: Place, lines: Measured[]): Block {
  const { note, text } = place.line;
  if (!note || note.length === text.length) return paragraphOf(lines);
  const children = readHanging(place, "note", note.length, lines.length);
  return { kind: "note", label: note.label, children, ...spanOf(lines) };
}

/** The one block that takes all these lines, if there can be one. */
function readWhole(outer: Place, answer: Answer, lines: Measured[]): Block[] | undefined {
  const place = placeAt({ ...outer.scope, lines, runs: findRuns(lines, shapeOf) }, outer, 0);
  switch (answer.as) {
    case "literal":
      return [verbatim("literal", lines)];
    case "quotation": {
      const children = readWithin(place, "quote", lines, place.line.indent);
      return [{ kind: "quote", children, ...spanOf(lines) }];
    }
    case "list":
      if (place.line.marker) return [listOf(markedItems(place))];
      return buildUnmarkedList(place, unmarkedEntries(place)).blocks;
    case "term":
      return wholeTerm(place);
    case "table": {
      const built = impose(place, answer);
      return built?.end === lines.length ? built.blocks : undefined;
    }
    default:
      return [wholeParagraph(place, lines)];
  }
}

/** An answer overrules the display that it begins in, which would else be literal within it. */
function outOfDisplay(lines: Measured[]): Measured[] {
  const end = endOf(lines, 0, ({ isLaidOut }) => isLaidOut);
  return lines.map((line, at) => (at < end ? asText(line) : line));
}

/** The user has said that these lines are one item or note, so a break that was in doubt is a mere wrap. */
function withoutDoubtfulBreaks(lines: Measured[]): Measured[] {
  const isDoubtful = ({ gap, marker, anewOdds }: Measured): boolean =>
    gap === 0 && !marker && anewOdds < -LEAST_LEAN;
  return lines.map((line, at) =>
    at > 0 && isDoubtful(line) ? { ...line, startsAnew: false } : line,
  );
}

/** Builds the block of an extent at the place of its stand-in. */
export function readExtent(place: Place, answer: Answer, lines: Measured[]): Built | undefined {
  if (answer.as !== "title") {
    const [first, ...others] = lines;
    const isOneItem =
      (first?.marker ?? first?.note) !== undefined && others.every(({ marker }) => !marker);
    const blocks = readWhole(
      place,
      answer,
      outOfDisplay(isOneItem ? withoutDoubtfulBreaks(lines) : lines),
    );
    return blocks && { blocks, end: place.at + 1 };
  }
  // The stand-in of a title has all its words already.
  const built = impose(place, answer);
  for (const title of built?.blocks ?? []) title.last = Math.max(title.last, spanOf(lines).last);
  return built;
}
