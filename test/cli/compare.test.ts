import { expect, test } from "vitest";
import { bin, workspace } from "../support/cli.js";
import { optional } from "../support/tools.js";

const SOURCE = "Lids\n\n    The lid stays on for 5 minutes.\n";
const PAGE = "Lids\n====\n\nThe lid stays\non for 5 minutes.\n";
const CHANGED = { "a.txt": SOURCE, "a.rst": PAGE.replace("5", "6") };

test("a page with the same text passes, also against standard input, and with no Python", () => {
  const { run } = workspace({ "a.txt": SOURCE, "a.rst": PAGE });
  const same = { status: 0, stdout: "1 same, 0 different, 0 unpaired, 0 failed\n", stderr: "" };
  expect(run("compare", "a.txt", "a.rst", { env: { PATH: "" } })).toMatchObject(same);
  expect(run("compare", "-", "a.rst", { input: SOURCE })).toMatchObject(same);
});

test("a difference is a word diff with both lines, in each format", () => {
  const { run } = workspace(CHANGED);
  const words = "The lid stays on for [-5-] {+6+} minutes.";
  const { status, stdout } = run("compare", "a.txt", "a.rst");
  expect(status).toBe(1);
  expect(stdout.split("\n", 2)).toEqual(["a.txt:3 a.rst:5: reworded", `    ${words}`]);
  expect(run("compare", "a.txt", "a.rst", "--format", "github").stdout).toContain(
    `::error file=a.rst,line=5,endLine=5,title=text-reworded::reworded, against a.txt:3: ${words}\n`,
  );
  const [file] = JSON.parse(run("compare", "a.txt", "a.rst", "--format", "json").stdout).files;
  expect(file).toMatchObject({ path: "a.rst", source: "a.txt", status: "different" });
  expect(file.diagnostics[0].difference).toEqual({
    kind: "reworded",
    sourceLine: 3,
    sourceEndLine: 3,
    pageLine: 5,
    pageEndLine: 5,
    parts: [
      { in: "both", text: "The lid stays on for" },
      { in: "source", text: "5" },
      { in: "page", text: "6" },
      { in: "both", text: "minutes." },
    ],
  });
});

test.skipIf(!optional("script"))("on a terminal it has colour", () => {
  const { spawn } = workspace(CHANGED);
  const command = `"${process.execPath}" "${bin}" compare a.txt a.rst`;
  const env = { ...process.env, NO_COLOR: "", TERM: "xterm" };
  const { stdout } = spawn("script", ["-qec", command, "/dev/null"], { env });
  expect(stdout).toContain("\x1b[31m[-5-]\x1b[39m \x1b[32m{+6+}\x1b[39m");
});

test("folders are paired by name, and a file with no partner is a finding", () => {
  const { run } = workspace({
    "old/a.txt": SOURCE,
    "old/sub/README.lid": SOURCE,
    "old/in-place.txt": SOURCE,
    "old/lost.txt": SOURCE,
    "old/requirements.txt": "sphinx\n",
    "old/guide.rst": PAGE,
    "new/a.md": PAGE,
    "new/sub/README.lid.rst": PAGE,
    "new/in-place.txt": PAGE,
    "new/guide.rst": PAGE,
    "new/stray.rst": PAGE,
  });
  run("index", "--style", "sphinx", "new");
  const { status, stdout } = run("compare", "old", "new", "--format", "json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files.map((file) => `${file.status} ${file.path}`)).toEqual([
    "same new/a.md",
    "same new/in-place.txt",
    "unpaired old/lost.txt",
    "same new/sub/README.lid.rst",
    "unpaired new/stray.rst",
  ]);
});

test("one folder may hold both", () => {
  const { run, path } = workspace({ ...CHANGED, "b.rst": PAGE });
  expect(run("compare", ".", path(".")).stdout).toContain("0 same, 1 different, 1 unpaired");
});

test.each([
  [["a.txt", "."], /two files, or two folders/],
  [["a.rst", "a.txt"], /source first/],
  [["a.txt", "-"], /only the source/],
  [["a.txt", "gone.rst"], /^gone.rst:1: .*no such file/],
  [["a.txt", "huge.md"], /^huge.md:1: error too-large/],
  [["gone", "."], /^gone:1: .*no such folder/],
])("%j is refused", (args, message) => {
  const result = workspace({ ...CHANGED, "huge.md": "tea ".repeat(600_000) }).run(
    "compare",
    ...args,
  );
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
