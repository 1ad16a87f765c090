import { expect, test } from "vitest";
import { convert } from "../../src/index.js";

const TEXT =
  "Each caddy in the pantry holds one kind of leaf, and has a label that says\nwhen it was filled.";
const HEADER = "Title: Tea notes\nAuthor: Ann Example\n\n";
const UNDERLINES = "=-'";

/** A line "¶" stands for a paragraph at its indent. */
const typed = (sketch) =>
  `${sketch.replace(/^( *)¶$/gm, (_, indent) => TEXT.replace(/^/gm, indent))}\n`;

/** Each title with its level, which is 0 for the document's own. */
function outlineOf(sketch) {
  const { text, diagnostics } = convert(typed(sketch), { allowHeaderless: true, from: "text" });
  expect(diagnostics.map(({ code }) => code)).not.toContain("literal-fallback");
  const titles = text.matchAll(/^(=+\n)?(\S.*)\n([-='])\3+$/gm);
  const levelOf = (over, rule) => (over ? 0 : UNDERLINES.indexOf(rule) + 1);
  return [...titles].map(([, over, words, rule]) => `${levelOf(over, rule)} ${words}`).join(", ");
}

test.each([
  [
    "wiki marks need no spaces or blank lines",
    "=Caddies=\n¶\n\n==Tins==\n¶\n\n==Boxes==\n===Oak===\n¶",
    "0 Caddies, 1 Tins, 1 Boxes, 2 Oak",
  ],
  [
    "wiki marks need not be closed",
    `${HEADER}== Tins\n\n  ¶\n\n=== Lids, and why?\n\n  ¶\n\n== TODO\n\n  ¶`,
    "1 Tins, 2 Lids, and why?, 1 TODO",
  ],
  [
    "hashes may be closed, and a comment in code is no title",
    "# Clock #\n¶\n\n## Why ##\n¶\n\n## Timers\n\n```\n# Wind it\ntimer --wind\n```",
    "0 Clock, 1 Why, 1 Timers",
  ],
  ["several single hashes are sections", "# Why\n\n¶\n\n# How\n\n¶", "1 Why, 1 How"],
  [
    "a root prompt is no title",
    "Timer\n=====\n\n¶\nRun:\n\n# timer --wind\n\nand then\n\n# timer --set\n\n¶",
    "0 Timer",
  ],
  [
    "a title sheds the sides of its box",
    "#########\n# Tins #\n#########\n\n¶\n\nLids\n----\n\n¶\n\n*********\n* BONUS *\n*********\n\n¶",
    "0 Tins, 1 Lids, 2 BONUS",
  ],
  [
    "starred titles may touch one another",
    `${HEADER}* 1. Pots\n** 1.1. Sizes\n*** Small\n\n   ¶\n\n* 2. Cups\n\n   ¶`,
    "1 1. Pots, 2 1.1. Sizes, 3 Small, 1 2. Cups",
  ],
  [
    "a bare line is no title among wiki titles",
    "== Shelves ==\n\n¶\n\nWorks With Any Shelf\n\n¶\n\n== Tins ==\n\n¶",
    "0 Shelves, 1 Tins",
  ],
  [
    "a lead-in is no title among underlined titles",
    "Shelves\n~~~~~~~\n¶\n\nTo stock a shelf:\n\n    ¶\n\nTins\n~~~~\n¶",
    "0 Shelves, 1 Tins",
  ],
  [
    "steps go under a hashed title",
    `${HEADER}## Stove\n\n¶\n\n1. Fill it\n\n¶\n\n2. Light it\n\n¶\n\n## Gas\n\n¶`,
    "1 Stove, 2 1. Fill it, 2 2. Light it, 1 Gas",
  ],
  [
    "a count with an empty member is a list",
    "Stove\n-----\n\n¶\n\n1. Fill it\n\n2. Light it\n\n¶\n\nGas\n---\n\n¶",
    "0 Stove, 1 Gas",
  ],
  [
    "contents are no titles among wiki titles",
    "== 1. Why ==\n\n¶\n\n2. Use\n\n2.1 Filling\n2.2 Heating\n\n== 2. Use ==\n\n¶",
    "1 1. Why, 1 2. Use",
  ],
  [
    "appendices with no parent are siblings",
    `${HEADER}1. Brew\n\n   ¶\n\nA.1. Black\n\n   ¶\n\nA.1.1. Assam\n\n   ¶\n\nA.2. Green\n\n   ¶`,
    "1 1. Brew, 1 A.1. Black, 2 A.1.1. Assam, 1 A.2. Green",
  ],
  [
    "an appendix is no part of an unnumbered section",
    `${HEADER}Brew\n\n   ¶\n\nAppendix B.1 Black\n\n   ¶\n\nAppendix B.2 Green\n\n   ¶`,
    "1 Brew, 1 Appendix B.1 Black, 1 Appendix B.2 Green",
  ],
  [
    "a notice of copyright is no subtitle",
    `${HEADER}Notices\n\n   Copyright 2001 The Tea Group\n\n   ¶`,
    "1 Notices",
  ],
  [
    "a numbered paragraph is no title",
    "Caddies\n=======\n\n1. The tins are kept on the top shelf of the pantry, well away from the\n   stove and its heat.\n   ¶",
    "0 Caddies",
  ],
  [
    "a command of root is no title, and no rival of the document's",
    "# Timers\n\n¶\n\n## Setting\n\nTurn the dial:\n\n# timer --wind 5\n\n## Tea\n\n¶",
    "0 Timers, 1 Setting, 1 Tea",
  ],
  ["an underlined title sheds its stop", "Seasoning a pot.\n=====\n\n¶", "0 Seasoning a pot"],
  ["a title may follow a block comment", "/*\n * By us.\n */\n\nWarming up\n\n¶", "0 Warming up"],
  [
    "a title may follow a bare notice",
    "Copyright (c) 2020 Ann Example\nAll rights reserved.\n\n# Warming\n\n¶\n\n## Timing\n\n¶",
    "0 Warming, 1 Timing",
  ],
  ["a usual name is no page's title", "Summary\n=======\n¶\n\nTins\n====\n¶", "1 Summary, 1 Tins"],
  ["nor is a numbered title", "1. Pots\n=======\n¶\n\n2. Tins\n=======\n¶", "1 1. Pots, 1 2. Tins"],
  [
    "capitals may head short sections",
    "CADDIES\n\nTINS\n\nThey are round.\n\nLIDS\n\nShut them.",
    "0 CADDIES, 1 TINS, 1 LIDS",
  ],
  [
    "contents are no titles, with or without a stop",
    `${HEADER}¶\n\n1 Pots\n  1.1 Sizes\n2 Cups\n\n1 Pots\n\n¶\n\n1.1 Sizes\n\n¶\n\n2 Cups\n\n¶`,
    "1 1 Pots, 2 1.1 Sizes, 1 2 Cups",
  ],
  [
    "half a sentence is no title",
    "Tins\n====\n\nThey shut.\n\nTo see them in a browser, go to\n\n  http://example.org/",
    "0 Tins",
  ],
  ["a model's number is no section's", "8250 kettle driver\n=====\n\n¶", "0 8250 kettle driver"],
  ["nor is a sentence", "Caddy is a tool for sorting tea\n\n¶\n\nTins\n====\n¶", "1 Tins"],
  ["a phrase in title case may end in a stop", "Tea Caddy Notes.\n\n¶", "0 Tea Caddy Notes"],
  [
    "a title may follow the words of a licence",
    "Copyright (c) 2020 Ann Example\n\nThis work is licensed under the terms of the Tea Licence. See the\nfile in the pantry.\n\nCaddies\n-------\n¶\n\nTins\n----\n¶",
    "0 Caddies, 1 Tins",
  ],
  [
    "an underlined title may have slipped by a column",
    `${HEADER}Pots\n----\n¶\n\n Tins\n ----\n¶\n\nCups\n----\n¶`,
    "1 Pots, 1 Tins, 1 Cups",
  ],
  [
    "equals signs outrank dashes, whichever come first",
    "Caddies\n=======\n¶\n\nPots\n----\n¶\n\nMore tips\n=========\n¶\n\nCups\n----\n¶",
    "0 Caddies, 1 Pots, 1 More tips, 2 Cups",
  ],
  [
    "a step of the outline is a title, whatever its last mark and its neighbour",
    `${HEADER}1. Pots\n\n¶\n\n1.1 Sizes:\n¶\n\n1.2 Lids are hot.\n\n¶\n\n1.3 pour(cups)\n\n¶`,
    "1 1. Pots, 2 1.1 Sizes, 2 1.2 Lids are hot, 2 1.3 ``pour(cups)``",
  ],
  [
    "the head of a table is no title",
    `${HEADER}Pots\n----\n¶\n\nPot     | Cups\n--------------\nSmall   | 2\nLarge   | 6`,
    "1 Pots",
  ],
])("%s", (_, sketch, outline) => {
  expect(outlineOf(sketch)).toBe(outline);
});
