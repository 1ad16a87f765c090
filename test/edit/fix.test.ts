import { expect, test } from "vitest";
import { fix } from "../../src/edit/fix/index.js";
import { convert } from "../../src/index.js";
import { codes, golden, proposal } from "../support/samples.js";

const HEAD = "Title: Tea\n\n";
const NOTES = "\n\n.. [1] One\n.. [2] Two\n.. [#leaf] Three\n";

function expectFix(before, after) {
  expect(fix(before, "classic").text).toBe(after);
  expect(fix(after, "classic").text).toBe(after);
}

test.each([
  ["See [1].", "See [1]_."],
  ["See [1_].", "See [1]_."],
  ["See this[1]_ and that[2].", "See this [1]_ and that [2]_."],
  ["See [#leaf] and [1, 2].", "See [#leaf]_ and [1]_, [2]_."],
  ["See [3] and [3]_.", "See [#leaf]_ and [#leaf]_."],
  ["- An item [1]\n\n.. note:: A note [2]", "- An item [1]_\n\n.. note:: A note [2]_"],
  ["Title [1]\n=========", "Title [1]_\n=========="],
])("%j is mended", (before, after) => {
  expectFix(HEAD + before + NOTES, HEAD + after + NOTES);
});

test.each([
  "See ``a [1]`` and argv[1] and \\[1] and [9].",
  "See http://example.org/[1] and this\\ [1]_.",
  "Code::\n\n    see [1]",
  "Code::\n\n\tsee [1]",
  ">>> see [1]",
  ".. see [1]",
  ".. code-block:: python\n\n   see [1]",
  "[5] A plain note that nothing cites",
])("%j is left alone", (text) => {
  expectFix(HEAD + text + NOTES, HEAD + text + NOTES);
});

test("plain notes become notes if they are cited", () => {
  expectFix(
    `${HEAD}See [1].\n\n[1] One, on\ntwo lines\n[2] Two\n`,
    `${HEAD}See [1]_.\n\n.. [1] One, on\n   two lines\n\n[2] Two\n`,
  );
  expectFix(
    `${HEAD}See [1].\n\nNotes\n=====\n\n  [1] One\n      more\n`,
    `${HEAD}See [1]_.\n\nNotes\n=====\n\n.. [1] One\n   more\n`,
  );
});

test("auto-numbered notes that are cited by number get their numbers, unless their order is relied on", () => {
  expectFix(
    `${HEAD}See [2].\n\n.. [#] One\n.. [#] Two\n`,
    `${HEAD}See [2]_.\n\n.. [1] One\n.. [2] Two\n`,
  );
  expectFix(
    `${HEAD}See [#]_ [2].\n\n.. [#] One\n.. [#] Two\n`,
    `${HEAD}See [#]_ [2]_.\n\n.. [#] One\n.. [#] Two\n`,
  );
});

test("no other byte changes", () => {
  const saved = (citation) =>
    `\ufeffTitle: Tea \r\n\r\n- A\ttab,  \n\n\tindented ${citation}\r\n\f\n.. [1] One`;
  expectFix(saved("[1]"), saved("[1]_"));
  expectFix("See [1].\r\r.. [1] One\r", "See [1]_.\r\r.. [1] One\r");
});

test("what needs a person is reported", () => {
  const result = fix(
    `${HEAD}See [7]_ and [#gone].\n\n===  =====\na    b [1]\n===  =====${NOTES}`,
    "classic",
  );
  expect(codes(result)).toEqual(["missing-note", "missing-note", "unmended"]);
});

test("the modern style of classic reST is what convert writes in that style", () => {
  expect(fix(golden("example.rst"), "modern").text).toBe(golden("modern/example.rst"));
});

const fixedIn = (style, body) => fix(`${body}\n`, style).text.trimEnd();

test.each([
  ["==========\nBrewing[1]\n==========", "============\nBrewing [1]_\n============"],
  ["============\n Brewing[1]\n============", "==============\n Brewing [1]_\n=============="],
  ["It is so [1_,2_].", "It is so [1]_, [2]_."],
])("%j is mended in either style", (typed, mended) => {
  const notes = "\n\nAs in [1]_ and [2]_.\n\n.. [1] A note.\n\n.. [2] Another.";
  for (const style of ["classic", "modern"])
    expect(fixedIn(style, typed + notes)).toBe(mended + notes);
});

test.each([
  ["an inset title", "==================\n Changes to PEP 8\n==================\n\nTea."],
  ["a note that only a bare reference names", "See 1_.\n\n.. [1] A note."],
  ["a note that a table cites", "=== ====\na   b\n=== ====\nc   [1]_\n=== ====\n\n.. [1] A note."],
  [
    "a note that a dead citation may mean",
    "The Leaf Index [1]_ and pot[x] [1]x.\n\n.. [1] Leaf Index, http://example.org/",
  ],
  [
    "a note with more to say than its link",
    "The Leaf Index [1]_ helps.\n\n.. [1] Leaf Index, by Ann Lee, http://example.org/",
  ],
  ["an option below text", ".. note:: Text\n   :name: PEP 8 box\n\nSee `PEP 8 box`_."],
  ["a note with a label", '"Leaf Index" [1]_ and x_.\n\n.. _x:\n\n.. [1] http://example.org/'],
  ["the note below a rule", '"Leaf Index" [1]_.\n\n----\n\n.. [1] http://example.org/'],
  [
    "a note that would take a title's name",
    'Tea\n===\n\nSee "Tea" [1]_ and "Tea" [1]_.\n\n.. [1] http://example.org/',
  ],
  ["the subscript of a call", "It is f(a)[1], as in [1]_.\n\n.. [1] A note."],
  ["a note on a part of a PEP", "As :pep:`8` [1]_ says.\n\n.. [1] :pep:`8`, section 3"],
])("the modern style leaves %s alone", (_, text) => {
  expect(fixedIn("modern", text)).toBe(text);
});

test("uncited [#] notes become items, and those that are cited in order stay", () => {
  expect(fixedIn("modern", "Tea.\n\n.. [#] One\n\n.. [#] Two")).toBe("Tea.\n\n* One\n\n* Two");
  expect(fixedIn("modern", "Tea [#]_.\n\n.. [#] One\n\n.. [#] Two")).toBe(
    "Tea [#]_.\n\n.. [#] One\n\n* Two",
  );
});

test("a tab in markup is read as docutils reads it, and stays", () => {
  const notes = "\n\n.. [#a]\tOne.\n..\t[#b] Two.\n.. [#c] Three.";
  expect(fixedIn("classic", `\tSee [2],\tor\t[3].${notes}`)).toBe(
    `\tSee [#b]_,\tor\t[#c]_.${notes}`,
  );
});

test("an uncited note keeps a label that the text names", () => {
  expect(fixedIn("modern", "See note 2.\n\n.. [2] Two\n\n.. [3] Three")).toBe(
    "See note 2.\n\n* [2] Two\n\n* Three",
  );
});

test.each([
  "[1] shows that it holds for all inputs.",
  "[1] also has a proof.",
  "[1] and its sequel disagree.",
  "[1] argued\nthe opposite.",
])("%j is a sentence and no note", (sentence) => {
  const text = `${HEAD}As shown in [1], it is so.\n\n${sentence}\n`;
  expectFix(text, text);
  expectFix(
    `${text}\nTea.\n\n[1] A Book\n`,
    `${text.replaceAll("[1]", "[1]_")}\nTea.\n\n.. [1] A Book\n`,
  );
});

test.each([
  ["", "personal communication"],
  ["", "archived at the library"],
  ["References\n==========\n\n", "shows the proof"],
  [".. [2] Two\n\n", "shows the proof"],
])("after %j, a cited label before %j opens a note", (above, text) => {
  expectFix(
    `${HEAD}See [1].\n\n${above}[1] ${text}\n`,
    `${HEAD}See [1]_.\n\n${above}.. [1] ${text}\n`,
  );
});

test("a value does not make a note of a labelled paragraph", () => {
  const text = `${HEAD}Range: [1, 2]\n\n[1] Boil the water.\n`;
  expectFix(text, text);
});

test.each([
  "Rust RFC 2094 and PHP RFC 12 did this.",
  "Read doc/RFC-822.txt first.",
  "See `the errata <https://www.rfc-editor.org/errata/rfc2616>`__.",
  "Write \x93``x [1] PEP 8``\x94 there\x97``see [2] too``.",
  "Write „``x [1] PEP 8``“ or 「:code:`see [2] too`」.",
  "=====  =====  =====\nh1     h2     h3\n=====  =====  =====\n``some long  x PEP 8 y``\n-------------------\na      b      c\n=====  =====  =====",
  "=====  =====\n``a long PEP 8\n       PEP 9``\n============\na      b\n=====  =====",
])("%j has nothing to mend in the modern style", (text) => {
  const source = `${text}\n\nSee [1]_ [2]_.\n\n.. [1] One.\n.. [2] Two.\n`;
  expect(fix(source, "modern")).toMatchObject({ text: source, diagnostics: [] });
});

test("a row of a table gets its role, though another row has a spanned cell", () => {
  const table = (cell) => `===  ===\na    ${cell}\nlong text\n--------\nb    c\n===  ===`;
  expect(fixedIn("modern", table("PEP 8"))).toBe(table(":pep:`8`"));
});

test.each([
  "Tea.\n\n.. include:: part.inc\n\n.. [1] A remark.",
  "Tea.\n\n.. Include:: part.inc\n\n.. [1] A remark.",
  'The "Leaf Index" [1]_.\n\n.. include:: part.inc\n\n.. [1] http://example.org/',
  "See [7]_ and [1].\n\n.. include:: notes.inc\n\n.. [#] Whose number is not known.",
  "Tea.\n\n.. [Tea84] A Book of Tea.",
  'The "Leaf Index" [Leaf]_.\n\n.. [Leaf] http://example.org/',
])("notes that another file may cite or hold are left alone in %j", (text) => {
  expect(fix(text, "modern")).toMatchObject({ text, diagnostics: [] });
});

test("a file that is included as code cites nothing", () => {
  const above = ".. include:: pot.py\n   :literal:\n\n";
  expect(fixedIn("modern", `${above}.. [1] One`)).toBe(`${above}* One`);
});

test("the word after a suspended hyphen moves up, but not within a literal", () => {
  expect(fixedIn("modern", "Pour pre-\nor post-milk, ``a-\nor b``.")).toBe(
    "Pour pre- or\npost-milk, ``a-\nor b``.",
  );
});

test("in a conversion, an uncited note becomes an item and keeps a label that is a word", () => {
  const source = `${proposal("See [1].")}\nReferences\n\n    [1] One is here.\n\n    [Lee84] Two\n`;
  expect(convert(source, { style: "modern" }).text).toContain("* [Lee84] Two");
});

test.each([
  ["short-\nas well as long-leaf", "short- as\nwell as long-leaf"],
  ["pre-\n(or post-) milk", "pre- (or\npost-) milk"],
  ["pre-\nor, if so, post-milk", "pre- or,\nif so, post-milk"],
])("the hyphen of %j is suspended too", (before, after) => {
  expect(fixedIn("modern", before)).toBe(after);
});

test.each([
  "Do this:\n\n[1] Fill\n\n[2] Boil\n\nSee [2] above. Then:\n\n[1] Pour\n\n[2] Drink\n",
  "Entries marked [NEW] are new.\n\n[NEW] It whistles.\n\n[NEW] It locks.\n",
  `Do this:\n\n[1] Fill the pot\n[2] Boil it${NOTES}`,
])("the steps or tags of %j are neither notes nor citations", (body) => {
  expectFix(HEAD + body, HEAD + body);
});
