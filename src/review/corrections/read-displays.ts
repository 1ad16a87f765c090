// One reading for several displays, each of which may need its own way, or have none.
import type { Change } from "../../config/changes.js";
import { type Span, spanOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper } from "../../measure/passage.js";
import type { Reading } from "../../options.js";
import { counted } from "../../text/counted.js";
import { holds } from "../parts.js";
import type { Sheet } from "../sheet.js";
import { type Correction, nameOf } from "./correction.js";
import type { Drafter } from "./drafter.js";
import { KEEPS_EXTENT, refusalOf } from "./readings.js";

interface Member {
  display: Span;
  /** The blocks that it is to be. */
  pieces: Span[];
  /** Those that have not failed yet. */
  ways: Change[][];
}

/** A display is one literal block or table, but a paragraph to a passage and a term to an entry. */
function piecesOf(sheet: Sheet, display: Span, as: Reading): Span[] {
  if (KEEPS_EXTENT.includes(as)) return [display];
  if (as === "title") return [{ first: display.first, last: display.first }];
  const pieces: Measured[][] = [];
  for (const line of sheet.linesWithin(display)) {
    const open = pieces.at(-1) ?? [];
    const [opening] = open;
    const isUnderTerm = opening !== undefined && as === "term" && isDeeper(line, opening);
    const opensEntry = as === "term" && line.key !== undefined && opening?.key !== undefined;
    const startsAfresh = (line.gap > 0 || opensEntry) && !isUnderTerm;
    if (!opening || startsAfresh) pieces.push([line]);
    else open.push(line);
  }
  return pieces.map(spanOf);
}

function isReadAs(sheet: Sheet, pieces: Span[], as: Reading): boolean {
  return pieces.every((piece) => {
    const parts = sheet.partsWithin(piece);
    // A list with markers has a part for each item.
    const isCovered = parts.some((part) => part.reading === as && part.last >= piece.last);
    return sheet.parts.get(piece.first)?.reading === as && isCovered;
  });
}

/** A lead-in that has taken in the display has to let go of it. */
function freeFromLeadIn(drafter: Drafter, display: Span): Change[] {
  const { sheet } = drafter;
  const leadIn = sheet.partAt(display.first);
  if (leadIn?.kind !== "paragraph" || leadIn.first === display.first) return [];
  const last = sheet.lineAbove(display.first) ?? leadIn.first;
  return drafter.whole({ first: leadIn.first, last }, { as: "paragraph" });
}

function memberOf(drafter: Drafter, display: Span, as: Reading): Member {
  const { sheet } = drafter;
  const pieces = piecesOf(sheet, display, as);
  const inner = sheet.linesWithin(display).map(({ number }) => number);
  const cleared = [...freeFromLeadIn(drafter, display), ...drafter.withdraw(inner)];
  const whole = [...cleared, ...pieces.flatMap((piece) => drafter.whole(piece, { as }))];
  const loose = [...cleared, ...pieces.flatMap((piece) => drafter.answer(piece, { as }))];
  // A term's explanation may be the prose below the display.
  const ways = as === "term" ? [loose, whole] : [whole, loose];
  const needsNoAnswer = isReadAs(sheet, pieces, as) && !sheet.doubts.has(display.first);
  return { display, pieces, ways: needsNoAnswer ? [[], ...ways] : ways };
}

function reportOf(members: Member[], as: Reading): string {
  const left = members.filter(({ ways }) => ways.length === 0).map(({ display }) => display.first);
  const done = `${counted(members.length - left.length, "display")}: ${nameOf(as)}`;
  return left.length > 0 ? `${done}. No ${nameOf(as)} fits at line ${left.join(", ")}` : done;
}

function correctionOf(
  drafter: Drafter,
  selected: Span,
  members: Member[],
  as: Reading,
): Correction {
  const open = members.filter(({ ways }) => ways.length > 0);
  const changed = open.filter(({ ways }) => ways[0]?.length).map(({ display }) => display);
  const hasFailed = (after: Sheet, { display, pieces }: Member): boolean => {
    const isStale = after.result.diagnostics.some(
      ({ code, line }) => code === "stale-answer" && holds(display, line),
    );
    return isStale || !isReadAs(after, pieces, as);
  };
  const retreat = (after: Sheet): Correction | undefined => {
    const failed = open.filter((member) => hasFailed(after, member));
    const isHopeless = failed.some(
      ({ display, ways }) => display === selected && ways.length === 1,
    );
    if (failed.length === 0 || isHopeless) return undefined;
    const next = members.map((member) =>
      failed.includes(member) ? { ...member, ways: member.ways.slice(1) } : member,
    );
    return correctionOf(drafter, selected, next, as);
  };
  return {
    ...drafter.reshaping([open.flatMap(({ ways }) => ways[0] ?? [])], changed),
    isDone: (after) => !open.some((member) => hasFailed(after, member)),
    retreat,
    focus: selected.first,
    done: reportOf(members, as),
    refusal: refusalOf(as),
  };
}

/** Whether there is nothing to correct. */
export function areReadAs(sheet: Sheet, displays: Span[], as: Reading): boolean {
  return displays.every((display) => isReadAs(sheet, piecesOf(sheet, display, as), as));
}

/** The selected display must take the reading. Any other that cannot is left, and named. */
export function readDisplaysAs(
  drafter: Drafter,
  selected: Span,
  displays: Span[],
  as: Reading,
): Correction {
  const members = displays.map((display) => memberOf(drafter, display, as));
  return correctionOf(drafter, selected, members, as);
}
