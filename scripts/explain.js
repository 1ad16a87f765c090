// Prints what decided the odds of one line, and each reading of it with its evidence and its score.
// With a word, it prints instead which rule marked that word, or why none did.
// Usage: npm run explain -- FILE LINE [WORD]
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { printWords } from "./explain-word.js";
import { convertWithFacts, parser } from "./load-parser.js";
import { printOdds } from "./model/explain-odds.js";

const { candidatesAt, levelOf, moveTo, parse, pointsOf, rankOf, CONSTRUCTS } = parser;
const SHOWN_APART = new Set(["number", "text"]);

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readConverted(file) {
  let bytes;
  try {
    // npm runs a script in the project's folder, and says where it was called from.
    bytes = readFileSync(resolve(process.env.INIT_CWD ?? ".", file));
  } catch (error) {
    fail(`${file} cannot be read: ${error.code}`);
  }
  const { result, facts, readings } = convertWithFacts(bytes);
  if (result.status === "skipped") fail(`${file} is not parsed: it is converted already`);
  if (result.status === "failed") fail(`${file}: ${result.diagnostics[0].message}`);
  return { facts, readings };
}

const rounded = (value) => Number(value.toFixed(2));
const signed = (value) => (value > 0 ? `+${rounded(value)}` : `${rounded(value)}`);

function describeFact([name, value]) {
  if (value === true) return name;
  return `${name} ${typeof value === "number" ? rounded(value) : JSON.stringify(value)}`;
}

/** Those that hold, by their names in the code. */
function describeFacts(facts) {
  const holds = ([name, value]) => !SHOWN_APART.has(name) && value !== false && value !== undefined;
  return Object.entries(facts).filter(holds).map(describeFact).join(", ");
}

function printPlace(place) {
  const { line, run, lines, margin, sectionMargin, previous, outline } = place;
  const { hasLeadIn, isSetIn, isDisplayed, isBesideMarker } = place;
  const position = { hasLeadIn, isSetIn, isDisplayed, isBesideMarker };
  console.log(`  line: ${describeFacts(line)}`);
  console.log(`  place: ${describeFacts({ margin, sectionMargin, previous, ...position })}`);
  const ranks = outline.map(
    ({ rank, number }) => `rank ${rank} (${number?.join(".") ?? "no number"})`,
  );
  console.log(`  open sections: ${ranks.join(" > ") || "none"}`);
  const members = run?.members.map((at) => lines[at].number).join(", ");
  console.log(`  run: ${run ? `of kind "${run.kind}", at lines ${members}` : "none"}`);
}

function printProposal(proposal) {
  const { construct, place, found, score, pull } = proposal;
  const level = levelOf(proposal);
  const standing = level ? `, level ${level}, rank ${rankOf(place, found)}` : "";
  console.log(`\n  ${construct.name}${standing}: ${rounded(score)}`);
  const rows = [
    [construct.prior, "before any evidence"],
    ...construct.evidence.map((evidence) => [pointsOf(evidence, place, found), evidence.because]),
    [pull, "the votes of its run"],
  ];
  for (const [points, because] of rows)
    if (points !== 0) console.log(`    ${signed(points).padStart(5)}  ${because}`);
}

function printOthers(place, proposals) {
  const whyNot = (construct) => {
    if (!candidatesAt(place).includes(construct)) return "not asked (candidatesAt)";
    return construct.couldStand(place) ? "found nothing (find)" : "turned away (couldStand)";
  };
  const others = new Map();
  for (const construct of CONSTRUCTS) {
    if (proposals.some((proposal) => proposal.construct === construct)) continue;
    const why = whyNot(construct);
    others.set(why, [...(others.get(why) ?? []), construct.name]);
  }
  console.log();
  for (const [why, names] of others) console.log(`  ${why}: ${names.join(", ")}`);
}

function printChoice({ place, proposals }) {
  const { container, depth } = place.scope;
  const where =
    container === "document"
      ? "as the title of a section"
      : `in its ${container}, at depth ${depth}`;
  console.log(`\nLine ${place.line.number}, ${where}: ${place.line.text}`);
  printPlace(place);
  proposals.forEach(printProposal);
  printOthers(place, proposals);
}

/** For a line at which no block begins: the block that took it, and what was passed over. */
function printWithinBlock(choices, number) {
  const indexIn = ({ place }) => place.lines.findIndex((line) => line.number === number);
  const isAround = (choice) => choice.place.line.number < number && indexIn(choice) >= 0;
  const inSections = choices.filter(({ place }) => place.scope.container !== "document");
  const around = inSections.findLast(isAround) ?? choices.findLast(isAround);
  if (!around) return;
  console.log(`\nNo block begins at line ${number}. It is part of this one:`);
  printChoice(around);
  console.log("\nHad that block ended above it, these would be its readings:");
  const place = moveTo(around.place, indexIn(around));
  printChoice({ place, proposals: place.scope.reader.readingsOf(place) });
}

function printLine(facts, number) {
  printOdds(facts, number);
  const choices = [];
  parse(facts, [], [], undefined, (place, proposals) => choices.push({ place, proposals }));
  const here = choices.filter(({ place }) => place.line.number === number);
  here.forEach(printChoice);
  const beginsBlock = ({ place, proposals }) =>
    place.scope.container !== "document" || proposals[0].construct.reading === "title";
  if (!here.some(beginsBlock)) printWithinBlock(choices, number);
}

const [file, typedLine, word, ...extra] = process.argv.slice(2);
const number = Number(typedLine);
if (!file || !Number.isInteger(number) || extra.length > 0)
  fail("Usage: npm run explain -- FILE LINE [WORD]");
const { facts, readings } = readConverted(file);
if (!facts.lines.some((line) => line.number === number))
  fail(`Line ${number} of ${file} is blank, or is no part of its body.`);

if (word === undefined) printLine(facts, number);
else if (!printWords(readings, number, word))
  fail(`The running text at line ${number} does not have "${word}" as whole words.`);
