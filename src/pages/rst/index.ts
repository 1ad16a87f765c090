import type { Block, Paragraph } from "../../document.js";
import type { Entry } from "../../publish/index-page/entry.js";
import {
  INDEX_MARK,
  indexRows,
  indexTitle,
  type LinkTo,
  siteName,
  statusSections,
} from "../../publish/index-page/listing.js";
import { stemOf } from "../../text/file-names.js";
import { writeBlock } from "../../write/rst/blocks.js";
import { Page } from "../../write/rst/page.js";
import { SphinxLinks } from "../../write/rst/sphinx.js";
import { writeParagraph, writeTitle } from "../../write/rst/text.js";
import type { PageFormat } from "../format.js";
import { starterConfiguration } from "./conf-py.js";
import { headOf } from "./head.js";
import { labelsOf, linksOf } from "./links.js";
import { linesOfKind } from "./regions.js";
import { shownOf } from "./shown.js";

const RST_INDEX = "index.rst";
const BUILT_PAGES = ["genindex.rst", "search.rst"];
const TOCTREE_INDENT = "   ";
/** A toctree would take these for the index itself, or for an option. */
const MISREAD_START = /^self$|^[:\s]/;
/** It would take "a<b>" for a title and a name, and would drop a last space or suffix. */
const MISREAD_END = /(?:[>\s]|\.rst)$/;

const linkTo: LinkTo = ({ path }, text) => ({
  kind: "reference",
  text,
  target: { kind: "page", name: stemOf(path) },
});

function addDirective(opening: string, lines: string[], page: Page): void {
  page.skip();
  page.add(`.. ${opening}`, 1);
  for (const line of lines) page.add(line && TOCTREE_INDENT + line, 1);
}

/** In a list table, a new page adds its own lines and changes no others. */
function addTable(rows: Paragraph[][], page: Page): void {
  addDirective("list-table::", [":header-rows: 1", ":widths: auto", ""], page);
  for (const cells of rows) {
    page.hang(`${TOCTREE_INDENT}* `, () => {
      for (const cell of cells) page.hang("- ", () => writeParagraph(cell, {}, page));
    });
  }
}

function toctreeEntry({ path }: Entry): string {
  const stem = stemOf(path);
  const name = MISREAD_END.test(stem) ? path : stem;
  return MISREAD_START.test(stem) ? `./${name}` : name;
}

function addToctree(entries: Entry[], page: Page): void {
  if (entries.length === 0) return;
  const names = entries.map(toctreeEntry);
  addDirective("toctree::", [":hidden:", ":titlesonly:", "", ...names], page);
}

/** Sphinx warns of a page with no title in a toctree, and of one in none, unless it is included. */
function addUntitled(entries: Entry[], page: Page): void {
  if (entries.length === 0) return;
  page.skip();
  page.add(".. A toctree takes no page without a title. This keeps such pages in the site.", 1);
  for (const { path } of entries) addDirective(`include:: ./${path}`, [":end-line: 0"], page);
}

function addSections(blocks: Block[], page: Page): void {
  blocks.forEach((block, at) => {
    page.skip();
    if (block.kind === "title") writeTitle(block, block.level, page);
    else writeBlock(blocks, at, page);
  });
}

function indexText(entries: Entry[]): string {
  const page = new Page(new SphinxLinks(stemOf(RST_INDEX), []));
  const titled = entries.filter(({ hasHeading }) => hasHeading);
  const untitled = entries.filter(({ hasHeading }) => !hasHeading);
  page.add(`.. ${INDEX_MARK}`, 1);
  page.skip();
  writeTitle(indexTitle(entries), 0, page);
  addTable(indexRows(entries, linkTo), page);
  addToctree(titled, page);
  addUntitled(untitled, page);
  // Below a heading, the toctree would make all the pages a part of that section.
  addSections(statusSections(entries, linkTo), page);
  return `${page.lines.join("\n")}\n`;
}

export const RST_PAGES: PageFormat = {
  suffix: ".rst",
  indexNames: [RST_INDEX],
  faultOfPath: (path) =>
    BUILT_PAGES.includes(path)
      ? "Sphinx puts a page of its own in the place of this one"
      : undefined,
  headOf,
  shownOf,
  linksOf,
  labelsOf,
  literalLines: (text) => linesOfKind(text, "literal"),
  indexFiles: (entries, leftOut) => [
    { name: RST_INDEX, text: indexText(entries) },
    { name: "conf.py", text: starterConfiguration(siteName(entries), leftOut), isStarter: true },
  ],
};
