import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { COPIES, mail, printed, shownPart } from "../support/copies.js";
import { python, render } from "../support/docutils.js";
import { codes, golden, HEADER, proposal } from "../support/samples.js";

const options = { allowHeaderless: true };
const TEA = proposal("Tea is made like this.");
const STANZA = "\n\f\nLocal Variables:\nmode: text\nEnd:\n";
const LIST_FOOTER = `${"_".repeat(47)}\nTea-talk mailing list\ntea-talk@example.org\n`;
const PAGE = "    Fill the kettle to the mark, and wait.\n\n".repeat(8);
const spread = (left, right) => left.padEnd(50) + right;
const wordsOf = (text) => text.match(/\p{L}+/gu) ?? [];
const asMail = (text) => mail("To: you@example.org", text);

/** The words of the comments, but for the stanza and a mail's header. */
function hiddenWords(source) {
  const { status, text } = convert(source, options);
  expect(status).toBe("converted");
  const comments = text.match(/^\.\.\n(?:(?: .*)?\n)*/gm) ?? [];
  const rest = comments
    .join("")
    .replace(/^ {2}(?:From tea@|Subject|MIME-|To:|Local V|mode:|End:).*/gm, "");
  return wordsOf(rest).join(" ");
}

const OWN_ENDINGS = {
  "a rule over a sentence about a list": `${"-".repeat(30)}\n\nThis was discussed on the kitchen mailing list in May.\n\nCopyright\n\nAnyone may copy these notes.\n`,
  "underscores over such a sentence": `${"_".repeat(47)}\nWrite to the kitchen mailing list, kitchen@example.org.\n`,
  "a rule over advice on unsubscribing": `${"-".repeat(30)}\nGuests may unsubscribe from tea.\n`,
  "notes below the credits": "--\nAnn Example\nMay 2020\n\n[1] http://example.org/pouring\n",
  "notes below a typed signature": "-- \nAnn Example\n\n[1] http://example.org/pouring\n",
  "a passage below the credits": "--\nAnn Example\n\nAnyone may copy these notes.\n",
  "a section below a list's footer": `${LIST_FOOTER}\nAppendix\n\n    Warm the pot.\n`,
  "text below a PGP signature":
    "-----BEGIN PGP SIGNATURE-----\nabcd\n-----END PGP SIGNATURE-----\n\nCheck it first.\n",
  "a section below the stanza": `${STANZA}\nAppendix\n\n    Warm the pot.\n`,
  "a routine's variables": "Local variables:\n    cups: how many\n    heat: how hot\n",
  "a routine's variables with an end": "Local variables:\ncups: how many\nheat: how hot\nEnd:\n",
  "a stanza that the text announces": `Put this at the end:\n\nLocal Variables:\nfill-column: 70\nEnd:\n`,
  "a stanza that is set off": `    Ours is below.\n\n        Local Variables:\n        fill-column: 70\n        End:\n`,
  "a list's footer that the text announces": `Each post ends like this:\n\n${LIST_FOOTER}`,
  "a patch that takes out a hyphen": "@@ -1,3 +1,2 @@\n pot\n--\n-cup\n+mug\n",
  "a patch that takes out a bullet": "@@ -1,3 +1,2 @@\n pot\n-- \n cup\n\nThat is all.\n",
  "a signed example":
    "-----BEGIN PGP SIGNED MESSAGE-----\n\nTea is ready.\n-----BEGIN PGP SIGNATURE-----\nabcd\n-----END PGP SIGNATURE-----\n",
  "a line like an archive's link": "Next message: the kettle's reply\n",
  "contents with pages": `${spread("Filling", "Page 1")}\n\n${spread("Pouring", "Page 2")}\n\nEnd\n`,
  "contents of numbered steps": `${spread("Step", "Page 1")}\n\n${spread("Step", "Page 2")}\n\nEnd\n`,
  "contents in brackets": `${spread("Filling", "[Page 1]")}\n${spread("Pouring", "[Page 2]")}\n`,
  "contents that end a page": `${spread("Filling", "Page 1")}\n\n${spread("Pouring", "Page 2")}\n\f\n\nFilling\n\n${PAGE}`,
  "titles that name their pages": `${spread("Filling", "Page 1")}\n\n${PAGE}${spread("Pouring", "Page 2")}\n\n${PAGE}`,
  "rows around a form feed": `${spread("Kettle", "two litres")}\n\f\n${spread("Pot", "one litre")}\n\n${PAGE}`,
};

test.each(Object.keys(OWN_ENDINGS))("%s stays on the page, in a mail too", (name) => {
  const source = `${TEA}\n${OWN_ENDINGS[name]}`;
  expect(hiddenWords(source)).toBe("");
  expect(hiddenWords(asMail(source))).toBe("");
});

const AROUND = {
  "credits below two hyphens": [`${TEA}\n--\nAnn Example\n`, "Ann Example"],
  "a signature": [`${TEA}\n-- \nAnn Example\n`, "Ann Example"],
  "a note above the header": [`Please read this.\n\n${TEA}`, "Please read this"],
  "a line below the stanza": [`${TEA}${STANZA}\nEnjoy it.\n`, "Enjoy it"],
  "a remark on quoted text": [`${COPIES.quoted(TEA)}\nQuite so.\n`, "Quite so"],
};

test.each(Object.keys(AROUND))("%s is hidden only in a mail", (name) => {
  const [source, words] = AROUND[name];
  expect(hiddenWords(source)).toBe("");
  expect(hiddenWords(asMail(source))).toBe(words);
});

test.each([
  ["a lone subject", "Subject: my draft\n\n"],
  ["the head of a memo", "From: Ann Example\nTo: The kitchen\nSubject: tea\n\n"],
  ["a tag in brackets", "[Draft] Warm pots\nAnn Example\n\n"],
])("%s does not make a file a mail", (_, top) => {
  expect(hiddenWords(`${top}${TEA}\n-- \nAnn\n`)).toBe("");
  expect(hiddenWords(`${top}Warm the pot first.\n`)).toBe("");
});

test.each([
  ["an archive's heading", "[Tea-talk] Pots\n\nAnn ann at example.org\nSat Feb 1 10:00:00 2003\n"],
  ["an archive's links", "Pots\n\n    Previous message: Cups\n    Next message: Lids\n"],
  ["Outlook's header", "From:\tAnn\nSent:\t1 February 2003 10:00\nSubject:\tPots\n"],
  ["a pasted header", "Forwarded:\n\nFrom: ann@example.org\nSubject: Pots\n"],
])("%s does", (_, top) => {
  const source = `${top}\nHere it is.\n\n${TEA}\n-- \nAnn\n`;
  expect(shownPart(convert(source).text)).toBe(shownPart(convert(TEA).text));
});

test("the links below an archived post are its footer", () => {
  const links =
    "    Previous message: Cups\n    Messages sorted by: [ date ] [ thread ]\n\nMore information about the Tea-talk mailing list\n";
  const source = `Pots\n\n    Next message: Lids\n\n${TEA}\n${links}`;
  expect(shownPart(convert(source).text)).toBe(shownPart(convert(TEA).text));
  expect(hiddenWords(`${TEA}\n${links}`)).toBe("");
});

test.each([
  ["a mail", asMail],
  ["a file with a list's footer", (text) => `${text}\n${LIST_FOOTER}`],
])("in %s, sections above the header are no cover text", (_, saved) => {
  const source = saved(`Kettles\n=======\n\nThey must whistle.\n\n${TEA}`);
  expect(hiddenWords(source)).toBe("");
  expect(convert(source).text).toContain("They must whistle.");
});

test("a line at one page break of many is the author's", () => {
  const row = spread("Kettle", "two litres");
  const footer = (page) => `${spread("Tea Group", `[Page ${page}]`)}\n\f\n`;
  const source = `${TEA}\n${footer(1)}${row}\n\n${PAGE}${footer(2)}${PAGE}${footer(3)}`;
  expect(hiddenWords(source)).toBe("Tea Group Page Tea Group Page Tea Group Page");
});

test("footers that count up part the pages, though the form feeds were lost", () => {
  const clean = `${TEA}\n${PAGE.repeat(4)}`;
  const { text } = convert(printed(clean, 20).replaceAll("\f", ""));
  expect(shownPart(text)).toBe(shownPart(convert(clean).text));
});

test.each([
  ["text/plain (until the pot is warm)", true],
  ["text/plain\n    Wait until the pot is warm.", true],
  ["text/plain;\n    charset=utf-8", false],
])("the Content-Type %j is replaced, and shows as text if it says more", (value, shows) => {
  const { text } = convert(TEA.replace("Created", `Content-Type: ${value}\nCreated`));
  expect(text).toContain("\nContent-Type: text/x-rst\nCreated");
  expect(text.includes("text/plain")).toBe(shows);
  expect(text.includes("pot is warm")).toBe(shows);
  expect(convert(text).status).toBe("skipped");
});

describe("a cover note", () => {
  const NOTES = {
    "DRAFT COPY": "DRAFT COPY",
    "Ann Example\nTeapot Works": "| Ann Example\n| Teapot Works",
    "Tea Notes\n=========\n\n---- cut here ----":
      "::\n\n    Tea Notes\n    =========\n\n    ---- cut here ----",
    "This draft was written for the kitchen, and has not yet been\ntried with pot.fill().":
      "This draft was written for the kitchen, and has not yet been\ntried with ``pot.fill()``.",
    "Warning: not final": "Warning: not final",
  };

  test.each(Object.keys(NOTES))("shows below the header, and a rerun skips it: %j", (note) => {
    const source = `${note}\n\n${TEA}`;
    const result = convert(source);
    expect(result.text).toMatch(/^PEP: 9100\n/);
    expect(result.text).toContain(`\n\n${NOTES[note]}\n\n\nAbstract\n`);
    expect(codes(result)).toEqual(["outside-text"]);
    for (const style of ["classic", "modern"])
      expect(convert(convert(source, { style }).text, { style }).status).toBe("skipped");
  });

  test.skipIf(!python)("is valid", () => {
    const pages = render(Object.keys(NOTES).map((note) => convert(`${note}\n\n${TEA}`).text));
    expect(pages.map(({ warnings }) => warnings).join("")).toBe("");
  });
});

describe("text with few blank lines", () => {
  const box = (edge) =>
    ["pot", "jug", "cups", "spoons", "sugar", "milk"]
      .flatMap((name) => [
        `${edge}|-----------|`,
        `${edge}|           |`,
        `${edge}| ${name.padEnd(10)}|`,
      ])
      .join("\n");

  test.each([
    ["a drawing in a comment", `/* tray layout\n${box(" * ")}\n */`],
    ["a bare drawing", box("")],
    ["a column of names", "Assam\nCeylon\nDarjeeling\n".repeat(6)],
  ])("is not damaged if it is %s", (_, display) => {
    const result = convert(`${HEADER}\nThe tray is laid out so.\n${display}\n${display}\n`);
    expect(codes(result)).not.toContain("layout-damaged");
  });

  test("keeps a drawing whole while its layout is repaired", () => {
    const drawing = "/* tray\n * +-----+\n * | pot |\n * +-----+\n */";
    const result = convert(golden("input/collapsed.txt").replace("Steps\n", `${drawing}\nSteps\n`));
    expect(codes(result)).toContain("layout-damaged");
    expect(result.text).toContain(`::\n\n${drawing.replace(/^/gm, "    ")}\n\n\nSteps\n`);
  });
});

test("a stanza below a form feed is the editor's, though the text ends in a colon", () => {
  const { text } = convert(`PEP: 1\nTitle: Tea\n\nAbstract\n\n    Still to do:\n\f\n${STANZA}`);
  expect(text).toContain("..\n  Local Variables:");
});
