import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { golden, proposal } from "../support/samples.js";
import { optional } from "../support/tools.js";

const source = golden("example.txt");
const SOURCES = {
  "plain.txt": source,
  "sub/crlf.txt": source.replaceAll("\n", "\r\n"),
  "cr.txt": source.replaceAll("\n", "\r"),
  "latin1.txt": Buffer.from(source.replace("water", "thé"), "latin1"),
  "bom.txt": `\ufeff${source}`,
  "no newline.txt": source.trimEnd(),
  'thé "1".txt': golden("input/outside-text.txt"),
  "notes.txt": golden("notes/notes.txt"),
  "escape.txt": proposal("A bell \x07 and \x1b[31m red."),
};

describe.each([
  ["git", ["apply", "--whitespace=nowarn"]],
  ["patch", ["-p1", "--binary"]],
])("%s", (tool, args) => {
  test.skipIf(!optional(tool)).each(["classic", "modern"])(
    "applies the %s patch, and gives what --in-place gives",
    (style) => {
      const [patched, rewritten] = [workspace(SOURCES), workspace(SOURCES)];
      const patch = patched.run("diff", ".", "--style", style);
      expect(patched.read("plain.txt")).toBe(source);
      expect(patched.spawn(tool, args, { input: patch.bytes })).toMatchObject({ status: 0 });
      rewritten.run("convert", "--in-place", ".", "--style", style);
      for (const name of Object.keys(SOURCES))
        expect(patched.read(name, "latin1"), name).toBe(rewritten.read(name, "latin1"));
    },
  );
});

test("-w shows only the changes beyond white space", () => {
  const { stdout } = workspace({
    "a.txt": proposal("The tea is hot.\nCall pour() now.\nThen drink it."),
  }).run("diff", "-w", "a.txt");
  expect(stdout.split("\n").filter((line) => /^[-+]/.test(line))).toEqual([
    "--- a/a.txt",
    "+++ b/a.txt",
    "+Content-Type: text/x-rst",
    "+",
    "+========",
    "-    Call pour() now.",
    "+Call ``pour()`` now.",
  ]);
});

test("--exit-code is 1 only if something would change", () => {
  const { run } = workspace({ "a.txt": source, "b.txt": golden("example.rst") });
  expect(
    [
      run("diff", "a.txt"),
      run("diff", "--exit-code", "a.txt"),
      run("diff", "--exit-code", "b.txt"),
    ].map(({ status }) => status),
  ).toEqual([0, 1, 0]);
});

test("a patch names the file from the working folder, and behind any link", () => {
  const { run, path } = workspace({ "real/a.txt": source });
  symlinkSync("real/a.txt", path("link.txt"));
  expect(run("diff", path("link.txt")).stdout).toMatch(/^--- a\/real\/a\.txt\n/);
});

test("JSON carries the patch exactly, in base64 if it is not UTF-8", () => {
  const { run } = workspace(SOURCES);
  const [plain, latin1] = JSON.parse(
    run("diff", "plain.txt", "latin1.txt", "--format", "json").stdout,
  ).files;
  expect(plain.patch).toBe(run("diff", "plain.txt").stdout);
  expect(Buffer.from(latin1.patchBase64, "base64")).toEqual(run("diff", "latin1.txt").bytes);
});
