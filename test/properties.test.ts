import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fix } from "../src/edit/fix/index.js";
import { convert } from "../src/index.js";
import { bodyOf, essence, python, render } from "./support/docutils.js";
import { noise, wellFormed, withRepeatedLabels } from "./support/generators.js";
import { codes } from "./support/samples.js";

const numRuns = Number(process.env.PEP2RST_CASES ?? 200);
const seed = Number(process.env.PEP2RST_SEED ?? 1);
const TIMEOUT = 120_000 + numRuns * 100;

describe.each([
  ["well-formed documents", wellFormed],
  ["documents with repeated labels at every depth", withRepeatedLabels],
  ["line noise", noise],
])("%s", (_, documents) => {
  test("convert without the guard stepping in, and a second conversion changes nothing", {
    timeout: TIMEOUT,
  }, () => {
    const holds = (source) => {
      const result = convert(source);
      expect(result.status).toBe("converted");
      expect(codes(result)).not.toContain("literal-fallback");
      expect(convert(result.text)).toMatchObject({ status: "skipped", text: result.text });
    };
    fc.assert(fc.property(documents, holds), { numRuns, seed });
  });

  // One process renders the whole sample, so a failing case is shown as it is, and is not shrunk.
  test.skipIf(!python)(
    "render in docutils with no warning and with their text intact",
    { timeout: TIMEOUT },
    () => {
      // Noise may end in what looks like a signature, which goes into a comment, and says so.
      const isShown = (source) =>
        !codes(convert(source)).some((code) => code === "undone" || code === "outside-text");
      const sources = fc.sample(documents, { numRuns, seed }).filter(isShown);
      expect(sources.length).toBeGreaterThan(numRuns * 0.95);
      for (const [index, { warnings, shown }] of render(
        sources.map((source) => convert(source).text),
      ).entries()) {
        expect(warnings, sources[index]).toBe("");
        expect(essence(shown), sources[index]).toBe(essence(bodyOf(sources[index])));
      }
    },
  );
});

describe.each([
  ["well-formed documents", wellFormed],
  ["line noise", noise],
])("%s", (_, documents) => {
  test("come to rest after one repair, in the modern style too", { timeout: TIMEOUT }, () => {
    const holds = (source) => {
      const repaired = fix(convert(source).text, "modern").text;
      expect(fix(repaired, "modern").text).toBe(repaired);
    };
    fc.assert(fc.property(documents, holds), { numRuns, seed });
  });
});
