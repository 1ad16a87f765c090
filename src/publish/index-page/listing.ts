import { type Inline, type Paragraph, prose, type Title } from "../../document.js";
import { isNumber } from "../../text/labels.js";
import { type Entry, titleOrName } from "./entry.js";

type Words = Extract<Inline, { text: string }>;

/** How a format links these words to a page. */
export type LinkTo = (entry: Entry, words: string) => Words;

/** An index is known for ours by this comment. */
export const INDEX_MARK = 'Written by "pep2rst index", which will replace any change made here.';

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
