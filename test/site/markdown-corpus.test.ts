import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { slug } from "github-slugger";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { canRenderMarkdown, lacking, outlines, torProposals } from "../support/pages.js";
import { codes } from "../support/samples.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");
const FOLDERS = ["pairs", "history", "cousins", "specs", "drafts", "docs-pairs", "docs"];
const TIMEOUT = 600_000;

describe.skipIf(!corpus || !canRenderMarkdown)("as GitHub's renderer shows it", () => {
  test.each(FOLDERS)(
    "each page of %s has all that the classic page has",
    { timeout: TIMEOUT },
    (name) => {
      const folder = join(corpus, name, "legacy");
      const siblings = readdirSync(folder);
      const pages = siblings.flatMap((fileName) => {
        const source = readFileSync(join(folder, fileName));
        const classic = convert(source, { allowHeaderless: true });
        const options = { style: "markdown", allowHeaderless: true, fileName, siblings };
        const markdown = convert(source, options);
        expect(markdown.status, fileName).toBe(classic.status);
        expect(codes(markdown), fileName).not.toContain("literal-fallback");
        return classic.status === "converted" ? [{ fileName, classic, markdown }] : [];
      });
      const classics = outlines(pages.map(({ classic }) => ({ rst: classic.text })));
      const markdowns = outlines(pages.map(({ markdown }) => ({ markdown: markdown.text })));
      expect(pages.length).toBeGreaterThan(siblings.length / 2);
      pages.forEach(({ fileName }, at) => {
        expect.soft(lacking(classics[at], markdowns[at]), fileName).toEqual([]);
        expect.soft(markdowns[at].topTitles, fileName).toHaveLength(1);
      });
    },
  );

  test("no link within the Tor proposals is dead", { timeout: TIMEOUT }, () => {
    const proposals = torProposals(corpus);
    const siblings = Object.keys(proposals);
    const files = new Set(siblings.map((name) => name.replace(/\.txt$/, ".md")));
    const pages = outlines(
      siblings.map((fileName) => ({
        markdown: convert(proposals[fileName], { style: "markdown", fileName, siblings }).text,
      })),
    );
    const links = pages.flatMap(({ links, ids, titles }, at) => {
      const anchors = new Set([...ids, ...titles.map((title) => slug(title))]);
      const isLive = (to) => (to.startsWith("#") ? anchors.has(to.slice(1)) : files.has(to));
      const local = links.filter((to) => !/^[a-z]+:/.test(to)).map(decodeURIComponent);
      return local.map((to) => ({ from: siblings[at], to, isLive: isLive(to) }));
    });
    expect(links.length).toBeGreaterThan(200);
    expect(links.filter(({ isLive }) => !isLive)).toEqual([]);
  });
});
