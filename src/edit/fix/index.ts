import { byLine, type Diagnostic } from "../../diagnostics.js";
import type { Style, WordChoice } from "../../options.js";
import { Draft } from "../../rst/draft.js";
import { includedPaths } from "../../rst/includes.js";
import { modernise } from "../modern/index.js";
import { type Rule, revise } from "../revise.js";
import { chosenSenses } from "./chosen-senses.js";
import { linkCitations } from "./citations.js";
import { markNotes } from "./notes.js";
import { pinNumbers } from "./numbering.js";
import { withoutTabs, withTabsOf } from "./tabs.js";

const BYTE_ORDER_MARK = "\ufeff";

/** Sphinx lets any file of a project cite a note whose label is a name, such as `[Tea84]`. */
const PROJECT_WIDE_LABEL = /^(?![#*]|\d+$)/;

export interface FixOptions {
  /** The PEPs that may link to other PEPs directly. */
  directLinkPeps?: readonly number[];
  /** Of these, the choices for brackets count. */
  words?: WordChoice[];
  /** Another file takes this one in, with `include`. */
  isIncluded?: boolean;
}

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

function includesOthers({ regions }: Draft): boolean {
  return regions.some(({ kind, text }) => kind === "directive" && includedPaths(text).length > 0);
}

/** The numbers of auto-numbered notes are known only if the file is the whole document. */
function repairs(words: WordChoice[], isWhole: boolean): Rule[] {
  return [
    (draft, found) => markNotes(draft, chosenSenses(draft, words, []), found),
    (draft, found) => linkCitations(draft, chosenSenses(draft, words, found), isWhole, found),
    ...(isWhole ? [pinNumbers] : []),
  ];
}

/** Repairs the notes and citations of reST, and changes no other byte. */
export function fix(source: string, style: Style, options: FixOptions = {}): FixResult {
  if (!source.includes("\n") && source.includes("\r")) {
    const result = fix(source.replaceAll("\r", "\n"), style, options);
    return { ...result, text: result.text.replaceAll("\n", "\r") };
  }
  const { directLinkPeps = [], words = [], isIncluded = false } = options;
  const diagnostics: Diagnostic[] = [];
  const first = draftOf(source);
  const isWhole = !isIncluded && !includesOthers(first);
  const mended = revise(first, repairs(words, isWhole), diagnostics);
  const mayBeCitedElsewhere = (label: string): boolean =>
    !isWhole || PROJECT_WIDE_LABEL.test(label);
  const modern = { directLinkPeps, keepsAccepted: true, mayBeCitedElsewhere };
  const { text, origins } = style === "modern" ? modernise(mended, modern, diagnostics) : mended;
  diagnostics.sort(byLine);
  if (text === first.text) return { text: source, origins, diagnostics };
  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const saved = source.slice(mark.length).split("\n");
  const restored = text
    .split("\n")
    .map((line, index) => asSaved(line, saved[(origins[index] ?? 0) - 1] ?? ""));
  return { text: mark + restored.join("\n"), origins, diagnostics };
}
