import type { Block, Table } from "../../document.js";
import type { Entry } from "../../publish/index-page/entry.js";
import {
  INDEX_MARK,
  indexRows,
  indexTitle,
  type LinkTo,
  listOf,
  NO_SPAN,
  paragraphWith,
  statusSections,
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

/** An address must encode these, and mdBook would not decode them. */
const MARK_OF_ADDRESS = /[#?%]/;

function faultOfPath(path: string): string | undefined {
  if (path === "print.md") return "mdBook keeps this name for a page of its own";
  return MARK_OF_ADDRESS.test(path) ? "mdBook cannot link to a name with #, ? or %" : undefined;
}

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

function pageText(blocks: Block[]): string {
  const { lines } = writeMarkdown({ header: [], blocks });
  return `${lines.join("\n")}\n\n<!-- ${INDEX_MARK} -->\n`;
}

function indexText(entries: Entry[]): string {
  return pageText([indexTitle(entries), tableOf(entries), ...statusSections(entries, linkTo)]);
}

/** mdBook takes a name as it stands, and builds only what is listed. The first is its front page. */
function summaryText(entries: Entry[]): string {
  const byName: LinkTo = (entry, text) =>
    MARK_OF_ADDRESS.test(entry.path)
      ? linkTo(entry, text)
      : { kind: "link", text, address: entry.path };
  const front = paragraphWith({
    kind: "link",
    text: indexTitle(entries).prose.text,
    address: MARKDOWN_INDEX,
  });
  return pageText([titleBlock("Summary"), front, listOf(entries, byName)]);
}

/** Its libraries are large, so the command line loads this file only for a run that needs it. */
export const MARKDOWN_PAGES: PageFormat = {
  suffix: ".md",
  indexNames: [MARKDOWN_INDEX, SUMMARY],
  faultOfPath,
  headOf,
  shownOf,
  linksOf,
  anchorsOf,
  literalLines,
  indexFiles: (entries) => [
    { name: MARKDOWN_INDEX, text: indexText(entries) },
    { name: SUMMARY, text: summaryText(entries) },
  ],
};
