import Ajv from "ajv";
import { expect, test } from "vitest";
import { checkConfig } from "../../src/config/formats.js";
import schema from "../../src/config/schema.json";

const meetsSchema = new Ajv({ strictTypes: false }).compile(schema);
const withAnswer = (answer) => ({ version: 1, answers: { "a.txt": [answer] } });

test("a configuration of format 1 opens whole", () => {
  const config = {
    ...withAnswer({ passage: "Tea", occurrence: 2, as: "title", level: 3 }),
    $schema: "schema.json",
    style: "modern",
    ignore: ["old"],
    code: { always: ["a"], never: ["b"] },
  };
  expect(checkConfig(config)).toEqual(config);
  expect(meetsSchema(config)).toBe(true);
});

test.each(["Tea Notes", false])("a file's title may be %j", (title) => {
  const config = { version: 1, files: { "a.txt": { title } } };
  expect(checkConfig(config)).toEqual(config);
  expect(meetsSchema(config)).toBe(true);
});

test("an answer may hold for its run", () => {
  const config = withAnswer({ passage: "Tea", as: "term", run: true });
  expect(checkConfig(config)).toEqual(config);
  expect(meetsSchema(config)).toBe(true);
});

test("an answer may give its lines, and a file may have settings of its own", () => {
  const words = [{ passage: "Tea", text: "pot", nth: 2, as: "code" }];
  const files = { "a.txt": { done: true, code: { never: ["lid"] }, words } };
  const config = {
    ...withAnswer({ passage: "Tea", as: "literal", lines: 3 }),
    directLinkPeps: [9],
    files,
  };
  expect(checkConfig(config)).toEqual(config);
  expect(meetsSchema(config)).toBe(true);
});

test.each([
  [{ version: 1, files: { "a.txt": { title: true } } }, "title: expected a title"],
  [{ version: 1, files: { "a.txt": { title: " " } } }, "title: expected a title"],
  [withAnswer({ passage: "Tea", as: "list", lines: 0 }), "lines: expected a whole number"],
  [
    { version: 1, files: { a: { words: [{ passage: "Tea", text: "pot", as: "bold" }] } } },
    'expected one of "code"',
  ],
  [{ version: 1, files: { a: { finished: true } } }, "finished: expected one of the keys"],
  [[], "the top level: expected an object"],
  [{}, "version: expected 1, found nothing"],
  [{ version: 2, later: true }, "version: expected 1 (a later format needs a later pep2rst)"],
  [{ version: 1, styel: "modern" }, "styel: expected one of the keys"],
  [
    { version: 1, style: "new" },
    'style: expected one of "classic", "modern", "sphinx", "markdown", found "new"',
  ],
  [{ version: 1, ignore: "old" }, "ignore: expected a list"],
  [{ version: 1, code: { never: [1] } }, "code.never[0]: expected a string"],
  [
    withAnswer({ passage: " ", as: "list" }),
    'answers["a.txt"][0].passage: expected a string that is not blank',
  ],
  [withAnswer({ passage: "Tea", as: "poem" }), 'answers["a.txt"][0].as: expected one of "literal"'],
  [
    withAnswer({ passage: "Tea", as: "list", level: 2 }),
    "level: expected a level only for a title",
  ],
  [
    withAnswer({ passage: "Tea", as: "title", level: 0 }),
    "level: expected a whole number from 1 to 9",
  ],
  [withAnswer({ passage: "Tea", as: "list", run: "yes" }), "run: expected true or false"],
])("%j is a mistake, to the schema too", (config, message) => {
  expect(() => checkConfig(config)).toThrow(message);
  expect(meetsSchema(config)).toBe(false);
});
