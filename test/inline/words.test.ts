import fc from "fast-check";
import { expect, test } from "vitest";
import { prose } from "../../src/document.js";
import { markInlines } from "../../src/inline/index.js";

const seed = Number(process.env.PEP2RST_SEED ?? 1);
const numRuns = Number(process.env.PEP2RST_CASES ?? 300) * 10;

const NAMES = [
  "pot_size",
  "fill()",
  "lid.open",
  "brew.py",
  "MAX_CUPS",
  "None",
  "x",
  "2**8",
  "n=1",
  "cups[i]",
  "%s",
];
const ENGLISH = ["tea", "non", "like", "s", "ed", "the", "POT", "128", "café", "水"];
const JOINTS = [
  " ",
  " ",
  " ",
  "",
  "-",
  "/",
  ".",
  ", ",
  "'",
  "(",
  ")",
  "<",
  ">",
  "#",
  " - ",
  " + ",
  ":",
  "[",
  "]",
];
const sentences = fc
  .array(fc.tuple(fc.constantFrom(...NAMES, ...ENGLISH), fc.constantFrom(...JOINTS)), {
    minLength: 1,
    maxLength: 8,
  })
  .map((pairs) => pairs.flat().join("").trim());

/** Each literal with the rest of its word on both sides, where "@" stands for another literal. */
function literalsOf(text) {
  const paragraph = { kind: "paragraph", prose: prose(text), first: 1, last: 1 };
  markInlines([paragraph], {}, [], () => undefined);
  const shown = paragraph.prose.inlines.map((inline) =>
    inline.kind === "text" ? inline.text : "@",
  );
  return paragraph.prose.inlines.flatMap(({ kind }, at) => {
    const [before, after] = [shown.slice(0, at).join(""), shown.slice(at + 1).join("")];
    return kind === "code"
      ? { before: before.split(/[\s水]/).at(-1), after: after.split(/[\s水]/)[0] }
      : [];
  });
}

test("a literal shares its word only with punctuation, an English affix, or literals across a slash", () => {
  const mayPrecede = /(?:^|--|\.\.\.|')[(['"]*(?:non-)?(?:@\/)*$/;
  const mayFollow = /^(?:\/@)*(?:'?(?:s|ed)|-[a-z]+)?[.,:')\]]*(?:$|--|(?<=\.\.\.)|\[)/;
  const cases = fc
    .sample(sentences, { numRuns, seed })
    .flatMap((text) => literalsOf(text).map((it) => ({ text, ...it })));
  expect(cases.length).toBeGreaterThan(numRuns / 2);
  expect(
    cases.filter(({ before, after }) => !mayPrecede.test(before) || !mayFollow.test(after)),
  ).toEqual([]);
});
