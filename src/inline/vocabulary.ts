import { type Block, type Verbatim, walk } from "../document.js";
import type { CodeWords } from "../options.js";
import { isEnglishWord } from "../text/english.js";
import { eachMatch, isAt, patternsFor } from "../text/matches.js";
import { splitTag } from "../text/sections.js";
import { DETERMINER, KIND, kindAfter, PLAIN, USUAL_FIELDS } from "./lexicon.js";
import { codeOf, fieldsOf, placeholdersOf } from "./literal-code.js";
import type { Shape } from "./word-shape.js";

/** What a document shows about its own names. What is decided from it holds for the whole text. */
export interface Vocabulary {
  /** Every name in its code, outside comments and strings. */
  used: Set<string>;
  /** The names that it defines, calls, explains as terms, or calls a module or the like. */
  defined: Set<string>;
  /** The fields of its records. */
  declared: Set<string>;
  /** The placeholders of several words in its displays. */
  placeholders: Set<string>;
  /** The names that its code subscripts. */
  subscripted: Set<string>;
  /** The names that look like ordinary words, and are code all the same. */
  plainNames: Set<string>;
  /** The flags in its code. */
  flags: Set<string>;
  /** How much oftener capitals are a noun, "the RTT", than the name of one, "the RTT field". */
  nounUses: Map<string, number>;
  /** The tags of its sections. */
  sectionTags: Set<string>;
  always: Set<string>;
  /** For each word that has been asked about, its shape, and the index of the rule of shape that holds. */
  verdicts: Map<string, { shape: Shape; ruleAt: number }>;
}

const NAME_IN_CODE = /(?:\b(def|class|import|from|struct) +)?\b([A-Za-z_]\w*)([([]|=(?=\w+[,)]))?/g;
const CALLED = /\((?!e?s\))(?<=\b([A-Za-z_]\w{0,60})\()/g;
/** What has a length may have a subscript. */
const MEASURED = /\b(?:len|length|sizeof)\((\w{1,60})\)/g;
/** "the xsteep module" */
const NAMED_BY_KIND = new RegExp(
  `\\s(?:[Tt]he|new|an?)\\s([A-Za-z]\\w{1,40})(?=\\s(?:environment\\s)?(${KIND})\\b)`,
  "g",
);
/** An adjective that the dictionary lacks is as likely before these: "a reentrant function". */
const DESCRIBED_KIND = /^(?:function|method|statement|clause|operator)$/;
const TERM_OF_ONE_WORD = /^\.?(?![A-Z][a-z]+$)[A-Za-z_]\w*$/;
const CODE_TERM = /\w\(|_/;
const LIKE_A_WORD = /^[A-Za-z][a-z]{2,}\d?$/;
const FLAG_IN_CODE = /(?<![\w-])--?[A-Za-z][\w-]+/g;
/** "an int", "two ints", "the indices of": a name that is used as a noun has become a word. */
const AFTER_INDEFINITE = /(?<=\b[Aa]n?\s)\w+\b(?![(.]\S)/;
const AFTER_DEFINITE =
  /(?<=\b(?:[Tt]he|their|its)\s)[a-z]+(?=[,;]|\.?\s*$|\.\s|\s(?:of|in|are|that)\b)/;
const AS_NOUN = new RegExp(`${AFTER_INDEFINITE.source}|${AFTER_DEFINITE.source}`, "my");

/** A word in capitals or with a hump, and any plural ending. */
const CAPITALS_OR_HUMPED = /\b[A-Z][a-z]*[A-Z][A-Za-z\d]*\b(?![(_=]|\.\w)/g;
const DETERMINED = new RegExp(`(?<=\\b(?:${DETERMINER}|over|via|per)\\s)`, "iy");
const NUMBERED_OR_PLURAL = /\w+\s\d|[A-Z\d]+s\b/y;
const PLURAL_ENDING = /s$/;

function learnFromCode(code: string, { used, defined, subscripted, flags }: Vocabulary): void {
  eachMatch(FLAG_IN_CODE, code, ([flag]) => flags.add(flag));
  eachMatch(NAME_IN_CODE, code, (match) => {
    const name = match[2] ?? "";
    used.add(name);
    if (match[3] === "[") subscripted.add(name);
    else if (match[1] || match[3]) defined.add(name);
  });
}

function learnFromDisplay(display: Verbatim, { declared, placeholders }: Vocabulary): void {
  for (const field of fieldsOf(display)) if (!USUAL_FIELDS.has(field)) declared.add(field);
  for (const placeholder of placeholdersOf(display)) placeholders.add(placeholder);
}

function learnFromProse(text: string, { defined, subscripted }: Vocabulary): void {
  eachMatch(MEASURED, text, ({ 1: name = "" }) => subscripted.add(name));
  eachMatch(CALLED, text, (match) => defined.add(match[1] ?? ""));
  eachMatch(NAMED_BY_KIND, text, ({ 0: typed, 1: name = "", 2: kind = "", index }) => {
    const isSure = kindAfter(text, index + typed.length) >= PLAIN && !DESCRIBED_KIND.test(kind);
    const isLowerCase = name === name.toLowerCase();
    const isName = isSure && (isLowerCase || kind === "variable");
    if (isName && !isEnglishWord(name)) defined.add(name);
  });
}

/** Beside a signature, a term of one word is a name too. In a glossary it is only a word. */
function learnFromTerms(terms: string[], { defined }: Vocabulary): void {
  if (!terms.some((term) => CODE_TERM.test(term))) return;
  for (const term of terms) if (TERM_OF_ONE_WORD.test(term)) defined.add(term.replace(".", ""));
}

function learnFromTitle(title: string, { sectionTags }: Vocabulary): void {
  const tag = splitTag(title).tag;
  if (tag) sectionTags.add(tag);
}

/** 1 where a word is used as a noun, -1 where it is the name of one, and otherwise 0. */
function nounUseAt(prose: string, start: number, end: number): number {
  if (kindAfter(prose, end) >= PLAIN) return -1;
  return isAt(DETERMINED, prose, start) || isAt(NUMBERED_OR_PLURAL, prose, start) ? 1 : 0;
}

function countNounUses(prose: string, { nounUses }: Vocabulary): void {
  eachMatch(CAPITALS_OR_HUMPED, prose, ({ 0: name, index: start }) => {
    const singular = name.replace(PLURAL_ENDING, "");
    nounUses.set(
      singular,
      (nounUses.get(singular) ?? 0) + nounUseAt(prose, start, start + name.length),
    );
  });
}

/** Those of the defined names that look like words, and that the prose has, but never as a noun. */
function plainNamesOf(defined: Set<string>, prose: string): Set<string> {
  const candidates = [...defined].filter(
    (name) => LIKE_A_WORD.test(name) && !isEnglishWord(name.toLowerCase()),
  );
  const seen = new Set<string>();
  const nouns = new Set<string>();
  for (const pattern of patternsFor(candidates)) {
    eachMatch(pattern, prose, ({ 0: typed, 1: name = "", index: start }) => {
      const isPlural = typed !== name && /\s/.test(prose.charAt(start - 1));
      if (isPlural || isAt(AS_NOUN, prose, start)) nouns.add(name);
      seen.add(name);
    });
  }
  return new Set([...seen].filter((name) => !nouns.has(name)));
}

export function learnVocabulary(blocks: Block[], words: CodeWords): Vocabulary {
  const vocabulary: Vocabulary = {
    used: new Set(),
    defined: new Set(),
    declared: new Set(),
    placeholders: new Set(),
    subscripted: new Set(),
    plainNames: new Set(),
    flags: new Set(),
    nounUses: new Map(),
    sectionTags: new Set(),
    verdicts: new Map(),
    always: new Set(words.always),
  };
  const texts: string[] = [];
  const code: string[] = [];
  const sectionTerms: string[][] = [[]];
  walk(blocks, (block) => {
    if (block.kind === "literal") {
      code.push(codeOf(block));
      learnFromDisplay(block, vocabulary);
    }
    if (!("prose" in block)) return;
    const { text } = block.prose;
    if (block.kind === "title") {
      sectionTerms.push([]);
      learnFromTitle(text, vocabulary);
    }
    if (block.kind === "definition") sectionTerms.at(-1)?.push(text);
    texts.push(text);
  });
  const prose = texts.join("\n\n");
  learnFromCode(code.join("\n"), vocabulary);
  learnFromProse(prose, vocabulary);
  countNounUses(prose, vocabulary);
  for (const terms of sectionTerms) learnFromTerms(terms, vocabulary);
  vocabulary.plainNames = plainNamesOf(vocabulary.defined, prose);
  return vocabulary;
}
