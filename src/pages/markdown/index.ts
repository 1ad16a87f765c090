import type { Block, List, Table, Title } from "../../document.js";
import { type Entry, fullTitle } from "../../publish/index-page/entry.js";
import {
  INDEX_MARK,
  indexRows,
  indexTitle,
  type LinkTo,
  NO_SPAN,
  paragraphWith,
  titleBlock,
} from "../../publish/index-page/listing.js";
import { fileAddress } from "../../write/markdown/heading-anchors.js";
import { writeMarkdown } from "../../write/markdown/index.js";
import type { PageFormat } from "../format.js";
import { headOf } from "./head.js";
import { anchorsOf, linksOf } from "./links.js";
import { shownOf } from "./shown.js";
import { literalLines } from "./tokens.js";

const MARKDOWN_INDEX = "index.md";
/** mdBook's table of contents. */
const SUMMARY = "SUMMARY.md";

const linkTo: LinkTo = ({ path }, text) => ({
  kind: "link",
  text,
  address: path.split("/").map(fileAddress).join("/"),
});

function tableOf(entries: Entry[]): Table {
  const rows = indexRows(entries, linkTo).map((cells) => ({
    cells: cells.map((cell) => [cell]),
    ...NO_SPAN,
  }));
  return { kind: "table", hasHead: true, rows, ...NO_SPAN };
}

function listOf(entries: Entry[]): List {
  const items = entries.map((entry) => ({
    marker: "-",
    tight: true,
    children: [paragraphWith(linkTo(entry, fullTitle(entry)))],
    ...NO_SPAN,
  }));
  return { kind: "list", items, ...NO_SPAN };
}

function pageText(title: Title, body: Block): string {
  const { lines } = writeMarkdown({ header: [], blocks: [title, body] });
  return `${lines.join("\n")}\n\n<!-- ${INDEX_MARK} -->\n`;
}

/** Its libraries are large, so the command line loads this file only for a run that needs it. */
export const MARKDOWN_PAGES: PageFormat = {
  suffix: ".md",
  indexNames: [MARKDOWN_INDEX, SUMMARY],
  builtNames: [],
  headOf,
  shownOf,
  linksOf,
  anchorsOf,
  literalLines,
  indexFiles: (entries) => [
    { name: MARKDOWN_INDEX, text: pageText(indexTitle(entries), tableOf(entries)) },
    { name: SUMMARY, text: pageText(titleBlock("Summary"), listOf(entries)) },
  ],
};
