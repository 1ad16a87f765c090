// The tables of docs/quality.md, each as rows of cells.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { heldOut, requirePart, root } from "./corpus-folder.js";
import { keyedNames } from "./model/keys.js";

export const FOLDERS = [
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
const FAULTS = {
  "Code or prose": ["code-as-prose", "prose-as-code", "display-split"],
  "Line breaks": ["run-together", "torn"],
  Titles: ["missed-title", "false-title", "title-level"],
};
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

export const rowOf = (cells) =>
  `|${cells.map((cell) => (cell === "" ? " " : ` ${cell} `)).join("|")}|`;
const headed = (names, rows) => [["", ...names], rows[0].map(() => "---"), ...rows];

export function faultTable(faults) {
  const keyed = keyedNames().map((name) => ({ name }));
  const folders = FOLDERS.filter((folder) => keyed.some(({ name }) => dirname(name) === folder));
  const counts = (label, all) => [
    label,
    all.length,
    ...folders.map((folder) => all.filter(({ name }) => dirname(name) === folder).length),
  ];
  const byKind = Object.entries(FAULTS).map(([label, kinds]) =>
    counts(
      label,
      faults.filter(({ kind }) => kinds.includes(kind)),
    ),
  );
  const rows = [counts("Documents", keyed), counts("**Faults**", faults), ...byKind];
  return headed(["All", ...folders.map((folder) => `\`${folder}\``)], rows);
}

export function doubtTable(measures) {
  const percent = (share) => `${(100 * share).toFixed(1)}%`;
  const rows = Object.entries(measures).map(([label, { doubts, spanned, met, meeting }]) => [
    label,
    doubts,
    ...[spanned, met, meeting].map(percent),
  ]);
  return headed(["Doubts", "Lines spanned", "Faults met", "Doubts that meet a fault"], rows);
}

function heldOutFolder(scratch) {
  const folder = join(scratch, "held-out");
  const pairs = requirePart("pairs");
  for (const [part, extension] of Object.entries({ legacy: "txt", merged: "rst", today: "rst" })) {
    mkdirSync(join(folder, part), { recursive: true });
    for (const file of heldOut().map((name) => `${name}.${extension}`))
      copyFileSync(join(pairs, part, file), join(folder, part, file));
  }
  return folder;
}

/** A count, or the F1 of a kind that the references have. */
function figure(value) {
  if (typeof value === "number") return value;
  return value?.expected ? value.f1.toFixed(3) : "";
}

export function scoreTable(pages, scratch) {
  const score = (folder, name) =>
    JSON.parse(execFileSync(join(root, "referee/referee"), [folder, join(pages, name), "--json"]));
  const summaries = [
    score(heldOutFolder(scratch), "pairs"),
    ...FOLDERS.map((name) => score(requirePart(name), name)),
  ];
  const rows = [...COUNTS, ...SCORES].map((key) => [
    `\`${key}\``,
    ...summaries.map((summary) => figure(summary[key])),
  ]);
  return headed(["Held out", ...FOLDERS.map((name) => `\`${name}\``)], rows);
}
