// Each hostile input at one size and at ten times that, under a 512 MB heap. Linear work stays below 11 x.
// With --at-limit each is run once, as large as the limits allow, and must convert or be refused by a limit.
// Usage: node scripts/bench/pathological.js [--at-limit] [NAME]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { medians, pep2rst, run } from "./measure.js";

const { values, positionals } = parseArgs({
  options: { "at-limit": { type: "boolean" } },
  allowPositionals: true,
});
const SMALL = 40_000;
const LIMITS = { bytes: 16 * 1024 * 1024 - 10_000, lines: 500_000 };
const MARKDOWN_LIMITS = { bytes: 1_000_000, lines: 50_000 };
/** Its page must be within the limit too. */
const COMPARE_LIMITS = { bytes: 1_500_000, lines: 500_000 };
const MOST_GROWTH = 11;
const HEAP = "--max-old-space-size=512";
const HEADER = "PEP: 1\nTitle: Hostile\nStatus: Draft\n\nAbstract\n\n";

/** Repeats what `piece` gives for each index until there are about that many bytes. */
const filled = (piece) => (bytes) => {
  let text = "";
  for (let index = 0; text.length < bytes; index++)
    text += typeof piece === "string" ? piece : piece(index);
  return text;
};
const lines = (piece) => filled(`    ${piece.repeat(60 / piece.length)}\n`);

const INPUTS = {
  "one line of words": (bytes) => `    ${filled("the tea is hot ")(bytes)}`,
  "one line with no space": (bytes) => `    ${filled("a")(bytes)}`,
  "one paragraph": lines("the tea is hot "),
  "paragraph of code names": lines("the tea_pot is a.b(c) "),
  "paragraph of PEP numbers": lines("the PEP 8 of "),
  "paragraph of section numbers": lines("see section 1 of "),
  "paragraph of tags and tildes": lines("the <a ~b $c of "),
  brackets: lines("the [ ( { of "),
  "unbroken brackets": (bytes) => `    the ${filled("[(")(bytes)}`,
  asterisks: lines("the *a of **b "),
  backticks: lines("the `a of ``b "),
  quotes: lines("the \"a of 'b "),
  "underscores and dots": (bytes) => `    The tea is ${filled("a_a.a-")(bytes)}`,
  notes: filled(
    (index) => `    See the tea[${index}].\n\n    [${index}] Tea http://example.org/${index}\n\n`,
  ),
  "citations of no note": filled(
    (index) => `    and the tea is as it was in [#n${index}] of old\n`,
  ),
  "citations of one note": (bytes) =>
    `${lines("the Tea Book [1] of ")(bytes)}\nNotes\n\n    [1] Tea Book http://example.org/\n`,
  "duplicate notes": (bytes) => `Notes\n\n${filled("    [1] The tea\n\n")(bytes)}`,
  "list items": filled("    - the tea\n"),
  "numbered items": filled((index) => `    ${index % 900}. the tea\n\n`),
  "table rows": filled("    tea      pot      the lid\n"),
  "narrow table cells": filled(`    ${"ab   ".repeat(30)}the lid\n`),
  "distinct table rows": filled((index) => `    tea      pot      the lid of ${index}\n`),
  "rows that are no table": filled(
    (index) => `    ${"a".repeat(1 + (index % 9))}   the tea is in the pot\n\n`,
  ),
  titles: filled((index) => `Title ${index}\n\n    Tea\n\n`),
  doubts: filled("    Tea time\n\n    The tea is hot.\n\n"),
  "blank lines": (bytes) => `    Tea.${"\n".repeat(bytes)}    Pot.`,
  "ever deeper code": filled((index) => `${" ".repeat(8 + index)}if tea:\n`),
  "ever deeper lists (refused)": filled((index) => `${"  ".repeat(2 + index)}- the tea\n`),
};
const inStyle = (style) => (path) => ["convert", "--stdout", "--style", style, path];

/** A source against its page, in which one word in fifty of the commonest is changed. */
function againstChangedPage(path) {
  const page = path.replace(/txt$/, "rst");
  let seen = 0;
  const { status } = run(pep2rst("convert", "--quiet", "--force", path));
  const text = readFileSync(status === 0 ? page : path, "utf8");
  writeFileSync(
    page,
    text.replace(/\b(?:the|tea)\b/gi, (word) => (++seen % 50 === 0 ? "pie" : word)),
  );
  return ["compare", path, page];
}

const COMMANDS = {
  convert: inStyle("classic"),
  modern: inStyle("modern"),
  sphinx: inStyle("sphinx"),
  markdown: inStyle("markdown"),
  diff: (path) => ["diff", path],
  compare: againstChangedPage,
};

const scratch = mkdtempSync(join(tmpdir(), "pep2rst-bench-"));

function written(text) {
  const path = join(scratch, `${text.length}.txt`);
  writeFileSync(path, text);
  return path;
}

/** An input at two sizes. Both are made smaller if the larger would have too many lines. */
function twoSizes(body, limits) {
  const lines = (HEADER + body(SMALL * 10)).split("\n").length;
  const small = lines < limits.lines ? SMALL : Math.floor((0.9 * SMALL * limits.lines) / lines);
  return [small, small * 10].map((bytes) => written(HEADER + body(bytes)));
}

function growth(name, body) {
  return Object.entries(COMMANDS).map(([style, command]) => {
    const paths = twoSizes(body, style === "markdown" ? MARKDOWN_LIMITS : LIMITS);
    const exits = style === "compare" ? [0, 1] : [name.includes("refused") ? 2 : 0];
    const [small, large] = medians(
      paths.map((path) => ({ args: [HEAP, ...pep2rst(...command(path))], exits })),
      1,
    );
    if (large / small > MOST_GROWTH) process.exitCode = 1;
    return `${large.toFixed(0)} ms ${(large / small).toFixed(1).padStart(4)} x`;
  });
}

/** The input as large as the limits allow. */
function largest(body, { bytes, lines }) {
  const text = (HEADER + body(bytes - 1000)).slice(0, bytes);
  return written(text.split("\n", lines).join("\n"));
}

function atLimit(_name, body) {
  const paths = {
    usual: largest(body, LIMITS),
    markdown: largest(body, MARKDOWN_LIMITS),
    compare: largest(body, COMPARE_LIMITS),
  };
  return Object.entries(COMMANDS).map(([name, command]) => {
    const path = paths[name] ?? paths.usual;
    const { milliseconds, status, stderr } = run([HEAP, ...pep2rst(...command(path), "--quiet")]);
    const outcome =
      status === 0 || status === 1 ? "" : (/error (too-\w+)/.exec(stderr)?.[1] ?? "FAILED");
    if (outcome === "FAILED") process.exitCode = 1;
    return `${outcome} ${(milliseconds / 1000).toFixed(0)} s`;
  });
}

try {
  const row = (name, cells) =>
    console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(20)).join(""));
  row("", Object.keys(COMMANDS));
  for (const [name, body] of Object.entries(INPUTS).filter(([name]) =>
    name.includes(positionals[0] ?? ""),
  ))
    row(name, (values["at-limit"] ? atLimit : growth)(name, body));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
