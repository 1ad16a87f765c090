import { type Measured, rest } from "../../measure/line.js";
import { isDeeper } from "../../measure/passage.js";
import { type Built, type Construct, DECISIVE } from "../construct.js";
import { type Place, readWithin } from "../place.js";
import { reach, reachAround } from "../reach.js";
import { buildParagraph } from "./paragraph.js";
import { definitionOf } from "./term.js";

const isBareName = (line: Measured | undefined): boolean =>
  line?.glossaryName !== undefined && line.glossaryName === line.text;

/** Bare names directly over each other share the explanation below them. */
function namesEnd(place: Place): number {
  if (!isBareName(place.line)) return place.at + 1;
  const isSynonym = (line: Measured): boolean =>
    line.gap === 0 && line.indent === place.line.indent && isBareName(line);
  return reach(place, place.at + 1, isSynonym);
}

/** The words beside a name, as if they stood no further right than the lines below them. */
function wordsBeside(line: Measured, name: string, next: Measured | undefined): Measured {
  const words = rest(line, name.length);
  const indent = Math.min(words.indent, next?.indent ?? words.indent);
  return { ...words, indent, note: undefined };
}

function buildEntry(place: Place, name: string): Built {
  const { lines, at, line } = place;
  const from = namesEnd(place);
  const end = reachAround(place, from, (other) => isDeeper(other, line));
  const meaning = lines.slice(from, end);
  if (!isBareName(line)) meaning.unshift(wordsBeside(line, name, meaning[0]));
  const [opening] = meaning;
  if (!opening) return buildParagraph(place, end);
  const names = lines.slice(at, from).map(({ glossaryName }) => glossaryName);
  const children = readWithin(place, "glossary", meaning, opening.indent);
  return { blocks: [definitionOf(place, names.join(" "), children)], end };
}

/** An entry of a glossary that measure/glossaries.ts has found. */
export const glossaryEntry: Construct<string> = {
  name: "entry of a glossary",
  reading: "term",
  couldStand: ({ line }) => line.glossaryName !== undefined,
  find: ({ line }) => line.glossaryName,
  prior: DECISIVE,
  evidence: [],
  plainReason: "the entries beside it are explained in the same column",
  build: buildEntry,
};
