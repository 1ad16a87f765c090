import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { READINGS } from "../../src/options.js";
import { bodyOf, essence, python, render } from "../support/docutils.js";
import { classicCases, codes, converted, DOUBTFUL, golden, proposal } from "../support/samples.js";

const doubtsOf = (result) => result.diagnostics.flatMap(({ doubt }) => doubt ?? []);
const answer = ({ passage, occurrence }, as) => ({ passage, occurrence, as });
const sources = classicCases().map((name) => golden(`${name}.txt`));

test("a doubt gives its lines, both readings, the reason, its odds and its mend", () => {
  expect(convert(proposal(DOUBTFUL)).diagnostics).toEqual([
    {
      severity: "notice",
      code: "doubt-title",
      line: 12,
      endLine: 12,
      message: '"Warming up" is a title; is it text?',
      doubt: {
        passage: "Warming up",
        taken: "title",
        runnerUp: "paragraph",
        level: 2,
        reason: expect.stringContaining("it heads a paragraph"),
        odds: expect.closeTo(0.2, 1),
        mend: [{ passage: "Warming up", as: "paragraph" }],
      },
    },
  ]);
});

test.each([
  [{ as: "paragraph" }, "one cup   of tea\ntwo cups  of tea"],
  [{ as: "literal" }, "::\n\n    one cup   of tea\n    two cups  of tea"],
  [{ as: "quotation" }, "    one cup   of tea\n    two cups  of tea"],
  [{ as: "list" }, "- one cup of tea\n- two cups of tea"],
  [{ as: "table" }, "========  ======\none cup   of tea\ntwo cups  of tea\n========  ======"],
  [{ as: "term" }, "one cup   of tea\n    two cups  of tea"],
  [
    { as: "title", level: 2 },
    "one cup   of tea two cups  of tea\n---------------------------------",
  ],
])("the answer %j decides the reading", (reading, expected) => {
  const options = { answers: [{ passage: "one cup of tea", ...reading }] };
  expect(converted("That is all.\n\none cup   of tea\ntwo cups  of tea", options)).toBe(
    `That is all.\n\n${expected}`,
  );
});

const THREE = "That is all.\n\nFirst the pot\nThen the cup\n\nLast the spoon\n\nAnd so we drink.";

test.each([
  ["literal", 3, "::\n\n    First the pot\n    Then the cup\n\n    Last the spoon"],
  ["literal", 1, "::\n\n    First the pot\n\nThen the cup\n\nLast the spoon\n--------------"],
  ["list", 3, "- First the pot\n\n  Then the cup\n\n- Last the spoon"],
  ["paragraph", 3, "First the pot\nThen the cup\nLast the spoon"],
  [
    "title",
    2,
    "First the pot Then the cup\n--------------------------\n\nLast the spoon\n--------------",
  ],
])("a %s of %i lines takes just those", (as, lines, expected) => {
  const answers = [{ passage: "First the pot", as, lines }];
  expect(converted(THREE, { answers })).toBe(`That is all.\n\n${expected}\n\nAnd so we drink.`);
});

test("the lines of an answer may run over a title, and those that do not fit are read as before", () => {
  const source = `${proposal("Pour it:\n\n    pour()")}\nDone\n\n        rinse()\n`;
  const taking = (as) => convert(source, { answers: [{ passage: "pour()", as, lines: 3 }] });
  expect(taking("literal").text).toContain(
    "::\n\n            pour()\n\n    Done\n\n            rinse()\n",
  );
  expect(taking("table").text).toBe(convert(source).text);
  expect(codes(taking("table"))).toContain("stale-answer");
});

test("an answer survives edits elsewhere, and settles its doubt", () => {
  const answers = [{ passage: "Warming  up", as: "paragraph" }];
  const result = convert(proposal(`A new opening sentence was added.\n\n${DOUBTFUL}`), { answers });
  expect(result.text).toContain("\n\nWarming up\n\nPour");
  expect(result.diagnostics).toEqual([]);
});

test("passages that begin alike are told apart by their occurrence", () => {
  const source = proposal(`${DOUBTFUL}\n\n${DOUBTFUL}`);
  const { text } = convert(source, {
    answers: [{ passage: "Warming up", occurrence: 2, as: "literal" }],
  });
  expect(text).toMatch(/Warming up\n-+\n[\s\S]*::\n\n {4}Warming up\n/);
  expect(doubtsOf(convert(source))[0].occurrence).toBe(1);
  expect(
    convert(source, { answers: [{ passage: "Warming up", as: "literal" }] }).diagnostics,
  ).toContainEqual(
    expect.objectContaining({
      code: "stale-answer",
      message: expect.stringContaining("matches 2 passages"),
    }),
  );
});

describe("siblings of one shape", () => {
  const source = proposal(
    ["Warming up", "Steeping", "Pouring"]
      .map((head) => DOUBTFUL.replace("Warming up", head))
      .join("\n\n"),
  );
  const subtitles = (answers) => convert(source, { answers }).text.match(/^.*(?=\n-+$)/gm) ?? [];

  test("share one doubt, which names the lines of the others", () => {
    expect(doubtsOf(convert(source))).toEqual([
      expect.objectContaining({ passage: "Warming up", siblings: [19, 26] }),
    ]);
  });

  test("are all settled by an answer for the run, except one that has its own", () => {
    const forRun = { passage: "Warming up", as: "paragraph", run: true };
    expect(subtitles([forRun])).toEqual([]);
    expect(subtitles([forRun, { passage: "Steeping", as: "title" }])).toEqual(["Steeping"]);
    expect(convert(source, { answers: [forRun] }).diagnostics).toEqual([]);
  });

  test("keep their reading and their doubt when an answer overrules only one", () => {
    const answers = [{ passage: "Warming up", as: "paragraph" }];
    expect(subtitles(answers)).toEqual(["Steeping", "Pouring"]);
    expect(doubtsOf(convert(source, { answers }))).toEqual([
      expect.objectContaining({ passage: "Steeping" }),
    ]);
  });
});

test.each([
  [{ passage: "Cooling down", as: "title" }, "matches no passage"],
  [{ passage: "Warming up", as: "table" }, "does not fit that passage"],
])("the answer %j is reported, and changes nothing", (stale, message) => {
  const result = convert(proposal(DOUBTFUL), { answers: [stale] });
  expect(result.text).toBe(convert(proposal(DOUBTFUL)).text);
  expect(result.diagnostics).toContainEqual(
    expect.objectContaining({ code: "stale-answer", message: expect.stringContaining(message) }),
  );
});

test("to accept every doubt changes nothing, and leaves none", () => {
  for (const source of sources) {
    const plain = convert(source);
    const accepted = convert(source, {
      answers: doubtsOf(plain).map((doubt) => answer(doubt, doubt.taken)),
    });
    expect(accepted.text).toBe(plain.text);
    expect(codes(accepted).filter((code) => /doubt-(?!citation)|stale/.test(code))).toEqual([]);
  }
});

test("the mend of each doubt applies, and changes the page", () => {
  const mends = sources.flatMap((source) =>
    doubtsOf(convert(source)).map(({ mend }) => ({ source, mend })),
  );
  expect(new Set(mends.flatMap(({ mend }) => mend.map(({ as }) => as))).size).toBeGreaterThan(2);
  for (const { source, mend } of mends) {
    const mended = convert(source, { answers: mend });
    expect(codes(mended), mend[0].passage).not.toContain("stale-answer");
    expect(mended.text, mend[0].passage).not.toBe(convert(source).text);
  }
});

test.each([
  ["         Minutes\nGreen    2\nBlack    4", "..     Minutes"],
  ["       Small  Large\n       -----  -----\nGreen  2      3", "..     Small  Large"],
  ["         Small    Large\nGreen    2        3", "..     Small  Large"],
  ["      | Small | Large\n------+-------+------\nGreen | 2     | 3", "..     Small  Large"],
])("%j can be a table with an empty corner", (rows, head) => {
  const answers = [{ passage: rows.split("\n")[0].trim(), as: "table" }];
  expect(
    converted(`The times are these:\n\n${rows.replace(/^/gm, "    ")}`, { answers }),
  ).toContain(`=\n${head}\n=`);
});

describe.skipIf(!python)("whatever is answered", () => {
  test.each([
    "lists/lists",
    "terms/terms",
    "notes/notes",
    "displays/literal-blocks",
    "tables/tables",
  ])("%s stays valid and intact", (name) => {
    const source = golden(`${name}.txt`);
    const passages = bodyOf(source)
      .split(/\n\n+/)
      .filter((passage) => passage.trim());
    const texts = passages.flatMap((passage) =>
      READINGS.flatMap((as) =>
        [undefined, 1, 3].map(
          (lines) => convert(source, { answers: [{ passage, as, lines }] }).text,
        ),
      ),
    );
    for (const { warnings, shown } of render([...new Set(texts)])) {
      expect(warnings).toBe("");
      expect(essence(shown)).toBe(essence(bodyOf(source)));
    }
  });
});
