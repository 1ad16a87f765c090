import { byLine, type Diagnostic, Refusal } from "./diagnostics.js";
import type { Document } from "./document.js";
import { guard } from "./guard/index.js";
import { markInlines } from "./inline/index.js";
import type { ConvertOptions } from "./options.js";
import { parse } from "./parse/index.js";
import { decode } from "./read/decode.js";
import { read } from "./read/index.js";
import { classic } from "./style/classic.js";
import { write } from "./write/index.js";

export interface ConvertResult {
  /** `skipped` means that the source is reST already. */
  status: "converted" | "skipped" | "failed";
  /** The reST. Unless the status is `converted`, it is the source as far as that could be decoded. */
  text: string;
  diagnostics: Diagnostic[];
}

export interface TracedResult extends ConvertResult {
  /** The source as it was decoded. */
  source: string;
  /** For each line of a converted text, the source line that it came from. */
  origins: number[];
}

function convertText(text: string, options: ConvertOptions, diagnostics: Diagnostic[]) {
  const source = read(text, diagnostics);
  if (source.isRst) return undefined;
  const body = parse(source.body, options.answers ?? [], diagnostics);
  const render = (document: Document) => {
    markInlines(document.blocks, options.code ?? {}, diagnostics);
    return write(document);
  };
  const { lines, origins } = guard(source, classic(source, body), render, diagnostics);
  return { text: `${lines.join("\n")}\n`, origins };
}

export function convertTraced(input: string | Uint8Array, options: ConvertOptions): TracedResult {
  let source = typeof input === "string" ? input : "";
  try {
    const { text, diagnostics } = decode(input, options.encoding);
    source = text;
    const converted = convertText(source, options, diagnostics);
    if (!converted) return { status: "skipped", text, source, origins: [], diagnostics: [] };
    return { status: "converted", ...converted, source, diagnostics: diagnostics.sort(byLine) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: "failed", text: source, source, origins: [], diagnostics: [error.diagnostic] };
  }
}
