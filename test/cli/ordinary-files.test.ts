import { readlinkSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { page, plain } from "./pages.js";

const DIFF = "--- a/pot\n+++ b/pot\n@@ -1 +1 @@\n-cold\n+warm\n";

test.each([DIFF, `commit 0123abc\nAuthor: Ann\n\n    Warm it\n\n${DIFF}`])(
  "%j is refused as a diff, but for --from text",
  (text) => {
    const { run } = workspace({ "a.txt": text });
    expect(run("convert", "a.txt").stderr).toContain("diff-file");
    expect(run("convert", "--from", "text", "a.txt").stdout).toContain("1 converted");
  },
);

test("--from text writes a page of prose that needs no markup", () => {
  const { run, read } = workspace({ README: "Warm the pot before the leaves go in.\n" });
  expect(run("convert", "--from", "text", "README").stdout).toContain("1 converted");
  expect(read("README.rst")).toContain("Warm the pot");
});

test("a Markdown run that takes a .txt for reST mentions --from text", () => {
  const { run } = workspace({ "a.txt": "Tea\n===\n\nCall ``boil()`` first.\n" });
  expect(run("convert", "--style", "markdown", "a.txt").stderr).toContain("--from text");
});

test("index never writes through a symbolic link to somebody's file", () => {
  const { run, read, path } = workspace({
    "9-tea.md": page("markdown", "9-tea.txt"),
    "README.md": "# Ours\n",
  });
  symlinkSync("README.md", path("index.md"));
  expect(run("index", "--force", ".").stderr).toContain("symbolic link to README.md");
  expect(read("README.md")).toBe("# Ours\n");
});

test.each([{ "README.md": "# Ours\n" }, { "notes.md": "# Notes\n", "9-tea.txt": plain() }])(
  "index says to convert first, in %j",
  (files) => {
    const { run, list } = workspace(files);
    expect(run("index", ".")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"convert" first'),
    });
    expect(list()).toHaveLength(Object.keys(files).length);
  },
);

test("the bars of a flowchart do not make it reST", () => {
  const chart = "  Fill it\n    |\n  (Hot?) --- Wait\n    | Yes\n  Pour\n";
  const { run } = workspace({ "a.txt": `Tea\n===\n\nFor a pot _with_ a lid:\n\n${chart}` });
  expect(run("convert", "a.txt").stdout).toContain("1 converted");
});

test("index leaves a symbolic link that leads nowhere", () => {
  const { run, path } = workspace({ "9-tea.rst": page("sphinx", "9-tea.txt") });
  symlinkSync("../ours.py", path("conf.py"));
  expect(run("index", ".").status).toBe(0);
  expect(readlinkSync(path("conf.py"))).toBe("../ours.py");
});
