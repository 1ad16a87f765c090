import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { codes, golden } from "../support/samples.js";

const options = { allowHeaderless: true };
const BODY = "\n\n1. Overview\n\n   A kettle tells the pot when its water is ready.\n";
const topOf = (top) => convert(top + BODY, options).text.split("\n\n\n1. Overview")[0];
const titled = (title) => ["=".repeat(title.length), title, "=".repeat(title.length)].join("\n");

test.each([
  [
    "Kettle Protocol\nAnn Lee\nBo Park\n\nVersion 0",
    `${titled("Kettle Protocol")}\n\n| Ann Lee\n| Bo Park\n\nVersion 0`,
  ],
  [
    "Kettle Protocol\n===============\n\nA. Lee\n3 May 2003",
    `${titled("Kettle Protocol")}\n\n| A. Lee\n| 3 May 2003`,
  ],
  ["*******\nKettles\n*******", titled("Kettles")],
  ["***********\n* Kettles *\n***********", titled("Kettles")],
  ["Kettles\n\n    Ann Lee\n    Version 1", `${titled("Kettles")}\n\n| Ann Lee\n| Version 1`],
  ["Kettles:\nhow they talk\n\nby Ann Lee", `${titled("Kettles: how they talk")}\n\nby Ann Lee`],
  ["              KTL-3\n          Talking Kettles", titled("KTL-3 Talking Kettles")],
])("%j is a title block", (top, expected) => {
  expect(topOf(top)).toBe(expected);
});

test.each([
  "Abstract\n\n   Kettles talk.",
  "This is no more than a sketch.",
  "[Withdrawn in favour of the pot]",
  "Kettles have been talking to their pots for as long as anybody\nremembers, and nobody minds",
])("%j has no title", (top) => {
  expect(topOf(top)).not.toMatch(/^=+\n/);
});

test("the library refuses a document with no header, unless it is asked not to", () => {
  expect(codes(convert(golden("input/title-block.txt")))).toEqual(["no-header"]);
  expect(codes(convert(golden("input/title-block.txt"), options))).toContain("headerless");
});

test.each(["classic", "modern"])(
  "in the %s style no header is invented, and the result is skipped",
  (style) => {
    const { text, diagnostics } = convert(golden("input/title-block.txt"), { ...options, style });
    expect(text).toBe(golden("input/title-block.rst"));
    expect(diagnostics.filter(({ severity }) => severity !== "notice")).toEqual([]);
    expect(convert(text, { ...options, style }).status).toBe("skipped");
  },
);
