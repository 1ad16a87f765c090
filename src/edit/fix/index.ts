import { byLine, type Diagnostic } from "../../diagnostics.js";
import type { Style } from "../../options.js";
import { Draft } from "../../rst/draft.js";
import { modernise } from "../modern/index.js";
import { revise } from "../revise.js";
import { linkCitations } from "./citations.js";
import { markNotes } from "./notes.js";
import { pinNumbers } from "./numbering.js";
import { withoutTabs, withTabsOf } from "./tabs.js";

const BYTE_ORDER_MARK = "\ufeff";

export interface FixResult {
  text: string;
  /** For each line of the text, the line of the source that it came from. */
  origins: number[];
  diagnostics: Diagnostic[];
}

/** The rules see plain line ends and no tabs; this gives each line its own back. */
function asSaved(line: string, saved: string): string {
  return withTabsOf(saved, line) + (saved.endsWith("\r") ? "\r" : "");
}

export function draftOf(source: string): Draft {
  const lines = source.replace(/^\ufeff/, "").split("\n");
  const text = lines.map((line) => withoutTabs(line.replace(/\r$/, ""))).join("\n");
  return new Draft(
    text,
    lines.map((_, index) => index + 1),
  );
}

/** Repairs the notes and citations of reST, and changes no other byte. */
export function fix(
  source: string,
  style: Style,
  directLinkPeps: readonly number[] = [],
): FixResult {
  if (!source.includes("\n") && source.includes("\r")) {
    const result = fix(source.replaceAll("\r", "\n"), style, directLinkPeps);
    return { ...result, text: result.text.replaceAll("\n", "\r") };
  }
  const diagnostics: Diagnostic[] = [];
  const first = draftOf(source);
  const mended = revise(first, [markNotes, linkCitations, pinNumbers], diagnostics);
  const options = { directLinkPeps, keepsAccepted: true };
  const { text, origins } = style === "modern" ? modernise(mended, options, diagnostics) : mended;
  diagnostics.sort(byLine);
  if (text === first.text) return { text: source, origins, diagnostics };
  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const saved = source.slice(mark.length).split("\n");
  const restored = text
    .split("\n")
    .map((line, index) => asSaved(line, saved[(origins[index] ?? 0) - 1] ?? ""));
  return { text: mark + restored.join("\n"), origins, diagnostics };
}
