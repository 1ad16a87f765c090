import { type Diagnostic, diagnostic, Refusal } from "../diagnostics.js";
import { type Block, type Document, spanOf, verbatim } from "../document.js";
import type { Source } from "../read/index.js";
import type { Written } from "../write/rst/index.js";
import { damagedPassages, type Passage } from "./passages.js";

function withLiterals(blocks: Block[], damaged: Passage[]): Block[] {
  const kept: Block[][] = [];
  let next = 0;
  for (const { from, to, lines } of damaged) {
    kept.push(blocks.slice(next, from), [verbatim("literal", lines)]);
    next = to;
  }
  return [...kept, blocks.slice(next)].flat();
}

function refuse([passage]: Passage[]): never {
  const message = "this passage could not be written without losing text, so nothing was written";
  throw new Refusal("text-lost", passage?.lines[0]?.number ?? 1, message);
}

/**
 * Renders the document, and checks the text that came out against the source. A damaged passage is
 * set as a literal block; if any is damaged after that, the document is refused.
 */
export function guard(
  source: Source,
  document: Document,
  render: (document: Document) => Written,
  diagnostics: Diagnostic[],
): Written {
  const written = render(document);
  const damaged = damagedPassages(source, document.blocks, written);
  if (damaged.length === 0) return written;
  const hopeless = damaged.filter(
    (passage) => passage.isComment || passage.from === passage.to || !passage.lines[0],
  );
  if (hopeless.length > 0) refuse(hopeless);
  const safe = { ...document, blocks: withLiterals(document.blocks, damaged) };
  const rewritten = render(safe);
  const stillDamaged = damagedPassages(source, safe.blocks, rewritten);
  if (stillDamaged.length > 0) refuse(stillDamaged);
  for (const { first, last } of damaged.map((passage) => spanOf(passage.lines))) {
    const message =
      "this passage could not be marked up without changing its text, so it is a literal block";
    diagnostics.push({ ...diagnostic("literal-fallback", first, message), endLine: last });
  }
  return rewritten;
}
