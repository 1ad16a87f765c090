import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, lstatSync, statSync, symlinkSync, watch } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, workspace } from "../support/cli.js";
import { golden, proposal } from "../support/samples.js";
import { root } from "../support/tools.js";

const [source, result] = [golden("example.txt"), golden("example.rst")];
const long = proposal("The tea is hot.\n\n".repeat(20_000));
const NOBODY = 65534;

test("a rewritten file keeps its mode, and a new one is no more readable than its source", () => {
  const { run, path } = workspace({ "a.txt": source });
  chmodSync(path("a.txt"), 0o700);
  run("convert", "a.txt");
  run("convert", "--in-place", "a.txt");
  expect(["a.txt", "a.rst"].map((name) => statSync(path(name)).mode & 0o777)).toEqual([
    0o700, 0o600,
  ]);
});

test("--in-place writes through a symbolic link", () => {
  const { run, path, read } = workspace({ "real/a.txt": source });
  symlinkSync("real/a.txt", path("link.txt"));
  expect(run("convert", "--in-place", "link.txt").status).toBe(0);
  expect([lstatSync(path("link.txt")).isSymbolicLink(), read("real/a.txt")]).toEqual([
    true,
    result,
  ]);
});

test.each(["in", "in/**/*.txt"])(
  "a search of %s follows no link out of the folder or round in a loop",
  (search) => {
    const { run, path, read } = workspace({ "in/a.txt": source, "outside/b.txt": source });
    symlinkSync("../outside", path("in/out"));
    symlinkSync("../outside/b.txt", path("in/b.txt"));
    symlinkSync(".", path("in/loop"));
    symlinkSync("a.txt", path("in/same.txt"));
    expect(run("convert", "--in-place", search).stdout).toBe("1 converted, 0 skipped, 0 failed\n");
    expect(read("outside/b.txt")).toBe(source);
  },
);

test("two inputs with one output are refused before anything is written", () => {
  const { run, list } = workspace({ "a/first.txt": source, "a/x.txt": source, "b/x.txt": source });
  expect(run("convert", "a", "b", "-o", "out")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("output-clash a/x.txt and b/x.txt"),
  });
  expect(list()).toHaveLength(3);
});

test("files that are no proposals do not clash", () => {
  const { run } = workspace({
    "a/x.txt": source,
    "b/y.txt": source,
    "a/README.txt": "Hello.",
    "b/README.txt": "Hello.",
  });
  expect(run("convert", "a", "b", "-o", "out").status).toBe(0);
});

test("a write that runs out of room leaves the old file, and a rerun finishes", () => {
  const { shell, run, read, list } = workspace({ "a.txt": long, "b.txt": source });
  const starved = shell("ulimit -f 16; trap '' XFSZ; pep2rst convert --in-place .");
  expect(starved).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.txt:1: error file-error cannot write a.txt"),
  });
  expect([list(), read("a.txt"), read("b.txt")]).toEqual([["a.txt", "b.txt"], long, result]);
  expect(run("convert", "--in-place", ".")).toMatchObject({
    status: 0,
    stdout: "1 converted, 1 skipped, 0 failed\n",
  });
});

test("a read-only folder fails its file, and changes nothing", () => {
  const { spawn: runIn, path, read } = workspace({ "locked/a.txt": source });
  // Root may write anywhere, so it runs a copy of the program as another user.
  const packages = [
    "commander",
    "picocolors",
    "jsonc-parser",
    "quoted-printable",
    "get-east-asian-width",
  ];
  for (const part of [
    "bin",
    "dist",
    "package.json",
    ...packages.map((name) => `node_modules/${name}`),
  ])
    cpSync(join(root, part), path(part), { recursive: true });
  chmodSync(path("."), 0o755);
  chmodSync(path("locked"), 0o555);
  const outcome = runIn(
    process.execPath,
    ["bin/pep2rst.js", "convert", "--in-place", "locked"],
    process.getuid() === 0 ? { uid: NOBODY } : {},
  );
  chmodSync(path("locked"), 0o755);
  expect(outcome).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("permission denied"),
  });
  expect(read("locked/a.txt")).toBe(source);
});

test("a kill leaves each file old or new, and a rerun finishes and tidies up", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `${100 + index}.txt`);
  const { run, path, read, write, list } = workspace(
    Object.fromEntries(names.map((name) => [name, source])),
  );
  const child = spawn(process.execPath, [bin, "convert", "--in-place", "."], {
    cwd: path("."),
    stdio: "ignore",
  });
  const watcher = watch(path("."), () => child.kill("SIGKILL"));
  const [, signal] = await once(child, "exit");
  watcher.close();
  expect(signal).toBe("SIGKILL");
  expect(names.filter((name) => read(name) !== source && read(name) !== result)).toEqual([]);
  write(".399.txt.pep2rst-tmp", "half of a fi");
  write(`.gone.txt.${child.pid}-tea.pep2rst-tmp`, "half of a fi");
  expect(run("convert", "--in-place", ".").status).toBe(0);
  expect(list()).toEqual(names);
  expect(new Set(names.map((name) => read(name)))).toEqual(new Set([result]));
});

test.each(["diff", "convert --stdout"])("%s into a closed pipe ends quietly", (command) => {
  const outcome = workspace({ "a.txt": long }).shell(
    `set -o pipefail; pep2rst ${command} a.txt | head -n 1`,
  );
  expect(outcome).toMatchObject({ status: 0, stderr: "" });
});

test("runs at the same time all succeed, and the file of a live run is no leftover", async () => {
  const names = Array.from({ length: 200 }, (_, index) => `${100 + index}.txt`);
  const live = `.100.txt.${process.pid}-tea.pep2rst-tmp`;
  const { path, read, list } = workspace({
    ...Object.fromEntries(names.map((name) => [name, source])),
    [live]: "hal",
  });
  const start = () =>
    spawn(process.execPath, [bin, "convert", "--in-place", "."], {
      cwd: path("."),
      stdio: "ignore",
    });
  const exits = await Promise.all([start(), start(), start()].map((child) => once(child, "exit")));
  expect(exits.map(([status]) => status)).toEqual([0, 0, 0]);
  expect(list()).toEqual([live, ...names]);
  expect(new Set(names.map((name) => read(name)))).toEqual(new Set([result]));
});
