import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { PAGE_SUFFIXES } from "../../text/file-names.js";
import { hasExtension } from "./paths.js";

const UP_TO_NUMBER = /^(\D*)\d/;

/** `pep-0001.txt` and `pep-0002.rst` of one folder are a series, as are `1-a.txt` and `2-b.txt`. */
function seriesOf(path: string): string | undefined {
  const prefix = UP_TO_NUMBER.exec(basename(path))?.[1];
  return prefix === undefined ? undefined : join(dirname(path), `${prefix.toLowerCase()}#`);
}

/** Tells whether a file is named like these proposals, or like the finished pages beside it. */
export function suspicion(proposals: string[]): (path: string) => boolean {
  const known = new Set(proposals.map(seriesOf));
  const listed = new Set<string>();
  return (path) => {
    const [series, folder] = [seriesOf(path), dirname(path)];
    if (series === undefined || hasExtension(path, PAGE_SUFFIXES)) return false;
    for (const name of listed.has(folder) ? [] : readdirSync(folder))
      if (hasExtension(name, PAGE_SUFFIXES)) known.add(seriesOf(join(folder, name)));
    listed.add(folder);
    return known.has(series);
  };
}
