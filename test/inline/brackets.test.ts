import { describe, expect, test } from "vitest";
import { fix } from "../../src/edit/fix/index.js";
import { convert } from "../../src/index.js";
import { codes, proposal } from "../support/samples.js";

const source = (text) =>
  `${proposal(text)}\nReferences\n\n    [1] One\n\n    [2] Two\n\n    [3] Three\n`;
const rst = (text) => `Title: Tea\n\n${text}\n\n.. [1] One\n.. [2] Two\n.. [3] Three\n`;
const LEAD = "There is much more to be said of the dial, for which see [1]. The";
const bracketDoubts = ({ diagnostics }) => diagnostics.flatMap((found) => found.bracketDoubt ?? []);
const cites = (text) => /\[\d\]_/.test(text);

/** How `convert` and `fix` take the brackets of a sentence. */
function verdicts(sentence) {
  const converted = convert(source(sentence));
  const fixed = fix(rst(sentence), "classic");
  return {
    converted: { cites: cites(converted.text), doubts: bracketDoubts(converted).length > 0 },
    fixed: { cites: cites(fixed.text), reports: codes(fixed).includes("unmended") },
  };
}

test.each([
  "Range: [1, 2]",
  "Keep it in the closed interval [1,3].",
  "It takes a range of [1-3] spoons.",
  "The bounds are [1, 2] and [2, 3].",
  "The reference range is [1, 2].",
  "Range (inclusive): [1, 2]",
  "It is clamped to [1, 3].",
  "Steep for [2-3] minutes.",
  "Both forms of pour/[1,2] are slow.",
  "Here cups = [1] as before.",
  "Then [1] + [2] is longer.",
  "Call pour([1, 2]) first.",
  "It is kept as [[1, 2], [3]] here.",
  "Pour by the pattern [1, 1, 2] now.",
])("%j cites nothing", (sentence) => {
  expect(verdicts(sentence)).toEqual({
    converted: { cites: false, doubts: false },
    fixed: { cites: false, reports: false },
  });
});

test.each([
  "Two books agree [1, 2].",
  "It is described in [1, 2].",
  "A good survey is [1].",
  "Sources: [1, 2]",
  "See also: [1, 2]",
  "The best study of tea is [1].",
  "It confirms earlier results [1, 2].",
  "Kettles have a wide range[1-3].",
  "It came up on the mailing list [1, 2].",
  "Kettles have a wide range [1].",
  "The possible values are [2]: hot and cold.",
  "See http://example.org/tea/ [1] and this/[2].",
  "The default is [1]_ as typed.",
  "It is on the tea package index [1].",
  "It boils (at sea level)[1].",
  "Each word has 32 bits [1].",
  "Mind the parity bit [2].",
  "It is shown in, e.g., [1, 2].",
])("%j cites", (sentence) => {
  expect(verdicts(sentence)).toEqual({
    converted: { cites: true, doubts: false },
    fixed: { cites: true, reports: false },
  });
});

test.each([
  ["The default is [1].", false],
  ["Sorting gives [1, 2].", false],
  ["The size defaults to [2].", false],
  ["Take the list [3, 1, 2] first.", false],
  ["Pick a number in [1, 3].", false],
  ["Note what the kettle returns [1].", true],
  ["It needs an overloaded == [1].", true],
  ["In this proposal the default is [1].", false],
  ["Spoons: [1, 3]", false],
  ["Then pass [1, 2] to the pot.", false],
  ["It is drawn from [1, 3] each time.", false],
  ["Try something like [1, 2, 3] first.", true],
  ["Try [3, 1, 2] first.", true],
  ["The list [1] is short.", true],
  ["Mind the strength in [1, 3].", true],
  ["Bits [1-3] are reserved.", false],
  ["Mind the lid. Element [1] holds its name.", false],
  ["The heat is at offset [2] of the record.", false],
  ["The pattern [1-3] matches a digit.", false],
  ["For example, [1, 2, 3] becomes a tuple.", false],
  ["It turns [1, 2] into [2, 1].", false],
  ["We get [3, 2, 1] back.", false],
  ["The name is pots()[1] there.", true],
  ["It is (a + b)[1] there.", true],
  ["In step [2] mind the steam.", true],
  ["Then clear bit [2] again.", true],
  ["The array index [2] is unused.", true],
  ["Clear the upper bits [1-3] first.", true],
  ["Try for instance [1, 2] first.", true],
])("%j is a doubt, which fix leaves and reports", (sentence, isCited) => {
  expect(verdicts(sentence)).toEqual({
    converted: { cites: isCited, doubts: true },
    fixed: { cites: false, reports: true },
  });
});

test("a value that names no note is not a missing note", () => {
  expect(codes(convert(source("The default is [7].")))).toEqual([]);
});

describe("a choice", () => {
  test.each(["citation", "not-citation"])("made of a doubt settles it as %s", (as) => {
    const text = source(`${LEAD}\ndefault is [1].`);
    const { diagnostics } = convert(text);
    expect(diagnostics).toMatchObject([{ code: "doubt-citation", severity: "notice" }]);
    expect(diagnostics[0].doubt).toBeUndefined();
    expect(text.split("\n")[diagnostics[0].line - 1]).toContain("default is");
    const { taken, runnerUp, reason, ...place } = diagnostics[0].bracketDoubt;
    expect([taken, runnerUp, place.nth]).toEqual(["not-citation", "citation", 2]);
    const settled = convert(text, { words: [{ ...place, as }] });
    expect(settled.diagnostics).toEqual([]);
    expect(settled.text).toContain(`[1]_. The\ndefault is [1]${as === "citation" ? "_" : ""}.`);
  });

  test.each([
    ["Hot water[1] is best.", "[1]", "not-citation", "Hot ``water[1]`` is best."],
    ["Range: [1, 2]", "[1,2]", "citation", "Range: [1]_, [2]_"],
    ["Look at argv[1] now.", "[1]", "citation", " [1]_ now."],
    ["Pour [1, 2] now.", "[1, 2]", "code", "Pour ``[1, 2]`` now."],
  ])("overrules the reading of %j", (passage, text, as, written) => {
    const result = convert(source(passage), { words: [{ passage, text, as }] });
    const ofWords = result.diagnostics.filter(({ doubt }) => !doubt);
    expect([result.text, ofWords]).toEqual([expect.stringContaining(written), []]);
  });

  test.each(["[2]", "[7]"])("for %s that cannot apply is reported", (text) => {
    const words = [{ passage: "It is", text, as: "citation" }];
    expect(codes(convert(source("It is [7]."), { words }))).toContain("stale-answer");
  });

  test("of a citation needs brackets", () => {
    const words = [{ passage: "Tea", text: "Tea", as: "citation" }];
    expect(() => convert(source("Tea"), { words })).toThrow(/words\[0\]\.text/);
  });

  describe.each(["classic", "modern"])("is found again by fix in the %s style", (style) => {
    test.each([
      [
        "o Call pot.fill() on 'x_y' as PEP-8 says [1].\no Pour.",
        "o Call pot.fill() on 'x_y' as PEP-8",
        {},
      ],
      ["1) Warm *all* cups [1].\n2) Pour.", "1) Warm *all* cups [1].", {}],
      ["See [1, 2] and pour\n[1] cups.", "See [1, 2] and pour", {}],
      ["See [1] and pour [1] cups.", "See [1] and pour [1] cups.", { nth: 2 }],
      ["Pour [1] cups.\n\nPour [1] cups.", "Pour [1] cups.", { occurrence: 2 }],
      ["Pour a well-\nbrewed [1] cup.", "Pour a well-", {}],
      ["Pour [1] like this:\n\n    pot.pour(2)", "Pour [1] like this:", {}],
    ])("in %j", (text, passage, place) => {
      const words = [{ passage, text: "[1]", as: "not-citation", ...place }];
      const converted = convert(source(`${text}\n\nAs in [1].`), { style, words }).text;
      const { text: fixed, diagnostics } = fix(converted, style, { words });
      expect([fixed, codes({ diagnostics }).filter((code) => code !== "header-rule")]).toEqual([
        converted,
        [],
      ]);
      expect(fix(converted, style).text).not.toBe(converted);
    });
  });

  test("lets fix link just the brackets that it names", () => {
    const words = [{ passage: "It is [1]", text: "[1]", nth: 2, as: "citation" }];
    expect(fix(rst("It is [1], or it is [1]."), "classic", { words }).text).toBe(
      rst("It is [1], or it is [1]_."),
    );
  });

  test("that has lost its passage keeps fix from brackets like its own", () => {
    const words = [{ passage: "Serve [1] cups", text: "[1]", as: "not-citation" }];
    const result = fix(rst("Pour [1] cups [2]."), "classic", { words });
    expect([result.text, codes(result)]).toEqual([
      rst("Pour [1] cups [2]_."),
      ["stale-answer", "unmended", "mended"],
    ]);
  });
});
