import { type Block, walk } from "../document.js";
import { eachMatch } from "../matches.js";
import type { CodeWords } from "../options.js";

/** What a document shows about its own names. Decisions taken from it hold for the whole text alike. */
export interface Vocabulary {
  /** Every name in its code, outside comments and strings. */
  used: Set<string>;
  /** The names that it defines, calls or explains as terms. */
  defined: Set<string>;
  /** The names that its code subscripts. */
  subscripted: Set<string>;
  always: Set<string>;
  never: Set<string>;
}

const COMMENT_OR_STRING = /"""[^"]*"""|(?:^|\s)(?:#|\/\/|%)\s.*|\/\*[^*]*\*\/|"[^"\n]*"/gm;
const NAME_IN_CODE = /(?:\b(def|class|import|from|struct) +)?\b([A-Za-z_]\w*)(\(|\[| =(?!=))?/g;
const CALLED = /\((?!e?s\))(?<=\b([A-Za-z_]\w{0,60})\()/g;
const NAME = /^\.?[A-Za-z_]\w*$/;

function learnFromCode(code: string, vocabulary: Vocabulary): void {
  eachMatch(NAME_IN_CODE, code.replace(COMMENT_OR_STRING, " "), (match) => {
    const name = match[2] ?? "";
    vocabulary.used.add(name);
    if (match[3] === "[") vocabulary.subscripted.add(name);
    else if (match[1] || match[3]) vocabulary.defined.add(name);
  });
}

export function learnVocabulary(blocks: Block[], words: CodeWords): Vocabulary {
  const vocabulary: Vocabulary = {
    used: new Set(),
    defined: new Set(),
    subscripted: new Set(),
    always: new Set(words.always),
    never: new Set(words.never),
  };
  walk(blocks, (block) => {
    if (block.kind === "literal") learnFromCode(block.lines.map((line) => line.text).join("\n"), vocabulary);
    if (!("prose" in block)) return;
    const { text } = block.prose;
    if (block.kind === "definition" && NAME.test(text)) vocabulary.defined.add(text.replace(".", ""));
    eachMatch(CALLED, text, (match) => vocabulary.defined.add(match[1] ?? ""));
  });
  return vocabulary;
}
