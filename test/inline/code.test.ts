import { expect, test } from "vitest";
import { isEnglishWord } from "../../src/text/english.js";
import { converted } from "../support/samples.js";

const inSentence = (words, options) =>
  converted(`We know that ${words} is what they all wanted.`, options).slice(
    "We know that ".length,
    -" is what they all wanted.".length,
  );

test.each([
  "pot.fill(a, [b])",
  "pot->lid",
  "x = y + 1",
  "n-1",
  "__init__",
  "0xFF",
  "*args",
  "%s",
  "\\n",
  "--dry-run",
  "~/tea/pots",
  "C:\\tea\\pots",
  "argv[1]",
  "tea:brew/2",
  "''.join()",
  "0.1 + 0.2 != 0.3",
  "-7 // 2 == -4",
  "int | None",
  "(int, str) -> None",
  '"%s: %d" % (a, b)',
  '<a href="x">',
  "const char *",
])("%s is one literal", (code) => {
  expect(inSentence(code)).toBe(`\`\`${code}\`\``);
});

test.each([
  "e.g. this",
  "and/or",
  "the PEP",
  "an API",
  "module(s)",
  "U.S.",
  "2.x",
  "U+00E9",
  "/hope/",
  "I/O",
  "example.org",
  "a_b@example.org",
  "http://example.org/f(x)_y.py",
  "well-known",
])("%s stays text", (text) => {
  expect(inSentence(text)).toBe(text);
});

test("a name that is called once is code in every sentence, unless it is an English word", () => {
  expect(converted("We call xsteep() and close() first.  Then xsteep can close the lid.")).toBe(
    "We call ``xsteep()`` and ``close()`` first.  Then ``xsteep`` can close the lid.",
  );
});

test("words can be made code, or kept from it", () => {
  expect(
    inSentence("oolong or tea_time", { code: { always: ["oolong"], never: ["tea_time"] } }),
  ).toBe("``oolong`` or tea_time");
  expect(inSentence("'tea_time' and C++", { code: { always: ["C++"], never: ["tea_time"] } })).toBe(
    "'tea_time' and ``C++``",
  );
});

test("the dictionary knows common words, their endings and words of the trade", () => {
  expect(["a", "zero", "color", "closing", "tuples", "xrange"].map(isEnglishWord)).toEqual([
    true,
    true,
    true,
    true,
    true,
    false,
  ]);
});

test.each(["classic", "modern"])(
  "the halves of a hyphenated word are joined in the %s style",
  (style) => {
    expect(
      converted(
        "The best leaves for the morning are the ones that have been hand-\npicked in May.",
        { style },
      ),
    ).toBe("The best leaves for the morning are the ones that have been hand-picked\nin May.");
  },
);

test.each(["pip install -e .", "if n is None:"])("the quotation %s is one literal", (code) => {
  expect(inSentence(`"${code}"`)).toBe(`\`\`${code}\`\``);
});

test("a sign that opens a line within brackets is no bullet", () => {
  const text = "The ways to lay out the cups on a tray, in any order, are 24 / (2\n* 6) in all.";
  expect(converted(text)).not.toContain("\n\n");
});
