// Measures the doubts against the referee: how many blocks they flag, and how many disagreements they cover.
// Usage: node scripts/doubts.js [--most-doubts COUNT] [--least-covered SHARE] [PAIRS folder]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { pep2rst } from "./bench/measure.js";
import { heldOut, requirePart, root } from "./corpus-folder.js";

const DISAGREEMENT = /^(\S+) disagreements (\d+): (?:extra|missed) (?!code|cite)/gm;
const ITEM = /^\s*(?:[-*+o]|___|\(?\w{1,3}[.)]|\[\w+\]) /;

const options = {
  "most-doubts": { type: "string", default: "Infinity" },
  "least-covered": { type: "string", default: "0" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const pairs = positionals[0] ?? requirePart("pairs");
const referee = join(root, "referee/referee");
const run = (command, args) =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30 });

/** The lines at which a block of the source begins: after a blank line, or at a marker. */
function blockLines(path) {
  const lines = readFileSync(path, "latin1").split("\f")[0].split("\n");
  return lines.flatMap((line, index) =>
    index > 0 && line.trim() && (!lines[index - 1].trim() || ITEM.test(line)) ? [index + 1] : [],
  );
}

const out = mkdtempSync(join(tmpdir(), "pep2rst-doubts-"));
try {
  const { files } = JSON.parse(
    run(process.execPath, pep2rst("convert", join(pairs, "legacy"), "-o", out, "--format", "json")),
  );
  const doubts = new Map(
    files.map((file) => [
      basename(file.path, ".txt"),
      file.diagnostics.filter(({ doubt }) => doubt),
    ]),
  );
  const isDoubted = ([name, number]) =>
    doubts
      .get(name)
      .some(
        ({ line, endLine, doubt }) =>
          (line <= number && number <= endLine) || doubt.siblings?.includes(number),
      );
  const blocks = files.flatMap(({ path }) =>
    blockLines(path).map((line) => [basename(path, ".txt"), line]),
  );
  const disagreements = [...run(referee, [pairs, out, "--explain"]).matchAll(DISAGREEMENT)].map(
    ([, name, line]) => [name, Number(line)],
  );
  const share = (what, places) => {
    const count = places.filter(isDoubted).length;
    console.log(
      `${what.padEnd(22)} ${(count / places.length).toFixed(3)}  ${count} of ${places.length}`,
    );
    return count / places.length;
  };
  const count = [...doubts.values()].flat().length;
  console.log(`${"doubts".padEnd(22)} ${count}`);
  share("blocks flagged", blocks);
  const covered = share("disagreements covered", disagreements);
  const held = heldOut();
  share(
    "of those held out",
    disagreements.filter(([name]) => held.includes(name)),
  );
  if (count > Number(values["most-doubts"]) || covered < Number(values["least-covered"]))
    process.exitCode = 1;
} finally {
  rmSync(out, { recursive: true, force: true });
}
