import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { bin, workspace } from "../support/cli.js";
import { python, render } from "../support/docutils.js";
import { codes, proposal } from "../support/samples.js";

const LIMIT = 16 * 1024 * 1024;
const nested = (depth) =>
  proposal(
    Array.from({ length: depth }, (_, level) => `${"  ".repeat(level)}- the tea`).join("\n"),
  );

test("a file past the size limit is refused under a small heap, without being read", () => {
  const { spawn, path } = workspace({ "a.txt": proposal("Tea.") });
  truncateSync(path("a.txt"), 100 * LIMIT);
  const result = spawn(process.execPath, ["--max-old-space-size=512", bin, "convert", "a.txt"]);
  expect(result).toMatchObject({
    status: 2,
    stderr: "a.txt:1: error too-large the file is larger than the size limit of 16 MiB\n",
  });
});

test("the limit holds for standard input and for the library, and counts bytes", () => {
  expect(workspace().shell("yes | pep2rst convert -")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("too-large"),
  });
  expect(codes(convert("é".repeat(LIMIT / 2 + 1)))).toEqual(["too-large"]);
});

test("too many lines are refused, and the message names the limit", () => {
  expect(convert(proposal("- a\n".repeat(500_000))).diagnostics).toMatchObject([
    { code: "too-large", message: expect.stringContaining("500,000 lines") },
  ]);
});

test("a paragraph too long to be read at once is marked throughout", () => {
  const { text } = convert(
    proposal("the tea is in the pot, so that we can call pot.fill(2) on it and\n".repeat(2000)),
  );
  expect(text.split("call ``pot.fill(2)`` on it and\n")).toHaveLength(2001);
});

test("nesting past the limit is refused, and the message names the limit", () => {
  const result = workspace({ "a.txt": nested(33) }).run("convert", "a.txt");
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      "too-deep blocks go deeper than the nesting limit of 32 levels",
    ),
  });
});

test.skipIf(!python)(
  "docutils reads the deepest nesting, and a line that was too long for it",
  () => {
    const long = convert(proposal("the tea is hot ".repeat(2000)));
    expect(codes(long)).toEqual(["line-folded"]);
    const [deep, wide] = render([convert(nested(32)).text, long.text]);
    expect([deep.warnings, wide.warnings]).toEqual(["", ""]);
    expect(deep.shown.match(/the tea/g)).toHaveLength(32);
    expect(wide.shown.match(/tea/g)).toHaveLength(2000);
  },
);

test.each([
  ["characters", `    ${"the tea is hot ".repeat(70_000)}`, "1,000,000 characters for Markdown"],
  ["lines", `    Tea.${"\n".repeat(50_000)}    Pot.`, "50,000 lines for Markdown"],
])("Markdown has a lower limit on %s", (_, body, message) => {
  expect(
    convert(`PEP: 1\nTitle: Tea\n\nAbstract\n\n${body}\n`, { style: "markdown" }),
  ).toMatchObject({
    status: "failed",
    diagnostics: [{ code: "too-large", message: expect.stringContaining(message) }],
  });
});

test("a page of a site has a limit on its mentions", () => {
  const body = "    It is as PEP 8 and PEP 20 say it is to be.\n".repeat(50_001);
  expect(convert(`PEP: 1\nTitle: Tea\n\nAbstract\n\n${body}`, { style: "sphinx" })).toMatchObject({
    status: "failed",
    diagnostics: [{ code: "too-large", message: expect.stringContaining("100,000 mentions") }],
  });
});
