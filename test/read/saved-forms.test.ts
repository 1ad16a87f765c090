import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { workspace } from "../support/cli.js";
import { mail } from "../support/copies.js";
import { codes, golden, proposal } from "../support/samples.js";

const source = golden("example.txt").replace("water has", "thé water has");
const expected = convert(source).text;
const utf16 = (text) => Buffer.from(text, "utf16le");

const FORMS = {
  "UTF-8 with a byte-order mark": `\ufeff${source}`,
  "UTF-16, little-endian": utf16(`\ufeff${source}`),
  "UTF-16, big-endian": utf16(`\ufeff${source}`).swap16(),
  "UTF-16 with no mark": utf16(source),
  "Latin-1": Buffer.from(source, "latin1"),
  CRLF: source.replaceAll("\n", "\r\n"),
  "bare CR": source.replaceAll("\n", "\r"),
  tabs: source.replace(/^ {8}/gm, "\t"),
  "trailing spaces": source.replaceAll("\n", "  \n"),
  "no-break spaces": source
    .replace(/^ {4}/gm, "\xa0".repeat(4))
    .replace("which calls", "which\xa0calls"),
  "blank lines before the header": `\n \n${source}`,
  "no final newline": source.trimEnd(),
  "header names in lower case": source.replace(/^(PEP|Title|Type|Post-History):/gm, (name) =>
    name.toLowerCase(),
  ),
  "header names in upper case": source.replace(/^(Title|Type|Post-History):/gm, (name) =>
    name.toUpperCase(),
  ),
  "stray form feeds": source.replace("\nSchedule", "\f\n\fSchedule"),
  "a DOS end-of-file mark": `${source}\x1a`,
};

test.each(Object.keys(FORMS))("%s gives the same file as a clean source", (form) => {
  const { run, read } = workspace({ "a.txt": FORMS[form] });
  expect(run("convert", "a.txt").status).toBe(0);
  expect(read("a.rst")).toBe(expected);
});

test("a file with no stanza gets none", () => {
  expect(convert(source.split("\f")[0]).text).toBe(`${expected.split("\n..\n")[0].trimEnd()}\n`);
});

test("Windows-1252 keeps its curly quotes and its euro sign, and the guess is reported", () => {
  const result = convert(Buffer.from(proposal("A \x93cup\x94 is \x802."), "latin1"));
  expect(result.text).toContain("A “cup” is €2.");
  expect(codes(result)).toEqual(["encoding-guessed"]);
});

test("UTF-8 with one stray byte is refused at that line, and not garbled", () => {
  const bytes = Buffer.concat([Buffer.from(proposal("Thé, café.")), Buffer.from([0xe9])]);
  expect(convert(bytes).diagnostics).toMatchObject([{ code: "bad-encoding", line: 11 }]);
});

const KOI8 = proposal("We drink \xde\xc1\xca.");

test("the stanza's encoding is used, and then says utf-8", () => {
  const result = convert(
    Buffer.from(`${KOI8}\nLocal Variables:\ncoding: koi8-r-unix\nEnd:\n`, "latin1"),
  );
  expect(result.text).toMatch(/We drink чай\.[\s\S]*coding: utf-8\n/);
  expect(codes(result)).toEqual([]);
});

test("--encoding names an encoding that the file does not show", () => {
  const { run } = workspace({ "a.txt": Buffer.from(KOI8, "latin1") });
  expect(run("convert", "--stdout", "--encoding", "koi8-r", "a.txt")).toMatchObject({
    stdout: expect.stringContaining("чай"),
    stderr: "",
  });
  expect(run("convert", "--stdout", "--encoding", "utf-8", "a.txt")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("bad-encoding"),
  });
  expect(run("convert", "--stdout", "--encoding", "tea", "a.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('unknown encoding "tea"'),
  });
});

test("an upper-case extension and unusual names are found, and may be named", () => {
  const { run, list } = workspace({ "A.TXT": source, "my tea [1] é.txt": source });
  expect(run("convert", "my tea [1] é.txt").status).toBe(0);
  expect(run("convert", ".").stdout).toBe("2 converted, 0 skipped, 0 failed\n");
  expect(list()).toEqual(["A.TXT", "A.rst", "my tea [1] é.rst", "my tea [1] é.txt"]);
});

test.each([
  ["empty-file", " \n"],
  ["binary-file", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13])],
  ["html-page", `<!DOCTYPE html>\n<pre>\n${source}</pre>`],
  [
    "diff-file",
    `--- a/a.txt\n+++ b/a.txt\n@@ -1,2 +1,2 @@\n PEP: 1\n-Title: Tea\n+Title: More tea\n`,
  ],
  ["mailbox", mail("To: you", "Shall we?\n\n").repeat(2)],
])("a named file is refused as %s", (code, content) => {
  const { run, list } = workspace({ "a.txt": content });
  expect(run("convert", "a.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`a.txt:1: error ${code} `),
  });
  expect(list()).toEqual(["a.txt"]);
});

test.each([
  ["input/header-mended", ["header-mended", "header-mended", "header-mended"]],
  ["input/header-stray-field", ["header-mended"]],
  ["input/outside-text", ["outside-text", "outside-text"]],
  ["input/collapsed", ["layout-damaged"]],
  ["notes/notes", ["missing-note", "duplicate-note"]],
])("what was mended or doubted in the golden case %s is reported", (name, expectedCodes) => {
  expect(codes(convert(golden(`${name}.txt`))).filter((code) => !code.startsWith("doubt"))).toEqual(
    expectedCodes,
  );
});

test("a stray field that the header has already stays in the body, and is reported", () => {
  const result = convert(
    "PEP: 9100\nTitle: Tea\nPost-History: May\n\nPost-History: June\n\nAbstract\n\n    Tea.\n",
  );
  expect(result.text).toContain("\n\nPost-History: June\n\n");
  expect(codes(result)).toContain("stray-field");
});
