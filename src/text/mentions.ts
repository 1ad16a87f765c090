import { isCommonWord } from "./english.js";
import { eachMatch, matchAt } from "./matches.js";

/** One of Python's PEPs, or one of the IETF's RFCs. */
export interface NumberedDocument {
  series: "pep" | "rfc";
  /** Without leading zeros. */
  number: string;
  /** With its `#`, or empty. */
  anchor: string;
}

/** Where a text names such a document. */
export interface Mention extends NumberedDocument {
  start: number;
  end: number;
}

/** "PEP 8", "RFC-822", also across a line break. Whose document that is, it does not say. */
export const NUMBERED_NAME = /\b(PEP|RFC)(?:\s+|-|)0*(\d{1,5})(?!\w|[.-]\d)/g;

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/**
 * Projects that number RFCs of their own. They are known even in lower case, or after the number.
 */
const OTHER_PUBLISHERS = setOf(`rust rust-lang php perl raku npm yarn ember react vue svelte nix
  nixos gdal mapserver fuchsia tensorflow pytorch zeromq 0mq amaranth`);
/** Names that stand before the real thing: "IETF RFC 822", "Informational PEP 20". */
const OWN_NAMES = setOf(`ietf internet arpa arpanet standard standards track proposed draft
  informational experimental historic python cpython pypa meta mime http smtp`);
/** Words that have a capital only because they open a sentence, or stand in a title. */
const OPENERS = setOf(`a about according after again all also although an and any are as at because
  before between both but by can cf check compare consider consult despite did do does each either
  even every except finally follow for from given has hence here how however if implement in is
  like many most neither new no nor not note now of old on once only or original our per read
  recall reference see should since so some support than that the then therefore these this though
  through thus to under unless unlike until update use using was what when where whereas whether
  which while why will with within without yet`);

const WORD_BEFORE = /(?<=(?<![\w+#'’-])([\w+#-]{1,40})(['’]s)?\s+)/y;
const PUBLISHER_AFTER = /\s+(?:\(|(?:of|from)\s+(?:the\s+)?)([\w-]{1,40})/y;
/** "Ann Lee PEP 8", or the next entry of a list. */
const AFTER_PERSON_OR_BREAK = /(?<=\b[A-Z][a-z]{1,40} [A-Z][a-z]{1,40} |\n *| {2})/y;
const HAS_CAPITAL = /[A-Z]/;
const VERBAL_ENDING = /(?:ing|ed|ly|[^s]s)$/;
/** What joins the members of a series: "RFC 1, RFC 2 and RFC 3". */
const BETWEEN_MENTIONS = /^(?:\s*[,/&]\s*|,?\s+(?:and|or)\s+)$/;
/** `doc/RFC-822`, `KDF-RFC5869`; but not "pre-PEP-8" or "PEP-8/PEP-257". */
const NAME_GOES_BEFORE = /(?<=(?<!(?:PEP|RFC)[\s-]?\d+)\/|\w[.\\@]|[A-Z\d]-)(?:PEP|RFC)\S/y;
/** `RFC-822.txt`, `RFC822/index`, `PEP8@example.org`, `RFC-822-notes.txt`. */
const NAME_GOES_ON = /(?:-[\w-]{1,40})?(?:\.[a-z]|@\w)|(?<!\s\d+)\/(?!PEP|RFC|\d)/y;

/** What leads to a folder of RFCs, and the number in it: `://rust-lang.org/rfcs/pull/2094`. */
const RFC_FOLDER = /:\/\/([\w./-]{1,80}?)\/rfcs?\/[a-z/-]{0,40}0*(\d{1,5})\b/gi;

/** Whether the word before the name is that of another publisher: "Rust RFC 2094". */
function followsPublisher(text: string, { series, start }: Mention): boolean {
  WORD_BEFORE.lastIndex = start;
  const [, word = "", possessive] = WORD_BEFORE.exec(text) ?? [];
  const key = word.toLowerCase();
  if (series === "rfc" && OTHER_PUBLISHERS.has(key)) return true;
  if (!HAS_CAPITAL.test(word) || OWN_NAMES.has(key) || OPENERS.has(key)) return false;
  if (series === "pep") {
    // Hardly anyone else has PEPs, so "Ann's PEP 8" and "Accept PEP 8" are Python's.
    const isName = !possessive && !isCommonWord(word) && !VERBAL_ENDING.test(word);
    return isName && matchAt(AFTER_PERSON_OR_BREAK, text, start) === undefined;
  }
  return !(isCommonWord(word) && VERBAL_ENDING.test(word));
}

/** "RFC 2094 of Rust", "RFC 12 (PHP)". */
function precedesPublisher(text: string, { series, end }: Mention): boolean {
  PUBLISHER_AFTER.lastIndex = end;
  const word = PUBLISHER_AFTER.exec(text)?.[1] ?? "";
  return series === "rfc" && OTHER_PUBLISHERS.has(word.toLowerCase());
}

function isPartOfName(text: string, { start, end }: Mention): boolean {
  return !!matchAt(NAME_GOES_BEFORE, text, start) || !!matchAt(NAME_GOES_ON, text, end);
}

/** The RFCs that the addresses of a text place with another publisher. */
function foreignByAddress(text: string): string[] {
  return [...text.matchAll(RFC_FOLDER)].flatMap(([, home = "", number = ""]) => {
    const names = home.toLowerCase().split(/\W/);
    const isForeign = names.some((name) => OTHER_PUBLISHERS.has(name));
    return isForeign ? keyOf({ series: "rfc", number, anchor: "" }) : [];
  });
}

const keyOf = ({ series, number }: NumberedDocument): string => series + number;

/** The names in a text, parted by whether it gives them to another publisher. */
function sortNames(text: string): { own: Mention[]; foreign: Mention[] } {
  const own: Mention[] = [];
  const foreign: Mention[] = [];
  eachMatch(NUMBERED_NAME, text, ({ 0: whole, 1: name, 2: number = "", index: start }) => {
    const series = name === "PEP" ? "pep" : "rfc";
    const mention: Mention = { series, number, anchor: "", start, end: start + whole.length };
    if (isPartOfName(text, mention)) return;
    const last = foreign.at(-1);
    const continuesSeries =
      last?.series === series && BETWEEN_MENTIONS.test(text.slice(last.end, start));
    const isForeign =
      continuesSeries || followsPublisher(text, mention) || precedesPublisher(text, mention);
    (isForeign ? foreign : own).push(mention);
  });
  return { own, foreign };
}

/**
 * Gives a function that finds, in a passage of this document, the names that mean Python's PEP or
 * the IETF's RFC. After "Rust RFC 2094" anywhere in the document, a bare "RFC 2094" is not one.
 * The caller leaves out code and addresses.
 */
export function mentionFinder(documentText: string): (passage: string) => Mention[] {
  const named = sortNames(documentText).foreign.filter(isRfc).map(keyOf);
  const foreign = new Set([...named, ...foreignByAddress(documentText)]);
  return (passage) => sortNames(passage).own.filter((mention) => !foreign.has(keyOf(mention)));
}

function isRfc({ series }: NumberedDocument): boolean {
  return series === "rfc";
}

/** The folders in which the documents themselves are, or have been, published. */
const HOMES = {
  pep: [
    /(?:www\.|legacy\.)?python\.org\/(?:dev\/)?peps/,
    /peps\.python\.org/,
    /python\.(?:sourceforge|sf)\.net\/peps/,
  ],
  rfc: [
    /(?:www\.|tools\.|ftp\.)?ietf\.org\/(?:rfc|html)/,
    /datatracker\.ietf\.org\/doc(?:\/html)?/,
    /(?:www\.|ftp\.)?rfc-editor\.org\/(?:rfc|info|in-notes)/,
    /(?:www\.)?faqs\.org\/rfcs/,
    /(?:www\.|ftp\.|info\.internet\.)?isi\.edu\/in-notes(?:\/rfc\/files)?/,
  ],
};

function addressPattern(series: NumberedDocument["series"]): RegExp {
  const homes = HOMES[series].map((home) => home.source).join("|");
  const page = `${series}-?0*(\\d+)(?:\\.(?:html?|txt|rst))?/?`;
  return new RegExp(`^(?:https?|ftp)://(?:${homes})/${page}(#[\\w.-]+)?$`, "i");
}

const PEP_ADDRESS = addressPattern("pep");
const RFC_ADDRESS = addressPattern("rfc");

/** The document that an address is known to show. Its errata, or a namesake elsewhere, is none. */
export function documentAt(address: string): NumberedDocument | undefined {
  const pep = PEP_ADDRESS.exec(address);
  const [, number, anchor = ""] = pep ?? RFC_ADDRESS.exec(address) ?? [];
  return number === undefined ? undefined : { series: pep ? "pep" : "rfc", number, anchor };
}
