import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { golden } from "../support/samples.js";

const sound = golden("example.rst");
const broken = sound.replace("[1]_", "[1]");

test("--check and --diff write nothing, and then the file is mended in place", () => {
  const { run, read } = workspace({ "a.rst": broken });
  expect(run("fix", "--check", ".")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("would change a.rst"),
  });
  expect(run("fix", "--diff", ".")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^--- a\/a\.rst\n[\s\S]*\n\+water.*\[1\]_/),
  });
  expect(read("a.rst")).toBe(broken);
  expect(run("fix", ".")).toMatchObject({
    status: 0,
    stdout: "1 changed, 0 unchanged, 0 skipped, 0 failed\n",
  });
  expect(read("a.rst")).toBe(sound);
  expect(run("fix", "--check", ".").status).toBe(0);
});

test("a file in Latin-1 stays in Latin-1", () => {
  const { run, read } = workspace({
    "a.txt": Buffer.from(broken.replace("water", "thé"), "latin1"),
  });
  run("fix", "a.txt");
  expect(read("a.txt", "latin1")).toBe(sound.replace("water", "thé"));
});

test("plain text is an error if it is named, and is skipped if it is found", () => {
  const { run, read } = workspace({ "a.txt": golden("example.txt") });
  expect(run("fix", "a.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not-rst"),
  });
  expect(run("fix", ".")).toMatchObject({
    status: 0,
    stdout: "0 changed, 0 unchanged, 1 skipped, 0 failed\n",
  });
  expect(read("a.txt")).toBe(golden("example.txt"));
});
