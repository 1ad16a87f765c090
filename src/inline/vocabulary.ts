import { type Block, walk } from "../document.js";
import { eachMatch } from "../matches.js";
import type { CodeWords } from "../options.js";
import { isEnglishWord } from "./english.js";

/** What a document shows about its own names. Decisions taken from it hold for the whole text alike. */
export interface Vocabulary {
  /** Every name in its code, outside comments and strings. */
  used: Set<string>;
  /** The names that it defines, calls, explains as terms, or calls a module, a class or the like. */
  defined: Set<string>;
  /** The names that its code subscripts. */
  subscripted: Set<string>;
  /** Finds the names that look like ordinary words, and are code all the same. */
  plainNames: RegExp | undefined;
  always: Set<string>;
  never: Set<string>;
}

const COMMENT_OR_STRING = /"""[^"]*"""|(?:^|\s)(?:#|\/\/|%)\s.*|\/\*[^*]*\*\/|"[^"\n]*"/gm;
const NAME_IN_CODE = /(?:\b(def|class|import|from|struct) +)?\b([A-Za-z_]\w*)([([]|=(?=\w+[,)]))?/g;
const CALLED = /\((?!e?s\))(?<=\b([A-Za-z_]\w{0,60})\()/g;
const KIND = "module|package|function|method|attribute|argument|class|environment\\svariable|structure|object|type";
const NAMED_BY_KIND = new RegExp(`\\s(${KIND})\\b(?<=\\s(?:[Tt]he|new|an?)\\s([A-Za-z]\\w{1,40})\\s(?:${KIND}))`, "g");
const GENERAL_KIND = /^(?:object|type|structure|class|function|method)$/;
const HAS_HUMP = /[a-z][A-Z]/;
const NAME = /^\.?(?![A-Z][a-z]+$)[A-Za-z_]\w*$/;
const CODE_TERM = /\w\(|_/;
const LIKE_A_WORD = /^[A-Za-z][a-z]{2,}\d?$/;
const PLURAL = /^s(?!\w)/;
const ARTICLE = /(?:^|\s)[Aa]n?\s$/;
const GOES_ON_AS_CODE = /^[\w(.]\S/;
const PATTERN_SYNTAX = /[$()*+.?[\\\]^{|}]/g;
/** One pattern looks for all the plain names, so their number is bounded. */
const MOST_PLAIN_NAMES = 100;

function learnFromCode(code: string, { used, defined, subscripted }: Vocabulary): void {
  eachMatch(NAME_IN_CODE, code.replace(COMMENT_OR_STRING, " "), (match) => {
    const name = match[2] ?? "";
    used.add(name);
    if (match[3] === "[") subscripted.add(name);
    else if (match[1] || match[3]) defined.add(name);
  });
}

function learnFromProse(text: string, { defined }: Vocabulary): void {
  eachMatch(CALLED, text, (match) => defined.add(match[1] ?? ""));
  eachMatch(NAMED_BY_KIND, text, ({ 1: kind = "", 2: name = "" }) => {
    const isName = GENERAL_KIND.test(kind) ? HAS_HUMP.test(name) : name >= "a" || kind.endsWith("variable");
    if (isName && !isEnglishWord(name)) defined.add(name);
  });
}

/** Beside a signature, a term of one word is a name too. In a glossary it is only a word. */
function learnFromTerms(terms: string[], { defined }: Vocabulary): void {
  if (!terms.some((term) => CODE_TERM.test(term))) return;
  for (const term of terms) if (NAME.test(term)) defined.add(term.replace(".", ""));
}

/** "an int", "two ints": a name that the prose treats as a noun has become a word. */
function isUsedAsNoun(name: string, prose: string): boolean {
  for (let at = prose.indexOf(name); at >= 0; at = prose.indexOf(name, at + name.length)) {
    const after = prose.slice(at + name.length, at + name.length + 2);
    const before = prose.slice(Math.max(at - 4, 0), at);
    if (PLURAL.test(after) ? /\s$/.test(before) : ARTICLE.test(before) && !GOES_ON_AS_CODE.test(after)) return true;
  }
  return false;
}

function plainNamesOf({ defined, always, never }: Vocabulary, prose: string): RegExp | undefined {
  const unusual = [...defined].filter((name) => LIKE_A_WORD.test(name) && !isEnglishWord(name.toLowerCase()));
  const learnt = unusual.slice(0, MOST_PLAIN_NAMES).filter((name) => !isUsedAsNoun(name, prose));
  const names = [...always, ...learnt].filter((name) => name && !never.has(name));
  const choices = names.sort((a, b) => b.length - a.length).map((name) => name.replace(PATTERN_SYNTAX, "\\$&"));
  return names.length > 0 ? new RegExp(`(?<![\\w.-])(?:${choices.join("|")})(?![\\w-]|\\.\\w)`, "g") : undefined;
}

export function learnVocabulary(blocks: Block[], words: CodeWords): Vocabulary {
  const vocabulary: Vocabulary = {
    used: new Set(),
    defined: new Set(),
    subscripted: new Set(),
    plainNames: undefined,
    always: new Set(words.always),
    never: new Set(words.never),
  };
  const texts: string[] = [];
  const sectionTerms: string[][] = [[]];
  walk(blocks, (block) => {
    if (block.kind === "literal") learnFromCode(block.lines.map((line) => line.text).join("\n"), vocabulary);
    if (!("prose" in block)) return;
    const { text } = block.prose;
    if (block.kind === "title") sectionTerms.push([]);
    if (block.kind === "definition") sectionTerms.at(-1)?.push(text);
    texts.push(text);
  });
  const prose = texts.join("\n\n");
  learnFromProse(prose, vocabulary);
  for (const terms of sectionTerms) learnFromTerms(terms, vocabulary);
  return { ...vocabulary, plainNames: plainNamesOf(vocabulary, prose) };
}
