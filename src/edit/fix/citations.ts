import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Draft, Edit, ProseRun } from "../../rst/draft.js";
import { countReferences, nameKey } from "../../rst/references.js";
import { findSpans } from "../../rst/spans.js";
import { MAY_FOLLOW } from "../../rst/syntax.js";
import { type Labels, needsSpaceBefore, resolveBrackets } from "../../text/citations.js";
import { isNumber, labelKey } from "../../text/labels.js";
import { displayWidth } from "../../text/width.js";
import { deadCitations } from "../dead-citations.js";
import { autoNumbers } from "./numbering.js";

const LINE_BREAK = /\n */;

function labelsOf(draft: Draft): Labels {
  const named = draft.notes.map(({ label }): [string, string] => [labelKey(label), label]);
  return new Map([...autoNumbers(draft), ...named]);
}

/** A title that grows needs its rules to grow too. One that is inset keeps its room on the right. */
function lengthenRules(draft: Draft, { region, text }: ProseRun, growth: number): Edit[] {
  const { kind, line, column, isOverlined } = region;
  const rule = draft.lines[line + 1]?.trimEnd() ?? "";
  const missing = Math.min(2 * column + displayWidth(text) + growth - rule.length, growth);
  if (kind !== "title" || missing <= 0) return [];
  const starts = (isOverlined ? [line - 1, line + 1] : [line + 1]).map((at) => draft.startOf(at));
  return starts.map((start) => ({ start, end: start, text: rule.charAt(0).repeat(missing) }));
}

function reportInTables(draft: Draft, labels: Labels, diagnostics: Diagnostic[]): void {
  const tables = draft.regions.filter((region) => region.kind === "table");
  const runs = tables.map((region) => ({
    region,
    offset: draft.offsetOf(region),
    text: region.text,
    spans: findSpans(region.text),
  }));
  for (const { run, start, inside } of deadCitations(draft, runs)) {
    if (!resolveBrackets(inside, labels)) continue;
    const message = `[${inside}] does not link, and to mend it would move the columns of its table`;
    diagnostics.push(diagnostic("unmended", draft.originAt(run.offset + start), message));
  }
}

/** Makes citations of notes that exist link, and reports those that were meant to and cannot. */
export function linkCitations(draft: Draft, diagnostics: Diagnostic[]): Edit[] {
  const labels = labelsOf(draft);
  const references = countReferences(draft);
  const edits: Edit[] = [];
  const growth = new Map<ProseRun, number>();
  const reportMissing = (typed: string, offset: number): void => {
    diagnostics.push(
      diagnostic(
        "missing-note",
        draft.originAt(offset),
        `${typed} cites a note that does not exist`,
      ),
    );
  };
  for (const { run, start, end, inside } of deadCitations(draft)) {
    const typed = run.text.slice(start, end);
    const resolved = resolveBrackets(inside, labels);
    // At the start of a block this is the label of a plain note.
    const isOwnLabel = start === 0 && !typed.includes("_");
    if (!resolved && (inside.startsWith("#") || (typed.includes("_") && isNumber(inside))))
      reportMissing(typed, run.offset + start);
    if (
      !resolved ||
      isOwnLabel ||
      !(MAY_FOLLOW.test(run.text.charAt(end)) || run.text[end] === "[")
    )
      continue;
    if (run.region.kind === "title" && references.has(nameKey(run.text))) {
      const message = `${typed} does not link, and to mend it would break the links to its title`;
      diagnostics.push(diagnostic("unmended", draft.originAt(run.offset), message));
      continue;
    }
    const cited = resolved.cited.map((label) => `[${label}]_`);
    const separator = resolved.separator.replace("\n", LINE_BREAK.exec(typed)?.[0] ?? "\n");
    const text = (needsSpaceBefore(run.text, start) ? " " : "") + cited.join(separator);
    const isRenamed = resolved.cited.some(
      (label) => label.startsWith("#") && !inside.includes(label.slice(1)),
    );
    edits.push({
      start: run.offset + start,
      end: run.offset + end,
      text,
      removes: isRenamed ? "words" : undefined,
    });
    growth.set(run, (growth.get(run) ?? 0) + text.length - typed.length);
    diagnostics.push(
      diagnostic("mended", draft.originAt(run.offset + start), `${typed} did not link to its note`),
    );
  }
  for (const [key, [citing]] of draft.citations()) {
    if (citing && !labels.has(key))
      reportMissing(`[${citing.span.inner}]_`, citing.run.offset + citing.span.start);
  }
  reportInTables(draft, labels, diagnostics);
  return [...edits, ...[...growth].flatMap(([run, added]) => lengthenRules(draft, run, added))];
}
