import { chmodSync, readlinkSync, statSync, symlinkSync } from "node:fs";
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
    "q/notes.md": `../p/9-tea.txt $(TOP)/p/9-tea.txt 9-tea.txt 11-lid.txt p/11-lid.txt\n${others}`,
    "_build/notes.md": "p/9-tea.txt\n",
    "pep2rst.config.json": { version: 1, files: { "p/9-tea.txt": {} } },
  });
  expect(run("rename", "--update-links", ".").status).toBe(0);
  expect(read("q/notes.md")).toBe(
    `../p/9-tea.rst $(TOP)/p/9-tea.rst 9-tea.rst 11-lid.txt p/11-lid.rst\n${others}`,
  );
  expect(read("_build/notes.md") + read("pep2rst.config.json")).not.toContain(".rst");
});

test("no other byte changes, whatever the encoding, and a binary file is left alone", () => {
  const forms = (name) => {
    const text = `Thé\r\n\t${name} `;
    const wide = Buffer.from(`\ufeff${text}`, "utf16le");
    return {
      "latin.md": Buffer.from(text, "latin1"),
      "marked.md": Buffer.from(`\ufeff${text}`),
      "little.md": wide,
      "big.md": Buffer.from(wide).swap16(),
    };
  };
  const { run, read, path } = workspace({
    ...forms("9-tea.txt"),
    "9-tea.txt": tea("markdown"),
    data: "\0 9-tea.txt",
  });
  chmodSync(path("latin.md"), 0o750);
  expect(run("rename", "--update-links", ".").stdout).toContain("4 updated");
  for (const [name, bytes] of Object.entries(forms("9-tea.md")))
    expect(read(name, null)).toEqual(bytes);
  expect(statSync(path("latin.md")).mode & 0o777).toBe(0o750);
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

test("a search rewrites documents alone, and lists the other mentions", () => {
  const others = {
    "setup.sh": "cat 9-tea.txt\n",
    ".gitignore": "9-tea.txt\n",
    "README.run": "#!/bin/sh\ncat 9-tea.txt\n",
    "README.pdf": "%PDF-1.4\n(9-tea.txt)\n",
    "sums.txt": `${"0a".repeat(32)}  9-tea.txt\n`,
    "signed.txt": "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nSee 9-tea.txt\n",
    "CMakeLists.txt": "install(FILES 9-tea.txt)\n",
    "readme_gen.py": 'open("9-tea.txt")\n',
    "moved.md": "---\naliases: [/9-tea.txt]\n---\n",
    _redirects: "/9-tea.txt /tea\n",
    "frozen.md": "See 9-tea.txt\n",
  };
  const nested = {
    "sub/.git": "gitdir: ..\n",
    "sub/a.md": "../9-tea.txt",
    "sub/9-tea.txt": tea("sphinx"),
  };
  const { run, read, path } = workspace({
    ...others,
    ...nested,
    "9-tea.txt": tea("sphinx"),
    "README.usb": "See 9-tea.txt\n",
  });
  chmodSync(path("frozen.md"), 0o444);
  const { stdout, stderr } = run("rename", "--update-links", ".", "**/*.txt");
  expect(stdout).toMatch(/^1 renamed.* 1 updated/);
  expect(read("README.usb")).toBe("See 9-tea.rst\n");
  for (const [name, text] of Object.entries({ ...others, ...nested }))
    expect(read(name)).toBe(text);
  expect(stderr.match(/warning old-name/g)).toHaveLength(Object.keys(others).length);
  run("rename", "--update-links", ".", "setup.sh");
  expect(read("setup.sh")).toBe("cat 9-tea.rst\n");
});

test.each([[[]], [["--dry-run"]]])(
  "a bare name elsewhere needs the document's number %j",
  (flags) => {
    const { run } = workspace({
      "p/9-tea.txt": tea("sphinx"),
      "p/sha256.txt": page("sphinx", "sha256.txt"),
      "p/requirements.txt": page("sphinx", "requirements.txt"),
      "p/README": "requirements.txt\n",
      "README.md": "9-tea.txt\nsha256.txt\npip install -r requirements.txt\np/requirements.txt\n",
    });
    expect(places(run("rename", "--update-links", "--verbose", ...flags, ".").stderr)).toEqual([
      "README.md:1: notice mended",
      "README.md:2: warning old-name",
      "README.md:3: warning old-name",
      "README.md:4: notice mended",
      "p/README:1: notice mended",
    ]);
  },
);

test.each([
  "[`NAME`](TARGET)",
  "[NAME][1]\n\n[1]: TARGET",
  "[NAME]\n\n[NAME]: TARGET",
  "`NAME <TARGET>`_",
  "`NAME`_\n\n.. _NAME: TARGET",
  "NAME_\n\n.. _NAME: TARGET",
  '<a href="TARGET">NAME</a>',
])("the link %j changes whole or not at all", (form) => {
  const link = (name, target) => form.replaceAll("NAME", name).replace("TARGET", target);
  const { run, read } = workspace({
    "p/9-tea.txt": tea("sphinx"),
    "p/lid.txt": page("sphinx", "lid.txt"),
    "lid.txt": "Another lid.\n",
    "far.md": link("9-tea.txt", "https://tea.example/?id=9"),
    "away.md": link("9-tea.txt", "/proposals/9-tea.txt"),
    "here.md": link("lid.txt", "p/lid.txt"),
  });
  run("rename", "--update-links", ".");
  expect(read("away.md")).toBe(link("9-tea.txt", "/proposals/9-tea.txt"));
  expect(read("far.md")).toBe(link("9-tea.txt", "https://tea.example/?id=9"));
  expect(read("here.md")).toBe(link("lid.rst", "p/lid.rst"));
});

test("a symbolic link is warned of, and then retargeted, wherever its name sorts", () => {
  const { run, path } = workspace({ "p/9-tea.txt": tea("sphinx") });
  const links = { "p/0.txt": "9-tea.txt", "p/z.txt": "9-tea.txt", README: "q/9-tea.txt" };
  symlinkSync("p", path("q"));
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path(name));
  const first = run("rename", ".");
  expect([first.status, first.stderr.match(/old-name this symbolic link/g).length]).toEqual([0, 3]);
  expect(run("rename", "--update-links", ".").stdout).toContain("3 updated");
  for (const [name, target] of Object.entries(links))
    expect(readlinkSync(path(name))).toBe(target.replace(".txt", ".rst"));
});

test("a file takes one line, unless --verbose or JSON is asked for", () => {
  const { run } = workspace({ "9-tea.txt": tea("sphinx"), README: "9-tea.txt\n".repeat(5) });
  expect(places(run("rename", ".").stderr)).toHaveLength(1);
  expect(places(run("rename", "--verbose", ".").stderr)).toHaveLength(5);
  expect(JSON.parse(run("rename", "--format", "json", ".").stdout).diagnostics).toHaveLength(5);
  expect(run("rename", "--update-links", ".").stderr).toMatch(/^.*5 old names here, 0 left.*\n$/);
});
