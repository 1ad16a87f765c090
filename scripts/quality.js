// Converts the corpus, has the referee score it, and prints the tables of docs/quality.md. A document
// that has a key is converted with a model that was fitted without it.
// Usage: npm run quality -- [--check] [--faults] [--most-faults COUNT] [--pages DIR]
// --check fails unless that page has these figures, --faults lists each, and --pages keeps the pages.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { corpusPart, requirePart, root } from "./corpus-folder.js";
import { parser } from "./load-parser.js";
import { measureDoubts } from "./model/doubts.js";
import { FOLDS, foldOf, readExamples } from "./model/examples.js";
import { fitWeights } from "./model/fitting.js";
import { faultsOf, writePage } from "./model/keys.js";
import { doubtTable, FOLDERS, faultTable, rowOf, scoreTable } from "./quality-tables.js";

/** The revisions of a PEP in `history`, as "pep-0008-abc123", go in the fold of that PEP. */
const REVISION = /(?<=^history\/pep-\d{4}).*/;

/** The shares of the lines, and of the faults, that the doubts are held to. */
const MOST_SPANNED = 0.04;
const LEAST_MET = 0.7;

const options = {
  check: { type: "boolean" },
  faults: { type: "boolean" },
  "most-faults": { type: "string", default: "Infinity" },
  pages: { type: "string" },
};
const { values } = parseArgs({ options });

function writeUnseenPages(pages) {
  const models = fitWeights(readExamples(), FOLDS).map((weights) => new parser.Model(weights));
  const written = new Map();
  for (const folder of FOLDERS)
    for (const file of readdirSync(requirePart(`${folder}/legacy`))) {
      const name = `${folder}/${basename(file, ".txt")}`;
      written.set(name, writePage(pages, name, models[foldOf(name.replace(REVISION, ""))]));
    }
  return written;
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const scratch = mkdtempSync(join(tmpdir(), "pep2rst-quality-"));
try {
  const pages = values.pages ? resolve(process.env.INIT_CWD ?? ".", values.pages) : scratch;
  const written = writeUnseenPages(pages);
  const faults = faultsOf(pages);
  if (values.faults)
    for (const { name, first, last, kind } of faults)
      console.log(`${name} ${first}-${last} ${kind}`);
  const doubts = measureDoubts(written, faults);
  const tables = [faultTable(faults), scoreTable(pages, scratch), doubtTable(doubts)];
  console.log(tables.map((table) => table.map(rowOf).join("\n")).join("\n\n"));
  if (faults.length > Number(values["most-faults"]))
    fail(`There are over ${values["most-faults"]} faults.`);
  if (doubts.All.spanned > MOST_SPANNED || doubts.All.met < LEAST_MET)
    fail("The doubts span too many lines, or meet too few faults.");
  // Without its reference, the last column has no scores to compare.
  if (!corpusPart("eep-pairs/merged")) for (const cells of tables[1]) cells.pop();
  const page = readFileSync(join(root, "docs/quality.md"), "utf8");
  if (values.check && !tables.flat().every((cells) => page.includes(rowOf(cells))))
    fail("docs/quality.md has other tables.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
