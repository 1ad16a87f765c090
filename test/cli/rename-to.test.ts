import { describe, expect, test } from "vitest";
import { workspace } from "../support/cli.js";

const README =
  "USB support\n===========\n\nThe kettle draws its power from the port, and so it needs no cord.\n";
const proposal = (name, text) => `Filename: ${name}\nTitle: Tea\n\nOverview\n\n    ${text}\n`;

function project(files = {}, style = "sphinx") {
  const space = workspace({ "doc/README.usb": README, ...files });
  space.run("convert", "--in-place", "--style", style, "doc/README.usb");
  return space;
}

describe("rename --to", () => {
  test("moves a file to any name, and rewrites each mention from where it was meant", () => {
    const { run, read, list } = project({
      README: "See doc/README.usb, and not doc/README.usb2.\n",
      "doc/README.lid": "See README.usb and doc/README.usb.\n",
      "doc/more/a.md": "See [README.usb](../README.usb).\n",
      "board/README": "See README.usb.\n",
      "usb.c": "/* doc/README.usb */\n",
    });
    const { status, stderr } = run(
      "rename",
      "doc/README.usb",
      "--to",
      "doc/use/usb.rst",
      "--update-links",
    );
    expect(status).toBe(0);
    expect(list()).toContain("doc/use/usb.rst");
    expect(list()).not.toContain("doc/README.usb");
    expect(read("README")).toBe("See doc/use/usb.rst, and not doc/README.usb2.\n");
    expect(read("doc/README.lid")).toBe("See use/usb.rst and doc/use/usb.rst.\n");
    expect(read("doc/more/a.md")).toBe("See [usb.rst](../use/usb.rst).\n");
    expect(stderr).toMatch(/^board.README:1: warning old-name .*bare name/m);
    expect(stderr).toMatch(/^usb.c:1: warning old-name .*doc\/use\/usb.rst/m);
    expect(read("usb.c")).toBe("/* doc/README.usb */\n");
  });

  test("looks only in the paths that follow, and a dry run changes nothing", () => {
    const { run, list } = project({ README: "doc/README.usb\n", "usb.c": "doc/README.usb\n" });
    const before = list();
    const { stdout, stderr } = run(
      "rename",
      "doc/README.usb",
      "usb.c",
      "--to",
      "new/",
      "--update-links",
      "--dry-run",
    );
    expect(stdout).toMatch(/^would rename doc.README.usb -> new.README.usb.rst$/m);
    expect(stderr).toMatch(/^usb.c:1: notice mended .*new\/README.usb.rst\n$/);
    expect(list()).toEqual(before);
  });

  test.each([
    ["a file that exists", ["doc/README.usb", "--to", "old.rst"], /output-exists old.rst exists/],
    ["plain text", ["plain", "--to", "new.rst"], /not reST or Markdown yet/],
    ["a folder", ["doc", "--to", "new.rst"], /takes one file/],
    ["no file", ["gone", "--to", "new.rst"], /no such file/],
  ])("refuses %s", (_, args, message) => {
    const { run, list, read } = project({ "old.rst": "Mine.\n", plain: "Some words.\n" });
    const before = list();
    expect(run("rename", ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(list()).toEqual(before);
    expect(read("old.rst")).toBe("Mine.\n");
  });

  test("leaves a title that the new name would outgrow", () => {
    const { run, read } = project({ "doc/README.usb": "It needs no cord.\n" });
    const { stderr } = run(
      "rename",
      "doc/README.usb",
      "--to",
      "doc/universal-bus.rst",
      "--update-links",
    );
    expect(stderr).toContain("outgrow");
    expect(read("doc/universal-bus.rst")).toMatch(/^=+\nREADME.usb\n/);
  });

  test("warns of a suffix that is not the format's", () => {
    expect(project().run("rename", "doc/README.usb", "--to", "usb.md").stderr).toMatch(
      /other-format this is reST/,
    );
  });

  const linked = {
    "1-pots.txt": proposal("1-pots.txt", "The pot needs a lid, as proposal 2 has said before."),
    "2-lids.txt": proposal("2-lids.txt", "The lid needs a pot, as proposal 1 has said before."),
  };

  test("warns of the links of Sphinx that break, in both directions", () => {
    const { run, read, write } = workspace({ ...linked, "pot.png": "" });
    run("convert", "--in-place", "--style", "sphinx", ".");
    write(
      "1-pots.txt",
      `${read("1-pots.txt")}\n.. image:: pot.png\n\nGet :download:\`it <pot.png>\`.\n`,
    );
    const { stderr } = run("rename", "1-pots.txt", "--to", "old/pots.rst", "--update-links");
    expect(stderr.match(/^.*broken-link.*$/gm)).toEqual([
      'old/pots.rst:11: warning broken-link the move breaks the link to "2-lids"; make it "../2-lids"',
      'old/pots.rst:13: warning broken-link the move breaks the link to "pot.png"; make it "../pot.png"',
      'old/pots.rst:15: warning broken-link the move breaks the link to "pot.png"; make it "../pot.png"',
      '2-lids.txt:11: warning broken-link the move breaks the link to "1-pots"; make it "old/pots"',
    ]);
    expect(read("old/pots.rst")).toContain(":Filename: pots.rst\n");
  });

  test("in Markdown, mends the links to the page, and warns of its own", () => {
    const { run, read } = workspace(linked);
    run("convert", "--in-place", "--style", "markdown", ".");
    const { stderr } = run("rename", "1-pots.txt", "--to", "old/the pots.md", "--update-links");
    expect(read("2-lids.txt")).toContain("[proposal 1](old/the%20pots.md)");
    expect(stderr).toMatch(/broken-link .*"2-lids.md"; make it "..\/2-lids.md"/);
  });
});

test("a named file that is skipped gets a reason", () => {
  const { run } = project();
  expect(run("rename", "doc/README.usb").stdout).toMatch(/^skipped doc.README.usb: .*--to/);
  const [file] = JSON.parse(run("rename", "doc/README.usb", "--format", "json").stdout).files;
  expect(file.reason).toContain("--to");
});

describe("in a project that has its documents already", () => {
  test("index writes no second conf.py, and links from the top stay good", () => {
    const { run, list } = workspace({
      "doc/conf.py": "",
      "doc/old/b.rst": "An underline too short\n=====\n",
      "doc/use.rst": "Use\n===\n",
      "doc/old/a.rst": ".. A comment\n\n::\n\n    A notice\n\nLids\n====\n\nSee :doc:`/use`.\n",
    });
    expect(run("index", "doc/old")).toMatchObject({
      stderr: "",
      stdout: expect.stringContaining("must list /old/index"),
    });
    expect(list()).not.toContain("doc/old/conf.py");
  });

  test.each([
    [
      ["README.usb", "README.lid", "requirements.txt"],
      ["README.lid", "README.usb"],
    ],
    [
      ["README.usb", "README.md", "sub/README"],
      ["README.usb", "sub/README"],
    ],
    [
      ["a.txt", "sphinx/requirements.txt", "sub/b.txt"],
      ["a.txt", "sub/b.txt"],
    ],
  ])("the advice for %j takes just the documents", (names, documents) => {
    const { run, shell } = workspace(
      Object.fromEntries(names.map((name) => [`doc/${name}`, "Some words.\n"])),
    );
    const [advice] = run("convert", "doc").stderr.match(/--all '.*'/);
    const { files } = JSON.parse(shell(`pep2rst convert --dry-run --format json ${advice}`).stdout);
    expect(files.map(({ path }) => path)).toEqual(documents.map((name) => `doc/${name}`));
  });
});
