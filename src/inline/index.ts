import type { Labels } from "../citations.js";
import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { type Block, type Prose, walk } from "../document.js";
import type { CodeWords } from "../options.js";
import { reserveAddresses } from "./addresses.js";
import { findCitations, markCitations } from "./citations.js";
import { markCode } from "./code.js";
import { markEmphasis } from "./emphasis.js";
import { Marks } from "./marks.js";
import { labelsOf } from "./notes.js";
import { markLiterals, markQuotedCode } from "./quoted.js";
import { learnVocabulary, type Vocabulary } from "./vocabulary.js";
import { markWords } from "./words.js";

/** Marks one text, in order of precedence, and returns the citations in it that name no note. */
function markProse(prose: Prose, vocabulary: Vocabulary, labels: Labels): RegExpExecArray[] {
  const { text } = prose;
  const marks = new Marks(text);
  const citations = text.includes("[") ? findCitations(text, labels, vocabulary.subscripted) : undefined;
  const reader = { text, vocabulary, citesAt: (offset: number) => citations?.found.has(offset) ?? false };
  markLiterals(marks);
  reserveAddresses(marks);
  markQuotedCode(marks, reader);
  markEmphasis(marks, vocabulary);
  markCode(marks, reader);
  if (citations) markCitations(marks, citations.found);
  markWords(marks, vocabulary);
  prose.inlines = marks.toInlines();
  return citations?.dangling.filter((match) => !marks.isTaken(match.index)) ?? [];
}

/** Finds the code, emphasis and citations in all the prose of a document. It can be run again. */
export function markInlines(blocks: Block[], words: CodeWords): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const labels = labelsOf(blocks);
  const vocabulary = learnVocabulary(blocks, words);
  const reported = new Set<string>();
  walk(blocks, (block) => {
    if (!("prose" in block)) return;
    let [line, counted] = [block.first, 0];
    for (const { 0: brackets, index } of markProse(block.prose, vocabulary, labels)) {
      if (reported.has(brackets)) continue;
      reported.add(brackets);
      line += block.prose.text.slice(counted, index).split("\n").length - 1;
      counted = index;
      diagnostics.push(
        diagnostic("missing-note", line, `${brackets} looks like a citation, but there is no such note`),
      );
    }
  });
  return diagnostics;
}
