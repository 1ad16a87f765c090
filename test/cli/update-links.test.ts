import { chmodSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { fileNameFinder } from "../../src/text/name-mentions.js";
import { workspace } from "../support/cli.js";
import { page, plain, SITE_STYLES } from "./pages.js";

const tea = (style) => page(style, "9-tea.txt");
const places = (stderr) => stderr.match(/^\S+ \w+ [\w-]+/gm);

test.each(SITE_STYLES)(
  "%s pages are renamed, and mentions listed, then rewritten",
  (style, suffix) => {
    const readme = "# Ours\n\n- [Tea](p/9-tea.txt#top)\n- [Milk](p/10-milk.txt)\n";
    const { run, read, list } = workspace({
      "p/9-tea.txt": tea(style),
      "p/10-milk.txt": plain(),
      "README.md": readme,
    });
    const dry = run("rename", "--update-links", "--dry-run", ".");
    expect(dry.stderr).toContain(
      `README.md:3: notice mended 9-tea.txt would be rewritten as 9-tea.${suffix}`,
    );
    expect(list()).toContain("p/9-tea.txt");
    const plainRun = run("rename", ".");
    expect([plainRun.status, places(plainRun.stderr)]).toEqual([
      0,
      ["README.md:3: warning old-name"],
    ]);
    expect(list()).toEqual(["README.md", "p/10-milk.txt", `p/9-tea.${suffix}`]);
    expect(read("README.md")).toBe(readme);
    expect(run("rename", "--update-links", "p").stdout).toContain("0 updated");
    expect(run("rename", "--update-links", "p", "README.md").stdout).toContain("1 updated");
    expect(read("README.md")).toBe(readme.replace("9-tea.txt", `9-tea.${suffix}`));
    expect(run("rename", ".").stderr).toBe("");
  },
);

test.each([
  ["9-tea.txt", 1],
  ["(9-tea.txt), `9-tea.txt`, **9-tea.txt** and 9-tea.txt.", 4],
  ['<a href="9-tea.txt#top">参见9-tea.txt</a>', 2],
  ["my%20pot.txt, my pot.txt, a\\_b.txt", 3],
  ["[site](https://tea.example/)[Tea](9-tea.txt) |https://tea.example|9-tea.txt|", 2],
  ["19-tea.txt old-9-tea.txt é9-tea.txt x.9-tea.txt", 0],
  ["9-tea.txt.gz 9-tea.txt~ 9-tea.txts 9-tea.txt-old 9-tea.txt/a", 0],
  ["https://tea.example/p/9-tea.txt <//tea.example/9-tea.txt> www.tea.example/9-tea.txt", 0],
  ["https://tea.example/?p=x;f=9-tea.txt git@tea.example:p/9-tea.txt", 0],
  ["https://tea.example/p/\n    9-tea.txt", 0],
])("%j has %i whole names", (text, count) => {
  expect(fileNameFinder(["9-tea.txt", "my pot.txt", "a_b.txt"])(text)).toHaveLength(count);
});

test("a mention is rewritten only if it means the file that was renamed", () => {
  const others = "elsewhere/9-tea.txt tea.example/9-tea.txt ../../9-tea.txt requirements.txt\n";
  const { run, read } = workspace({
    "p/9-tea.txt": tea("sphinx"),
    "p/11-lid.txt": tea("sphinx"),
    "p/requirements.rst": "============\nRequirements\n============\n",
    "q/11-lid.txt": "Another lid.\n",
    "q/notes": `../p/9-tea.txt $(TOP)/p/9-tea.txt 9-tea.txt 11-lid.txt p/11-lid.txt\n${others}`,
    "_build/notes": "p/9-tea.txt\n",
    "pep2rst.config.json": { version: 1, files: { "p/9-tea.txt": {} } },
  });
  expect(run("rename", "--update-links", ".").status).toBe(0);
  expect(read("q/notes")).toBe(
    `../p/9-tea.rst $(TOP)/p/9-tea.rst 9-tea.rst 11-lid.txt p/11-lid.rst\n${others}`,
  );
  expect(read("_build/notes") + read("pep2rst.config.json")).not.toContain(".rst");
});

test("no other byte changes, whatever the encoding, and a binary file is left alone", () => {
  const forms = (name) => {
    const text = `Thé\r\n\t${name} `;
    const wide = Buffer.from(`\ufeff${text}`, "utf16le");
    return {
      latin: Buffer.from(text, "latin1"),
      marked: Buffer.from(`\ufeff${text}`),
      little: wide,
      big: Buffer.from(wide).swap16(),
    };
  };
  const { run, read, path } = workspace({
    ...forms("9-tea.txt"),
    "9-tea.txt": tea("markdown"),
    data: "\0 9-tea.txt",
  });
  chmodSync(path("latin"), 0o750);
  expect(run("rename", "--update-links", ".").stdout).toContain("4 updated");
  for (const [name, bytes] of Object.entries(forms("9-tea.md")))
    expect(read(name, null)).toEqual(bytes);
  expect(statSync(path("latin")).mode & 0o777).toBe(0o750);
  expect(read("data")).toBe("\0 9-tea.txt");
});

test.each(SITE_STYLES)(
  "a %s proposal's prose is rewritten, and its literal block is not",
  (style, suffix) => {
    const body = "As 9-tea.txt says, run:\n\n    $ cat 9-tea.txt | wc -l\n    42";
    const { run, read } = workspace({ "9-tea.txt": plain(), "10-milk.txt": plain({}, body) });
    run("convert", "--style", style, "--in-place", ".");
    expect(run("rename", "--update-links", ".").stderr).toContain("literal block stays");
    expect(read(`10-milk.${suffix}`).match(/9-tea\.txt.*/g)).toEqual(["9-tea.txt | wc -l"]);
  },
);

test("a table of reST keeps its columns, and an ignored file is only listed", () => {
  const table = "=========  ===\n9-tea.txt  Tea\n=========  ===\n";
  const { run, read } = workspace({
    "9-tea.txt": tea("markdown"),
    "list.rst": table,
    old: "9-tea.txt",
    "pep2rst.config.json": { version: 1, ignore: ["old"] },
  });
  expect(places(run("rename", "--update-links", ".").stderr)).toEqual([
    "list.rst:2: warning old-name",
    "old:1: warning old-name",
  ]);
  expect([read("list.rst"), read("old")]).toEqual([table, "9-tea.txt"]);
});
