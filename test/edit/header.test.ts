import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { draftOf, fix } from "../../src/edit/fix/index.js";
import { FIELDS } from "../../src/edit/modern/fields.js";
import { checkHeader } from "../../src/edit/modern/header.js";
import { convert } from "../../src/index.js";
import { golden, HEADER } from "../support/samples.js";
import { optional } from "../support/tools.js";

function modern(field) {
  const name = field.split(":")[0];
  const others = HEADER.split("\n").filter((line) => line && !line.startsWith(name));
  const { text, diagnostics } = convert(
    `${[...others, field].join("\n")}\n\nAbstract\n\n    Tea.\n`,
    {
      style: "modern",
    },
  );
  return {
    field: text.match(new RegExp(`^${name}:.*(?:\\n .*)*`, "m"))?.[0],
    messages: diagnostics.map(({ message }) => message),
  };
}

test.each([
  ["Created: 5 Sept 2001", "Created: 05-Sep-2001"],
  ["Created: 2001/9/5", "Created: 05-Sep-2001"],
  ["Created: September 5th, 2001", "Created: 05-Sep-2001"],
  ["Created: 25/09/2001", "Created: 25-Sep-2001"],
  [
    "Post-History: May 5, 2001, 6-May-2001 7-May-2001,",
    "Post-History: 05-May-2001, 06-May-2001, 07-May-2001",
  ],
  ["Post-History:", "Post-History:"],
  ["Python-Version: 2.2.1/3.x", "Python-Version: 2.2.1, 3.x"],
  ["Python-Version:", undefined],
  ["Requires: 0008 and PEP 20", "Requires: 8, 20"],
  [
    "Author: tea@example.org (Thé Group, Jr.) and Pot Group",
    "Author: Thé Group, Jr. <tea@example.org>, Pot Group",
  ],
  [
    "Author: Tea Group <tea@example.org>,\n                Pot Group",
    "Author: Tea Group <tea@example.org>, Pot Group",
  ],
  ["Author: The Tea and Biscuit Group", "Author: The Tea and Biscuit Group"],
  [
    "Author: tea@example.org (Tea and Biscuit Group)",
    "Author: Tea and Biscuit Group <tea@example.org>",
  ],
  [
    "Author: Green Tea and Black Tea <tea@example.org>",
    "Author: Green Tea and Black Tea <tea@example.org>",
  ],
  ["Author: Ann Lee and Bo Wu <b@example.org>", "Author: Ann Lee, Bo Wu <b@example.org>"],
  [
    "Author: Ann Lee <a@example.org> and Bo <b@example.org>",
    "Author: Ann Lee <a@example.org>, Bo <b@example.org>",
  ],
  ["Topic: typing, Packaging", "Topic: Packaging, Typing"],
  [
    "Resolution: https://discuss.python.org/t/tea/1/2",
    "Resolution: https://discuss.python.org/t/tea/1/2",
  ],
])("%s is brought into form", (field, expected) => {
  expect(modern(field)).toEqual({ field: expected, messages: [] });
});

test.each([
  "Created: 01/02/2003",
  "Created: 31-Feb-2003",
  "Created: 5-May-01",
  "Created: 5-May-2001 (revised)",
  "Python-Version: 2.6?",
  "Status: Brewing",
  "Author: tea@example.org",
  "Resolution: https://example.org/yes",
  "Created: 05-Mar-1985",
  "Discussions-To: http://example.org/sig",
  "Sponsor: Ann Lee <a@example.org>, Bo Wu <b@example.org>",
  "Editor: The Tea Group",
])("%s is kept, and reported by its value", (field) => {
  expect(modern(field)).toEqual({
    field,
    messages: [expect.stringContaining(`"${field.replace(/^.*?: /, "")}"`)],
  });
});

test("a missing field is reported, not invented", () => {
  const { text, diagnostics } = convert(golden("modern/header-unsure.txt"), { style: "modern" });
  expect(text).not.toContain("Type:");
  expect(diagnostics.map(({ message }) => message)).toContain("the required field Type is missing");
});

test("a move to https is told", () => {
  expect(modern("Discussions-To: http://discuss.python.org/t/tea/1")).toEqual({
    field: "Discussions-To: https://discuss.python.org/t/tea/1",
    messages: [expect.stringContaining("now uses https")],
  });
});

test("an initial loses the escape that python/peps rejects, with a notice", () => {
  expect(modern("Author: A. Lee <a@example.org>")).toEqual({
    field: "Author: A. Lee <a@example.org>",
    messages: [expect.stringContaining("spell the name out")],
  });
});

const verdicts = optional("header verdicts");

function withValue(name, value) {
  const fields = new Map(
    HEADER.trim()
      .split("\n")
      .map((line) => line.split(": ")),
  ).set(name, value);
  const lines = [...FIELDS.keys()]
    .filter((key) => fields.has(key))
    .map((key) => `${key}:${fields.get(key) && " "}${fields.get(key)}`);
  return `${lines.join("\n")}\n\nAbstract\n========\n\nTea.\n`;
}

function isAccepted(text) {
  const diagnostics = [];
  checkHeader(draftOf(text), diagnostics);
  return diagnostics.length === 0;
}

test.skipIf(!verdicts)(
  "every verdict of python/peps is ours, and fix keeps, mends or reports each value",
  () => {
    const rows = readFileSync(verdicts, "utf8").trim().split("\n").map(JSON.parse);
    expect(rows.length).toBeGreaterThan(1800);
    const disagreeing = rows.filter(({ field, value, accepted }) => {
      const source = withValue(field, value);
      const { text, diagnostics } = fix(source, "modern");
      const isReported = diagnostics.some(({ code }) => code === "header-rule");
      return (
        isAccepted(source) !== accepted ||
        (accepted ? text !== source || isReported : isAccepted(text) === isReported)
      );
    });
    expect(disagreeing).toEqual([]);
  },
);
