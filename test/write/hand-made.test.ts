import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { python, render } from "../support/docutils.js";
import { HEADER } from "../support/samples.js";

const CODE = "\n\n        pot.fill(2)\n        pot.pour()";

const CASES = [
  ["a run of stars", "The pot takes **kwargs of any kind, as *** marks.", "as \\*** marks"],
  ["two bars", "The tea is hot || the pot is cold, as they say.", "hot || the"],
  ["a quotation in TeX's marks", "The pot is ``warm'' by then.", "is \\`\\`warm'' by"],
  [
    "a sign-off outside a quotation",
    "The pot is warm.\n\n    -- The Tea Group",
    "\n-- The Tea Group",
  ],
  ["initials", "The pot is warm.\n\n    -TG", "\n-TG"],
  [
    "a lead-in that ends in a comma",
    `The pot is now warm enough.  Thus,${CODE}`,
    "Thus, ::\n\n    pot",
  ],
  ["a lead-in that ends in a bracket", `Do this (if it is warm)${CODE}`, "warm) ::\n\n    pot"],
  ["a full sentence over code", `The pot is warm.${CODE}`, "warm.\n\n::\n\n    pot"],
  [
    "a padded item",
    "- green tea      (for the morning).  Mild\n    - black tea",
    "tea (for the morning).  Mild",
  ],
];
const written = (body) => convert(`${HEADER}\nAbstract\n\n    ${body}\n`).text;

test.each(CASES)("%s is written as by hand", (_, body, expected) => {
  expect(written(body)).toContain(expected);
});

describe.skipIf(!python)("docutils", () => {
  test("has no warning for any of them", () => {
    const pages = render(CASES.map(([, body]) => written(body)));
    expect(pages.map(({ warnings }) => warnings).join("")).toBe("");
  });

  test("needs no comment between the header and a line that looks like a field", () => {
    const { text } = convert(
      `${HEADER}\n    Note: this is only a draft.\n\nAbstract\n\n    Tea.\n`,
    );
    expect(text).not.toContain("\n..\n");
    expect(render([text])[0].shown).toContain("Note: this is only a draft.");
  });
});
