import { type Diagnostic, diagnostic, Refusal } from "../diagnostics.js";
import { type Block, type Document, spanOf, verbatim } from "../document.js";
import type { Source } from "../read/index.js";
import type { Written } from "../write/written.js";
import { damagedPassages, type Passage } from "./passages.js";
import type { ReadBack } from "./reader.js";

/** A document, and the text that was written of it. */
export interface Rendered {
  document: Document;
  written: Written;
}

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
 * Renders the blocks, and checks the text that came out against the source. A damaged passage is
 * set as a literal block; if any is damaged after that, the document is refused.
 */
export function guard(
  source: Source,
  blocks: Block[],
  render: (blocks: Block[]) => Rendered,
  readBack: ReadBack,
  diagnostics: Diagnostic[],
): Written {
  const check = ({ document, written }: Rendered): Passage[] =>
    damagedPassages(source, document, written, readBack);
  const rendered = render(blocks);
  const damaged = check(rendered);
  if (damaged.length === 0) return rendered.written;
  const hopeless = damaged.filter(
    (passage) => passage.isComment || passage.from === passage.to || !passage.lines[0],
  );
  if (hopeless.length > 0) refuse(hopeless);
  const safe = render(withLiterals(blocks, damaged));
  const stillDamaged = check(safe);
  if (stillDamaged.length > 0) refuse(stillDamaged);
  for (const { first, last } of damaged.map((passage) => spanOf(passage.lines))) {
    const message =
      "this passage could not be marked up without changing its text, so it is a literal block";
    diagnostics.push({ ...diagnostic("literal-fallback", first, message), endLine: last });
  }
  return safe.written;
}
