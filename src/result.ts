import type { Diagnostic } from "./diagnostics.js";

export interface ConvertResult {
  /** `skipped` means that the source is reST or Markdown already. */
  status: "converted" | "skipped" | "failed";
  /** The result. Unless the status is `converted`, it is the source as far as that could be decoded. */
  text: string;
  diagnostics: Diagnostic[];
}
