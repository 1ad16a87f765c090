import { expect, test } from "vitest";
import { diagnostic } from "../../src/diagnostics.js";
import { draftOf } from "../../src/edit/fix/index.js";
import { revise } from "../../src/edit/revise.js";

/** Runs a careless rule, which replaces some text wherever it stands. */
function replaced(source, old, text) {
  const diagnostics = [];
  const start = source.indexOf(old);
  const rule = (_, found) => {
    found.push(diagnostic("mended", 1, "replaced"));
    return [{ start, end: start + old.length, text }];
  };
  return { text: revise(draftOf(source), [rule], diagnostics).text, diagnostics };
}

test.each([
  ["https://www.rfc-editor.org/errata/rfc2616", ":rfc:`2616`"],
  ["https://example.com/team/rfcs/rfc0042", ":rfc:`42`"],
  ["https://not-ietf.org/rfc/rfc822", ":rfc:`822`"],
  ["https://example.com/peps/pep-0008/", ":pep:`8`"],
  ["https://www.rfc-editor.org/rfc/rfc822.pdf", ":rfc:`822`"],
  ["https://www.rfc-editor.org/rfc/rfc822", ":rfc:`821`"],
])("the guard keeps %s from becoming %s", (address, role) => {
  const source = `See ${address} now.\n`;
  const { text, diagnostics } = replaced(source, address, role);
  expect([text, diagnostics.at(-1).code]).toEqual([source, "unmended"]);
});

test("the guard lets the address of that very document become its role", () => {
  const address = "https://www.rfc-editor.org/rfc/rfc822.txt";
  expect(replaced(`See ${address} now.\n`, address, ":rfc:`822`").text).toBe(
    "See :rfc:`822` now.\n",
  );
});

test.each([
  "Write \x93``x PEP 8``\x94.\n",
  "===  ===\n``x  PEP 8 y``\n--------\na    b\n===  ===\n",
])("the guard stops an edit within the literal of %j, and does not call it mended", (source) => {
  expect(replaced(source, "PEP 8", ":pep:`8`")).toMatchObject({
    text: source,
    diagnostics: [{ code: "unmended" }],
  });
});
