import { describe, expect, test } from "vitest";
import { differences, findings } from "../support/compare.js";
import { HEADER } from "../support/samples.js";

const WRAPPED_ROWS = `+--------------+-------------------+---------+
| Tea          | How to brew it    | Minutes |
+--------------+-------------------+---------+
| Green, from  | With water that   | 2       |
| the hills    | has cooled a bit  |         |
+--------------+-------------------+---------+
| Black        | Boiling           | 4       |
+--------------+-------------------+---------+
`;
const LINKED = "Read the Brewing Guide (http://example.org/brew) first.\n";
const CITED = "Read the Brewing Guide [1] first.\n\n[1] http://example.org/brew\n";
const CODE = "Pour it so:\n\n    if full:\n        pour(x - 1, *cups)\n    rest()\n";
const fenced = (code) => `Pour it so:\n\n\`\`\`python\n${code}\n\`\`\`\n`;

describe("what people write in reST makes no difference", () => {
  test.each([
    [
      "a code-block",
      CODE,
      "Pour it so:\n\n.. code-block:: python\n   :linenos:\n\n   if full:\n      pour(x - 1, *cups)\n   rest()\n",
    ],
    ["a lead-in for a sentence", "Pour it so.\n\n    pour()\n", "Pour it so::\n\n    pour()\n"],
    ["an admonition", "NOTE: The pot is hot.\n", ".. note:: The pot is hot.\n"],
    ["one with no word for it", "The pot is hot.\n", ".. warning::\n\n   The pot is hot.\n"],
    [
      "one with a title",
      "Safety first\nThe pot is hot.\n",
      ".. admonition:: Safety first\n\n   The pot is hot.\n",
    ],
    [
      "roles",
      "Call fill() as PEP-008 and RFC2822 say, with x^2 cups.\n",
      "Call :func:`~pot.fill` as :pep:`8` and :RFC:`2822` say, with :math:`x^2` cups.\n",
    ],
    ["an inline link", LINKED, "Read the `Brewing Guide <http://example.org/brew>`_ first.\n"],
    [
      "a named link",
      LINKED,
      "Read the `Brewing Guide`_ first.\n\n.. _Brewing guide: http://example.org/brew\n",
    ],
    [
      "an anonymous link",
      LINKED,
      "Read the `Brewing`__ Guide first.\n\n__ http://example.org/brew\n",
    ],
    ["a link for a note", CITED, "Read the `Brewing Guide <http://example.org/brew>`__ first.\n"],
    [
      "a note that numbers itself",
      CITED,
      "Read the Brewing Guide [#]_ first.\n\n.. [#] http://example.org/brew\n",
    ],
    ["a substitution", "Use Darjeeling.\n", "Use |tea|.\n\n.. |tea| replace:: Darjeeling\n"],
    [
      "other markers",
      "1) Boil\n2) 2 cups\n   o one each\n",
      "#. Boil\n#. 2 cups\n\n   * one each\n",
    ],
    [
      "terms",
      "lid -- keeps the heat in\nspout: pours\n",
      "lid\n   keeps the heat in\n\n:spout: pours\n",
    ],
    [
      "titles",
      "== Lids ==\n\nSpouts:\n.......\n",
      ".. contents::\n\n.. _lids:\n\n====\nLids\n====\n\n.. rubric:: Spouts\n",
    ],
    ["a grid table", WRAPPED_ROWS, WRAPPED_ROWS],
    [
      "a list table",
      WRAPPED_ROWS,
      ".. list-table::\n   :header-rows: 1\n\n   * - Tea\n     - How to brew it\n     - Minutes\n   * - Green, from the hills\n     - With water that has cooled a bit\n     - 2\n   * - Black\n     - Boiling\n     - 4\n",
    ],
    [
      "a CSV table",
      WRAPPED_ROWS,
      '.. csv-table::\n   :header: "Tea", "How to brew it", "Minutes"\n\n   "Green, from the hills", With water that has cooled a bit, 2\n   Black, Boiling, 4\n',
    ],
    [
      "wrapping",
      "A well-\nknown and ex-\npensive tea: http://example.org/br\newing\n",
      "A well-known and expensive tea: http://example.org/brewing\n",
    ],
    [
      "a note below code",
      "Run:\n\n    ls\n\nNote: be careful.\n",
      "Run::\n\n   ls\n\n.. note:: be careful.\n",
    ],
    [
      "code beside a label",
      "SYNTAX:  a.exit\n         b.exit\n",
      "SYNTAX::\n\n   a.exit\n   b.exit\n",
    ],
    ["output at the margin", "So:\n\n    ls\npot.c\n    rm x\n", "So::\n\n  ls\n  pot.c\n  rm x\n"],
    [
      "raised text",
      "The 1st has 2^16 of H2O.\n",
      "The 1\\ :sup:`st` has 2\\ :sup:`16` of H\\ :sub:`2`\\ O.\n",
    ],
    [
      "more roles",
      "In C:\\pot © use File -> Quit.\n",
      "In :file:`C:\\\\pot` |c| use :menuselection:`File --> Quit`.\n\n.. |c| unicode:: U+00A9 .. sign\n",
    ],
    [
      "sections that number themselves",
      "1. Lids\n\n1.1 Knobs\n",
      ".. sectnum::\n\nLids\n====\n\nKnobs\n-----\n",
    ],
    ["a printer's marks", "Tea -- or not...\n", "Tea — or not…\n"],
    ["quotes", "A ``good'' pot's `lid'.\n", "A “good” pot’s ``lid``.\n"],
  ])("%s", (_, source, page) => expect(findings(source, page)).toEqual([]));
});

describe("nor does what they write in Markdown", () => {
  test.each([
    ["a fence", CODE, fenced("if full:\n  pour(x - 1, *cups)\nrest()")],
    ["an alert", "Note: The pot is hot.\n", "> [!NOTE]\n> The pot is hot.\n"],
    ["MkDocs' admonition", "WARNING! The pot is hot.\n", "!!! warning\n    The pot is hot.\n"],
    [
      "a named link",
      LINKED,
      "Read the [Brewing Guide][g] first.\n\n[g]: http://example.org/brew\n",
    ],
    ["a footnote", "It steeps [1].\n\n[1] Ibid.\n", "It steeps[^steep].\n\n[^steep]: Ibid.\n"],
    [
      "a table",
      WRAPPED_ROWS,
      "Tea | How to brew it | Minutes\n-|-|-\nGreen, from the hills | With water<br>that has cooled a bit | 2\nBlack | Boiling | 4\n",
    ],
    ["HTML", "Use *one* 'cup' & go.\n", "<p>Use <em>one</em> <code>cup</code> &amp; go.</p>\n"],
    ["a formula", "So x_i grows:\n\n  y = x\n", "So $x_i$ grows:\n\n$$\ny = x\n$$\n"],
    ["terms", "lid -- a cover\n\n--fast    go fast\n", "lid\n: a cover\n\n- `--fast` — go fast\n"],
    [
      "lists in front matter",
      "Title: Tea\nAuthor: Ann, Bo\nRequires: 17, 23\n\nHot.\n",
      "---\ntitle: Tea\nauthor:\n  - Ann\n  - Bo\nrequires: [17, 23]\n---\nHot.\n",
    ],
    ["Chinese, wrapped anew", "先把水\n烧开。\n", "先把\n水烧开。\n"],
  ])("%s", (_, source, page) => expect(findings(source, page, "markdown")).toEqual([]));
});

describe("the header", () => {
  const source = `${HEADER}Version: $Revision$\n\nIt steeps.\n\nLocal Variables:\nmode: text\nEnd:\n`;
  const fields = (form) =>
    ["Status: Draft", "Author: The Tea Group", "Type: Informational", "Created: 01-Feb-2003"]
      .map((field) => form(...field.split(": ")))
      .join("\n");
  const inList = `# PEP 9100: Tea\n\n${fields((name, value) => `* **${name}**: ${value}`)}\n\nIt steeps.\n`;

  test.each([
    ["a list", inList],
    [
      "a table",
      `# PEP 9100 - Tea\n\n| | |\n|-|-|\n${fields((name, value) => `| ${name} | ${value} |`)}\n\nIt steeps.\n`,
    ],
    [
      "front matter",
      `---\npep: 9100\ntitle: "Tea"\n${fields((name, value) => `${name.toLowerCase()}: ${value}`)}\n---\n\n# Tea\n\nIt steeps.\n`,
    ],
    ["itself, with the stanza in view", `\`\`\`\n${source}\`\`\`\n`],
  ])("may be %s", (_, page) => expect(findings(source, page, "markdown")).toEqual([]));

  test.each([
    ["Draft", "Final", "reworded: [-Draft-] {+Final+}"],
    ["Draft", "Draft 2", "added: {+2+}"],
    ["Tea\n", "Coffee\n", "reworded: [-Title: Tea-] {+Coffee+}"],
    ["* **Type**: Informational\n", "", "dropped: [-Type: Informational-]"],
  ])("may not change %j to %j", (old, fresh, finding) => {
    expect(findings(source, inList.replace(old, fresh), "markdown")).toEqual([finding]);
  });

  test("may not change its number", () => {
    expect(findings(source, inList.replace("9100", "9101"), "markdown").join()).toContain("9101");
  });
});

describe("a reader would see", () => {
  test.each([
    ["a number", "Boil 2.5 litres.\n", "Boil 2.6 litres.\n", "reworded: [-2.5-] {+2.6+}"],
    ["a count that opens an item", "- 5 cups\n", "- cups\n", "dropped: [-5-]"],
    ["a minus in a cell", "a   -1\n", "a | 1\n-|-\n", "reworded: [--1-] {+1+}"],
    [
      "stars taken for emphasis",
      "It is a*b*c.\n",
      "It is a*b*c.\n",
      "reworded: [-a*b*c.-] {+abc.+}",
    ],
    [
      "a dunder in bold",
      "See __init__ here.\n",
      "See __init__ here.\n",
      "reworded: [-__init__-] {+init+}",
    ],
    ["a name taken for a tag", "Type <name> here.\n", "Type <name> here.\n", "dropped: [-<name>-]"],
    ["a lost backslash", "Write \\* here.\n", "Write \\* here.\n", "reworded: [-\\*-] {+*+}"],
    ["a lost quote", 'Set x = "a" now.\n', 'Set `x = "a` now.\n', 'reworded: [-"a"-] {+"a+}'],
    [
      "a sign in code",
      CODE,
      fenced("if full:\n  pour(x - 1, cups)\nrest()"),
      "reworded: [-*cups)-] {+cups)+}",
    ],
    [
      "a space in code",
      "Run rm /tmp/x now.\n",
      "Run `rm / tmp/x` now.\n",
      "reworded: [-rm /tmp/x-] {+rm / tmp/x+}",
    ],
    [
      "an indent in code",
      CODE,
      fenced("if full:\n  pour(x - 1, *cups)\n  rest()"),
      "reworded: [-*cups)↵    rest()-] {+*cups)↵  rest()+}",
    ],
    ["the minus of a patch", "So:\n\n    - old\n", "So:\n\n```\nold\n```\n", "dropped: [---]"],
    [
      "a stop above a title",
      "It is hot.\n\nLids\n",
      "It is hot\n\n# Lids\n",
      "reworded: [-hot.-] {+hot+}",
    ],
    [
      "joined commands",
      "    cd /tmp\n    rm x\n",
      "```\ncd /tmp rm x\n```\n",
      "reworded: [-/tmp↵rm-] {+/tmp rm+}",
    ],
    [
      "a value in the next cell",
      "| A | 1 |  | z |\n",
      "|A||1|z|\n|-|-|-|-|\n",
      "dropped: [-|-] [-| |-]",
    ],
    [
      "a number made a power",
      "It is 216 now.\n",
      "It is 2<sup>16</sup> now.\n",
      "reworded: [-216-] {+2^16+}",
    ],
    ["a minus made a bullet", "Let x = a - b here.\n", "Let x = a\n- b here.\n", "dropped: [---]"],
    [
      "a flag with a dash",
      "Use --fast now.\n",
      "Use –fast now.\n",
      "reworded: [---fast-] {+–fast+}",
    ],
    ["a lost tick", "[x] docs\n", "- docs\n", "dropped: [-[x]-]"],
    [
      "a picture from elsewhere",
      "Hot.\n",
      "Hot. ![](http://a.org/t.png)\n",
      "added: {+<http://a.org/t.png>+}",
    ],
    ["joined words", "You can\nnot.\n", "You cannot.\n", "reworded: [-can not.-] {+cannot.+}"],
    ["a comment", "Hot. Very hot.\n", "Hot. <!-- Very hot. -->\n", "dropped: [-Very hot.-]"],
    [
      "a new address",
      "Read the Guide.\n",
      "Read the [Guide](http://example.org/).\n",
      "reworded: [-Guide.-] {+Guide <http://example.org/>.+}",
    ],
    [
      "an address under its old words",
      "At http://a.org/x now.\n",
      "At [http://a.org/x](http://a.org/) now.\n",
      "added: {+<http://a.org/>+}",
    ],
    [
      "another admonition",
      "Warning: it is hot.\n",
      "> [!TIP]\n> it is hot.\n",
      "dropped: [-Warning:-]",
    ],
    [
      "two short items that swap",
      "- green tea\n- black\n",
      "- black\n- green tea\n",
      "moved: {+black+} green tea [-black-]",
    ],
  ])("%s", (_, source, page, finding) => {
    expect(findings(source, page, "markdown")).toEqual([finding]);
  });

  test.each([
    [
      "a named link that leads elsewhere",
      LINKED,
      "Read the `Brewing Guide`_ first.\n\n.. _Brewing Guide: http://example.org/brow\n",
    ],
    ["text for print only", "It is hot.\n", ".. only:: latex\n\n   It is hot.\n"],
    ["a backslash that a role swallows", "In C:\\pot.\n", "In :file:`C:\\pot`.\n"],
    ["a role for another RFC", "See RFC 822.\n", "See :rfc:`RFC 822 <823>`.\n"],
    [
      "links that swap",
      "A (http://a.org/) and B (http://b.org/).\n",
      "`A <http://b.org/>`_ and `B <http://a.org/>`_.\n",
    ],
    ["cells that swap", "green   2   4\n", "=====  =  =\ngreen  4  2\n=====  =  =\n"],
    ["a directive with one colon", "NOTE: It is hot.\n", ".. note: It is hot.\n"],
  ])("%s", (_, source, page) => expect(findings(source, page)).not.toEqual([]));
});

describe("a passage", () => {
  const [warm, boil, pour] = [
    "The pot is warmed first, with a little of the water.",
    "The water then boils for a full minute, and no more, since it\nwould go flat and spoil the taste of all that follows.",
    "The tea is poured last of all, through a strainer, into cups that\nhave been set out on the tray beforehand by the host.",
  ];
  const source = `${warm}\n\n${boil}\n\n${pour}\n`;

  test("that moves is one finding, with both lines, and shows what else changed in it", () => {
    const page = `${boil}\n\n${pour}\n\n${warm.replace("water", "milk").replace("a little", "some")}\n`;
    expect(differences(source, `${boil}\n\n${pour}\n\n${warm}\n`)).toEqual([
      {
        kind: "moved",
        sourceLine: 1,
        sourceEndLine: 1,
        pageLine: 7,
        pageEndLine: 7,
        parts: [{ in: "both", text: warm }],
      },
    ]);
    expect(findings(source, page).join()).toMatch(/moved: The pot.*milk/);
  });

  test("that is dropped is shown whole, though the next opens as it does", () => {
    expect(findings(source, `${warm}\n\n${pour}\n`)).toEqual([
      `dropped: [-${boil.replace("\n", " ")}-]`,
    ]);
  });

  test("is not shown of unrelated texts", () => {
    const other = "Bread wants flour, salt and yeast, and a long slow rise overnight. ".repeat(9);
    expect(differences(source, other)).toMatchObject([{ kind: "unrelated", parts: [] }]);
  });
});
