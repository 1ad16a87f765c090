import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, workspace } from "../support/cli.js";
import { python } from "../support/docutils.js";
import { golden, HEADER } from "../support/samples.js";
import { optional, root } from "../support/tools.js";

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

test.skipIf(!optional("git") || !python)(
  "the guide's commands keep the blame, though they are interrupted",
  async () => {
    const names = Array.from({ length: 200 }, (_, index) => `peps/pep-${1000 + index}`);
    const proposals = names.map((name) => [
      `${name}.txt`,
      source.replace("water has", `water of ${name.slice(-4)} has`),
    ]);
    const { shell, path, read } = workspace({
      ...Object.fromEntries(proposals),
      "peps/README.txt": "Hello.\n",
      "pep2rst.config.json": { version: 1, style: "sphinx" },
    });
    const guide = readFileSync(join(root, "MIGRATION.md"), "utf8");
    const steps = guide
      .slice(guide.indexOf("## 3."), guide.indexOf("### If the plain text"))
      .matchAll(/^```sh\n(.*?)^```/gms);
    shell(
      "git init -q; git config user.name Author; git config user.email a@example.org; git add .; git commit -qm Write",
    );
    shell("git config user.name Migrator");
    const left = [];
    for (const [, commands] of steps) {
      if (/^pep2rst (?:convert --in-place|rename)/.test(commands)) {
        const child = spawn(process.execPath, [bin, ...commands.trim().split(" ").slice(1)], {
          cwd: path("."),
          stdio: "ignore",
        });
        const watcher = watch(path("peps"), () => child.kill("SIGINT"));
        await once(child, "exit");
        watcher.close();
        left.push(shell("pep2rst convert --check peps").status);
      }
      expect(shell(`set -e; ${commands}`)).toMatchObject({ status: 0 });
    }
    expect(left).toEqual([1, 0]);
    const tracked = [
      ".git-blame-ignore-revs",
      "pep2rst.config.json",
      "peps/README.txt",
      "peps/conf.py",
      "peps/index.rst",
      ...names.map((name) => `${name}.rst`),
    ];
    expect(shell("git status --short; git ls-files").stdout.trim().split("\n")).toEqual(tracked);
    expect(read("peps/README.txt")).toBe("Hello.\n");
    for (const name of [names[0], names.at(-1)])
      expect(shell(`git blame -w ${name}.rst`).stdout).toMatch(/\(Author .*has cooled/);
  },
);

test("a stub in the modern style is renamed, though it has no markup", () => {
  const { run, list } = workspace({
    "a.txt": `${HEADER}Version: 1\n`,
    "b.txt": `${HEADER}Version: 1\n`,
  });
  run("convert", "--in-place", "--style", "modern", "a.txt");
  run("rename", ".");
  expect(list()).toEqual(["a.rst", "b.txt"]);
});
