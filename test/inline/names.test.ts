import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted } from "../support/samples.js";

const literals = (body) => [...converted(body).matchAll(/``(.+?)``/gs)].map((match) => match[1]);
const below = (display, text) =>
  `The kettle is set up as follows:\n\n${display.replace(/^/gm, "    ")}\n\n${text}`;

describe("only code teaches names", () => {
  const text = "We measure LRD and TeaFlow when the water is hot enough for it.";

  test.each([
    [
      "a drawing",
      "kettle ---- LRD ----> TeaFlow\n   |                     |\n   +---------------------+",
    ],
    [
      "output",
      "Kettle 2.1 (build 7)\n[ 0.12] LRD 12 ms\n[ 0.31] TeaFlow .......... up\n[ 0.50] 98 C",
    ],
    ["a session's output", "$ brew --status\nlink up (LRD=40)\nTeaFlow ready"],
    ["a comment", "pot = fill(2)  # LRD TeaFlow\npot.warm()"],
    ["a sample of prose", "See the notes on LRD(s) and on\n...\nthe use of TeaFlow [7]\n..."],
  ])("%s teaches none", (_, display) => {
    expect(converted(below(display, text))).toContain("::");
    expect(literals(below(display, text))).toEqual([]);
  });

  test.each([
    ["a program", "LRD = TeaFlow.measure()\nprint(LRD)"],
    [
      "a record's layout",
      "LRD  (time to the pot)   [2 bytes]\nTeaFlow  (its rate)  [4 bytes]\n...",
    ],
  ])("%s teaches its own", (_, display) => {
    expect(literals(below(display, text))).toEqual(["LRD", "TeaFlow"]);
  });

  test.each([
    "The LRD is short, and we measure LRD often in the course of a day.",
    "See TEP 4 and the other notes, since two TEPs say the same.",
  ])("an acronym or a product is plain though code has it: %s", (sentence) => {
    expect(literals(below("LRD = TeaFlow.measure(TEP)\nprint(LRD)", sentence))).toEqual([]);
  });
});

test.each([
  // A name is decided once.
  ['Tins lack Airtite.  We set the "Airtite" flag on some.', ["Airtite", "Airtite"]],
  ["Send a POUR message to it.  Two POURs fill the cup, as POUR says.", ["POUR", "POURs", "POUR"]],
  ["Set the TeaCosy option.  Without TeaCosy the pot will cool.", ["TeaCosy", "TeaCosy"]],
  ["It takes BOIL_HARD or SIMMER.  We like SIMMER best.", ["BOIL_HARD", "SIMMER", "SIMMER"]],
  ["We set UseStrainer and then wait for SteepTimeout.", ["UseStrainer", "SteepTimeout"]],
  ["The 'wa' field was set, and so wa was read.", ["wa", "wa"]],
  // A word that is also English needs its sentence.
  ["The 'lid' field is set.  Lift the lid, and read the lid field.", ["lid", "lid"]],
  ['The "Warm" flag is set if a pot is Warm.  Warm pots are best.', ["Warm", "Warm"]],
  ["Send a POUR message to it, but DO NOT POUR YET into the cups.", ["POUR"]],
  // Members of a series agree.
  ["Give -Tblack for one, -TGreen for another, or -T2 for both.", ["-Tblack", "-TGreen", "-T2"]],
  [`It may say $leaf, $(leaf) or \${tin}/leaf on it.`, ["$leaf", "$(leaf)", `\${tin}/leaf`]],
  ["It takes HDMI or POT_LINK as the way to reach any HDMI port.", ["POT_LINK"]],
  ["It takes /a, /b or /quiet, and %s or %% too.", ["/a", "/b", "/quiet", "%s", "%%"]],
  [
    "We have tea_io, lid and tea_x.  See tea_y, however, tea_z.",
    ["tea_io", "lid", "tea_x", "tea_y", "tea_z"],
  ],
  // A literal takes its outer brackets.
  ["A tray is written [[]] or [{cup,1}] in the book.", ["[[]]", "[{cup,1}]"]],
  ["It lies in [0, max_cups) or in (-n, n) at all times.", ["[0, max_cups)", "(-n, n)"]],
  ["Both (pot_size, cup_size) are fixed [see pot_lid].", ["pot_size", "cup_size", "pot_lid"]],
  // It takes no English.
  ["steep() - 1 if the pot is warm, and nothing otherwise.", ["steep()"]],
  ["pot.cups - 2 (the least) unless the guests ask for more.", ["pot.cups"]],
  ["We let pot_seed = a random value, and go on from there.", ["pot_seed"]],
  ["It is descaled(that is, with vinegar) by the PDU(pot drain unit).", []],
  ["Water goes Tap->Kettle->Pot, as we said[*] in a note [**].", []],
  ["We write &amp; or &lt; where tea &amp; cake are served.", ["&amp;", "&lt;", "&amp;"]],
  // A tag is no code.
  ["See [Section:LEAF_CHOICE], or [REF_KETTLE, REF_POT] for more.", []],
  // "None" may be English.
  ["None; the kettle stays where it is.", []],
  ["None that we know of, as the kettle stays.", []],
  ["Cost: None, because the kettle stays where it is.", []],
  ["None is returned for a cold pot (e.g. None for tea).", ["None", "None"]],
])("%s", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});

test("the names that open the items of a list agree", () => {
  const list = "* leaf_mass - How heavy.\n\n* pot_name - Which pot.\n\n* shade - How dark.";
  expect(literals(`It has three fields:\n\n${list}`)).toEqual(["leaf_mass", "pot_name", "shade"]);
});

test.each([
  ['Then we set "SteepTimeout 0" and go out.', ["SteepTimeout 0"]],
  ['It says "pot_size is too small" and stops.', ["pot_size"]],
  ["It holds k=v,... for each of i=1...n in turn.", ["k=v,...", "i=1...n"]],
  ["Here <cups> and <host>:<port> are ours <wink>.", ["<cups>", "<host>:<port>"]],
  ["Ask /pots/tea/(black|green)/lid[.z] for it.", ["/pots/tea/(black|green)/lid[.z]"]],
  ["Each LEAFTYPE is VALID, and has a CUPLEN.", ["LEAFTYPE", "CUPLEN"]],
  ["A POUR message may be a BOIL/POUR/STIR in all.", ["POUR", "BOIL", "POUR", "STIR"]],
  ['It is written u"" or b"..." in a note.', ['u""', 'b"..."']],
])("a literal is whole: %s", (text, expected) => {
  expect(literals(text)).toEqual(expected);
});

test.each(["LEAF_CHOICE", "leaf_choice", "Section:LEAF_CHOICE"])("the tag [%s] is plain", (tag) => {
  const name = tag.replace("Section:", "");
  const text = `Title: Tea\nStatus: Open\n\n1. Overview\n\n   See [${tag}], that is, section ${name}.\n\n2. Leaves [${tag}]\n\n   Take any.\n`;
  expect(convert(text).text).toContain(`2. Leaves [${tag}]\n===`);
  expect(convert(text).text).not.toContain("``");
});
