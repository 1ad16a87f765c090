import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { corpusPart, isFromClones, root } from "../../scripts/corpus-folder.js";

export { root };

const pythonWith = (name) =>
  ["/usr/bin/python3", "python3"].find(
    (python) => spawnSync(python, ["-c", `import ${name}`]).status === 0,
  );
const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const FINDERS = {
  docutils: () => pythonWith("docutils"),
  sphinx: () => pythonWith("sphinx"),
  chromium: () => onPath("chromium", "chromium-browser", "google-chrome"),
  corpus: () => corpusPart("."),
  "header verdicts": () => corpusPart("header-verdicts.jsonl"),
  "pasted copy": () => corpusPart("pasted"),
  "cmark-gfm": () => onPath("cmark-gfm"),
  pandoc: () => onPath("pandoc"),
  mkdocs: () => onPath("mkdocs"),
  mdbook: () => onPath("mdbook"),
  git: () => onPath("git"),
  patch: () => onPath("patch"),
  script: () => (process.platform === "linux" ? onPath("script") : undefined),
};

const DERIVED = ["header verdicts", "pasted copy"];

/** The path of an optional tool. Without it a notice is printed, or, with PEP2RST_NO_SKIP set, the tests fail. */
export function optional(name) {
  const found = FINDERS[name]();
  if (found) return found;
  const lack =
    name === "corpus"
      ? "the corpus is missing or incomplete (see docs/quality.md)"
      : `${name} is missing`;
  const mayLack = name === "mdbook" || (isFromClones && DERIVED.includes(name));
  if (process.env.PEP2RST_NO_SKIP && !mayLack)
    throw new Error(`${lack}, and tests may not be skipped here`);
  process.stderr.write(`NOTICE: ${lack}, so the tests that need it are skipped\n`);
  return undefined;
}
