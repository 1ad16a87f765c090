import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { golden } from "./support/samples.js";

const { convert } = library;

test("the library exports one function", () => {
  expect(Object.keys(library)).toEqual(["convert"]);
});

test("convert is pure: it leaves its arguments alone, and gives the same result each time", () => {
  const options = Object.freeze({ code: Object.freeze({ always: Object.freeze(["water"]) }) });
  const first = convert(golden("example.txt"), options);
  convert(golden("notes/notes.txt"));
  expect(convert(golden("example.txt"), options)).toEqual(first);
  expect(Object.keys(first)).toEqual(["status", "text", "diagnostics"]);
});

test("a source that cannot be converted comes back whole, with the reason", () => {
  expect(convert("Just a note.\n")).toMatchObject({
    status: "failed",
    text: "Just a note.\n",
    diagnostics: [{ severity: "error", code: "no-header", line: 1 }],
  });
});

test("a wrong argument throws a TypeError that names it", () => {
  expect(() => convert(null)).toThrow(TypeError);
  expect(() => convert("", { style: "new" })).toThrow(
    'options.style: expected one of "classic", "modern", "sphinx", "markdown", found "new"',
  );
});
