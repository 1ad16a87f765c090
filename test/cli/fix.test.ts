import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { golden, proposal } from "../support/samples.js";

const sound = golden("example.rst");
const broken = sound.replace("[1]_", "[1]");

test("--check and --diff write nothing, and then the file is mended in place", () => {
  const { run, read } = workspace({ "a.rst": broken });
  expect(run("fix", "--check", ".")).toMatchObject({
    status: 1,
    stdout: "would mend a.rst\n1 would mend, 0 unchanged, 0 skipped, 0 failed\n",
    stderr: expect.stringContaining("would mend: [1] did not link"),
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

test("a literal between the quotes of Windows-1252 is not edited", () => {
  const saved = (citation) => `Write \x93\`\`x [1] y\`\`\x94, as in ${citation}.\n\n.. [1] One\n`;
  const { run, read } = workspace({ "a.rst": Buffer.from(saved("[1]"), "latin1") });
  run("fix", "a.rst");
  expect(read("a.rst", "latin1")).toBe(saved("[1]_"));
});

test.each(["parts/notes.rst", "/parts/notes.rst"])(
  "a file included as %s keeps its notes",
  (path) => {
    const notes = ".. [1] A remark.\n";
    const { run, read } = workspace({
      "index.rst": `See [1]_.\n\n.. include:: ${path}\n`,
      "parts/notes.rst": notes,
      "parts/alone.rst": notes,
    });
    run("fix", "--all", "--style", "modern", "parts");
    expect([read("parts/notes.rst"), read("parts/alone.rst")]).toEqual([notes, "* A remark.\n"]);
  },
);

test.each([
  ["in place", "pep2rst convert --in-place a.txt", "a.txt"],
  ["and renamed", "pep2rst convert --in-place a.txt && pep2rst rename a.txt", "a.rst"],
  ["beside its source", "pep2rst convert a.txt", "a.rst"],
])("a choice for brackets holds in a file converted %s", (_, script, name) => {
  const words = [{ passage: "Pour [1] cups", text: "[1]", as: "not-citation" }];
  const { run, read, write, shell } = workspace({
    "a.txt": `${proposal("Pour [1] cups, as in [1].")}\nReferences\n\n    [1] One\n`,
    "pep2rst.config.json": { version: 1, files: { "./a.txt": { words } } },
  });
  expect(shell(script).status).toBe(0);
  expect(run("fix", name)).toMatchObject({ status: 0, stderr: "" });
  expect(read(name)).toContain("Pour [1] cups, as in [1]_.");
  write("pep2rst.config.json", { version: 1 });
  run("fix", name);
  expect(read(name)).toContain("Pour [1]_ cups");
});

test("a doubt about brackets counts, and fails --strict", () => {
  const { run } = workspace({
    "a.txt": `${proposal("The default is [1].")}\nReferences\n\n    [1] One\n`,
  });
  expect(run("convert", "--dry-run", "a.txt").stderr).toMatch(/^1 doubt:/);
  expect(run("convert", "--dry-run", "--strict", "a.txt").status).toBe(1);
});
