import type { Diagnostic } from "../diagnostics.js";
import type { Document } from "../document.js";
import type { ReadBack } from "../guard/reader.js";
import type { CodeFault } from "../inline/chosen.js";
import type { Written } from "../write/written.js";

/** A markup language: its writer, and its reader for the guard. */
export interface Format {
  write(document: Document): Written;
  readBack: ReadBack;
  codeFault: CodeFault;
  /** The lines to put above a page, for it to open with a comment of one line. */
  commentAbove(comment: string, page: string): string[];
  /** What a builder of sites would do to a page, and no escape can prevent. */
  hazardsIn?(written: Written): Diagnostic[];
  /** Refuses a source that is too large for this format, where it has lower limits than the rest. */
  checkSize?(source: string): void;
}
