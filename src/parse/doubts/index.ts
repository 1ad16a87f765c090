import { type Diagnostic, type Doubt, diagnostic } from "../../diagnostics.js";
import { type Block, type Span, spanOf } from "../../document.js";
import { MOST_DOUBTS } from "../../limits.js";
import type { Measured } from "../../measure/line.js";
import type { Answer, Reading } from "../../options.js";
import type { Anchors } from "../../text/anchors.js";
import type { Run } from "../runs.js";
import type { Choices, TitleCall } from "./choices.js";
import { type Mend, mendsOf, type Page } from "./mends.js";
import { shownLines } from "./page-lines.js";
import { findSuspects, type Suspect, type Suspicion } from "./suspects.js";

const LONGEST_QUOTED_PASSAGE = 32;
/** The odds of a fault where the evidence is even, and what each point of lean multiplies them by. */
const EVEN_ODDS = 0.35;
const PER_POINT = 1.5;
/** No lean makes a fault likelier than this one does. */
const STEEPEST_LEAN = 1;

/** What a doubt asks, and why. A title's reason goes on with its evidence. */
const WORDS_FOR_READINGS: Record<Suspicion, { question: string; reason: string }> = {
  code: {
    question: "is set as text; is it code?",
    reason: "set as text, though it looks much like code",
  },
  prose: {
    question: "is kept as typed; is it flowing text?",
    reason: "kept as typed, though it looks much like text",
  },
  apart: {
    question: "is joined to the line above; does it start anew?",
    reason: "joined to the line above, though that break may be meant",
  },
  joined: {
    question: "starts anew; does it go on from the line above?",
    reason: "set apart, though the line above may merely wrap",
  },
  title: { question: "is text; is it a title?", reason: "read as no title, though" },
  "no title": { question: "is a title; is it text?", reason: "read as a title, but only because" },
};

/** Suspects that stand together. */
interface Call extends Span {
  likeliest: Suspect;
  title: TitleCall | undefined;
  mends: Mend[];
  /** The first lines of the other headings of its form that are in the same doubt. */
  siblings: number[];
}

function shorten(passage: string): string {
  if (passage.length <= LONGEST_QUOTED_PASSAGE) return passage;
  return `${passage.slice(0, LONGEST_QUOTED_PASSAGE).trimEnd()}…`;
}

function oddsOf({ lean }: Suspect): number {
  return Number((EVEN_ODDS * PER_POINT ** Math.min(lean, STEEPEST_LEAN)).toFixed(2));
}

/** A mend may part a block, or join two, and leave their reading as it is. */
function runnerUpOf(taken: Reading, mends: Mend[]): Reading {
  const other = mends.find(({ as }) => as !== taken)?.as;
  return other ?? (taken === "paragraph" ? "list" : "paragraph");
}

function reasonOf({ likeliest, title }: Call): string {
  const { reason } = WORDS_FOR_READINGS[likeliest.suspicion];
  if (!title) return reason;
  const list = [title.reasons.slice(0, -1).join(", "), title.reasons.at(-1)].filter(Boolean);
  return `${reason} ${list.join(" and ") || "it stands apart"}`;
}

function answerOf({ at, as, level, lines, run }: Mend, page: Page, anchors: Anchors): Answer {
  const first = page.lines[at]?.number ?? 0;
  const last = page.lines[at + (lines ?? 1) - 1]?.number ?? first;
  return {
    ...anchors.describe(first, last),
    as,
    ...(level && { level }),
    ...(lines && { lines }),
    ...(run && { run }),
  };
}

function toDiagnostic(call: Call, page: Page, anchors: Anchors): Diagnostic {
  const { likeliest, first, last, title, mends, siblings } = call;
  const { owner, line } = likeliest.shown;
  const doubt: Doubt = {
    ...anchors.describe(owner.first, owner.last),
    taken: owner.reading,
    runnerUp: runnerUpOf(owner.reading, mends),
    ...(title?.level && { level: title.level }),
    reason: reasonOf(call),
    ...(siblings.length > 0 && { siblings }),
    odds: oddsOf(likeliest),
    mend: mends.map((mend) => answerOf(mend, page, anchors)),
  };
  const where = line.number === first ? "" : ` in line ${line.number}`;
  const more = siblings.length > 0 ? `, with ${siblings.length} more like it,` : "";
  const message = `"${shorten(line.text)}"${where}${more} ${WORDS_FOR_READINGS[likeliest.suspicion].question}`;
  return { ...diagnostic(`doubt-${owner.reading}`, first, message), endLine: last, doubt };
}

const likeliestOf = (group: Suspect[]): Suspect =>
  group.reduce((best, each) => (each.lean > best.lean ? each : best));

/** An answer for any of its lines settles the doubt, and so does one that accepts a heading of its form. */
function callOf(group: Suspect[], page: Page, choices: Choices): Call | undefined {
  const isSettled = ({ at, shown, suspicion }: Suspect): boolean =>
    shown.isSettled || (suspicion === "joined" && page.shown[at - 1]?.isSettled === true);
  if (group.some(isSettled)) return undefined;
  const likeliest = likeliestOf(group);
  const { suspicion, shown } = likeliest;
  const isOfTitle = suspicion === "title" || suspicion === "no title";
  const title = isOfTitle ? choices.titles.get(shown.line.number) : undefined;
  if (title?.run && choices.acceptedRuns.has(title.run)) return undefined;
  const span = spanOf(group.map((suspect) => suspect.shown.line));
  return { ...span, likeliest, title, mends: mendsOf(page, likeliest, group, title), siblings: [] };
}

/** The headings of one form are one doubt, which stands at the first of them. */
function joinSeries(calls: Call[]): Call[] {
  const byRun = new Map<Run, Call>();
  return calls.filter((call) => {
    const run = call.title?.run;
    const leader = run && byRun.get(run);
    if (run && !leader) byRun.set(run, call);
    if (!leader || leader.likeliest.suspicion !== call.likeliest.suspicion) return true;
    leader.siblings.push(call.likeliest.shown.line.number);
    return false;
  });
}

/** The doubts of a document that has been read into these blocks. */
export function findDoubts(
  lines: Measured[],
  blocks: Block[],
  choices: Choices,
  anchors: Anchors,
): Diagnostic[] {
  const page = { lines, shown: shownLines(lines, blocks, choices) };
  const calls = findSuspects(page.shown, choices)
    .flatMap((group) => callOf(group, page, choices) ?? [])
    .sort((a, b) => b.likeliest.lean - a.likeliest.lean)
    .slice(0, MOST_DOUBTS)
    .sort((a, b) => a.first - b.first);
  return joinSeries(calls).map((call) => toDiagnostic(call, page, anchors));
}
