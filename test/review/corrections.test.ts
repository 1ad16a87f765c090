import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyChange } from "../../src/config/changes.js";
import { Corrections } from "../../src/review/corrections.js";
import { Desk } from "../../src/review/desk.js";
import { HEADER, proposal } from "../support/samples.js";
import { optional, root } from "../support/tools.js";

const corpus = optional("corpus");

/** Makes corrections as the page does, and gives the reST after each. */
function review(source) {
  const desk = new Desk({}, { key: "a.txt", source: Buffer.from(source).toString("base64") });
  let config = { version: 1 };
  const sheet = () => desk.sheet(config);
  const correct = (make) => {
    const found = desk.attempt(
      config,
      make(new Corrections(sheet(), "a.txt"), (line) => sheet().partAt(line)),
    );
    config = found.changes.reduce(applyChange, config);
    return sheet().result.text;
  };
  return { sheet, correct };
}

test("the choice of a word follows it when its paragraph is split, and goes when that becomes code", () => {
  const { correct, sheet } = review(
    proposal(
      "The pot is warmed first, as it has always been in this house,\nand then the pot is filled.",
    ),
  );
  correct((make) => make.word({ text: "pot", line: 10, nth: 2 }, "code", "here"));
  expect(correct((make, at) => make.split(at(10), 11))).toContain(
    "The pot is warmed first, as it has always been in this house,\n\nand then the ``pot`` is",
  );
  correct((make, at) => make.reading(at(11), [at(11)], "literal"));
  expect([sheet().options.words, sheet().result.diagnostics]).toEqual([undefined, []]);
});

test("a phrase with several literals in it can be made plain", () => {
  const { correct } = review(proposal("We like tea_time and pot_lid best of all."));
  expect(
    correct((make) =>
      make.word({ text: "tea_time and pot_lid", line: 10, nth: 1 }, "plain", "here"),
    ),
  ).not.toContain("``");
});

test("a title takes its subsections along to another level", () => {
  const titles = ["1. Pots", "2. Cups", "2.1. China", "2.1.1. Bone", "2.2. Glass", "3. Spoons"];
  const { correct, sheet } = review(
    `${HEADER}${titles.map((title) => `\n${title}\n\n    It is so.\n`).join("")}`,
  );
  correct((make, at) => make.level(at(12), [at(12)], 2));
  expect([...sheet().parts.values()].flatMap(({ level }) => level ?? [])).toEqual([
    1, 2, 3, 4, 3, 1,
  ]);
});

test("a label in brackets can be made a term", () => {
  const { correct } = review(
    proposal(
      "The codes are these.\n\n[08] - The water has boiled, and the kettle has turned\n       itself off.",
    ),
  );
  expect(correct((make, at) => make.reading(at(12), [at(12)], "term"))).toContain(
    "\n[08]\n    The water has boiled",
  );
});

test("every doubt is on a block that can be selected, and to keep them all changes nothing", () => {
  const folders = [join(root, "golden"), ...(corpus ? [join(corpus, "cousins/legacy")] : [])];
  const paths = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".txt"))
      .map((name) => join(folder, name)),
  );
  for (const path of paths) {
    const { correct, sheet } = review(readFileSync(path));
    const { result, openDoubts, parts } = sheet();
    expect(
      openDoubts.filter((line) => !parts.has(line)),
      path,
    ).toEqual([]);
    // An answer ends the block above it, whose other readings may then come close.
    for (let [line] = openDoubts; line; [line] = sheet().openDoubts) {
      if (sheet().doubts.has(line)) correct((make, at) => make.keep(at(line)));
      for (const brackets of sheet().bracketsIn(sheet().partAt(line)))
        if (brackets.isDoubtful) correct((make) => make.brackets(brackets, brackets.reading));
      expect(sheet().openDoubts, path).not.toContain(line);
    }
    expect(sheet().result.text, path).toBe(result.text);
  }
});
