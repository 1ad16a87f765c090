import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyChange } from "../../src/config/changes.js";
import { Drafter } from "../../src/review/corrections/drafter.js";
import { moveToLevel } from "../../src/review/corrections/levels.js";
import { readDisplaysAs } from "../../src/review/corrections/read-displays.js";
import { keep, readAs } from "../../src/review/corrections/readings.js";
import { endAt, seamOf, splitAt } from "../../src/review/corrections/seams.js";
import { markWord, readBrackets } from "../../src/review/corrections/words.js";
import { Desk } from "../../src/review/desk.js";
import { scopesOf } from "../../src/review/scopes.js";
import { DISPLAYS } from "../support/review.js";
import { classicCases, golden, HEADER, proposal, sourceOfCase } from "../support/samples.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");

/** Makes corrections as the page does, and gives the reST after each. */
function review(source) {
  const desk = new Desk({}, { key: "a.txt", source: Buffer.from(source).toString("base64") });
  let config = { version: 1 };
  const sheet = () => desk.sheet(config);
  const said = [];
  const correct = (make) => {
    const found = desk.attempt(
      config,
      make(new Drafter(sheet(), "a.txt"), (line) => sheet().partAt(line)),
    );
    config = found.changes.reduce(applyChange, config);
    said.push(found.correction.done);
    return sheet().result.text;
  };
  return { sheet, correct, said };
}

test("the choice of a word follows it when its paragraph is split, and goes when that becomes code", () => {
  const { correct, sheet } = review(
    proposal(
      "The pot is warmed first, as it has always been in this house,\nand then the pot is filled.",
    ),
  );
  correct((drafter) => markWord(drafter, { text: "pot", line: 10, nth: 2 }, "code", "here"));
  expect(correct((drafter, at) => splitAt(drafter, at(10), 11))).toContain(
    "The pot is warmed first, as it has always been in this house,\n\nand then the ``pot`` is",
  );
  correct((drafter, at) => readAs(drafter, at(11), [at(11)], "literal"));
  expect([sheet().options.words, sheet().result.diagnostics]).toEqual([undefined, []]);
});

test("a phrase with several literals in it can be made plain", () => {
  const { correct } = review(proposal("We like tea_time and pot_lid best of all."));
  expect(
    correct((drafter) =>
      markWord(drafter, { text: "tea_time and pot_lid", line: 10, nth: 1 }, "plain", "here"),
    ),
  ).not.toContain("``");
});

test("a title takes its subsections along to another level", () => {
  const titles = ["1. Pots", "2. Cups", "2.1. China", "2.1.1. Bone", "2.2. Glass", "3. Spoons"];
  const { correct, sheet } = review(
    `${HEADER}${titles.map((title) => `\n${title}\n\n    It is so.\n`).join("")}`,
  );
  correct((drafter, at) => moveToLevel(drafter, at(12), [at(12)], 2));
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
  expect(correct((drafter, at) => readAs(drafter, at(12), [at(12)], "term"))).toContain(
    "\n[08]\n    The water has boiled",
  );
});

/** The first lines of the displays that a choice at a passage applies to. */
function likeDisplays(sheet, passage) {
  const [scope] = scopesOf(sheet, sheet.partAt(sheet.anchors.locate({ passage })));
  return scope.displays?.all.map(({ first }) => sheet.sourceLines[first - 1].trim());
}

const displayed = (texts, leadIn = (at) => `This is what the kettle says in case ${at}:`) =>
  proposal(texts.map((text, at) => `${leadIn(at)}\n\n    ${text}`).join("\n\n"));

test.each([
  [["heat = 90", "cups = pots * 4"], "pot.fill(2)"],
  [["FILL pot", "POUR cup slowly"], "lid = on"],
  [['"1" -- boils the water, and no more.', '"2" -- keeps it warm.'], "Lid   [1 byte]"],
  [["+--- lid ---+", "+-- spout --+"], "$ brew"],
])("%j are alike, and %s is not like them", (alike, other) => {
  const { sheet } = review(displayed([alike[0], other, alike[1]]));
  expect(likeDisplays(sheet(), alike[0])).toEqual(alike);
  expect(likeDisplays(sheet(), other)).toBeUndefined();
});

test("displays with the same lead-in are alike, and the prose around them is none", () => {
  const texts = ["heat = 90", "Lid is open", "pot.fill(2)"];
  const { sheet } = review(displayed(texts, (at) => `Case ${at} is rare.\n\nFor example:`));
  expect(likeDisplays(sheet(), "heat")).toEqual(texts);
  expect(likeDisplays(sheet(), "Case 1")).toBeUndefined();
});

test("a like display that cannot take a reading is left as it is, and named", () => {
  const { correct, sheet, said } = review(DISPLAYS.replace(/ *BOIL_CUPS.*\n/, ""));
  const [short, lead] = ["BOIL_POT", "FILL_POT"].map((passage) =>
    sheet().anchors.locate({ passage }),
  );
  const { all, selected } = scopesOf(sheet(), sheet().partAt(lead))[0].displays;
  const before = sheet().partAt(short).reading;
  correct((drafter) => readDisplaysAs(drafter, selected, all, "table"));
  expect(said.at(-1)).toBe(`6 displays: table. No table fits at line ${short}`);
  expect(sheet().partAt(short).reading).toBe(before);
});

test("like displays that were run into their lead-ins take one correction", () => {
  const { correct, sheet } = review(
    proposal("It is set so:\n    heat = 90\n\nOr else so:\n    heat = 70"),
  );
  for (const line of [10, 13]) {
    correct((drafter, at) => readAs(drafter, at(line), [at(line)], "paragraph"));
    correct((drafter, at) => endAt(drafter, at(line), line + 1));
  }
  const { all, selected } = scopesOf(sheet(), sheet().partAt(11), 11)[0].displays;
  expect(correct((drafter) => readDisplaysAs(drafter, selected, all, "literal"))).toContain(
    "It is set so::\n\n    heat = 90\n\nOr else so::\n\n    heat = 70",
  );
});

test("with no line pointed at, a block is split where its prose resumes", () => {
  const { correct, sheet } = review(
    proposal("Call it:\n\n    pot.fill(2)\n\n    pot.pour()\n\nThe pot is then left to stand."),
  );
  correct((drafter, at) => endAt(drafter, at(12), 16));
  expect(seamOf(sheet(), sheet().partAt(12))).toBe(16);
});

test("the doubts of a document come in the order of their odds", () => {
  const { sheet } = review(
    ["titles/not-titles", "lists/lists", "terms/terms"]
      .map((name) => golden(`${name}.txt`))
      .join("\n"),
  );
  const odds = [...new Set(sheet().openDoubts)].flatMap(
    (line) => sheet().doubts.get(line)?.doubt.odds ?? [],
  );
  expect(new Set(odds).size).toBeGreaterThan(1);
  expect(odds).toEqual(odds.toSorted((a, b) => b - a));
});

test("every doubt is on a block that can be selected, and to keep them all changes nothing", () => {
  const folders = corpus ? [join(corpus, "cousins/legacy")] : [];
  const cousins = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".txt"))
      .map((name) => join(folder, name)),
  );
  const paths = [...classicCases().map(sourceOfCase), ...cousins];
  for (const path of paths) {
    const { correct, sheet } = review(readFileSync(path));
    const { result, openDoubts, parts } = sheet();
    expect(
      openDoubts.filter((line) => !parts.has(line)),
      path,
    ).toEqual([]);
    // An answer ends the block above it, whose other readings may then come close.
    for (let [line] = openDoubts; line; [line] = sheet().openDoubts) {
      if (sheet().doubts.has(line)) correct((drafter, at) => keep(drafter, at(line)));
      for (const brackets of sheet().bracketsIn(sheet().partAt(line)))
        if (brackets.isDoubtful)
          correct((drafter) => readBrackets(drafter, brackets, brackets.reading));
      expect(sheet().openDoubts, path).not.toContain(line);
    }
    expect(sheet().result.text, path).toBe(result.text);
  }
});
