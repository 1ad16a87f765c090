import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { type Draft, type Edit, type ProseRun, plainText } from "../../rst/draft.js";
import { findSpans } from "../../rst/spans.js";
import { MAY_FOLLOW } from "../../rst/syntax.js";
import { withoutUrls } from "../../rst/urls.js";
import { BRACKETS, isSubscript, type Labels, needsSpaceBefore, resolveBrackets } from "../../text/citations.js";
import { isNumber, labelKey } from "../../text/labels.js";
import { eachMatch } from "../../text/matches.js";
import { displayWidth } from "../../text/width.js";
import { autoNumbers } from "./numbering.js";

const LINE_BREAK = /\n */;
const SUBSCRIPTED_NAME = /\[(?<=\b([A-Za-z_]\w{0,60})\[)/g;

export interface DeadCitation {
  run: ProseRun;
  start: number;
  end: number;
  inside: string;
}

function subscriptedNames(draft: Draft): Set<string> {
  const code = [
    ...draft.regions
      .filter((region) => region.kind === "literal" || region.kind === "directive")
      .map((region) => region.text),
    ...draft.prose.flatMap((run) => run.spans.filter((span) => span.kind === "literal").map((span) => span.inner)),
  ];
  return new Set(code.flatMap((text) => [...text.matchAll(SUBSCRIPTED_NAME)].map((match) => match[1] ?? "")));
}

/** Brackets in plain text that are typed like a citation, and do not link. */
export function deadCitations(draft: Draft, runs = draft.prose): DeadCitation[] {
  const subscripted = subscriptedNames(draft);
  const dead: DeadCitation[] = [];
  for (const run of runs.filter(({ text }) => text.includes("["))) {
    // docutils reads the `1_` of `[1_]` as a reference.
    const spans = run.spans.filter((span) => span.kind !== "reference" || run.text[span.end] !== "]");
    const plain = withoutUrls(plainText({ ...run, spans }));
    let subscriptEnd = -1;
    eachMatch(BRACKETS, plain, ({ 0: whole, 1: inside = "", index: start }) => {
      const end = start + whole.length;
      if (start === subscriptEnd || isSubscript(plain, start, end, subscripted)) subscriptEnd = end;
      else if (plain[start - 1] !== "\\") dead.push({ run, start, end, inside });
    });
  }
  return dead;
}

function labelsOf(draft: Draft): Labels {
  const named = draft.notes.map(({ label }): [string, string] => [labelKey(label), label]);
  return new Map([...autoNumbers(draft), ...named]);
}

/** A title that grows needs its underline to grow too. */
function lengthenUnderline(draft: Draft, run: ProseRun, growth: number): Edit[] {
  const { kind, line } = run.region;
  const underline = draft.lines[line + 1]?.trimEnd() ?? "";
  const missing = displayWidth(run.text) + growth - underline.length;
  const start = draft.startOf(line + 1);
  return kind === "title" && missing > 0 ? [{ start, end: start, text: underline.charAt(0).repeat(missing) }] : [];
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
  const edits: Edit[] = [];
  const growth = new Map<ProseRun, number>();
  const reportMissing = (typed: string, offset: number): void => {
    diagnostics.push(diagnostic("missing-note", draft.originAt(offset), `${typed} cites a note that does not exist`));
  };
  for (const { run, start, end, inside } of deadCitations(draft)) {
    const typed = run.text.slice(start, end);
    const resolved = resolveBrackets(inside, labels);
    // At the start of a block this is the label of a plain note.
    const isOwnLabel = start === 0 && !typed.includes("_");
    if (!resolved && (inside.startsWith("#") || (typed.includes("_") && isNumber(inside))))
      reportMissing(typed, run.offset + start);
    if (!resolved || isOwnLabel || !(MAY_FOLLOW.test(run.text.charAt(end)) || run.text[end] === "[")) continue;
    const cited = resolved.cited.map((label) => `[${label}]_`);
    const separator = resolved.separator.replace("\n", LINE_BREAK.exec(typed)?.[0] ?? "\n");
    const text = (needsSpaceBefore(run.text, start) ? " " : "") + cited.join(separator);
    const rewords = resolved.cited.some((label) => label.startsWith("#") && !inside.includes(label.slice(1)));
    edits.push({ start: run.offset + start, end: run.offset + end, text, rewords });
    growth.set(run, (growth.get(run) ?? 0) + text.length - typed.length);
    diagnostics.push(diagnostic("mended", draft.originAt(run.offset + start), `${typed} did not link to its note`));
  }
  for (const [key, [citing]] of draft.citations()) {
    if (citing && !labels.has(key)) reportMissing(`[${citing.span.inner}]_`, citing.run.offset + citing.span.start);
  }
  reportInTables(draft, labels, diagnostics);
  return [...edits, ...[...growth].flatMap(([run, added]) => lengthenUnderline(draft, run, added))];
}
