import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { STYLES } from "../../src/options.js";
import { bin, workspace } from "../support/cli.js";
import { python } from "../support/docutils.js";
import { golden } from "../support/samples.js";
import { sphinx } from "../support/sphinx.js";
import { optional, root } from "../support/tools.js";
import { page, plain, SITE_STYLES } from "./pages.js";

const git = optional("git");
const NO_PYTHON = ["--python", "no-such-python"];
const ARCHIVE = {
  "p/9-tea.txt": plain({}, "Add milk, as proposal 10 says."),
  "p/10-milk.txt": plain({ Title: "Milk" }, "See 9-tea.txt, and proposal 11."),
};
const deadLinks = ({ stderr }) =>
  [...stderr.matchAll(/^(\S+): error dead-link the link to "(.*)"/gm)].map(
    ([, place, address]) => `${place} ${address}`,
  );

describe.each(SITE_STYLES)("in the %s style", (style, suffix) => {
  const inStyle = ["--style", style];
  const sugar = page(style, "11-sugar.txt", { Title: "Sucré" });

  test("one file gives the same result alone as in bulk, before and after the others", () => {
    const { run, read } = workspace({ ...ARCHIVE, [`p/11-sugar.${suffix}`]: sugar });
    const alone = run("convert", ...inStyle, "--stdout", "p/10-milk.txt").stdout;
    expect(alone).toMatch(/9-tea.*9-tea.*proposal 11.*11-sugar/);
    run("convert", ...inStyle, "p", "-o", "site");
    expect(read(`site/10-milk.${suffix}`)).toBe(alone);
    run("convert", ...inStyle, "--in-place", "p/9-tea.txt");
    expect(run("convert", ...inStyle, "--stdout", "p/10-milk.txt").stdout).toBe(alone);
  });

  test("finished pages are copied to the site once, but an index and the site itself are not", () => {
    const { run, read, list, path } = workspace({
      ...ARCHIVE,
      [`p/11-sugar.${suffix}`]: sugar,
      [`p/9-tea.${suffix}`]: "An older result.\n",
      [`p/README.${suffix}`]: "Ours\n====\n",
      "p/README.txt": "No proposal.\n",
      [`p/done/12-lid.${suffix}`]: sugar,
      [`p/tools/notes.${suffix}`]: "Notes\n=====\n",
      "p/tools/requirements.txt": "kettle\n",
    });
    run("index", ...inStyle, "p");
    const inSite = () => list().filter((name) => name.startsWith("p/site/"));
    const names = ["10-milk", "11-sugar", "9-tea", "README", "done/12-lid"];
    const args = ["convert", ...inStyle, "--encoding", "koi8-r", "-o", "p/site"];
    expect(run(...args, "--check", "p").status).toBe(1);
    expect([run(...args, "p").status, run(...args, "p").status]).toEqual([0, 0]);
    expect(inSite()).toEqual(names.map((name) => `p/site/${name}.${suffix}`));
    expect(read(`p/site/11-sugar.${suffix}`)).toBe(sugar);
    expect(run(...args, "--check", "p").status).toBe(0);
    expect(run(...args, "--check", "--from", "text", "p").status).toBe(0);
    rmSync(path("p/site"), { recursive: true });
    expect(run(...args, "p/*").status).toBe(0);
    expect(inSite()).toHaveLength(4);
  });

  test.skipIf(!git)("diff gives what --in-place does, and then nothing is left", () => {
    const { run, shell, read } = workspace(ARCHIVE);
    run("convert", ...inStyle, "p", "-o", "site");
    expect(shell(`pep2rst diff --style ${style} p | git apply`).status).toBe(0);
    expect(read("p/10-milk.txt")).toBe(read(`site/10-milk.${suffix}`));
    expect(run("diff", ...inStyle, "--exit-code", "p")).toMatchObject({ status: 0, stdout: "" });
    expect(run("convert", ...inStyle, "--check", "p").status).toBe(0);
  });
});

test.each(STYLES)("what was converted to %s is converted in no style again", (first) => {
  const sources = {
    "example.txt": golden("example.txt"),
    "title-block.txt": golden("input/title-block.txt"),
  };
  const { run } = workspace({
    ...sources,
    "9-tea.txt": plain(),
  });
  expect(run("convert", "--all", "--style", first, "--in-place", ".").stdout).toMatch(
    /^3 converted/,
  );
  for (const second of STYLES)
    expect(run("convert", "--all", "--style", second, "--in-place", ".").stdout).toMatch(
      /^0 converted, 3 skipped, 0 failed/,
    );
});

test("verify takes each subfolder in its own style", () => {
  const { run, list, write } = workspace({
    "golden/a.txt": plain(),
    "golden/README.md": "# Cases\n",
    "golden/md/golden.json": { version: 1, style: "markdown" },
    "golden/md/a.txt": plain(),
    "golden/site/golden.json": { version: 1, style: "sphinx" },
    "golden/site/a.txt": plain(),
  });
  expect(run("verify").stderr).toContain("golden/md/a.md is missing");
  run("verify", "--update");
  expect(list().filter((name) => /a\.(rst|md)$/.test(name))).toEqual([
    "golden/a.rst",
    "golden/md/a.md",
    "golden/site/a.rst",
  ]);
  expect(run("verify")).toMatchObject({ status: 0, stdout: "3 passed, 0 mismatched, 0 failed\n" });
  write("golden/md/a.txt", plain({ Title: "Milk" }));
  write("golden/md/b.md", page("markdown", "b.txt"));
  const { status, stderr } = run("verify");
  expect([status, stderr.match(/golden-\w+/g)]).toEqual([1, ["golden-mismatch", "golden-orphan"]]);
});

describe("check of Markdown", () => {
  test("finds dead files and anchors, on their lines, with no Python", () => {
    const lines = [
      "# The `pot` & lid",
      "",
      "[a](#the-pot--lid) [b](my%20pot.md#lids-1) [c](my%20pot.md#note-1) [d](sub) [e](#top)",
      "[f](https://tea.example/x.md) [g](/x.md) `[h](code.md)` [i](sub/x.py#L3) [^1]",
      "[j](gone.md) <!-- <a href='hidden.md'> -->",
      "[k](#gone) ![l](gone.png)",
      "",
      "| m |",
      "| - |",
      "| [n](my%20pot.md#lids-2) |",
      "",
      "[^1]: Ibid.",
    ];
    const { run } = workspace({
      "a.md": lines.join("\r\n"),
      "my pot.md": '## Lids\n\n## Lids\n\n<a id="note-1"></a>[1] A note.\n',
      "sub/x.py": "",
    });
    const result = run("check", "--style", "markdown", ...NO_PYTHON, ".");
    expect([result.status, result.stdout]).toEqual([1, "1 passed, 1 faulty, 0 failed\n"]);
    expect(deadLinks(result)).toEqual([
      "a.md:5 gone.md",
      "a.md:6 #gone",
      "a.md:6 gone.png",
      "a.md:10 my%20pot.md#lids-2",
    ]);
    expect(deadLinks(run("check", ...NO_PYTHON, "a.md"))).toHaveLength(4);
  });

  test("lets plain text link to pages yet to be written, and needs no --style for ours", () => {
    const { run, path } = workspace({ ...ARCHIVE, "site/README.md": "[Gone](gone.md)\n" });
    expect(run("check", "--style", "markdown", ...NO_PYTHON, "p/9-tea.txt").status).toBe(0);
    run("convert", "--style", "markdown", "p", "-o", "site");
    expect(run("check", ...NO_PYTHON, "site").stdout).toBe("2 passed, 0 faulty, 0 failed\n");
    rmSync(path("site/10-milk.md"));
    expect(deadLinks(run("check", ...NO_PYTHON, "site"))).toEqual(["site/9-tea.md:9 10-milk.md"]);
  });
});

describe("check in the sphinx style", () => {
  test.skipIf(!python)("takes every .rst, and finds the pages that are not there", () => {
    const { run, path } = workspace({
      ...ARCHIVE,
      "site/sub/hand.rst":
        "Ours\n====\n\n:doc:`../9-tea`, :doc:`/9-tea`, ``:doc:`code```,\n:doc:`a <gone>`\n",
    });
    expect(run("check", "--style", "sphinx", "p/9-tea.txt").status).toBe(0);
    run("convert", "--style", "sphinx", "p", "-o", "site");
    run("index", "site");
    rmSync(path("site/10-milk.rst"));
    const result = run("check", "--style", "sphinx", "site");
    expect(result.status).toBe(1);
    expect(deadLinks(result).map((link) => link.replace(/:\d+/, ""))).toEqual([
      "site/9-tea.rst 10-milk",
      "site/index.rst 10-milk",
      "site/index.rst 10-milk",
      "site/index.rst 10-milk",
      "site/sub/hand.rst gone",
    ]);
  });

  test.skipIf(!sphinx)("--sphinx accepts an index, and a page beside its source", () => {
    const body = "See section 1.\n\n";
    const { run, path } = workspace({
      ...ARCHIVE,
      "p/8-pot.txt": `${plain({}, body)}\n1. Lids\n\n    Tight.\n`,
    });
    run("convert", "--style", "sphinx", "p");
    run("index", "p");
    const check = () => run("check", "--style", "sphinx", "--sphinx", "p");
    expect(check()).toMatchObject({ status: 0, stdout: "7 passed, 0 faulty, 0 failed\n" });
    for (const name of ["p/10-milk.txt", "p/10-milk.rst"]) rmSync(path(name));
    expect(deadLinks(check())).toContain("p/9-tea.rst:13 10-milk");
  });
});

describe("fix", () => {
  test.each([["a.md"], ["b.txt"], ["sub"], ["--style", "markdown", "."]])(
    "refuses Markdown: %s",
    (...args) => {
      const ours = page("markdown", "b.txt");
      const { run } = workspace({
        "a.md": "Tea [1].\n\n[1] Hot.\n",
        "b.txt": ours,
        "sub/c.md": ours,
      });
      const { status, stderr } = run("fix", ...args);
      expect(status).toBe(2);
      expect(stderr).toMatch(/markdown, and "fix" repairs only reST/i);
    },
  );

  test.each([[[]], [["--style", "sphinx"]]])(
    "leaves the notes of a sphinx page, with %j",
    (flags) => {
      const notes = "\nAs [Tea84] says.\n\nReferences\n==========\n\n[Tea84] A book.\n";
      const ours = page("sphinx", "9-tea.txt") + notes;
      const { run, read } = workspace({ "9-tea.rst": ours, "hand.rst": `Ours\n====\n${notes}` });
      expect(run("fix", ...flags, "9-tea.rst", "hand.rst").stdout).toMatch(
        /^1 changed, 0 unchanged, 1 skipped/,
      );
      expect(read("9-tea.rst")).toBe(ours);
    },
  );
});

test("only a run that meets Markdown loads its libraries", () => {
  const LIBRARY = /^\/\/ node_modules\/(?:markdown-it|mdast-util|github-slugger)/m;
  const hasLibrary = (name) => LIBRARY.test(readFileSync(join(root, "dist", name), "utf8"));
  const libraries = readdirSync(join(root, "dist")).filter(
    (name) => name.endsWith(".js") && hasLibrary(name),
  );
  const { spawn, path } = workspace({ ...ARCHIVE, "p/README.md": "[Tea](9-tea.txt)\n" });
  /** V8's record of coverage names every script that ran. */
  const loadsLibrary = (...args) => {
    spawn(process.execPath, [bin, ...args], {
      env: { ...process.env, NODE_V8_COVERAGE: path("seen") },
    });
    const records = readdirSync(path("seen")).map((name) =>
      JSON.parse(readFileSync(path(`seen/${name}`), "utf8")),
    );
    rmSync(path("seen"), { recursive: true });
    return records.some(({ result }) =>
      result.some(({ url }) => libraries.some((name) => url.endsWith(`/dist/${name}`))),
    );
  };
  expect(loadsLibrary("diff", "--style", "markdown", "p")).toBe(true);
  for (const command of [
    "diff",
    "verify",
    "check",
    "convert --in-place",
    "rename --update-links",
    "fix",
    "index",
  ])
    expect(loadsLibrary(...command.split(" "), "p"), command).toBe(false);
});
