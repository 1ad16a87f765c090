import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { DOUBTFUL, golden, HEADER, proposal } from "../support/samples.js";

const [source, spec] = [golden("example.txt"), golden("input/title-block.txt")];
const converting = ({ stdout }) => stdout.match(/(?<=^would convert ).*(?= ->)/gm) ?? [];

test("a file with no header converts if it is named, piped or taken by --all, and is then skipped", () => {
  const { run, read } = workspace({ "in/spec.txt": spec, "in/a.txt": source });
  expect(run("convert", "-", { input: spec }).stdout).toBe(golden("input/title-block.rst"));
  expect(run("convert", "--stdout", "in/spec.txt").stdout).toBe(golden("input/title-block.rst"));
  expect(run("convert", "--in-place", "in").stdout).toBe(
    "1 converted, 0 skipped, 0 failed, 1 passed over\n",
  );
  expect(read("in/spec.txt")).toBe(spec);
  expect(run("convert", "--in-place", "--all", "in").stdout).toBe(
    "1 converted, 1 skipped, 0 failed\n",
  );
  expect(run("convert", "--in-place", "--all", "in").stdout).toBe(
    "0 converted, 2 skipped, 0 failed\n",
  );
});

test("files that are passed over are listed, and one named like its neighbours is warned of", () => {
  const { run } = workspace({
    "pep-0001.txt": "",
    "pep-0002.txt": source,
    "README.txt": "Hello.\n",
  });
  const plain = run("convert", ".");
  expect(plain).toMatchObject({
    status: 0,
    stdout: "1 converted, 0 skipped, 0 failed, 2 passed over\n",
  });
  expect(plain.stderr).toMatch(/^pep-0001.txt:1: warning passed-over .*the file is empty\n/);
  expect(run("convert", "-v", ".").stdout).toContain(
    "passed over README.txt: the file has no header",
  );
  expect(run("convert", "--strict", ".").status).toBe(1);
  expect(JSON.parse(run("convert", ".", "--format", "json").stdout)).toMatchObject({
    passedOver: [
      { path: "README.txt", code: "no-header" },
      { path: "pep-0001.txt", reason: "the file is empty" },
    ],
    summary: { converted: 1, passedOver: 2 },
  });
});

test.each([
  [["!a.txt"], ["a.txt", "drafts/b.txt", "drafts/keep.txt", "old [1-2]/c.txt"]],
  [
    ["drafts/*", "!drafts/keep.txt"],
    ["a.txt", "drafts/keep.txt", "old [1-2]/c.txt"],
  ],
  [
    ["drafts/**", "!keep.txt"],
    ["a.txt", "drafts/keep.txt", "old [1-2]/c.txt"],
  ],
  [
    ["drafts", "!drafts/keep.txt"],
    ["a.txt", "old [1-2]/c.txt"],
  ],
  [["**/*.txt", "!drafts/*.txt", "drafts/b.txt"], ["drafts/keep.txt"]],
  [
    ["old [1-2]/", "drafts/[a-c].txt"],
    ["a.txt", "drafts/keep.txt"],
  ],
  [
    ["old [1-2]/[a-c].txt", "{a,b}.txt"],
    ["drafts/b.txt", "drafts/keep.txt"],
  ],
])("ignoring %j leaves %j", (ignore, left) => {
  const files = ["a.txt", "drafts/b.txt", "drafts/keep.txt", "old [1-2]/c.txt"].map((name) => [
    name,
    source,
  ]);
  const { run } = workspace({
    ...Object.fromEntries(files),
    "pep2rst.config.json": { version: 1, ignore },
  });
  expect(converting(run("convert", "--dry-run", "."))).toEqual(left);
});

test.each(["in (old)/[a-z]/*.txt", "in (old)/[a-z]/[xy].txt", "*/[a-z]/x.*"])(
  "the glob %s finds its folder",
  (glob) => {
    const { run } = workspace({ "in (old)/[a-z]/x.txt": source });
    expect(converting(run("convert", "--dry-run", glob))).toEqual(["in (old)/[a-z]/x.txt"]);
  },
);

test("--check writes nothing, and exits 1 while a file is left to convert", () => {
  const { run, list, write } = workspace({ "in/a.txt": source, "done/a.rst": "Tea.\n" });
  expect(run("convert", "--check", "in")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("would convert in/a.txt"),
  });
  expect(list()).toEqual(["done/a.rst", "in/a.txt"]);
  run("convert", "in");
  expect(["in", "done"].map((folder) => run("convert", "--check", folder).status)).toEqual([0, 0]);
  write("in/a.rst", "Stale.\n");
  expect(run("convert", "--check", "in").status).toBe(1);
});

test("--quiet prints only what fails the run", () => {
  const { run } = workspace({ "a.txt": proposal(`${DOUBTFUL} [4]`), "empty.txt": "" });
  expect(run("convert", "-q", "a.txt")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(run("convert", "-q", "a.txt", "empty.txt")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "empty.txt:1: error empty-file the file is empty\n",
  });
});

test("a failure under --strict ends on a line that says so", () => {
  expect(
    workspace({ "a.txt": proposal(DOUBTFUL) }).run("convert", "--strict", "a.txt"),
  ).toMatchObject({
    status: 1,
    stdout: "1 converted, 0 skipped, 0 failed; --strict fails on 1 doubt\n",
  });
});

test.each([
  ['{\n  "version": 1,\n  "style": modern\n}', 3],
  ['{\n  "version": 1,\n  "ignore": [\n    "a",\n  ]\n}', 5],
  ['{\r\n  "version": 1\r\n  // mine\r\n}', 3],
])("the syntax error in %j has its line", (text, line) => {
  const { stderr } = workspace({ "pep2rst.config.json": text }).run("convert", ".");
  expect(stderr).toContain(`pep2rst.config.json:${line}: error bad-config this is not JSON`);
});

test.each([
  [["review", "a.txt", "-o", "a.txt/site"], "a.txt/site"],
  [["verify", "a.txt/golden"], "a.txt/golden"],
  [["convert", "a.txt", "-o", "a.txt/out"], "a.txt/out"],
])("the file error of %j names its path", (args, path) => {
  expect(workspace({ "a.txt": source }).run(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(path),
  });
});

test("--check fails on a file that is named like the converted ones, and names it under --quiet", () => {
  const { run } = workspace({
    "a/pep-1.rst": "Tea.\n",
    "a/pep-2.txt": spec,
    "b/pep-3.txt": source,
  });
  expect(run("convert", "--check", "-q", "a")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a/pep-2.txt"),
  });
  expect(run("convert", "--check", "-q", "b").stdout).toBe(
    "would convert b/pep-3.txt -> b/pep-3.rst\n",
  );
});

test("a folder that has brackets in its name is not also a pattern", () => {
  const { run, write } = workspace({ "p/[old]/a.txt": source, "p/o/a.txt": source });
  expect(converting(run("convert", "--dry-run", "*/[old]/*.txt"))).toEqual(["p/[old]/a.txt"]);
  write("pep2rst.config.json", { version: 1, ignore: ["p/[old]"] });
  expect(converting(run("convert", "--dry-run", "p"))).toEqual(["p/o/a.txt"]);
});

test("no search enters a virtual environment", () => {
  const { run, list, read } = workspace({
    "a.txt": HEADER,
    "venv/pyvenv.cfg": "",
    "venv/lib/b.txt": HEADER,
  });
  run("convert", "--in-place", ".");
  run("rename", ".");
  expect(list()).toEqual(["a.rst", "venv/lib/b.txt", "venv/pyvenv.cfg"]);
  expect(read("venv/lib/b.txt")).toBe(HEADER);
});
