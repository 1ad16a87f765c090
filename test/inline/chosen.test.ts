import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted, proposal } from "../support/samples.js";

const noticesOf = (body, code) =>
  convert(proposal(body), { code }).diagnostics.filter((it) => it.code === "unused-word");

test.each([
  ["\\d*.\\d*", "It is matched by \\d*.\\d* alone.", "It is matched by ``\\d*.\\d*`` alone."],
  [
    "make tea",
    "We wait for the kettle and then make\ntea for all.",
    "We wait for the kettle and then ``make\ntea`` for all.",
  ],
  ["make tea", 'We then run "make tea" for all.', "We then run ``make tea`` for all."],
  ["brew pot_size now", "We say brew pot_size now to it.", "We say ``brew pot_size now`` to it."],
  ["(hot)", "It is marked (hot) on the lid.", "It is marked ``(hot)`` on the lid."],
  ["pot", "The pot is a pot.fill(2) and no spot.", "The ``pot`` is a ``pot.fill(2)`` and no spot."],
])("code.always takes %j", (entry, source, expected) => {
  expect(converted(source, { code: { always: [entry] } })).toBe(expected);
  expect(noticesOf(source, { always: [entry] })).toEqual([]);
});

test.each([
  [
    "the tea_time rule",
    "Keep the tea_time rule, and set tea_time.",
    "Keep the tea_time rule, and set ``tea_time``.",
  ],
  ["n - 1", "There are n - 1 cups left.", "There are n - 1 cups left."],
  ["tea_time", "We call tea_time(4) at tea_time.", "We call ``tea_time(4)`` at tea_time."],
])("code.never takes %j", (entry, source, expected) => {
  expect(converted(source, { code: { never: [entry] } })).toBe(expected);
});

test.each([
  [{ always: ["a`b"] }, "The mark a`b is odd.", "cannot hold a backtick"],
  [{ always: ["pot"], never: ["pot"] }, "The pot is warm.", "code.never has it too"],
  [{ always: ["128"] }, "The KETTLE-128 is loud.", "only within a longer word"],
  [{ never: ["pot.fill"] }, "We call pot.fill(2) next.", "only within a longer literal"],
])("%j is reported where it cannot apply", (code, source, why) => {
  expect(noticesOf(source, code)).toEqual([
    expect.objectContaining({ line: 10, message: expect.stringContaining(why) }),
  ]);
  expect(converted(source, { code })).toBe(converted(source));
});

test("an entry that a file does not have is no fault of that file", () => {
  expect(noticesOf("The pot is warm.", { always: ["oolong"] })).toEqual([]);
});

test("one word of one passage can be chosen, against the lists", () => {
  const source = "The pot is by the pot and pot_lid.\n\nThat pot has a pot_lid.";
  const words = [
    { passage: "The pot", text: "pot", nth: 2, as: "code" },
    { passage: "That pot", text: "pot_lid", as: "plain" },
  ];
  expect(converted(source, { words, code: { never: ["pot"] } })).toBe(
    "The pot is by the ``pot`` and ``pot_lid``.\n\nThat pot has a pot_lid.",
  );
  const stale = convert(proposal(source), { words: [{ ...words[0], nth: 3 }] });
  expect(stale.diagnostics).toMatchObject([{ code: "stale-answer", line: 10 }]);
});
