import type { Diagnostic } from "./diagnostics.js";

export interface ConvertResult {
  /** `skipped` means that the source is reST already. */
  status: "converted" | "skipped" | "failed";
  /** The reST. Unless the status is `converted`, it is the source as far as that could be decoded. */
  text: string;
  diagnostics: Diagnostic[];
}
