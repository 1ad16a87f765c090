import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert } from "../src/index.js";
import { workspace } from "./support/cli.js";
import { python, render } from "./support/docutils.js";
import { classicCases, codes, golden } from "./support/samples.js";
import { root } from "./support/tools.js";

const folder = join(root, "golden");
const inStyle = (style) =>
  style === "classic"
    ? classicCases()
    : readdirSync(join(folder, style))
        .filter((name) => name.endsWith(".txt"))
        .map((name) => `${style}/${basename(name, ".txt")}`);
const cases = ["classic", "modern", "sphinx", "markdown"].flatMap((style) =>
  inStyle(style).map((name) => [name, style]),
);

test.each(cases)("%s converts to its expected file, and then no further", (name, style) => {
  const siblings = cases
    .filter(([, its]) => its === style)
    .map(([each]) => `${basename(each)}.txt`);
  const options = { style, allowHeaderless: true, fileName: `${basename(name)}.txt`, siblings };
  const result = convert(readFileSync(join(folder, `${name}.txt`)), options);
  expect(result.status).not.toBe("skipped");
  expect(result.text).toBe(golden(name + (style === "markdown" ? ".md" : ".rst")));
  expect(codes(result)).not.toContain("literal-fallback");
  expect(codes(result)).not.toContain("unmended");
  expect(convert(result.text, options)).toEqual({
    status: "skipped",
    text: result.text,
    diagnostics: [],
  });
});

describe.skipIf(!python)("docutils", () => {
  test("has no warning for any classic case", () => {
    const classic = inStyle("classic");
    const rendered = render(classic.map((name) => golden(`${name}.rst`)));
    expect(classic.filter((_, index) => rendered[index].warnings)).toEqual([]);
  });

  test("has no warning for any modern case", () => {
    const files = inStyle("modern").map((name) => join(folder, `${name}.rst`));
    expect(workspace().run("check", ...files)).toMatchObject({
      status: 0,
      stdout: `${files.length} passed, 0 faulty, 0 failed\n`,
    });
  });

  test("shows text that looks like markup as the characters that it is", () => {
    const [{ shown, tags }] = render([golden("escapes/escapes.rst")]);
    for (const text of [
      ".. include:: /etc/passwd",
      ".. _target:",
      ":role:`some words`",
      "|bar|",
      "*star",
      "end_",
      "back\\ slash",
      "A. Pot",
    ]) {
      expect(shown).toContain(text);
    }
    expect(
      tags.filter((tag) =>
        /comment|target|substitution|enumerated|title_reference|problematic/.test(tag),
      ),
    ).toEqual([]);
  });
});
