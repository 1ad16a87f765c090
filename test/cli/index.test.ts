import { describe, expect, test } from "vitest";
import { markdownParser } from "../../src/guard/markdown.js";
import { withoutAddresses } from "../../src/publish/index-page/authors.js";
import { workspace } from "../support/cli.js";
import { sphinx } from "../support/sphinx.js";
import { page, plain, SITE_STYLES } from "./pages.js";

const ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&", "#64": "@" };
const shown = (html) =>
  html.replace(/<[^>]*>/g, "").replace(/&(lt|gt|quot|amp|#64);/g, (_, name) => ENTITIES[name]);
const rowsOf = (html) =>
  [...html.matchAll(/<tr.*?<\/tr>/gs)].map(([row]) =>
    [...row.matchAll(/<t[hd][ >].*?<\/t[hd]>/gs)].map(([cell]) => shown(cell)),
  );
const markdownRows = (text) => rowsOf(markdownParser().render(text));
const build = ({ spawn }) => spawn(sphinx, ["-m", "sphinx", "-q", "-W", "site", "site/html"]);

const MARKED = [
  "*Tea* `and` |milk| kettle_ [1]_ <b> &amp; \\n",
  '- a|b ~x~ $x$ [pot](lid) ] "hot" -- ::',
  "!Steep <long>",
  "1. # __init__",
];
const markedSources = Object.fromEntries(
  MARKED.map((text, at) => [`in/00${at}-tea.txt`, plain({ Title: text, Author: text })]),
);
const markedRows = MARKED.map((text, at) => [String(at), text, "Draft", text]);

describe.each(SITE_STYLES)("in the %s style", (style, suffix) => {
  const index = `site/index.${suffix}`;
  const site = (more = {}) =>
    workspace({ [`site/9-tea.${suffix}`]: page(style, "9-tea.txt"), ...more });

  test("the folder shows the format, and --check tells a stale index", () => {
    const { run, write, read, list } = site({ "site/README.md": "# About\n" });
    const before = list();
    expect(run("index", "--check", "site").status).toBe(1);
    expect(list()).toEqual(before);
    expect(run("index", "site")).toMatchObject({ status: 0, stderr: "" });
    expect(run("index", "--check", "site").status).toBe(0);
    write(`site/10-milk.${suffix}`, page(style, "10-milk.txt", { Title: "Milk" }));
    expect(run("index", "--check", "site").stdout).toContain(`would write ${index}`);
    expect(run("index", "site").status).toBe(0);
    expect(read(index)).toMatch(/9-tea.*10-milk/s);
  });

  test("an index by another hand is replaced only by force", () => {
    const { run, read } = site({ [index]: "Mine.\n" });
    expect(run("index", "site")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("output-exists"),
    });
    expect(read(index)).toBe("Mine.\n");
    expect(run("index", "--force", "site").status).toBe(0);
    expect(read(index)).toContain("9-tea");
  });

  test("a document that is named as the index is told from an index by hand", () => {
    const { run } = site({ [index]: page(style, "index.txt") });
    expect(run("index", "site").stderr).toContain("this is a converted document");
  });

  test("a page that is still named .txt is listed as it will be named, and plain text is not", () => {
    const { run, read } = site({
      "site/10-milk.txt": page(style, "10-milk.txt"),
      "site/11-sugar.txt": plain(),
      "site/9-tea.txt": plain(),
    });
    const { stderr } = run("index", "site");
    expect(stderr.match(/^\S+ warning \S+/gm)).toEqual([
      "site/11-sugar.txt:1: warning passed-over",
      "site/10-milk.txt:1: warning not-renamed",
    ]);
    expect(read(index)).not.toContain("sugar");
    expect(run("rename", "site/10-milk.txt").status).toBe(0);
    expect(run("index", "--check", "site").status).toBe(0);
  });
});

test("Markdown gets a table without its empty column, and a summary", () => {
  const { run, read } = workspace({
    "10-milk.md": page("markdown", "10-milk.txt", { Title: "Milk", Status: undefined }),
    "old pots/9 (a).md": '---\ntitle: "Pots: a list"\nauthors: Bo <bo@tea.example>\n---\n',
    "002-lids.md": "```\nFilename: 002-lids.txt\nTitle: Lids\nAuthor: Cy\n\nText.\n```\n",
    "notes.md": "No title here.\n",
  });
  expect(run("index", ".").stderr).toMatch(/^notes.md:1: warning no-title .*\n$/);
  expect(markdownRows(read("index.md"))).toEqual([
    ["Number", "Title", "Author"],
    ["2", "Lids", "Cy"],
    ["10", "Milk", "Ann Lee"],
    ["", "notes", ""],
    ["", "Pots: a list", "Bo"],
  ]);
  expect(read("SUMMARY.md").split("\n").slice(0, 8)).toEqual([
    "# Summary",
    "",
    "[Index of Proposals](index.md)",
    "",
    "- [Proposal 2 – Lids](002-lids.md)",
    "- [Proposal 10 – Milk](10-milk.md)",
    "- [notes](notes.md)",
    "- [Pots: a list](<old pots/9 (a).md>)",
  ]);
});

test.each(SITE_STYLES)("the %s index lists the pages under each status", (style, suffix) => {
  const statuses = { "1-a": "Open", "2-b": "Closed", "3-c": "open (in part)", "4-d": undefined };
  const pages = Object.entries(statuses).map(([name, Status]) => [
    `${name}.${suffix}`,
    page(style, `${name}.txt`, { Status }),
  ]);
  const { run, read } = workspace(Object.fromEntries(pages));
  run("index", ".");
  const listed = read(`index.${suffix}`).match(
    /(?<=^(?:## )?)(?:Open|Closed)$|(?<=^- .*Proposal )\d/gm,
  );
  expect(listed).toEqual(["Closed", "2", "Open", "1", "3"]);
});

test.skipIf(!sphinx)(
  "the starter conf.py leaves out what the index does, and has a short sidebar",
  () => {
    const stray = "In no toctree\n=============\n";
    const pages = [1, 2, 3, 4].map((n) => [`site/${n}-tea.rst`, page("sphinx", `${n}-tea.txt`)]);
    const space = workspace({
      ...Object.fromEntries(pages),
      "pep2rst.config.json": { version: 1, ignore: ["site/old*"] },
      "site/old [2]/a.rst": stray,
      "site/node_modules/a/b.rst": stray,
      "site/.git-like/a.rst": stray,
    });
    space.run("index", "site");
    space.write("site/tools/venv/pyvenv.cfg", "");
    space.write("site/tools/venv/lib/a.rst", stray);
    expect(build(space)).toMatchObject({ status: 0, stderr: "" });
    const [sidebar] = space
      .read("site/html/2-tea.html")
      .match(/class="sphinxsidebar".*class="documentwrapper"/s);
    const links = new Set(sidebar.match(/[\w-]+(?=\.html")/g));
    expect([...links]).toEqual(["index", "search", "1-tea", "3-tea"]);
    expect(sidebar).toContain('href="#"');
  },
);

test("a name that mdBook cannot take gets a warning, and its links are still good", () => {
  const { run } = workspace({
    "print.md": page("markdown", "print.txt"),
    "1-c#.md": page("markdown", "1-c#.txt"),
  });
  expect(run("index", ".").stderr.match(/^\S+ warning site-clash mdBook/gm)).toHaveLength(2);
  expect(run("check", "--style", "markdown", ".").status).toBe(0);
});

test("titles and authors stay text in Markdown", () => {
  const { run, read } = workspace(markedSources);
  run("convert", "--style", "markdown", "in", "-o", "site");
  run("index", "site");
  expect(markdownRows(read("site/index.md")).slice(1)).toEqual(markedRows);
});

test.skipIf(!sphinx)(
  "Sphinx builds every kind of page with no warning, and shows text as typed",
  () => {
    const space = workspace({
      ...markedSources,
      "site/old/pep-0008.rst": page("classic", "pep-0008.txt", { PEP: "8", Title: "Old *ways*" }),
      "site/by hand.rst": "The ``pot`` *book*\n==================\n\nLids\n----\n",
      "site/notes.rst": "No title here.\n",
      "site/_build/stray.rst": "Stray\n=====\n",
    });
    const { run, read } = space;
    run("convert", "--style", "sphinx", "in", "-o", "site");
    expect(run("index", "site").stderr).toMatch(/^site.notes.rst:1: warning no-title .*\n$/);
    expect(build(space)).toMatchObject({ status: 0, stderr: "" });
    const html = read("site/html/index.html");
    expect(rowsOf(html).slice(1)).toEqual([
      ["PEP 8", "Old *ways*", "Draft", "Ann Lee"],
      ...markedRows.map(([number, ...others]) => [`Proposal ${number}`, ...others]),
      ["", "The pot book", "", ""],
      ["", "notes", "", ""],
    ]);
    expect(html).not.toContain("Lids");
    expect(run("index", "--check", "site")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^7 listed/),
    });
  },
);

test.skipIf(!sphinx)("a page of any name is linked, builds and passes the check", () => {
  const names = ["1-a<b>", "2-space ", "3-pot.rst", "4-`lid`", "self"];
  const body = "See proposals 1, 2, 3 and 4 for the rest.";
  const space = workspace(
    Object.fromEntries(names.map((name) => [`in/${name}.txt`, plain({}, body)])),
  );
  space.run("convert", "--style", "sphinx", "in", "-o", "site");
  expect(space.run("index", "site").stderr).toBe("");
  expect(space.read("site/self.rst").match(/:doc:/g)).toHaveLength(4);
  expect(space.run("check", "--style", "sphinx", "site").stderr).not.toContain("dead-link");
  expect(build(space)).toMatchObject({ status: 0, stderr: "" });
});

test("a name that Sphinx would give to two things gets a warning", () => {
  const noted = page("sphinx", "9-tea.txt", {}, "See [Leaf] for it.\n\n[Leaf] A Book of Tea");
  const { run } = workspace({
    "9-tea.rst": noted,
    "old/9-tea.rst": noted,
    "search.rst": page("sphinx", "search.txt"),
    "old/search.rst": page("sphinx", "search.txt"),
  });
  expect(run("index", ".").stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/^old.9-tea.rst:\d+: warning site-clash 9-tea.rst .*"9-tea-note-leaf"/),
    expect.stringMatching(/^search.rst:1: warning site-clash /),
  ]);
});

test("a few numbered pages do not name the whole site", () => {
  const { run, read } = workspace({
    "pep-0008.md": "# PEP 8 – Tea\n",
    "lids.md": "# Lids\n",
    "pots.md": "# Pots\n",
  });
  run("index", ".");
  expect(read("index.md")).toMatch(/^# Index of Documents\n.*\| PEP 8 /s);
});

test("conf.py is never replaced, and the configuration gives the style and what to ignore", () => {
  const { run, read, list } = workspace({
    "pep2rst.config.json": { version: 1, style: "sphinx", ignore: ["b.rst"] },
    "conf.py": "# Mine.\n",
    "a.rst": "Tea\n===\n",
    "b.rst": "Milk\n====\n",
    "c.md": page("markdown", "c.txt"),
  });
  expect(run("index", "--force", ".").stderr).toMatch(/^c.md:1: warning other-format/);
  expect(read("conf.py")).toBe("# Mine.\n");
  expect(read("index.rst")).not.toContain("Milk");
  expect(list()).not.toContain("index.md");
});

test.each([
  ["nowhere", "file-error"],
  [".", "no-match"],
])("index %s is an error, and writes nothing", (folder, code) => {
  const { run, list } = workspace({ "a.txt": plain() });
  const { status, stderr } = run("index", folder);
  expect([status, list()]).toEqual([2, ["a.txt"]]);
  expect(stderr).toContain(code);
});

test.each([
  ["Ann Lee <ann@tea.example>, Bo, Jr. <bo at tea.example>", "Ann Lee, Bo, Jr."],
  ["ann@tea.example (Ann Lee), bo at tea.example (Bo)", "Ann Lee, Bo"],
  ["ann@tea.example (Ann Lee) bo@tea.example (Bo)", "Ann Lee, Bo"],
  ["Ann <ann@tea.example> Bo (bo@tea.example) and Cy", "Ann, Bo and Cy"],
  ["Ann <ann@tea.example> (editor)", "Ann (editor)"],
  ["Ann [ann(at)tea(dot)example], Bo [bo (dot) lee (at) tea]", "Ann, Bo"],
  ["Ann <ann at tea dot example>,", "Ann"],
  ["Ann (Ann at home)", "Ann (Ann at home)"],
  ["ann@tea.example, <bo@tea.example>", "ann@tea.example, <bo@tea.example>"],
])("the authors %j are listed as %j", (typed, listed) => {
  expect(withoutAddresses(typed)).toBe(listed);
});
