import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CONSTRUCTS } from "../../src/parse/choose.js";
import { root } from "../support/tools.js";

const STRENGTHS = [1, 2, 4, 8];
const folder = join(root, "src/parse/constructs");

test.each(CONSTRUCTS)("$name has only the four strengths, and no name twice", (construct) => {
  const { prior, evidence } = construct;
  expect([0, ...STRENGTHS]).toContain(Math.abs(prior));
  expect(evidence.filter(({ weight }) => !STRENGTHS.includes(Math.abs(weight)))).toEqual([]);
  expect(new Set(evidence.map(({ because }) => because)).size).toBe(evidence.length);
});

test.each(readdirSync(folder))("%s knows no answers", (name) => {
  const source = readFileSync(join(folder, name), "utf8");
  expect(source).not.toMatch(/knownStart|\/answers\/|\bAnswer\b/);
});

describe("explain", () => {
  const explain = (...args) =>
    spawnSync(process.execPath, [join(root, "scripts/explain.js"), ...args], {
      encoding: "utf8",
      env: { ...process.env, INIT_CWD: root },
    });

  test("lists each reading with evidence that adds up to its score, the best first", () => {
    const { stdout } = explain("golden/tables/near-tables.txt", "16");
    const readings = [...stdout.matchAll(/^ {2}([a-z ]+): (-?[\d.]+)\n((?: {4}.*\n)*)/gm)];
    expect(readings[0][1]).toBe("literal block");
    expect(readings.find(([, name]) => name === "table")[3]).toMatch(/-8 {2}a cell wraps before/);
    for (const [, , score, rows] of readings) {
      const points = rows.match(/[-+][\d.]+(?= {2})/g) ?? [];
      expect(points.reduce((sum, each) => sum + Number(each), 0)).toBeCloseTo(Number(score), 1);
    }
  });

  test("names the answers that decided the odds of a line, which add up to them", () => {
    const { stdout } = explain("golden/tables/near-tables.txt", "16");
    expect(stdout).toContain("line 16 is laid out");
    const [, odds, rows] = /Odds that it is laid out: (\S+)\n((?: {4}.*\n)+)/.exec(stdout);
    expect(rows).toMatch(/this line: \w/);
    const points = rows.match(/^ +[-+][\d.]+/gm).map(Number);
    expect(points.reduce((sum, each) => sum + each)).toBeCloseTo(Number(odds), 1);
  });

  test("names the block that took a line", () => {
    expect(explain("golden/tables/near-tables.txt", "9").stdout).toMatch(
      /No block begins at line 9\. .*\n\nLine 8,/,
    );
  });

  test.each([
    [["golden/tables/near-tables.txt"], "Usage"],
    [["golden/tables/near-tables.txt", "7"], "is blank"],
    [["golden/tables/near-tables.rst", "8"], "converted already"],
    [["golden/absent.txt", "8"], "cannot be read"],
  ])("refuses %j", (args, message) => {
    expect(explain(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
