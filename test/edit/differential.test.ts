import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { draftOf, fix } from "../../src/edit/fix/index.js";
import { mixedDocument, plainDocuments } from "../support/constructs.js";
import { python } from "../support/docutils.js";
import { optional, root } from "../support/tools.js";

const corpus = optional("corpus");
const seed = Number(process.env.PEP2RST_SEED ?? 1);
const numRuns = Number(process.env.PEP2RST_CASES ?? 300);
const TIMEOUT = 900_000;

const folder = (name) => () =>
  readdirSync(join(corpus, name)).map((file) => [
    file,
    readFileSync(join(corpus, name, file), "utf8"),
  ]);
const unnamed = (texts) =>
  texts.map((text) => [text.slice(text.indexOf("=\n\n") + 3, text.indexOf("\nNotes\n")), text]);
const SETS = {
  "generated reST": () =>
    unnamed([...plainDocuments(), ...fc.sample(mixedDocument, { seed, numRuns })]),
  ...(corpus && { current: folder("current"), "pairs/merged": folder("pairs/merged") }),
};

function structures(texts) {
  const options = { input: JSON.stringify(texts), maxBuffer: 2 ** 30, encoding: "utf8" };
  return JSON.parse(execFileSync(python, ["-B", join(root, "test/support/structure.py")], options));
}

const words = (texts) =>
  texts
    .join(" ")
    .split(/\s+/)
    .filter((word) => word !== "" && word !== "::");
const ours = (draft, ...kinds) =>
  words(draft.regions.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => text));

/** Where two lists first differ, if they do. */
function difference(found, expected) {
  const at = expected.findIndex((item, index) => item !== found[index]);
  const from = Math.max((at < 0 ? expected.length : at) - 2, 0);
  return at < 0 && found.length === expected.length
    ? undefined
    : [found, expected].map((list) => list.slice(from, from + 7).join(" "));
}

/** The items of `wanted` that `found` has too few of. */
function missing(wanted, found) {
  const left = [...found];
  return wanted.filter((item) => !left.includes(item) || !left.splice(left.indexOf(item), 1));
}

/** A role goes where a link to its PEP or RFC did. */
const destination = (url) =>
  url
    .replace(
      /^[a-z]+:\/\/.*\b(pep|rfc)-?0*(\d+)(?:\.\w+)?\/?(?=#|$)/i,
      (_, series, number) => `${series.toLowerCase()}:${number}`,
    )
    .replace(/^https?:|(?<=^(?:pep|rfc):)0+(?=\d)/, "");

function expectNone(faults) {
  const found = faults.filter(([, fault]) => fault?.length).map((fault) => JSON.stringify(fault));
  const spread = Math.ceil(found.length / 20);
  expect(found.filter((_, index) => index % spread === 0)).toEqual([]);
}

describe.skipIf(!python).each(Object.keys(SETS))("%s", (set) => {
  let documents = [];
  beforeAll(() => {
    const named = SETS[set]();
    const read = structures(named.map(([, text]) => text));
    documents = named.map(([name, text], index) => ({ name, text, before: read[index] }));
  }, TIMEOUT);

  test.each([
    ["prose", "prose", ["paragraph", "term"]],
    ["title", "titles", ["title"]],
    ["literal", "blocks", ["literal"]],
  ])("our reader agrees with docutils on what is %s", (_, key, kinds) => {
    // Of faulty reST docutils drops or repeats some text.
    const sound = documents.filter(({ before }) =>
      before.warnings.every((warning) => /disabled|Duplicate/.test(warning)),
    );
    expect(sound.length / documents.length).toBeGreaterThan(0.85);
    expectNone(
      sound.map(({ name, text, before }) => [
        name,
        difference(ours(draftOf(text), ...kinds), words(before[key])),
      ]),
    );
  });

  test.each(["classic", "modern"])(
    "fix in the %s style does no harm, and then rests",
    { timeout: TIMEOUT },
    (style) => {
      const changed = documents
        .map((found) => ({ ...found, fixed: fix(found.text, style).text }))
        .filter(({ text, fixed }) => fixed !== text);
      const read = structures(changed.map(({ fixed }) => fixed));
      const harm = ({ before, fixed }, after) => [
        ...missing(after.warnings, before.warnings).map((warning) => `new warning: ${warning}`),
        ...missing(
          [...new Set(before.targets.map(destination))],
          after.targets.map(destination),
        ).map((url) => `lost: ${url}`),
        ...(difference(after.literals, before.literals) ?? []).map((text) => `literal: ${text}`),
        ...(style === "modern" && after.uncited > before.uncited
          ? ["a note is no longer cited"]
          : []),
        ...(difference(fix(fixed, style).text.split("\n"), fixed.split("\n")) ?? []).map(
          (text) => `second run: ${text}`,
        ),
      ];
      expectNone(changed.map((found, index) => [found.name, harm(found, read[index])]));
      if (set !== "current" || style === "modern") expect(changed.length).toBeGreaterThan(0);
    },
  );
});
