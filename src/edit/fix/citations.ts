import {
  type Labels,
  needsSpaceBefore,
  type Resolved,
  resolveBrackets,
} from "../../cite/resolve.js";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Sense } from "../../document.js";
import type { Draft, Edit, ProseRun } from "../../rst/draft.js";
import { countReferences, nameKey } from "../../rst/references.js";
import { findSpans } from "../../rst/spans.js";
import { MAY_FOLLOW } from "../../rst/syntax.js";
import { isNumber, labelKey } from "../../text/labels.js";
import { matchAt } from "../../text/matches.js";
import { displayWidth } from "../../text/width.js";
import { type DeadCitation, deadCitations, surelyCites } from "../dead-citations.js";
import { autoNumbers } from "./numbering.js";
import { continuesSentence } from "./sentences.js";

const BREAK_AND_INDENT = /\n */;
const LINE_START = /(?<=\n *)\[/y;
const OPENS_WITH_LABEL = /^\[\w{1,40}\]:? +\p{Lu}/u;

function labelsOf(draft: Draft, isWhole: boolean): Labels {
  const named = draft.notes.map(({ label }): [string, string] => [labelKey(label), label]);
  return new Map([...(isWhole ? autoNumbers(draft) : []), ...named]);
}

/**
 * A title that grows needs its rules to grow too. One that is inset keeps its room on the right.
 */
function lengthenRules(draft: Draft, { region, text }: ProseRun, growth: number): Edit[] {
  const { kind, line, column, isOverlined } = region;
  const rule = draft.lines[line + 1]?.trimEnd() ?? "";
  const missing = Math.min(2 * column + displayWidth(text) + growth - rule.length, growth);
  if (kind !== "title" || missing <= 0) return [];
  const starts = (isOverlined ? [line - 1, line + 1] : [line + 1]).map((at) => draft.startOf(at));
  return starts.map((start) => ({ start, end: start, text: rule.charAt(0).repeat(missing) }));
}

function tableRuns(draft: Draft): ProseRun[] {
  return draft.regions
    .filter((region) => region.kind === "table")
    .map((region) => ({
      region,
      offset: draft.offsetOf(region),
      text: region.text,
      spans: findSpans(region.text),
    }));
}

const typedOf = ({ run, start, end }: DeadCitation): string => run.text.slice(start, end);

/** Whether the brackets open a block, or a further line of a block that a label opens. */
function opensEntry({ run: { text }, start }: DeadCitation): boolean {
  if (start === 0) return true;
  return OPENS_WITH_LABEL.test(text) && matchAt(LINE_START, text, start) !== undefined;
}

/** Whether the brackets stand where a citation can. They may label a plain note or a step. */
function standsAsCitation(dead: DeadCitation): boolean {
  const { run, end } = dead;
  const isOwnLabel =
    opensEntry(dead) && !typedOf(dead).includes("_") && !continuesSentence(run.text.slice(end));
  return !isOwnLabel && (MAY_FOLLOW.test(run.text.charAt(end)) || run.text[end] === "[");
}

/** Why brackets that name notes are left to a person, if they are. */
function obstacleTo(dead: DeadCitation, references: Map<string, number>): string | undefined {
  const { run, sense } = dead;
  if (sense.isDoubtful)
    return "it may be a value and no citation; link it by hand, or put a backslash before it";
  if (run.region.kind === "table") return "to mend it would move the columns of its table";
  if (run.region.kind === "title" && references.has(nameKey(run.text)))
    return "to mend it would break the links to its title";
  return undefined;
}

function linked(dead: DeadCitation, { cited, separator }: Resolved): Edit {
  const { run, start, end, inside } = dead;
  const between = separator.replace("\n", BREAK_AND_INDENT.exec(typedOf(dead))?.[0] ?? "\n");
  const space = needsSpaceBefore(run.text, start) ? " " : "";
  const isRenamed = cited.some(
    (label) => label.startsWith("#") && !inside.includes(label.slice(1)),
  );
  return {
    start: run.offset + start,
    end: run.offset + end,
    text: space + cited.map((label) => `[${label}]_`).join(between),
    removes: isRenamed ? "words" : undefined,
  };
}

/** The citations, and the brackets that can only be meant for one, that name no note. */
function missingNotes(draft: Draft, dead: DeadCitation[], labels: Labels): Diagnostic[] {
  const missing = (typed: string, offset: number): Diagnostic =>
    diagnostic("missing-note", draft.originAt(offset), `${typed} cites a note that does not exist`);
  const isMeant = (found: DeadCitation): boolean =>
    found.inside.startsWith("#") || (typedOf(found).includes("_") && isNumber(found.inside));
  const unlinked = dead
    .filter((found) => surelyCites(found) && isMeant(found) && found.run.region.kind !== "table")
    .filter(({ inside }) => !resolveBrackets(inside, labels))
    .map((found) => missing(typedOf(found), found.run.offset + found.start));
  const dangling = [...draft.citations()].flatMap(([key, [citing]]) =>
    citing && !labels.has(key)
      ? missing(`[${citing.span.inner}]_`, citing.run.offset + citing.span.start)
      : [],
  );
  return [...unlinked, ...dangling];
}

/**
 * Makes citations of notes that exist link, and reports those that were meant to and cannot.
 * `isWhole` is false if the document has notes in other files, which are not known here.
 */
export function linkCitations(
  draft: Draft,
  chosen: ReadonlyMap<number, Sense>,
  isWhole: boolean,
  diagnostics: Diagnostic[],
): Edit[] {
  const labels = labelsOf(draft, isWhole);
  const references = countReferences(draft);
  const candidates = deadCitations(draft, chosen, [...draft.prose, ...tableRuns(draft)]).filter(
    ({ sense }) => sense.reading === "citation" || sense.isDoubtful,
  );
  const edits: Edit[] = [];
  const growth = new Map<ProseRun, number>();
  for (const dead of candidates.filter(standsAsCitation)) {
    const resolved = resolveBrackets(dead.inside, labels);
    if (!resolved) continue;
    const typed = typedOf(dead).replace(BREAK_AND_INDENT, " ");
    const line = draft.originAt(dead.run.offset + dead.start);
    const obstacle = obstacleTo(dead, references);
    if (obstacle) {
      diagnostics.push(diagnostic("unmended", line, `${typed} does not link, and ${obstacle}`));
      continue;
    }
    const edit = linked(dead, resolved);
    edits.push(edit);
    growth.set(dead.run, (growth.get(dead.run) ?? 0) + edit.text.length - (dead.end - dead.start));
    diagnostics.push(diagnostic("mended", line, `${typed} did not link to its note`));
  }
  if (isWhole) for (const found of missingNotes(draft, candidates, labels)) diagnostics.push(found);
  return [...edits, ...[...growth].flatMap(([run, added]) => lengthenRules(draft, run, added))];
}
