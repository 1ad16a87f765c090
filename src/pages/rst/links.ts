import { isProse, type Region } from "../../rst/regions.js";
import { findSpans, unescaped } from "../../rst/spans.js";
import { lineCounter, type PageLabel, type PageLink } from "../format.js";
import { regionsOf } from "./regions.js";

/** The end of "words <target>". In a role the target may hold a ">". */
const EMBEDDED_TARGET = /(?<!\\)<((?:[^<\\]|\\.)*)>$/s;
const LABEL_TARGET = /^\.\. _([^:`]+):$/;
const TABLE_DIRECTIVE = /^\.\. +(?:list-table|csv-table|table) ?::/;
const TOCTREE = /^\.\. +toctree ?::/;
/** An option, a pattern, an address or another project's page; or a page that Sphinx makes. */
const NO_PAGE_OF_OURS = /[:*?[]|^(?:self|genindex|modindex|search|)$/;
/** What a directive takes in, the address of a target, and that of a link or a download. */
const FILE_IN_MARKUP =
  /^ *\.\. +(?:(?:image|figure|include|literalinclude) ?::|_[^:]+:) +(\S+)$|<([^<>\s]+)>`_|:download:`(?:[^`<]*<)?([^`<>]+)>?`/gm;
const SOURCE_SUFFIX = /\.(?:rst|md)$/;

const targetOf = (text: string): string => unescaped(EMBEDDED_TARGET.exec(text)?.[1] ?? text);

function holdsRoles(region: Region): boolean {
  return isProse(region) || region.kind === "table" || TABLE_DIRECTIVE.test(region.text);
}

/** A role that opens with "!" is no link. */
function docRoles({ text, line }: Region): PageLink[] {
  const lineAt = lineCounter(text, line + 1);
  return findSpans(text)
    .filter(({ role, inner }) => role === "doc" && !inner.startsWith("!"))
    .map(({ inner, start }) => ({ address: targetOf(inner), line: lineAt(start) }));
}

function toctreeEntries({ text, line }: Region): PageLink[] {
  const entries = text.split("\n").map((entry, at) => ({
    address: targetOf(entry.trim()).replace(SOURCE_SUFFIX, ""),
    line: line + at + 1,
  }));
  return entries.slice(1);
}

/** The labels that `:ref:` can name. Sphinx ignores their case. */
export function labelsOf(text: string): PageLabel[] {
  return regionsOf(text).flatMap(({ text: own, line }) => {
    const name = LABEL_TARGET.exec(own.trim())?.[1];
    return name === undefined ? [] : { name: name.toLowerCase(), line: line + 1 };
  });
}

/** The addresses by which a page names files, and not pages. Some may be on other sites. */
export function filesNamedIn(text: string): PageLink[] {
  const lineAt = lineCounter(text, 1);
  return [...text.matchAll(FILE_IN_MARKUP)].map(
    ({ index, 1: argument, 2: linked, 3: download = "" }) => ({
      address: argument ?? linked ?? download,
      line: lineAt(index),
    }),
  );
}

/** The pages that `:doc:` roles and toctrees name, with no suffix. */
export function linksOf(text: string): PageLink[] {
  const links = regionsOf(text).flatMap((region) => {
    if (TOCTREE.test(region.text)) return toctreeEntries(region);
    return holdsRoles(region) ? docRoles(region) : [];
  });
  return links.filter(({ address }) => !NO_PAGE_OF_OURS.test(address));
}
