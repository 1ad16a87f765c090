import { type Inline, type Prose, type Target, textOf } from "../../document.js";

/** A stretch of a passage's text that names something, and what it names. */
export interface Mention {
  start: number;
  end: number;
  target: Target;
}

/** Stands for text in which nothing is to be linked. */
export const MASK = "\0";
const ADDRESS = /\b(?:[a-z]{2,8}:\/\/|www\.|mailto:)[^\s<>"]+|(?<![\w.+-])[\w.+-]+@[\w.-]+/g;
const MAY_HAVE_ADDRESS = /:\/\/|www\.|@/;

/** The text of a passage as it shows, with its addresses masked. Mentions are placed in this. */
export function searchableText({ inlines }: Prose): string {
  const text = inlines.map(textOf).join("");
  if (!MAY_HAVE_ADDRESS.test(text)) return text;
  return text.replace(ADDRESS, (address) => MASK.repeat(address.length));
}

interface Placed {
  inline: Inline;
  start: number;
  end: number;
}

function place(inlines: Inline[]): Placed[] {
  let end = 0;
  return inlines.map((inline) => {
    const start = end;
    end += textOf(inline).length;
    return { inline, start, end };
  });
}

/** A link can take in plain text, and all of a name that was set as code, but no other markup. */
function fitsInLink({ inline, start, end }: Placed, mention: Mention): boolean {
  if (inline.kind === "text") return true;
  const isWithin = mention.start <= start && end <= mention.end;
  return inline.kind === "code" && isWithin && mention.target.kind !== "public";
}

/** Code gets back the quotes that its markup stood for. */
function typedText({ inline, start }: Placed, { start: from, end: to }: Mention): string {
  if (inline.kind === "code") return inline.typed ?? inline.text;
  return textOf(inline).slice(Math.max(from - start, 0), to - start);
}

function part({ inline, start, end }: Placed, from: number, to: number): Inline[] {
  if (to <= start || end <= from) return [];
  if (inline.kind !== "text") return [inline];
  return [{ kind: "text", text: inline.text.slice(Math.max(from - start, 0), to - start) }];
}

/** Makes links of the mentions. Of two that overlap, the one that starts first holds. */
export function link(prose: Prose, mentions: Mention[]): void {
  if (mentions.length === 0) return;
  const pieces = place(prose.inlines);
  const inlines: Inline[] = [];
  let next = 0;
  let reached = 0;
  /** The pieces from the point reached up to `end`. */
  const upTo = (end: number): Placed[] => {
    while ((pieces[next]?.end ?? Number.POSITIVE_INFINITY) <= reached) next++;
    let last = next;
    while ((pieces[last]?.start ?? end) < end) last++;
    return pieces.slice(next, last);
  };
  const copyUpTo = (end: number): void => {
    if (end <= reached) return;
    for (const piece of upTo(end)) inlines.push(...part(piece, reached, end));
  };
  for (const mention of mentions.toSorted((a, b) => a.start - b.start)) {
    if (mention.start < reached) continue;
    const covered = upTo(mention.end).filter(({ end }) => end > mention.start);
    if (!covered.every((piece) => fitsInLink(piece, mention))) continue;
    copyUpTo(mention.start);
    const text = covered.map((piece) => typedText(piece, mention)).join("");
    inlines.push({ kind: "reference", text, target: mention.target });
    reached = mention.end;
  }
  copyUpTo(pieces.at(-1)?.end ?? 0);
  prose.inlines = inlines;
}
