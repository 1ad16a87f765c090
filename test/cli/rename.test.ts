import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { golden, HEADER } from "../support/samples.js";

const [source, result] = [golden("example.txt"), golden("example.rst")];

test("only the files that are reST by now are renamed, and a second run has nothing to do", () => {
  const files = {
    "a.txt": result,
    "sub/B.TXT": result,
    "c.txt": source,
    "spec.txt": golden("input/title-block.rst"),
  };
  const { run, list } = workspace({ ...files, "README.txt": "Tea\n===\n\nHello.\n" });
  const before = list();
  expect(run("rename", "--dry-run", ".").stdout).toMatch(
    /^would rename a.txt -> a.rst\n.*3 would rename, 1 skipped/s,
  );
  expect(list()).toEqual(before);
  expect(run("rename", ".")).toMatchObject({
    status: 0,
    stdout: "3 renamed, 1 skipped, 0 failed, 1 passed over\n",
  });
  expect(list()).toEqual(["README.txt", "a.rst", "c.txt", "spec.rst", "sub/B.rst"]);
  expect(run("rename", "sub")).toMatchObject({
    status: 0,
    stdout: "0 renamed, 0 skipped, 0 failed\n",
  });
});

test.each([[[]], [["--dry-run"]]])("nothing is overwritten, with %j", (flags) => {
  const { run, read } = workspace({
    "a.txt": result,
    "a.rst": "Mine.\n",
    "b.TXT": result,
    "b.txt": `${result}\n`,
  });
  const { status, stderr } = run("rename", ...flags, ".");
  expect([status, stderr.match(/^\S+(?=:1: error output-exists)/gm)]).toEqual([
    2,
    ["a.txt", "b.txt"],
  ]);
  expect([read("a.rst"), read("a.txt"), read("b.txt")]).toEqual(["Mine.\n", result, `${result}\n`]);
});

test("a stub in the modern style is renamed, though it has no markup", () => {
  const { run, list } = workspace({
    "a.txt": `${HEADER}Version: 1\n`,
    "b.txt": `${HEADER}Version: 1\n`,
  });
  run("convert", "--in-place", "--style", "modern", "a.txt");
  run("rename", ".");
  expect(list()).toEqual(["a.rst", "b.txt"]);
});
