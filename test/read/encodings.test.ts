import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { decodeAs } from "../../src/read/decode/encodings.js";
import { python, render } from "../support/docutils.js";
import { codes, proposal } from "../support/samples.js";

const saved = (words, encoding, coding) =>
  iconv.encode(
    `${proposal(`We say ${words} here.`)}${coding ? `\nLocal Variables:\ncoding: ${coding}\nEnd:\n` : ""}`,
    encoding,
  );

test.each([
  ["cp949", "cp949", "똠"],
  ["cyrillic-koi8", "koi8-r", "чай"],
  ["euc-japan-unix", "euc-jp", "緑茶"],
  ["latin-0", "iso-8859-15", "œuf à 2 €"],
  ["chinese-big5", "big5", "綠茶"],
  ["cp437", "cp437", "thé ½ ░"],
  ["cp850-dos", "cp850", "Ø"],
])("%s is read, by the stanza or by name", (coding, encoding, words) => {
  expect(convert(saved(words, encoding, coding)).text).toContain(`We say ${words} here.`);
  expect(convert(saved(words, encoding), { encoding: coding }).text).toContain(
    `We say ${words} here.`,
  );
});

test("every character of cp949 is read", () => {
  const all = Array.from({ length: 0xff00 }, (_, code) => String.fromCharCode(code + 0x80)).join(
    "",
  );
  const bytes = iconv.encode(all, "cp949");
  expect(decodeAs(bytes, "euc-kr")).toBe(iconv.decode(bytes, "cp949"));
});

test("ISO-2022-JP is read though it is valid UTF-8, with a notice if no stanza names it", () => {
  const [named, unnamed] = ["iso-2022-jp", undefined].map((coding) =>
    convert(saved("\x1b$BNPCc\x1b(B", "latin1", coding)),
  );
  expect([named.text, unnamed.text]).toEqual(
    Array(2).fill(expect.stringContaining("We say 緑茶 here.")),
  );
  expect([codes(named), codes(unnamed)]).toEqual([[], ["encoding-guessed"]]);
});

test.each([
  ["koi8-r", "Чайник сообщает температуру"],
  ["windows-1251", "Чайник сообщает температуру"],
  ["ibm866", "Чайник сообщает температуру"],
  ["windows-1253", "Το τσάι είναι ζεστό"],
  ["shift_jis", "これは緑茶についての提案です"],
  ["euc-jp", "これは緑茶についての提案です"],
  ["euc-kr", "이것은 차에 대한 제안입니다"],
  ["gbk", "这是一个关于茶的提案"],
  ["cp437", "┌────┐"],
])("undeclared %s is refused, and named first", (encoding, words) => {
  const message = expect.stringContaining(
    `try --encoding ${encoding} ("${words.split(" ")[0].slice(0, 12)}")`,
  );
  expect(convert(saved(words, encoding)).diagnostics).toMatchObject([
    { code: "bad-encoding", line: 10, message },
  ]);
});

test.each(["informação", "päättää", "“É” — oui…”", "«à»", "créée", "½° ±"])(
  "%s is still read as Windows-1252",
  (words) => {
    expect(convert(saved(words, "windows-1252")).text).toContain(words);
  },
);

test
  .skipIf(!python)
  .each(["☰☰☰", "\u{11f04}\u{11f05}\u{11f06}", "a\u0897\u0897", "\u{1fae9}\u{1fae9}"])(
  "a table and a title with %s are valid, whatever width docutils gives it",
  (sign) => {
    const table = `Sign      Name      Meaning\n----      ----      -------\n${sign}       sky       the heavens\nlake      ${sign}       joy`;
    const [page] = render([
      convert(`${proposal(table)}\nSigns like ${sign}\n\n    They are old.\n`).text,
    ]);
    expect(page.warnings).toBe("");
    expect(page.tags).toContain("table");
    expect(page.tags).not.toContain("block_quote");
    expect(page.shown).toContain(`${sign}\nsky\nthe heavens`);
  },
);

test("Emacs' first line names an encoding too, and other forms of ISO 2022 are refused", () => {
  expect(
    convert(Buffer.concat([Buffer.from("-*- coding: cp437 -*-\n"), saved("thé", "cp437")])).text,
  ).toContain("thé");
  expect(codes(convert(saved("\x1b$)C\x0eBw\x0f", "latin1")))).toEqual(["bad-encoding"]);
});
