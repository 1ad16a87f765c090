import type { Display, Layout } from "../../measure/displays.js";
import { type Construct, DECISIVE, type Evidence, STRONG } from "../construct.js";
import type { Place } from "../place.js";
import { buildLiteral } from "./literal-extent.js";

const has =
  (layout: Layout) =>
  (_: Place, display: Display): boolean =>
    display.layout === layout;

const EVIDENCE: Evidence<Display>[] = [
  // "Blend [2 bytes]" over "Grade [1 byte]"
  { because: "its lines are fields with their sizes", weight: DECISIVE, holds: has("record") },
  // '"t" SP blend NL'
  { because: "it is a grammar", weight: DECISIVE, holds: has("grammar") },
  // "$ kettle --self-test", and what that printed
  { because: "it holds a command", weight: DECISIVE, holds: has("session") },
  // "Probing lid ... done" over "Probing tap ... failed"
  { because: "it reads like what a program printed", weight: DECISIVE, holds: has("output") },
  // "For each pot:", a deeper "If it is cold:", and a still deeper "Warm it."
  { because: "its steps nest as in a program", weight: STRONG, holds: has("program") },
  // "Testing element" over "## Reading sensor"
  { because: "a part of it is code", weight: STRONG, holds: has("code") },
];

/** All that a lead-in announces, as one literal block. measure/displays.ts has found its extent. */
export const display: Construct<Display> = {
  name: "display",
  reading: "literal",
  couldStand: ({ line }) => line.display?.first === line.number,
  find: ({ line }) => line.display,
  prior: 0,
  evidence: EVIDENCE,
  build: buildLiteral,
};
