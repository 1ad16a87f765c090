import { join } from "node:path";
import { expect, test } from "vitest";
import { corpusPart, readManifest } from "../scripts/corpus-folder.js";
import { workspace } from "./support/cli.js";
import { optional, root } from "./support/tools.js";

const git = optional("git");

test.skipIf(!git)(
  "the corpus is filled from any revision of a clone, and what it lacks is named",
  () => {
    const old = Buffer.from("Thé\r\n", "latin1");
    const { shell, spawn, write, read, list } = workspace({ "clone/tea.txt": old });
    const commit =
      "git add .; git -c user.name=A -c user.email=a@example.org commit -qm Tea; git hash-object tea.txt";
    const [first, second] = shell(
      `cd clone; git init -q; ${commit}; echo New > tea.txt; ${commit}`,
    ).stdout.split("\n");
    const rows = [
      `old/a.txt\ttea\t${first}`,
      `old/b.txt\thttps://example.org/pots\t${"1".repeat(40)}`,
      `new/a.txt\ttea\t${second}`,
    ];
    write("manifest.tsv", ["file\trepository\tblob", ...rows].join("\n"));
    const script = [
      join(root, "scripts/corpus.js"),
      "--manifest",
      "manifest.tsv",
      "--out-dir",
      "out",
    ];
    const fill = (clone) =>
      spawn(process.execPath, [...script, clone], { env: { PATH: process.env.PATH } });
    expect(fill("clone")).toMatchObject({
      status: 1,
      stdout:
        "clone gave 2 of the files that were lacking\n2 of 3 files are in out\n1 need a full clone of https://example.org/pots\n",
    });
    expect(list().filter((name) => name.startsWith("out"))).toEqual([
      "out/new/a.txt",
      "out/old/a.txt",
    ]);
    expect([read("out/old/a.txt", null), read("out/new/a.txt")]).toEqual([old, "New\n"]);
    expect(fill("--help")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Usage: .*\n$/),
    });
    expect(fill("nowhere")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("nowhere"),
    });
  },
);

test.skipIf(!git || !optional("corpus"))(
  "the manifest has the blob id of each file of the corpus",
  () => {
    const manifest = readManifest();
    const input = manifest.map(({ file }) => join(corpusPart("."), file)).join("\n");
    const { stdout } = workspace().spawn(git, ["hash-object", "--no-filters", "--stdin-paths"], {
      input,
    });
    expect(stdout.trim().split("\n")).toEqual(manifest.map(({ blob }) => blob));
  },
);
