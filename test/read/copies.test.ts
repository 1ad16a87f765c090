import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { COPIES, mail, multipart, printed, shownPart } from "../support/copies.js";
import { codes, golden, proposal } from "../support/samples.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");
const options = { allowHeaderless: true };
const page = (source) => shownPart(convert(source, options).text);
const example = golden("example.txt").replace("water has", "thé water has");

test.each(Object.keys(COPIES))("a copy that is %s gives the clean page, and a notice", (form) => {
  for (const clean of [example, golden("input/title-block.txt")]) {
    const copy = COPIES[form](clean);
    for (const saved of [copy, Buffer.from(copy), Buffer.from(copy.replaceAll("\n", "\r\n"))]) {
      expect(page(saved)).toBe(page(clean));
      expect(codes(convert(saved, options))).toContain("undone");
    }
  }
});

test.skipIf(!corpus)(
  "so does each form of real documents, and so do nearly all when they are printed",
  () => {
    const folder = join(corpus, "cousins/legacy");
    const forms = Object.values(COPIES);
    const cleans = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
    const pages = cleans.map(page);
    cleans.forEach((clean, at) => {
      expect(page(forms[at % forms.length](clean))).toBe(pages[at]);
    });
    expect(
      cleans.filter((clean, at) => page(printed(clean)) !== pages[at]).length,
    ).toBeLessThanOrEqual(4);
  },
);

test("all that came with the document is kept, in comments", () => {
  const reply = COPIES.quoted(example).replace("> Schedule", "Is this still so?\n\n> Schedule");
  const { text } = convert(
    multipart("mixed", `\nYou wrote:\n${reply}\n-- \nThe Biscuit Board`, "\nA second part."),
  );
  for (const aside of [
    "Subject: my draft",
    "You wrote:",
    "Is this still so?",
    "The Biscuit Board",
    "A second part.",
  ])
    expect(text).toContain(`\n  ${aside}\n`);
  expect(shownPart(text)).toBe(page(example));
});

test.each([
  ["mailbox", "an mbox of 2 messages", mail("To: you", `${example}\n`).repeat(2)],
  ["html-page", "no plain text", mail("Content-Type: text/html", "<p>Tea</p>")],
])("a mail is refused as %s", (code, reason, source) => {
  expect(convert(source).diagnostics).toMatchObject([
    { code, message: expect.stringContaining(reason) },
  ]);
});

test("a proposal that quotes mail, or has a form feed before a title, has nothing undone", () => {
  const quoting = `${proposal("> It is hot.\n".repeat(30))}\f\nRationale\n\n    It is.\n\n\f\nUsage\n\n    Pour it.\n`;
  expect(codes(convert(quoting))).not.toContain("undone");
  expect(convert(quoting).text).toContain("Rationale\n=========");
});

test.each([
  [
    "numbered titles after form feeds",
    "\f\nPhase 1\n\n    Boil.\n\n\f\nPhase 2\n\n    Pour.\n",
    "Phase 2\n=======",
  ],
  [
    "like code before form feeds",
    "\n        pour(1)\n\n\f\nUsage\n\n    Run:\n\n        pour(2)\n\n\f\nEnd\n",
    "pour(2)",
  ],
  ["a section below two hyphens", "\n--\nAppendix\n\n    The pot is warm.\n", "The pot is warm."],
  [
    "code that opens with them",
    "\n    The table is:\n\n--\n-- Teas\n--\nCREATE TABLE tea;\n",
    "CREATE TABLE",
  ],
  [
    "a title over words on a list",
    `\nFeedback\n${"_".repeat(30)}\nWrite to the mailing list.\n`,
    "Write to",
  ],
])("%s stay on the page", (_, ending, shown) => {
  expect(page(proposal("Tea is made like this.") + ending)).toContain(shown);
});

test("a header that a document only quotes does not take it over", () => {
  const quoting = `${golden("input/title-block.txt")}\n> PEP: 12\n> Title: Coffee\n> Status: Draft\n`;
  expect(page(quoting)).toContain("A Wire Protocol for Kettles");
});

test("numbered running headers part pages with no form feed", () => {
  const head = (number) =>
    `\n\n2003-02-01 10:00${" ".repeat(20)}tea.txt${" ".repeat(20)}Page ${number}\n\n\n`;
  expect(page(head(1) + example.replace("\n    thé water", `\n${head(2)}    thé water`))).toBe(
    page(example),
  );
});
