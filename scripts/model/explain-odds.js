// Names the answers that weigh most in the odds of a line.
import { parser } from "../load-parser.js";

const { FITTED, VIEWS, WEIGHT_UNIT, degreeOf, eachAnswer, eachSpot, nameOf, signedAsLaidOut } =
  parser;
const MOST_SHOWN = 8;
const MEANINGS = {
  laidOut: "it is laid out",
  opens: "a display opens here, below text",
  goesOn: "the display above goes on here",
  anew: "it starts anew",
};

const signed = (value) => `${value > 0 ? "+" : ""}${value.toFixed(2)}`;

/** What each answer adds to one of the odds, the weightiest first. */
function pointsFor(odds, spots, at) {
  const points = new Map();
  VIEWS.forEach((view, nth) => {
    if (view.odds !== odds) return;
    const { from, end } = view.linesOf(spots[at]);
    for (const spot of spots.slice(from, end))
      eachAnswer(spot, (question, answer) => {
        const weight = FITTED.weightsOf(question, answer)?.[nth] ?? 0;
        const name = [view.name, question, nameOf(answer)].filter(Boolean).join(": ");
        const added = (WEIGHT_UNIT * weight * degreeOf(answer)) / (end - from);
        points.set(name, (points.get(name) ?? 0) + added);
      });
  });
  return [...points].sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
}

export function printOdds(facts, number) {
  const spots = [];
  eachSpot(facts, (spot) => spots.push(spot));
  const { at, line, above } = spots.find((spot) => spot.line.number === number);
  const side = line.isLaidOut ? "is laid out" : "is text";
  console.log(
    `The model: line ${number} ${side}, and ${line.startsAnew ? "starts anew" : "runs on"}.`,
  );
  const why = signedAsLaidOut(facts.lines)[at]
    ? "by a plain sign of the author's"
    : "with the pull of its neighbours and look-alikes";
  console.log(`Its odds of being laid out are ${signed(line.laidOutOdds)}, ${why}. Zero is even.`);
  const asked = [
    "laidOut",
    above?.isLaidOut ? "goesOn" : "opens",
    ...(line.gap === 0 ? ["anew"] : []),
  ];
  for (const odds of asked) {
    const points = pointsFor(odds, spots, at);
    const sum = (rows) => rows.reduce((total, [, each]) => total + each, 0);
    console.log(`\n  Odds that ${MEANINGS[odds]}: ${signed(sum(points))}`);
    const others = points.splice(MOST_SHOWN);
    if (others.length > 0) points.push([`${others.length} lesser answers`, sum(others)]);
    for (const [name, each] of points) console.log(`    ${signed(each).padStart(6)}  ${name}`);
  }
}
