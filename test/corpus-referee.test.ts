import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspace } from "./support/cli.js";
import { python } from "./support/docutils.js";
import { root } from "./support/tools.js";

const referee = join(root, "referee/referee");
const HEADER = "Title: Tea\nStatus: Open\n";
const LICENCE = "SPDX-License-Identifier: MIT\n";
const TITLED = "Pots\n====\n\nWarm them.\n";

function judge(source, page) {
  const { spawn } = workspace({ "legacy/a.txt": source, "out/a.rst": page });
  return JSON.parse(spawn(referee, [".", "out", "--json"]).stdout);
}

describe.skipIf(!python)("the referee", () => {
  test.each([
    ["a lone field that shows", `${LICENCE}\nTea.\n`, `..\n\n${LICENCE}\nTea.\n`],
    ["a cover note below the header", `Draft\n\n${HEADER}\nTea.\n`, `${HEADER}\nDraft\n\nTea.\n`],
    ["a title without its equals signs", "== Pots ==\n\nWarm them.\n", TITLED],
    ["a title without its hashes", "## Pots\n\nWarm them.\n", TITLED],
  ])("finds %s intact", (_, source, page) => {
    expect(judge(source, page).intact).toBe(1);
  });

  test.each([
    ["a lone field is lost", `${LICENCE}\nTea.\n`, "Tea.\n"],
    ["a header becomes text", `${HEADER}\nTea.\n`, `..\n\n${HEADER}\nTea.\n`],
    ["a cover note is hidden", `Draft\n\n${HEADER}\nTea.\n`, `${HEADER}\n.. Draft\n\nTea.\n`],
    ["a paragraph loses its hashes", "## Pots\n\nWarm them.\n", "Pots\n\nWarm them.\n"],
    ["a title loses a hash of its own", "## Pots#\n\nWarm them.\n", TITLED],
  ])("finds damage where %s", (_, source, page) => {
    expect(judge(source, page).intact).toBe(0);
  });

  test("takes a letter for a stray marker, but not a literal before a full stop", () => {
    expect(judge("a. It is hot.\n", "\\a. It is hot.\n").signs).toEqual({ "stray-marker": 1 });
    expect(judge("None. It is hot.\n", "``None``. It is hot.\n").signs).toEqual({});
  });

  test("with --of-converted, a file with no output counts against `converted` alone", () => {
    const files = { "legacy/a.txt": "Tea.\n", "legacy/b.txt": "Tea.\n", "out/a.rst": "Tea.\n" };
    const { spawn } = workspace(files);
    const status = (...flags) => spawn(referee, [".", "out", ...flags]).status;
    expect(status("--require", "intact=1")).toBe(1);
    expect(status("--of-converted", "--require", "intact=1", "converted=0.5")).toBe(0);
    expect(status("--of-converted", "--require", "converted=1")).toBe(1);
  });
});
