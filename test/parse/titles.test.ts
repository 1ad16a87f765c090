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
    "hashes may be closed, and a comment in code is no title",
    "# Clock #\n¶\n\n## Why ##\n¶\n\n## Timers\n\n```\n# Wind it\ntimer --wind\n```",
    "0 Clock, 1 Why, 1 Timers",
  ],
  ["several single hashes are sections", "# Why\n\n¶\n\n# How\n\n¶", "1 Why, 1 How"],
  [
    "a title sheds the sides of its box",
    "#########\n# Tins #\n#########\n\n¶\n\nLids\n----\n\n¶\n\n*********\n* BONUS *\n*********\n\n¶",
    "0 Tins, 1 Lids, 2 BONUS",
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
  ["an underlined title sheds its stop", "Seasoning a pot.\n=====\n\n¶", "0 Seasoning a pot"],
  ["a title may follow a block comment", "/*\n * By us.\n */\n\nWarming up\n\n¶", "0 Warming up"],
  ["a usual name is no page's title", "Summary\n=======\n¶\n\nTins\n====\n¶", "1 Summary, 1 Tins"],
  ["nor is a numbered title", "1. Pots\n=======\n¶\n\n2. Tins\n=======\n¶", "1 1. Pots, 1 2. Tins"],
  [
    "capitals may head short sections",
    "CADDIES\n\nTINS\n\nThey are round.\n\nLIDS\n\nShut them.",
    "0 CADDIES, 1 TINS, 1 LIDS",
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
    "the head of a table is no title",
    `${HEADER}Pots\n----\n¶\n\nPot     | Cups\n--------------\nSmall   | 2\nLarge   | 6`,
    "1 Pots",
  ],
])("%s", (_, sketch, outline) => {
  expect(outlineOf(sketch)).toBe(outline);
});
