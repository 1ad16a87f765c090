// For `npm run explain`: which rule marked a word, or why none did.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./corpus-folder.js";
import { parser } from "./load-parser.js";

const { applyRules, REPEAT_RULES, isAsked, RULES, sightingOf, splitWords, tellingWordAfter } =
  parser;
const { isWholePhrase, phrasePattern } = parser;

const sources = ["src/inline", "src/cite"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  )
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, rows: readFileSync(join(root, path), "utf8").split("\n") }));

const FACTS = {
  used: "its code has it",
  defined: "it is defined or called",
  declared: "it is a field of a record",
  subscripted: "it is subscripted",
  plainNames: "it is a name that looks like a word",
  flags: "its code has this flag",
  sectionTags: "it is a section's tag",
  always: "the configuration makes it code",
};

/** A name in quotes, and the first line of the source that passes a test. */
function located(name, isRow) {
  for (const { path, rows } of sources) {
    const at = rows.findIndex((row) => isRow(row, path));
    if (at >= 0) return `"${name}" (${path}:${at + 1})`;
  }
  return `"${name}"`;
}

const withPlace = (rule) => located(rule, (row) => row.includes(`"${rule}"`));
const shapeWithPlace = (shape) =>
  located(
    shape,
    (row, path) =>
      path.endsWith("word-shape.ts") && row.replaceAll('"', "").startsWith(`  ${shape}:`),
  );

function factsOf(name, vocabulary) {
  const facts = Object.keys(FACTS).filter((key) => vocabulary[key].has(name));
  const isNoun = vocabulary.nounUses.get(name) > 0;
  const noun = isNoun ? ["it is mostly used as a noun (nounUses)"] : [];
  const known = [...facts.map((key) => `${FACTS[key]} (${key})`), ...noun];
  return (
    known.join("; ") || "nothing. Only a block that literal-code.ts takes for code teaches names"
  );
}

const lineAt = ({ line, text }, offset) => line + text.slice(0, offset).split("\n").length - 1;
const NOR_AGREES = "  nor does a repeat, or enough of its series or column, make it code (agree/)";

function whyPlain(reading, sighting) {
  const { word } = sighting;
  if (tellingWordAfter(reading, word.from)?.from !== word.from)
    return [
      "plain: it was passed over as English, and no rule was asked (read-passage.ts)",
      NOR_AGREES,
    ];
  const [found] = applyRules(sighting);
  if (found && !found.inlines) return [`kept plain by ${withPlace(found.rule)}`];
  if (found)
    return [
      `plain, though ${withPlace(found.rule)} finds "${found.text}":`,
      "  that is a piece of a word (edges.ts), or within a stretch that an earlier rule took",
    ];
  const asked = RULES.filter((rule) => rule.shapes && isAsked(rule, sighting));
  return [
    "plain: no rule holds",
    NOR_AGREES,
    "  besides those for expressions, quotations and phrases, the rules for this shape are:",
    ...asked.map(({ name }) => `    ${withPlace(name)}`),
  ];
}

const isRepeat = ({ rule }) => REPEAT_RULES.some(({ name }) => name === rule);

/** For a repeat: the places at which a rule of another kind marked that name. */
function originsOf(repeat, readings) {
  const isOrigin = (unit) =>
    unit.inlines && !isRepeat(unit) && [unit.text, `${unit.text}s`].includes(repeat.text);
  return readings.flatMap((reading) =>
    reading.units
      .filter(isOrigin)
      .map(({ start, rule }) => `  line ${lineAt(reading, start)} has it by ${withPlace(rule)}`),
  );
}

function describeUnit(unit, readings) {
  const { text, inlines, rule } = unit;
  if (!inlines) return [`kept plain by ${withPlace(rule)}`];
  const origins = isRepeat(unit) ? originsOf(unit, readings) : [];
  return [`${inlines[0].kind} "${text}", by ${withPlace(rule)}`, ...origins];
}

function printWord(reading, word, readings) {
  const sighting = sightingOf(reading, word, word.from);
  const { text } = sighting.whole.unit;
  const decided = reading.units.filter(
    ({ start, end, rule }) => rule && start < word.to && word.from < end,
  );
  console.log(`\n${reading.text.slice(word.from, word.to)} (line ${lineAt(reading, word.from)})`);
  console.log(`  "${text}" has the shape ${shapeWithPlace(sighting.shape)}`);
  console.log(`  the document shows (vocabulary.ts): ${factsOf(text, reading.vocabulary)}`);
  const rows = decided.flatMap((unit) => describeUnit(unit, readings));
  for (const row of rows.length > 0 ? rows : whyPlain(reading, sighting)) console.log(`  ${row}`);
}

function printBrackets(reading, { text, start, reading: verdict, isDoubtful, because }) {
  console.log(`\n${text} (line ${lineAt(reading, start)})`);
  console.log(`  ${verdict}${isDoubtful ? ", in doubt" : ""}, because ${withPlace(because)}`);
}

/** Explains the words and the brackets that a text covers, in the passage at a line. Says whether it is there. */
export function printWords(readings, line, wanted) {
  const first = readings.findLast((reading) => reading.line <= line)?.line;
  const pattern = phrasePattern(wanted);
  let isFound = false;
  for (const reading of readings.filter((each) => each.line === first)) {
    const places = [...reading.text.matchAll(pattern)]
      .map(({ 0: found, index }) => ({ start: index, end: index + found.length }))
      .filter(({ start, end }) => isWholePhrase(reading.text, start, end));
    const isCovered = (from, to) => places.some(({ start, end }) => start < to && from < end);
    for (const word of splitWords(reading.uncited))
      if (isCovered(word.from, word.to)) printWord(reading, word, readings);
    for (const brackets of reading.citations.brackets)
      if (isCovered(brackets.start, brackets.start + brackets.text.length))
        printBrackets(reading, brackets);
    isFound ||= places.length > 0;
  }
  return isFound;
}
