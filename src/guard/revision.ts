import type { Draft, Edit } from "../rst/draft.js";
import { countFaults } from "../rst/faults.js";
import { isProse } from "../rst/regions.js";

// The rules find URLs, names and labels by patterns. This file uses none of them, and walks the
// characters itself.

/** What markup is made of, and what may part a title from its address. An edit may drop these. */
const MAY_GO = "\\[]_`#<>\"',.:;()-";
const AFTER_ADDRESS = ".,;:!?'\"`_>";
const PARTNERS: Record<string, string | undefined> = { ")": "(", "]": "[" };
const SCHEME_END = "://";
/** A word that is taken out may still stand this near to an edit, in its paragraph. */
const REACH = 300;

/** Those who publish PEPs or RFCs, and the words of the paths to the documents themselves. */
const PUBLISHERS = new Map([
  ["pep", ["python.org", "python.sourceforge.net", "python.sf.net"]],
  ["rfc", ["ietf.org", "rfc-editor.org", "faqs.org", "isi.edu"]],
]);
const FOLDER_WORDS = ["dev", "peps", "rfc", "rfcs", "doc", "html", "info", "in", "notes", "files"];
const EXTENSIONS = ["", "htm", "html", "txt", "rst"];
/** From here on, Unicode has scripts whose letters have no case. */
const FIRST_EAST_ASIAN = 0x2e80;

const isDigit = (character: string): boolean => /^\d$/.test(character);
const isLetter = (character: string): boolean =>
  character.toLowerCase() !== character.toUpperCase() ||
  character.charCodeAt(0) >= FIRST_EAST_ASIAN;
const count = (text: string, character: string): number => text.split(character).length - 1;

/**
 * The runs of letters, the numbers without their leading zeros, and each other character but space.
 */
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
 * The address in a word, without its scheme and the sentence's marks. A bracket that it opens is
 * its own,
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

/**
 * Whether the address is the very page of a PEP or an RFC which the text names, with its anchor.
 */
function isNamed(address: string, kept: string[]): boolean {
  const [page = "", anchor] = address.split("#");
  const [host = "", ...path] = page.toLowerCase().split("/");
  const pieces = piecesOf(path.join("/")).filter((piece) => !"-/.".includes(piece));
  const at = pieces.findLastIndex((piece) => isDigit(piece.charAt(0)));
  if (at < 1) return false;
  const [series = "", number = "", ...ending] = pieces.slice(at - 1);
  const isPublisher = PUBLISHERS.get(series)?.some((name) => `.${host}`.endsWith(`.${name}`));
  const isInItsFolder = pieces.slice(0, at - 1).every((word) => FOLDER_WORDS.includes(word));
  if (!isPublisher || !isInItsFolder || !EXTENSIONS.includes(ending.join("."))) return false;
  const named = [number, ...(anchor === undefined ? [] : piecesOf(`#${anchor}`))].join(" ");
  return kept.includes(series) && ` ${kept.join(" ")} `.includes(` ${named} `);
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

/** What no revision may change: there are to be no more faults, and the same words in code. */
export interface Soundness {
  faults: number;
  code: string;
}

/**
 * What stands between pairs of double backticks, whether or not the reader took it for a literal.
 */
function inlineCodeOf({ regions }: Draft): string[] {
  return regions
    .filter((region) => isProse(region) || region.kind === "table")
    .flatMap(({ text }) =>
      text
        .split("``")
        .slice(0, -1)
        .filter((_, at) => at % 2 === 1),
    );
}

export function soundnessOf(draft: Draft): Soundness {
  const blocks = draft.regions.filter(({ kind }) => kind === "literal").map(({ text }) => text);
  const code = [...blocks, ...inlineCodeOf(draft)].join("\n").replace(/^ +/gm, "");
  return { faults: countFaults(draft), code };
}
