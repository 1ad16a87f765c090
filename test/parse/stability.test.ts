import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { walk } from "../../src/document.js";
import { measure } from "../../src/measure/index.js";
import { parse } from "../../src/parse/index.js";
import { open } from "../../src/read/copies/mail.js";
import { read } from "../../src/read/index.js";
import { weigh } from "../../src/weigh/index.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");
const seed = Number(process.env.PEP2RST_SEED ?? 1);
const numRuns = Number(process.env.PEP2RST_CASES ?? 400);
const TIMEOUT = 120_000 + numRuns * 100;
const ODD_LINES = [
  "# a stray comment",
  "x = brew(1);",
  "XXX check this",
  "???",
  "[99] a stray label",
  "* a stray item",
];

const documents = (corpus ? ["pairs", "history", "cousins"] : []).flatMap((folder) =>
  readdirSync(join(corpus, folder, "legacy")).map((name) => {
    const opened = open(readFileSync(join(corpus, folder, "legacy", name)));
    return { name, body: read(opened, false, []).body };
  }),
);
const blocksOf = (body) => parse(weigh(measure(body)), [], []);

/** Each block and item, as its first line and its kind. */
function kindsOf(blocks) {
  const kinds = new Set();
  walk(blocks, (block) => {
    for (const { first } of block.items ?? [block]) kinds.add(`${first} ${block.kind}`);
  });
  return kinds;
}

function shareChanged(restyle) {
  let [changed, all] = [0, 0];
  for (const { body } of documents) {
    const restyled = restyle(body);
    if (!restyled) continue;
    const [before, after] = [body, restyled].map((lines) => kindsOf(blocksOf(lines)));
    changed += [...before].filter((kind) => !after.has(kind)).length;
    all += before.size;
  }
  expect(all).toBeGreaterThan(5000);
  return changed / all;
}

// What an odd line may change is worked out from the source alone, with no help from the parser.

/** How a reader would say that a line is typed. A full line of prose has no look. */
const LOOKS = {
  item: /^(?:[-*+o]|--|___?|\(?\w{1,3}[.)]) /,
  note: /^(?:\.\. )?\[\S+\]/,
  label: /^.{0,50}:$/,
  entry: /^\S+(?: \S+){0,4}(?::| --?) /,
  headline: /^.{0,55}[^.:,]$/,
};
const lookOf = ({ text }) => Object.keys(LOOKS).find((look) => LOOKS[look].test(text));
const opensSection = (body, at) =>
  body[at].indent === 0 &&
  body[at].gap > 0 &&
  body[at + 1]?.indent > 0 &&
  !LOOKS.item.test(body[at].text);

/** The section around a line, in parts: each is a passage with all that is indented under it. */
function partsAround(body, at) {
  const from = Math.max(
    body.findLastIndex((_, index) => index < at && opensSection(body, index)),
    0,
  );
  const to = body.findIndex((_, index) => index > at && opensSection(body, index));
  const parts = [];
  for (const line of body.slice(from, to < 0 ? undefined : to)) {
    const head = parts.at(-1)?.[0];
    const isTitle = head?.indent === 0 && parts.length === 1;
    const opensPart = !head || (line.gap > 0 && (isTitle || line.indent <= head.indent + 1));
    if (opensPart) parts.push([line]);
    else parts.at(-1).push(line);
  }
  return parts;
}

/** The numbers of the lines in the parts that touch a new line before `at`, and those like them. */
function allowanceAt(body, at) {
  const parts = partsAround(body, at);
  const touching = parts.filter((part) => part.includes(body[at - 1]) || part.includes(body[at]));
  const looks = new Set(touching.map(([head]) => lookOf(head)).filter(Boolean));
  const alike = parts.filter(([head]) => looks.has(lookOf(head)));
  return new Set([...touching, ...alike].flat().map(({ number }) => number));
}

describe.skipIf(!corpus)("over the corpus", () => {
  test("a body indent of 3 for 4 changes the kind of under 1% of blocks", {
    timeout: TIMEOUT,
  }, () => {
    const outdent = (line) => ({
      ...line,
      indent: line.indent >= 4 ? line.indent - 1 : line.indent,
    });
    const hasIndentOf4 = (body) => measure(body).habits.bodyIndent === 4;
    expect(shareChanged((body) => hasIndentOf4(body) && body.map(outdent))).toBeLessThan(0.01);
  });

  test("stars for dashes as bullets change the kind of under 1% of blocks", {
    timeout: TIMEOUT,
  }, () => {
    const star = (line) => ({ ...line, text: line.text.replace(/^- /, "* ") });
    const hasDashes = (body) => body.some(({ text }) => text.startsWith("- "));
    expect(shareChanged((body) => hasDashes(body) && body.map(star))).toBeLessThan(0.01);
  });

  test("one odd line hardly ever changes a block but those beside it, and those typed like them", {
    timeout: TIMEOUT,
  }, () => {
    const document = fc.constantFrom(...documents.filter(({ body }) => body.length > 20));
    const insertions = fc.tuple(document, fc.nat(), fc.constantFrom(...ODD_LINES), fc.boolean());
    const spread = fc
      .sample(insertions, { numRuns, seed })
      .flatMap(([{ name, body }, place, text, isFlushLeft]) => {
        const at = 1 + (place % (body.length - 1));
        const odd = {
          number: body[at - 1].number + 0.5,
          indent: isFlushLeft ? 0 : body[at - 1].indent,
          text,
          gap: 0,
        };
        const changedBody = body.toSpliced(at, 0, odd);
        const [before, after] = [blocksOf(body), blocksOf(changedBody)];
        const allowed = allowanceAt(body, at);
        const kinds = kindsOf(after);
        const changed = [...kindsOf(before)].filter(
          (kind) => !kinds.has(kind) && !allowed.has(Number.parseFloat(kind)),
        );
        return changed.length > 0
          ? `${name}: "${text}" in column ${odd.indent} at ${odd.number} changed ${changed}`
          : [];
      });
    // Look-alikes pull on each other across a document, which may tip a block that was even.
    expect(spread.length, spread.join("\n")).toBeLessThanOrEqual(numRuns / 100);
  });
});
