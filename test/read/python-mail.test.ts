import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { open } from "../../src/read/copies/mail.js";
import { shownPart } from "../support/copies.js";
import { python } from "../support/docutils.js";
import { codes, proposal } from "../support/samples.js";
import { root } from "../support/tools.js";

const TEMPLATE = proposal(
  `We like WORDS, and say so in a line that is long enough for any encoder to cut it, WORDS.

- warm the pot
- set the timer:

      minutes =3D 4 + extra\t# WORDS

From then on, wait.`,
);

function writtenMails() {
  const script = join(root, "test/support/write_mails.py");
  return JSON.parse(execFileSync(python, ["-B", script], { input: TEMPLATE, encoding: "utf8" }));
}

const {
  charsets = [],
  attachments = [],
  nestings = [],
  pictures = [],
  unread = [],
} = python ? writtenMails() : {};
const bytesOf = ({ bytes }) => Buffer.from(bytes, "base64");

function documentOf(saved) {
  const { text, mail } = open(saved);
  const rows = text.split("\n").slice(mail.document.first - 1, mail.document.last);
  return `${rows.join("\n")}\n`;
}

describe.skipIf(!python)("a mail that Python's email package wrote", () => {
  test.each([...charsets, ...attachments, ...nestings])("is read as it reads it: $name", (mail) => {
    const bytes = bytesOf(mail);
    const text = bytes.toString("latin1");
    const forms = [bytes, Buffer.from(text.replaceAll("\n", "\r\n"), "latin1")];
    if (bytes.every((byte) => byte < 0x80))
      forms.push(text, Buffer.from(`\ufeff${text}`, "utf16le"));
    for (const saved of forms) expect(documentOf(saved)).toBe(mail.text);
    const result = convert(bytes);
    expect(shownPart(result.text)).toBe(shownPart(convert(mail.text).text));
    expect(codes(result)).not.toContain("encoding-guessed");
  });

  test.each(pictures)("has its picture named in a warning: $name", (mail) => {
    const message = `the attachment ${mail.name} is not plain text, and was left out`;
    expect(convert(bytesOf(mail)).diagnostics).toContainEqual(
      expect.objectContaining({ code: "attachment", message }),
    );
  });

  test.each(unread)("is refused in a charset that cannot be read: $name", (mail) => {
    expect(convert(bytesOf(mail)).diagnostics).toMatchObject([
      { code: "bad-encoding", message: expect.stringContaining(mail.name) },
    ]);
  });
});
