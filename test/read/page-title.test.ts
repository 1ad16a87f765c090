import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { STYLES } from "../../src/options.js";
import { codes, proposal } from "../support/samples.js";

const TEXT =
  "Each caddy in the pantry holds one kind of leaf, and has a label that\nsays when it was filled.";
const GUIDE = `Caddies\n=======\n\n${TEXT}\n\nTins\n====\n\n${TEXT}\n`;
const run = (source, options) =>
  convert(source, { allowHeaderless: true, from: "text", fileName: "guide.txt", ...options });
const headings = (source, options) =>
  run(source, { style: "markdown", ...options }).text.match(/^#.*/gm);

describe("the page's title", () => {
  test.each([
    [undefined, ["# Caddies", "## Tins"]],
    [false, ["# guide", "## Caddies", "## Tins"]],
    ["The pantry", ["# The pantry", "## Caddies", "## Tins"]],
    ["Caddies", ["# Caddies", "## Tins"]],
  ])("set to %j", (title, expected) => {
    expect(headings(GUIDE, { title })).toEqual(expected);
  });

  test("may be a line that would not be taken for one", () => {
    const source = `Draft, not for use\n\nSummary\n=======\n\n${TEXT}\n`;
    expect(headings(source, { title: "Summary" })).toEqual(["# Summary"]);
  });

  test("may be typed after a star", () => {
    expect(headings(`* Tea caddy\n\n${TEXT}\n`, { title: "Tea caddy" })).toEqual(["# Tea caddy"]);
    expect(
      run(`* Tea caddy\n\n${TEXT}\n`, { title: "Tea caddy" }).text.match(/Tea caddy/g),
    ).toHaveLength(1);
  });

  test("is added in the classic style too, with its markup escaped", () => {
    expect(run(GUIDE, { title: "*Tea" }).text).toMatch(/^=+\n\\\*Tea\n=+\n+Caddies\n/);
  });

  test("leaves the header's title to show as a field on a site, and is reported elsewhere", () => {
    const options = { title: "Pots" };
    expect(run(proposal(TEXT), { ...options, style: "markdown" }).text).toMatch(
      /^# Pots\n.*\*\*Title:\*\*/s,
    );
    expect(codes(run(proposal(TEXT), options))).toContain("unused-title");
  });

  test("gives way to an answer for its line", () => {
    const answers = [{ passage: "Caddies", as: "title", level: 1 }];
    expect(headings(GUIDE, { answers })).toEqual(["# guide", "## Caddies", "## Tins"]);
    expect(codes(run(GUIDE, { answers }))).not.toContain("stale-answer");
  });
});

describe("a licence tag", () => {
  const TAG = "SPDX-License-Identifier: MIT OR GPL-2.0+";

  test.each([
    TAG,
    `# ${TAG}`,
    `// ${TAG}`,
    `/* ${TAG} */`,
    `/*\n * ${TAG}\n */`,
    `#\n# ${TAG}\n#`,
    `.. ${TAG}`,
  ])("typed as %j is a comment in the first line, and nothing else", (top) => {
    for (const style of STYLES) {
      const comment = style === "markdown" ? `<!-- ${TAG} -->` : `.. ${TAG}`;
      const { text } = run(`${top}\n\n${GUIDE}`, { style });
      expect(
        text.trimEnd().startsWith(`${comment}\n\n${run(GUIDE, { style }).text.slice(0, 30)}`),
      ).toBe(true);
      expect(convert(text, { style, allowHeaderless: true }).status).toBe("skipped");
    }
  });

  test("leaves the rest of its banner to show", () => {
    const { text } = run(`/*\n * Copyright 2020 Ann Example\n * ${TAG}\n */\n\n${GUIDE}`);
    expect(text).toContain(
      `.. ${TAG}\n\n::\n\n    /*\n     * Copyright 2020 Ann Example\n     */\n\n=======\nCaddies`,
    );
  });

  test("further down is text", () => {
    expect(run(`${GUIDE}\nWrite this:\n\n    # ${TAG}\n`).text).toMatch(/^=.*# SPDX/s);
  });

  test("stays below a header that the PEP tools must find first", () => {
    const source = `${TAG}\n\n${proposal(TEXT)}`;
    expect(run(source).text).toMatch(/^PEP: .*SPDX/s);
    expect(run(source, { style: "sphinx" }).text).toMatch(/^\.\. SPDX/);
  });
});
