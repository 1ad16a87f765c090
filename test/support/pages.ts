import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { python } from "./docutils.js";
import { optional, root } from "./tools.js";

export const canRenderMarkdown = python && optional("cmark-gfm");

/** What each page shows: see outline.py. A page is `{ rst }` or `{ markdown }`. */
export function outlines(pages) {
  const options = { input: JSON.stringify(pages), maxBuffer: 2 ** 30, encoding: "utf8" };
  return JSON.parse(execFileSync(python, ["-B", join(root, "test/support/outline.py")], options));
}

/** The first of `wanted` that does not stand in `found`, in their order. */
function firstMissing(wanted, found, matches = (a, b) => a === b) {
  let at = 0;
  return wanted.find((each) => {
    while (at < found.length && !matches(each, found[at])) at++;
    return at++ >= found.length;
  });
}

/** An item of Markdown may open with its letter, as text. */
const opensItem = (words, item) =>
  [0, 1].some((skipped) => words.every((word, at) => item[at + skipped] === word));

/** What a page of Markdown lacks of the classic page. */
export function lacking(classic, markdown) {
  const faults = {
    field: classic.fieldWords.find((word) => !markdown.words.includes(word)),
    word: firstMissing(classic.words, markdown.words),
    title: firstMissing(classic.titles, markdown.titles),
    item: firstMissing(classic.items, markdown.items, opensItem),
    literal: firstMissing(classic.literals, markdown.literals),
  };
  return Object.entries(faults).filter(([, missing]) => missing !== undefined);
}

/** The Tor proposals of the corpus, each by the name that its Filename field gives. */
export function torProposals(corpus) {
  const folder = join(corpus, "cousins/legacy");
  const sources = readdirSync(folder)
    .filter((name) => name.startsWith("tor-"))
    .map((name) => readFileSync(join(folder, name)));
  return Object.fromEntries(sources.map((bytes) => [/^Filename: *(\S+)/m.exec(bytes)[1], bytes]));
}
