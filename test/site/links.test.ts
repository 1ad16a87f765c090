import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";

const PROPOSALS = [
  "001-process.txt",
  "101-whistle.txt",
  "102-lid.rst",
  "103-a.txt",
  "103-b.txt",
  "pot-spec.txt",
];
const PEPS = ["pep-0008.txt", "pep-0020.rst", "pep-0020-draft.txt", "eep-0012.txt"];
const TOR_HEADER = "Filename: 110-spout.txt\nTitle: Spouts\nStatus: Open\n";
const PEP_HEADER = "PEP: 9\nTitle: Spouts\n";
const SECTIONS = `
2. Spouts

   A spout pours.

2.1. Curved spouts [CURVES]

   They drip less.

Appendix A. Sizes

   There are three.
`;
const LINK = /\[((?:[^[\]]|\[[^\]]*\])+)\]\(([^)]+)\)/g;

function linksOf(source, siblings, fileName) {
  const { text } = convert(source, { style: "markdown", siblings, fileName });
  return [...text.matchAll(LINK)].map(([, words, to]) => `${words.replace(/\s+/, " ")} > ${to}`);
}

const body = (sentence, title = "Overview") => `\n1. ${title}\n\n   ${sentence}\n${SECTIONS}`;
const inProposal = (...parts) => linksOf(TOR_HEADER + body(...parts), PROPOSALS, "110-spout.txt");
const inPep = (sentence) => linksOf(PEP_HEADER + body(sentence), PEPS);

describe("a mention of a sibling", () => {
  test.each([
    ["See proposal 101 for it.", "proposal 101 > 101-whistle.md"],
    ["See Proposal #101 for it.", "Proposal #101 > 101-whistle.md"],
    ["See prop#101 for it.", "prop#101 > 101-whistle.md"],
    ["It needs prop101 support.", "prop101 > 101-whistle.md"],
    [
      "It is all as it was set out long ago, and at length, in proposal\n   101.",
      "proposal 101 > 101-whistle.md",
    ],
    ["See 102-lid.txt for it.", "102-lid.txt > 102-lid.md"],
    ['See "102-lid.txt" for it.', '"102-lid.txt" > 102-lid.md'],
    ["See proposals/102-lid.txt for it.", "proposals/102-lid.txt > 102-lid.md"],
    ["See pot-spec.txt for it.", "pot-spec.txt > pot-spec.md"],
    ["See proposal 001 for it.", "proposal 001 > 001-process.md"],
  ])("%j is a link", (sentence, link) => expect(inProposal(sentence)).toEqual([link]));

  test("each number of a series is a link", () => {
    expect(inProposal("Proposals 99, 101 and 102 agree.")).toEqual([
      "101 > 101-whistle.md",
      "102 > 102-lid.md",
    ]);
  });

  test.each([
    ["one that is not there", "See proposal 140 for it."],
    ["one whose number two files have", "See proposal 103 for it."],
    ["the document itself", "Proposal 110 is in 110-spout.txt for now."],
    ["an alternative within the text", "We like proposal 1 the best."],
    ["a number that only follows", "In this proposal 101 cups are poured."],
    ["a version", "See proposal 101.2 for it."],
    ["an address", "See http://example.org/101-whistle.txt for it."],
    ["a file of another folder", "See other/pot-spec.txt for it."],
    ["a file of another site", "See example.org/specs/101-whistle.txt for it."],
    ["a quantity", "That makes the proposal 101 bytes longer."],
    ["a date", "See the proposal 101-01-05 for it."],
    ["a longer name", "See old-pot-spec.txt and pot-spec.txt.gz for it."],
  ])("%s is no link", (_, sentence) => expect(inProposal(sentence)).toEqual([]));

  test("a field links its numbers only if it names a relation", () => {
    const fields = "Superseded-By: 101, 102\nTicket: 101\nRequires: Pot 102\n";
    expect(linksOf(TOR_HEADER + fields + body("Tea."), PROPOSALS)).toEqual([
      "101 > 101-whistle.md",
      "102 > 102-lid.md",
    ]);
  });

  test.each(["Updated", "Last-Updated", "Related-Tickets", "Required-Version"])(
    "the field %s names no sibling",
    (name) => expect(linksOf(`${TOR_HEADER}${name}: 101\n${body("Tea.")}`, PROPOSALS)).toEqual([]),
  );

  test("a quantity ends a series", () => {
    expect(inProposal("See proposals 101 and 102 others.")).toEqual([
      "proposals 101 > 101-whistle.md",
    ]);
  });

  test("a path into a subfolder does not lead to the namesake here", () => {
    const source = TOR_HEADER + body("See old/101-whistle.txt for it.");
    expect(linksOf(source, [...PROPOSALS, "old"])).toEqual([]);
  });

  test.each(["`101-whistle.txt`", "``101-whistle.txt``", "`proposal 101`"])(
    "the author's %s stays code, in a paragraph",
    (typed) => {
      const source = TOR_HEADER + body(`We have said all of this in ${typed} and need no more.`);
      const { text } = convert(source, { style: "sphinx", siblings: PROPOSALS });
      expect(text).toContain(
        `\nWe have said all of this in \`\`${typed.replaceAll("`", "")}\`\` and`,
      );
    },
  );

  test("files that are named by another prefix are found by the document's own name", () => {
    const links = linksOf(TOR_HEADER + body("See proposal 101."), ["tea-101.txt"], "tea-110.txt");
    expect(links).toEqual(["proposal 101 > tea-101.md"]);
  });
});

describe("a PEP, an EEP or an RFC", () => {
  test.each([
    ["See PEP 8 for it.", ["PEP 8 > pep-0008.md"]],
    ["See PEP-20 for it.", ["PEP-20 > pep-0020.md"]],
    ["See EEP 12 and EEP 13.", ["EEP 12 > eep-0012.md"]],
    ["See PEPs 8 and 257.", ["PEPs 8 > pep-0008.md", "257 > https://peps.python.org/pep-0257/"]],
    ["See RFC 822 for it.", ["RFC 822 > https://www.rfc-editor.org/rfc/rfc822"]],
    ["See PEP 8 and 20 other texts.", ["PEP 8 > pep-0008.md"]],
    ["See Rust RFC 2094 for it.", []],
    ["Call it PEP 9999 for now.", []],
    ["The rfc822 module and the pep8 tool do it.", []],
    ["We like proposal 20 the best.", []],
  ])("%j", (sentence, links) => expect(inPep(sentence)).toEqual(links));

  test("an archive of its own RFCs does not link to the IETF's", () => {
    const source = `RFC: 3\nTitle: Spouts\n${body("See RFC 1 and RFC 2.")}`;
    expect(linksOf(source, ["rfc-0001.txt"])).toEqual(["RFC 1 > rfc-0001.md"]);
  });
});

describe("a mention of a section", () => {
  const CURVES = "#21-curved-spouts-curves";

  test.each([
    ["See section 2.1 for it.", `section 2.1 > ${CURVES}`],
    ["See §2 for it.", "§2 > #2-spouts"],
    ["See Appendix A for it.", "Appendix A > #appendix-a-sizes"],
    ["See [CURVES] for it.", `[CURVES] > ${CURVES}`],
    ["The manual is silent, but section 2 below says so.", "section 2 > #2-spouts"],
    ["As in KETTLE, section 2 below says so.", "section 2 > #2-spouts"],
    ["It is called TAP (section 2).", "section 2 > #2-spouts"],
    ['It is "hot." Section 2 says why.', "Section 2 > #2-spouts"],
    ["See section 2 of this proposal.", "section 2 > #2-spouts"],
  ])("%j is a link", (sentence, link) => expect(inProposal(sentence)).toEqual([link]));

  test.each([
    "See section 7 for it.",
    "See section 2 of lid-spec.txt for it.",
    "See section 2 in the Kettle Book.",
    "See lid-spec section 2 for it.",
    "See proposal 140, section 2.",
    "The manual says so in section 2.",
    "We amend lid-spec.txt.  In section 2 we add a line.",
    "See sections 2 and 2.1 of lid-spec.",
    "Section 7 and section 8 change, and so does section 2.",
    "We take the prime from rfc2409 section 2 as it is.",
    "See FIPS 186, section 2.",
    "The POSIX section 2 wording is odd.",
    "See Knuth section 2.",
    "See [TEA-DESIGN], section 2.",
    "See section 2 [Knuth].",
    'See "Tea for Two", section 2.',
    "See the Unicode report (section 2).",
    "See that document, section 2.",
    "Under the licence section 2 applies.",
    "Read the section 2 times.",
    "See [CURVES] in lid-spec.txt for it.",
  ])("%j is none", (sentence) => expect(inProposal(sentence)).toEqual([]));

  test("the number of one section is not the name of a text for the next", () => {
    expect(inProposal("See section 2, section 2.1 and the rest.")).toHaveLength(2);
  });

  test("under a title that names another text, a bare number is that text's", () => {
    expect(inProposal("Add a line to section 2.", "Changes to lid-spec.txt")).toEqual([]);
  });

  test("a number that two sections have leads to neither", () => {
    const source = `${TOR_HEADER + body("See section 2.")}\n2. Lids\n\n   A lid shuts.\n`;
    expect(linksOf(source, [])).toEqual([]);
  });
});

test("the label of a second note does not link to the first", () => {
  const notes = "\nReferences\n\n   [1] A Book of Tea\n\n   [1] Another Book\n";
  expect(linksOf(TOR_HEADER + body("See the book [1].") + notes, [])).toEqual(["[1] > #note-1"]);
});

describe("the title of a page", () => {
  const titleOf = (header, fileName) =>
    convert(`${header}\nAbstract\n\n    Tea.\n`, { style: "markdown", fileName }).text.split(
      "\n",
    )[0];

  test.each([
    ["PEP: 8\nTitle: Warm the\n    pot\n", undefined, "# PEP 8 – Warm the pot"],
    ["EEP: XXX\nTitle: Tea\n", undefined, "# EEP XXX – Tea"],
    ["PEP: 2xx\nTitle: Tea\nStatus: Draft\nType: Process\n", undefined, "# PEP 2xx – Tea"],
    ["PEP: 8\nStatus: Draft\n", undefined, "# PEP 8"],
    ["Filename: 099-tea.txt\nTitle: Tea\n", "other.txt", "# Proposal 99 – Tea"],
    ["Title: Tea\nStatus: Open\n", "114-tea.txt", "# Proposal 114 – Tea"],
    ["Title: Tea\nStatus: Open\n", "2020-05-tea.txt", "# Tea"],
    ["Title:\nStatus: Open\n", "tea.txt", "# tea"],
  ])("%j in %s", (header, fileName, title) => expect(titleOf(header, fileName)).toBe(title));
});

test("a space may follow the number in a sibling's name", () => {
  const source = `${PEP_HEADER}\nAbstract\n\n    The spout is as PEP 5 has it.\n`;
  const { text } = convert(source, { style: "markdown", siblings: ["pep-0005 tea.txt"] });
  expect(text).toContain("[PEP 5](pep-0005%20tea.md)");
});
