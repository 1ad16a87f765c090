import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { golden, HEADER } from "../support/samples.js";

function modern(field) {
  const name = field.split(":")[0];
  const others = HEADER.split("\n").filter((line) => line && !line.startsWith(name));
  const { text, diagnostics } = convert(`${[...others, field].join("\n")}\n\nAbstract\n\n    Tea.\n`, {
    style: "modern",
  });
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
  ["Post-History: May 5, 2001, 6-May-2001 7-May-2001,", "Post-History: 05-May-2001, 06-May-2001, 07-May-2001"],
  ["Post-History:", "Post-History:"],
  ["Python-Version: 2.2.1/3.x", "Python-Version: 2.2.1, 3.x"],
  ["Python-Version:", undefined],
  ["Requires: 0008 and PEP 20", "Requires: 8, 20"],
  ["Author: tea@example.org (Thé Group, Jr.) and Pot Group", "Author: Thé Group, Jr. <tea@example.org>, Pot Group"],
  ["Author: A. Group <tea@example.org>,\n                Pot Group", "Author: A. Group <tea@example.org>, Pot Group"],
  ["Resolution: https://discuss.python.org/t/tea/1/2", "Resolution: https://discuss.python.org/t/tea/1/2"],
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
  "Editor: The Tea Group",
])("%s is kept, and reported by its value", (field) => {
  expect(modern(field)).toEqual({ field, messages: [expect.stringContaining(`"${field.replace(/^.*?: /, "")}"`)] });
});

test("a missing field is reported, not invented", () => {
  const { text, diagnostics } = convert(golden("modern/header-unsure.txt"), { style: "modern" });
  expect(text).not.toContain("Type:");
  expect(diagnostics.map(({ message }) => message)).toContain("the required field Type is missing");
});

test("a move to https is told", () => {
  expect(modern("Discussions-To: http://example.org/sig")).toEqual({
    field: "Discussions-To: https://example.org/sig",
    messages: [expect.stringContaining("now uses https")],
  });
});
