import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { convert } from "../../src/index.js";
import { root } from "./tools.js";

export const HEADER =
  "PEP: 9100\nTitle: Tea\nAuthor: The Tea Group\nStatus: Draft\nType: Informational\nCreated: 01-Feb-2003\n";

export const golden = (name) => readFileSync(join(root, "golden", name), "utf8");

/** The classic cases at any depth, as "lists/checklist". A folder with a golden.json has another style. */
export function classicCases() {
  const files = readdirSync(join(root, "golden"), { recursive: true }).sort();
  const styled = files.filter((file) => basename(file) === "golden.json").map(dirname);
  return files
    .filter((file) => file.endsWith(".txt"))
    .filter((file) => !styled.some((folder) => file.startsWith(folder + sep)))
    .map((file) => file.slice(0, -".txt".length));
}

/** Where the source of a golden case is. */
export const sourceOfCase = (name) => join(root, "golden", `${name}.txt`);

/** A proposal with one section, whose body is given flush left. */
export const proposal = (body) => `${HEADER}\nAbstract\n\n${body.replace(/^(?=.)/gm, "    ")}\n`;

export const codes = ({ diagnostics }) => diagnostics.map((diagnostic) => diagnostic.code);

/** What the body of `proposal(body)` becomes. */
export const converted = (body, options = {}) =>
  convert(proposal(body), options)
    .text.split("========\n\n")
    .slice(1)
    .join("========\n\n")
    .trimEnd();

/** A short line over a paragraph, which could be a subtitle or not. */
export const DOUBTFUL =
  "The pot comes first, and we shall not say much more about it here.\n\nWarming up\n\nPour a little of the water in, and then pour it out again before\nthe leaves go in.";
