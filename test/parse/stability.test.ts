import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { walk } from "../../src/document.js";
import { measure } from "../../src/measure/index.js";
import { parse } from "../../src/parse/index.js";
import { kinshipOf } from "../../src/parse/runs.js";
import { open } from "../../src/read/copies/mail.js";
import { read } from "../../src/read/index.js";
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
const blocksOf = (body) => parse(measure(body), [], []);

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

/** The lines of the blocks that touch this one, and of their section's blocks that have the same shape. */
function runAround(body, blocks, number) {
  const { lines } = measure(body);
  const shapeOf = ({ first }) => {
    const at = lines.findIndex((line) => line.number === first);
    return kinshipOf(lines, at, lines[at])?.shape;
  };
  const above = Math.max(
    blocks.findLastIndex(({ first }) => first < number),
    0,
  );
  const touching = blocks.filter((block, index) =>
    block.first <= number ? index >= above : blocks[index - 1]?.first <= number || index === 0,
  );
  const shapes = new Set(touching.map(shapeOf).filter(Boolean));
  const isTop = ({ kind, level }) => kind === "title" && level === 1;
  const from = blocks.findLastIndex((block, index) => index <= above && isTop(block));
  const to = blocks.findIndex((block, index) => index > above + 1 && isTop(block));
  const section = blocks.slice(from + 1, to < 0 ? undefined : to);
  return [...touching, ...section.filter((block) => shapes.has(shapeOf(block)))];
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

  test("one odd line changes no block outside its own run", { timeout: TIMEOUT }, () => {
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
        const run = [
          ...runAround(body, before, odd.number),
          ...runAround(changedBody, after, odd.number),
        ];
        const isOutside = (number) =>
          !run.some(({ first, last }) => first <= number && number <= last);
        const kinds = kindsOf(after);
        const changed = [...kindsOf(before)].filter(
          (kind) => !kinds.has(kind) && isOutside(Number.parseFloat(kind)),
        );
        return changed.length > 0
          ? `${name}: "${text}" in column ${odd.indent} at ${odd.number} changed ${changed}`
          : [];
      });
    expect(spread).toEqual([]);
  });
});
