// Converts the corpus, has the referee score it, and prints the table of docs/quality.md.
// With --check it fails unless that page has these figures.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pep2rst } from "./bench/measure.js";
import { corpusPart, heldOut, requirePart, root } from "./corpus-folder.js";

const FOLDERS = [
  "pairs",
  "history",
  "cousins",
  "specs",
  "drafts",
  "docs",
  "docs-pairs",
  "readmes",
  "eep-pairs",
];
/** Their titles are underlined, so some files would be skipped as reST. */
const LOOK_LIKE_RST = ["docs", "docs-pairs", "readmes"];
const COUNTS = ["files", "converted", "valid", "intact", "unblemished", "clean", "agreed"];
const SCORES = [
  "blocks",
  "title",
  "paragraph",
  "item",
  "literal",
  "note",
  "table",
  "term",
  "code",
  "cite",
];

const scratch = mkdtempSync(join(tmpdir(), "pep2rst-quality-"));
const run = (command, args) => execFileSync(command, args, { encoding: "utf8" });
const score = (folder, name) =>
  JSON.parse(run(join(root, "referee/referee"), [folder, join(scratch, name), "--json"]));

function heldOutFolder(pairs) {
  const folder = join(scratch, "held-out");
  for (const [part, extension] of Object.entries({ legacy: "txt", merged: "rst", today: "rst" })) {
    mkdirSync(join(folder, part), { recursive: true });
    for (const name of heldOut())
      copyFileSync(
        join(pairs, part, `${name}.${extension}`),
        join(folder, part, `${name}.${extension}`),
      );
  }
  return folder;
}

/** A count, or the F1 of a kind that the references have. */
function figure(value) {
  if (typeof value === "number") return value;
  return value?.expected ? value.f1.toFixed(3) : "";
}

function columnsOf(name) {
  const folder = corpusPart(name);
  if (!folder) {
    console.error(`The corpus lacks some of ${name}, which is left out.`);
    return [];
  }
  run(
    process.execPath,
    pep2rst(
      "convert",
      "--all",
      "--quiet",
      ...(LOOK_LIKE_RST.includes(name) ? ["--from", "text"] : []),
      join(folder, "legacy"),
      "--out-dir",
      join(scratch, name),
    ),
  );
  const own = [`\`${name}\``, score(folder, name)];
  return name === "pairs" ? [["Held out", score(heldOutFolder(folder), name)], own] : [own];
}

try {
  requirePart("pairs");
  const columns = FOLDERS.flatMap(columnsOf);
  const row = (cells) => `|${cells.map((cell) => (cell === "" ? " " : ` ${cell} `)).join("|")}|\n`;
  const rows = [...COUNTS, ...SCORES].map((key) => [
    `\`${key}\``,
    ...columns.map(([, summary]) => figure(summary[key])),
  ]);
  const table = [["", ...columns.map(([name]) => name)], rows[0].map(() => "---"), ...rows];
  process.stdout.write(table.map(row).join(""));
  const page = readFileSync(join(root, "docs/quality.md"), "utf8");
  // Without its reference, the last column has no scores to compare.
  const comparable = corpusPart("eep-pairs/merged")
    ? table
    : table.map((cells) => cells.slice(0, -1));
  if (
    process.argv.includes("--check") &&
    !comparable.every((cells) => page.includes(row(cells).trimEnd()))
  ) {
    console.error("docs/quality.md has another table.");
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
