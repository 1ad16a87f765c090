// The markup of plain text: what a source may have that its page need not show. Nothing here
// asks how `convert` read the source, since a person may well have read it better.
import { OPENING_ANGLE } from "../text/addresses.js";
import { LABEL } from "../text/labels.js";
import { TYPED_BULLET, TYPED_COUNT } from "../text/line-marks.js";
import { NOTE_OF_ADDRESS, type TypedAddresses } from "./addresses.js";
import { unspaced } from "./lined-text.js";
import type { Seam } from "./seam.js";
import { endsOfAddress, endsOfUnseenWords } from "./typed-unseen.js";

interface TypedMarkup {
  pattern: RegExp;
  /** Whether the markup of the page at this seam stands for it. */
  goesAt(seam: Seam, typed: RegExpExecArray, addresses: TypedAddresses): boolean;
}

const sticky = (source: string): RegExp => new RegExp(source, "myu");

export const RULE_MARK = "[-=~*_#^+|:\\u2500-\\u257f ]";
const AFTER_INDENT = "(?<=^ {0,200})";
/** After any other markers, as the second in "1. a) Boil it". */
const ITEM_START = "(?<=^(?: {0,200}\\S{1,4} ){0,2} {0,200})";
/** A person may also make an item of "2.1.", or of "#.". */
const ITEM_COUNT = `(?:\\d+(?:\\.\\d+)*|#|${TYPED_COUNT})`;
const STRESS = "(\\*{1,3}|_|/)";
const NO_WORD = "[^\\p{L}\\p{N}*_]";
const STRESSED = "[^\\s*_][^]{0,500}?";
const LONGEST_INDENT = 200;
export const QUOTES = "`´'\"‘’“”";

const outsideCode = (seam: Seam): boolean => !seam.isWithinCode;
const atEdge = (seam: Seam): boolean => seam.has("edge");
const atItem = (seam: Seam): boolean => seam.has("bullet", "number");
const atStress = (seam: Seam): boolean => seam.has("emphasis", "title");
const atLabel = (seam: Seam): boolean => seam.has("label", "link");

/** Quotes go only in pairs, from around all of the code. */
function quotesMayGo(seam: Seam, { input: source, index }: RegExpExecArray): boolean {
  if (!seam.has("code")) return seam.has("emphasis", "link");
  const { before, after } = seam.codeBeside();
  const reach = 2 * (before.length + after.length) + LONGEST_INDENT;
  const above = unspaced(source.slice(Math.max(index - reach, 0), index));
  const below = unspaced(source.slice(index + 1, index + reach));
  const isQuote = (character = ""): boolean => character !== "" && QUOTES.includes(character);
  const opens = (text: string): boolean => text.startsWith(after) && isQuote(text[after.length]);
  const closes = (text: string): boolean =>
    text.endsWith(before) && isQuote(text.at(-before.length - 1));
  // Either quote may be doubled, as in ``tea''.
  const isOpening = after !== "" && (opens(below) || opens(below.slice(1)));
  return isOpening || (before !== "" && (closes(above) || closes(above.slice(0, -1))));
}

/** Within a row, each bar opens a cell. So a value cannot slip into an empty one beside it. */
function barsMayGo(seam: Seam, { 0: bars, index, input: source }: RegExpExecArray): boolean {
  if (!atEdge(seam) || seam.has("literal")) return false;
  const isWithinRow = seam.has("cell") && !seam.has("row") && source[index + bars.length] !== "\n";
  return !isWithinRow || seam.count("cell") === unspaced(bars).length;
}

const OF_BLOCKS: TypedMarkup[] = [
  // A rule: "-----", "+----+----+", "* * *"; and "::", "```c" or "{{{" around code
  {
    pattern: sticky(`${AFTER_INDENT}(?:${RULE_MARK}{2,}|\`{3,}\\w*|\\{{3}|\\}{3})$`),
    goesAt: outsideCode,
  },
  // An underline of any other mark: "....."
  {
    pattern: sticky(`${AFTER_INDENT}([^\\p{L}\\p{N}\\s])\\1*$`),
    goesAt: (seam) => seam.has("title"),
  },
  // "== Lids ==", "## Lids" and "Lids."
  { pattern: sticky(`${AFTER_INDENT}[=#*]+`), goesAt: (seam) => seam.opens("title") },
  { pattern: sticky("(?:[=*]+|(?<= )#+|\\.)$"), goesAt: (seam) => seam.closes("title") },
  // "* Boil it". At the start of a literal block, the mark may be that of a patch
  {
    pattern: sticky(`${ITEM_START}(?:(?:${TYPED_BULLET}|[·–—]|\\*+|[-=]+>)(?!\\S)|>)`),
    goesAt: (seam) => atItem(seam) || (atEdge(seam) && !seam.opens("literal")),
  },
  // The same, in a column beside a term
  { pattern: sticky("(?<= {2})[-*](?= )"), goesAt: atItem },
  // "*Boil it", with no space
  { pattern: sticky(`${AFTER_INDENT}[-*•](?=\\p{Lu})`), goesAt: atItem },
  // "2.", "(b)" and "[3]"
  {
    pattern: sticky(`(?<!\\S)(?:\\(?${ITEM_COUNT}\\.?\\)|\\[\\d+\\]|${ITEM_COUNT}[.:/-](?!\\S))`),
    goesAt: atItem,
  },
  // "2 Boil it"
  {
    pattern: sticky(`${AFTER_INDENT}\\d+(?:\\.\\d+)*(?!\\S)`),
    goesAt: (seam) => seam.has("number"),
  },
  // The ">" of a mail that is quoted over several lines
  {
    pattern: sticky("(?<=^[> ]{0,200})>(?:(?<=^ *>.*\\n[> ]*)|(?=.*\\n *>))"),
    goesAt: outsideCode,
  },
  // "lid -- keeps the heat in" and "fill() -> a full pot"
  {
    pattern: sticky("(?<!^ {0,200})(?:(?<= )(?:[-–—]|-+>)|---?)(?!\\S)"),
    goesAt: (seam) => atEdge(seam) && !atItem(seam) && !seam.closes("literal"),
  },
  // "Boil it so:"
  { pattern: sticky(":"), goesAt: (seam) => atEdge(seam) && !seam.closes("literal") },
  // "Boil it so." becomes a lead-in
  { pattern: sticky("[.,]$"), goesAt: (seam) => seam.opens("literal") && seam.follows(":") },
  // The bars of a table
  { pattern: sticky("(?<![|│] {0,200})[|│](?: *[|│])*"), goesAt: barsMayGo },
  // The same, where a cell goes on in the next line
  { pattern: sticky("[|│](?:(?=\\n *[|│+])|(?<=^[ |│]{1,200}))"), goesAt: outsideCode },
  // ".. note::", in a source that is halfway to reST
  { pattern: sticky(`${AFTER_INDENT}\\.\\. (?:code(?:-block)?::)?`), goesAt: atEdge },
  // "**NOTE:**", around the word that an admonition stands for
  {
    pattern: sticky("[!*:]"),
    goesAt: (seam) =>
      atEdge(seam) && seam.has("unseen") && !seam.opens("literal") && !seam.has("link"),
  },
];

const OF_WORDS: TypedMarkup[] = [
  // "fill()", in quotes of any kind
  { pattern: sticky(`[${QUOTES}]`), goesAt: quotesMayGo },
  // "*very*" and "_very_"; but not "*args", "a*b*c" or "__init__"
  {
    pattern: sticky(`(?<=^|${NO_WORD})${STRESS}(?=${STRESSED}(?<=\\S)\\1(?:${NO_WORD}|$))`),
    goesAt: atStress,
  },
  {
    pattern: sticky(`${STRESS}(?=${NO_WORD}|$)(?<=(?:^|${NO_WORD})\\1${STRESSED}\\1)`),
    goesAt: atStress,
  },
  // "[1, 2]", "[1]:", "[#lids]", and the stop of a note typed as "1."
  { pattern: sticky("[[\\],#_:]|(?<=^ *\\d+)[.)]"), goesAt: atLabel },
  // The number of a note that now numbers itself
  { pattern: sticky("\\d+(?=[\\],])"), goesAt: (seam) => seam.has("label") && seam.has("unseen") },
  // "PEP-008", where a role shows "PEP 8"
  { pattern: sticky("(?<=PEP ?|RFC ?)(?:-0*|0+)"), goesAt: atLabel },
  // A citation, and its note, where a link has taken the place of both
  {
    pattern: sticky(`\\[(${LABEL})\\]_?`),
    goesAt: (seam, [, label = ""], addresses) =>
      seam.addressesNear().includes(addresses.ofNote(label) ?? ""),
  },
  {
    pattern: sticky(AFTER_INDENT + NOTE_OF_ADDRESS),
    goesAt: (seam, [, , address = ""]) => atEdge(seam) && seam.page.addresses.has(address),
  },
  // "<http://example.org/>"
  { pattern: sticky(`${OPENING_ANGLE}|>(?<=${OPENING_ANGLE}[^<>]{1,400}>)`), goesAt: outsideCode },
  // The hyphen of a word that is broken between lines
  { pattern: sticky("(?<=\\p{L})-(?=\\n *\\p{Ll})"), goesAt: (seam) => seam.space === "" },
];

const TYPED_MARKUP = [...OF_BLOCKS, ...OF_WORDS];

/** Where the source may go on, if what it has at `from` is markup that the page has at this seam. */
export function endsOfMarkup(
  source: string,
  from: number,
  seam: Seam,
  addresses: TypedAddresses,
): number[] {
  const ends: number[] = [];
  for (const { pattern, goesAt } of TYPED_MARKUP) {
    pattern.lastIndex = from;
    const typed = pattern.exec(source);
    if (typed && goesAt(seam, typed, addresses)) ends.push(from + typed[0].length);
  }
  if (seam.isWithinCode) return ends;
  return ends.concat(endsOfAddress(source, from, seam), endsOfUnseenWords(source, from, seam));
}
