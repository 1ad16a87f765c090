// The links that the move of a page breaks, and that no rewriting of its file's name mends.
import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { PageLink } from "../../pages/format.js";
import { filesNamedIn } from "../../pages/rst/links.js";
import type { FormatName } from "../../read/converted.js";
import { DOCUMENT_SUFFIXES, stemOf } from "../../text/file-names.js";
import { pageNamed, partsOfAddress } from "./link-targets.js";
import { pageText } from "./own-pages.js";
import { pageFormat } from "./page-formats.js";
import { hasExtension, withSlashes } from "./paths.js";
import { readLimited } from "./read-file.js";
import { contentOf } from "./siblings.js";

export interface Move {
  /** The path that it had, and any by which other pages knew it. */
  oldPaths: string[];
  output: string;
  /** Where it is: in a dry run, it has not moved. */
  path: string;
  format: FormatName;
}

type Warning = [page: string, found: Diagnostic];

/** A page that is yet to be converted or renamed counts too. */
const exists = (stem: string): boolean =>
  [...DOCUMENT_SUFFIXES, ""].some((suffix) => existsSync(stem + suffix));

function warning(page: string, { address, line }: PageLink, target: string, from: string): Warning {
  const now = withSlashes(relative(dirname(from), target));
  return [
    page,
    diagnostic("broken-link", line, `the move breaks the link to "${address}"; make it "${now}"`),
  ];
}

async function ownLinks(move: Move, encoding: string | undefined): Promise<Warning[]> {
  const { oldPaths, output, path, format } = move;
  const [old = ""] = oldPaths;
  const text = pageText(readLimited(path), encoding);
  const links = (await pageFormat(format)).linksOf(text);
  const fileAt = (address: string, from: string): string | undefined => {
    const file = partsOfAddress(address)?.file;
    return file ? resolve(dirname(from), file) : undefined;
  };
  const broken = (among: PageLink[], targetOf: typeof fileAt): Warning[] =>
    among.flatMap((link) => {
      const [before, after] = [targetOf(link.address, old), targetOf(link.address, output)];
      const isBroken = before !== undefined && before !== after && exists(stemOf(before));
      return isBroken ? [warning(path, link, before, output)] : [];
    });
  if (format === "markdown") return broken(links, fileAt);
  return [...broken(links, pageNamed), ...broken(filesNamedIn(text), fileAt)];
}

/** `:doc:` and a toctree name a page with no suffix, which is too like any word to be rewritten. */
async function linksByName(
  move: Move,
  files: string[],
  encoding: string | undefined,
): Promise<Warning[]> {
  const { linksOf } = await pageFormat("rst");
  const now = stemOf(resolve(move.output));
  const old = move.oldPaths.map((path) => stemOf(resolve(path))).filter((stem) => stem !== now);
  const isRst = (path: string): boolean =>
    hasExtension(path, [".rst"]) ||
    (hasExtension(path, [".txt"]) && contentOf(path, { encoding, all: false }) === "rst");
  return files.filter(isRst).flatMap((page) => {
    try {
      return linksOf(pageText(readLimited(page), encoding))
        .filter(({ address }) => old.includes(pageNamed(address, page) ?? ""))
        .map((link) => warning(page, link, now, page));
    } catch {
      // What cannot be read is no page of the site.
      return [];
    }
  });
}

/** `files` are those that may link to the page. */
export async function brokenLinks(
  move: Move,
  files: string[],
  encoding: string | undefined,
): Promise<Warning[]> {
  return [...(await ownLinks(move, encoding)), ...(await linksByName(move, files, encoding))];
}
