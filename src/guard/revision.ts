import type { Draft, Edit } from "../rst/draft.js";
import { labelKey } from "../text/labels.js";

// The rules find URLs, names and labels by patterns. This file uses none of them, and walks the characters itself.

/** What markup is made of, and what may part a title from its address. An edit may drop these. */
const MAY_GO = "\\[]_`#<>\"',.:;()-";
const AFTER_ADDRESS = ".,;:!?'\"`_>";
const PARTNERS: Record<string, string | undefined> = { ")": "(", "]": "[" };
const SCHEME_END = "://";
/** A word that is taken out may still stand this near to an edit, in its paragraph. */
const REACH = 300;

const isDigit = (character: string): boolean => character >= "0" && character <= "9";
const isLetter = (character: string): boolean =>
  character.toLowerCase() !== character.toUpperCase() || character > "\u2e7f";
const count = (text: string, character: string): number => text.split(character).length - 1;

/** The runs of letters, the numbers without their leading zeros, and each other character but space. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let open: ((character: string) => boolean) | undefined;
  for (const character of text.toLowerCase()) {
    if (open?.(character)) pieces.push(`${pieces.pop()}${character}`);
    else if (character.trim()) pieces.push(character);
    open = [isDigit, isLetter].find((isOfKind) => isOfKind(character));
  }
  return pieces.map((piece) => (isDigit(piece.charAt(0)) ? String(BigInt(piece)) : piece));
}

/**
 * The address in a word, without its scheme and the sentence's marks. A bracket that it opens is its own,
 * and so is all that stands between `<` and `>`.
 */
function addressIn(word: string): string | undefined {
  const scheme = word.indexOf(SCHEME_END);
  let start = scheme < 0 ? word.indexOf("@") : scheme + SCHEME_END.length;
  let end = word.length;
  if (start <= 0) return undefined;
  if (scheme < 0) while (start > 0 && !"<(:".includes(word.charAt(start - 1))) start--;
  const closer = word.indexOf(">", start);
  if (closer >= 0 && word.lastIndexOf("<", start) >= 0) return word.slice(start, closer);
  for (; end > start; end--) {
    const last = word.charAt(end - 1);
    const inner = word.slice(start, end);
    const opener = PARTNERS[last];
    if (opener ? count(inner, opener) >= count(inner, last) : !AFTER_ADDRESS.includes(last)) break;
  }
  return word.slice(start, end);
}

/** Whether the address is that of a PEP or an RFC which the text names, and its anchor too. */
function isNamed(address: string, kept: string[]): boolean {
  const [path = "", anchor] = address.split("#");
  const pieces = piecesOf(path).filter((piece) => !"-/.".includes(piece));
  const at = pieces.findLastIndex((piece) => isDigit(piece.charAt(0)));
  const [series = "", number = "", extension, more] = pieces.slice(at - 1);
  const isDocument =
    (series === "pep" || series === "rfc") &&
    more === undefined &&
    (extension?.length ?? 0) <= "html".length;
  const named = [number, ...(anchor === undefined ? [] : piecesOf(`#${anchor}`))].join(" ");
  return isDocument && kept.includes(series) && ` ${kept.join(" ")} `.includes(` ${named} `);
}

const isLabel = (word: string): boolean =>
  word.includes("[") && word.lastIndexOf("]") >= word.length - "]_)".length;

/** The text of an edit, with what stays of its paragraph on either side. */
function inContext(draft: Draft, { start, end, text }: Edit): string {
  const run = draft.proseAt(start);
  if (!run || end > run.offset + run.text.length) return text;
  const from = start - run.offset;
  const to = end - run.offset;
  return run.text.slice(Math.max(from - REACH, 0), from) + text + run.text.slice(to, to + REACH);
}

/** The characters that these edits take out, and that show nowhere in what they leave. */
export function lostBy(draft: Draft, edits: Edit[]): string {
  const counted = edits.filter(({ removes }) => removes !== "everything");
  const left = edits.map((edit) => inContext(draft, edit)).join(" ");
  const addresses = new Set(left.split(/\s|(?<=`)/).map(addressIn));
  const kept = piecesOf(left);
  const shown = new Set(kept);
  return counted
    .flatMap(({ start, end, removes }) =>
      draft.text
        .slice(start, end)
        .split(/\s+/)
        .flatMap((word) => {
          const address = addressIn(word);
          if (address !== undefined)
            return addresses.has(address) || isNamed(address, kept) ? [] : [address];
          if (removes === "words" || (removes === "label" && isLabel(word))) return [];
          return piecesOf(word).filter((piece) => !shown.has(piece) && !MAY_GO.includes(piece));
        }),
    )
    .join("");
}

function faultsOf(draft: Draft): number {
  const notes = new Set([
    ...draft.notes.map((note) => labelKey(note.label)),
    ...draft.autoNumbered().keys(),
  ]);
  let faults = draft.regions.filter((region) => region.kind === "fault").length;
  for (const { spans } of draft.prose)
    for (const { kind, inner } of spans)
      faults += Number(kind === "unclosed" || (kind === "citation" && !notes.has(labelKey(inner))));
  return faults;
}

/** What no revision may change: there are to be no more faults, and the same words in code. */
export interface Soundness {
  faults: number;
  code: string;
}

export function soundnessOf(draft: Draft): Soundness {
  const blocks = draft.regions
    .filter(({ kind }) => kind === "literal")
    .map(({ text }) => text.replace(/^ +/gm, ""));
  return { faults: faultsOf(draft), code: blocks.join("\n") };
}
