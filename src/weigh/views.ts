// Whose answers count towards the odds of a line. A change here needs `npm run fit`.
import { nearby, type Spot, type Stretch } from "./spot.js";

export type OddsName =
  /** It is code, output, a table or a drawing. */
  | "laidOut"
  /** The same, given that the line above is not: a display opens here. */
  | "opens"
  /** The same, given that the line above is too: the display goes on. */
  | "goesOn"
  /** It starts anew, and does not run on from the line above. */
  | "anew";

/** Where there are several lines, the mean of their answers counts. */
export interface View {
  odds: OddsName;
  name: string;
  linesOf(spot: Spot): Stretch;
}

const LINES_IN_VIEW = 5;
const NO_LINES: Stretch = { from: 0, end: 0 };

const lineAt = (at: number): Stretch => ({ from: at, end: at + 1 });

const LINES = {
  "this line": ({ at }) => lineAt(at),
  "the line above": ({ at, passage }) => (at > passage.from ? lineAt(at - 1) : NO_LINES),
  "the line below": ({ at, passage }) => (at + 1 < passage.end ? lineAt(at + 1) : NO_LINES),
  "its passage": (spot) => nearby(spot, spot.passage, LINES_IN_VIEW),
  "its stack": (spot) => nearby(spot, spot.stack, LINES_IN_VIEW),
  "the line above its stack": ({ stack }) => (stack.from > 0 ? lineAt(stack.from - 1) : NO_LINES),
  "the line below its stack": ({ stack, lines }) =>
    stack.end < lines.length ? lineAt(stack.end) : NO_LINES,
} satisfies Record<string, View["linesOf"]>;

type Names = (keyof typeof LINES)[];

const FOR_LAYOUT: Names = [
  "this line",
  "the line above",
  "its passage",
  "its stack",
  "the line above its stack",
];
const FOR_BREAKS: Names = ["this line", "the line above", "the line below", "its passage"];

const viewsOf = (odds: OddsName, names: Names): View[] =>
  names.map((name) => ({ odds, name, linesOf: LINES[name] }));

export const VIEWS: View[] = [
  ...viewsOf("laidOut", FOR_LAYOUT),
  ...viewsOf("opens", [...FOR_LAYOUT, "the line below its stack"]),
  ...viewsOf("goesOn", FOR_LAYOUT),
  ...viewsOf("anew", FOR_BREAKS),
];
