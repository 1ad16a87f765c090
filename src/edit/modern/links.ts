import { labelsIn } from "../../cite/resolve.js";
import {
  type Draft,
  type DraftNote,
  type Edit,
  type ProseRun,
  plainText,
} from "../../rst/draft.js";
import { countReferences, isLabelled, nameKey, reliesOnNumbers } from "../../rst/references.js";
import type { MarkupSpan } from "../../rst/spans.js";
import { roleFor, withoutUrls } from "../../rst/urls.js";
import { WEB_ADDRESS } from "../../text/addresses.js";
import { labelKey } from "../../text/labels.js";
import { documentAt, NUMBERED_NAME, type NumberedDocument } from "../../text/mentions.js";
import { deadCitations } from "../dead-citations.js";
import { removeLines } from "../lines.js";
import { findLinkText, wordsOf } from "./link-text.js";

/** A note with more words than this says something of its own. */
const LONGEST_TITLE = 16;
const SIGN_OF_REMARK = /\b(?:is|are|was|were|has|have|can|will|see|which|but|because)\b|\]_/;
const AFTER_URL = /^[>)]?\.?\s*$/;
/** docutils leaves any other last mark out of a bare URL, so it is not certain whose that is. */
const SURE_END = /[A-Za-z\d/=+~)]$/;
const PLAIN_TITLE = /^[\p{L}\p{N}\s"',.:;()<>-]*$/u;
/** "PEP 8, Style Guide, van Rossum", with no section, date or remark. */
const PEP_CITATION = /^(?:PEP[ -]?\d+\b)?(?:(?!\b(?:[Ss]ection|[Pp]age|[Pp]art)\b)[^()])*$/;
const LINK_MARKUP = /`__?\b|>`|:(?:pep|rfc):`/;
/** After these, a citation is a word of the sentence, or one of a series. */
const NEEDS_OBJECT = /(?:\b(?:see|in|at|and|of|to|from|by)|[(,]|\]_-?)$/i;
const SPACE_AT_END = /(?:\\ |\s+)?$/;
const TARGET_NAME = /_`?([^:`]*)/;
const SENTENCE_BREAK = /[.!?]["')]*\s+(?=[A-Z])/;
const SENTENCE_REACH = 300;
const UNFIT_FOR_NAME = /:|^\d+$/;

interface Citing {
  run: ProseRun;
  span: MarkupSpan;
}

/** A note that does no more than point somewhere. */
interface Pointer {
  url: string | undefined;
  title: string;
  document: NumberedDocument | undefined;
}

/** Whatever follows a URL may be the rest of it, wrapped to the next line. */
function endsSurely(text: string, url: string): boolean {
  return SURE_END.test(url) && AFTER_URL.test(text.slice(text.indexOf(url) + url.length));
}

function isMereTitle(title: string): boolean {
  const isShort = title.split(/\s+/).length <= LONGEST_TITLE;
  return (
    isShort && PLAIN_TITLE.test(title.replace(NUMBERED_NAME, "")) && !SIGN_OF_REMARK.test(title)
  );
}

/** The PEP that a title such as "PEP 8, Style Guide" opens with. */
function pepOpening(title: string): NumberedDocument | undefined {
  const [named] = title.matchAll(NUMBERED_NAME);
  if (named?.index !== 0 || named[1] !== "PEP") return undefined;
  return { series: "pep", number: named[2] ?? "", anchor: "" };
}

function pointerOf({ body }: DraftNote): Pointer | undefined {
  if (body.length === 0 || body.some((region) => region.kind !== "paragraph")) return undefined;
  const text = body.map((region) => region.text).join(" ");
  const [url, another] = text.match(WEB_ADDRESS) ?? [];
  const title = text.replace(WEB_ADDRESS, " ").trim();
  if (url && !endsSurely(text, url)) return undefined;
  if (another || LINK_MARKUP.test(text) || !isMereTitle(title)) return undefined;
  const document = url ? documentAt(url) : pepOpening(title);
  const numbers = [...title.matchAll(NUMBERED_NAME)].map(([, , number]) => number);
  // Another PEP or an address in the title would be lost with it.
  const pointsElsewhere =
    title.includes("@") || numbers.some((number) => number !== document?.number);
  return (url || document) && !pointsElsewhere ? { url, title, document } : undefined;
}

function sentenceNames({ run, span }: Citing, { series, number }: NumberedDocument): boolean {
  const before = run.text
    .slice(Math.max(span.start - SENTENCE_REACH, 0), span.start)
    .split(SENTENCE_BREAK)
    .at(-1);
  const after = run.text.slice(span.end, span.end + SENTENCE_REACH).split(SENTENCE_BREAK)[0];
  return new RegExp(`\\b${series}(?:[\\s-]*0*|:\`)${number}\\b`, "i").test(`${before} ${after}`);
}

/**
 * Takes out a citation that is an aside. One that is a word of its sentence, as in "see [1]", must
 * stay.
 */
function withoutCitation({ run, span }: Citing): Edit | undefined {
  const { text, offset } = run;
  const before = text.slice(Math.max(span.start - 40, 0), span.start);
  const [space = ""] = SPACE_AT_END.exec(before) ?? [];
  const lead = before.slice(0, before.length - space.length);
  const isBracketed = lead.endsWith("(") && text[span.end] === ")";
  if (lead === "" || (NEEDS_OBJECT.test(lead) && !isBracketed)) return undefined;
  if (text[span.end] === "-" || text.startsWith(", [", span.end)) return undefined;
  const start =
    span.start - (isBracketed ? (/\s*\($/.exec(before)?.[0].length ?? 0) : space.length);
  const end = span.end + Number(isBracketed);
  // Where the citation opened a line, the break stays before the next word.
  const keepsBreak = space.includes("\n") && text[end] === " ";
  const edit = keepsBreak ? { start: span.start, end: end + 1 } : { start, end };
  return { start: offset + edit.start, end: offset + edit.end, text: "", removes: "label" };
}

function allOf<T>(items: (T | undefined)[]): T[] | undefined {
  return items.every((item) => item !== undefined) ? items : undefined;
}

class Linker {
  private readonly names: Set<string>;
  private readonly plain = new Map<ProseRun, string>();

  constructor(
    private readonly draft: Draft,
    referenced: Iterable<string>,
  ) {
    const targets = draft.regions
      .filter((region) => region.kind === "target")
      .map((region) => TARGET_NAME.exec(region.text)?.[1]);
    const titles = draft.regions
      .filter((region) => region.kind === "title")
      .map((region) => region.text);
    const inline = draft.prose.flatMap((run) =>
      run.spans
        .filter(({ kind }) => kind === "link" || kind === "reference")
        .map(({ inner }) => inner.split("<")[0]),
    );
    const names = [
      ...targets,
      ...titles,
      ...inline,
      ...referenced,
      ...draft.notes.map((note) => note.label),
    ];
    this.names = new Set(names.map((name) => nameKey(name ?? "")));
  }

  private linkText({ run, span }: Citing, title: string): Edit | undefined {
    const plain = this.plain.get(run) ?? withoutUrls(plainText(run));
    this.plain.set(run, plain);
    const found = findLinkText(plain, span.start, title);
    return (
      found && {
        start: run.offset + found.start,
        end: run.offset + found.end,
        text: run.text.slice(found.start, found.end),
      }
    );
  }

  /** The edits that replace a note and its citations, if the text allows. */
  replace(note: DraftNote, citings: Citing[]): Edit[] | undefined {
    const pointer = pointerOf(note);
    const removals = allOf(citings.map(withoutCitation));
    if (!pointer || !removals || citings.some(({ run }) => run.region.kind === "title"))
      return undefined;
    const { url, title, document } = pointer;
    // The page of a PEP shows its title and its authors, so a note that gives no more loses nothing
    // by going.
    const removes = document?.series === "pep" && PEP_CITATION.test(title) ? "words" : "label";
    const noteGone = removeLines(this.draft, note.marker.line, note.endLine, removes);
    const saysNoMore = ({ run, span }: Citing): boolean => {
      const said = new Set(
        wordsOf(
          run.text.slice(Math.max(span.start - SENTENCE_REACH, 0), span.end + SENTENCE_REACH),
        ),
      );
      return wordsOf(title).every((word) => said.has(word));
    };
    if (removes === "label" && !citings.some(saysNoMore)) return undefined;
    const unnamed = citings.filter(
      (citing) => !document || document.anchor || !sentenceNames(citing, document),
    );
    if (unnamed.length === 0) return [...removals, noteGone];
    const texts = allOf(unnamed.map((citing) => this.linkText(citing, title)));
    if (!url || !texts?.[0]) return undefined;
    const link = (markup: (text: string) => string): Edit[] => [
      ...texts.map((edit) => ({ ...edit, text: markup(edit.text) })),
      ...removals,
    ];
    if (document) return [...link((text) => roleFor(document, text)), noteGone];
    if (texts.length === 1) return [...link((text) => `\`${text} <${url}>\`__`), noteGone];
    const flat = (text: string): string => text.replace(/\s+/g, " ");
    const name = flat(texts[0].text);
    if (UNFIT_FOR_NAME.test(name) || this.names.has(labelKey(name))) return undefined;
    this.names.add(labelKey(name));
    const target = {
      ...noteGone,
      start: this.draft.startOf(note.marker.line),
      text: `.. _${name}: ${url}\n`,
    };
    return [
      ...link((text) =>
        labelKey(flat(text)) === labelKey(name) ? `\`${text}\`_` : `\`${text} <${name}_>\`__`,
      ),
      target,
    ];
  }
}

/**
 * Without this note a label would name something else, a rule would part nothing, or two lists
 * would be one.
 */
function holdsPlace({ above, below }: DraftNote): boolean {
  return (
    isLabelled(above) ||
    above?.kind === "transition" ||
    below?.kind === "bullet" ||
    below?.kind === "enumerator"
  );
}

/**
 * Notes that only point somewhere become hyperlinks, or go if the sentence names the PEP anyway.
 */
export function preferLinks(draft: Draft, mayGo: (note: DraftNote) => boolean): Edit[][] {
  const [citations, references] = [draft.citations(), countReferences(draft)];
  if (reliesOnNumbers(draft, references)) return [];
  const dead = new Set(
    deadCitations(draft).flatMap(({ inside }) => labelsIn(inside).map(labelKey)),
  );
  const linker = new Linker(draft, references.keys());
  return draft.notes.filter(mayGo).flatMap((note) => {
    const key = labelKey(note.label);
    const citings = citations.get(key);
    const isPlain = key !== "" && key !== "*" && note.marker.column === 0 && !holdsPlace(note);
    const isOnlyCited = citings?.length === references.get(key) && !dead.has(key);
    const edits = citings && isPlain && isOnlyCited && linker.replace(note, citings);
    return edits ? [edits] : [];
  });
}
