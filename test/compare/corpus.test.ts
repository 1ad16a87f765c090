import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { findings, OWN_STYLES } from "../support/compare.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");
const FOLDERS = ["pairs", "history", "cousins", "specs", "drafts", "docs", "docs-pairs", "readmes"];
const timeout = 600_000;
/** pandoc 2 wraps a run of dashes into an underline, which loses it. */
const DAMAGED_BY_PANDOC = /\w -{20,}$/m;

function* pagesOf(name, style) {
  const folder = join(corpus, name, "legacy");
  const siblings = readdirSync(folder);
  for (const fileName of siblings) {
    const source = readFileSync(join(folder, fileName));
    const options = { style, allowHeaderless: true, from: "text", fileName, siblings };
    yield { source, fileName, page: convert(source, options).text };
  }
}

describe.skipIf(!corpus)("compare is silent", () => {
  test.each(OWN_STYLES)("on every page of the corpus in the %s style", { timeout }, (style) => {
    for (const name of FOLDERS)
      for (const { source, fileName, page } of pagesOf(name, style))
        expect.soft(findings(source, page, style, fileName), fileName).toEqual([]);
  });

  test.skipIf(!optional("pandoc"))("after pandoc has rewrapped the Markdown", { timeout }, () => {
    const pages = ["cousins", "docs"].flatMap((name) => [...pagesOf(name, "markdown")]);
    const sound = pages.filter(({ page }) => !DAMAGED_BY_PANDOC.test(page));
    expect(sound.length).toBeGreaterThan(pages.length * 0.95);
    for (const { source, fileName, page } of sound) {
      const rewrapped = execFileSync("pandoc", ["-f", "gfm", "-t", "gfm", "--columns=50"], {
        input: page,
      });
      expect.soft(findings(source, String(rewrapped), "markdown", fileName), fileName).toEqual([]);
    }
  });
});
