import type { ShownField, Target } from "../../document.js";
import { checkCount } from "../../limits.js";
import { stemOf } from "../../text/file-names.js";
import { eachMatch, matchAt } from "../../text/matches.js";
import { mentionFinder } from "../../text/mentions.js";
import { type Home, numberIn } from "../archive.js";
import type { Identity } from "../identity.js";
import { isQuantity, type Mention } from "./mention.js";

const WELL_KNOWN_SERIES = ["PEP", "EEP", "RFC"];
const PROPOSAL = "PROPOSAL";
/** How the files of a series with no name of its own may begin, besides with their number. */
const PROPOSAL_PREFIXES = ["", "prop", "proposal"];
/** The blocks of numbers that have been given out. "PEP 9999" stands for one yet to be written. */
const PUBLIC_NUMBERS: Record<"pep" | "rfc", [first: number, last: number][]> = {
  pep: [
    [0, 998],
    [3000, 3333],
    [8000, 8199],
  ],
  rfc: [[1, 9998]],
};

/** A number that is not the start of a version, a word or a file's name. */
const DOCUMENT_NUMBER = "(\\d{1,5})(?![\\w%]|\\.\\w)";
/** The next number in "Proposals 187, 189 and 190" or "proposals 274-276". */
const NEXT_DOCUMENT = new RegExp(
  `(?:,?\\s+(?:and|or|to|through|&)\\s+|,\\s*|[-/])#?${DOCUMENT_NUMBER}`,
  "y",
);
/** After a singular, "PEP 8, 2001" is no series. */
const SECOND_NUMBER = new RegExp(`(?:\\s+(?:and|or|&)\\s+|/)#?${DOCUMENT_NUMBER}`, "y");
/** "…in this proposal 128 bits are enough" */
const MEANS_ITSELF = /(?<=\b(?:[Tt]his|[Oo]ur)\s+)/y;
/** "Proposal 2:" at the head of a block names one of this document's own alternatives. */
const OWN_ALTERNATIVE = /^proposal #?(\d{1,2})(?:$|[:.)]| -)/gim;

/** `114-storage.txt`, `dir-spec.txt`, `pep-0008`, each perhaps below some folders. */
const MENTIONED_FILE = /(?<![\w./-])((?:[\w.-]+\/)*)(\w[\w+-]*(?:\.[\w+-]+)*)(?![\w/-])/g;
const MAY_HAVE_FILE_NAME = /\.(?:txt|rst|md)\b|\d[-_][A-Za-z]|[a-z][-_]\d/i;
const HAS_SEPARATOR = /[-_]/;

/** "example.org/", but not a clone such as "specs.git/". */
const OPENS_WITH_HOST = /^[\w-]+(?:\.[\w-]+)*\.(?!git\/)[a-z]{2,}\//;

const RELATING_WORD =
  "(?:super[sc]ede|replace|require|obsolete|relate)[sd]?|depend(?:s|encies)|see-also" +
  "|(?:extend|amend)(?:s|ed-by)|update(?:s|d-by)";
/** Fields whose numbers are siblings: "Superseded-By", but not "Updated" or "Related-Tickets". */
const RELATION = new RegExp(`^(?:${RELATING_WORD})(?:-(?:by|on|to|proposals?|\\w+EPs?))?$`, "i");
const LISTED_NUMBER = /(?<=^|[,;]\s*|\d\s+|\band\s+)#?(\d{1,5})(?=$|\s*[,;(]|\s+(?:\d|and\b))/g;

function seriesPattern(own: string | undefined): RegExp {
  const names = [...WELL_KNOWN_SERIES, ...(own ? [own] : []), "proposal", "prop\\.?"].join("|");
  const notInName = "(?<![\\w\\\\@]|[A-Za-z][./])";
  return new RegExp(`${notInName}(${names})(s?)(\\s*#?\\s?|[-_])${DOCUMENT_NUMBER}`, "gi");
}

/** A series as the text names it, before a number. */
interface Named {
  /** In capitals. */
  series: string;
  isPlural: boolean;
  /** It is Python's or the IETF's, and not a namesake such as "Rust RFC 2094". */
  isPublic: boolean;
}

/** Finds where a document names its siblings, and PEPs and RFCs outside its archive. */
export class DocumentFinder {
  private readonly pattern: RegExp;
  private readonly findPublic: ReturnType<typeof mentionFinder>;
  private readonly alternatives = new Set<number>();
  private readonly ownStem: string | undefined;

  constructor(
    private readonly identity: Identity,
    private readonly home: Home,
    wholeText: string,
  ) {
    this.pattern = seriesPattern(identity.series);
    this.findPublic = mentionFinder(wholeText);
    this.ownStem = home.fileName && stemOf(home.fileName);
    eachMatch(OWN_ALTERNATIVE, wholeText, ([, number]) => this.alternatives.add(Number(number)));
  }

  inText(text: string): Mention[] {
    return [...this.byFileName(text), ...this.byNumber(text)];
  }

  inField({ name }: ShownField, text: string): Mention[] {
    const mentions = name === "Filename" ? [] : this.inText(text);
    if (!RELATION.test(name)) return mentions;
    const series = this.identity.series ?? PROPOSAL;
    eachMatch(LISTED_NUMBER, text, ({ 0: whole, 1: digits = "", index: start }) => {
      const target = this.targetOf({ series, isPlural: false, isPublic: true }, digits);
      if (target) mentions.push({ start, end: start + whole.length, target });
    });
    return mentions;
  }

  private byFileName(text: string): Mention[] {
    const mentions: Mention[] = [];
    if (!MAY_HAVE_FILE_NAME.test(text)) return mentions;
    eachMatch(
      MENTIONED_FILE,
      text,
      ({ 0: whole, 1: folders = "", 2: typed = "", index: start }) => {
        const name = stemOf(typed);
        // `README.txt` may be any folder's, and `real-time` a word. A number leaves no such doubt.
        const isPlainName = name !== typed && !folders;
        const isMeant = isPlainName || (HAS_SEPARATOR.test(name) && numberIn(name) !== undefined);
        if (!isMeant || name === this.ownStem || this.leadsAway(folders)) return;
        if (this.home.archive.has(name))
          mentions.push({ start, end: start + whole.length, target: { kind: "page", name } });
      },
    );
    return mentions;
  }

  /** Whether a path goes to another site, or into a subfolder, which may hold a namesake. */
  private leadsAway(folders: string): boolean {
    const innermost = folders.split("/").at(-2) ?? "";
    return OPENS_WITH_HOST.test(folders) || this.home.archive.lists(innermost);
  }

  private byNumber(text: string): Mention[] {
    const matches: RegExpExecArray[] = [];
    eachMatch(this.pattern, text, (match) => {
      matches.push(match);
      checkCount("mentions of documents and sections", matches.length, 1);
    });
    const meant = matches.filter((match) => isMeantAsNumber(match, text));
    if (meant.length === 0) return [];
    const publicStarts = new Set(this.findPublic(respelled(text, meant)).map(({ start }) => start));
    return meant.flatMap(({ 0: whole, 1: word = "", 2: plural, 4: digits = "", index: start }) => {
      const series = isProposalWord(word) ? PROPOSAL : word.toUpperCase();
      const named = { series, isPlural: plural !== "", isPublic: publicStarts.has(start) };
      const end = start + whole.length;
      const target = this.targetOf(named, digits);
      return [...(target ? [{ start, end, target }] : []), ...this.following(text, end, named)];
    });
  }

  /** The numbers that go on a series from `from`, each a mention of its own. */
  private following(text: string, from: number, named: Named): Mention[] {
    const pattern = named.isPlural ? NEXT_DOCUMENT : SECOND_NUMBER;
    const mentions: Mention[] = [];
    pattern.lastIndex = from;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [, digits = ""] = match;
      const target = this.targetOf(named, digits);
      // In "PEP 8 and 20 others" the second number might be anything.
      const isSure = named.isPlural || (target?.kind === "page" && digits.length > 2);
      const end = pattern.lastIndex;
      if (isQuantity(text, end)) break;
      if (target && isSure) mentions.push({ start: end - digits.length, end, target });
    }
    return mentions;
  }

  private targetOf({ series, isPublic }: Named, digits: string): Target | undefined {
    const number = Number(digits);
    const isOwnSeries = series === (this.identity.series ?? PROPOSAL);
    if (isOwnSeries && number === Number(this.identity.number)) return undefined;
    const name =
      series === PROPOSAL
        ? this.proposal(digits)
        : this.home.archive.numbered(series.toLowerCase(), number);
    if (name) return name === this.ownStem ? undefined : { kind: "page", name };
    // An archive that numbers RFCs of its own does not mean the IETF's.
    if (!isPublic || (isOwnSeries && series === "RFC")) return undefined;
    return publicPage(series.toLowerCase(), number);
  }

  /** "Proposal 2" is an alternative within the text, among PEPs or beside `002-x.txt`. */
  private proposal(digits: string): string | undefined {
    const number = Number(digits);
    if (this.identity.series || this.alternatives.has(number)) return undefined;
    const own = numberIn(this.ownStem ?? "");
    const isNamedByNumber = own && Number(own.digits) === Number(this.identity.number);
    const prefixes = isNamedByNumber ? [own.prefix, ...PROPOSAL_PREFIXES] : PROPOSAL_PREFIXES;
    const name = prefixes.map((prefix) => this.home.archive.numbered(prefix, number)).find(Boolean);
    const isPadded = numberIn(name ?? "")?.digits !== digits;
    return digits.length === 1 && isPadded ? undefined : name;
  }
}

function isProposalWord(word: string): boolean {
  return word.toLowerCase().startsWith("prop");
}

/** "pep 8" is a PEP, but `pep8` and `rfc822` are programs. */
function isMeantAsNumber(
  { 0: whole, 1: word = "", 3: gap = "", index }: RegExpExecArray,
  text: string,
): boolean {
  if (!isProposalWord(word)) return word === word.toUpperCase() || (gap !== "" && !gap.trim());
  const meansItself = matchAt(MEANS_ITSELF, text, index) !== undefined;
  return !meansItself && !isQuantity(text, index + whole.length);
}

/** The text with "PEPs #8" and "pep 8" spelled "PEP 8", and every character in its place. */
function respelled(text: string, matches: RegExpExecArray[]): string {
  let spelled = "";
  for (const { 1: word = "", 2: plural = "", 3: gap = "", index } of matches) {
    const between = gap === "-" && !plural ? gap : " ".repeat(plural.length + gap.length);
    spelled += text.slice(spelled.length, index) + word.toUpperCase() + between;
  }
  return spelled + text.slice(spelled.length);
}

function publicPage(series: string, number: number): Target | undefined {
  if (series !== "pep" && series !== "rfc") return undefined;
  const exists = PUBLIC_NUMBERS[series].some(([first, last]) => first <= number && number <= last);
  return exists ? { kind: "public", series, number } : undefined;
}
