// Times whole processes against the floor, or against another commit.
// Usage: node scripts/bench/speed.js [--against COMMIT] [FOLDER of legacy files]
import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { requirePart, root } from "../corpus-folder.js";
import { here, medians, peakMegabytes, pep2rst } from "./measure.js";

const ROUNDS = 15;
const SLOW_ROUNDS = 5;
const MANY_FILES = 3000;

const { values, positionals } = parseArgs({
  options: { against: { type: "string" } },
  allowPositionals: true,
});
const corpus = positionals[0] ?? requirePart("pairs/legacy");
if (!existsSync(corpus))
  throw new Error(`${corpus} does not exist; name a folder of plain-text proposals`);
const scratch = mkdtempSync(join(tmpdir(), "pep2rst-bench-"));
const out = join(scratch, "out");
const files = readdirSync(corpus).map((name) => join(corpus, name));
const bySize = files.toSorted((a, b) => statSync(a).size - statSync(b).size);

function copies(count) {
  const folder = join(scratch, `copies-${count}`);
  mkdirSync(folder);
  for (let index = 0; index < count; index++)
    copyFileSync(files[index % files.length], join(folder, `${index}.txt`));
  return folder;
}

/** One document whose body is that of the largest file, repeated. */
function lengthened(times) {
  const [, header, body] = /^(.*?\n\n)(.*?)(?:\f|Local Variables:|$)/s.exec(
    readFileSync(bySize.at(-1), "utf8"),
  );
  const path = join(scratch, `long-${times}.txt`);
  writeFileSync(path, header + body.repeat(times));
  return path;
}

const convert = (path, ...flags) => ({
  args: pep2rst("convert", path, ...flags, "--out-dir", out),
  clears: out,
});

function compare(work, job, baseline, against, rounds = ROUNDS) {
  const [time, base] = medians([job, baseline], rounds);
  console.log(
    `${work.padEnd(34)} ${time.toFixed(0).padStart(6)} ms  ${(time / base).toFixed(2).padStart(5)} x ${against} (${base.toFixed(0)} ms)`,
  );
}

/** Builds another commit in a clone of its own, and times the two side by side. */
function compareWithCommit(commit) {
  const clone = join(scratch, "clone");
  const run = (command, args, cwd) =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  const id = run("git", ["rev-parse", "--verify", `${commit}^{commit}`], root).trim();
  run("git", ["clone", "--quiet", "--no-checkout", root, clone]);
  run("git", ["checkout", "--quiet", id], clone);
  run("npm", ["ci", "--silent"], clone);
  const job = convert(corpus);
  compare(
    `convert, ${files.length} files`,
    job,
    { ...job, args: job.args.with(0, join(clone, "bin/pep2rst.js")) },
    commit,
  );
}

function compareWithFloor() {
  compare(
    `convert, ${files.length} files`,
    convert(corpus),
    { args: [here("floor.js"), corpus, out], clears: out },
    "the floor",
  );
  compare(
    "convert --stdout, one small file",
    { args: pep2rst("convert", "--stdout", here("../../golden/example.txt")) },
    { args: ["-e", "0"] },
    "node -e 0",
  );
  const pandoc = { args: [here("pandoc.js"), corpus, out], clears: out };
  if (spawnSync("pandoc", ["--version"]).status === 0)
    compare("pandoc, one process each", pandoc, convert(corpus), "convert", SLOW_ROUNDS);
  for (const style of ["sphinx", "markdown"])
    compare(
      `convert --style ${style}`,
      convert(corpus, "--style", style),
      convert(corpus),
      "classic",
    );
  compare(
    `diff, ${files.length} files`,
    { args: pep2rst("diff", corpus) },
    convert(corpus),
    "convert",
  );
  compare(
    "10 times the files",
    convert(copies(files.length * 10)),
    convert(corpus),
    "as many as above",
    SLOW_ROUNDS,
  );
  compare(
    "one file 10 times as long",
    convert(lengthened(100)),
    convert(lengthened(10)),
    "the shorter",
    SLOW_ROUNDS,
  );
  console.log(
    `${`peak memory, ${MANY_FILES} files`.padEnd(34)} ${peakMegabytes(
      convert(copies(MANY_FILES)).args,
    )
      .toFixed(0)
      .padStart(6)} MB`,
  );
}

try {
  if (values.against) compareWithCommit(values.against);
  else compareWithFloor();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
