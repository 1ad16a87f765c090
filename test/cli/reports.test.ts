import { describe, expect, test } from "vitest";
import { bin, workspace } from "../support/cli.js";
import { DOUBTFUL, proposal } from "../support/samples.js";
import { optional } from "../support/tools.js";

const ESCAPE = "\x1b";
const dangling = proposal("See the note [3].");

test("--format json gives one object, and nothing on standard error", () => {
  const { stdout, stderr, status } = workspace({ "a.txt": dangling }).run(
    "convert",
    "a.txt",
    "*.none",
    "--format",
    "json",
  );
  expect([status, stderr]).toEqual([2, ""]);
  expect(JSON.parse(stdout)).toEqual({
    files: [
      {
        path: "a.txt",
        status: "converted",
        output: "a.rst",
        diagnostics: [
          { severity: "warning", code: "missing-note", line: 10, message: expect.any(String) },
        ],
      },
    ],
    diagnostics: [
      { path: "*.none", severity: "error", code: "no-match", line: 1, message: expect.any(String) },
    ],
    summary: { converted: 1, skipped: 0, failed: 0, doubts: 0 },
  });
});

test("a wrong call is JSON too, if that was asked for", () => {
  expect(
    JSON.parse(workspace().run("convert", "--format", "json").stdout).diagnostics,
  ).toMatchObject([{ code: "usage" }]);
});

test("--format github gives annotations that a file's name cannot break out of", () => {
  const name = `a,b:%\n::error::${ESCAPE}.txt`;
  const [annotation, ...rest] = workspace({ [name]: dangling })
    .run("convert", ".", "--format", "github")
    .stdout.trim()
    .split("\n");
  expect(annotation).toMatch(
    /^::warning file=a%2Cb%3A%25%0A%3A%3Aerror%3A%3A\\x1b\.txt,line=10,title=missing-note::\[3\] looks/,
  );
  expect(rest).toEqual(["1 converted, 0 skipped, 0 failed"]);
});

test("doubts are counted in a bulk run, listed on request, and fail --strict", () => {
  const { run } = workspace({ "a.txt": proposal(DOUBTFUL) });
  expect(run("convert", "a.txt")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^1 doubt: /),
  });
  for (const args of [["convert", "--verbose"], ["diff"]])
    expect(run(...args, "a.txt").stderr).toBe(
      'a.txt:12: notice doubt-title "Warming up" is a title; is it text?\n',
    );
  expect(run("convert", "--strict", "a.txt").status).toBe(1);
});

describe.skipIf(!optional("script"))("on a terminal", () => {
  const onTerminal = (files, args, env = {}) =>
    workspace(files).spawn(
      "script",
      ["-qec", `"${process.execPath}" "${bin}" ${args}`, "/dev/null"],
      {
        env: { ...process.env, TERM: "xterm", NO_COLOR: "", ...env },
      },
    ).stdout;

  test("there is colour, unless NO_COLOR is set; in a pipe there is none", () => {
    expect(onTerminal({ "a.txt": dangling }, "diff a.txt")).toContain(`${ESCAPE}[32m+Content-Type`);
    expect(onTerminal({ "a.txt": dangling }, "diff a.txt", { NO_COLOR: "1" })).not.toContain(
      ESCAPE,
    );
    const piped = workspace({ "a.txt": dangling }).run("diff", "a.txt");
    expect(piped.stdout + piped.stderr).not.toContain(ESCAPE);
  });

  test.each(["diff .", "convert --stdout .", "convert --dry-run ."])(
    "%s shows no control character raw",
    (args) => {
      const shown = onTerminal(
        { [`a${ESCAPE}[2J.txt`]: proposal(`Red ${ESCAPE}[31m tea [3].`) },
        args,
        {
          NO_COLOR: "1",
        },
      );
      expect(shown).toContain("\\x1b[");
      expect(shown).not.toContain(ESCAPE);
    },
  );

  test("a long run shows progress", () => {
    const files = Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [
        `${index}.txt`,
        proposal("The tea is hot.\n\n".repeat(5000)),
      ]),
    );
    expect(onTerminal(files, "convert --dry-run .")).toMatch(/\d+ of 60 files/);
  });
});
