// Runs the commands of MIGRATION.md as they stand there.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, workspace } from "../support/cli.js";
import { sphinx } from "../support/sphinx.js";
import { optional, root } from "../support/tools.js";

const guide = readFileSync(join(root, "MIGRATION.md"), "utf8");
const LINES =
  "    Pour when the water has cooled for a while, since the leaves\n    are easily scalded, and then call kettle.rest() to end it.\n";
const proposal = (number) =>
  `Filename: ${number}-tea.txt\nTitle: Tea\nStatus: Open\n\nOverview\n\n${LINES}`;

/** The blocks of commands from one heading up to another. */
function commandsOf(from, to) {
  const part = guide.slice(guide.indexOf(from), to && guide.indexOf(to));
  const blocks = [...part.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands]) => commands);
  expect(blocks).not.toEqual([]);
  return blocks;
}

function repository(files) {
  const space = workspace({ ...files, "pep2rst.config.json": { version: 1, style: "sphinx" } });
  space.shell("git init -q; git config user.name Author; git config user.email a@example.org");
  space.shell("git add .; git commit -qm Write; git config user.name Migrator");
  return space;
}

describe.skipIf(!optional("git") || !sphinx)("the guide", () => {
  test("ends in a site, and keeps the blame, though it is interrupted", {
    timeout: 300_000,
  }, async () => {
    const numbers = Array.from({ length: 200 }, (_, index) => 100 + index);
    const { shell, path, read } = repository({
      ...Object.fromEntries(
        numbers.map((number) => [`proposals/${number}-tea.txt`, proposal(number)]),
      ),
      "proposals/README.txt": "Hello.\n",
    });
    const left = [];
    for (const commands of commandsOf("## 1.", "## Other ways")) {
      if (/^pep2rst (?:convert --in-place|rename)/.test(commands)) {
        const words = commands.trim().split(" ").slice(1);
        const child = spawn(process.execPath, [bin, ...words], { cwd: path("."), stdio: "ignore" });
        const watcher = watch(path("proposals"), () => child.kill("SIGINT"));
        await once(child, "exit");
        watcher.close();
        left.push(shell("pep2rst convert --check proposals").status);
      }
      expect(shell(`set -e; ${commands}`), commands).toMatchObject({ status: 0 });
    }
    expect(left).toEqual([1, 0]);
    expect(shell("git status --short").stdout).toBe("?? html/\n");
    expect(shell("git ls-files").stdout.trim().split("\n")).toEqual([
      ".git-blame-ignore-revs",
      "pep2rst.config.json",
      ...numbers.map((number) => `proposals/${number}-tea.rst`),
      "proposals/README.txt",
      "proposals/conf.py",
      "proposals/index.rst",
    ]);
    expect(read("proposals/README.txt")).toBe("Hello.\n");
    expect(read("html/299-tea.html")).toContain("has cooled");
    for (const number of [100, 299])
      expect(shell(`git blame -w proposals/${number}-tea.rst`).stdout).toMatch(
        /\(Author .*has cooled/,
      );
  });

  test.each([
    ["markup", "s/the leaves/*the leaves*/", 0],
    ["a word", "s/cooled/boiled/", 1],
  ])("tells a page whose editor changed %s", (_, edit, status) => {
    const { shell } = repository({ "proposals/001-tea.txt": proposal("001") });
    const [commands] = commandsOf("### Finish a page", "### One document");
    expect(
      shell(`edit() { sed -i '${edit}' "$1"; }; EDITOR=edit; set -e; ${commands}`).status,
    ).toBe(status);
  });

  test("keeps the blame of one document that moves", () => {
    const { shell, read } = repository({
      "doc/README.usb": `USB\n===\n\n${LINES.repeat(3)}`,
      README: "See doc/README.usb.\n",
    });
    const [commands] = commandsOf("### One document", "### For the PEP");
    expect(shell(`set -e; ${commands}`)).toMatchObject({ status: 0 });
    const blame = shell("git blame -w doc/usage/usb.rst").stdout;
    expect(blame).toMatch(/\(Author .*has cooled/);
    expect(blame).toMatch(/\(Author .*``kettle.rest\(\)``/);
    expect(read("README")).toBe("See doc/usage/usb.rst.\n");
    expect(shell("git status --short").stdout).toBe("");
  });

  test("can leave the plain text as the source", () => {
    const { shell } = repository({ "proposals/001-tea.txt": proposal("001") });
    expect(shell(`set -e; ${commandsOf("### If the plain")[0]}`).stdout).toContain("1 passed");
  });
});
