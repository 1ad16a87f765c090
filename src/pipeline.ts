import { bracketDoubts } from "./cite/bracket-doubts.js";
import { settleNotes } from "./cite/duplicate-notes.js";
import { byLine, type Diagnostic, diagnostic, Refusal } from "./diagnostics.js";
import type { Block, Document } from "./document.js";
import type { Format } from "./formats/format.js";
import { RST } from "./formats/rst.js";
import { accountFor } from "./guard/accounting.js";
import { guard, type Rendered } from "./guard/index.js";
import { placeChoices } from "./inline/chosen.js";
import { markInlines } from "./inline/index.js";
import type { Reading } from "./inline/units.js";
import { type Facts, measure } from "./measure/index.js";
import type { ConvertOptions } from "./options.js";
import { parse } from "./parse/index.js";
import { Archive } from "./publish/archive.js";
import { allBlocks } from "./publish/frame.js";
import { dropPadding } from "./publish/padding.js";
import { CONVERSION_MARKS, convertedFormat, type FormatName } from "./read/converted.js";
import { type Opened, open } from "./read/copies/mail.js";
import { read, type Source } from "./read/index.js";
import type { LicenceTag } from "./read/licence-tag.js";
import { unifyLineEnds } from "./read/lines.js";
import { hasMarkedTitle, linesOf } from "./read/title-block.js";
import type { ConvertResult } from "./result.js";
import { isForSite, STYLE_RULES, type StyleRules } from "./styles.js";
import { weigh } from "./weigh/index.js";
import type { Model } from "./weigh/model.js";

/** The options of one conversion, and what its caller hands in besides. */
export interface Job extends ConvertOptions {
  /** Stands for `siblings`, where many documents share them. */
  archive?: Archive;
  /** Needed for that style. The caller loads it, so that no other style has to wait for it. */
  markdown?: Format;
  /** In place of the fitted weights, to measure others. */
  model?: Model;
}

export interface TracedResult extends ConvertResult {
  /** The source as it was decoded. */
  source: string;
  /** For each line of a converted text, the source line that it came from. */
  origins: number[];
  /** What the text is written in, unless the conversion failed. */
  format?: FormatName;
}

interface Converted extends Pick<TracedResult, "text" | "origins"> {
  /** It is still to be put above the text. */
  licenceTag?: LicenceTag;
}

/** A source that has been read and measured. */
interface Prepared {
  source: Source;
  facts: Facts;
}

/** What the review shows of a conversion, beyond its text. */
export interface Trace {
  /** If it is given, from an earlier trace of the same source, that work is not done again. */
  prepared?: Prepared;
  /** The tree that was written. */
  document?: Document;
  /** By the first line of each block that was read, a value that the members of its run share. */
  runs: Map<number, object | undefined>;
  /** Is shown each passage with the rules that marked its words. */
  witness?: (reading: Reading) => void;
}

interface Parsed {
  source: Source;
  body: Block[];
}

/** A header that has this field. */
const DECLARES_RST = /^(?:.+\n)*Content-Type: +text\/x-rst\n/;

function rulesOf({ style = "classic" }: Job): StyleRules {
  return STYLE_RULES[style];
}

function formatOf(job: Job): Format {
  const name = rulesOf(job).format;
  const format = { rst: RST, markdown: job.markdown }[name];
  if (!format) throw new Error(`the format "${name}" has not been loaded`);
  return format;
}

/** `earlier` has the facts already, unless the settings have given the title other lines. */
function prepare(opened: Opened, job: Job, earlier?: Prepared): Prepared {
  const source = read(opened, { ...job, keepsHeader: !isForSite(job.style) }, opened.diagnostics);
  if (source.isRst) return { source, facts: measure([]) };
  const linesAboveText =
    source.coverNote.length + (source.titleBlock ? linesOf(source.titleBlock).length : 0);
  const text = source.body.slice(linesAboveText);
  if (earlier?.facts.lines.length === text.length) return { source, facts: earlier.facts };
  accountFor(opened, source);
  return { source, facts: weigh(measure(text, hasMarkedTitle(source.titleBlock)), job.model) };
}

/** The facts of a plain text, for the scripts that fit and explain the model. */
export function factsOf(input: Uint8Array): Facts {
  return prepare(open(input), { from: "text", allowHeaderless: true }).facts;
}

/** The facts are not handed on, so that they do not take memory from the later stages. */
function toBlocks(opened: Opened, job: Job, trace?: Trace): Parsed | undefined {
  const { diagnostics } = opened;
  const prepared = prepare(opened, job, trace?.prepared);
  const { source, facts } = prepared;
  if (trace) trace.prepared = prepared;
  if (source.isRst) return undefined;
  if (job.title !== undefined && source.header.length > 0 && !isForSite(job.style)) {
    const message = "the header gives the title in this style, so the one that is set is not used";
    diagnostics.push(diagnostic("unused-title", source.header[0]?.first ?? 1, message));
  }
  const observe = trace?.runs.set.bind(trace.runs);
  const blocks = parse(facts, job.answers ?? [], diagnostics, observe);
  return { source, body: settleNotes(blocks, diagnostics) };
}

/** Marks the inlines, frames the document and writes it, under the guard. */
function toText(parsed: Parsed, job: Job, diagnostics: Diagnostic[], trace?: Trace): Converted {
  const { frame, suffix } = rulesOf(job);
  const format = formatOf(job);
  const source = frame.select(parsed.source);
  const home = { fileName: job.fileName, archive: job.archive ?? new Archive(job.siblings ?? []) };
  const choices = placeChoices(job.words ?? [], source.body, diagnostics);
  // The guard may render twice, and only the last time counts.
  let inlineDiagnostics: Diagnostic[] = [];
  const render = (blocks: Block[]): Rendered => {
    inlineDiagnostics = markInlines(
      blocks,
      job.code ?? {},
      choices,
      format.codeFault,
      trace?.witness,
    );
    inlineDiagnostics.push(...bracketDoubts(blocks, source.body));
    dropPadding(blocks);
    const document = frame.publish(source, blocks, { home, suffix, title: job.title });
    if (trace) trace.document = document;
    return { document, written: format.write(document) };
  };
  const blocks = allBlocks(source, parsed.body);
  const written = guard(source, blocks, render, format.readBack, diagnostics);
  const { lines, origins } = written;
  for (const found of inlineDiagnostics.concat(format.hazardsIn?.(written) ?? []))
    diagnostics.push(found);
  return { text: `${lines.join("\n")}\n`, origins, licenceTag: source.licenceTag };
}

function withLicenceTag({ text, origins }: Converted, tag: LicenceTag, format: Format): Converted {
  const lines = format.commentAbove(tag.text, text);
  const origin = tag.lines[0]?.number ?? 1;
  return { text: `${lines.join("\n")}\n${text}`, origins: lines.map(() => origin).concat(origins) };
}

/** It gives nothing for a source that is reST already. */
function toUnrevised(opened: Opened, job: Job, trace?: Trace): Converted | undefined {
  const parsed = toBlocks(opened, job, trace);
  return parsed && toText(parsed, job, opened.diagnostics, trace);
}

/** The tree is gone by the time that the text is revised, which keeps a large file within its memory. */
function convertText(opened: Opened, job: Job, trace?: Trace): Converted | undefined {
  const written = toUnrevised(opened, job, trace);
  if (!written) return undefined;
  const settings = { directLinkPeps: job.directLinkPeps ?? [], keepsAccepted: false };
  const { text, origins } = rulesOf(job).revise?.(written, settings, opened.diagnostics) ?? written;
  const { licenceTag } = written;
  return licenceTag
    ? withLicenceTag({ text, origins }, licenceTag, formatOf(job))
    : { text, origins };
}

/** Whether a second run would know a result for one, and leave it alone. */
function showsConversion(text: string, job: Job): boolean {
  if (isForSite(job.style)) return convertedFormat(text) !== undefined;
  if (DECLARES_RST.test(text)) return true;
  const again = { style: job.style, directLinkPeps: job.directLinkPeps, allowHeaderless: true };
  try {
    const { isRst, header } = read(open(text), again, []);
    // A stub with a header has no markup to show, and converts to itself.
    return isRst || (header.length > 0 && convertText(open(text), again)?.text === text);
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}

/** Any other result says at its end that it has been converted. */
function withConversionMark(converted: Converted, job: Job): Converted {
  const { text, origins } = converted;
  if (showsConversion(text, job)) return converted;
  const last = origins.at(-1) ?? 1;
  const mark = CONVERSION_MARKS[rulesOf(job).format];
  return { text: `${text}\n${mark}\n`, origins: origins.concat(last, last) };
}

function skipped(source: string, format: FormatName): TracedResult {
  return { status: "skipped", text: source, source, origins: [], format, diagnostics: [] };
}

function convertOpened(opened: Opened, job: Job, trace?: Trace): TracedResult {
  const source = opened.text;
  const earlierFormat = job.from === "text" ? undefined : convertedFormat(source);
  if (earlierFormat) return skipped(source, earlierFormat);
  formatOf(job).checkSize?.(unifyLineEnds(source));
  const converted = convertText(opened, job, trace);
  const isUnchanged = converted?.text === source && job.from !== "text";
  if (!converted || isUnchanged) return skipped(source, "rst");
  const diagnostics = opened.diagnostics.sort(byLine);
  const marked = withConversionMark(converted, job);
  return { status: "converted", ...marked, source, format: rulesOf(job).format, diagnostics };
}

export function convertTraced(input: string | Uint8Array, job: Job, trace?: Trace): TracedResult {
  let source = typeof input === "string" ? input : "";
  try {
    const opened = open(input, job.encoding);
    source = opened.text;
    return convertOpened(opened, job, trace);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const diagnostics = [error.diagnostic];
    return { status: "failed", text: source, source, origins: [], diagnostics };
  }
}
