import type { Anchor, Answer, BracketReading, Reading, WordChoice } from "./options.js";

export type Severity = "error" | "warning" | "notice";

/** Every code, with its severity. Codes are stable; docs/configuration.md explains each. */
export const SEVERITIES = {
  "empty-file": "error",
  "binary-file": "error",
  "html-page": "error",
  "diff-file": "error",
  mailbox: "error",
  "no-header": "error",
  "bad-encoding": "error",
  "too-large": "error",
  "too-deep": "error",
  "text-lost": "error",
  "not-rst": "error",
  "file-error": "error",
  "output-exists": "error",
  usage: "error",
  "no-match": "error",
  "output-clash": "error",
  "no-docutils": "error",
  "unused-word": "notice",
  "unused-title": "warning",
  ignored: "notice",
  "bad-config": "error",
  "golden-mismatch": "error",
  "golden-missing": "error",
  "golden-orphan": "error",
  docutils: "error",
  sphinx: "error",
  "dead-link": "error",
  "text-dropped": "error",
  "text-added": "error",
  "text-reworded": "error",
  "text-moved": "error",
  "text-unrelated": "error",
  unpaired: "error",
  "encoding-guessed": "notice",
  "header-mended": "notice",
  mended: "notice",
  undone: "notice",
  headerless: "notice",
  attachment: "warning",
  "passed-over": "warning",
  "other-format": "warning",
  "no-title": "warning",
  "site-clash": "warning",
  "mdbook-directive": "warning",
  "old-name": "warning",
  "broken-link": "warning",
  "not-renamed": "warning",
  "faulty-rst": "warning",
  "stray-field": "warning",
  "outside-text": "warning",
  "layout-damaged": "warning",
  "line-folded": "warning",
  "literal-fallback": "warning",
  "duplicate-note": "warning",
  "missing-note": "warning",
  unmended: "warning",
  "header-rule": "warning",
  "direct-link": "warning",
  "stale-answer": "warning",
  "doubt-literal": "notice",
  "doubt-quotation": "notice",
  "doubt-paragraph": "notice",
  "doubt-list": "notice",
  "doubt-table": "notice",
  "doubt-term": "notice",
  "doubt-title": "notice",
  "doubt-citation": "notice",
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof SEVERITIES;

/** Lines that may be read wrongly. Its anchor names their block, and with a reading makes an `Answer`. */
export interface Doubt extends Anchor {
  taken: Reading;
  runnerUp: Reading;
  /** The level of the title, if either reading is one. */
  level?: number;
  reason: string;
  /** The first lines of the other passages that were read with this one. An answer with `run` settles them too. */
  siblings?: number[];
  /** That the page is wrong here: 0.5 is one chance to two. */
  odds: number;
  /** The answers that make the likeliest correction. They may change only some lines of the block. */
  mend: Answer[];
}

/** Brackets that may cite notes, or be a value. Their place and a reading make a `WordChoice`. */
export interface BracketDoubt extends Omit<WordChoice, "as"> {
  taken: BracketReading;
  runnerUp: BracketReading;
  reason: string;
}

export interface Diagnostic {
  severity: Severity;
  /** Stable from release to release; later releases may add codes. */
  code: string;
  message: string;
  /** In the source, from 1. */
  line: number;
  endLine?: number;
  doubt?: Doubt;
  bracketDoubt?: BracketDoubt;
}

export function isDoubt({ doubt, bracketDoubt }: Diagnostic): boolean {
  return doubt !== undefined || bracketDoubt !== undefined;
}

/** A doubt about brackets has no odds of its own, and is a toss-up. Any other diagnostic has none. */
export function oddsOf(found: Diagnostic | undefined): number {
  return found?.doubt?.odds ?? (found?.bracketDoubt ? 1 : 0);
}

export function diagnostic(code: Code, line: number, message: string): Diagnostic {
  return { severity: SEVERITIES[code], code, message, line };
}

/** Ends the work on one document. It never leaves the library: callers get its diagnostic. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: Code, line: number, message: string) {
    super(message);
    this.diagnostic = diagnostic(code, line, message);
  }
}

export function byLine(a: Diagnostic, b: Diagnostic): number {
  return a.line - b.line;
}
