import { CODE } from "../../measure/codeness.js";
import { type Measured, rest } from "../../measure/line.js";
import { codeness, endOf, passageAt, WINDOW } from "../../measure/passage.js";
import {
  type Built,
  type Construct,
  DECISIVE,
  type Evidence,
  FAIR,
  STRONG,
  WEAK,
} from "../construct.js";
import type { Place } from "../place.js";
import { hangingEnd, readHanging } from "./hanging.js";
import { definitionOf } from "./term.js";

interface RunIn {
  name: string;
  /** With the mark or the gap after the name. */
  length: number;
  /** The opening lines of what it means. */
  meaning: Measured[];
}

const SHORTEST_GLOSSARY = 4;
const NAME_AND_GAP = /^(\S+) {2,}/;

function runInOf({ lines, at, line }: Place, name: string, length: number): RunIn {
  const hanging = passageAt(lines, at, line.indent + 1).slice(1);
  return { name, length, meaning: [rest(line, length), ...hanging] };
}

function buildRunIn(place: Place, { name, length }: RunIn): Built {
  const end = hangingEnd(place, length);
  const children = readHanging(place, "definition", length, end);
  return { blocks: [definitionOf(place, name, children)], end };
}

function findKeyed(place: Place): RunIn | undefined {
  const { key, text } = place.line;
  return key && key.length < text.length ? runInOf(place, key.name, key.length) : undefined;
}

const hasHangingMeaning = (_: Place, { meaning }: RunIn): boolean => meaning.length > 1;
const areDashed = ({ line, hasSiblings }: Place): boolean =>
  hasSiblings && line.key?.kind === "dash";
const meansCode = (_: Place, { meaning }: RunIn): boolean =>
  codeness(meaning) > CODE || meaning[0]?.hasColumnGap === true;

/** In a glossary, a meaning may be a value or a formula. */
function meansCodeAlone(place: Place, found: RunIn): boolean {
  const isInGlossary = areDashed(place) && (place.run?.members.length ?? 0) >= SHORTEST_GLOSSARY;
  return isInGlossary ? found.meaning[0]?.hasColumnGap === true : meansCode(place, found);
}

const EVIDENCE: Evidence<RunIn>[] = [
  // "Lid: keeps the heat in, and" over an indented "the flies out"
  { because: "an explanation hangs from its first words", weight: WEAK, holds: hasHangingMeaning },
  // "Lid: steel" and then "Spout: copper"
  {
    because: "the entries beside it have the same shape",
    weight: FAIR,
    holds: (place) => place.hasSiblings,
  },
  // "lid -- keeps the heat in" and then "spout -- pours"
  { because: "a dash parts each name from its meaning", weight: FAIR, holds: areDashed },
  // "Heat: pot.heat(80)"
  { because: "its meaning is code, or has columns", weight: -DECISIVE, holds: meansCodeAlone },
];

/** "name -- explanation", perhaps with more of the explanation hanging below. */
export const runInTerm: Construct<RunIn> = {
  name: "run-in term",
  reading: "term",
  isVotedOn: true,
  couldStand: ({ run, isBesideMarker }) =>
    run?.kind === "key" && run.style !== "date" && !isBesideMarker,
  find: findKeyed,
  prior: -FAIR,
  evidence: EVIDENCE,
  build: buildRunIn,
};

/** Whether the next entry is a name alone, over an explanation in this column. */
function isNextOverColumn({ scope, lines, at }: Place, column: number): boolean {
  const next = endOf(lines, at + 1, ({ indent }, index) => indent >= column && index < at + WINDOW);
  const isName = scope.runs[next]?.kind === "head" && lines[next]?.wordCount === 1;
  return isName && lines[next + 1]?.indent === column;
}

function findTabbed(place: Place): RunIn | undefined {
  const [opening, name] = NAME_AND_GAP.exec(place.line.text) ?? [];
  if (!opening || !name) return undefined;
  if (!isNextOverColumn(place, place.line.indent + opening.length)) return undefined;
  return runInOf(place, name, opening.length);
}

const meansWords = (place: Place, found: RunIn): boolean => !meansCode(place, found);

const TABBED_EVIDENCE: Evidence<RunIn>[] = [
  // "boil=     Whether to boil.", and then "hold_time=" over an explanation in the same column
  { because: "the next entry is explained in the same column", weight: STRONG, holds: meansWords },
];

/** A name so short that its explanation begins beside it, where the next name has it below. */
export const tabbedTerm: Construct<RunIn> = {
  name: "tabbed term",
  reading: "term",
  couldStand: ({ line, isBesideMarker }) =>
    line.hasColumnGap && !line.marker && !line.note && !isBesideMarker,
  find: findTabbed,
  prior: 0,
  evidence: TABBED_EVIDENCE,
  build: buildRunIn,
};
