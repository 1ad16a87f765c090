export { convert } from "./convert.js";
export type { BracketDoubt, Diagnostic, Doubt } from "./diagnostics.js";
export type { Answer, ConvertOptions, Reading, Style, WordChoice } from "./options.js";
export type { ConvertResult } from "./result.js";
