import { afterEach, expect, test, vi } from "vitest";
import { revise } from "../../src/edit/revise.js";
import { convert } from "../../src/index.js";
import { Draft } from "../../src/rst/draft.js";
import { codes, golden } from "../support/samples.js";

const planted = vi.hoisted(() => ({ inWriter: undefined, inParser: undefined }));

vi.mock("../../src/write/index.js", async (original) => {
  const { write } = await original();
  const faulty = (document) => {
    const written = write(document);
    return { ...written, lines: written.lines.map(planted.inWriter ?? ((line) => line)) };
  };
  return { write: faulty };
});
vi.mock("../../src/parse/index.js", async (original) => {
  const { parse } = await original();
  return { parse: (...args) => parse(...args).filter(planted.inParser ?? (() => true)) };
});
afterEach(() => Object.assign(planted, { inWriter: undefined, inParser: undefined }));

const source = golden("example.txt");
const plant = (from, to) => {
  planted.inWriter = (line) => line.replace(from, to);
  return convert(source);
};

test.each([
  ["drops a word", /^water has cooled/, "water cooled"],
  ["adds a word", /^water has cooled/, "water has not cooled"],
  ["swaps two words", /^water has/, "has water"],
  ["joins two words", /^water has/, "waterhas"],
  ["splits a word", /^water has/, "wa ter has"],
  ["drops a mark", /^(water has cooled)\./, "$1"],
  ["leaves markup open", /^water has/, "*water has"],
  ["makes a reference", /^water has/, "water_ has"],
  ["makes a comment", /^This PEP adds/, ".. This PEP adds"],
  ["cites no note", "Guide [1]_", "Guide [2]_"],
])("a writer that %s is caught, and the passage becomes a literal block", (_, from, to) => {
  const result = plant(from, to);
  expect(result.diagnostics.filter(({ doubt }) => !doubt)).toMatchObject([
    { code: "literal-fallback", line: 13, endLine: 14 },
  ]);
  expect(result.text).toContain(
    "::\n\n    This PEP adds kettle.after(), which calls a function once the\n    water has cooled.",
  );
});

test.each([
  ["always drops a word", "cooled", ""],
  ["moves a line of code", /^ {4}( +kettle\.after\(80)/, "$1"],
  ["changes the header", "Draft", "Final"],
  ["damages the stanza", "indented-text", "text"],
])("a writer that %s fails the file", (_, from, to) => {
  expect(plant(from, to)).toMatchObject({ status: "failed", text: source, diagnostics: [{ code: "text-lost" }] });
});

test("a block that the parser loses is noticed too", () => {
  planted.inParser = (block) => block.kind !== "table";
  const result = convert(source);
  expect(codes(result)).toContain("literal-fallback");
  expect(result.text).toMatch(/oolong +90/);
});

const RST = "Title: Tea\n\nSee the guide [1]_.\n\n.. [1] http://example.org/guide\n";
const editOf = (from, text, rewords) => [
  { start: RST.indexOf(from), end: RST.indexOf(from) + from.length, text, rewords },
];

test.each([
  ["changes a word without saying so", editOf("guide", "map")],
  ["loses a URL", editOf("http://example.org/guide", "gone", true)],
  ["orphans a citation", editOf(".. [1] ", "", true)],
  ["breaks markup", editOf("the", "`the")],
])("a style rule that %s is left out, and reported", (_, edits) => {
  const diagnostics = [];
  expect(revise(new Draft(RST, []), [() => edits], diagnostics).text).toBe(RST);
  expect(codes({ diagnostics })).toEqual(["unmended"]);
});

test("a style rule that changes only markup goes through", () => {
  expect(revise(new Draft(RST, []), [() => editOf("guide", "*guide*")], []).text).toContain("the *guide* [1]_");
});
