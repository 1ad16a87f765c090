import { stemOf } from "../../text/file-names.js";
import { isNamedForTools, isReadme } from "./documents.js";
import type { Input } from "./inputs.js";
import { realOrPlain } from "./outputs.js";
import { isGeneratedIndex } from "./own-pages.js";
import { hasExtension, isNamedAsPage } from "./paths.js";

/** A source and its page, or either alone. */
export type Partners = { source: string; page?: string } | { source?: undefined; page: string };

/** Any other file is a source only if it has a page. */
function wantsPage({ path }: Input): boolean {
  return (hasExtension(path, [".txt"]) || isReadme(path)) && !isNamedForTools(path);
}

/** Of two files with one name in the two folders, which may be one folder. */
function isCopy(file: Input, other: Input | undefined): boolean {
  return other !== undefined && realOrPlain(file.path) !== realOrPlain(other.path);
}

/**
 * Pairs the files of two folders by their paths, less the suffix. `README.usb` goes with
 * `README.usb.rst`; and `a.txt` with an `a.txt` that was converted in place, if it has no other.
 */
export function partnersAmong(inSourceFolder: Input[], inPageFolder: Input[]): Partners[] {
  const sources = inSourceFolder.filter(({ path }) => !isNamedAsPage(path));
  const pages = inPageFolder.filter(({ path }) => isNamedAsPage(path) && !isGeneratedIndex(path));
  const pagesByStem = new Map<string, Input[]>();
  for (const page of pages) {
    const stem = stemOf(page.relative);
    pagesByStem.set(stem, [...(pagesByStem.get(stem) ?? []), page]);
  }
  const byName = new Map(inPageFolder.map((file) => [file.relative, file]));
  const pagesOf = (source: Input): Input[] => {
    const twin = wantsPage(source) ? byName.get(source.relative) : undefined;
    const inPlace = twin && isCopy(twin, source) ? [twin] : [];
    return pagesByStem.get(stemOf(source.relative)) ?? inPlace;
  };
  const paired = sources.flatMap((source): Partners[] => {
    const own = pagesOf(source).map((page) => ({ source: source.path, page: page.path }));
    return own.length === 0 && wantsPage(source) ? [{ source: source.path }] : own;
  });
  const stems = new Set(sources.map(({ relative }) => stemOf(relative)));
  const amongSources = new Map(inSourceFolder.map((file) => [file.relative, file]));
  // A page that was copied from the folder of sources was never plain text.
  const isAlone = (page: Input): boolean =>
    !stems.has(stemOf(page.relative)) && !isCopy(page, amongSources.get(page.relative));
  return paired.concat(pages.filter(isAlone).map(({ path }) => ({ page: path })));
}
