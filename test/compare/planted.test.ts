import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { differences, findings, OWN_STYLES } from "../support/compare.js";
import { noise, wellFormed, withRepeatedLabels } from "../support/generators.js";
import { classicCases, golden, HEADER } from "../support/samples.js";

const numRuns = Number(process.env.PEP2RST_CASES ?? 100);
const seed = Number(process.env.PEP2RST_SEED ?? 1);
const timeout = 60_000 + numRuns * 100;

const pageOf = (source, style) =>
  convert(source, { style, allowHeaderless: true, from: "text", fileName: "tea.txt" }).text;

const word = fc.constantFrom(
  ..."the pot is warm and a cup of tea will rest on each tray".split(" "),
);
const words = fc.array(word, { minLength: 3, maxLength: 7 }).map((all) => all.join(" "));
/** Each block has its own number, so that no change can leave the text as it was. */
const block = fc.tuple(words, words).chain(([a, b]) =>
  fc.constantFrom(
    (n) => `The host ${a} at ${n}0 degrees, and\nthen ${b}, as round ${n} requires.`,
    (n) => `- First ${a} for ${n}5 guests.\n- Then ${b}.`,
    (n) => `Call pot.fill(${n}, *cups) when ${a}, as\nhttp://example.org/pots/${n} says of ${b}.`,
    (n) =>
      `In round ${n} it is worked out so:\n\n    heat[${n}] = (t - t0) * 4.2 / mass;\n    if (heat >= MAX) { stop(); }`,
    (n) => `Tea      Minutes\n------   -------\ngreen    ${n}\nblack    -${n}.5`,
  ),
);
const document = fc.array(block, { minLength: 3, maxLength: 8 }).map((blocks) => {
  const body = blocks.map((each, at) => each(at + 1)).join("\n\n");
  return `${HEADER}\nAbstract\n\n${body.replace(/^(?=.)/gm, "    ")}\n`;
});

const PARAGRAPH = /^The host .*\n.*\n/gm;
/** What is changed in a page, and into what. */
const CHANGES = {
  "a dropped word": [/(?<= )[a-z]+ /g, () => ""],
  "an added word": [/(?<=[a-z] )(?=[a-z])/g, () => "not "],
  "another word": [/(?<= )[a-z]+(?= )/g, (old) => `${old}s`],
  "another digit": [/\d/g, (old) => String((Number(old) + 1) % 10)],
  "a lost sign in code": [/(?<=(?:heat|pot\.fill).*)[-=*/;(){}[\]>](?!\n\n)/g, () => ""],
  "a lost minus": [/-(?=\d\.5)/g, () => " "],
  "another address": [/example\.org/g, () => "example.com"],
  "a dropped paragraph": [PARAGRAPH, () => ""],
  "a repeated paragraph": [PARAGRAPH, (old) => `${old}\n${old}`],
  "a paragraph in a comment": [
    PARAGRAPH,
    (old, style) =>
      style === "markdown" ? `<!--\n${old}-->\n` : `..\n${old.replace(/^(?=.)/gm, "   ")}`,
  ],
};

describe.each(OWN_STYLES)("in the %s style", (style) => {
  test("no golden case differs from its page", { timeout }, () => {
    for (const name of classicCases()) {
      const source = golden(`${name}.txt`);
      expect.soft(findings(source, pageOf(source, style), style), name).toEqual([]);
    }
  });

  test("no generated document does", { timeout }, () => {
    const isSilent = (source) => {
      expect(findings(source, pageOf(source, style), style)).toEqual([]);
    };
    const documents = fc.oneof(document, wellFormed, withRepeatedLabels, noise);
    fc.assert(fc.property(documents, isSilent), { numRuns: numRuns * 3, seed });
  });

  test.each(Object.keys(CHANGES))("%s is found, near its line", { timeout }, (name) => {
    const [pattern, change] = CHANGES[name];
    const isFound = (source, pick) => {
      const page = pageOf(source, style);
      const places = [...page.matchAll(pattern)].filter(
        ({ index }) => index > page.indexOf("Abstract"),
      );
      fc.pre(places.length > 0);
      const { index, 0: old } = places[pick % places.length];
      const changed = page.slice(0, index) + change(old, style) + page.slice(index + old.length);
      const line = page.slice(0, index).split("\n").length;
      const [first, ...others] = differences(source, changed, style);
      expect(others).toEqual([]);
      expect(Math.abs(first.pageLine - line)).toBeLessThanOrEqual(old.includes("\n") ? 6 : 1);
    };
    fc.assert(fc.property(document, fc.nat(), isFound), { numRuns, seed });
  });

  test("a paragraph that moves to the end is found", { timeout }, () => {
    const isFound = (source) => {
      const page = pageOf(source, style);
      const [paragraph] = page.match(PARAGRAPH) ?? [];
      fc.pre(paragraph !== undefined && !page.endsWith(paragraph));
      const found = differences(source, `${page.replace(paragraph, "")}\n${paragraph}`, style);
      expect(found).not.toEqual([]);
    };
    fc.assert(fc.property(document, isFound), { numRuns, seed });
  });
});
