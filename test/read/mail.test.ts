import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { mail, multipart, shownPart } from "../support/copies.js";
import { codes, HEADER, proposal } from "../support/samples.js";
import { root } from "../support/tools.js";

const saved = (name) => readFileSync(join(root, "test/read/mail", `${name}.txt`));
const page = (source) => shownPart(convert(source, { allowHeaderless: true }).text);
const TEA = proposal("Tea is made like this.");

const demo = (word) => `PEP: 9001
Title: Demo
Author: Ann Lee <ann@example.org>
Status: Draft
Type: Process
Created: 05-Mar-2001

Abstract

    The ${word} proposal says a number of things that are worth saying
    at some length, so that it wraps.

Rationale

    The second section also has words, and these matter a great
    deal to the reader of the text.

Copyright

    This document has been placed in the public domain.
`;

test.each([
  ["base64-blank-line", "café"],
  ["base64-stray-mark", "café"],
  ["bom-and-quoted-printable", "Łukasz’s — 10 €"],
  ["digest", "café"],
  ["file-name-rfc2047", "café"],
  ["file-name-rfc2231", "café"],
  ["utf16be", "café"],
  ["utf7", "café"],
])("the mail %s gives the page of its document", (name, word) => {
  expect(page(saved(name))).toBe(page(demo(word)));
  expect(page(saved(name).toString())).toBe(page(demo(word)));
});

test("a mention of PGP leaves each hyphen alone", () => {
  const source = saved("mentions-pgp").toString();
  expect(page(source)).toBe(page(source.slice(source.indexOf("PEP: 9001"))));
});

const signed = (text) =>
  `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA1\n\n${text.replace(/^-/gm, "- -")}` +
  "-----BEGIN PGP SIGNATURE-----\n\nabcd\n-----END PGP SIGNATURE-----\n";

test("a signed document loses the escapes of PGP, and a signed example keeps them", () => {
  const listed = `${HEADER}\nThe steps are:\n\n- boil\n- pour\n\n`;
  expect(page(mail("To: you", `Here it is.\n\n${signed(listed)}`))).toBe(page(listed));
  const quoting = `${TEA}\n${signed("-1 cup\n")}\nThat is all.\n`;
  expect(page(mail("To: you", quoting))).toBe(page(quoting));
});

const encoded = saved("base64-blank-line").toString().replace("aXRp\n\n", "aXRp\n");

test.each([
  ["a rule", `${"_".repeat(47)}\nTea-talk mailing list\n`],
  ["a sentence", "\nSent from my kettle.\n"],
])("a plain footer below base64 is kept in a comment: %s", (_, footer) => {
  expect(page(encoded + footer)).toBe(page(demo("café")));
  expect(convert(encoded + footer).text).toContain(footer.trim().split("\n").at(-1));
});

test.each([
  ["a letter of base64 is lost", encoded.replace("dGF0", "dGF"), "not valid base64"],
  ["a mark replaces one", encoded.replace("dGF0", "dG?0"), "not valid base64"],
  ["a word stands amid them", encoded.replace("\nCgog", "\n[snip here]\nCgog"), "not valid base64"],
  ["the text is not encoded", mail("Content-Transfer-Encoding: base64", TEA), "not valid base64"],
  ["its encoding is unknown", mail("Content-Transfer-Encoding: x-uuencode", TEA), "x-uuencode"],
  [
    "its charset is unknown",
    Buffer.from(mail("Content-Type: text/plain; charset=tea", TEA)),
    '"tea"',
  ],
  ["its UTF-7 is broken", mail("Content-Type: text/plain; charset=utf-7", `${TEA}+A-`), "utf-7"],
  [
    "its boundary is wrong",
    multipart("mixed", `Content-Type: text/plain\n\n${TEA}`).replace('"=_cut"', "other"),
    "boundary",
  ],
])("a mail is refused if %s", (_, source, reason) => {
  expect(convert(source).diagnostics).toMatchObject([
    { code: "bad-encoding", message: expect.stringContaining(reason) },
  ]);
});

test("--encoding overrules a charset", () => {
  const source = mail("Content-Type: text/plain; charset=tea", proposal("We drink \xde\xc1\xca."));
  expect(convert(Buffer.from(source, "latin1"), { encoding: "koi8-r" }).text).toContain("чай");
});

test("UTF-8 under a label of Latin-1 is not garbled", () => {
  const type = "Content-Type: text/plain; charset=iso-8859-1";
  const relabelled = convert(Buffer.from(mail(type, demo("Łódź"))));
  expect(relabelled.text).toContain("The Łódź proposal");
  expect(codes(relabelled)).toContain("encoding-guessed");
  const edited = mail(`${type}\nContent-Transfer-Encoding: quoted-printable`, demo("Łódź caf=E9"));
  expect(page(Buffer.from(edited))).toBe(page(demo("Łódź café")));
});

test("nor are escapes of UTF-8 in a mail that was edited as Latin-1", () => {
  const edited = saved("digest").toString().replace("caf=C3=A9", "th\xe9 caf=C3=A9");
  expect(page(Buffer.from(edited, "latin1"))).toBe(page(demo("thé café")));
});

test("flowed lines are joined, and lose their stuffing", () => {
  const flowed = (options, body) =>
    page(mail(`Content-Type: text/plain; format=flowed${options}`, `${HEADER}\n${body}`));
  const expected = page(`${HEADER}\nFrom the teapot, pour.\n`);
  expect(flowed("", " From the \nteapot, \npour.\n")).toBe(expected);
  expect(flowed("; DelSp=Yes", " From the tea \npot,  \npour.\n")).toBe(expected);
});

const PICTURE = "Content-Type: image/png\nContent-Transfer-Encoding: base64\n\nnot even base64";
const MORE = "Usage\n\n    Pour it.\n";
const post = (text) => `\nFrom: bo@example.org\nSubject: tea\n\n${text}`;

test.each([
  ["the text below a picture", multipart("mixed", `\n${TEA}`, PICTURE, `\n${MORE}`)],
  [
    "a second attachment",
    multipart("mixed", `Content-Type: text/plain; name=more.txt\n\n${MORE}`, `\n${TEA}`),
  ],
  ["another post of a digest", multipart("digest", post(TEA), post(MORE))],
  ["a part with no blank line above it", multipart("mixed", `${TEA}\n${MORE}`)],
  [
    "a part with none below its header",
    multipart("mixed", `\n${TEA}`, `Content-Type: text/plain\n${MORE}`),
  ],
  ["a digest's part that is no mail", multipart("digest", `\n${TEA}\n${MORE}`)],
])("%s shows", (_, source) => {
  expect(page(source)).toBe(page(`${TEA}\n${MORE}`));
});

const QUOTED_PRINTABLE = "Content-Transfer-Encoding: quoted-printable";

test.each(["Set timeout=30 and log=debug if cups = 2.", "The café has width=80 and heat=95."])(
  "a mail that was saved decoded keeps %j",
  (sentence) => {
    const text = proposal(sentence);
    expect(page(mail(QUOTED_PRINTABLE, text))).toBe(page(text));
  },
);

test.each([
  ["Set heat=3D30 if cups = 2.", "Set heat=30 if cups = 2."],
  ["The caf=C3=A9 has cups = 2.", "The café has cups = 2."],
  ["The caf=C3=A9 has cups = 2 and wait=30.", "The café has cups = 2 and wait=30."],
  ["The ket=\ntle has cups = 2.", "The kettle has cups = 2."],
])("a careless encoder's %j is decoded", (sent, typed) => {
  const source = mail(QUOTED_PRINTABLE, TEA.replace("Tea is made like this.", sent));
  expect(page(source)).toBe(page(proposal(typed)));
});

test("a proposal that only the HTML alternative holds is not dropped in silence", () => {
  const source = multipart(
    "alternative",
    "Content-Type: text/plain\n\nPlease turn on HTML.",
    `Content-Type: text/html\n\n<pre>${TEA}</pre>`,
  );
  expect(codes(convert(source, { allowHeaderless: true }))).toContain("attachment");
});

test("a signed file that is no mail has its hyphens back, and its armour shows", () => {
  const opening = "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n";
  const closing = "\n-----BEGIN PGP SIGNATURE-----\nabcd\n-----END PGP SIGNATURE-----\n";
  const { text } = convert(`${opening}${TEA}\n- - fill it\n- - boil it\n${closing}`);
  expect(text).toContain("\n- fill it\n- boil it\n");
  expect(shownPart(text)).toContain("abcd");
});

test("a quotation at the top of a reply is not its title", () => {
  const source = mail("To: you@example.org", "Bo wrote:\n> Is it safe?\n\nIt is safe enough.\n");
  expect(page(source)).not.toMatch(/^=+$/m);
});

test.each(["comment-tight", "header-dot", "header-first-dot", "qp-trail", "ws-fold"])(
  "the mail %s gives the text that was sent",
  (name) => {
    const sent = "The café lid costs 5 units, and timeout=30 holds.";
    const clean = `Title: Kettle lids\nAuthor: Jörg Lee\nStatus: Open\n\n1. Overview\n\n   ${sent}\n\n2. Design\n\n   Last words here.\n`;
    expect(page(saved(name))).toBe(page(clean));
  },
);

test("a mail whose header cannot be read is refused, and not shown encoded", () => {
  const odd = `(odd) line\n${saved("header-dot")}`;
  expect(codes(convert(odd, { allowHeaderless: true }))).toEqual(["bad-encoding"]);
});
