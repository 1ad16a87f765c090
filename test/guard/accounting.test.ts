import fc from "fast-check";
import { expect, test } from "vitest";
import { accountFor } from "../../src/guard/accounting.js";
import { convert } from "../../src/index.js";
import { open } from "../../src/read/copies/mail.js";
import { read } from "../../src/read/index.js";
import { COPIES, mail, printed } from "../support/copies.js";
import { codes, HEADER, proposal } from "../support/samples.js";

const TEA = proposal("Tea is made like this.");
const PAGE = "    Fill the kettle to the mark, and wait.\n\n".repeat(8);
const STANZA = "Local Variables:\ncoding: latin-1\nEnd:\n";
const spread = (left, right) => left.padEnd(50) + right;
const asMail = (text) => mail("To: you@example.org", text);

/** Reads a text rightly, lets `fault` spoil the result, and gives the line that the guard refuses. */
function refusedLine(text, fault) {
  const opened = open(text);
  const source = read(opened, true, []);
  accountFor(opened, source);
  fault(source);
  try {
    accountFor(opened, source);
  } catch ({ diagnostic }) {
    expect(diagnostic.code).toBe("text-lost");
    return opened.text.split("\n")[diagnostic.line - 1].trim();
  }
  return "nothing was refused";
}

function take(source, isTaken) {
  const taken = source.body.filter(isTaken);
  source.body = source.body.filter((line) => !taken.includes(line));
  return taken;
}

const hideFrom = (start) => (source) => {
  const { number } = source.body.find(({ text }) => text.startsWith(start));
  source.endMatter.push(take(source, (line) => line.number >= number));
};
const hideEach = (pattern) => (source) =>
  source.endMatter.push(take(source, ({ text }) => pattern.test(text)));
const rewrite = (from, to) => (source) => {
  source.body = source.body.map((line) => ({ ...line, text: line.text.replace(from, to) }));
};

const RULE = "-".repeat(30);
const BELOW_RULE = `${TEA}\n${RULE}\n\nIt was discussed on a mailing list.\n\nAnyone may copy it.\n`;
const CREDITS = `${TEA}\n--\nAnn Example\n`;
const CONTENTS = `${TEA}\n${spread("Step", "Page 1")}\n\n${spread("Step", "Page 2")}\n\n${PAGE}`;

test.each([
  ["text below a rule", BELOW_RULE, hideFrom(RULE), RULE],
  ["the same in a mail", asMail(BELOW_RULE), hideFrom(RULE), RULE],
  ["credits, outside a mail", CREDITS, hideFrom("--"), "--"],
  ["notes below a mail's signature", asMail(`${CREDITS}\n[1] Guide\n`), hideFrom("--"), "--"],
  ["much below a mail's signature", asMail(`${CREDITS}\n${PAGE.repeat(4)}`), hideFrom("--"), "--"],
  ["the last words of a mail", asMail(TEA), hideFrom("Tea is"), "Tea is made like this."],
  ["a line amid a mail", asMail(`${CREDITS}\n${PAGE}`), hideEach(/^--/), "--"],
  ["a table of contents", CONTENTS, hideEach(/Page/), spread("Step", "Page 1")],
  ["a title at a form feed", `${TEA}\f\nUsage\n\n${PAGE}`, hideEach(/Usage/), "Usage"],
  [
    "a line that recurs at no break",
    `${TEA}\nNote\n\n${PAGE}Note\n\n${PAGE}`,
    hideEach(/Note/),
    "Note",
  ],
  ["text below the stanza", `${TEA}\n${STANZA}\nEnjoy.\n`, hideFrom("Enjoy"), "Enjoy."],
  [
    "a cover note, outside a mail",
    `Read this.\n\n${TEA}`,
    (source) => source.preamble.push(source.body.shift()),
    "Read this.",
  ],
  [
    "a mail's document, as cover text",
    asMail(TEA),
    (source) => source.preamble.push(source.body.shift()),
    "Abstract",
  ],
  [
    "text as part of the stanza",
    `${TEA}\n${STANZA}\nEnjoy.\n`,
    (source) => source.stanza.push(source.body.pop()),
    "Local Variables:",
  ],
])("the guard refuses to hide %s", (_, text, fault, line) => {
  expect(refusedLine(text, fault)).toBe(line);
});

const SIGNS = proposal("- 2 cups\n> 3 cups\nthe end");

test.each([
  ["a line is dropped", (source) => source.body.pop(), "the end"],
  ["a line is doubled", (source) => source.body.push(source.body.at(-1)), "the end"],
  ["lines change places", (source) => source.body.reverse(), "> 3 cups"],
  ["a field is dropped", (source) => source.headerLines.shift(), "PEP: 9100"],
  ["a minus sign is taken off", rewrite("- ", ""), "- 2 cups"],
  ["the author's own > is taken off", rewrite("> ", ""), "> 3 cups"],
  ["two words are joined", rewrite("the end", "theend"), "the end"],
])("the guard refuses a reading in which %s", (_, fault, line) => {
  expect(refusedLine(SIGNS, fault)).toBe(line);
});

test("the guard refuses to replace a Content-Type that says more than a type", () => {
  const field = "Content-Type: text/plain (for now)";
  const keepInHeader = (source) => source.headerLines.push(source.body.shift());
  expect(refusedLine(`${HEADER}${field}\n\nTea.\n`, keepInHeader)).toBe(field);
});

test("the guard refuses to take more quoting off one line than off the others", () => {
  expect(refusedLine(COPIES.quoted(SIGNS), rewrite("> ", ""))).toBe(">     > 3 cups");
});

test("the guard refuses nothing that the reader does", () => {
  const piece = fc.constantFrom(
    ...["\n", "\n", "\f\n", "--\n", "-- \n", "..\n", "Ann\n", "> so\n", ">\n", "[1] Guide\n"],
    ...[HEADER, PAGE, STANZA, `.. ${STANZA}`, `${RULE}\n`, "Ann wrote:\n", "\ufeff\xa0\n", "\x1a"],
    `${"_".repeat(47)}\nTea mailing list\ntea@example.org\n`,
    ...[1, 2, 3].map((page) => `\n${spread("Tea", `[Page ${page}]`)}\n`),
    ...[1, 2].map((page) => `\n${spread("Tea", `Page ${page}`)}\n\n`),
  );
  const form = fc.constantFrom(
    (text) => text,
    (text) => printed(text, 15),
    ...Object.values(COPIES),
  );
  const isAccepted = (pieces, inner, outer) =>
    !codes(convert(outer(inner(pieces.join(""))), { allowHeaderless: true })).includes("text-lost");
  fc.assert(fc.property(fc.array(piece, { maxLength: 14, size: "max" }), form, form, isAccepted), {
    seed: Number(process.env.PEP2RST_SEED ?? 1),
    numRuns: Number(process.env.PEP2RST_CASES ?? 300),
  });
});
