import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { golden } from "../support/samples.js";

const [source, result] = [golden("example.txt"), golden("example.rst")];
const summary = (converted, skipped = 0, failed = 0) =>
  `${converted} converted, ${skipped} skipped, ${failed} failed\n`;

test("a folder is searched for proposals, and each result is written beside its source", () => {
  const { run, list, read } = workspace({
    "a.txt": source,
    "sub/b.txt": source,
    "done.txt": result,
    "README.txt": "Hello.\n",
    ".git/c.txt": source,
    "node_modules/d.txt": source,
  });
  expect(run("convert", ".")).toMatchObject({
    status: 0,
    stdout: "2 converted, 1 skipped, 0 failed, 1 passed over\n",
  });
  expect(list().filter((name) => name.endsWith(".rst"))).toEqual(["a.rst", "sub/b.rst"]);
  expect(read("sub/b.rst")).toBe(result);
});

test("a different file is replaced only with --force, and the same file is no obstacle", () => {
  const { run, read } = workspace({ "a.txt": source, "a.rst": "Mine.\n" });
  expect(run("convert", "a.txt")).toMatchObject({
    status: 2,
    stderr: "a.txt:1: error output-exists a.rst exists and differs; --force replaces it\n",
  });
  expect(read("a.rst")).toBe("Mine.\n");
  expect(run("convert", "a.txt", "--force").status).toBe(0);
  expect(run("convert", "a.txt").status).toBe(0);
  expect(read("a.rst")).toBe(result);
});

test("--out-dir keeps paths below a folder or a glob's base, and not those of named files", () => {
  const { run, list } = workspace({
    "in/x/a.txt": source,
    "g/y/b.txt": source,
    "deep/c.txt": source,
  });
  run("convert", "in", "g/**/*.txt", "deep/c.txt", "in/x/a.txt", "--out-dir", "out");
  expect(list().filter((name) => name.startsWith("out"))).toEqual([
    "out/c.rst",
    "out/x/a.rst",
    "out/y/b.rst",
  ]);
});

test("--in-place rewrites the source, and a second run skips it", () => {
  const { run, read, list } = workspace({ "a.txt": source });
  expect(run("convert", "--in-place", ".").stdout).toBe(summary(1));
  expect(run("convert", "--in-place", ".").stdout).toBe(summary(0, 1));
  expect([list(), read("a.txt")]).toEqual([["a.txt"], result]);
});

test("--stdout and - print one result and nothing else", () => {
  const { run, list } = workspace({ "a.txt": source, "b.txt": source });
  expect(run("convert", "--stdout", "a.txt")).toMatchObject({
    status: 0,
    stdout: result,
    stderr: "",
  });
  expect(run("convert", "-", { input: source })).toMatchObject({
    status: 0,
    stdout: result,
    stderr: "",
  });
  expect(run("convert", "-", { input: result }).stdout).toBe(result);
  expect(run("convert", "--stdout", ".")).toMatchObject({ status: 2, stdout: "" });
  expect(list()).toEqual(["a.txt", "b.txt"]);
});

test("--dry-run lists what would happen", () => {
  const { run, list } = workspace({ "a.txt": source, "b.txt": result });
  expect(run("convert", "--dry-run", ".", "-o", "out").stdout).toBe(
    `would convert a.txt -> out/a.rst\nwould skip b.txt: it is reST already\n1 would convert, 1 skipped, 0 failed\n`,
  );
  expect(list()).toEqual(["a.txt", "b.txt"]);
});

test("one failing file does not stop the others", () => {
  const { run, read } = workspace({ "empty.txt": "", "z.txt": source });
  const { status, stdout, stderr } = run("convert", "gone.txt", "empty.txt", "z.txt");
  expect([status, stdout]).toEqual([2, summary(1, 0, 2)]);
  expect(stderr).toContain("gone.txt:1: error file-error cannot read it: no such file or folder");
  expect(read("z.rst")).toBe(result);
});

test.each(["*.pep", "empty", "notes"])("%s finds nothing, which is an error", (path) => {
  const { run } = workspace({ "empty/a.md": "", "notes/a.txt": "Hello.\n" });
  expect(run("convert", path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${path}:1: error no-match`),
  });
});

test.each([
  [[]],
  [["brew"]],
  [["convert"]],
  [["convert", "a.txt", "--in-place", "-o", "out"]],
  [["convert", "a.txt", "--style", "new"]],
  [["convert", "-", "a.txt"]],
])("%j is a wrong call", (args) => {
  expect(workspace({ "a.txt": source }).run(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/usage/i),
  });
});

test.each(["", "convert", "rename", "diff", "verify", "fix", "check", "review"])(
  "%s --help has examples",
  (command) => {
    expect(workspace().run(...`${command} --help`.trim().split(" "))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Examples:\n  pep2rst "),
    });
  },
);
