import Slugger from "github-slugger";
import { type Document, type Target, type Title, textOf } from "../../document.js";
import { labelKey } from "../../text/labels.js";
import { targetsIn } from "../targets.js";

const PEP_DIGITS = 4;
/** `encodeURIComponent` leaves brackets, which would end the address of a link. */
const ROUND_BRACKET = /[()]/g;

/** The address of a page's file, from a file beside it. */
export function fileAddress(fileName: string): string {
  return encodeURIComponent(fileName).replace(ROUND_BRACKET, (bracket) =>
    bracket === "(" ? "%28" : "%29",
  );
}

/** The anchors of one page: those that GitHub gives its headings, and ours for its cited notes. */
export class Anchors {
  private readonly titles = new Map<Title, string>();
  private readonly notes = new Map<string, string>();

  constructor({ masthead, blocks }: Document) {
    const slugger = new Slugger();
    const titles = [masthead?.title, ...blocks].filter((block) => block?.kind === "title");
    for (const title of titles)
      this.titles.set(title, slugger.slug(title.prose.inlines.map(textOf).join("")));
    for (const key of targetsIn(blocks).notes) this.notes.set(key, slugger.slug(`note ${key}`));
  }

  ofNote(label: string): string | undefined {
    return this.notes.get(labelKey(label));
  }

  addressOf(target: Target): string {
    if (target.kind === "page") return fileAddress(`${target.name}.md`);
    if (target.kind === "section") return `#${this.titles.get(target.title)}`;
    const number = String(target.number);
    return target.series === "pep"
      ? `https://peps.python.org/pep-${number.padStart(PEP_DIGITS, "0")}/`
      : `https://www.rfc-editor.org/rfc/rfc${number}`;
  }
}
