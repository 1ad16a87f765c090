import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { buildWith, foreignTags, mkdocs } from "../support/builders.js";
import { noise, wellFormed } from "../support/generators.js";
import { canRenderMarkdown, lacking, outlines } from "../support/pages.js";
import { codes, HEADER } from "../support/samples.js";
import { buildSite, sphinx } from "../support/sphinx.js";

const numRuns = Number(process.env.PEP2RST_CASES ?? 200);
const seed = Number(process.env.PEP2RST_SEED ?? 1);
const timeout = 120_000 + numRuns * 100;
const SIBLINGS = ["pep-0008.txt", "pep-0020-tea.txt", "odd (name).txt"];

/** What Markdown, GitHub or a link could take for its own, among words. */
const HAZARDS =
  String.raw`tea of the is * ** _ __ ~ ~~ ~~~ $ $$ # ## > < = === - -- --- + | |-| :-: ! [ ] ( ) \ &
  ${"` `` ```"} 1. 2) *a b* _a b_ ~a b~ $a b$ <b> </b> <script> <!-- --> <?a &amp; &#35; &c &# [1] [2] [x] [^1]:
  [a](b) ![a](b) [a]: a|b a\ \* http://example.org/a_b_~c*d*?e&f=g <http://example.org/a> www.example.org/~a~b
  http://[id]:9/a <a,b> #tea 7. {.a} C# <x ann_b@example.org PEP 8 20 RFC 822 section 1 [TAG] pep-0008.txt "pep-0020-tea.txt"`.split(
    /\s+/,
  );
const line = fc
  .array(fc.tuple(fc.constantFrom(...HAZARDS), fc.constantFrom(" ", " ", " ", "")), {
    minLength: 1,
    maxLength: 8,
  })
  .map((pieces) => pieces.flat().join(""));
const sentence = line.map(
  (words) => `${words} and that is all that there is to be said of the tea`,
);
const paragraph = fc
  .tuple(
    fc.constantFrom("", "- ", "a) ", "1. "),
    fc.array(fc.oneof(sentence, sentence, line), { minLength: 1, maxLength: 4 }),
  )
  .map(([marker, lines]) => `    ${marker}${lines.join(`\n    ${" ".repeat(marker.length)}`)}\n`);
const hazardous = fc
  .tuple(line, fc.array(paragraph, { minLength: 1, maxLength: 5 }))
  .map(([title, paragraphs]) => {
    const notes = "1. References [TAG]\n\n    [1] A Book of Tea\n\n    [Leaf] Another\n";
    return `${HEADER}Content-Type: text/plain\n\n2. Tea ${title}\n\n${paragraphs.join("\n")}\n${notes}`;
  });

const inStyle = (source, style, fileName = "pep-0009.txt") =>
  convert(source, { style, fileName, siblings: SIBLINGS });

describe.each([
  ["well-formed documents", wellFormed],
  ["line noise", noise],
  ["text that looks like Markdown or a link", hazardous],
])("%s", (_, documents) => {
  test.each(["sphinx", "markdown"])(
    "convert to %s with no retreat, and only once",
    { timeout },
    (style) => {
      const holds = (source) => {
        const result = inStyle(source, style);
        expect(result.status).toBe("converted");
        expect(codes(result)).not.toContain("literal-fallback");
        expect(inStyle(result.text, style)).toMatchObject({ status: "skipped", text: result.text });
        expect(convert(result.text).status).toBe("skipped");
      };
      fc.assert(fc.property(documents, holds), { numRuns, seed });
    },
  );

  test.skipIf(!canRenderMarkdown)(
    "show in cmark-gfm all that the classic page has",
    { timeout },
    () => {
      const sources = fc.sample(documents, { numRuns, seed });
      const classics = outlines(sources.map((source) => ({ rst: convert(source).text })));
      const pages = outlines(
        sources.map((source) => ({ markdown: inStyle(source, "markdown").text })),
      );
      sources.forEach((source, at) => {
        expect(lacking(classics[at], pages[at]), source).toEqual([]);
        const unmeant = pages[at].tags.filter((tag) =>
          /^(?:b|del|img|input|script|section)$/.test(tag),
        );
        expect(unmeant, source).toEqual([]);
      });
    },
  );

  test.skipIf(!mkdocs)("show in MkDocs as in cmark-gfm, and never as a tag", { timeout }, () => {
    const sources = fc.sample(documents, { numRuns, seed });
    const pages = sources.map((source, at) => [`page-${at}.md`, inStyle(source, "markdown").text]);
    const siblings = SIBLINGS.map((name) => [name.replace(".txt", ".md"), "# Tea\n"]);
    const { outlines: built } = buildWith("mkdocs", Object.fromEntries([...pages, ...siblings]));
    for (const [name, text] of pages) {
      expect(foreignTags(built[name].site), text).toEqual([]);
      expect(built[name].site.outline, text).toEqual(built[name].github.outline);
      expect(built[name].site.text, text).toEqual(built[name].github.text);
    }
  });

  test.skipIf(!sphinx)("build in Sphinx with no warning", { timeout }, () => {
    const sources = fc.sample(documents, { numRuns: numRuns / 4, seed });
    const pages = sources.map((source, at) => [
      `page-${at}.rst`,
      inStyle(source, "sphinx", `page-${at}.txt`).text,
    ]);
    const siblings = SIBLINGS.map((name) => [name.replace(".txt", ".rst"), "Tea\n===\n"]);
    expect(buildSite(Object.fromEntries([...pages, ...siblings])).warnings).toBe("");
  });
});
