import Slugger from "github-slugger";
import { type Document, type Target, type Title, textOf } from "../../document.js";
import { labelKey } from "../../text/labels.js";
import { targetsIn } from "../targets.js";

const PEP_DIGITS = 4;
/** `encodeURIComponent` leaves brackets, which would end the address of a link. */
const ROUND_BRACKET = /[()]/g;
const NOT_IN_MKDOCS_SLUG = /[^\w\s-]/g;
const DASHES_AND_SPACE = /[-\s]+/g;

/** The address of a page's file, from a file beside it. */
export function fileAddress(fileName: string): string {
  return encodeURIComponent(fileName).replace(ROUND_BRACKET, (bracket) =>
    bracket === "(" ? "%28" : "%29",
  );
}

/** As Python-Markdown's `slugify`, for a heading. */
function mkDocsSlug(text: string): string {
  const kept = text.normalize("NFKD").replace(NOT_IN_MKDOCS_SLUG, "");
  return kept.trim().toLowerCase().replace(DASHES_AND_SPACE, "-");
}

/**
 * The anchors of one page. A link leads to a heading's own anchor where GitHub and MkDocs give it
 * the same. Any other heading that is linked to gets one of ours, and so does each cited note.
 */
export class Anchors {
  private readonly titles = new Map<Title, string>();
  private readonly written = new Map<Title, string>();
  private readonly notes = new Map<string, string>();

  constructor({ masthead, blocks }: Document) {
    const slugger = new Slugger();
    const targets = targetsIn(blocks);
    const inMkDocs = new Set<string>();
    const disputed = new Map<Title, string>();
    for (const title of [masthead?.title, ...blocks].filter((block) => block?.kind === "title")) {
      const text = title.prose.inlines.map(textOf).join("");
      const [own, other] = [slugger.slug(text), mkDocsSlug(text)];
      const isAgreed = own === other && own !== "" && !inMkDocs.has(other);
      inMkDocs.add(other);
      if (isAgreed) this.titles.set(title, own);
      else if (targets.titles.has(title)) disputed.set(title, other);
    }
    for (const [title, slug] of disputed)
      this.written.set(title, slugger.slug(`section ${slug}`.trim()));
    for (const key of targets.notes) this.notes.set(key, slugger.slug(`note ${key}`));
  }

  writtenFor(title: Title): string | undefined {
    return this.written.get(title);
  }

  ofNote(label: string): string | undefined {
    return this.notes.get(labelKey(label));
  }

  addressOf(target: Target): string {
    if (target.kind === "page") return fileAddress(`${target.name}.md`);
    if (target.kind === "section")
      return `#${this.titles.get(target.title) ?? this.written.get(target.title)}`;
    const number = String(target.number);
    return target.series === "pep"
      ? `https://peps.python.org/pep-${number.padStart(PEP_DIGITS, "0")}/`
      : `https://www.rfc-editor.org/rfc/rfc${number}`;
  }
}
