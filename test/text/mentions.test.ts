import { describe, expect, it } from "vitest";
import { documentAt, mentionFinder } from "../../src/text/mentions.js";

const found = (text: string, whole = text) =>
  mentionFinder(whole)(text).map(({ start, end }) => text.slice(start, end));

describe("a name of a PEP or an RFC", () => {
  it.each([
    ["See RFC 822 and PEP-0008.", ["RFC 822", "PEP-0008"]],
    ["The IETF RFC 822 form, as in RFC\n2822.", ["RFC 822", "RFC\n2822"]],
    ["Following RFC 822, it pours. Currently PEP 8 says so.", ["RFC 822", "PEP 8"]],
    ["Ann's PEP 8, in pre-PEP-7 days", ["PEP 8", "PEP-7"]],
    ["Kettles, Ann Oolong PEP 7, by Assam\nPEP 8", ["PEP 7", "PEP 8"]],
    ["PEP-8/PEP-257 and an RFC822-style head", ["PEP-8", "PEP-257", "RFC822"]],
    ["Unlike Rust, RFC 822 is old. It is not Rust. RFC 821 too.", ["RFC 822", "RFC 821"]],
    ["Rust RFC 2094 and PHP RFC 12 did this; so did PEP 8.", ["PEP 8"]],
  ])("is found in %j", (text, names) => expect(found(text)).toEqual(names));

  it.each([
    "Rust's RFC 2094",
    "the rust-lang RFC 2094",
    "as in Kettle RFC 7",
    "Teapot\nRFC-7",
    "OpenBrew RFC 7, RFC 8 and RFC 9",
    "RFC 2094 of Rust",
    "RFC 12 (PHP)",
    "the OpenBrew PEP 3",
    "doc/RFC-822.txt",
    "doc/RFC822",
    "RFC-822.txt",
    "RFC-822-notes.txt",
    "PEP8/index",
    "KDF-RFC5869",
    "PEP8@example.org",
  ])("is something else in %j", (text) => expect(found(text)).toEqual([]));

  it("stays another publisher's throughout the document", () => {
    expect(found("RFC 2094 and RFC 822", "See Rust RFC 2094.")).toEqual(["RFC 822"]);
  });
});

describe("an address", () => {
  it.each([
    ["https://rust-lang.github.io/rfcs/2094-kettles.html", ["RFC 822"]],
    ["https://github.com/rust-lang/rfcs/pull/2094", ["RFC 822"]],
    ["http://www.faqs.org/rfcs/rfc2094.html", ["RFC 2094", "RFC 822"]],
  ])("%s tells whose RFC it is", (address, names) =>
    expect(found("RFC 2094 and RFC 822", `See ${address} too.`)).toEqual(names),
  );

  it.each([
    ["https://www.rfc-editor.org/rfc/rfc2616.txt", "rfc", "2616", ""],
    ["https://datatracker.ietf.org/doc/html/rfc822#section-3", "rfc", "822", "#section-3"],
    ["http://www.faqs.org/rfcs/rfc0822.html", "rfc", "822", ""],
    ["http://www.python.org/dev/peps/pep-0008/", "pep", "8", ""],
  ])("%s shows its document", (address, series, number, anchor) =>
    expect(documentAt(address)).toEqual({ series, number, anchor }),
  );

  it.each([
    "https://www.rfc-editor.org/errata/rfc2616",
    "https://example.com/team/rfcs/rfc0042",
    "https://not-ietf.org/rfc/rfc822",
    "https://datatracker.ietf.org/ipr/rfc822",
    "https://example.com/peps/pep-0008/",
  ])("%s does not", (address) => expect(documentAt(address)).toBeUndefined());
});
