import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fix } from "../src/edit/fix/index.js";
import { convert } from "../src/index.js";
import { workspace } from "./support/cli.js";
import { codes } from "./support/samples.js";
import { optional } from "./support/tools.js";

const corpus = optional("corpus");
const sphinx = optional("sphinx");
const read = (path) => readFileSync(join(corpus, path), "utf8");
const ours = (number, options) =>
  convert(readFileSync(join(corpus, `pairs/legacy/pep-${number}.txt`)), options).text;
const merged = (number) => read(`pairs/merged/pep-${number}.rst`);
const withoutLiterals = (text) => text.replaceAll("``", "");
const json = (result) => JSON.parse(result.stdout);

describe.skipIf(!corpus)("the corpus", () => {
  test.each(["0210", "0220", "0254"])("PEP %s is what was merged", (number) => {
    expect(ours(number)).toBe(merged(number));
  });

  test("PEP 251 differs only in inline literals and padding, and PEP 160 in wrapping too", () => {
    const unpadded = (text) => withoutLiterals(text).replace(/(?<=^\* .*\S) {3,}/gm, " ");
    expect(withoutLiterals(ours("0251"))).toBe(unpadded(merged("0251")));
    const unwrapped = (text) => withoutLiterals(text).replace(/(?<=\S)(?: +|\n +)(?=\S)/g, " ");
    expect(unwrapped(ours("0160"))).toBe(unwrapped(merged("0160")));
  });

  test("reST is left alone, with a Content-Type or without", () => {
    const paths = ["today", "merged"].flatMap((folder) =>
      readdirSync(join(corpus, "pairs", folder)).map((name) => `pairs/${folder}/${name}`),
    );
    expect(paths.filter((path) => convert(read(path)).status !== "skipped")).toEqual([]);
  });

  test.skipIf(!optional("pasted copy"))(
    "a pasted copy gets its header first, and its titles, lists and notes back",
    () => {
      const result = convert(read(`pasted/${readdirSync(join(corpus, "pasted"))[0]}`));
      expect(result.text).toMatch(/^PEP: 1\n/);
      expect(codes(result)).toEqual(expect.arrayContaining(["outside-text", "layout-damaged"]));
      expect(result.text.match(/^=+$/gm)).toHaveLength(10);
      expect(result.text.match(/^\.\. \[\d\]/gm)).toHaveLength(7);
      expect(result.text.match(/^\d\. .*\n {3}\S/gm)).toHaveLength(8);
    },
  );

  test.each(["0383", "0403", "0408", "0439", "3000", "3111", "3153"])(
    "fix links the citations of PEP %s",
    (number) => {
      const linked = (text) => text.match(/(?<![\w])\[#?\w*\]_/g).length;
      const { text } = fix(read(`footnotes/before/pep-${number}.rst`), "classic");
      expect(linked(text)).toBe(linked(read(`footnotes/after/pep-${number}.rst`)));
      expect(fix(text, "classic").text).toBe(text);
    },
  );

  test("fix finds nothing to change in today's PEPs", () => {
    expect(workspace().run("fix", "--check", join(corpus, "pairs/today"))).toMatchObject({
      status: 0,
      stdout: "0 changed, 111 unchanged, 0 skipped, 0 failed\n",
    });
  });

  test.skipIf(!sphinx)("all that passes the gates of python/peps passes check", () => {
    // The modern style's findings include those of the classic.
    const { status, stderr } = workspace().run(
      "check",
      "--style",
      "modern",
      join(corpus, "current"),
    );
    expect([status, stderr]).toEqual([0, ""]);
  });

  test.skipIf(!sphinx)(
    "the modern style builds under Sphinx, and at least 100 files break no rule",
    () => {
      const { run } = workspace();
      const { files } = json(
        run(
          "convert",
          join(corpus, "pairs/legacy"),
          "-o",
          "out",
          "--style",
          "modern",
          "--format",
          "json",
        ),
      );
      expect(files.flatMap(codes)).not.toContain("unmended");
      expect(run("check", "--sphinx", "out")).toMatchObject({
        status: 0,
        stdout: "111 passed, 0 faulty, 0 failed\n",
      });
      const faulty = json(
        run("check", "--style", "modern", "out", "--format", "json"),
      ).files.filter((file) => file.status === "faulty");
      const reported = files.filter((file) =>
        codes(file).some((code) => code === "header-rule" || code === "direct-link"),
      );
      expect(faulty.map((file) => file.path)).toEqual(reported.map((file) => file.output));
      expect(faulty.length).toBeLessThanOrEqual(11);
    },
  );

  test.skipIf(!sphinx)(
    "fix --style modern adds no docutils warning to the merged conversions, and then rests",
    () => {
      const { run, path, shell } = workspace();
      cpSync(join(corpus, "pairs/merged"), path("peps"), { recursive: true });
      shell("chmod -R u+w peps");
      const findings = () =>
        json(run("check", "peps", "--format", "json")).files.map((file) =>
          file.diagnostics.map(({ message }) => message),
        );
      const before = findings();
      expect(run("fix", "--style", "modern", "peps").stdout).toBe(
        "111 changed, 0 unchanged, 0 skipped, 0 failed\n",
      );
      expect(findings()).toEqual(before);
      expect(run("fix", "--style", "modern", "--check", "peps").stdout).toBe(
        "0 changed, 111 unchanged, 0 skipped, 0 failed\n",
      );
    },
  );
});
