import { afterEach, expect, test, vi } from "vitest";
import { revise } from "../../src/edit/revise.js";
import { convert } from "../../src/index.js";
import { codes, golden } from "../support/samples.js";

const planted = vi.hoisted(() => ({ inWriter: undefined, inParser: undefined }));

vi.mock("../../src/write/rst/index.js", async (original) => {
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
  expect(plant(from, to)).toMatchObject({
    status: "failed",
    text: source,
    diagnostics: [{ code: "text-lost" }],
  });
});

test("a block that the parser loses is noticed too", () => {
  planted.inParser = (block) => block.kind !== "table";
  const result = convert(source);
  expect(codes(result)).toContain("literal-fallback");
  expect(result.text).toMatch(/oolong +90/);
});

const RST =
  "Title: Tea\n\nSee the guide [1]_, or PEP 8::\n\n    pour(1)\n\n.. [1] Guide, http://example.org/Tea_(meal)\n       page.html\n";
const editOf = (from, text, removes) => ({
  start: RST.indexOf(from),
  end: RST.indexOf(from) + from.length,
  text,
  removes,
});
const linked = (url) => [
  editOf("guide [1]_", `\`guide <${url}>\`__`, "label"),
  editOf(RST.slice(RST.indexOf(".. [1]")), "", "label"),
];
const revised = (change, diagnostics = []) =>
  revise({ text: RST, origins: [] }, [() => [change]], diagnostics).text;

test.each([
  ["changes a word without saying so", editOf("guide", "map"), "guide"],
  ["changes a number", editOf("PEP 8", ":pep:`9`"), "8"],
  [
    "loses a URL",
    editOf("http://example.org/Tea_(meal)", "gone", "words"),
    "example.org/Tea_(meal)",
  ],
  ["cuts a URL's bracket", linked("http://example.org/Tea_(meal"), "example.org/Tea_(meal)"],
  ["adds to a URL", linked("http://example.org/Tea_(meal))"), "example.org/Tea_(meal)"],
  ["loses a URL's second line", linked("http://example.org/Tea_(meal)"), "page"],
  ["orphans a citation", editOf(".. [1] Guide", "*      Guide", "label"), "markup"],
  ["breaks markup", editOf("the", "`the"), "markup"],
  ["changes code", editOf("pour(1)", "pour [1]"), "markup"],
])("a style rule that %s is left out, and reported", (_, change, told) => {
  const diagnostics = [];
  expect(revised(change, diagnostics)).toBe(RST);
  expect(diagnostics).toMatchObject([{ code: "unmended", message: expect.stringContaining(told) }]);
});

test("a style rule that changes only markup goes through", () => {
  expect(revised(editOf("guide", "*guide*"))).toContain("the *guide* [1]_");
});
