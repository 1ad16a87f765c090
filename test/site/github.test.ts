import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { canRenderMarkdown } from "../support/pages.js";
import { codes, HEADER } from "../support/samples.js";

const EXTENSIONS = ["autolink", "strikethrough", "table"].flatMap((name) => ["-e", name]);
const ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&" };
const shown = (html) =>
  html.replace(/<[^>]*>/g, "").replace(/&(lt|gt|quot|amp);/g, (_, name) => ENTITIES[name]);

function markdownOf(body) {
  const notes = "References\n\n    [1] A Book of Tea\n";
  const result = convert(`${HEADER}\nAbstract\n\n    ${body}\n\n${notes}`, { style: "markdown" });
  expect(codes(result)).not.toContain("literal-fallback");
  return result.text;
}

const htmlOf = (body) =>
  execFileSync("cmark-gfm", ["--unsafe", ...EXTENSIONS], { input: markdownOf(body) }).toString();
const sentenceWith = (words) => `We like to read ${words} while the tea is in the pot.`;

// The guard's parser has none of GitHub's own rules for bare addresses and for tildes.
describe.skipIf(!canRenderMarkdown)("GitHub's renderer", () => {
  test.each([
    "www.example.org/<name>/tea",
    "www.example.org/?a=1&amp;b=2",
    "http://example.org/?a=1&amp;b=2",
    "__ftp://example.org/<name>",
    "www.example.org/RFC 822",
    "~all of RFC 822~",
    "the ~` and the ` and the tea~",
  ])("shows %j as it was typed", (words) => {
    expect(shown(htmlOf(sentenceWith(words)))).toContain(sentenceWith(words));
  });

  test.each(["*** Green tea", "** Green tea", "Green **- tea", "Green tea ~", "~~ Green tea"])(
    "shows the term %j in bold",
    (term) => {
      const explanation = "\n        This is a thing that we like to drink.";
      const html = htmlOf(`${term}${explanation}\n\n    Black tea${explanation}`);
      expect(html.replace(/<\/?code>/g, "")).toContain(`<strong>${term}</strong>`);
    },
  );
});

test.each(["www.example.org/a_b?c=1&d=2", "(www.example.org)"])("%j needs no markup", (words) => {
  expect(markdownOf(sentenceWith(words))).toContain(sentenceWith(words));
});
