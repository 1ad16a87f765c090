import { type Block, walk } from "../document.js";
import type { CodeWords } from "../options.js";
import { isEnglishWord } from "../text/english.js";
import { eachMatch } from "../text/matches.js";

/** What a document shows about its own names. Decisions taken from it hold for the whole text alike. */
export interface Vocabulary {
  /** Every name in its code, outside comments and strings. */
  used: Set<string>;
  /** The names that it defines, calls, explains as terms, or calls a module, a class or the like. */
  defined: Set<string>;
  /** The names that its code subscripts. */
  subscripted: Set<string>;
  /** The names that look like ordinary words, and are code all the same. */
  plainNames: Set<string>;
  /** The words that it somewhere calls a keyword, a statement or an operator. */
  named: Set<string>;
  /** The flags in its code, and the XML elements that it closes. */
  flags: Set<string>;
  tags: Set<string>;
  always: Set<string>;
}

const COMMENT_OR_STRING = /"""[^"]*"""|(?:^|\s)(?:#|\/\/|%)\s.*|\/\*[^*]*\*\/|"[^"\n]*"/gm;
const NAME_IN_CODE = /(?:\b(def|class|import|from|struct) +)?\b([A-Za-z_]\w*)([([]|=(?=\w+[,)]))?/g;
const CALLED = /\((?!e?s\))(?<=\b([A-Za-z_]\w{0,60})\()/g;
const KIND =
  "module|package|function|method|attribute|argument|class|environment\\svariable|structure|object|type";
const NAMED_BY_KIND = new RegExp(
  `\\s(${KIND})\\b(?<=\\s(?:[Tt]he|new|an?)\\s([A-Za-z]\\w{1,40})\\s(?:${KIND}))`,
  "g",
);
const GENERAL_KIND = /^(?:object|type|structure|class|function|method)$/;
const HAS_HUMP = /[a-z][A-Z]/;
const NAME = /^\.?(?![A-Z][a-z]+$)[A-Za-z_]\w*$/;
const CODE_TERM = /\w\(|_/;
const LIKE_A_WORD = /^[A-Za-z][a-z]{2,}\d?$/;
const NAMED_KEYWORD =
  /\s(?:keyword|statement|clause|operator)s?\b(?<=(?:["'`]([a-z]{2,8})["'`]|\b(?:[Tt]he|an?)\s(with|while|except))\s\w+)/g;
const FLAG_IN_CODE = /(?<![\w-])--?[A-Za-z][\w-]+/g;
const CLOSING_TAG = /<\/([\w:.-]{1,40})>/g;
/** "an int", "two ints", "the indices of": a name that the prose treats as a noun has become a word. */
const NOUN =
  /\b(?:[Aa]n?\s([A-Za-z]\w{2,40})\b(?![(.]\S)|(?:[Tt]he|their|its)\s([a-z]{3,40})(?=[,;]|\.?\s*$|\.\s|\s(?:of|in|are|that)\b))/gm;
const PLURAL = /(?<=\s)([A-Za-z]\w{2,40})s\b/g;

function learnFromCode(
  code: string,
  { used, defined, subscripted, flags, tags }: Vocabulary,
): void {
  eachMatch(FLAG_IN_CODE, code, ([flag]) => flags.add(flag));
  eachMatch(CLOSING_TAG, code, (match) => tags.add(match[1] ?? ""));
  eachMatch(NAME_IN_CODE, code.replace(COMMENT_OR_STRING, " "), (match) => {
    const name = match[2] ?? "";
    used.add(name);
    if (match[3] === "[") subscripted.add(name);
    else if (match[1] || match[3]) defined.add(name);
  });
}

function learnFromProse(text: string, { defined, named, tags }: Vocabulary): void {
  eachMatch(CLOSING_TAG, text, (match) => tags.add(match[1] ?? ""));
  eachMatch(NAMED_KEYWORD, text, (match) => named.add(match[1] ?? match[2] ?? ""));
  eachMatch(CALLED, text, (match) => defined.add(match[1] ?? ""));
  eachMatch(NAMED_BY_KIND, text, ({ 1: kind = "", 2: name = "" }) => {
    const isName = GENERAL_KIND.test(kind)
      ? HAS_HUMP.test(name)
      : name >= "a" || kind.endsWith("variable");
    if (isName && !isEnglishWord(name)) defined.add(name);
  });
}

/** Beside a signature, a term of one word is a name too. In a glossary it is only a word. */
function learnFromTerms(terms: string[], { defined }: Vocabulary): void {
  if (!terms.some((term) => CODE_TERM.test(term))) return;
  for (const term of terms) if (NAME.test(term)) defined.add(term.replace(".", ""));
}

function plainNamesOf(defined: Set<string>, prose: string): Set<string> {
  const names = new Set(
    [...defined].filter((name) => LIKE_A_WORD.test(name) && !isEnglishWord(name.toLowerCase())),
  );
  if (names.size === 0) return names;
  for (const pattern of [NOUN, PLURAL])
    eachMatch(pattern, prose, (match) => names.delete(match[1] ?? match[2] ?? ""));
  return names;
}

export function learnVocabulary(blocks: Block[], words: CodeWords): Vocabulary {
  const vocabulary: Vocabulary = {
    used: new Set(),
    defined: new Set(),
    subscripted: new Set(),
    plainNames: new Set(),
    named: new Set(),
    flags: new Set(),
    tags: new Set(),
    always: new Set(words.always),
  };
  const texts: string[] = [];
  const sectionTerms: string[][] = [[]];
  walk(blocks, (block) => {
    if (block.kind === "literal")
      learnFromCode(block.lines.map((line) => line.text).join("\n"), vocabulary);
    if (!("prose" in block)) return;
    const { text } = block.prose;
    if (block.kind === "title") sectionTerms.push([]);
    if (block.kind === "definition") sectionTerms.at(-1)?.push(text);
    texts.push(text);
  });
  const prose = texts.join("\n\n");
  learnFromProse(prose, vocabulary);
  for (const terms of sectionTerms) learnFromTerms(terms, vocabulary);
  return { ...vocabulary, plainNames: plainNamesOf(vocabulary.defined, prose) };
}
