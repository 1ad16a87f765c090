import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ASSETS, GENERATOR, type Site, signpostPage, sitePage } from "../../review/site.js";
import { assetPath } from "../files/assets.js";
import { withExtension } from "../files/paths.js";
import { readIfPresent } from "../files/read-file.js";
import { writeSafely } from "../files/write-file.js";
import { Failure } from "../report/failure.js";

export const INDEX = "index.html";
const UNSAFE_IN_NAME = /[^\p{L}\p{N}._-]+/gu;
const LONGEST_STEM = 60;

/** All pages lie in one folder, so their names are made distinct. */
export function pageNames(relatives: string[]): string[] {
  const taken = new Set([INDEX]);
  return relatives.map((relative) => {
    const stem = withExtension(relative, "").replace(UNSAFE_IN_NAME, "-").slice(-LONGEST_STEM);
    let name = `${stem}.html`;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}.html`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export function refuseForeignFiles(folder: string, pages: string[]): void {
  const isOurs = (name: string): boolean =>
    readIfPresent(join(folder, name))?.includes(GENERATOR) ?? true;
  const strayAssets = existsSync(join(folder, INDEX))
    ? []
    : Object.keys(ASSETS).filter((name) => existsSync(join(folder, name)));
  const [foreign] = [...[INDEX, ...pages].filter((name) => !isOurs(name)), ...strayAssets];
  if (foreign)
    throw new Failure(
      "output-exists",
      "this file is not part of a review; --force replaces it",
      join(folder, foreign),
    );
}

/** `pages` has a name for each of the site's documents. */
export function writeSite(folder: string, site: Site, pages: string[]): void {
  writeSafely(join(folder, INDEX), sitePage(site));
  for (const name of Object.keys(ASSETS))
    writeSafely(join(folder, name), readFileSync(assetPath(name)));
  for (const [at, { key }] of site.documents.entries())
    writeSafely(join(folder, pages[at] ?? INDEX), signpostPage(key));
}
