// The package ships this file's types and not the stages', so it may export nothing that names one.
import { checkOptions, Mistake } from "./config/validate.js";
import { MARKDOWN } from "./formats/markdown.js";
import type { ConvertOptions } from "./options.js";
import { convertTraced } from "./pipeline.js";
import type { ConvertResult } from "./result.js";

/**
 * Converts one plain-text proposal to reStructuredText or Markdown. It is pure. A source that cannot be converted
 * gives the status `failed`; only a wrong argument throws, a `TypeError`.
 */
export function convert(source: string | Uint8Array, options: ConvertOptions = {}): ConvertResult {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new Mistake("source", "a string or a Uint8Array", source);
  const { status, text, diagnostics } = convertTraced(source, {
    ...checkOptions(options),
    markdown: MARKDOWN,
  });
  return { status, text, diagnostics };
}
