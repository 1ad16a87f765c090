// For `npm run explain`: which rule marked a word, or why none did.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "./corpus-folder.js";
import { parser } from "./load-parser.js";

const { applyRules, isAsked, RULES, sightingOf, splitWords, tellingWordAfter } = parser;

const sources = readdirSync(join(root, "src/inline"), { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join(root, "src/inline", name))
  .map((path) => ({ path: relative(root, path), rows: readFileSync(path, "utf8").split("\n") }));

/** The name of a rule, and where it is written. */
function withPlace(name) {
  for (const { path, rows } of sources) {
    const at = rows.findIndex((row) => row.includes(`"${name}"`));
    if (at >= 0) return `"${name}" (${path}:${at + 1})`;
  }
  return `"${name}"`;
}

function factsOf(name, vocabulary) {
  const sets = Object.entries(vocabulary).filter(([, known]) => known instanceof Set);
  const facts = sets.filter(([, known]) => known.has(name)).map(([key]) => key);
  const nounUses = vocabulary.nounUses.get(name);
  return nounUses ? [...facts, `nounUses ${nounUses}`] : facts;
}

function whyPlain(reading, sighting) {
  const { word } = sighting;
  if (tellingWordAfter(reading, word.from)?.from !== word.from)
    return ["plain: it was passed over as English, and no rule was asked (read-passage.ts)"];
  const [found] = applyRules(sighting);
  if (found && !found.inlines) return [`kept plain by ${withPlace(found.rule)}`];
  if (found)
    return [
      `plain, though ${withPlace(found.rule)} finds "${found.text}":`,
      "  that is a piece of a word (edges.ts), or within a stretch that an earlier rule took",
    ];
  const asked = RULES.filter((rule) => rule.shapes && isAsked(rule, sighting));
  return [
    "plain: no rule holds, and no repeat, series or column has it for code",
    asked.length > 0 ? "  the rules for this shape:" : "  no rule lists this shape",
    ...asked.map(({ name }) => `    ${withPlace(name)}`),
  ];
}

function describeUnit({ text, inlines, rule }) {
  if (!inlines) return `kept plain by ${withPlace(rule)}`;
  return `${inlines[0].kind} "${text}", by ${withPlace(rule)}`;
}

function printWord(reading, word) {
  const sighting = sightingOf(reading, word, word.from);
  const { text } = sighting.whole.unit;
  const line = reading.line + reading.text.slice(0, word.from).split("\n").length - 1;
  const decided = reading.units.filter(
    ({ start, end, rule }) => rule && start < word.to && word.from < end,
  );
  console.log(`\n${reading.text.slice(word.from, word.to)} (line ${line})`);
  console.log(`  "${text}" has the shape "${sighting.shape}" (word-shape.ts)`);
  const facts = factsOf(text, reading.vocabulary).join(", ");
  console.log(`  in the document's vocabulary (vocabulary.ts): ${facts || "nothing"}`);
  const rows = decided.length > 0 ? decided.map(describeUnit) : whyPlain(reading, sighting);
  for (const row of rows) console.log(`  ${row}`);
}

/** Explains each word that has `wanted` in it, in the passage at a line. Says whether there was any. */
export function printWords(readings, line, wanted) {
  const start = readings.findLast((reading) => reading.line <= line)?.line;
  const places = readings
    .filter((reading) => reading.line === start)
    .flatMap((reading) => splitWords(reading.uncited).map((word) => ({ reading, word })))
    .filter(({ reading, word }) => reading.text.slice(word.from, word.to).includes(wanted));
  for (const { reading, word } of places) printWord(reading, word);
  return places.length > 0;
}
