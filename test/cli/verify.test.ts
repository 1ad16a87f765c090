import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { golden } from "../support/samples.js";
import { root } from "../support/tools.js";

const [source, result] = [golden("example.txt"), golden("example.rst")];

test("the project's own golden folder passes", () => {
  expect(workspace().run("verify", { cwd: root })).toMatchObject({ status: 0, stderr: "" });
});

test("a mismatch shows a diff, and --update mends it", () => {
  const { run, read } = workspace({
    "golden/a.txt": source,
    "golden/a.rst": result.replace("cooled", "boiled"),
  });
  expect(run("verify")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/\n-water has boiled.*\n\+water has cooled/),
    stderr: expect.stringContaining("golden-mismatch"),
  });
  expect(run("verify", "--update")).toMatchObject({
    status: 0,
    stdout: "0 passed, 1 updated, 0 mismatched, 0 failed\n",
  });
  expect(read("golden/a.rst")).toBe(result);
});

test.each([
  [
    "golden-mismatch",
    1,
    { "golden/a.txt": source, "golden/a.rst": result.replaceAll("\n", "\r\n") },
  ],
  ["golden-missing", 1, { "golden/a.txt": source }],
  ["golden-orphan", 1, { "golden/a.txt": source, "golden/a.rst": result, "golden/b.rst": result }],
  ["empty-file", 2, { "golden/a.txt": "", "golden/a.rst": result }],
  ["no-match", 2, { "golden/README.txt": "Hello." }],
  ["file-error", 2, {}],
  ["bad-config", 2, { "golden/a.txt": source, "golden/golden.json": { version: 1, style: "new" } }],
])("%s fails with exit code %i", (code, status, files) => {
  expect(workspace(files).run("verify")).toMatchObject({
    status,
    stderr: expect.stringContaining(` error ${code} `),
  });
});

test("--expected takes the files from another folder, which remembers its style", () => {
  const { run, read } = workspace({ "in/sub/a.txt": source });
  run("verify", "in", "--expected", "out", "--update", "--style", "modern");
  expect(read("out/sub/a.rst")).toBe(golden("modern/example.rst"));
  expect(JSON.parse(read("out/golden.json"))).toEqual({ version: 1, style: "modern" });
  expect(run("verify", "in", "--expected", "out")).toMatchObject({
    status: 0,
    stdout: "1 passed, 0 mismatched, 0 failed\n",
  });
});
