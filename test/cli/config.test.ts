import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { DOUBTFUL, proposal } from "../support/samples.js";

const source = proposal(DOUBTFUL);
const config = {
  version: 1,
  style: "modern",
  ignore: ["peps/old"],
  code: { always: ["leaves"] },
  answers: { "peps/a.txt": [{ passage: "Warming up", as: "paragraph" }] },
};
const files = { "pep2rst.config.json": config, "peps/a.txt": source, "peps/old/b.txt": source };

test("the file is found upward, and its paths are relative to it", () => {
  const { run, path, read, list } = workspace(files);
  expect(run("convert", "--strict", ".", { cwd: path("peps") })).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(read("peps/a.rst")).toMatch(/\n\nWarming up\n\nPour[\s\S]*``leaves``/);
  expect(read("peps/a.rst")).not.toContain("Content-Type");
  expect(list()).not.toContain("peps/old/b.rst");
});

test("a flag outranks it, and --config replaces it", () => {
  const { run } = workspace({ ...files, "other.json": `\ufeff{"version": 1}` });
  expect(run("convert", "--stdout", "--style", "classic", "peps/a.txt").stdout).toContain(
    "Content-Type",
  );
  expect(run("convert", "--stdout", "--config", "other.json", "peps/a.txt").stdout).toContain(
    "Warming up\n---",
  );
});

test("diff and verify honour it", () => {
  const { run } = workspace(files);
  expect(run("diff", "peps").stdout).not.toMatch(/\+-----|old\/b/);
  run("convert", "peps");
  expect(run("verify", "peps")).toMatchObject({
    status: 0,
    stdout: "1 passed, 0 mismatched, 0 failed\n",
  });
});

test("answers for a file that is gone are reported", () => {
  const { run } = workspace({ "pep2rst.config.json": config, "c.txt": proposal("Tea.") });
  expect(run("convert", "--strict", "c.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("stale-answer there are answers for peps/a.txt"),
  });
});

test.each([
  [{ version: 1, style: "new" }, 'style: expected one of "classic", "modern"'],
  ["module.exports = {}", "this is not JSON"],
])("the mistake in %j stops the run before it writes", (content, message) => {
  const { run, list } = workspace({ "pep2rst.config.json": content, "a.txt": source });
  expect(run("convert", "a.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`pep2rst.config.json:1: error bad-config ${message}`),
  });
  expect(list()).toHaveLength(2);
});
