import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { proposal } from "../support/samples.js";
import { root } from "../support/tools.js";

const source = proposal(
  "Send a POUR message to the HTTP kettle, with pot_size or STEEP.  Two POURs do [1].",
);
const withNote = `${source}\nReferences\n\n    [1] The book of tea.\n`;
const line = source.split("\n").findIndex((row) => row.includes("POUR")) + 1;

function explain(word) {
  const { path } = workspace({ "a.txt": withNote });
  const args = [join(root, "scripts/explain.js"), path("a.txt"), String(line), word];
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

test.each([
  ["pot_size", /code "pot_size", by "a name that English has no use for" \(\S+by-shape.ts:\d+\)/],
  ["POURs", /by "the same name is code elsewhere".*line \d+ has it by "capitals or a hump/s],
  ["pot_size or STEEP", /code "pot_size".*"STEEP" has the shape/s],
  ["do [1]", /citation, because "they name notes"/],
  ["HTTP", /kept plain by "an acronym/],
  ["kettle", /passed over as English/],
  [
    "STEEP",
    /shape "capitals" \(\S+word-shape.ts:\d+\).*no rule holds.*"a name that the document's code has"/s,
  ],
])("explain says what decided %s", (word, expected) => {
  expect(explain(word).stdout).toMatch(expected);
});

test("explain refuses a word that the passage lacks", () => {
  expect(explain("saucer")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("does not have"),
  });
});
