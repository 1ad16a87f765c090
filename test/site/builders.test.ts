import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { buildWith, foreignTags, mdbook, mkdocs } from "../support/builders.js";
import { torProposals } from "../support/pages.js";
import { codes } from "../support/samples.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");
const timeout = 300_000;

const HARD = `Filename: 102-größe (neu).txt
Title: Sizes <script> of pots {large}
Status: Open

1. Pots -- and größe

   The pot is at http://[id]:9999/a or at http://host:port/a, and it costs
   $x$ or ~y~, as section 3 below and section 2 below will tell the reader.

   1. Warm the pot, which takes a little of the water and some time.

      - Swirl it, and then pour it out again into the sink:

            pot.swirl({{#include nothing.md}})

      - Dry it.

   2. Fill it, and then wait for some time.

2. Lids

   The lid keeps the heat in, as section 1 of this proposal has said.

3. Lids

   Mask     Meaning
   ------   -------
   A|B_C    both
   D_E      one
   \`        <b>x</b>
`;

function pagesOf(sources) {
  const siblings = Object.keys(sources);
  const pageOf = (fileName) =>
    convert(sources[fileName], { style: "markdown", fileName, siblings }).text;
  return Object.fromEntries(siblings.map((name) => [name.replace(/\.txt$/, ".md"), pageOf(name)]));
}

describe.each([
  ["mkdocs", mkdocs],
  ["mdbook", mdbook],
])("%s", (builder, isThere) => {
  test.skipIf(!isThere)("shows a hard page and the index as GitHub does", { timeout }, () => {
    const { outlines } = buildWith(builder, pagesOf({ "102-größe (neu).txt": HARD }));
    const { site } = outlines["102-größe (neu).md"];
    expect(site.outline[0]).toBe("h1 0 Proposal 102 – Sizes <script> of pots {large}");
    expect(site.outline).toContain("pre 2 pot.swirl({{#include nothing.md}})");
    expect(site.text).toContain(
      "http://[id]:9999/a or at http://host:port/a, and it costs $x$ or ~y~",
    );
    expect(outlines["index.md"].site.outline).toContain("h2 0 Open");
    for (const { site, github } of Object.values(outlines)) {
      expect(site.outline).toEqual(github.outline);
      expect([site.deadAnchors, foreignTags(site)]).toEqual([[], []]);
    }
  });

  test.skipIf(!isThere || !corpus)("shows the Tor proposals as GitHub does", { timeout }, () => {
    const outlines = Object.entries(buildWith(builder, pagesOf(torProposals(corpus))).outlines);
    expect(outlines.length).toBeGreaterThan(100);
    for (const [name, { site, github }] of outlines) {
      expect.soft(site.outline, name).toEqual(github.outline);
      expect.soft(site.text, name).toEqual(github.text);
      expect.soft([site.deadAnchors, foreignTags(site)], name).toEqual([[], []]);
    }
  });
});

test("what mdBook would run gets a warning, and a section has our anchor only where it needs one", () => {
  const result = convert(HARD, { style: "markdown" });
  expect(codes(result)).toContain("mdbook-directive");
  expect(result.diagnostics.find(({ code }) => code === "mdbook-directive").line).toBe(14);
  expect(result.text.match(/^## .*/gm)).toEqual([
    '## <a id="section-1-pots-and-groe"></a>1. Pots -- and größe',
    "## 2. Lids",
    "## 3. Lids",
  ]);
});
