import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { walk } from "../../src/document.js";
import { convertTraced } from "../../src/pipeline.js";
import { isEnglishWord } from "../../src/text/english.js";
import { optional } from "../support/tools.js";

const corpus = optional("corpus");
const PUNCTUATION = /^[("']+|[)"'.,;:!?]+$/g;
const NAME = /^[A-Za-z_][\w.]+$/;

/** The literals of a document that are ours, and the words that it leaves plain. */
function wordsOf(path) {
  const trace = { runs: new Map() };
  convertTraced(readFileSync(path), { allowHeaderless: true }, trace);
  const marked = new Set();
  const plain = new Set();
  walk(trace.document?.blocks ?? [], ({ prose }) => {
    if (!prose) return;
    for (const { kind, text } of prose.inlines)
      if (kind === "code" && !prose.text.includes(`\`${text}\``)) marked.add(text);
    const shown = prose.inlines.map(({ kind, text }) => (kind === "text" ? text : "§")).join("");
    for (const word of shown.split(/\s+/)) plain.add(word.replace(PUNCTUATION, ""));
  });
  return { marked, plain };
}

test.skipIf(!corpus).each(["pairs", "history", "cousins", "specs", "drafts", "docs", "docs-pairs"])(
  "in %s, no name outside English is both marked and plain in one document",
  (part) => {
    const folder = join(corpus, part, "legacy");
    const documents = readdirSync(folder).map((file) => ({ file, ...wordsOf(join(folder, file)) }));
    const names = documents.flatMap(({ file, marked, plain }) =>
      [...marked]
        .filter((name) => NAME.test(name) && !isEnglishWord(name.toLowerCase()))
        .map((name) => ({ file, name, isAlsoPlain: plain.has(name) })),
    );
    expect(names.length).toBeGreaterThan(documents.length);
    expect(names.filter(({ isAlsoPlain }) => isAlsoPlain)).toEqual([]);
  },
  120_000,
);
