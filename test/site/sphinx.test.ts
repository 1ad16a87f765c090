import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { workspace } from "../support/cli.js";
import { torProposals } from "../support/pages.js";
import { golden } from "../support/samples.js";
import { buildSite, sphinx } from "../support/sphinx.js";
import { optional, root } from "../support/tools.js";

const corpus = optional("corpus");
const TIMEOUT = 600_000;
const LEAST_LINKED = 0.95;
const [LINK_OPENS, LINK_CLOSES] = ["\u0001", "\u0002"];

const bodyOf = (html) => /role="main".*?class="(?:sphinxsidebar|footer)"/s.exec(html)[0];

/** A page's running text, less code blocks and addresses, with a mark at each end of a link. */
function markedText(html) {
  return bodyOf(html)
    .replace(/<pre>.*?<\/pre>/gs, "")
    .replace(/<a [^>]*>/g, LINK_OPENS)
    .replaceAll("</a>", LINK_CLOSES)
    .replace(/<[^>]*>/g, "")
    .replace(/https?:\S+/g, (address) => (address.includes(LINK_CLOSES) ? LINK_CLOSES : ""));
}

describe.skipIf(!sphinx)("in a project with no setting of ours", () => {
  test("the golden pages build with no warning, though a note is uncited and a label shared", () => {
    const names = readdirSync(join(root, "golden/sphinx")).filter((name) => name.endsWith(".rst"));
    const site = buildSite(
      Object.fromEntries(names.map((name) => [name, golden(`sphinx/${name}`)])),
    );
    expect(site.warnings).toBe("");
    const page = bodyOf(site.html("103-quiet-hours"));
    expect(page).toContain('href="101-kettle-whistle.html"');
    expect(page).toMatch(
      /href="#([\w-]+)"><span[^>]*>\[Steam\].*<p id="\1">\[Steam\] Notes on Steam, third/s,
    );
    expect(page).toMatch(/<dt[^>]*>Status.*Open/s);
  });

  test("a quotation that opens the text is no part of the last field", () => {
    const source = "Title: Tea\nStatus: Open\n\n        Tea is the cure.\n\nAbstract\n\n    Tea.\n";
    const answers = [{ passage: "Tea is the cure.", as: "quotation" }];
    const { html } = buildSite({ "tea.rst": convert(source, { style: "sphinx", answers }).text });
    expect(html("tea")).toMatch(/<\/dl>\s*<blockquote>/);
  });
});

describe.skipIf(!sphinx || !corpus)("three commands give a site", () => {
  test.each([
    [
      "the Tor proposals",
      "Proposal",
      /\bprop(?:osal)?s?[\s#-]*(\d{2,3})\b|\b(\d{3})-[a-z-]+\.txt/gi,
    ],
    ["pairs", "PEP", /\bPEPs?[\s#-]*(\d+)\b/gi],
  ])("of %s", { timeout: TIMEOUT }, (name, series, mention) => {
    const isTor = series === "Proposal";
    const { run, spawn, read, list } = workspace(isTor ? torProposals(corpus) : {});
    const sources = isTor ? "." : join(corpus, "pairs/legacy");
    expect(run("convert", "--style", "sphinx", sources, "-o", "site").status).toBe(0);
    expect(run("index", "site").status).toBe(0);
    const build = spawn(sphinx, ["-m", "sphinx", "-q", "-W", "site", "html"]);
    expect(build).toMatchObject({ status: 0, stderr: "" });

    const numberOf = (file) => Number(/\d+/.exec(file)?.[0]);
    const pages = list().filter((file) => /^html\/[^/]*\d[^/]*\.html$/.test(file));
    const numbers = new Set(pages.map(numberOf));
    const linked = pages.flatMap((page) => {
      const html = read(page);
      const titles = [...bodyOf(html).matchAll(/<h1>(.*?)</g)].map(([, title]) => title);
      expect(titles, page).toEqual([expect.stringMatching(`^${series} ${numberOf(page)} – \\S`)]);
      const text = markedText(html);
      const isSibling = (number) => numbers.has(number) && number !== numberOf(page);
      return [...text.matchAll(mention)]
        .filter(([, number, inName]) => isSibling(Number(number ?? inName)))
        .map(({ index, 0: { length } }) => index + length - 1)
        .map((at) => text.lastIndexOf(LINK_OPENS, at) > text.lastIndexOf(LINK_CLOSES, at));
    });
    const links = linked.filter(Boolean).length;
    console.log(`${name}: ${pages.length} pages; ${links} of ${linked.length} mentions are links`);
    expect(pages.length).toBeGreaterThan(100);
    expect(links / linked.length).toBeGreaterThanOrEqual(LEAST_LINKED);
  });
});
