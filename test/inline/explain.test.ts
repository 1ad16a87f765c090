import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { proposal } from "../support/samples.js";
import { root } from "../support/tools.js";

const source = proposal(
  "Send a POUR message to the HTTP kettle, with pot_size or STEEP.  Two POURs do.",
);
const line = source.split("\n").findIndex((row) => row.includes("POUR")) + 1;

function explain(word) {
  const { path } = workspace({ "a.txt": source });
  const args = [join(root, "scripts/explain.js"), path("a.txt"), String(line), word];
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

test.each([
  ["pot_size", /code "pot_size", by "a name that English has no use for" \(\S+by-shape.ts:\d+\)/],
  ["POURs", /by "the same name is code elsewhere"/],
  ["HTTP", /kept plain by "an acronym/],
  ["kettle", /passed over as English/],
  ["STEEP", /shape "capitals".*no rule holds.*"a name that the document's code has"/s],
])("explain says what decided %s", (word, expected) => {
  expect(explain(word).stdout).toMatch(expected);
});

test("explain refuses a word that the passage lacks", () => {
  expect(explain("saucer")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No word"),
  });
});
