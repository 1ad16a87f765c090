import type { Title } from "../../document.js";
import { eachMatch, matchAt } from "../../text/matches.js";
import { isQuantity, MASK, type Mention } from "./mention.js";
import type { Outline } from "./title-finder.js";

const MENTIONED_SECTION = "((?:\\d{1,3}|[A-Z])(?:\\.\\d{1,3})*)(?![\\w%]|\\.\\w)";
/** "section 2.1", "Sec. 4", "§3", "Appendix B". */
const NUMBERED_SECTION = new RegExp(
  `(?:\\b(?:(?:[Ss]ub-?)?[Ss]ec(?:tion)?(s)?\\.?|[Aa]ppendi(?:x|(ces)))\\s+|§(§)?\\s?)${MENTIONED_SECTION}`,
  "g",
);
/** The next number in "sections 2.1, 2.2 and 5". */
const NEXT_SECTION = new RegExp(
  `\\.?(?:,?\\s+(?:and|or|to|through|&)\\s+|,\\s*|-)${MENTIONED_SECTION}`,
  "y",
);
/** "[KEY_FORMAT]", "[Section:KEY_FORMAT]", "section KEY_FORMAT". */
const MENTIONED_TAG =
  /\[(?:[Ss]ection: ?)?([A-Z][\w:-]*[A-Z\d])\]|\b[Ss]ection\s+([A-Z][A-Z\d_-]+[A-Z\d])\b/g;
const MAY_NAME_SECTION = /[Ss]ec|ppendi|§|\[[A-Z]/;

/** A file or a specification by name: "dir-spec", "tor-spec.txt", "RFC 822". */
const NAMED_TEXT = "\\w[-_]spec\\b|\\w\\.(?:txt|rst|md|html?|pdf|tex)\\b|\\b(?:RFC|rfc)[\\s-]?\\d";
const KINDS_OF_TEXT = [
  "[Ss]pec|[Ss]pecification|[Ss]tandard|RFC|[Ll]icen[cs]e",
  "[Mm]anual|man\\s?page|Reference|Guide|Tutorial",
  "[Pp]aper|[Bb]ook|[Cc]hapter|[Tt]hesis|[Aa]rticle",
  "(?<=\\b(?:[Tt]hat|[A-Z]\\w+)\\s)(?:document|draft|report)",
];
const KIND_OF_TEXT = `(?<!\\b[Tt]his\\s)\\b(?:${KINDS_OF_TEXT.join("|")})s?\\b`;
const NUMBERED_TEXT = "\\b(?:[Pp]rop(?:osal)?s?|[A-Z]{1,2}[EI]Ps?)[\\s#-]*\\d";
/** "[3]", "[Tea84]" or "[Knuth]". A word in capitals may be the tag of a section. */
const CITED_SOURCE = "\\[(?:\\w*\\d|[A-Z][a-z]+)\\]";
const NAMES_TEXT = new RegExp(NAMED_TEXT);
const MAY_MEAN_OTHER_TEXT = new RegExp(
  [NAMED_TEXT, KIND_OF_TEXT, NUMBERED_TEXT, CITED_SOURCE, MASK].join("|"),
);

/** A title in quotes or brackets may stand between a number and what is said of it. */
const TITLE_BESIDE = `\\.?,?(?:\\s+(?:"[^"]{1,80}"|\\([^()]{1,80}\\)),?)?`;
const SAYS_HERE = new RegExp(
  `${TITLE_BESIDE}\\s+\\(?(?:above|below|(?:of|in)\\s+(?:this|the\\s+present)\\s)`,
  "y",
);
const SAYS_ELSEWHERE = new RegExp(
  `${TITLE_BESIDE}\\s+(?:of|there|in(?!\\s+(?:order|more|detail|which|particular|case|full)\\b)|from)\\b`,
  "y",
);
/** "dir-spec section 3", "proposal 220, section 2", "[3] §2", "its section 4". */
const FOLLOWS_ITS_TEXT = new RegExp(
  `(?<=(?:(?:${NAMED_TEXT}|${KIND_OF_TEXT}|${NUMBERED_TEXT}|${CITED_SOURCE})\\d*(?:'s)?[,:]?|\\b(?:[Ii]ts|[Tt]heir|whose))\\s+\\(?)`,
  "y",
);
/** How a name ends: "FIPS 186", "POSIX", "see Knuth", or the bracket or quote around a title. */
const END_OF_NAME = '(?:\\d|\\w[A-Z]|[a-z]\\s[A-Z])\\w{0,40}|(?<![.!?])[\\]"”]';
/** A name directly before "section" is likely to be that of its text, though we do not know it. */
const FOLLOWS_NAME = new RegExp(`(?<=(?:${END_OF_NAME}),?\\s{1,2})`, "y");
/** In "section 2, section 3" the first number is no name. */
const FOLLOWS_SECTION = /(?<=(?:[Ss]ections?\s|§\s?)[\d.]{1,20},?\s{1,2})/y;
const BETWEEN_SENTENCES = /(?<=[^\d\s][.!?]["')\]]?)\s+(?=[A-Z([])/g;
/** How far from a mention its sentence is searched. */
const REACH = 400;

/** What the text says of a mention: that the section is here, or elsewhere; or it says nothing. */
type Whereabouts = "here" | "elsewhere" | "unsaid";

interface Candidate {
  start: number;
  end: number;
  title: Title | undefined;
}

function sentenceAround(text: string, start: number, end: number): string {
  const before = text.slice(Math.max(start - REACH, 0), start).split(BETWEEN_SENTENCES);
  const [after] = text.slice(end, end + REACH).split(BETWEEN_SENTENCES, 1);
  return `${before.at(-1)} ${after}`;
}

function whereaboutsOf(text: string, start: number, end: number): Whereabouts {
  if (matchAt(FOLLOWS_ITS_TEXT, text, start) !== undefined) return "elsewhere";
  if (matchAt(SAYS_HERE, text, end)) return "here";
  return matchAt(SAYS_ELSEWHERE, text, end) ? "elsewhere" : "unsaid";
}

function followsName(text: string, start: number): boolean {
  const follows = (pattern: RegExp): boolean => matchAt(pattern, text, start) !== undefined;
  return follows(FOLLOWS_NAME) && !follows(FOLLOWS_SECTION);
}

/** A mention that names a section of this document, unless the document is about another text. */
export interface SectionMention extends Mention {
  isSure: boolean;
}

/**
 * Finds where a document names its own sections. It is given the titles and the passages in order,
 * since a bare "section 3" after talk of another text is likely to be that text's.
 */
export class SectionFinder {
  private current: Title | undefined;
  /** The level of the open section whose title names another text: "Changes to dir-spec". */
  private foreignLevel: number | undefined;
  private hasNamedOtherText = false;
  private readonly bare = { found: 0, missing: 0 };

  constructor(private readonly outline: Outline) {}

  /** Whether so many bare numbers are no section here that they must count another text's. */
  get isAboutOtherText(): boolean {
    return this.bare.missing > 0 && this.bare.missing >= this.bare.found;
  }

  enter(title: Title): void {
    this.current = title;
    if (title.level <= (this.foreignLevel ?? 0)) this.foreignLevel = undefined;
    if (title.level > 0 && NAMES_TEXT.test(title.prose.text)) this.foreignLevel ??= title.level;
    this.hasNamedOtherText = this.foreignLevel !== undefined;
  }

  /** A passage that `isBorrowed`, such as a quotation or a note, speaks for some other text. */
  find(text: string, isBorrowed: boolean): SectionMention[] {
    const mayName = MAY_NAME_SECTION.test(text);
    const mentions = mayName ? [...this.byNumber(text, isBorrowed), ...this.byTag(text)] : [];
    this.hasNamedOtherText ||= NAMES_TEXT.test(text);
    return mentions;
  }

  private byTag(text: string): SectionMention[] {
    const mentions: SectionMention[] = [];
    eachMatch(MENTIONED_TAG, text, ({ 0: whole, 1: bracketed, 2: bare = "", index: start }) => {
      const end = start + whole.length;
      const title = this.outline.tagged(bracketed ?? bare);
      const saysElsewhere = whereaboutsOf(text, start, end) === "elsewhere";
      const isForeign = saysElsewhere && MAY_MEAN_OTHER_TEXT.test(sentenceAround(text, start, end));
      if (title && !isForeign)
        mentions.push({ start, end, target: { kind: "section", title }, isSure: true });
    });
    return mentions;
  }

  /** The sections of one mention, which in the plural may have several numbers. */
  private candidatesOf(match: RegExpExecArray, text: string): Candidate[] {
    const { 0: whole, 4: number = "", index: start } = match;
    const candidates = [{ start, end: start + whole.length, title: this.outline.numbered(number) }];
    const isPlural = match.slice(1, 4).some(Boolean);
    NEXT_SECTION.lastIndex = start + whole.length;
    for (let next = NEXT_SECTION.exec(text); next; next = NEXT_SECTION.exec(text)) {
      const [, further = ""] = next;
      // After a singular, only a number with parts is surely a section too.
      if (!isPlural && !further.includes(".")) break;
      const end = NEXT_SECTION.lastIndex;
      candidates.push({ start: end - further.length, end, title: this.outline.numbered(further) });
    }
    return candidates;
  }

  private byNumber(text: string, isBorrowed: boolean): SectionMention[] {
    const mentions: SectionMention[] = [];
    const otherTextAt = text.search(NAMES_TEXT);
    eachMatch(NUMBERED_SECTION, text, (match) => {
      const candidates = this.candidatesOf(match, text);
      const [start, end] = [match.index, candidates.at(-1)?.end ?? 0];
      if (isQuantity(text, end)) return;
      const whereabouts = whereaboutsOf(text, start, end);
      const followsOtherText = otherTextAt >= 0 && otherTextAt < start;
      this.hasNamedOtherText ||= followsOtherText || whereabouts === "elsewhere";
      const isSure = whereabouts === "here";
      const isSuspect =
        isBorrowed ||
        this.hasNamedOtherText ||
        followsName(text, start) ||
        MAY_MEAN_OTHER_TEXT.test(sentenceAround(text, start, end));
      if (isSure || !isSuspect) mentions.push(...this.accept(candidates, isSure));
    });
    return mentions;
  }

  /** A section needs no link to itself. */
  private accept(candidates: Candidate[], isSure: boolean): SectionMention[] {
    for (const { title } of candidates) this.bare[title ? "found" : "missing"]++;
    return candidates.flatMap(({ title, start, end }): SectionMention[] => {
      if (!title || title === this.current) return [];
      return [{ start, end, target: { kind: "section", title }, isSure }];
    });
  }
}
