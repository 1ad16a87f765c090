import { byLine, type Diagnostic, Refusal } from "./diagnostics.js";
import type { Block, Document } from "./document.js";
import { modernise } from "./edit/modern/index.js";
import { accountFor } from "./guard/accounting.js";
import { guard } from "./guard/index.js";
import { bracketDoubts } from "./inline/bracket-doubts.js";
import { placeChoices } from "./inline/chosen.js";
import { markInlines } from "./inline/index.js";
import { settleNotes } from "./inline/notes.js";
import { type Facts, measure } from "./measure/index.js";
import type { ConvertOptions } from "./options.js";
import { parse } from "./parse/index.js";
import { classic } from "./publish/classic.js";
import { coverBlocks } from "./publish/cover-note.js";
import { lengthOf } from "./publish/title-block.js";
import { type Opened, open } from "./read/copies/mail.js";
import { read, type Source } from "./read/index.js";
import type { ConvertResult } from "./result.js";
import { type Written, write } from "./write/rst/index.js";
import { codeFault } from "./write/rst/inline.js";

export interface TracedResult extends ConvertResult {
  /** The source as it was decoded. */
  source: string;
  /** For each line of a converted text, the source line that it came from. */
  origins: number[];
}

type Converted = Pick<TracedResult, "text" | "origins">;

/** A source that has been read and measured. No answer changes any of this. */
interface Prepared {
  source: Source;
  facts: Facts;
  diagnostics: Diagnostic[];
}

/** What the review shows of a conversion, beyond its text. */
export interface Trace {
  /** If it is given, from an earlier trace of the same source, that work is not done again. */
  prepared?: Prepared;
  /** The tree that was written. */
  document?: Document;
  /** By the first line of each block that was read, a value that the members of its run share. */
  runs: Map<number, object | undefined>;
}

function prepare(opened: Opened, options: ConvertOptions): Prepared {
  const diagnostics: Diagnostic[] = [];
  const source = read(opened, options.allowHeaderless ?? false, diagnostics);
  if (!source.isRst) accountFor(opened, source);
  const top = source.coverNote.length + lengthOf(source.titleBlock);
  return {
    source,
    facts: measure(source.isRst ? [] : source.body.slice(top)),
    diagnostics,
  };
}

/** The facts are not handed on, so that they do not take memory from the later stages. */
function toBlocks(
  opened: Opened,
  options: ConvertOptions,
  trace?: Trace,
): { source: Source; body: Block[] } | undefined {
  const { diagnostics } = opened;
  const prepared = trace?.prepared ?? prepare(opened, options);
  const { source, facts } = prepared;
  if (trace) trace.prepared = prepared;
  if (source.isRst) return undefined;
  for (const found of prepared.diagnostics) diagnostics.push(found);
  const blocks = parse(facts, options.answers ?? [], diagnostics, trace?.runs.set.bind(trace.runs));
  return { source, body: coverBlocks(source.coverNote).concat(settleNotes(blocks, diagnostics)) };
}

/** It gives nothing for a source that is reST already. */
function toClassic(opened: Opened, options: ConvertOptions, trace?: Trace): Converted | undefined {
  const { diagnostics } = opened;
  const parsed = toBlocks(opened, options, trace);
  if (!parsed) return undefined;
  const { source, body } = parsed;
  const choices = placeChoices(options.words ?? [], source.body, diagnostics);
  let inlineDiagnostics: Diagnostic[] = [];
  const render = (document: Document): Written => {
    if (trace) trace.document = document;
    inlineDiagnostics = markInlines(document.blocks, options.code ?? {}, choices, codeFault);
    inlineDiagnostics.push(...bracketDoubts(document.blocks, source.body));
    return write(document);
  };
  const { lines, origins } = guard(source, classic(source, body), render, diagnostics);
  for (const found of inlineDiagnostics) diagnostics.push(found);
  return { text: `${lines.join("\n")}\n`, origins };
}

/** The tree is gone by the time that the modern rules run, which keeps a large file within its memory. */
function convertText(
  opened: Opened,
  options: ConvertOptions,
  trace?: Trace,
): Converted | undefined {
  const written = toClassic(opened, options, trace);
  const modern = { directLinkPeps: options.directLinkPeps ?? [], keepsAccepted: false };
  return written && options.style === "modern"
    ? modernise(written, modern, opened.diagnostics)
    : written;
}

export function convertTraced(
  input: string | Uint8Array,
  options: ConvertOptions,
  trace?: Trace,
): TracedResult {
  let source = typeof input === "string" ? input : "";
  try {
    const opened = open(input, options.encoding);
    const { diagnostics } = opened;
    source = opened.text;
    const { text = source, origins = [] } = convertText(opened, options, trace) ?? {};
    if (text === source) return { status: "skipped", text, source, origins, diagnostics: [] };
    return { status: "converted", text, source, origins, diagnostics: diagnostics.sort(byLine) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: "failed", text: source, source, origins: [], diagnostics: [error.diagnostic] };
  }
}
