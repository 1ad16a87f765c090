import { paragraphOf, verbatim } from "../../document.js";
import { type Measured, rest } from "../../measure/line.js";
import { codeness, passageAt } from "../../measure/passage.js";
import { type Built, type Construct, DECISIVE, type Evidence } from "../construct.js";
import type { Place } from "../place.js";
import { reach } from "../reach.js";
import { opensWithKeyword } from "./sample.js";

function couldStand({ line, below, isBesideMarker, isSetIn }: Place): boolean {
  if (line.key?.kind !== "colon" || isBesideMarker || isSetIn) return false;
  const hasHangingLine = below?.gap === 0 && below.indent >= line.indent + line.key.length;
  return hasHangingLine && line.opening === "capital" && !opensWithKeyword(line);
}

/** The first line of the code, without its label. */
function findCode({ lines, at, line }: Place): Measured | undefined {
  const first = rest(line, line.key?.length ?? 0);
  const others = passageAt(lines, at, first.indent).slice(1);
  return codeness([first, ...others]) > 0 ? first : undefined;
}

function buildLabelled(place: Place, first: Measured): Built {
  const { lines, at, line } = place;
  const end = reach(place, at + 1, ({ indent }) => indent >= first.indent);
  const label = paragraphOf([{ ...line, text: line.text.slice(0, line.key?.length).trim() }]);
  return { blocks: [label, verbatim("literal", [first, ...lines.slice(at + 1, end)])], end };
}

const EVIDENCE: Evidence<Measured>[] = [
  // "Good:  pot.warm()" over "       pot.fill()"
  { because: "code stands beside a label", weight: DECISIVE, holds: () => true },
];

/** Code that begins beside a label, with more aligned under it. The label becomes the lead-in. */
export const labelledLiteral: Construct<Measured> = {
  name: "labelled literal block",
  reading: "literal",
  couldStand,
  find: findCode,
  prior: 0,
  evidence: EVIDENCE,
  build: buildLabelled,
};
