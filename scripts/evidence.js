// Leaves out in turn each piece of the parser's evidence, each inline rule and each sign of brackets,
// and prints what that changes.
// Usage: npm run evidence -- [--no-scores] [WORDS]
// With WORDS it tries only the pieces that have them in their name or their group's, such as "inline".
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { heldOut, requirePart, root } from "./corpus-folder.js";
import { parser } from "./load-parser.js";

const FOLDERS = [
  "pairs",
  "eep-pairs",
  "docs-pairs",
  "history",
  "cousins",
  "specs",
  "drafts",
  "docs",
  "readmes",
];
/** The referee can count mistakes only where people have converted the document too. */
const SCORED = ["pairs", "eep-pairs"];
/** Evidence that changes fewer documents than this, and no golden case, earns nothing. */
const FEWEST_DOCUMENTS = 3;
const FINDING = /^(\S+) (?:(signs) |disagreements \d+: (?:extra|missed) (?:(code|cite)|))/gm;

/** The page, and where its brackets are in doubt. Only the first call reads and weighs the lines. */
function convert({ bytes, trace }) {
  const job = { allowHeaderless: true, from: "text" };
  const { text, diagnostics } = parser.convertTraced(bytes, job, trace);
  return {
    text,
    doubts: diagnostics.flatMap(({ bracketDoubt, line }) => (bracketDoubt ? line : [])).join(),
  };
}

function readDocuments(folder, part) {
  const unseen = part === "pairs" ? heldOut() : [];
  return readdirSync(folder, { recursive: true }).flatMap((file) => {
    const name = basename(file, ".txt");
    if (!file.endsWith(".txt") || unseen.includes(name)) return [];
    const path = join(folder, file);
    return { part, name, path, bytes: readFileSync(path), trace: { runs: new Map() } };
  });
}

/** Each piece once, though constructs may share it. Of a rule of shape it is the one that others ask too. */
function listPieces(words) {
  const { CONSTRUCTS, RULES, SHAPE_RULES, AGREEMENT_RULES, BRACKET_SIGNS } = parser;
  const inline = RULES.map((rule) => SHAPE_RULES.find(({ name }) => name === rule.name) ?? rule);
  const groups = [
    ...CONSTRUCTS.map(({ name, evidence }) => [name, evidence]),
    ["inline", inline],
    ["inline, agreement", AGREEMENT_RULES],
    ["brackets", BRACKET_SIGNS],
  ];
  const pieces = new Map();
  for (const [group, table] of groups)
    for (const evidence of table) {
      const name = `${group}: ${evidence.because ?? evidence.name}`;
      if (name.includes(words) && !pieces.has(evidence))
        pieces.set(evidence, { name, evidence, heldIn: new Set() });
    }
  return [...pieces.values()];
}

/** Converts each document, and notes which pieces held in it: no other can change it. */
function convertAll(documents, pieces) {
  let current;
  const questions = pieces.map(({ evidence }) => evidence.holds);
  pieces.forEach(({ evidence, heldIn }, index) => {
    evidence.holds = (...args) => {
      const answer = questions[index](...args);
      if (answer) heldIn.add(current);
      return answer;
    };
  });
  for (current of documents) Object.assign(current, convert(current));
  pieces.forEach(({ evidence }, index) => {
    evidence.holds = questions[index];
  });
}

/** The documents that are read otherwise without a piece, and the new text of those to score. */
function leaveOut({ evidence, heldIn }, scoredParts) {
  const { holds } = evidence;
  evidence.holds = () => false;
  const all = [...heldIn].map((document) => ({ document, ...convert(document) }));
  evidence.holds = holds;
  const differing = all.filter(
    ({ document, text, doubts }) => text !== document.text || doubts !== document.doubts,
  );
  return {
    changed: differing.map(({ document }) => document),
    variants: differing.filter(({ document }) => scoredParts.includes(document.part)),
  };
}

/** Has the referee judge conversions, and gives each its number of wrong blocks, wrong words and signs. */
function judge(conversions) {
  const folder = mkdtempSync(join(tmpdir(), "pep2rst-evidence-"));
  try {
    for (const part of ["legacy", "merged", "today", "out"]) mkdirSync(join(folder, part));
    conversions.forEach(({ document, text }, index) => {
      copyFileSync(document.path, join(folder, `legacy/${index}.txt`));
      writeFileSync(join(folder, `out/${index}.rst`), text);
      for (const part of ["merged", "today"]) {
        const reference = join(document.path, "../..", part, `${document.name}.rst`);
        if (existsSync(reference)) copyFileSync(reference, join(folder, `${part}/${index}.rst`));
      }
    });
    const args = [folder, join(folder, "out"), "--explain"];
    const report = execFileSync(join(root, "referee/referee"), args, { maxBuffer: 2 ** 30 });
    const verdicts = conversions.map(() => ({ blocks: 0, words: 0, signs: 0 }));
    for (const [, index, signs, inline] of report.toString().matchAll(FINDING))
      verdicts[index][signs ?? (inline ? "words" : "blocks")]++;
    return new Map(conversions.map((conversion, index) => [conversion, verdicts[index]]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** For each trial, how many more findings the referee has than with all the evidence. */
function scoreTrials(trials) {
  const variants = trials.flatMap((trial) => trial.variants);
  const usual = new Map(
    variants.map(({ document }) => [document, { document, text: document.text }]),
  );
  const verdicts = variants.length > 0 ? judge([...usual.values(), ...variants]) : new Map();
  const rise = (trial, kind) => {
    let sum = 0;
    for (const variant of trial.variants)
      sum += verdicts.get(variant)[kind] - verdicts.get(usual.get(variant.document))[kind];
    return sum > 0 ? `+${sum}` : sum;
  };
  return trials.map((trial) => ["blocks", "words", "signs"].map((kind) => rise(trial, kind)));
}

const options = { "no-scores": { type: "boolean", default: false } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const pieces = listPieces(positionals.join(" "));
if (pieces.length === 0) {
  console.error(`No evidence has "${positionals.join(" ")}" in its name.`);
  process.exit(2);
}
const documents = [
  ...FOLDERS.flatMap((part) => readDocuments(requirePart(`${part}/legacy`), part)),
  ...readDocuments(join(root, "golden"), "golden"),
];
convertAll(documents, pieces);
const trials = pieces.map((piece) => leaveOut(piece, values["no-scores"] ? [] : SCORED));
const scores = values["no-scores"] ? trials.map(() => ["", "", ""]) : scoreTrials(trials);

const row = (figures, text) =>
  console.log(figures.map((figure) => `${figure}`.padStart(9)).join(" "), "", text);
row(["weight", "documents", "golden", "blocks", "words", "signs"], "without this");
pieces.forEach(({ name, evidence }, index) => {
  const { changed } = trials[index];
  const golden = changed.filter(({ part }) => part === "golden").length;
  const earnsNothing = golden === 0 && changed.length < FEWEST_DOCUMENTS;
  const text = `${name}${earnsNothing ? "  (EARNS NOTHING)" : ""}`;
  row([evidence.weight ?? "", changed.length - golden, golden, ...scores[index]], text);
});
