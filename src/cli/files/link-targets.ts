// Where on the disk a link of a page leads.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A scheme, or a path from a root that only the host knows. */
const OUTSIDE = /^(?:[a-z][a-z\d+.-]*:|\/)/i;
const PATH_AND_ANCHOR = /^([^?#]*)[^#]*#?(.*)$/s;

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Of an address within the site. `file` is empty for the page itself. */
export function partsOfAddress(address: string): { file: string; anchor: string } | undefined {
  if (OUTSIDE.test(address)) return undefined;
  const [, file = "", anchor = ""] = PATH_AND_ANCHOR.exec(address)?.map(percentDecoded) ?? [];
  return { file, anchor };
}

/** Sphinx's source folder: the nearest with a `conf.py`, within the repository. */
export function sphinxRoot(folder: string): string | undefined {
  if (existsSync(join(folder, "conf.py"))) return folder;
  const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
  return isTop ? undefined : sphinxRoot(dirname(folder));
}

/** The path, less its suffix, of the page that Sphinx knows by this name in the file `from`. */
export function pageNamed(name: string, from: string): string | undefined {
  const folder = resolve(dirname(from));
  const base = name.startsWith("/") ? sphinxRoot(folder) : folder;
  return base && join(base, name);
}
