import { type Inline, type Prose, type Target, textOf } from "../../document.js";
import { LOOSE_ADDRESS, mayHaveAddress } from "../../text/addresses.js";
import { matchAt } from "../../text/matches.js";

/** A stretch of a passage's text that names something, and what it names. */
export interface Mention {
  start: number;
  end: number;
  target: Target;
}

/** Stands for text in which nothing is to be linked. */
export const MASK = "\0";
const SPACES = /\s+/g;
/** What follows a number that counts or dates: "128 bits", "10,000", "2020-01-05". */
const AFTER_QUANTITY =
  /,000|-\d\d-\d\d\b|\s+(?:bit|byte|time|second|minute|hour|day|week|month|year|other)s\b/y;

/** Whether the number that ends at `end` is a quantity, and so names nothing. */
export function isQuantity(text: string, end: number): boolean {
  return matchAt(AFTER_QUANTITY, text, end) !== undefined;
}

/** The text of a passage as it shows, with its addresses masked. Mentions are placed in this. */
export function searchableText({ inlines }: Prose): string {
  const text = inlines.map(textOf).join("");
  if (!mayHaveAddress(text)) return text;
  return text.replace(LOOSE_ADDRESS, (address) => MASK.repeat(address.length));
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

const squeezed = (text: string): string => text.replace(SPACES, "");

/** What the author put between backticks. */
function backtickedIn({ text }: Prose): Set<string> {
  return new Set(text.split("`").slice(1, -1).map(squeezed));
}

/**
 * A link can take in plain text, and all of a name that we set as code. The author's own markup
 * stays, since the words of a link in reST can hold none.
 */
function fitsInLink(piece: Placed, mention: Mention, backticked: Set<string>): boolean {
  const { inline, start, end } = piece;
  if (inline.kind === "text") return true;
  if (inline.kind !== "code" || backticked.has(squeezed(inline.text))) return false;
  const isWithin = mention.start <= start && end <= mention.end;
  return isWithin && mention.target.kind !== "public";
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
  const backticked = backtickedIn(prose);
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
    if (!covered.every((piece) => fitsInLink(piece, mention, backticked))) continue;
    copyUpTo(mention.start);
    const text = covered.map((piece) => typedText(piece, mention)).join("");
    inlines.push({ kind: "reference", text, target: mention.target });
    reached = mention.end;
  }
  copyUpTo(pieces.at(-1)?.end ?? 0);
  prose.inlines = inlines;
}
