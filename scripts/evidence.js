// Leaves out each piece of the parser's evidence in turn, and prints what that changes.
// Usage: npm run evidence -- [--no-scores] [WORDS]
// With WORDS it tries only the pieces that have them in their name or their construct's.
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
import { convertWithFacts, parser } from "./load-parser.js";

const FOLDERS = ["pairs", "eep-pairs", "docs-pairs", "history", "cousins", "specs", "docs"];
/** The referee can count mistakes only where people have converted the document too. */
const SCORED = ["pairs", "eep-pairs"];
/** Evidence that changes fewer documents than this, and no golden case, earns nothing. */
const FEWEST_DOCUMENTS = 3;
const FINDING = /^(\S+) (?:(signs) |disagreements \d+: (?:extra|missed) (?!code|cite))/gm;

const treeOf = (facts) => JSON.stringify(parser.parse(facts, [], []));

function readDocuments(folder, part) {
  const unseen = part === "pairs" ? heldOut() : [];
  return readdirSync(folder).flatMap((file) => {
    const name = basename(file, ".txt");
    if (name === file || unseen.includes(name)) return [];
    const path = join(folder, file);
    const { result, facts } = convertWithFacts(readFileSync(path));
    return result.status === "converted" ? { part, name, path, facts, text: result.text } : [];
  });
}

/** Each piece once, though constructs may share it. */
function listPieces(words) {
  const pieces = new Map();
  for (const { name, evidence: table } of parser.CONSTRUCTS)
    for (const evidence of table) {
      const isWanted = `${name} ${evidence.because}`.includes(words);
      if (isWanted && !pieces.has(evidence))
        pieces.set(evidence, { construct: name, evidence, heldIn: new Set() });
    }
  return [...pieces.values()];
}

/** Parses each document, and notes which pieces held in it: no other can change it. */
function parseAll(documents, pieces) {
  let current;
  const questions = pieces.map(({ evidence }) => evidence.holds);
  pieces.forEach(({ evidence, heldIn }, index) => {
    evidence.holds = (place, found) => {
      const answer = questions[index](place, found);
      if (answer) heldIn.add(current);
      return answer;
    };
  });
  for (const document of documents) {
    current = document;
    document.tree = treeOf(document.facts);
  }
  pieces.forEach(({ evidence }, index) => {
    evidence.holds = questions[index];
  });
}

/** The documents that are read otherwise without a piece, and the new text of those to score. */
function leaveOut({ evidence, heldIn }, scoredParts) {
  const { weight } = evidence;
  evidence.weight = 0;
  const changed = [...heldIn].filter(({ facts, tree }) => treeOf(facts) !== tree);
  const variants = changed
    .filter(({ part }) => scoredParts.includes(part))
    .map((document) => ({
      document,
      text: convertWithFacts(readFileSync(document.path)).result.text,
    }));
  evidence.weight = weight;
  return { changed, variants };
}

/** Has the referee judge conversions, and gives each its number of wrong blocks and of signs. */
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
    const verdicts = conversions.map(() => ({ blocks: 0, signs: 0 }));
    for (const [, index, signs] of report.toString().matchAll(FINDING))
      verdicts[index][signs ? "signs" : "blocks"]++;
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
  return trials.map((trial) => [rise(trial, "blocks"), rise(trial, "signs")]);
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
parseAll(documents, pieces);
const trials = pieces.map((piece) => leaveOut(piece, values["no-scores"] ? [] : SCORED));
const scores = values["no-scores"] ? trials.map(() => ["", ""]) : scoreTrials(trials);

const row = (figures, text) =>
  console.log(figures.map((figure) => `${figure}`.padStart(9)).join(" "), "", text);
row(["weight", "documents", "golden", "blocks", "signs"], "without this evidence");
pieces.forEach(({ construct, evidence }, index) => {
  const { changed } = trials[index];
  const golden = changed.filter(({ part }) => part === "golden").length;
  const earnsNothing = golden === 0 && changed.length < FEWEST_DOCUMENTS;
  const text = `${construct}: ${evidence.because}${earnsNothing ? "  (EARNS NOTHING)" : ""}`;
  row([evidence.weight, changed.length - golden, golden, ...scores[index]], text);
});
