import {
  type Block,
  type Inline,
  type List,
  type Paragraph,
  prose,
  type Title,
} from "../../document.js";
import { isNumber } from "../../text/labels.js";
import { type Entry, fullTitle, titleOrName } from "./entry.js";

type Words = Extract<Inline, { text: string }>;

/** How a format links these words to a page. */
export type LinkTo = (entry: Entry, words: string) => Words;

/** An index is known for ours by this comment. */
export const INDEX_MARK = 'Written by "pep2rst index", which will replace any change made here.';

/** "Accepted (in part)", "Superseded by 8" and "Rejected." */
const REMARK_ON_STATUS = /(?<=\p{L})(?: ?[([,;].*| by .*|\.)$/u;
const COLLATOR = new Intl.Collator("en", { numeric: true });
/** What is made here has no source. */
export const NO_SPAN = { first: 1, last: 1 };

function byNumber(a: Entry, b: Entry): number {
  return (
    Number(isNumber(b.number)) - Number(isNumber(a.number)) ||
    Number(b.number !== "") - Number(a.number !== "") ||
    COLLATOR.compare(a.series, b.series) ||
    COLLATOR.compare(a.number, b.number) ||
    COLLATOR.compare(a.path, b.path)
  );
}

/** By series and number; then drafts, numbered "XXX"; then the other pages, by name. */
export function inOrder(entries: Entry[]): Entry[] {
  return entries.toSorted(byNumber);
}

/** The series of all the numbered pages, if they have only one. */
function onlySeries(entries: Entry[]): string | undefined {
  const [series, another] = new Set(entries.map((entry) => entry.series).filter(Boolean));
  return another === undefined ? series : undefined;
}

/** The series that the whole site can be named for: a few PEPs among specifications make none. */
function mainSeries(entries: Entry[]): string | undefined {
  const numbered = entries.filter(({ series }) => series !== "");
  return numbered.length * 2 >= entries.length ? onlySeries(entries) : undefined;
}

/** "PEPs", "Proposals" or "Documents". */
export function siteName(entries: Entry[]): string {
  return `${mainSeries(entries) ?? "Document"}s`;
}

export function titleBlock(text: string): Title {
  return { kind: "title", level: 0, prose: prose(text), ...NO_SPAN };
}

export function indexTitle(entries: Entry[]): Title {
  return titleBlock(`Index of ${siteName(entries)}`);
}

export function paragraphWith(inline: Words): Paragraph {
  return { kind: "paragraph", prose: { text: inline.text, inlines: [inline] }, ...NO_SPAN };
}

/** The heading row, and a row for each page. A column that is empty for all is left out. */
export function indexRows(entries: Entry[], linkTo: LinkTo): Paragraph[][] {
  const plain = (text: string): Paragraph => paragraphWith({ kind: "text", text });
  const isOneSeries = mainSeries(entries) !== undefined;
  const columns: Record<string, (entry: Entry) => Paragraph> = {
    Number: ({ series, number }) => plain(isOneSeries ? number : `${series} ${number}`.trim()),
    Title: (entry) => paragraphWith(linkTo(entry, titleOrName(entry))),
    Status: ({ status }) => plain(status),
    Author: ({ author }) => plain(author),
  };
  const used = Object.entries(columns).filter(([, cellOf]) =>
    entries.some((entry) => cellOf(entry).prose.text !== ""),
  );
  const rows = entries.map((entry) => used.map(([, cellOf]) => cellOf(entry)));
  return [used.map(([heading]) => plain(heading)), ...rows];
}

/** The pages of each status, in the order of the alphabet. "Open" and "open" are one. */
function byStatus(entries: Entry[]): { status: string; entries: Entry[] }[] {
  const groups = new Map<string, { status: string; entries: Entry[] }>();
  for (const entry of entries.filter(({ status }) => status !== "")) {
    const status = entry.status.replace(REMARK_ON_STATUS, "");
    const key = status.toLowerCase();
    const group = groups.get(key) ?? { status, entries: [] };
    group.entries.push(entry);
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => COLLATOR.compare(a.status, b.status));
}

/** A heading for each status, over a list of its pages. */
export function statusSections(entries: Entry[], linkTo: LinkTo): Block[] {
  return byStatus(entries).flatMap((group) => [
    { ...titleBlock(group.status), level: 1 },
    listOf(group.entries, linkTo),
  ]);
}

export function listOf(entries: Entry[], linkTo: LinkTo): List {
  const items = entries.map((entry) => ({
    marker: "-",
    tight: true,
    children: [paragraphWith(linkTo(entry, fullTitle(entry)))],
    ...NO_SPAN,
  }));
  return { kind: "list", items, ...NO_SPAN };
}
